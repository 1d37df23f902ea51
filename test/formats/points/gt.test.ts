import { expect, test } from 'vitest';
import { idsOf, point, read, writePoints } from './support';

const LINE = '       9       0     120    1001   6672000.123    385000.456        12.345';
const POINT = point('1001', 385_000.456, 6_672_000.123, 12.345, '120');

test('it is read by column: fields may be blank or touch, and ! starts a comment', async () => {
  const lines = [
    '! made up',
    LINE,
    '       1        PYLVÄS12ABCDEFGH   6672001.000    385001.000',
    '1234567812345678   a b c       76672002.000000385002.0000000        -0.500  more',
    '\x1a',
  ];
  expect(await read(Buffer.from(lines.join('\r\n'), 'latin1'))).toEqual({
    points: [
      POINT,
      point('ABCDEFGH', 385_001, 6_672_001, null, 'PYLVÄS12'),
      point('7', 385_002, 6_672_002, -0.5, 'a b c'),
    ],
    warnings: [],
  });
});

test('a line that has slipped loses no digit: it is read by its words, or left out', async () => {
  const slipped = [
    LINE.trim(),
    ` ${LINE}`,
    LINE.slice(1),
    LINE.trim().replace(/ +/g, '\t'),
    LINE.replace(' 12.', ' '.repeat(15) + '12.'),
  ];
  for (const line of slipped) expect((await read(line, { name: 'a.GT' })).points).toEqual([POINT]);
  const result = await read(`${LINE}\n  120 1002 6672000.123 385000.456 12.345\n`, { name: 'a.gt' });
  expect(idsOf(result)).toEqual(['1001']);
  expect(result.warnings[0]).toMatch(/line 2: it is not in GT's columns/);
});

test('a table is a table, whatever it is called', async () => {
  expect(
    (await read('id,E,N,H,code\n1001,385000.456,6672000.123,12.345,120', { name: 'a.gt' })).points,
  ).toEqual([POINT]);
});

test('it is written in its columns, and nothing is cut in silence', async () => {
  const design = [
    POINT,
    point('Foundation-1', 385_001, 6_672_001, null, 'manhole cover'),
    point('1', 385_002, 6_672_002, 0),
  ];
  const { bytes, warnings } = await writePoints(design, 'gt', { crs: 'tm35fin' });
  expect(String(bytes).split('\r\n')).toEqual([
    '       0       0     120    1001   6672000.123    385000.456        12.345',
    '! 2 is "Foundation-1", code "manhole cover"',
    '       0       0manhole        2   6672001.000    385001.000              ',
    '       0       0               1   6672002.000    385002.000         0.000',
    '',
  ]);
  expect(warnings).toEqual([
    expect.stringMatching(/"Foundation-1" is 2$/),
    expect.stringMatching(/"manhole cover" is/),
  ]);
  expect((await read(bytes)).points).toEqual(design);
});
