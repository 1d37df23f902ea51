import iconv from 'iconv-lite';
import type { CodePages } from '../../../src/formats/text/code-pages';

/** Some hundred encodings, under all their usual names. */
export const allCodePages: CodePages = (encoding) => {
  if (!iconv.encodingExists(encoding)) return undefined;
  const decoder = iconv.getDecoder(encoding);
  return {
    write: (bytes) => decoder.write(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)),
    end: () => decoder.end() ?? '',
  };
};
