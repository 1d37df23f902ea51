// Which two columns are the position, and which of them is the east one.

import { GridfixError } from '../../errors';
import { type Axes, describeRanges, fitOf, readRoughly } from './axes';
import { countFitting, type NamedPair, namedPairs } from './header';
import { columnsFor } from './names';
import { commonPlaces, type Span, textOf } from './places';

export interface PositionColumns {
  east: Span;
  north: Span;
  /** What told the axes apart. */
  basis: 'names' | 'values' | 'option';
}

/** The start of a table, as far as it is understood. */
export interface Sample {
  /** The file's, for messages. */
  name: string;
  axes: Axes;
  /** Empty without a header. */
  titles: string[];
  rows: string[][];
}

export function refuseTable({ name }: Pick<Sample, 'name'>, problem: string): never {
  throw new GridfixError('unclear-table', `${name}: ${problem}`);
}

export const labelOf = (titles: string[], index: number): string =>
  titles[index] ? `"${titles[index].slice(0, 40)}"` : `column ${index + 1}`;

function optionFor({ axes }: Sample, east: Span, north: Span): string {
  return `--columns ${axes.names.east}=${east.start + 1},${axes.names.north}=${north.start + 1}`;
}

/** How many rows fit only as given, only swapped, and equally both ways. */
export function countOrders(
  { axes, rows }: Sample,
  first: Span,
  second: Span,
): Record<'given' | 'swapped' | 'either', number> {
  const votes = { given: 0, swapped: 0, either: 0 };
  for (const cells of rows) {
    const [one, other] = [first, second].map((span) => readRoughly(axes, textOf(cells, span)));
    if (!one || !other) continue;
    const [given, swapped] = [fitOf(axes, one, other), fitOf(axes, other, one)];
    if (given + swapped > 0) votes[given === swapped ? 'either' : given > swapped ? 'given' : 'swapped']++;
  }
  return votes;
}

/** The commonest slip: a grid is named for latitude and longitude, or a frame for a grid's coordinates. */
function refuseOtherKind(sample: Sample): void {
  const { axes, titles, rows } = sample;
  const [east, north] = axes.isGrid
    ? (['longitude', 'latitude'] as const)
    : (['easting', 'northing'] as const);
  const isNamed = [titles, ...rows.slice(0, 10)].some((names) =>
    [east, north].every((role) => columnsFor(role, names).length > 0),
  );
  if (!isNamed) return;
  refuseTable(
    sample,
    axes.isGrid
      ? `it has latitude and longitude, but ${axes.id} is a grid; convert it from its frame, such as wgs84`
      : 'it has easting and northing, but a frame has latitude and longitude; convert it from its grid',
  );
}

function refuseMisfit(sample: Sample): never {
  refuseOtherKind(sample);
  const { axes, rows } = sample;
  const example = rows
    .find((cells) => /\d{2}/.test(cells.join('')))
    ?.join(' | ')
    .slice(0, 80);
  const west = !axes.isGrid && axes.east[1] < 0 ? ' and that longitudes have a minus or a W' : '';
  return refuseTable(
    sample,
    `no two columns ${example ? `of a row such as "${example}" ` : ''}hold a position; ${describeRanges(axes)}. ` +
      `Check the ${axes.isGrid ? 'grid' : 'frame'}${west ? ',' : ' and'} the separator${west}, or name the columns with --columns`,
  );
}

function orient(sample: Sample, first: Span, second: Span): PositionColumns {
  const { given, swapped, either } = countOrders(sample, first, second);
  // One odd row among many that could go either way is more likely a mistake than a clue.
  const isClear = (most: number, least: number): boolean => most > least * 1.5 && 10 * most >= either;
  if (isClear(given, swapped)) return { east: first, north: second, basis: 'values' };
  if (isClear(swapped, given)) return { east: second, north: first, basis: 'values' };
  if (given + swapped + either === 0) refuseMisfit(sample);
  const [one, other] = [first, second].map(({ start }) => labelOf(sample.titles, start));
  const cause =
    given > 0 && swapped > 0 ? 'some rows fit one way and some the other' : 'the values fit either way';
  return refuseTable(
    sample,
    `cannot tell which of ${one} and ${other} is the ${sample.axes.names.east}: ${cause} (${describeRanges(sample.axes)}); ` +
      `give ${optionFor(sample, first, second)} or ${optionFor(sample, second, first)}`,
  );
}

function refuseRivals(sample: Sample, pairs: { first: Span; second: Span }[]): never {
  const [one, other] = pairs.map(({ first, second }) => `${first.start + 1} and ${second.start + 1}`);
  const { east, north } = sample.axes.names;
  return refuseTable(
    sample,
    `it is ambiguous whether columns ${one} or ${other} are the position; choose with --columns ${east}=<column>,${north}=<column>`,
  );
}

function byNames(sample: Sample): PositionColumns | undefined {
  const { axes, titles, rows } = sample;
  const all = namedPairs(axes, titles, rows).map((pair) => ({
    ...pair,
    fitting: countFitting(axes, pair, rows),
  }));
  const most = Math.max(...all.map(({ fitting }) => fitting));
  const pairs = all.filter(({ fitting }) => 2 * fitting >= most).sort((one, other) => one.rank - other.rank);
  if (pairs.length === 0) return undefined;
  const [{ first, second, rank, isOriented }] = pairs;
  if (most === 0 && rows.length > 0 && rank >= 10) refuseOtherKind(sample);
  const textsOf = (one: Span, other: Span): string =>
    rows.map((cells) => textOf(cells, one) + textOf(cells, other)).join();
  // A plan may list its points on two grids, and the better titles may be the other grid's.
  const isInArea = (pair: NamedPair): boolean => countFitting(axes, pair, rows, 2) > 0;
  const rival =
    (isInArea(pairs[0]) ? undefined : pairs.findLast(isInArea)) ??
    pairs.find((pair) => pair.rank === rank && textsOf(pair.first, pair.second) !== textsOf(first, second));
  if (rival && most > 0) refuseRivals(sample, [pairs[0], rival]);
  if (isOriented || rows.length === 0) return { east: first, north: second, basis: 'names' };
  return orient(sample, first, second);
}

function byValues(sample: Sample): PositionColumns {
  const places = commonPlaces(sample.axes, sample.rows);
  // A point's number may look like a coordinate, but has no decimals. A height has fewer.
  const exact = places.filter(({ decimals }) => decimals > 0);
  const [place, ...others] = exact.length > 0 ? exact : places;
  if (!place) refuseMisfit(sample);
  const rival = others.find(
    (other) =>
      other.first.start > place.second.start || other.decimals > place.decimals || place.decimals === 0,
  );
  if (rival) refuseRivals(sample, [place, rival]);
  return orient(sample, place.first, place.second);
}

export function findPositionColumns(sample: Sample): PositionColumns {
  return byNames(sample) ?? byValues(sample);
}
