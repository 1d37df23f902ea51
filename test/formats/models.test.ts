import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { loadGeoid, loadModels } from '../../device/node';
import { userDataFolder } from '../../device/node/files/data-folders';
import { createTransformer } from '../../src';
import { scratchFolder } from '../support/command';
import { TEST_DATA, testWith } from '../support/needs';

const PROJ_DATA = join(TEST_DATA, 'proj-data');

beforeEach(() => {
  vi.stubEnv('PROJ_DATA', '');
  vi.stubEnv('XDG_DATA_HOME', scratchFolder());
});

function saved(content, name = 'made-up.gtx') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

/** A made-up geoid over Costa Rica: a tilted plane, which bilinear interpolation gives back exactly. */
const tilted = (latitude, longitude) => 10 + 2 * (latitude - 8) + (longitude + 86);

function gtx(valueAt = tilted, { south = 8, west = -86, step = 0.125, rows = 25, columns = 33 } = {}) {
  const bytes = Buffer.alloc(40 + 4 * rows * columns);
  [south, west, step, step].forEach((value, index) => bytes.writeDoubleBE(value, 8 * index));
  [rows, columns].forEach((value, index) => bytes.writeInt32BE(value, 32 + 4 * index));
  for (let node = 0; node < rows * columns; node++) {
    bytes.writeFloatBE(
      valueAt(south + step * Math.floor(node / columns), west + step * (node % columns)),
      40 + 4 * node,
    );
  }
  return bytes;
}

const withGap = (mark) => (latitude, longitude) =>
  latitude === 9 && longitude === -85 ? mark : tilted(latitude, longitude);

async function undulations(path, places) {
  const { transform } = createTransformer({ from: 'itrf2020', to: 'itrf2020', geoid: await loadGeoid(path) });
  return places.map(
    ([latitude, longitude]) => -transform({ latitude, longitude, ellipsoidalHeight: 0 }).height,
  );
}

async function expectTiltedWithGap(path) {
  const inside = [
    [9.93, -84.11],
    [8, -86],
    [11, -82],
    [8.01, -82.3],
  ];
  (await undulations(path, inside)).forEach((value, index) =>
    expect(value).toBeCloseTo(tilted(...inside[index]), 5),
  );
  expect(
    await undulations(path, [
      [9.01, -85.01],
      [7.99, -84],
      [9, -81.99],
    ]),
  ).toEqual([NaN, NaN, NaN]);
}

const refusal = (message) => ({ code: 'invalid-model', message: expect.stringMatching(message) });

describe('GTX', () => {
  test.for([-88.8888, NaN, 9999, -32768])('%s is a gap', (mark) =>
    expectTiltedWithGap(saved(gtx(withGap(mark)))),
  );

  test('longitudes may run from 0 to 360', () =>
    expectTiltedWithGap(
      saved(gtx((latitude, longitude) => withGap(-88.8888)(latitude, longitude - 360), { west: 274 })),
    ));

  test('a grid that goes round the Earth closes between its last column and its first', async () => {
    const world = gtx((_, longitude) => longitude / 10, {
      south: -90,
      west: 0,
      step: 10,
      rows: 19,
      columns: 36,
    });
    expect(
      await undulations(saved(world), [
        [5, -5],
        [5, 5],
        [5, 180],
      ]),
    ).toEqual([17.5, 0.5, 18]);
  });

  test.for([
    ['an empty file', '', /only 0 bytes/],
    ['a text', 'latitude,longitude,N\n'.repeat(9), /neither a GeoTIFF nor a complete GTX/],
    ['a cut file', gtx().subarray(0, -4), /neither a GeoTIFF nor a complete GTX/],
    ['a grid in metres', gtx(() => 10, { south: 1e6, west: 4e5, step: 1000 }), /not a grid of latitudes/],
    ['a terrain model', gtx((latitude) => 100 * (latitude - 8)), /cannot be a geoid height/],
    ['a file of gaps', gtx(() => -88.8888), /holds no value/],
  ])('%s is refused', ([, content, message]) =>
    expect(loadGeoid(saved(content))).rejects.toMatchObject(refusal(message)),
  );
});

describe('GeoTIFF, as GDAL writes it', () => {
  const withGdal = testWith('gdal_translate');
  const gdal = (program, ...args) => execFileSync(program, args, { stdio: 'pipe' });
  function tiff(options, source = saved(gtx(withGap(-88.8888)))) {
    const path = join(scratchFolder(), 'made-up.tif');
    gdal('gdal_translate', ...options.split(' '), source, path);
    return path;
  }
  /** Through a virtual raster, whose XML can be given what gdal_translate has no option for. */
  function editedTiff(pattern, replacement, source = saved(gtx(withGap(-88.8888)))) {
    const virtual = gdal('gdal_translate', '-q', '-of', 'VRT', source, '/vsistdout/').toString();
    return tiff('-q', saved(virtual.replace(pattern, replacement), 'made-up.vrt'));
  }

  for (const options of [
    '-mo AREA_OR_POINT=Area',
    '-mo AREA_OR_POINT=Point -co COMPRESS=DEFLATE -co PREDICTOR=3',
    '-co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16 -co COMPRESS=LZW',
    '-co BLOCKYSIZE=7 -co ENDIANNESS=BIG',
    '-co BIGTIFF=YES -ot Float64',
    '-ot Int16 -scale 20 21 0 1000 -a_scale 0.001 -a_offset 20 -a_nodata -32768 -co COMPRESS=DEFLATE -co PREDICTOR=2',
    '-ot Int32 -scale 0 1 0 1000 -a_scale 0.001 -a_nodata 0 -co COMPRESS=DEFLATE -co PREDICTOR=2',
    '-a_ullr 273.9375 11.0625 278.0625 7.9375',
    '-of COG -co OVERVIEW_COUNT=2',
  ]) {
    withGdal(options, () => expectTiltedWithGap(tiff(options)));
  }

  withGdal('rows may run northwards', () => {
    const upsideDown = saved(gtx((latitude, longitude) => withGap(NaN)(19 - latitude, longitude)));
    return expectTiltedWithGap(tiff('-a_ullr -86.0625 7.9375 -81.9375 11.0625', upsideDown));
  });

  const band = /<NoDataValue>/;
  for (const [name, make, message] of [
    [
      'another kind of grid',
      () => tiff('-mo TYPE=VERTICAL_OFFSET_VERTICAL_TO_VERTICAL'),
      /its type is VERTICAL_OFFSET_VERTICAL_TO/,
    ],
    ['a picture', () => tiff('-b 1 -b 1 -b 1'), /none is geoid_undulation/],
    [
      'a chart datum',
      () => editedTiff(band, '<Description>hydroid_height</Description>$&'),
      /bands are hydroid_height/,
    ],
    [
      'a geoid in feet',
      () => editedTiff(band, '<UnitType>US survey foot</UnitType>$&'),
      /unit is US survey foot/,
    ],
    ['a projected grid', () => tiff('-a_srs EPSG:5367'), /not laid out in degrees/],
    ['a grid in grads from Paris', () => tiff('-a_srs EPSG:4807'), /not laid out in degrees/],
    ['a grid in degrees from Rome', () => tiff('-a_srs EPSG:4806'), /not laid out in degrees/],
    [
      'a rotated grid',
      () => editedTiff(/<GeoTransform>[^<]*/, '<GeoTransform>-86,0.1,0.01,11,0.01,-0.1'),
      /rotated/,
    ],
    ['a plain TIFF', () => tiff('-co PROFILE=BASELINE'), /not laid out in degrees/],
    [
      'a sparse file',
      () =>
        tiff(
          '-co SPARSE_OK=YES -co BLOCKYSIZE=1 -a_nodata nan',
          saved(gtx((latitude) => (latitude > 9 ? 10 : NaN))),
        ),
      /sparse/,
    ],
    [
      'big-endian differences',
      () => tiff('-ot Int32 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co ENDIANNESS=BIG'),
      /big-endian/,
    ],
    ['a cut file', () => saved(readFileSync(tiff('-q')).subarray(0, -9)), /cut short/],
    ['a header alone', () => saved(readFileSync(tiff('-q')).subarray(0, 20)), /damaged|not laid out/],
  ]) {
    withGdal(`${name} is refused`, () => expect(loadGeoid(make())).rejects.toMatchObject(refusal(message)));
  }

  withGdal('subgrids are refused', async () => {
    const path = tiff('-q');
    gdal('gdal_translate', '-co', 'APPEND_SUBDATASET=YES', '-srcwin', '2', '2', '5', '5', saved(gtx()), path);
    await expect(loadGeoid(path)).rejects.toMatchObject(refusal(/several subgrids/));
  });
});

testWith('gdal_translate')(
  'of a large geoid only the part around the area is read, with the same values',
  async () => {
    const wavy = (latitude, longitude) => 20 * Math.sin(latitude) + 30 * Math.cos(longitude);
    const source = saved(gtx(wavy, { south: -60, west: 0, step: 0.125, rows: 1001, columns: 2880 }));
    const [upright, flipped] = ['-q', '-a_ullr -0.0625 -60.0625 359.9375 65.0625'].map((options) => {
      const path = join(scratchFolder(), 'made-up.tif');
      execFileSync('gdal_translate', [...options.split(' '), source, path]);
      return path;
    });
    const costaRica = { south: 5, north: 11, west: -87, east: -82 };
    for (const [path, area, expected] of [
      [source, costaRica, wavy(5, 273)],
      [upright, costaRica, wavy(5, 273)],
      [flipped, costaRica, wavy(0, 273)],
      [source, { south: 50, north: 59, west: -8, east: 2 }, wavy(50, 352)],
    ]) {
      const geoid = await loadGeoid(path, { area });
      const { transform } = createTransformer({ from: 'itrf2020', to: 'itrf2020', geoid });
      const at = (latitude, longitude) => -transform({ latitude, longitude, ellipsoidalHeight: 0 }).height;
      expect(at(area.south, area.west)).toBeCloseTo(expected, 4);
      expect(at(area.south - 9, area.east + 9)).not.toBeNaN();
      expect(at(area.south - 11, area.west)).toBeNaN();
    }
  },
);

describe('the published files', () => {
  const withData = testWith('GRIDFIX_TEST_DATA');

  withData('a national geoid is known by its content, and any other by its file’s name', async () => {
    const renamed = join(scratchFolder(), 'geoid.tif');
    copyFileSync(join(PROJ_DATA, 'fi_nls_fin2000.tif'), renamed);
    expect((await loadGeoid(renamed)).name).toBe('fin2000');
    expect((await loadGeoid('FIN2005N00', { dataDir: PROJ_DATA })).name).toBe('fin2005n00');
    expect((await loadGeoid('made-up.gtx', { dataDir: join(saved(gtx()), '..') })).name).toBe('made-up.gtx');
  });

  withData('the velocity model is no geoid', () =>
    expect(loadGeoid(join(PROJ_DATA, 'eur_nkg_nkgrf17vel.tif'))).rejects.toMatchObject(
      refusal(/its type is VELOCITY/),
    ),
  );

  withData('one changed bit in the data is noticed', async () => {
    const bytes = readFileSync(join(PROJ_DATA, 'fi_nls_fin2000.tif'));
    for (const place of [5000, 100_000, 200_000, 300_000]) {
      const changed = Buffer.from(bytes);
      changed[place] ^= 4;
      const dataDir = join(saved(changed, 'fi_nls_fin2000.tif'), '..');
      await expect(loadGeoid('fin2000', { dataDir })).rejects.toMatchObject(
        refusal(/damaged.*gridfix data fetch fin2000/),
      );
    }
  });

  withData('only what the route can use is read', async () => {
    for (const [options, names] of [
      [{ from: 'euref-fin', to: 'tm35fin' }, []],
      [{ from: 'auto', to: 'crtm05' }, []],
      [{ from: 'auto', to: 'gk25' }, ['velocity']],
      [{ from: 'euref-fin', to: 'ykj', shift: 'helmert' }, []],
      [{ from: 'auto', to: 'kkj2' }, ['velocity', 'ykj']],
      [{ from: 'tm35fin', to: 'gk25', fromHeight: 'n60', toHeight: 'n2000' }, ['n60n2000']],
    ]) {
      expect(Object.keys(await loadModels({ ...options, dataDir: PROJ_DATA }))).toEqual(names);
    }
  });
});

describe('a triangulation', () => {
  const MADE_UP = {
    file_type: 'triangulation_file',
    vertices_columns: ['target_x', 'target_y', 'source_y', 'source_x'],
    vertices: [
      [1, 2, 3, 4],
      [5, 6, 7, 8],
      [9, 10, 11, 13],
    ],
    triangles_columns: ['idx_vertex1', 'idx_vertex2', 'idx_vertex3'],
    triangles: [[0, 1, 2]],
  };
  const text = (changes) => JSON.stringify({ ...MADE_UP, ...changes });
  const load = (content) =>
    loadModels({
      from: 'ykj',
      to: 'tm35fin',
      dataDir: join(saved(content, 'fi_nls_ykj_etrs35fin.json'), '..'),
    });

  test.for(['utf8', 'utf16le'])(
    'is read by the names of its columns, in %s with a mark',
    async (encoding) => {
      const { ykj } = await load(Buffer.from(`\ufeff${text()}`, encoding));
      expect(ykj).toEqual({
        vertices: [
          [4, 3, 1, 2],
          [8, 7, 5, 6],
          [13, 11, 9, 10],
        ],
        triangles: [[0, 1, 2]],
      });
    },
  );

  test.for([
    [/JSON is damaged or cut short/, text().slice(0, -5)],
    [/not a triangulation file/, 'null'],
    [/no target_x/, text({ vertices_columns: ['source_x', 'source_y', 'source_z', 'target_z'] })],
    [/row 1 of its vertices/, text({ vertices: [[1, 2, null, 4]] })],
    [/row 1 of its triangles/, text({ triangles: [[0, 1, 3]] })],
    [/no triangles/, text({ triangles: [] })],
  ])('is refused with %s', ([message, content]) =>
    expect(load(content)).rejects.toMatchObject(refusal(message)),
  );
});

test('the user’s data folder follows each system’s custom', () => {
  expect(userDataFolder('linux', { XDG_DATA_HOME: '/data' })).toBe('/data/gridfix');
  expect(userDataFolder('linux', { XDG_DATA_HOME: 'relative' })).toBe(
    join(homedir(), '.local/share/gridfix'),
  );
  expect(userDataFolder('darwin', {})).toBe(join(homedir(), 'Library/Application Support/gridfix'));
  expect(userDataFolder('win32', { LOCALAPPDATA: 'Local' })).toBe(join('Local', 'gridfix'));
});
