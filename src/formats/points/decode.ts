import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { unicodeEncodingOf } from '../text/unicode';
import { createDecoder } from '../text/decoder';
import type { ReadOptions } from './format';

const DECLARATION_BYTES = 4096;
const LINE_BEYOND_ASCII = /^.*?[\x80-\xff].*/gm;

type CodePageFinder = (head: string) => string | undefined;

/** A declared code page counts only for what is not Unicode: editors save a file anew and leave its declaration. */
function encodingOf(bytes: Uint8Array, findCodePage?: CodePageFinder): string | undefined {
  if (unicodeEncodingOf(bytes) !== 'utf-8') return undefined;
  if (isUtf8(bytes)) return 'utf-8';
  const declared = findCodePage?.(Buffer.from(bytes.subarray(0, DECLARATION_BYTES)).toString('latin1')) ?? '';
  // Western text is judged line by line, as Windows-1252 or UTF-8: GDAL writes a DXF's layers in one and its texts in the other.
  return iconv.encodingExists(declared) && !/^utf|ascii|8859-1$|1252$/i.test(declared) ? declared : undefined;
}

/** A whole file as one text, with its own line ends. */
export function decodeFile(
  bytes: Uint8Array,
  { name, encoding }: ReadOptions,
  findCodePage?: CodePageFinder,
): string {
  const chosen = encoding ?? encodingOf(bytes, findCodePage);
  const decoder = createDecoder(bytes, name, chosen);
  const raw = decoder.write(bytes) + decoder.end();
  const text = (chosen ? raw : raw.replace(LINE_BEYOND_ASCII, (line) => decoder.finishLine(line))).trim();
  // DOS editors end a file with Ctrl-Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}
