import { fromLatin1 } from './bytes';
import { createDecoder, openCodePage, type TextOptions } from './decoder';
import { unicodeEncodingOf, utf8Of } from './unicode';

const DECLARATION_BYTES = 4096;
const LINE_BEYOND_ASCII = /^.*?[\x80-\xff].*/gm;

type CodePageFinder = (head: string) => string | undefined;

/** Undefined for Western text, which is judged line by line: GDAL writes a DXF's layers in Windows-1252 and its texts in UTF-8. */
function declaredCodePage(
  bytes: Uint8Array,
  options: TextOptions,
  find?: CodePageFinder,
): string | undefined {
  const declared = find?.(fromLatin1(bytes.subarray(0, DECLARATION_BYTES)));
  const isOther = declared && !/^utf|ascii|8859-1$|1252$/i.test(declared) && openCodePage(declared, options);
  return isOther ? declared : undefined;
}

function decodeWhole(bytes: Uint8Array, options: TextOptions, findCodePage?: CodePageFinder): string {
  let decoder = createDecoder(bytes, options);
  if (options.encoding !== undefined || unicodeEncodingOf(bytes) !== 'utf-8') {
    return decoder.write(bytes) + decoder.end();
  }
  // A declared code page counts only for what is not Unicode: editors save a file anew and leave its declaration.
  const text = utf8Of(bytes);
  if (text !== undefined) return text;
  const encoding = declaredCodePage(bytes, options, findCodePage);
  if (encoding) decoder = createDecoder(bytes, { ...options, encoding });
  return (decoder.write(bytes) + decoder.end()).replace(LINE_BEYOND_ASCII, (line) =>
    decoder.finishLine(line),
  );
}

/** A whole file as one text, with its own line ends. */
export function decodeFile(bytes: Uint8Array, options: TextOptions, findCodePage?: CodePageFinder): string {
  const text = decodeWhole(bytes, options, findCodePage).trim();
  // DOS editors end a file with Ctrl-Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}
