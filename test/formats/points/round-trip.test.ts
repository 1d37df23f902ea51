import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectPoints, idsOf, point, read, readPointsFile, writePoints } from './support';

const FORMATS = ['csv', 'geojson', 'landxml', 'dxf', 'gt'];
const PLACES = {
  tm35fin: [385_000, 6_672_000],
  gk25: [25_496_000, 6_673_000],
  ykj: [3_385_000, 6_675_000],
  crtm05: [489_000, 1_094_000],
  crtm98: [489_000, 1_094_000],
  'lambert-norte': [525_000, 209_000],
  'lambert-sur': [550_000, 300_000],
  utm35n: [385_000, 6_672_000],
  '+proj=tmerc +lon_0=25 +x_0=500000 +ellps=intl +towgs84=-96,-82,-121': [500_000, 6_672_000],
};
const AWKWARD = [
  ...[
    '007',
    '1e5',
    '=SUM(A1)',
    '-1',
    '+A',
    '@x',
    "'",
    "'quoted",
    'a,b',
    'a;=b',
    'say "so"',
    '# 7',
    '//7',
    '!7',
  ],
  ...[
    '</CgPoint>',
    '&amp;',
    ']]>',
    'a\n0\nEOF',
    'a\tb',
    '%%d',
    '\\U+0041',
    '\\P{x}',
    'a^',
    '^J',
    'Ÿ€',
    'Ñandú',
    '点😀',
  ],
  ...['null', 'total', 'easting', '__proto__', 'EOF', 'x'.repeat(255)],
];

const viaFile = async (points, format, crs = 'tm35fin') =>
  read((await writePoints(points, format, { crs })).bytes, { crs });

test.for(FORMATS.flatMap((format) => Object.keys(PLACES).map((crs) => [format, crs])))(
  '%s in %s comes back the same, told by its content alone',
  async ([format, crs]) => {
    const [east, north] = PLACES[crs];
    const design = [
      point('A', east + 0.123, north + 0.456, 12.345, 'pylväs'),
      point('B', east + 5, north - 7.5),
    ];
    expectPoints((await viaFile(design, format, crs)).points, design);
  },
);

test('utm without a zone takes grid coordinates, but none that need the zone', async () => {
  const design = [point('A', 385_000, 6_672_000, 12)];
  const readAsUtm = async (format) =>
    read((await writePoints(design, format, { crs: 'utm35n' })).bytes, { crs: 'utm' });
  for (const format of ['csv', 'dxf', 'gt']) expectPoints((await readAsUtm(format)).points, design);
  await expect(readAsUtm('geojson')).rejects.toThrow(/needs a zone/);
});

test.for(FORMATS)('awkward names stay text in %s', async (format) => {
  const design = AWKWARD.map((id, index) => point(id, 385_000.5 + index, 6_672_000.5, 10.5));
  expectPoints((await viaFile(design, format)).points, design);
});

test.for(FORMATS)('any printable names and any millimetres survive %s', async (format) => {
  const name = fc
    .string({ unit: 'grapheme', minLength: 1, maxLength: 12 })
    .map((text) => text.replace(/\s/g, '_').normalize('NFC'));
  const metres = (least, most) =>
    fc.integer({ min: 0, max: 1000 * (most - least) }).map((mm) => least + mm / 1000);
  const points = fc.uniqueArray(
    fc.tuple(name, metres(100_000, 700_000), metres(6_600_000, 7_700_000), fc.option(metres(1, 3000))),
    { minLength: 1, selector: ([id]) => id },
  );
  await fc.assert(
    fc.asyncProperty(points, async (rows) => {
      const design = rows.map((row) => point(...row));
      expectPoints((await viaFile(design, format)).points, design);
    }),
    { numRuns: 50 },
  );
});

test('a spreadsheet runs no name or code of a CSV', async () => {
  const { bytes } = await writePoints([point('=1+1', 385_000, 6_672_000, null, 'a;@b')], 'csv', {
    crs: 'epsg:3067',
    decimals: 2,
  });
  expect(String(bytes)).toBe(
    `id,easting,northing,height,code,crs\n'=1+1,385000.00,6672000.00,,"a;@b",tm35fin\n`,
  );
});

test.for(FORMATS)(
  '%s saved again with a mark, in UTF-16 or with other line ends reads the same',
  async (format) => {
    const design = [
      point('Pää', 385_000.123, 6_672_000.5, 1.25, 'mojón'),
      point('B', 385_001.5, 6_672_002.5),
    ];
    const { bytes } = await writePoints(design, format, { crs: 'tm35fin' });
    const text = bytes.toString(format === 'dxf' || format === 'gt' ? 'latin1' : 'utf8');
    const variants = [
      `\ufeff${text}`,
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      Buffer.from(text, 'latin1'),
      `\n\n${text.replace(/\r?\n/g, '\r')}\n\n`,
      text.replace(/\r?\n/g, '  \r\n').trimEnd(),
    ];
    for (const variant of variants) expectPoints((await read(variant)).points, design);
  },
);

test.for(FORMATS)('%s with its axes swapped is loaded as it is, with a warning', async (format) => {
  const design = [point('A', 6_672_000.5, 385_000.5, 1), point('B', 6_672_010.5, 385_010.5, 1)];
  const { points, warnings } = await viaFile(design, format);
  expectPoints(points, design);
  expect(warnings[0]).toMatch(
    /2 points outside the grid's area \("A", "B"\): easting and northing look swapped/,
  );
});

test.for(FORMATS)('%s in the small numbers of a site grid is loaded, with a warning', async (format) => {
  const design = [point('A', 100.5, 2000.25, 1.5), point('B', 1100.5, 200.25, 1.5)];
  const { points, warnings } = await viaFile(design, format);
  expectPoints(points, design);
  expect(warnings[0]).toMatch(/swapped axes or another grid/);
});

test.for(FORMATS)('%s holds 20,000 points', async (format) => {
  const design = Array.from({ length: 20_000 }, (_, n) =>
    point(`P${n}`, 385_000 + (n % 200), 6_672_000 + (n >> 3) / 4, 5),
  );
  expect(await viaFile(design, format)).toEqual({ points: design, warnings: [] });
});

test.for(FORMATS)('%s without points is written, and refused when read', async (format) => {
  await expect(viaFile([], format)).rejects.toThrow(/no points|is empty/);
});

test('points of another grid are warned of, with the grids that they fit', async () => {
  const { warnings } = await read('id,easting,northing\nA,25496000.1,6673000.2\n');
  expect(warnings).toEqual([expect.stringMatching(/"A".*swapped axes or another grid, such as gk25/)]);
});

test('a table that names another grid is refused', async () => {
  const { bytes } = await writePoints([point('A', 489_000, 1_094_000)], 'csv', { crs: 'crtm05' });
  await expect(read(bytes, { crs: 'crtm05-sirgas' })).rejects.toThrow(/says crtm05, not crtm05-sirgas/);
});

test('a repeated point is read once, and a repeated name told apart', async () => {
  const rows = [
    'A,385000,6672000',
    'A,385000,6672000',
    'A,385001,6672000',
    'A~2,385002,6672000',
    ',385003,6672000',
  ];
  const result = await read(`id,easting,northing\n${rows.join('\n')}`);
  expect(idsOf(result)).toEqual(['A', 'A~3', 'A~2', 'unnamed-5']);
  expect(result.warnings.join('\n')).toMatch(/1 point without a name[^]*read once: "A"[^]*"A" is also "A~3"/);
});

test('a row that cannot be read is named, and the rest are loaded', async () => {
  const result = await read('id,E,N\nA,385000,6672000\nB,38500x,6672000\nC,6672000,385000\n');
  expect(idsOf(result)).toEqual(['A']);
  expect(result.warnings[0]).toMatch(
    /^points: 2 of 3 points left out: line 3: .*38500x.*; line 4: .*swapped/,
  );
});

test('a height is null where it is missing, ellipsoidal or a placeholder, and 0 only where it says so', async () => {
  const heightsOf = async (title, ...cells) => {
    const { points, warnings } = await read(
      `id,E,N,${title}\n${cells.map((cell, n) => `P${n},385000,6672000,${cell}`).join('\n')}`,
    );
    return [points.map(({ height }) => height), warnings.join()];
  };
  expect(await heightsOf('height', '', 0, 5)).toEqual([[null, 0, 5], '']);
  expect(await heightsOf('height', -999, 5)).toEqual([[null, 5], expect.stringMatching(/"P0" has -999/)]);
  expect(await heightsOf('height', 0, 0)).toEqual([[0, 0], expect.stringMatching(/every height is 0/)]);
  expect(await heightsOf('ellipsoidalHeight', 5)).toEqual([[null], expect.stringMatching(/ellipsoidal/)]);
});

test("a table's options are passed on", async () => {
  const { points } = await read('7;kaivo;6672000,5;385000,25\n', { columns: 'code,point,northing,easting' });
  expect(points).toEqual([point('kaivo', 385_000.25, 6_672_000.5, null, '7')]);
});

test('what is too large, no text or not there is refused in a line', async () => {
  await expect(read(Buffer.alloc(2 ** 26 + 1, 'a'))).rejects.toThrow('points: it is over 64 MiB; split it');
  await expect(read(`id,E,N\n${'x'.repeat(256)},385000,6672000`)).rejects.toThrow(
    /name is over 255 characters/,
  );
  await expect(read('AC1032\0\0\0\0\0')).rejects.toThrow(/save it as an ASCII DXF/);
  await expect(readPointsFile('no-such.csv', { crs: 'tm35fin' })).rejects.toThrow(/no such file/);
  await expect(writePoints([point('A', NaN, 1)], 'gt', { crs: 'tm35fin' })).rejects.toThrow(
    /"A" has no coordinates/,
  );
  await expect(writePoints([], 'shp', { crs: 'tm35fin' })).rejects.toThrow(/unknown format "shp"/);
});

test.for(FORMATS)('damaged %s gives finite points or a GridfixError', async (format) => {
  const design = [point('A', 385_000.123, 6_672_000.5, 1.25, 'x'), point('B', 385_001.5, 6_672_002.5)];
  const { bytes } = await writePoints(design, format, { crs: 'tm35fin' });
  const damage = fc.tuple(
    fc.nat(bytes.length),
    fc.nat(40),
    fc.string({ unit: fc.constantFrom(...'0.,-e \n"<>{}[]&:A') }),
  );
  await fc.assert(
    fc.asyncProperty(damage, async ([at, length, text]) => {
      const outcome = await read(
        Buffer.concat([bytes.subarray(0, at), Buffer.from(text), bytes.subarray(at + length)]),
      ).catch((error) => error);
      if (outcome instanceof Error) expect(outcome.name, outcome.stack).toBe('GridfixError');
      else
        expect(outcome.points.every((p) => p.id && Number.isFinite(p.easting + p.northing + p.height))).toBe(
          true,
        );
    }),
    { numRuns: 300 },
  );
});
