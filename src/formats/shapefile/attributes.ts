// The attributes of a Shapefile: a dBASE table, .dbf.

import { fromLatin1 } from '../text/bytes';
import { fromCodePage } from '../text/code-pages';
import { openCodePage, type TextOptions } from '../text/decoder';
import { utf8Of } from '../text/unicode';

export interface Attributes {
  count: number;
  /** By the fields' names. Undefined for a row that is marked as deleted. */
  row(index: number): Record<string, string | number | null> | undefined;
}

const DESCRIPTOR_BYTES = 32;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;
/** Code pages by the header's language driver, where they are not Western Windows. */
const DRIVERS: Record<number, string> = {
  1: 'cp437',
  2: 'cp850',
  0x0d: 'cp437',
  0x14: 'cp850',
  0xc8: 'cp1250',
  0xc9: 'cp1251',
};

/** A .cpg file has "UTF-8", "1252", "ANSI 1251" or "88591". */
const encodingIn = (cpg: string): string =>
  cpg
    .trim()
    .replace(/^(?:iso\W?)?8859\W?(\d+)$/i, 'iso-8859-$1')
    .replace(/^(?:ansi |oem )?(\d+)$/i, 'cp$1');

/** As in a text file, what is valid UTF-8 is that, whatever is declared. */
function createTextReader(declared: string | undefined, options: TextOptions): (bytes: Uint8Array) => string {
  const { encoding } = options;
  const isOther = declared && !/^utf|65001|8859-1$|1252$/i.test(declared);
  const legacy = encoding ?? (isOther ? declared : undefined);
  const stream = legacy === undefined ? undefined : openCodePage(legacy, options);
  return (bytes) =>
    (encoding === undefined ? utf8Of(bytes) : undefined) ??
    (stream ? stream.write(bytes) : fromCodePage(fromLatin1(bytes), '1252'));
}

/** Damage throws a `RangeError`. */
export function readAttributes(
  dbf: Uint8Array,
  cpg: Uint8Array | undefined,
  options: TextOptions,
): Attributes {
  const view = new DataView(dbf.buffer, dbf.byteOffset, dbf.length);
  const [count, first, rowBytes] = [
    view.getUint32(4, true),
    view.getUint16(8, true),
    view.getUint16(10, true),
  ];
  const decode = createTextReader(
    cpg ? encodingIn(fromLatin1(cpg.subarray(0, 64))) : DRIVERS[dbf[29]],
    options,
  );
  function textAt(start: number, length: number): string {
    const bytes = dbf.subarray(start, start + length);
    const end = bytes.indexOf(0);
    return decode(end < 0 ? bytes : bytes.subarray(0, end)).trim();
  }

  const fields: { name: string; isNumber: boolean; start: number; length: number }[] = [];
  let start = 1;
  for (
    let at = DESCRIPTOR_BYTES;
    at + DESCRIPTOR_BYTES <= first && dbf[at] !== END_OF_FIELDS;
    at += DESCRIPTOR_BYTES
  ) {
    const length = view.getUint8(at + 16);
    if (length === 0) throw new RangeError('a field has no width');
    fields.push({ name: textAt(at, 11), isNumber: /[NF]/.test(textAt(at + 11, 1)), start, length });
    start += length;
  }
  if (start > rowBytes || first + count * rowBytes > dbf.length)
    throw new RangeError('the rows do not fit the file');

  return {
    count,
    row(index) {
      const at = first + index * rowBytes;
      if (dbf[at] === DELETED) return undefined;
      const values = fields.map(({ name, isNumber, start, length }) => {
        const text = textAt(at + start, length);
        if (!isNumber) return [name, text];
        // An empty number is blanks or asterisks. A long whole one is a name, and keeps its digits as text.
        const value = /^\**$/.test(text) ? null : Number(text.replace(',', '.'));
        return [name, Number.isNaN(value) || /^\d{16,}$/.test(text) ? text : value];
      });
      return Object.fromEntries(values) as ReturnType<Attributes['row']>;
    },
  };
}
