import { noticesOf } from '../../notice';
import {
  type Chosen,
  counted,
  describeChosen,
  type ColumnLabel,
  describeRanges,
  describeTaken,
  type Measure,
  MEASURES,
  quote,
  titled,
} from '../wording';
import type { Axes, AxisName } from './axes';

type Cell = { axis: AxisName; cell: string };
type Pair = [number, number];

export const PHRASES = {
  // What was taken.
  'table-form': (form: {
    encoding: string;
    separator: string;
    hasDecimalCommas: boolean;
    header: number | null;
  }) =>
    `read as ${form.encoding}, ${form.separator}s between cells, ${form.hasDecimalCommas ? 'decimal commas, ' : ''}` +
    (form.header === null ? 'no header' : `header on line ${form.header}`),
  'table-sheet': ({ sheet, header }: { sheet: string; header: number | null }) =>
    `read the sheet ${quote(sheet)}, ${header === null ? 'no header' : `header on row ${header}`}`,
  /** `columns` is all that was taken, as a value of that option. */
  'columns-chosen': ({ taken }: { taken: Chosen; columns: string }) => describeChosen(taken),
  'table-json-lines': () => 'read as JSON lines',
  'table-columns': ({ taken, isByValues }: { taken: [Measure, ColumnLabel][]; isByValues: boolean }) =>
    describeTaken(taken) + (isByValues ? ' (axes recognised from their values)' : ''),
  'table-late-encoding': ({ encoding }: { encoding: string }) =>
    `lines that are not UTF-8 were read as ${encoding}`,

  // What a file says of itself.
  'title-other-grid': ({ named, grid }: { named: string; grid: string }) =>
    `it names ${named}, but was read as ${grid}; check the grid`,
  /** `id` is that of the grid that is named, where it names one. */
  'column-other-grid': ({
    column,
    named,
    grid,
  }: {
    column: ColumnLabel;
    named: string;
    id: string | null;
    grid: string;
  }) => `${titled(column)} is in ${named}, another grid than ${grid}; convert it first, or correct the title`,
  'column-equals-ellipsoidal': ({
    column,
    count,
    line,
  }: {
    column: ColumnLabel;
    count: number;
    line: number;
  }) =>
    `${titled(column)} equals the ellipsoidal height in ${counted(count, 'row')}, the first on line ${line}, so it is not above sea level there and was dropped; export it with a geoid`,
  'heights-several-systems': ({ systems }: { systems: string[] }) =>
    `it names several height systems (${systems.join(', ').toUpperCase()}); check which one each height is in`,
  'slip-degrees': ({ grid, example }: { grid: string; example: Pair }) =>
    `its coordinates, such as ${example.join(' and ')}, are degrees of latitude and longitude, but ${grid} is a grid in metres; convert them from their frame first`,
  /** `twin` is the same zone without the number, where that is a grid. */
  'slip-no-zone': ({ grid, zone, twin }: { grid: string; zone: number; twin: string | null }) =>
    `its eastings lack the zone number ${zone} that ${grid} has in front, or are in another grid such as tm35fin; ` +
    `if they are in zone ${zone}, add ${zone} 000 000 to them${twin ? `, or work in ${twin}` : ''}`,
  'slip-has-zone': ({ grid, twin }: { grid: string; twin: string }) =>
    `its eastings have the zone number in front, which ${grid} leaves out; work in ${twin}, or convert them`,

  // Why a whole table is refused.
  'table-empty': ({ name }: { name: string }) => `${name} is empty`,
  'table-is-document': ({ name }: { name: string }) =>
    `${name} is a JSON or XML document; save its points as CSV`,
  'table-has-angles': ({ grid }: { grid: string }) =>
    `it has latitude and longitude, but ${grid} is a grid; convert it from its frame, such as wgs84`,
  'table-has-metres': () =>
    'it has easting and northing, but a frame has latitude and longitude; convert it from its grid',
  'table-no-position': ({ example, axes }: { example: string | null; axes: Axes }) =>
    `no two columns ${example ? `of a row such as "${example}" ` : ''}hold a position; ${describeRanges(axes)}. ` +
    `Check the ${axes.isGrid ? 'grid' : 'frame'} and the separator, or choose the columns`,
  'table-axes-unclear': (values: { one: ColumnLabel; other: ColumnLabel; isMixed: boolean; axes: Axes }) =>
    `cannot tell which of ${titled(values.one)} and ${titled(values.other)} is the ${values.axes.names.east}: ` +
    `${values.isMixed ? 'some rows fit one way and some the other' : 'the values fit either way'} ` +
    `(${describeRanges(values.axes)}); choose the columns`,
  'table-two-positions': ({ one, other }: { one: Pair; other: Pair; axes: Axes }) =>
    `it is ambiguous whether columns ${one.join(' and ')} or ${other.join(' and ')} are the position; choose the columns`,
  'table-two-heights': ({ one, other, role }: { one: ColumnLabel; other: ColumnLabel; role: Measure }) =>
    `both ${titled(one)} and ${titled(other)} could be the ${MEASURES[role]}; choose the column`,
  'table-foreign-unit': ({ column, unit }: { column: ColumnLabel; unit: string }) =>
    `${titled(column)} is in ${unit}; give metres and degrees, or choose the column if it has them`,

  // Why a choice of columns is refused.
  'columns-role-twice': ({ role }: { role: string }) => `two columns are given as ${role}`,
  'columns-given-twice': ({ role }: { role: string }) => `${role} is given twice`,
  'columns-no-position': ({ east, north }: Axes['names']) =>
    `list the columns in order, with ${east} and ${north}, as in point,${north},${east},height`,
  'columns-bad-pair': ({ pair, roles }: { pair: string; roles: string[] }) =>
    `"${pair}" is not role=column; the roles are ${roles.join(', ')}`,
  'columns-one-axis': ({ east, north }: Axes['names']) => `give both ${east} and ${north}, or neither`,
  'columns-no-such': ({ number }: { number: number }) => `there is no column ${number}`,
  'columns-by-title': ({ count, title }: { count: number; title: string }) =>
    `${count} columns are named "${title}"; give a column's number, from 1`,
  'columns-two-roles': () => 'one column is given two roles',

  // Why a row is left out.
  'row-too-long': ({ limit }: { limit: number }) => `it is over ${limit} characters long`,
  'row-too-wide': ({ limit }: { limit: number }) => `it has over ${limit} cells`,
  'row-open-quote': () => 'a quotation mark is never closed; close it or take it out',
  'row-not-object': () => 'it is not a JSON object',
  'row-late-key': ({ key }: { key: string }) =>
    `the first lines have no key "${key}"; give it to the first line too`,
  'row-split-number': () =>
    'a comma in it may be part of a number; write plain decimal points, or separate with semicolons',
  'row-extra-cells': ({
    cells,
    columns,
    hasHeader,
  }: {
    cells: number;
    columns: number;
    hasHeader: boolean;
  }) =>
    `it has ${cells} cells, but the table has ${columns} columns; ` +
    (hasHeader ? 'quote a cell that holds the separator' : 'give the table a header'),
  'row-other-table': ({ header }: { header: number }) =>
    `the header on line ${header} has other columns than the first table; save each table in a file of its own`,
  'row-other-grid': ({ title, named, grid }: { title: string; named: string; grid: string }) =>
    `its ${title} column says ${named}, not ${grid}`,
  /** `better` is the columns of the east and the north coordinate, if most rows look swapped. */
  'row-swapped': ({ axes, better }: { axes: Axes; better: Pair | null }) =>
    `its ${axes.names.east} and ${axes.names.north} look swapped (${describeRanges(axes)})` +
    (better ? '; if all are, swap the two columns' : ''),
  'row-beyond-pole': ({ latitude }: { latitude: number }) => `the latitude ${latitude} is beyond the pole`,
  'row-not-west': ({ longitude }: { longitude: number }) =>
    `the longitude ${longitude} is east of Greenwich; write it with a minus or a W`,
  'cell-missing': ({ axis }: { axis: AxisName }) => `it has no ${axis}`,
  'cell-not-number': ({ measure, cell }: { measure: Measure; cell: string }) =>
    `the ${measure} ${quote(cell)} is not a number`,
  'cell-ambiguous': (values: { measure: Measure; cell: string; readings: Pair }) =>
    `the ${values.measure} ${quote(values.cell)} is ambiguous: ${values.readings.join(' or ')}; write it without grouped thousands, and with four decimals`,
  'cell-not-height': ({ cell }: { cell: string }) =>
    `${quote(cell)} is not a height in metres; leave an unknown height empty`,
  'cell-rounded': ({ axis, cell }: Cell) =>
    `the ${axis} ${quote(cell)} has lost its last digits; save it again as a plain number`,
  'cell-too-small': ({ axis, cell, grid }: Cell & { grid: string }) =>
    `the ${axis} ${quote(cell)} is too small for ${grid}, in metres`,
  'cell-not-angle': ({ axis, cell }: Cell) =>
    `the ${axis} ${quote(cell)} is not an angle such as 60.17 or 60°10'12.5"N`,
  'cell-packed-angle': ({ axis, cell }: Cell) =>
    `the ${axis} ${quote(cell)} may be packed minutes and seconds, as its title says; put spaces between them`,
};

export const notice = noticesOf(PHRASES);
