import { expect, test } from 'vitest';
import { drawing, expectPoints, groups, idsOf, point, read, writePoints } from './support';

const [E, N] = [385_000, 6_672_000];
const at = (east, north, z = 5) => [10, E + east, 20, N + north, 30, z];
const mark = (east, north, z = 5, layer = '0') => groups(0, 'POINT', 8, layer, ...at(east, north, z));
const text = (string, east, north, layer = 'T') =>
  groups(0, 'TEXT', 8, layer, ...at(east, north), 40, 0.5, 1, string);
const attribute = (tag, value) => groups(0, 'ATTRIB', 8, '0', ...at(9, 9), 40, 1, 1, value, 2, tag, 70, 0);
const block = (place, ...attributes) =>
  groups(0, 'INSERT', 8, 'SURVEY', 66, 1, 2, 'SYMBOL', ...place) + attributes.join('') + groups(0, 'SEQEND');
const namesIn = async (...entities) => idsOf(await read(drawing(entities)));

test('Z 0 is no height, the layer is the code, and half a line and paper space are passed over', async () => {
  const line = groups(0, 'POLYLINE', 66, 1, 0, 'VERTEX', ...at(0, 0), 0, 'SEQEND');
  const { points, warnings } = await read(
    groups(999, 'made up') +
      drawing([mark(1, 2, 0, 'WELL'), line, mark(3, 4, 7.5, 'WELL'), mark(5, 5) + groups(67, 1)]),
  );
  expect(points).toEqual([point('1', E + 1, N + 2, null, 'WELL'), point('2', E + 3, N + 4, 7.5, 'WELL')]);
  expect(warnings.join('\n')).toMatch(/1 point at Z 0[^]*2 points without a name[^]*no part can be followed/);
});

test('a layer names its point where each has one to itself', async () => {
  expect(await namesIn(mark(0, 0, 5, 'A'), mark(1, 0, 5, 'B'))).toEqual(['A', 'B']);
});

test("a block's attributes give the name, code and height, in R12 and later", async () => {
  const later = groups(
    0,
    'ATTRIB',
    100,
    'AcDbEntity',
    100,
    'AcDbText',
    ...at(9, 9),
    1,
    'B',
    100,
    'AcDbAttribute',
    2,
    'PUNTO',
    101,
    'Embedded Object',
    1,
    'x',
  );
  const { points } = await read(
    drawing([
      block(at(1, 2, 0), attribute('ELEV', '12.5'), attribute('POINT', 'A'), attribute('DESC', 'well')),
      mark(3, 4),
      block(at(3, 4), later),
      block([10, -(E + 5), 20, N + 6, 30, -7, 210, 0, 220, 0, 230, -1], attribute('NRO', 'mirrored')),
    ]),
  );
  expect(points).toEqual([
    point('A', E + 1, N + 2, 12.5, 'well'),
    point('B', E + 3, N + 4, 5, 'SURVEY'),
    point('mirrored', E + 5, N + 6, 7, 'SURVEY'),
  ]);
});

test('nameless blocks are points only where there is nothing better', async () => {
  expect(await namesIn(block(at(0, 0)), block(at(1, 1)), block([10, 0, 20, 0]))).toEqual(['1', '2']);
  const { points, warnings } = await read(drawing([mark(0, 0), block(at(0, 0)), block(at(50, 50))]));
  expect(points).toHaveLength(1);
  expect(warnings[0]).toMatch(/1 block skipped/);
});

test('texts at one offset name their points, though each is nearer to the next point', async () => {
  const places = Array.from({ length: 600 }, (_, n) => [n % 300, Math.floor(n / 300)]);
  const entities = places.flatMap(([east, north], n) => [
    mark(east, north),
    text(`P${n}`, east + 0.8, north + 0.1),
  ]);
  expect(await namesIn(...entities)).toEqual(places.map((_, n) => `P${n}`));
});

test.for([
  ['layers of their own', ['A', 'B', 'C']],
  ['one layer', ['T', 'T', 'T']],
])('names are told from heights and codes on %s', async ([, layers]) => {
  const entities = [0, 1, 2, 3].flatMap((n) => [
    mark(10 * n, 0, 5.123 + n),
    text((5.123 + n).toFixed(2), 10 * n + 0.2, 0, layers[0]),
    text('well', 10 * n + 0.2, -0.7, layers[1]),
    text(`10${n}`, 10 * n + 0.2, 0.7, layers[2]),
  ]);
  expect(await namesIn(...entities)).toEqual(['100', '101', '102', '103']);
});

test("texts on the points' own layers name them, however many layers there are", async () => {
  const numbers = [...Array(20).keys()];
  const entities = numbers.flatMap((n) => [
    mark(10 * n, 0, 5, `L${n}`),
    text(`P${n}`, 10 * n + 0.3, 0.3, `L${n}`),
  ]);
  expect(await namesIn(...entities)).toEqual(numbers.map((n) => `P${n}`));
});

test('a text placed by hand names a point only if it is near and clearly its own', async () => {
  const result = await read(
    drawing([
      ...[mark(0, 0), text('near', 0.4, 0.3)],
      ...[mark(20, 0), text('far', 20, 9)],
      ...[mark(40, 0), mark(42, 0), text('between', 40.9, 0.2)],
    ]),
  );
  expect(idsOf(result)).toEqual(['near', 'unnamed-2', 'unnamed-3', 'unnamed-4']);
  expect(result.warnings[0]).toMatch(/1 name taken from the texts beside the points on layer "T"/);
});

test('escapes, MTEXT formatting and code pages are undone', async () => {
  const mtext = groups(0, 'MTEXT', 8, 'T', ...at(1, 0), 40, 1, 1, '{\\fArial|b0;\\C1;B\\~2}');
  expect(await namesIn(mark(0, 0), text('\\U+00C4 45%%d', 0, 0), mark(1, 0), mtext)).toEqual([
    'Ä 45°',
    'B 2',
  ]);
  const inPage = (page, name) =>
    Buffer.from(drawing([mark(0, 0), text(name, 0, 0)], groups(9, '$DWGCODEPAGE', 3, page)), 'latin1');
  expect(idsOf(await read(inPage('DOS850', '\x84\xa4')))).toEqual(['äñ']);
  expect(idsOf(await read(inPage('ANSI_1251', '\xc6')))).toEqual(['Ж']);
  expect(idsOf(await read(inPage('ANSI_1252', '\xc3\xa4')))).toEqual(['ä']);
});

test.for([
  { code: 4, metres: 0.001, said: /millimetres were converted/ },
  { code: 0, metres: 0.001, said: /millimetres were converted/ },
  { code: 2, metres: 0.3048, said: /feet were converted/ },
  { code: 4, metres: 1, said: /^points: 1 point without a name/ },
])('unit code $code with units of $metres m', async ({ code, metres, said }) => {
  const entity = groups(0, 'POINT', 10, E / metres, 20, N / metres, 30, 5 / metres);
  const { points, warnings } = await read(drawing([entity], groups(9, '$INSUNITS', 70, code)));
  expectPoints(points, [point('1', E, N, 5)]);
  expect(warnings[0]).toMatch(said);
});

// The metres are from `echo 1263000 21890000 1000 | cct -d 6 -t 0 +proj=unitconvert +xy_in=us-ft +xy_out=m +z_in=us-ft +z_out=m`.
// The international foot would put the point 13 m further south.
test('US survey feet are not international feet', async () => {
  const entity = groups(0, 'POINT', 10, 1_263_000, 20, 21_890_000, 30, 1000);
  const { points, warnings } = await read(drawing([entity], groups(9, '$INSUNITS', 70, 21)));
  expectPoints(points, [point('1', 384963.169926, 6672085.344171, 304.80061)]);
  expect(warnings[0]).toMatch(/US survey feet were converted/);
});

test('a torn file, a decimal comma and a drawing without points are refused', async () => {
  const whole = drawing([mark(0.5, 0), mark(1, 1)]);
  await expect(read(whole.slice(0, -40))).rejects.toThrow(/cut short/);
  await expect(read(whole.replace('.5', ',5'))).rejects.toThrow(/line 16: "385000,5" is not a number/);
  await expect(read(drawing([text('A', 0, 0)]))).rejects.toThrow(/no POINT, block, line/);
});

test('the writer says what DXF cannot hold', async () => {
  const { warnings } = await writePoints([point('A', E, N, 0, 'a/b c'), point('B', E, N)], 'dxf', {
    crs: 'tm35fin',
  });
  expect(warnings).toEqual([
    expect.stringMatching(/"a\/b c" is "a_b_c"$/),
    expect.stringMatching(/without a height at Z 0: "B"$/),
    expect.stringMatching(/read back as unknown: "A"$/),
  ]);
});
