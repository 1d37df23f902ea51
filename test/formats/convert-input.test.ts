// `convert` takes every format that `--points` does. All points are made up.

import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { gridfix, jsonLines } from '../support/command';
import { dbfOf, shpOf, workbookParts } from './points/made-up';
import { point, writePoints } from './points/support';

// On the central meridian that they share, GK27 is TM35FIN without its scale of 0.9996.
const DESIGN = [
  point('#1', 500_000, 6_997_200, 1.234, 'kaivo'),
  point('B', 500_000, 6_997_200.9996, null, 'kaivo'),
];
const CONVERTED = [
  { id: '#1', code: 'kaivo', easting: 27_500_000, northing: 7_000_000, height: 1.234 },
  { id: 'B', code: 'kaivo', easting: 27_500_000, northing: expect.closeTo(7_000_001, 2), height: null },
];

function convert(input, from = 'tm35fin', ...more) {
  const run = gridfix(['convert', '--from', from, '--to', 'gk27', '--format', 'jsonl', ...more], { input });
  return { ...run, rows: jsonLines(run.stdout) };
}

const written = (format) => async () => (await writePoints(DESIGN, format, { crs: 'tm35fin' })).bytes;
const FILES = {
  geojson: written('geojson'),
  landxml: written('landxml'),
  dxf: written('dxf'),
  gt: written('gt'),
  xlsx: () => zipSync(workbookParts({ Sheet: [Object.keys(DESIGN[0]), ...DESIGN.map(Object.values)] })),
  shapefile: () =>
    zipSync({
      'a.shp': shpOf(DESIGN.map(({ easting, northing, height }) => [easting, northing, height ?? 0])),
      'a.dbf': dbfOf(DESIGN.map(({ id, code }) => ({ id, code }))),
    }),
};

test.for(Object.keys(FILES))('%s', async (format) => {
  expect(convert(await FILES[format]())).toMatchObject({ status: 0, rows: CONVERTED });
});

test('GeoJSON is in the frame that --from names, and a format of grids is refused with one', async () => {
  expect(convert(await FILES.geojson(), 'euref-fin').rows).toMatchObject(CONVERTED);
  expect(convert(await FILES.dxf(), 'euref-fin').stderr).toMatch(
    /has grid coordinates, but euref-fin is a frame/,
  );
});

test('a point that is left out fails the run, and one that is lost is named', () => {
  const { status, stderr } = convert(
    '<LandXML><CgPoints><CgPoint name="A">6997200 500000</CgPoint><CgPoint name="bad">x</CgPoint><CgPoint name="far">16997200 9500000</CgPoint></CgPoints></LandXML>',
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/1 of 3 points left out[^]*point "far": [^]*converted 1 row to gk27; 2 rows failed/);
});

test('an elevation that is the ellipsoidal height is dropped and told', () => {
  const { rows, stderr } = convert('id,E,N,Elevation,Ellipsoidal height\nA,500000,6997200,30.1,30.1\n');
  expect(rows).toMatchObject([{ height: null, ellipsoidalHeight: 30.1 }]);
  expect(stderr).toMatch(/"Elevation" equals the ellipsoidal height in 1 row/);
});
