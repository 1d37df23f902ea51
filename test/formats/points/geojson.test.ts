import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TEST_DATA, testWith } from '../../support/needs';
import { expectPoints, idsOf, point, read, writePoints } from './support';

// Geta, the check point of JHS 154, by PROJ 9.1.1.
const GETA = [19 + 50 / 60 + 53.29237 / 3600, 60 + 23 / 60 + 6.38474 / 3600];
const GETA_IN_GRID = [106_256.35961, 6_715_706.37707];

const feature = (coordinates, properties = {}, type = 'Point') => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
const collection = (...features) => JSON.stringify({ type: 'FeatureCollection', features });

test('longitude and latitude are projected, and what was assumed is said', async () => {
  const { points, warnings } = await read(collection(feature([...GETA, 98.5], { Nimi: 'Geta', koodi: 110 })));
  expectPoints(points, [point('Geta', ...GETA_IN_GRID, 98.5, '110')], 1e-5);
  expect(warnings).toEqual([
    expect.stringMatching(/taken to be in euref-fin, and converted to tm35fin unshifted.*1 m/),
    expect.stringMatching(/third coordinate was taken as the height above sea level/),
  ]);
});

test('a point that was moved in a GIS is read from its geometry, not from its old properties', async () => {
  const design = [point('A', 106_000, 6_715_000), point('B', 106_010, 6_715_000)];
  const file = JSON.parse((await writePoints(design, 'geojson', { crs: 'tm35fin' })).bytes);
  file.features[1].geometry.coordinates = GETA;
  expectPoints((await read(JSON.stringify(file))).points, [design[0], point('B', ...GETA_IN_GRID)], 1e-5);
});

testWith('GRIDFIX_TEST_DATA')('YKJ goes by the triangulation, and says so where it lacks it', async () => {
  const dataDir = join(TEST_DATA, 'proj-data');
  const { bytes } = await writePoints([point('A', 3_210_000, 6_700_000)], 'geojson', { crs: 'ykj', dataDir });
  // PROJ 9.1.1: +proj=tinshift +file=fi_nls_ykj_etrs35fin.json
  expectPoints((await read(bytes)).points, [point('A', 209_948.3217, 6_697_187.0009)], 0.0001);
  const bare = JSON.stringify(JSON.parse(bytes).features[0].geometry);
  const { points, warnings } = await read(bare, { crs: 'ykj', dataDir });
  expectPoints(points, [point('1', 3_210_000, 6_700_000)], 0.0001);
  expect(warnings[0]).toMatch(/shifted by triangulation, good to 0.03 m/);
});

test("a name is preferred to a row's number", async () => {
  const features = [
    feature(GETA, { id: 1, name: 'A' }),
    feature(GETA, { id: 'B', name: 'corner' }),
    { ...feature(GETA, null), id: 0 },
  ];
  expect(idsOf(await read(collection(...features)))).toEqual(['A', 'B', '0']);
});

test('a height in doubt is unknown', async () => {
  const { points, warnings } = await read(
    collection(
      feature([...GETA, 0], { id: 'flat', elevation: '12,5' }),
      feature([...GETA, 30], { id: 'mast', height: 8 }),
      feature(GETA, { id: 'word', height: 'n/a' }),
      feature(GETA, { id: 'ellipsoid', h: 50, height: null }),
    ),
  );
  expect(points.map(({ height }) => height)).toEqual([12.5, null, null, null]);
  expect(warnings[0]).toMatch(/taken as unknown: "mast", "word"$/);
});

test('each point of a MultiPoint counts, and broken positions are told of', async () => {
  const result = await read(
    collection(
      feature([GETA, [20, 60]], { id: 'M' }, 'MultiPoint'),
      feature([GETA, [20, 60]], {}, 'LineString'),
      feature([null, 60], { id: 'X' }),
      feature(GETA.toReversed(), { id: 'Y' }),
    ),
  );
  expect(idsOf(result)).toEqual(['M', 'M~2']);
  expect(result.warnings.join('\n')).toMatch(/2 of 4 points left out: "X": .*"Y": .*swapped axes/);
});

test('metres without a crs member are taken as the grid, with a warning', async () => {
  const { points, warnings } = await read(JSON.stringify(feature(GETA_IN_GRID, { id: 'A' })));
  expect(points).toEqual([point('A', ...GETA_IN_GRID)]);
  expect(warnings).toEqual([expect.stringMatching(/not degrees; they were taken as tm35fin/)]);
});

test('comments and last commas are borne, but not a file that is cut short or is other JSON', async () => {
  const text = collection(feature(GETA, { id: 'A' }));
  expect(idsOf(await read(`// edited\n${text.replace(/]}$/, ',]}')}`))).toEqual(['A']);
  await expect(read(`${text.slice(0, -2)},\n{"type":`)).rejects.toThrow(
    /line 2: its JSON is damaged or cut short/,
  );
  await expect(read('{"points":[]}')).rejects.toThrow(/JSON, but not GeoJSON/);
});
