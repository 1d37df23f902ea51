// Point files, tables and conversion.

import type { PHRASES as CONVERT } from '../../../src/formats/convert/notices';
import { PHRASES as FILES } from '../../../src/formats/file-notices';
import type { PHRASES as POINTS } from '../../../src/formats/findings/notices';
import type { Axes } from '../../../src/formats/table/axes';
import type { PHRASES as TABLE } from '../../../src/formats/table/notices';
import { describeChosen, describeRanges, describeTaken, quote, titled } from '../../../src/formats/wording';
import type { Rewording } from '../../../src/notice';
import { fetchCommand } from '../../node/files/model-words';

const columnsFlag = ({ names }: Axes, east: number | string, north: number | string): string =>
  `--columns ${names.east}=${east},${names.north}=${north}`;

const TABLE_WORDS: Partial<Rewording<typeof TABLE>> = {
  'table-columns': ({ taken, isByValues }) =>
    describeTaken(taken) + (isByValues ? ' (axes recognised from their values; --columns overrides)' : ''),
  'columns-chosen': ({ taken, columns }) => `${describeChosen(taken)}: --columns ${columns}`,
  'column-other-grid': ({ column, named, id, grid }) =>
    `${titled(column)} is in ${named}, another grid than ${grid}; name that grid, or convert it with ` +
    `"gridfix convert --from ${id ?? '<its grid>'} --to ${grid}". If the title is wrong, give the columns with --columns`,
  'slip-degrees': ({ grid, example }) =>
    `its coordinates, such as ${example.join(' and ')}, are degrees of latitude and longitude, but ${grid} is a grid in metres; ` +
    `convert them from their frame, as in "gridfix convert --from wgs84 --to ${grid}"`,
  'slip-no-zone': ({ grid, zone, twin }) =>
    `its eastings lack the zone number ${zone} that ${grid} has in front, or are in another grid such as tm35fin; if they are in zone ${zone}, ` +
    (twin
      ? `their grid is ${twin}, and "gridfix convert --from ${twin} --to ${grid}" adds it`
      : `add ${zone} 000 000 to them`),
  'table-no-position'({ example, axes }) {
    const west = !axes.isGrid && axes.east[1] < 0 ? ' and that longitudes have a minus or a W' : '';
    return (
      `no two columns ${example ? `of a row such as "${example}" ` : ''}hold a position; ${describeRanges(axes)}. ` +
      `Check the ${axes.isGrid ? 'grid' : 'frame'}${west ? ',' : ' and'} the separator${west}, or name the columns with --columns`
    );
  },
  'table-axes-unclear': ({ one, other, isMixed, axes }) =>
    `cannot tell which of ${titled(one)} and ${titled(other)} is the ${axes.names.east}: ` +
    `${isMixed ? 'some rows fit one way and some the other' : 'the values fit either way'} (${describeRanges(axes)}); ` +
    `give ${columnsFlag(axes, one.number, other.number)} or ${columnsFlag(axes, other.number, one.number)}`,
  'table-two-positions': ({ one, other, axes }) =>
    `it is ambiguous whether columns ${one.join(' and ')} or ${other.join(' and ')} are the position; ` +
    `choose with ${columnsFlag(axes, '<column>', '<column>')}`,
  'table-two-heights': ({ one, other, role }) =>
    `both ${titled(one)} and ${titled(other)} could be the ${role}; choose with --columns ${role}=${one.number} or ${role}=${other.number}`,
  'table-foreign-unit': ({ column, unit }) =>
    `${titled(column)} is in ${unit}; give metres and degrees, or name the column with --columns if it has them`,
  'row-extra-cells': ({ cells, columns, hasHeader }) =>
    `it has ${cells} cells, but the table has ${columns} columns; ` +
    (hasHeader ? 'quote a cell that holds the separator' : 'list them all with --columns'),
  'row-swapped': ({ axes, better }) =>
    `its ${axes.names.east} and ${axes.names.north} look swapped (${describeRanges(axes)})` +
    (better ? `; if all are, give ${columnsFlag(axes, ...better)}` : ''),
  'cell-ambiguous': ({ measure, cell, readings }) =>
    `the ${measure} ${quote(cell)} is ambiguous: ${readings.join(' or ')}; give --decimal-mark point or comma`,
};

const POINT_WORDS: Partial<Rewording<typeof POINTS>> = {
  'points-are-job': () =>
    'it is a job; give it with --job, or take its points out with "gridfix export --format csv"',
  'height-not-taken': ({ column }) =>
    `no column was taken as the height; if ${titled(column)} is the one to stake, give --columns height=${column.number}`,
  'shift-taken': ({ method, accuracy, lacksModel, ownFolder }) =>
    `shifted by ${method}${accuracy === null ? '' : `, good to ${accuracy} m`}` +
    (lacksModel ? ` ("${fetchCommand('ykj', ownFolder)}" gets the official triangulation)` : ''),
  'declared-unknown': ({ system, grid }) =>
    `it is in another grid, ${system}; save it in ${grid}, or give --crs that grid's PROJ string`,
  'declared-other-datum': ({ declared, epsg, grid, isGrid }) =>
    `it is in ${declared}${epsg === null ? '' : ` (EPSG:${epsg})`}, on another datum than ${grid}; ` +
    `${isGrid ? `use --crs ${declared}, or ` : ''}shift it with "gridfix convert --from ${declared}"`,
  'heights-other-system': ({ declared, measured, geoid }) =>
    `its heights are in ${declared.toUpperCase()}, but the geoid ${geoid} gives ${measured.toUpperCase()}, so they were dropped and give no cut or fill; ` +
    (/^n(60|2000)$/.test(declared)
      ? `give --geoid ${declared === 'n60' ? 'fin2000' : 'fin2023n2000'}, or convert them with "gridfix convert --from-height ${declared} --to-height ${measured}"`
      : `ask for heights in ${measured.toUpperCase()}`),
  'declared-other-name': ({ title, grid }) =>
    `it names another grid, ${quote(title)}, but was read as ${grid}; check --crs`,
};

const CONVERT_WORDS: Partial<Rewording<typeof CONVERT>> = {
  'convert-lost'({ isBeyondModel, outside, target }) {
    const where = isBeyondModel ? 'outside the model of this shift' : 'too far outside the area';
    const nearWayOut = isBeyondModel ? '--shift helmert works there' : `give another --to than ${target}`;
    const wayOut = outside ? `check --from, since ${describeRanges(outside)}` : nearWayOut;
    return `it is ${where}, so its coordinates are left empty; ${wayOut}`;
  },
  'convert-mixed-datums': ({ grid }) =>
    `its ellipsoidalHeight is on the datum of ${grid}; convert it with --from ${grid}`,
  'convert-no-height': () => 'there is no height to convert; name its column with --columns',
  'convert-only-ellipsoidal': ({ column, system }) =>
    `${titled(column)} is taken as above the ellipsoid, so no height is in ${system}; ` +
    `give --columns height=${column.number}, or --geoid in place of --from-height`,
  'convert-other-heights': ({ column, named, assumed }) =>
    `${titled(column)} is in ${named}, but would be taken as ${assumed}; ` +
    (/^n(60|2000)$/.test(named)
      ? `give --from-height ${named}`
      : `gridfix cannot convert ${named}, so leave out --geoid and --from-height`),
  'convert-height-unclear': ({ column }) =>
    `it is ambiguous whether ${titled(column)} is above the ellipsoid or above sea level; ` +
    `give --columns ellipsoidalHeight=${column.number} or --columns height=${column.number}`,
  'convert-height-assumed': ({ column }) =>
    `if ${titled(column)} is above the ellipsoid, give --columns ellipsoidalHeight=${column.number}`,
};

const FILE_WORDS: Rewording<typeof FILES> = {
  ...FILES,
  'columns-invalid': ({ inner }, word) => `--columns: ${word(inner)}`,
};

export const FORMAT_WORDS = { ...FILE_WORDS, ...TABLE_WORDS, ...POINT_WORDS, ...CONVERT_WORDS };
