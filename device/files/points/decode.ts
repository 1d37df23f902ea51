import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { unicodeEncodingOf } from '../small-file';
import { createDecoder } from '../text';
import type { ReadOptions } from './format';

const DECLARATION_BYTES = 4096;

type CodePageFinder = (head: string) => string | undefined;

/** A declared code page counts only for what is not Unicode: editors save a file anew and leave its declaration. */
function encodingOf(bytes: Uint8Array, findCodePage?: CodePageFinder): string | undefined {
  if (unicodeEncodingOf(bytes) !== 'utf-8') return undefined;
  if (isUtf8(bytes)) return 'utf-8';
  const declared = findCodePage?.(Buffer.from(bytes.subarray(0, DECLARATION_BYTES)).toString('latin1')) ?? '';
  // Files that say ISO-8859-1 are written in its superset.
  return iconv.encodingExists(declared) && !/^utf|ascii|8859-1$/i.test(declared) ? declared : 'windows-1252';
}

/** A whole file as one text, with its own line ends. */
export function decodeFile(
  bytes: Uint8Array,
  { name, encoding }: ReadOptions,
  findCodePage?: CodePageFinder,
): string {
  const decoder = createDecoder(bytes, name, encoding ?? encodingOf(bytes, findCodePage));
  // DOS editors end a file with Ctrl-Z.
  const text = (decoder.write(bytes) + decoder.end()).trim();
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}
