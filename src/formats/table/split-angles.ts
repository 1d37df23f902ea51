// Finds the whole of an angle whose degrees, minutes, seconds and hemisphere each have a column.

import { readAngle } from './angles';
import type { Axes } from './axes';
import { wordsOf } from './names';
import { type Span, textOf } from './places';

const MINUTES = /(^|lat|long?| )(m|min\S*)( |lat|lon|$)/;
const SECONDS = /(^|lat|long?| )(s|se[cgk]\S*)( |lat|lon|$)/;
const HEMISPHERE = /hemi|(^|lat|long?| )(n ?s|e ?[wo]|dir\S*|ref)$/;

const says = (part: RegExp, title = ''): boolean =>
  part.test(wordsOf(title.replace(/''|["″]/, ' s').replace(/['′]/, ' m')).join(' '));

const isMost = (rows: string[][], holds: (cells: string[]) => unknown): boolean =>
  2 * rows.filter(holds).length > rows.length;

/** Of the rows that have an angle where the span starts, and something where it ends. */
const rowsOver = ({ start, count }: Span, rows: string[][]): string[][] =>
  rows.filter((cells) => readAngle(cells[start] ?? '') && cells[start + count - 1]);

/** `Lat_S` names a latitude, but holds only its seconds. */
function degreesColumn(index: number, titles: string[]): number {
  if (says(SECONDS, titles[index]) && says(MINUTES, titles[index - 1])) return index - 2;
  return says(MINUTES, titles[index]) ? index - 1 : index;
}

/** Where the titles name the parts, a row that lacks one is bad, and is not read as whole degrees. */
function isSplit(span: Span, titles: string[], rows: string[][]): boolean {
  const { start, count } = span;
  const isTitled = [MINUTES, SECONDS]
    .slice(0, count - 1)
    .every((part, at) => says(part, titles[start + 1 + at]));
  return isTitled
    ? isMost(rowsOver({ start, count: 1 }, rows), (cells) => !/[.,]\d/.test(cells[start]))
    : isMost(rowsOver(span, rows), (cells) => readAngle(textOf(cells, span)));
}

/** All the columns of the two coordinates that the columns at `indexes` belong to. */
export function spansAt({ isGrid }: Axes, indexes: number[], titles: string[], rows: string[][]): Span[] {
  const single = indexes.map((start) => ({ start, count: 1 }));
  if (isGrid) return single;
  const starts = indexes.map((index) => degreesColumn(index, titles));
  // Both are split alike or not at all, so a height after whole degrees is not their minutes.
  const parts = [3, 2].find(
    (count) =>
      count <= Math.abs(starts[0] - starts[1]) &&
      starts.every((start) => isSplit({ start, count }, titles, rows)),
  );
  const spans = parts ? starts.map((start) => ({ start, count: parts })) : single;
  const longer = spans.map(({ start, count }) => ({ start, count: count + 1 }));
  const hasLetter = longer.map((span) =>
    isMost(rowsOver(span, rows), (cells) => readAngle(textOf(cells, span))?.axis),
  );
  return spans.map((span, at) => {
    const isHemisphere = hasLetter[1 - at] || says(HEMISPHERE, titles[span.start + span.count]);
    return hasLetter[at] && isHemisphere ? longer[at] : span;
  });
}
