import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { unicodeEncodingOf } from '../small-file';
import { decodeLines } from '../text';
import type { ReadOptions } from './format';

/**
 * A file's lines. The code page that it declares counts only where it is not Unicode:
 * editors save a file anew and leave its declaration as it was.
 */
export function linesOf(
  bytes: Uint8Array,
  { name, encoding }: ReadOptions,
  findCodePage?: (text: string) => string | undefined,
): string[] {
  const isLegacy = unicodeEncodingOf(bytes) === 'utf-8' && !isUtf8(bytes);
  const declared = isLegacy ? findCodePage?.(Buffer.from(bytes.subarray(0, 4096)).toString('latin1')) : '';
  // Files that say ISO-8859-1 are written in its superset.
  const isUsable = declared && iconv.encodingExists(declared) && !/^utf|ascii|8859-1$/i.test(declared);
  return decodeLines(bytes, name, encoding ?? (isUsable ? declared : undefined)).lines;
}
