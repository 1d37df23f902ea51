// How a table is cut into cells, and which line is its header.

import { type Axes } from './axes';
import { createCutter, type Cut, cutOf, type Cutter } from './cells';
import type { ChosenColumns } from './columns-option';
import {
  countFitting,
  findNamedHeader,
  findOtherHeader,
  holdsCoordinate,
  namedPairs,
  namesOf,
  titlesAbove,
} from './header';
import { createJsonCutter, keysIn } from './json-lines';
import type { Line } from './lines';
import { meaningOf } from './names';
import { commonPlaces, findPlaces } from './places';
import { SEPARATOR_LINE, SEPARATORS } from './separators';
import { createSpacedCutter, type Titles } from './spaced';
import { findGeometry, GEOMETRY_START, startsWithGeometry, withGeometryExpanded } from './wkt';
import { findPosition, titlesIn } from './words';

export interface Structure {
  /** Empty for JSON lines. */
  separator: string;
  /** A cutter that has seen no line yet. */
  createCutter(): Cutter;
  header?: Cut & { names: string[]; above?: string[] };
  /** The cells of the sample's lines below the header. */
  rows: string[][];
}

/** Enough rows to tell the separator by. */
const TRIAL_LINES = 200;
const GROUPED_MILLIONS = /^\d{1,2}(\s\d{3}){2}([.,]\d+)?$/;

const chosenColumns = (axes: Axes, { roles }: ChosenColumns): (number | string)[] =>
  [roles[axes.names.east], roles[axes.names.north]].filter(
    (column) => column !== undefined && column !== null,
  );

function findHeader(axes: Axes, cuts: Cut[], chosen: ChosenColumns): Cut | undefined {
  const columns = chosenColumns(axes, chosen);
  const titles = columns.filter((column) => typeof column === 'string').map((title) => title.toLowerCase());
  const hasTitles = ({ cells }: Cut): boolean =>
    titles.length > 0 && titles.every((title) => cells.some((cell) => cell.toLowerCase() === title));
  const named = cuts.find(hasTitles) ?? findNamedHeader(axes, cuts);
  if (named) return named;
  const [place] = commonPlaces(
    axes,
    cuts.map(({ cells }) => cells),
  );
  const indexes = columns.filter((column) => typeof column === 'number');
  if (indexes.length > 0) return findOtherHeader(axes, cuts, indexes);
  return place && findOtherHeader(axes, cuts, [place.first.start, place.second.start]);
}

const rowsBelow = (cuts: Cut[], header?: Cut): string[][] =>
  cuts.filter(({ line, cells }) => line > (header?.line ?? 0) && cells.length > 0).map(({ cells }) => cells);

function delimited(axes: Axes, sample: Line[], chosen: ChosenColumns, separator: string): Structure {
  const holdsPosition = (cells: string[]): boolean =>
    findPlaces(axes, cells, false).some(({ fit }) => fit === 2);
  const plain = createCutter(separator, holdsPosition)(sample, true);
  const found = findGeometry(plain);
  // A geometry beside columns of coordinates stays a cell like any other.
  const hasOwnPosition = (): boolean =>
    commonPlaces(axes, rowsBelow(plain)).length > 0 || findNamedHeader(axes, plain) !== undefined;
  const geometry = found && (startsWithGeometry(plain) || !hasOwnPosition()) ? found : undefined;
  function create(): Cutter {
    const cut = createCutter(separator, holdsPosition);
    return geometry ? withGeometryExpanded(cut, geometry) : cut;
  }
  const cuts = geometry ? create()(sample, true) : plain;
  const header = findHeader(axes, cuts, chosen);
  const above = header && cuts[cuts.indexOf(header) - 1];
  return {
    separator,
    createCutter: create,
    header: header && { ...header, names: namesOf(header, above), above: titlesAbove(header, above) },
    rows: rowsBelow(cuts, header),
  };
}

function spaced(axes: Axes, sample: Line[], chosen: ChosenColumns): Structure {
  const cuts = sample.map((line) => {
    const { words, at } = findPosition(axes, line.text);
    return cutOf(
      line,
      (at === undefined ? titlesIn(line.text) : words).map(({ text }) => text),
    );
  });
  const found = findHeader(axes, cuts, chosen);
  // Any sentence has a word over each coordinate.
  const header =
    found?.cells.some((cell) => meaningOf(cell)) ||
    chosenColumns(axes, chosen).some((column) => typeof column === 'string')
      ? found
      : undefined;
  const body = sample.filter(({ line }) => line > (header?.line ?? 0));
  const titles = chosen.list?.map((text) => ({ text })) ?? (header && titlesIn(header.text));
  const cut = createSpacedCutter(axes, body, titles && anchor(axes, titles, rowsBelow(cuts, header), chosen));
  return {
    separator: ' ',
    createCutter: () => cut,
    header: header && { ...header, names: header.cells },
    rows: rowsBelow(cut(body, true)),
  };
}

/** Finds the two coordinates among the titles, if they are the only position and stand side by side. */
function anchor(axes: Axes, titles: Titles['titles'], rows: string[][], chosen: ChosenColumns): Titles {
  const names = titles.map(({ text }) => text);
  const given = chosenColumns(axes, chosen).map((column) =>
    typeof column === 'number'
      ? column
      : names.findIndex((name) => name.toLowerCase() === column.toLowerCase()),
  );
  const found = namedPairs(axes, names);
  const pairs = found.length > 0 ? found : commonPlaces(axes, rows);
  const [one, other] =
    given.length > 0 ? given : pairs.length === 1 ? [pairs[0].first.start, pairs[0].second.start] : [];
  const isUsable =
    Math.abs(one - other) === 1 && Math.min(one, other) >= 0 && Math.max(one, other) < titles.length;
  return { titles, at: isUsable ? Math.min(one, other) : undefined };
}

function keyed(sample: Line[], names: string[]): Structure {
  const cut = createJsonCutter(names);
  return {
    separator: '',
    createCutter: () => cut,
    header: { line: 0, text: '', cells: names, names },
    rows: rowsBelow(cut(sample, true)),
  };
}

/** The rows that hold a position in one and the same place; fractions settle a file that has none. */
function scoreOf(axes: Axes, { header, rows, separator }: Structure): number {
  const pairs = header ? namedPairs(axes, header.names, rows) : [];
  const counts =
    pairs.length > 0
      ? pairs.map((pair) => countFitting(axes, pair, rows) + 0.5)
      : commonPlaces(axes, rows).map((place) => place.rows);
  const hint = rows.some((cells) => cells.length > 1 && holdsCoordinate(axes, cells)) ? 0.2 : 0;
  const score = Math.max(0, ...counts) + hint + (rows.some((cells) => cells.length > 1) ? 0.1 : 0);
  // Spaces also cut what tabs do, but lose the empty cells.
  return separator === ' ' ? 0.7 * score : score;
}

/** Whether tabs set off cells such as `25 496 000,456`, whose spaces then part no cells. */
function groupsWithSpaces({ rows, separator }: Structure): boolean {
  return separator === '\t' && rows.some((cells) => cells.some((cell) => GROUPED_MILLIONS.test(cell)));
}

export function findStructure(axes: Axes, sample: Line[], chosen: ChosenColumns, given?: string): Structure {
  const keys = keysIn(sample);
  if (keys.length > 0) return keyed(sample, keys);
  const cutAt = (separator: string, lines: Line[]): Structure =>
    separator === ' ' ? spaced(axes, lines, chosen) : delimited(axes, lines, chosen, separator);
  const declared = given ?? SEPARATOR_LINE.exec(sample[0]?.text ?? '')?.[1];
  if (declared !== undefined) return cutAt(declared, sample);
  const filled = sample.filter(({ text }) => /\d/.test(text));
  const trial = sample.filter(({ line }) => line <= (filled[TRIAL_LINES]?.line ?? Infinity));
  // A column of geometries may be the only one.
  const always = trial.some(({ text }) => GEOMETRY_START.test(text)) ? [',', ' '] : [' '];
  const candidates = Object.values(SEPARATORS)
    .filter((separator) => always.includes(separator) || trial.some(({ text }) => text.includes(separator)))
    .map((separator) => cutAt(separator, trial));
  // Else a part of another grid's number could fit this grid, and pass for a coordinate.
  const spacesGroup = candidates.some(groupsWithSpaces);
  const [best] = candidates
    .filter(({ separator }) => separator !== ' ' || !spacesGroup)
    .map((structure) => ({ separator: structure.separator, score: scoreOf(axes, structure) }))
    .sort((one, other) => other.score - one.score);
  return cutAt(best.separator, sample);
}
