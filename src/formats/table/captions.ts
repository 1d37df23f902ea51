// The lines of free text in a table, which may name its grid or its height system.

import type { Axes } from './axes';
import { namedPairs } from './header';
import type { Line } from './lines';
import { COMMENT } from './rows';
import type { Structure } from './structure';

/** A line with a coordinate in it. */
const ROW = /\d{6}|\d[.,]\d{3}|\d{3}[ .]\d{3}/;
/** Among the rows, a line with a word in it. One that starts with N60 is a point of that name. */
const NOTE = /^(?!\W*\p{L}?\d).*\p{L}{4}/u;
const MAX_CAPTIONS = 50;

/** The lines before the first row, comments, and notes among or under the rows. */
export function captionsOf(axes: Axes, lines: Line[], { header, separator }: Structure): string[] {
  const first =
    lines.find(({ line, text }) => line > (header?.line ?? 0) && ROW.test(text))?.line ?? Infinity;
  // A row of titles over single columns speaks only for those.
  const titleLines = header ? [header.line, header.line - Math.sign(header.above?.length ?? 0)] : [];
  // A later header speaks only for the rows under it.
  const isHeader = (text: string): boolean =>
    text === header?.text ||
    (/^[^ ]$/.test(separator) && namedPairs(axes, text.split(separator, 50)).length > 0);
  const isNote = (text: string): boolean => !ROW.test(text) && NOTE.test(text) && !isHeader(text);
  return lines
    .filter(
      ({ line, text }) =>
        text !== '' && !titleLines.includes(line) && (line < first || COMMENT.test(text) || isNote(text)),
    )
    .slice(0, MAX_CAPTIONS)
    .map(({ text }) => text);
}
