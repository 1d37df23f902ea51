// The notices that wrap others, and those of any file's text. They are few, because every command loads them.

import { type Notice, NoticeError, noticesOf, type Word } from '../notice';
import { counted, listed, quote, type Some } from './wording';

type Wrapping<Values> = Values & { inner: Notice };

export const PHRASES = {
  'in-file': ({ name, inner }: Wrapping<{ name: string }>, word: Word) => `${name}: ${word(inner)}`,
  'in-file-line': ({ name, line, inner }: Wrapping<{ name: string; line: number }>, word: Word) =>
    `${name}, line ${line}: ${word(inner)}`,
  'at-line': ({ line, inner }: Wrapping<{ line: number }>, word: Word) => `line ${line}: ${word(inner)}`,
  /** The titles and first rows let a host ask which column is which. */
  'table-unclear': (
    { name, inner }: Wrapping<{ name: string; titles: string[]; rows: string[][] }>,
    word: Word,
  ) => `${name}: ${word(inner)}`,
  'columns-invalid': ({ inner }: Wrapping<object>, word: Word) => `the columns: ${word(inner)}`,
  'points-none': ({ causes }: { causes: Some<Notice> }, word: Word) =>
    `it has no points${causes.count > 0 ? `; ${listed(causes, word, '; ')}` : ''}`,
  'points-left-out': ({ causes, total }: { causes: Some<Notice>; total: number }, word: Word) =>
    `${causes.count} of ${total} points left out: ${listed(causes, word, '; ')}`,
  'points-slipped': ({ ids, inner }: Wrapping<{ ids: Some<string> }>, word: Word) =>
    `${counted(ids.count, 'point')} outside the grid's area (${listed(ids, quote)}): ${word(inner)}`,
  'wgs84-taken': ({ frame, grid, shift }: { frame: string; grid: string; shift: Notice }, word: Word) =>
    `longitude and latitude were taken to be in ${frame}, and converted to ${grid} ${word(shift)}; ` +
    'true WGS 84 can be 1 m from that, so for centimetres use grid coordinates',
  'wgs84-written': ({ frame, shift }: { frame: string; shift: Notice }, word: Word) =>
    `longitude and latitude are in ${frame}, ${word(shift)}`,

  'encoding-unknown': ({ encoding }: { encoding: string }) =>
    `unknown encoding "${encoding}"; use a name such as utf-8, windows-1252, cp850 or macintosh`,
  'file-is-archive': ({ name }: { name: string }) =>
    `${name} is a workbook or an archive, not text; save its points as CSV`,
  'file-is-compressed': ({ name }: { name: string }) => `${name} is compressed; unpack it first`,
  'file-is-pdf': ({ name }: { name: string }) => `${name} is a PDF; copy its table into a text file`,
  'file-is-dwg': ({ name }: { name: string }) => `${name} is a DWG or a binary DXF; save it as an ASCII DXF`,
  'file-is-binary': ({ name }: { name: string }) => `${name} is not text; save it as CSV`,
};

export const fileNotice = noticesOf(PHRASES);

export const atLine = (line: number, inner: Notice): Notice => fileNotice('at-line', { line, inner });

export const inFile = (name: string, inner: Notice): Notice => fileNotice('in-file', { name, inner });

export function refuseFile(name: string, problem: Notice): never {
  throw new NoticeError('invalid-points', inFile(name, problem));
}
