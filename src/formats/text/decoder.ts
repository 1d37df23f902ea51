import { NoticeError } from '../../notice';
import { fileNotice } from '../file-notices';
import { fromLatin1, toHex, toLatin1 } from './bytes';
import { type CodePages, commonCodePages, fromCodePage, type TextStream } from './code-pages';
import { unicodeEncodingOf, utf8Of } from './unicode';

export interface TextOptions {
  /** The file's, for messages and as a hint of its format. */
  name: string;
  /** Overrides what would be detected. */
  encoding?: string;
  /** For encodings beyond Unicode, those of the web, cp437 and cp850. */
  codePages?: CodePages;
}

/** How much of a file's start tells its encoding. */
export const HEAD_BYTES = 64;
export const LINE_END = /\r\n?|\n/;
const NOT_ASCII = /[\x80-\xff]/;

const SIGNATURES = [
  [/^504b0304|^d0cf11e0/, 'file-is-archive'],
  [/^1f8b/, 'file-is-compressed'],
  [/^255044462d/, 'file-is-pdf'],
  [/^41433130....00|^4175746f4341442042696e617279/, 'file-is-dwg'],
] as const;

/** Decodes in two steps, so that each line of a file without a declared encoding is judged by itself. */
export interface Decoder extends TextStream {
  /** What `write` gives is fit only to be cut into lines, and each line goes through this. */
  finishLine(line: string): string;
  /** For a message: the encoding taken so far. */
  readonly name: string;
}

export const openCodePage = (encoding: string, { codePages }: TextOptions): TextStream | undefined =>
  (codePages ?? commonCodePages)(encoding);

function declaredDecoder(encoding: string, options: TextOptions): Decoder {
  const stream = openCodePage(encoding, options);
  if (!stream) throw new NoticeError('invalid-option', fileNotice('encoding-unknown', { encoding }));
  return { ...stream, finishLine: (line) => line, name: encoding.toUpperCase() };
}

/** UTF-8 where a line is valid as that, which legacy text almost never is, and else Windows-1252. */
function eightBitDecoder(): Decoder {
  const decoder = {
    name: 'UTF-8',
    write(bytes: Uint8Array) {
      // ASCII is the rule, and the engine's decoder is several times quicker.
      const text = utf8Of(bytes);
      return text?.length === bytes.length ? text : fromLatin1(bytes);
    },
    end: () => '',
    finishLine(line: string) {
      if (!NOT_ASCII.test(line)) return line;
      const text = utf8Of(toLatin1(line));
      if (text !== undefined) return text;
      decoder.name = 'Windows-1252';
      // A line may have been edited in both. Ã or Â before a sign is UTF-8, never Spanish or Finnish.
      const mended = line.replace(/[\xc2\xc3][\xa0-\xbf]|\xc3[\x80-\x9f]/g, (pair) =>
        utf8Of(toLatin1(pair))!,
      );
      return fromCodePage(mended, '1252');
    },
  };
  return decoder;
}

/** The decoder for a file that starts with `head`. What is not text is refused. */
export function createDecoder(head: Uint8Array, options: TextOptions): Decoder {
  const { name, encoding } = options;
  const start = head.subarray(0, HEAD_BYTES);
  const hex = toHex(start);
  const unicode = /^fffe0000|^0000feff/.test(hex) ? 'utf-32' : unicodeEncodingOf(start);
  const isBinary = unicode === 'utf-8' ? start.includes(0) : unicode !== 'utf-32' && /^(.{4})*0000/.test(hex);
  const kind = SIGNATURES.find(([signature]) => signature.test(hex))?.[1] ?? (isBinary && 'file-is-binary');
  if (kind) throw new NoticeError('unreadable-file', fileNotice(kind, { name }));
  if (encoding === undefined && unicode === 'utf-8') return eightBitDecoder();
  return declaredDecoder(encoding ?? unicode, options);
}

/** A whole file's lines, without their ends or a byte-order mark. */
export function decodeLines(bytes: Uint8Array, options: TextOptions): string[] {
  const decoder = createDecoder(bytes, options);
  const lines = (decoder.write(bytes) + decoder.end())
    .split(LINE_END)
    .map((line) => decoder.finishLine(line));
  lines[0] = lines[0].replace(/^\ufeff+/, '');
  return lines;
}
