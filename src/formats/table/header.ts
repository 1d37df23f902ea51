import { type Axis, readAngle } from './angles';
import { type Axes, fitOfCells, isNear, readRoughly } from './axes';
import type { Cut } from './cells';
import { columnsFor, meaningOf } from './names';
import { readNumeral } from './numbers';
import { createPartnerCheck } from './partners';
import { findPlaces, type Span, textOf } from './places';
import { spansAt } from './split-angles';

/** Two columns whose names say that they are a position. */
export interface NamedPair {
  first: Span;
  second: Span;
  /** Whether the names also say that the first is the east one. X and Y do not. */
  isOriented: boolean;
  rank: number;
}

/** Of each coordinate: a header has no use for more. */
const MAX_CANDIDATES = 8;

/** Every way to take a position from a header's names. Finns call latitude and longitude N and E too. */
export function namedPairs(axes: Axes, names: string[], rows: string[][] = []): NamedPair[] {
  const kinds = [
    [axes.names.east, axes.names.north],
    ...(axes.isGrid ? [] : [['easting', 'northing'] as const]),
    ['x', 'y'],
  ] as const;
  return kinds.flatMap((roles, kind) => {
    const [easts, norths] = roles.map((role) => columnsFor(role, names).slice(0, MAX_CANDIDATES));
    const indexes = [easts, norths].map((columns) => columns.map(({ index }) => index));
    const arePartners = createPartnerCheck(axes, indexes, names, rows);
    return easts.flatMap((east) =>
      norths
        .filter((north) => arePartners(east.index, north.index))
        .map((north) => {
          const [first, second] = spansAt(axes, [east.index, north.index], names, rows);
          return { first, second, isOriented: roles[0] !== 'x', rank: 10 * kind + east.rank + north.rank };
        }),
    );
  });
}

/** @param least The fit that counts, as `fitOf` gives it. */
export function countFitting(
  axes: Axes,
  { first, second }: Pick<NamedPair, 'first' | 'second'>,
  rows: string[][],
  least = 1,
): number {
  return rows.filter((cells) => fitOfCells(axes, textOf(cells, first), textOf(cells, second)) >= least)
    .length;
}

/** Whether any cell could be a coordinate: such a line is never passed over as a title or a comment. */
export function holdsCoordinate(axes: Axes, cells: string[]): boolean {
  return cells.some((cell) => {
    const value = readRoughly(axes, cell)?.value ?? NaN;
    // A year or a count in a title is a short whole number, and N2000 is a height system.
    return (
      !/^(N ?)?\d{1,4}$/.test(cell) && (['east', 'north'] as Axis[]).some((axis) => isNear(axes, axis, value))
    );
  });
}

/** The last of the first run of lines that name a position: a title above a header may mention north and east. */
export function findNamedHeader(axes: Axes, cuts: Cut[]): Cut | undefined {
  let header: Cut | undefined;
  let hasRows = false;
  for (const cut of cuts) {
    if (holdsCoordinate(axes, cut.cells)) {
      if (header) break;
      hasRows = true;
      continue;
    }
    // The N and E of angles are no titles.
    if (cut.cells.some((cell) => /^-?\d+[°º.,] ?\d/.test(cell) && readAngle(cell)?.axis)) continue;
    // Below a header or a point, "P5,x,y" is a bad row.
    const isBadRow = (header !== undefined || hasRows) && /^\S*\d$/.test(cut.cells[0] ?? '');
    if (namedPairs(axes, cut.cells).some(({ isOriented }) => isOriented || !isBadRow)) header = cut;
  }
  return header;
}

/** A header that names no position: the line of words above the first row, with a title over each coordinate. */
export function findOtherHeader(axes: Axes, cuts: Cut[], columns: number[]): Cut | undefined {
  const first = cuts.findIndex(
    ({ cells }) => holdsCoordinate(axes, cells) || findPlaces(axes, cells, false).length > 0,
  );
  const above = cuts.slice(0, first < 0 ? 1 : first).filter(({ cells }) => /\p{L}/u.test(cells.join('')));
  return above.findLast(
    ({ cells }) =>
      columns.every((index) => /\p{L}/u.test(cells[index] ?? '')) &&
      !cells.some((cell) => readNumeral(cell)) &&
      // "P1,abc,def" is a bad first row.
      (cells.some((cell) => meaningOf(cell)) || !/\d/.test(cells[0])),
  );
}

/** For each column, the title in the row above that spans it, as "GK25" over N and E. A row of one title is a caption. */
export function titlesAbove(header: Cut, above: Cut | undefined): string[] {
  if (above?.line !== header.line - 1 || above.cells.length < 2) return [];
  const spans = (index: number): string => above.cells[index] || (above.cells[index - 1] ?? '');
  return header.cells.map((_, index) => spans(index));
}

/** A header's names. Where a spreadsheet had merged two rows, an empty title takes the one above it. */
export function namesOf(header: Cut, above: Cut | undefined): string[] {
  const upper = above?.line === header.line - 1 && above.cells.filter(Boolean).length > 1 ? above.cells : [];
  const names = Array.from(
    { length: Math.max(header.cells.length, upper.length) },
    (_, index) => header.cells[index] || (meaningOf(upper[index] ?? '') ? upper[index] : ''),
  );
  while (names.at(-1) === '') names.pop();
  return names.with(0, names[0].replace(/^(#|\/\/)\s*(?=\p{L})/u, ''));
}
