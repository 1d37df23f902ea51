import type { Transformer } from '../../src/crs/transformer';
import { OUTSIDE_AREA, type Warning, warningCodes } from '../../src/warnings';
import { type Axes, describeRanges } from '../files/table/axes';
import type { PointRow } from '../files/table/rows';
import type { Columns, ConvertedRow } from './columns';
import type { Report } from './report';

const CODES: string[] = warningCodes(~0);

const bitsOf = (codes: string[]): number =>
  codes.reduce((bits, code) => (CODES.includes(code) ? bits | (1 << CODES.indexOf(code)) : bits), 0);

export const sourcePointOf = (
  { kind }: Transformer['from'],
  row: PointRow,
): Parameters<Transformer['transform']>[0] => {
  const { east, north, height, ellipsoidalHeight } = row;
  return kind === 'grid'
    ? { easting: east, northing: north, height, ellipsoidalHeight }
    : { longitude: east, latitude: north, height, ellipsoidalHeight };
};

function whyLost(warnings: Warning[], axes: Axes): string {
  return warnings.includes('outside-model')
    ? 'it is outside the model of this shift, so its coordinates are left empty; --shift helmert reaches it'
    : `it is too far outside the area, so its coordinates are left empty; ${describeRanges(axes)}`;
}

export function createRowConverter(
  transformer: Transformer,
  axes: Axes,
  { earlier }: Columns,
  report: Report,
): (row: PointRow) => ConvertedRow {
  return (row) => {
    const { cells, line } = row;
    const point = transformer.transform(sourcePointOf(transformer.from, row));
    const hasLostHeight = !Number.isNaN(row.ellipsoidalHeight) && Number.isNaN(point.ellipsoidalHeight);
    const isLost = Number.isNaN(transformer.to.kind === 'grid' ? point.easting : point.latitude);
    if (isLost) report.fail(line, whyLost(point.warnings, axes));
    else report.succeed(line, point.warnings, hasLostHeight);

    // Converting again does not make a number better than it was.
    const source = earlier.heightSource < 0 ? undefined : cells[earlier.heightSource];
    if (source && point.heightSource === 'input') point.heightSource = source;
    const warned = earlier.warnings < 0 ? undefined : cells[earlier.warnings];
    const inherited = warned ? bitsOf(warned.split(' ')) & ~OUTSIDE_AREA : 0;
    return { row, point, warningBits: bitsOf(point.warnings) | inherited };
  };
}
