// Which two columns are the position, and which of them is the east one.

import { type Notice, NoticeError } from '../../notice';
import { fileNotice } from '../file-notices';
import { fitsSystem, type NamedSystem, systemNamedIn } from '../system-names';
import { readAngle } from './angles';
import { brief, labelOf } from '../wording';
import { type Axes, fitOf, isTooSmall, readRoughly } from './axes';
import { countFitting, type NamedPair, namedPairs } from './header';
import { columnsFor } from './names';
import { notice } from './notices';
import { commonPlaces, type Span, textOf } from './places';
import { findSlip, type NumberPair } from './slips';

export interface PositionColumns {
  east: Span;
  north: Span;
  /** What told the axes apart. */
  basis: 'names' | 'values' | 'option';
  /** Whether the table has another position too. */
  hasRival?: boolean;
}

/** The start of a table, as far as it is understood. */
export interface Sample {
  /** The file's, for messages. */
  name: string;
  axes: Axes;
  /** Empty without a header. */
  titles: string[];
  /** For each column, a title in the row above that spans it. */
  above: string[];
  /** The lines of text before the first row, and comments. */
  captions: string[];
  rows: string[][];
  /** The height system that is wanted, where the table has heights in several. */
  heightSystem?: string;
}

const PREVIEW_ROWS = 5;
/** How far into an untitled row a slip is looked for. */
const SLIP_COLUMNS = 10;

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

/** The systems that these columns' titles name. */
export function systemsOfColumns(
  { titles, above }: Sample,
  indexes: number[],
): { index: number; system: NamedSystem }[] {
  return indexes.flatMap((index) => {
    const system = systemNamedIn(titles[index] ?? '') ?? systemNamedIn(above[index] ?? '');
    return system ? [{ index, system }] : [];
  });
}

/** Refuses two columns that hold degrees, or eastings with or without a zone that the grid does not have so. */
export function refuseSlip(sample: Sample, first: number, second: number): void {
  const { axes, rows } = sample;
  if (!axes.isGrid) return;
  const slipAs = (read: (cell: string) => { value: number } | undefined): Notice | undefined => {
    const pairs = rows.map((cells): NumberPair => [
      read(cells[first] ?? '')?.value ?? NaN,
      read(cells[second] ?? '')?.value ?? NaN,
    ]);
    return findSlip(
      axes,
      pairs.filter(([one, other]) => !Number.isNaN(one + other)),
    );
  };
  if (
    countFitting(axes, { first: { start: first, count: 1 }, second: { start: second, count: 1 } }, rows, 2) >
    0
  )
    return;
  const slip = slipAs((cell) => readRoughly(axes, cell)) ?? slipAs(readAngle);
  if (slip) refuseTable(sample, slip);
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
  for (let first = 0; first < SLIP_COLUMNS; first++) refuseSlip(sample, first, first + 1);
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
  refuseSlip(sample, first.start, second.start);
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

/** Whether both cells could be coordinates of some grid or frame. */
const holdsNumbers = (axes: Axes, cells: string[], { first, second }: NamedPair): boolean =>
  [first, second].every((span) => {
    const value = readRoughly(axes, textOf(cells, span))?.value;
    return value !== undefined && !isTooSmall(axes, 'east', value) && (axes.isGrid || Math.abs(value) <= 180);
  });

/** 1 for titles that name the grid in use, -1 for those that name another, else 0. */
function titleFitOf(sample: Sample, { first, second }: NamedPair): number {
  const systems = systemsOfColumns(sample, [first.start, second.start]);
  if (systems.length === 0) return 0;
  return systems.every(({ system }) => fitsSystem(system, sample.axes)) ? 1 : -1;
}

/** A plan may list its points on two grids. The pair in the area holds, then the one titled so, then the better titles. */
function byNames(sample: Sample): PositionColumns | undefined {
  const { axes, titles, rows } = sample;
  const all = namedPairs(axes, titles, rows).map((pair) => ({
    ...pair,
    fitting: countFitting(axes, pair, rows),
    inArea: Math.min(countFitting(axes, pair, rows, 2), 1),
    titleFit: titleFitOf(sample, pair),
    text: rows.map((cells) => [textOf(cells, pair.first), textOf(cells, pair.second)].sort()).join(),
  }));
  if (all.length === 0) return undefined;
  type Candidate = (typeof all)[number];
  const compare = (one: Candidate, other: Candidate): number =>
    other.inArea - one.inArea || other.titleFit - one.titleFit || one.rank - other.rank;
  const most = Math.max(...all.map(({ fitting }) => fitting));
  const [best, ...others] = all.filter(({ fitting }) => 2 * fitting >= most).sort(compare);
  const { first, second, rank, isOriented } = best;
  if (most === 0 && rows.length > 0 && rank >= 10) refuseOtherKind(sample);
  const rival = others.find((pair) => compare(best, pair) === 0 && pair.text !== best.text);
  if (rival && most > 0) refuseRivals(sample, [best, rival]);
  const hasRival = all.some(
    (pair) => pair.text !== best.text && rows.some((cells) => holdsNumbers(axes, cells, pair)),
  );
  // A grid's columns that are titled with another grid are refused for that, whichever is which.
  const isForeign = axes.isGrid && best.titleFit < 0;
  const position =
    isOriented || isForeign || rows.length === 0
      ? { east: first, north: second, basis: 'names' as const }
      : orient(sample, first, second);
  return { ...position, hasRival };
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
