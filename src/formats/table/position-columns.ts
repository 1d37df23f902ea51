// Which two columns are the position, and which of them is the east one.

import { type Notice, NoticeError } from '../../notice';
import { fileNotice } from '../file-notices';
import { brief, labelOf } from '../wording';
import { type Axes, fitOf, readRoughly } from './axes';
import { countFitting, type NamedPair, namedPairs } from './header';
import { columnsFor } from './names';
import { notice } from './notices';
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

const PREVIEW_ROWS = 5;

/** The cells of the first rows, cut short. */
export const previewOf = (rows: string[][]): string[][] =>
  rows.slice(0, PREVIEW_ROWS).map((cells) => cells.map(brief));

export function refuseTable(
  { name, titles = [], rows = [] }: Pick<Sample, 'name'> & Partial<Sample>,
  inner: Notice,
): never {
  const values = { name, inner, titles: titles.map(brief), rows: previewOf(rows) };
  throw new NoticeError('unclear-table', fileNotice('table-unclear', values));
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
    axes.isGrid ? notice('table-has-angles', { grid: axes.id }) : notice('table-has-metres'),
  );
}

function refuseMisfit(sample: Sample): never {
  refuseOtherKind(sample);
  const { axes, rows } = sample;
  const example = rows
    .find((cells) => /\d{2}/.test(cells.join('')))
    ?.join(' | ')
    .slice(0, 80);
  return refuseTable(sample, notice('table-no-position', { example: example ?? null, axes }));
}

function orient(sample: Sample, first: Span, second: Span): PositionColumns {
  const { given, swapped, either } = countOrders(sample, first, second);
  // One odd row among many that could go either way is more likely a mistake than a clue.
  const isClear = (most: number, least: number): boolean => most > least * 1.5 && 10 * most >= either;
  if (isClear(given, swapped)) return { east: first, north: second, basis: 'values' };
  if (isClear(swapped, given)) return { east: second, north: first, basis: 'values' };
  if (given + swapped + either === 0) refuseMisfit(sample);
  const [one, other] = [first, second].map(({ start }) => labelOf(sample.titles, start));
  const isMixed = given > 0 && swapped > 0;
  return refuseTable(sample, notice('table-axes-unclear', { one, other, isMixed, axes: sample.axes }));
}

function refuseRivals(sample: Sample, pairs: { first: Span; second: Span }[]): never {
  const [one, other] = pairs.map(
    ({ first, second }) => [first.start + 1, second.start + 1] as [number, number],
  );
  return refuseTable(sample, notice('table-two-positions', { one, other, axes: sample.axes }));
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
