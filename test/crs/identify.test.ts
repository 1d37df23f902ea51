// The WKT and the PROJ strings are what `projinfo -q -o <dialect> EPSG:<code>` prints.

import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { describeSystem } from '../../src/crs/describe';
import { findEnds } from '../../src/crs/ends';
import { createPipeline, createProjector, createTransformer, identifySystem, listSystems } from '../../src';
import { testWith } from '../support/needs';

const DIALECTS = 'WKT1_GDAL,WKT1_ESRI,WKT2_2015,WKT2_2019,PROJ';

/** One text for each dialect. */
const projinfo = (code) =>
  execFileSync('projinfo', ['-o', DIALECTS, `EPSG:${code}`], { encoding: 'utf8' })
    .split(/^\S+ string:\n/m)
    .slice(1)
    .map((text) => text.trim());

const TM35FIN =
  'PROJCS["own",GEOGCS["ETRS89",DATUM["D_ETRS_1989",SPHEROID["GRS_1980",6378137.0,298.257222101]],' +
  'PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],' +
  'PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",27.0],' +
  'PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0],AUTHORITY["EPSG","3067"]]';

test.for([
  ['ETRS-TM35FIN', 'tm35fin'],
  ['ETRS89 / TM35FIN(E,N)', 'tm35fin'],
  ['EUREF-FIN / TM35FIN(N,E)', 'tm35fin'],
  ['ETRS89-FIN [EUREF-FIN] / GK24FIN + N2000 height', 'gk24', 'n2000'],
  ['EUREF_FIN_TM35FIN', 'tm35fin'],
  ['ETRS-GK25', 'gk25'],
  ['ETRS-GK25FIN', 'gk25'],
  ['ETRS89 / GK25FIN', 'gk25'],
  ['ETRS89 / ETRS-GK25FIN', 'gk25-short'],
  ['KKJ / Finland Uniform Coordinate System', 'ykj'],
  ['KKJ / Finland zone 2', 'kkj2'],
  ['CR05 / CRTM05', 'crtm05'],
  ['CR-SIRGAS / CRTM05', 'crtm05-sirgas'],
  ['Ocotepeque 1935 / Costa Rica Sur', 'lambert-sur'],
  ['Lambert Costa Rica Norte', 'lambert-norte'],
  ['WGS 84 / UTM zone 16N', 'utm16n'],
  ['ETRS89', 'euref-fin'],
  ['+init=epsg:3067', 'tm35fin'],
  ['+init=EPSG:5367 +units=m +no_defs', 'crtm05'],
  ['EPSG: 3879', 'gk25'],
  ['3067', 'tm35fin'],
  ['EPSG:3067 - ETRS89 / TM35FIN(E,N)', 'tm35fin'],
  ['urn:ogc:def:crs:EPSG::3047', 'tm35fin'],
  ['urn:ogc:def:crs:EPSG:9.8.15:3132', 'gk25-short'],
  ['http://www.opengis.net/def/crs/EPSG/0/8908', 'crtm05-sirgas'],
  ['epsg:3903', 'tm35fin', 'n2000'],
  ['epsg:3901', 'ykj', 'n60'],
  ['EPSG:3879+5717', 'gk25', 'n60'],
  [`\ufeff${TM35FIN}\r\n`, 'tm35fin'],
])('%s is %s', ([text, id, heights = null]) => {
  expect(identifySystem(text)).toEqual({ id, heights });
  expect(findEnds(text, text)[0].id).toBe(id);
});

test('every name that the catalogue prints for a grid with a code leads to no other grid', () => {
  for (const { id, name } of listSystems()) expect([id, undefined]).toContain(identifySystem(name)?.id);
});

test.for([
  'ETRS-GK32',
  'ETRS89 / UTM zone 34N',
  'epsg:3006',
  '+init=epsg:3067 +x_0=0',
  '+init=epsg:3067 +units=ft',
])('%s is refused', (crs) => expect(() => createPipeline({ crs })).toThrow(/unknown grid|not supported/));

testWith('projinfo', 'GRIDFIX_TEST_LONG')(
  'every grid with a code is taken from its WKT, and named for its PROJ string',
  () => {
    const grids = listSystems().filter(({ kind, id }) => kind === 'grid' && id !== 'kkj3');
    const codes = grids.flatMap(({ id, epsg }) => epsg.map((code) => [code, id]));
    expect(codes.length).toBe(40);
    for (const [code, id] of codes) {
      const texts = projinfo(code);
      const projString = texts.find((text) => text.startsWith('+proj'));
      const wkts = texts.filter((text) => text !== projString);
      expect(wkts.map((wkt) => identifySystem(wkt).id)).toEqual([id, id, id, id]);
      expect(describeSystem(findEnds(projString, projString)[0]).resembles[0]).toBe(id);
    }
  },
);

testWith('projinfo')(
  'compound systems, UTM zones and frames are taken from their WKT, and others refused',
  () => {
    const identities = (code) =>
      projinfo(code).flatMap((text) => (text.startsWith('+') ? [] : identifySystem(text)));
    const expected = {
      3903: ['tm35fin', 'n2000'],
      3901: ['ykj', 'n60'],
      8912: ['crtm05-sirgas', 'dacr52'],
      32616: ['utm16n', null],
      32735: ['utm35s', null],
      4326: ['itrf2020', null],
      4258: ['euref-fin', null],
      4123: ['kkj', null],
      5365: ['cr05', null],
    };
    for (const [code, [id, heights]] of Object.entries(expected)) {
      expect(identities(code)).toEqual(Array(4).fill({ id, heights }));
    }
    // Sweden, Nicaragua on Costa Rica's old datum, web Mercator, US feet, UTM on ED50, and a height system alone.
    for (const code of [3006, 5461, 3857, 2263, 23035, 3900]) {
      for (const wkt of projinfo(code).filter((text) => !text.startsWith('+'))) {
        expect(() => identifySystem(wkt)).toThrow(/^this WKT /);
      }
    }
  },
);

test.for([
  ['another meridian', '27.0', '27.001'],
  ['another scale', '0.9996', '0.99960001'],
  ['another false northing', '"False_Northing",0.0', '"False_Northing",0.01'],
  ['feet', '"Meter",1.0', '"Foot",0.3048'],
  ['grads', '"Degree",0.0174532925199433', '"Grad",0.015707963267949'],
  ['another datum', 'D_ETRS_1989', 'D_SWEREF99'],
  ['another ellipsoid', '6378137.0', '6378388'],
  ['another prime meridian', '"Greenwich",0.0', '"Paris",2.33'],
  ['another projection', 'Transverse_Mercator', 'Transverse_Mercator_South_Orientated'],
  ['an axis to the west', 'AUTHORITY', 'AXIS["W",WEST],AUTHORITY'],
  ['a word for a number', '500000.0', 'many'],
  ['no end', '"3067"]]', '"3067"]'],
])('a WKT with %s is refused as WKT, though its code is still 3067', ([, before, after]) => {
  expect(() => identifySystem(TM35FIN.replace(before, after))).toThrow(/^this WKT /);
});

test('a refusal is one line, whatever the names in the WKT hold', () => {
  const wkt = TM35FIN.replace('"own"', '"two\nlines"').replace('27.0', '28');
  expect(() => identifySystem(wkt)).toThrow('this WKT describes "two lines"');
});

test('the projector and the pipeline say how to get an id for WKT', () => {
  expect(() => createProjector(TM35FIN)).toThrow(/no WKT.*identifySystem/);
  expect(() => createPipeline({ crs: TM35FIN })).toThrow(/no WKT.*identifySystem/);
  expect(createProjector(identifySystem(TM35FIN).id).id).toBe('tm35fin');
});

test('a GK easting without its zone converts exactly to its twin', () => {
  for (let zone = 19; zone <= 31; zone++) {
    const transformer = createTransformer({ from: `epsg:${3107 + zone}`, to: `gk${zone}` });
    const { easting, northing, shift } = transformer.transform({
      easting: 506_748.017,
      northing: 6_673_188.554,
    });
    expect(Math.hypot(easting - zone * 1e6 - 506_748.017, northing - 6_673_188.554)).toBeLessThan(1e-6);
    expect(shift).toBe('none');
  }
});

test("heights change between two compound codes, and a code's height system is never contradicted", () => {
  // Made up: N2000 is 0.25 m above N60 all over this triangle.
  const corners = [
    [3e6, 6e6],
    [4e6, 6e6],
    [3.4e6, 8e6],
  ];
  const models = {
    n60n2000: { vertices: corners.map((corner) => [...corner, 0, 0.25]), triangles: [[0, 1, 2]] },
  };
  const point = { easting: 385_784, northing: 6_672_298, height: 10 };
  const heightOf = (options) => createTransformer({ ...options, models }).transform(point).height;
  expect(heightOf({ from: 'epsg:3902', to: 'epsg:3903' })).toBeCloseTo(10.25, 6);
  expect(heightOf({ from: 'epsg:3903', to: 'gk25', toHeight: 'n60' })).toBeCloseTo(9.75, 6);
  expect(heightOf({ from: 'tm35fin', to: 'epsg:3903' })).toBe(10);
  expect(() => heightOf({ from: 'epsg:3903', to: 'gk25', fromHeight: 'n60' })).toThrow(/compound/);

  const raster = { west: 19, north: 71, longitudeStep: 13, latitudeStep: 13, columns: 2, rows: 2 };
  const geoid = { name: 'fin2000', raster: { ...raster, planes: [new Float32Array(4)] } };
  expect(() => createPipeline({ crs: 'epsg:3903', geoid })).toThrow(/n2000.*fin2000.*n60/);
  expect(() => createPipeline({ crs: 'epsg:3902', geoid })).not.toThrow();
});
