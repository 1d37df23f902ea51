import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { GridfixError } from '../../errors';
import { unicodeEncodingOf } from './unicode';

/** How much of a file's start tells its encoding. */
export const HEAD_BYTES = 64;
export const LINE_END = /\r\n?|\n/;
const NOT_ASCII = /[\x80-\xff]/;

const SIGNATURES: [RegExp, string][] = [
  [/^504b0304|^d0cf11e0/, 'a workbook or an archive; save the sheet as CSV'],
  [/^1f8b/, 'compressed; unpack it first'],
  [/^255044462d/, 'a PDF; copy its table into a text file'],
  [/^41433130....00|^4175746f4341442042696e617279/, 'a DWG or a binary DXF; save it as an ASCII DXF'],
];

/** Decodes in two steps, so that each line of a file without a declared encoding is judged by itself. */
export interface Decoder {
  /** Text that is fit only to be cut into lines. */
  write(bytes: Uint8Array): string;
  end(): string;
  finishLine(line: string): string;
  /** For a message: the encoding taken so far. */
  readonly name: string;
}

const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

function declaredDecoder(encoding: string): Decoder {
  if (!iconv.encodingExists(encoding)) {
    throw new GridfixError(
      'invalid-option',
      `unknown encoding "${String(encoding)}"; use a name such as utf-8, windows-1252, cp850 or macintosh`,
    );
  }
  const decoder = iconv.getDecoder(encoding);
  return {
    write: (bytes) => decoder.write(bufferOf(bytes)),
    end: () => decoder.end() ?? '',
    finishLine: (line) => line,
    name: encoding.toUpperCase(),
  };
}

/** UTF-8 where a line is valid as that, which legacy text almost never is, and else Windows-1252. */
function eightBitDecoder(): Decoder {
  const decoder = {
    name: 'UTF-8',
    write: (bytes: Uint8Array) => bufferOf(bytes).toString('latin1'),
    end: () => '',
    finishLine(line: string) {
      if (!NOT_ASCII.test(line)) return line;
      const bytes = Buffer.from(line, 'latin1');
      if (isUtf8(bytes)) return bytes.toString();
      decoder.name = 'Windows-1252';
      // A line may have been edited in both. Ã or Â before a sign is UTF-8, never Spanish or Finnish.
      const mended = line.replace(/[\xc2\xc3][\xa0-\xbf]|\xc3[\x80-\x9f]/g, (pair) =>
        Buffer.from(pair, 'latin1').toString(),
      );
      return iconv.decode(Buffer.from(mended, 'latin1'), 'windows-1252');
    },
  };
  return decoder;
}

/** The decoder for a file that starts with `head`. What is not text is refused. */
export function createDecoder(head: Uint8Array, name: string, encoding?: string): Decoder {
  const start = bufferOf(head).subarray(0, HEAD_BYTES);
  const hex = start.toString('hex');
  const unicode = /^fffe0000|^0000feff/.test(hex) ? 'utf-32' : unicodeEncodingOf(start);
  const isBinary = unicode === 'utf-8' ? start.includes(0) : unicode !== 'utf-32' && /^(.{4})*0000/.test(hex);
  const kind =
    SIGNATURES.find(([signature]) => signature.test(hex))?.[1] ??
    (isBinary ? 'not text; save it as CSV' : undefined);
  if (kind) throw new GridfixError('unreadable-file', `${name} is ${kind}`);
  if (encoding === undefined && unicode === 'utf-8') return eightBitDecoder();
  return declaredDecoder(encoding ?? unicode);
}

/** A whole file's lines, without their ends or a byte-order mark, and the encoding taken. */
export function decodeLines(
  bytes: Uint8Array,
  name: string,
  encoding?: string,
): { lines: string[]; encoding: string } {
  const decoder = createDecoder(bytes, name, encoding);
  const lines = (decoder.write(bytes) + decoder.end())
    .split(LINE_END)
    .map((line) => decoder.finishLine(line));
  lines[0] = lines[0].replace(/^\ufeff+/, '');
  return { lines, encoding: decoder.name };
}
