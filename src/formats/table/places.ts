// Finds a position by its values, in a row whose columns have no telling names.

import { type Axes, fitOfCells, readMetres, readRoughly } from './axes';

/** Neighbouring cells or words that hold one coordinate, such as 60, 10, 12.5 and N. */
export interface Span {
  start: number;
  count: number;
}

export interface Place {
  first: Span;
  second: Span;
  /** As `fitOf` gives it. */
  fit: number;
  /** Of the coordinate that has fewer. */
  decimals: number;
}

const MAX_SPAN = 4;
/** How far into a row a position is looked for. */
const MAX_START = 100;

/** An empty cell before a number shows as `?`, so that seconds cannot move up to be minutes. */
export function textOf(cells: string[], { start, count }: Span): string {
  if (count === 1) return cells[start] ?? '';
  const text = cells.slice(start, start + count).join(' ');
  return text.replace(/(^| ) (?=\d)/, '$1? ').trim();
}

const decimalsOf = (text: string): number => /[.,](\d+)\D*$/.exec(text)?.[1].length ?? 0;

/** A point named E, or described as N, must not lend its letter to a coordinate. */
function areSpeltAlike(axes: Axes, first: string, second: string): boolean {
  const hasLetter = (text: string): boolean => readRoughly(axes, text)?.axis !== undefined;
  return /^[a-z]/i.test(first) === /^[a-z]/i.test(second) && hasLetter(first) === hasLetter(second);
}

/** 138.331 is a height, unless its neighbour's thousands are grouped in the same way. */
function isLoneGroup(text: string, neighbour: string): boolean {
  const mark = readMetres(text)?.doubtfulMark;
  const other = mark && readMetres(neighbour);
  return mark !== undefined && mark !== (other?.groupMark ?? other?.doubtfulMark);
}

/**
 * The best-fitting pairs of neighbouring coordinates in a row, from the left.
 * @param areWords Whether the row was cut at spaces, which may also have grouped thousands.
 * @param only The one cell at which the pair may start.
 */
export function findPlaces(axes: Axes, cells: string[], areWords: boolean, only?: number): Place[] {
  const longest = axes.isGrid && !areWords ? 1 : MAX_SPAN;
  const places: Place[] = [];
  for (let start = only ?? 0; start < Math.min(cells.length - 1, (only ?? MAX_START) + 1); start++) {
    for (let count = 1; count <= longest && cells[start + count - 1]; count++) {
      const first = { start, count };
      const one = textOf(cells, first);
      if (!readRoughly(axes, one)) continue;
      for (let more = 1; more <= longest && cells[start + count + more - 1]; more++) {
        if (!axes.isGrid && more !== count) continue;
        const second = { start: start + count, count: more };
        const other = textOf(cells, second);
        const fit = fitOfCells(axes, one, other);
        if (fit === 0 || (count + more > 2 && !areSpeltAlike(axes, one, other))) continue;
        if (axes.isGrid && (isLoneGroup(one, other) || isLoneGroup(other, one))) continue;
        places.push({ first, second, fit, decimals: Math.min(decimalsOf(one), decimalsOf(other)) });
      }
    }
  }
  const rank = ({ fit, first }: Place): number => 10 * fit + (axes.isGrid ? 0 : first.count);
  const best = Math.max(...places.map(rank));
  return places.filter((place) => rank(place) === best);
}

/** The places that most rows have, from the left, each with the number of rows and their mean decimals. */
export function commonPlaces(axes: Axes, rows: string[][]): (Place & { rows: number })[] {
  const tally = new Map<string, Place & { rows: number }>();
  for (const place of rows.flatMap((cells) => findPlaces(axes, cells, false))) {
    const key = `${place.first.start} ${place.first.count}`;
    const sum = tally.get(key) ?? { ...place, rows: 0, decimals: 0 };
    tally.set(key, { ...sum, rows: sum.rows + 1, decimals: sum.decimals + place.decimals });
  }
  const most = Math.max(...[...tally.values()].map(({ rows }) => rows));
  return [...tally.values()]
    .filter(({ rows }) => 2 * rows > most)
    .map((sum) => ({ ...sum, decimals: sum.decimals / sum.rows }))
    .sort((one, other) => one.first.start - other.first.start);
}
