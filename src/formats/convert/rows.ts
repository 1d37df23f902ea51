import type { TransformedPoint, Transformer } from '../../crs/transformer';
import type { Notice } from '../../notice';
import { OUTSIDE_AREA, type Warning, warningCodes } from '../../warnings';
import { type Axes, isInside } from '../table/axes';
import type { PointRow } from '../table/rows';
import type { Columns, ConvertedRow } from './columns';
import { notice } from './notices';

/** What became of a row's heights, where no warning tells it. */
export type HeightRemark = 'lost-ellipsoidal' | 'geoid-unreached' | 'height-replaced';

/** Hears of each row. */
export interface RowReport {
  fail(line: number, problem: Notice): void;
  succeed(line: number, warnings: Warning[], heights: HeightRemark | undefined): void;
}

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

function whyLost({ east, north }: PointRow, { crs, warnings }: TransformedPoint, axes: Axes): Notice {
  return notice('convert-lost', {
    isBeyondModel: warnings.includes('outside-model'),
    outside: isInside(axes, east, north) ? null : axes,
    target: crs,
  });
}

function remarkOn(row: PointRow, point: TransformedPoint, geoid?: string): HeightRemark | undefined {
  if (Number.isNaN(row.ellipsoidalHeight)) return undefined;
  if (Number.isNaN(point.ellipsoidalHeight)) return 'lost-ellipsoidal';
  if (geoid === undefined || point.warnings.includes('outside-model')) return undefined;
  if (!point.heightSource?.startsWith(geoid)) return 'geoid-unreached';
  return Number.isNaN(row.height) ? undefined : 'height-replaced';
}

export function createRowConverter(
  transformer: Transformer,
  axes: Axes,
  { earlier }: Columns,
  report: RowReport,
  geoid: string | undefined,
): (row: PointRow) => ConvertedRow {
  return (row) => {
    const { cells, line } = row;
    const point = transformer.transform(sourcePointOf(transformer.from, row));
    const isLost = Number.isNaN(transformer.to.kind === 'grid' ? point.easting : point.latitude);
    if (isLost) report.fail(line, whyLost(row, point, axes));
    else report.succeed(line, point.warnings, remarkOn(row, point, geoid));

    // Converting again does not make a number better than it was.
    const source = earlier.heightSource < 0 ? undefined : cells[earlier.heightSource];
    if (source && point.heightSource === 'input') point.heightSource = source;
    const warned = earlier.warnings < 0 ? undefined : cells[earlier.warnings];
    const inherited = warned ? bitsOf(warned.split(' ')) & ~OUTSIDE_AREA : 0;
    return { row, point, warningBits: bitsOf(point.warnings) | inherited };
  };
}
