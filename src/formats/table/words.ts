// Cuts a line at spaces, where a space may also stand inside a name, a number, an angle or a column's title.

import { type Axes, fitOfCells } from './axes';
import { MAX_COLUMNS } from './cells';
import { meaningOf } from './names';
import { findPlaces, type Place } from './places';

export interface Word {
  text: string;
  /** Offsets in the line; the end is exclusive. */
  start: number;
  end: number;
  /** Whether more than a single space stands before it. */
  isSetOff: boolean;
}

/** A line's words with each coordinate as one word, and the index of the first of those. */
export interface Worded {
  words: Word[];
  at?: number;
}

// A no-break space that groups thousands is part of its word.
const WORD = /"((?:[^"]|"")*)"(?![^ \t])|(?:[^ \t\u00a0]|\u00a0(?<=(?:^|[\s-])\d{1,3}.)(?=\d{3}(?!\d)))+/g;

/** Beyond one word for each column that a row may have, the rest of the line is a single word. */
export function wordsIn(line: string): Word[] {
  const words: Word[] = [];
  WORD.lastIndex = 0;
  for (let match = WORD.exec(line); match; match = WORD.exec(line)) {
    const start = match.index;
    const isRest = words.length === MAX_COLUMNS;
    if (isRest) WORD.lastIndex = line.length;
    words.push({
      text: isRest ? line.slice(start) : (match[1]?.replaceAll('""', '"') ?? match[0]),
      start,
      end: WORD.lastIndex,
      isSetOff: words.length > 0 && (start - words[words.length - 1].end > 1 || line[start - 1] === '\t'),
    });
  }
  return words;
}

function join(words: Word[], start: number, count: number): void {
  const parts = words.slice(start, start + count);
  const text = parts.map((word) => word.text).join(' ');
  if (count > 1) words.splice(start, count, { ...parts[0], text, end: parts[count - 1].end });
}

const sizeOf = ({ first, second }: Place): number => first.count + second.count;

/** @param usual Where the file's rows have their position, if that is known yet. */
export function findPosition(axes: Axes, line: string, usual?: { at: number; isSingle: boolean }): Worded {
  const words = wordsIn(line);
  if (usual?.isSingle) {
    const [first, second] = [words[usual.at]?.text, words[usual.at + 1]?.text];
    const isSure = axes.isGrid || !/^\d+$/.test(first);
    if (isSure && fitOfCells(axes, first, second) === 2) return { words, at: usual.at };
  }
  const texts = words.map(({ text }) => text);
  const distance = ({ first }: Place): number => (usual ? Math.abs(first.start - usual.at) : first.start);
  // An angle of three words or four cannot fit by chance, and looking elsewhere takes several times as long.
  const atUsual = usual && !axes.isGrid ? findPlaces(axes, texts, true, usual.at) : [];
  const isFound = atUsual.some(({ fit, first, decimals }) => fit === 2 && first.count > 2 && decimals > 0);
  const [place] = (isFound ? atUsual : findPlaces(axes, texts, true)).sort(
    (one, other) =>
      Math.sign(other.decimals) - Math.sign(one.decimals) ||
      distance(one) - distance(other) ||
      sizeOf(other) - sizeOf(one),
  );
  if (!place) return { words };
  const at = place.first.start;
  join(words, at, place.first.count);
  join(words, at + 1, place.second.count);
  // Where spaces group the coordinates' thousands, they group the height's too.
  const [thousands, rest] = words.slice(at + 2);
  const isGrouped = axes.isGrid && /^\d+ \d/.test(words[at].text) && rest?.isSetOff === false;
  if (isGrouped && /^\d \d{3}([.,]\d+)?$/.test(`${thousands.text} ${rest.text}`)) join(words, at + 2, 2);
  return { words, at };
}

const UNIT = /^([([].*|.*[)\]]|m|°)$/;
const QUALIFIER = /^(el+ips|ort|coord|koord|antenn?a|pole|geoid)/i;

function belongTogether(before: Word, word: Word, hasWideGaps: boolean): boolean {
  if (word.isSetOff) return false;
  const [one, other] = [meaningOf(before.text)?.role, meaningOf(word.text)?.role];
  if (UNIT.test(word.text) && !(other && /^[^([]+[([]/.test(word.text))) return true;
  if (one === 'id' && other === 'id') return true;
  if (one === 'latitude' || one === 'longitude')
    return /^(norte|oeste)$/i.test(word.text) || (hasWideGaps && !other);
  const qualifies = (qualifier: Word, role?: string): boolean =>
    QUALIFIER.test(qualifier.text) &&
    !qualifier.text.includes(' ') &&
    (/^[ck]/i.test(qualifier.text) ? role !== undefined && role !== 'id' : role === 'height');
  if (qualifies(before, other) || (/^(el|ort)/i.test(word.text) && qualifies(word, one))) return true;
  return hasWideGaps && (one === undefined || other === undefined);
}

/** A header's titles, of which one may be several words: `Point ID`, `N (m)`, `Altura elipsoidal`. */
export function titlesIn(line: string): Word[] {
  const words = wordsIn(line.replace(/^\s*(#|\/\/|[;!%])/, (mark) => ' '.repeat(mark.length)));
  const hasWideGaps = words.some(({ isSetOff }) => isSetOff);
  for (let index = 1; index < words.length;) {
    if (belongTogether(words[index - 1], words[index], hasWideGaps)) join(words, index - 1, 2);
    else index++;
  }
  return words;
}
