// Deals the words of a space-separated row into its columns. The position anchors the row; to either side of it, a
// column may be empty or hold several words.

import type { Axes } from './axes';
import { cutOf, type Cutter } from './cells';
import type { Line } from './lines';
import { meaningOf } from './names';
import { isBlank, readNumeral } from './numbers';
import { findPosition, type Word, type Worded, wordsIn } from './words';

interface Column {
  /** A label is a name or a description, which may have spaces. */
  kind: 'label' | 'number' | 'other';
  /** Where its cells usually stand in the line. */
  place?: { start: number; end: number };
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[(values.length - 1) >> 1];
const startsAsNumber = (text: string): boolean => /^[-+−.,]?\d/.test(text) || isBlank(text);

/** Without a header: names, the position, a height if there is one, and a description if there is one. */
function guessColumns(rows: Required<Worded>[]): { columns: Column[]; at: number } {
  const groupsBefore = rows.map(({ words, at }) =>
    at === 0 ? 0 : 1 + words.slice(0, at).filter(({ isSetOff }) => isSetOff).length,
  );
  const at = Math.max(median(groupsBefore) ?? 0, groupsBefore.some(Boolean) ? 1 : 0);
  const tails = rows.map(({ words, at }) => words.slice(at + 2)).filter((tail) => tail.length > 0);
  const numbers = tails.map(([{ text }]) => text).filter((text) => readNumeral(text));
  const hasHeight = 2 * numbers.length > tails.length || numbers.some((text) => /[.,]/.test(text));
  const hasDescription = tails.some((tail) => !hasHeight || tail.length > 1 || !startsAsNumber(tail[0].text));
  const kinds = [
    ...Array<Column['kind']>(at).fill('label'),
    ...Array<Column['kind']>(hasHeight ? 3 : 2).fill('number'),
    ...Array<Column['kind']>(hasDescription ? 1 : 0).fill('label'),
  ];
  return { columns: kinds.map((kind) => ({ kind })), at };
}

function kindOf(title: string): Column['kind'] {
  const role = meaningOf(title)?.role;
  if (role === undefined) return 'other';
  return role === 'id' || role === 'code' ? 'label' : 'number';
}

/** Whether a word is the next of the column that is being filled. */
function continues(columns: Column[], index: number, word: Word, spare: number, isAligned: boolean): boolean {
  const next = columns[index + 1];
  if (columns[index].kind === 'number') return false;
  if (!next) return true;
  if (word.isSetOff) return false;
  if (isAligned && next.place) return word.end <= next.place.start;
  const takesSpare = columns[index].kind === 'label' || columns.every(({ kind }) => kind !== 'label');
  const isLastLabel = !columns.slice(index + 1).some(({ kind }) => kind === 'label');
  return (spare > 0 && takesSpare && isLastLabel) || (next.kind === 'number' && !startsAsNumber(word.text));
}

/** Whether a column is left empty, so that the word belongs further right. */
function passes({ kind, place }: Column, word: Word, gapStart: number, isAligned: boolean): boolean {
  if (isAligned && place) return gapStart <= place.start && place.end < word.start;
  return kind === 'number' && !startsAsNumber(word.text);
}

/** The words of each column. Words left over make further columns. */
function deal(words: Word[], columns: Column[], gapStart: number, isAligned: boolean): Word[][] {
  const dealt: Word[][] = columns.map(() => []);
  let index = -1;
  for (const [count, word] of words.entries()) {
    const spare = words.length - count - (columns.length - index - 1);
    if (index < 0 || index >= columns.length || !continues(columns, index, word, spare, isAligned)) {
      index++;
      while (index < columns.length - 1 && passes(columns[index], word, gapStart, isAligned)) index++;
    }
    (dealt[index] ??= []).push(word);
    gapStart = word.end;
  }
  return dealt;
}

function dealRow({ words, at }: Worded, columns: Column[], usualAt?: number): Word[][] {
  if (at === undefined || usualAt === undefined) return deal(words, columns, 0, false);
  const [first, second] = [words[at], words[at + 1]];
  const { place } = columns[usualAt + 1];
  const isAligned =
    (place?.start === second.start || place?.end === second.end) && words.some(({ isSetOff }) => isSetOff);
  return [
    ...deal(words.slice(0, at), columns.slice(0, usualAt), 0, isAligned),
    [first],
    [second],
    ...deal(words.slice(at + 2), columns.slice(usualAt + 2), second.end, isAligned),
  ];
}

/** From the rows that fill every column, or else from the header. */
function learnPlaces(columns: Column[], rows: Word[][][], titles: Partial<Word>[] = []): void {
  const full = rows.filter((row) => row.length === columns.length && row.every((cell) => cell.length > 0));
  for (const [index, column] of columns.entries()) {
    const { start, end } = titles[index] ?? {};
    if (full.length > 0) {
      column.place = {
        start: median(full.map((row) => row[index][0].start)),
        end: median(full.map((row) => row[index].at(-1)!.end)),
      };
    } else if (start !== undefined && end !== undefined) column.place = { start, end };
  }
}

/** The columns' titles, and the index of the first coordinate if the second follows it. */
export interface Titles {
  titles: (Partial<Word> & { text: string })[];
  at?: number;
}

export function createSpacedCutter(axes: Axes, sample: Line[], header?: Titles): Cutter {
  const isSingle = sample.every(({ text }) => findPosition(axes, text).words.length === wordsIn(text).length);
  const locate = (text: string, at?: number): Worded =>
    header && header.at === undefined
      ? { words: wordsIn(text) }
      : findPosition(axes, text, at === undefined ? undefined : { at, isSingle });
  const rows = sample
    .map(({ text }) => locate(text, header?.at))
    .filter((row): row is Required<Worded> => row.at !== undefined);
  const { columns, at } = header
    ? { columns: header.titles.map(({ text }): Column => ({ kind: kindOf(text) })), at: header.at }
    : guessColumns(rows);
  learnPlaces(
    columns,
    rows.map((row) => dealRow(row, columns, at)),
    header?.titles,
  );

  const cellsOf = (text: string): string[] =>
    dealRow(locate(text, at), columns, at).map((words) =>
      words.length > 1 ? text.slice(words[0].start, words.at(-1)!.end) : (words[0]?.text ?? ''),
    );
  return (lines) => lines.map((line) => cutOf(line, cellsOf(line.text)));
}
