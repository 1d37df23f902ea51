import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { splitQuoted } from '../../src/formats/table/quoted';
import { commonCodePages } from '../../src/formats/text/code-pages';
import { utf8Of } from '../../src/formats/text/unicode';

const decode = (bytes, encoding) => {
  const stream = commonCodePages(encoding);
  return [...bytes].map((byte) => stream.write(Uint8Array.of(byte))).join('') + stream.end();
};

test.for(['windows-1252', 'cp437', 'cp850'])(
  'every byte of %s is what iconv-lite makes of it',
  (encoding) => {
    const bytes = Buffer.from([...Array(256).keys()]);
    expect(decode(bytes, encoding)).toBe(iconv.decode(bytes, encoding));
  },
);

test.for([
  ['utf-32', 'utf-32le'],
  ['utf-32', 'utf-32be'],
  ['utf-32be', 'utf-32be'],
  ['utf-16le', 'utf-16le'],
])('%s reads %s a byte at a time', ([given, written]) => {
  expect(decode(iconv.encode('Mäki 𝄞', written, { addBOM: true }), given)).toBe('Mäki 𝄞');
});

test('bytes count as UTF-8 just where a strict decoder takes them', () => {
  const piece = fc.constantFrom(
    [65],
    [0xef],
    [0xbf],
    [0xbd],
    [0xef, 0xbf, 0xbd],
    [0xc3, 0xa4],
    [0xe4],
    [0xf0],
  );
  const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 5 }), (pieces) => {
      const bytes = Uint8Array.from(pieces.flat());
      if (utf8Of(bytes) === undefined) expect(() => strict.decode(bytes)).toThrow();
      else expect(utf8Of(bytes)).toBe(strict.decode(bytes));
    }),
    { numRuns: 1000, seed: 1 },
  );
});

test('quoted rows are cut as csv-parse cuts them', () => {
  const cells = ['a', '', ' b ', '"c"', ' "d,e" ', '"f""g"', '""', '""""', `10'5"N`, '"j\nk"', '" l "'];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...cells), { minLength: 2 }), (row) => {
      const [expected] = parse(row.join(), { trim: true, relax_quotes: true });
      const trimmed = (found) => found.map((cell) => cell.trim());
      expect(trimmed(splitQuoted(row.join(), ','))).toEqual(trimmed(expected));
    }),
    { numRuns: 500, seed: 1 },
  );
  expect(splitQuoted('"Big" rock,"a,b"', ',')).toEqual(['"Big" rock', 'a,b']);
  expect(splitQuoted('a,"b,c', ',')).toBeUndefined();
});
