import { describe, expect, test } from 'vitest';
import { createLocator } from '../../src/crs/locator';
import { Fix } from '../../src/fix';
import {
  COSTA_RICA,
  expectNumbers,
  failureOf,
  FINLAND,
  madeUpRaster,
  ONE_TRIANGLE,
} from '../geodesy/oracles';

const AUTONOMOUS = { quality: 'autonomous', epoch: 2026.5, antennaHeight: 0 };
const SAN_JOSE = {
  ...AUTONOMOUS,
  latitude: 9.9,
  longitude: -84.1,
  receiverEllipsoidalHeight: 1150,
  receiverAltitude: 1138,
};
const HELSINKI = {
  ...AUTONOMOUS,
  latitude: 60.17,
  longitude: 24.94,
  receiverEllipsoidalHeight: 50,
  receiverAltitude: 32,
};
const COCO = { ...SAN_JOSE, latitude: 5.53, longitude: -87.06 };
const geoid = { name: 'made-up', raster: madeUpRaster(COSTA_RICA, [10, 10, 10, 10]) };

/** One locator and one reused fix, as in a pipeline. */
function locateAll(options, ...readings) {
  const locator = createLocator(options);
  const fix = new Fix();
  return readings.map((reading) => {
    locator.apply(Object.assign(fix, reading, { warningBits: 0 }));
    return fix.toRecord();
  });
}
const locate = (options, reading) => locateAll(options, reading)[0];

describe('the receiver’s frame', () => {
  test('follows the quality and the epoch from fix to fix', () => {
    const [autonomous, fixed, float, undated, later] = locateAll(
      { crs: 'crtm05' },
      SAN_JOSE,
      { ...SAN_JOSE, quality: 'rtk-fixed' },
      { ...SAN_JOSE, quality: 'rtk-float', epoch: NaN },
      { ...SAN_JOSE, quality: 'differential', epoch: NaN },
      { ...SAN_JOSE, epoch: 2036.5 },
    );
    expectNumbers(autonomous, { easting: 489033.6106, northing: 1094685.9907, ellipsoidalHeight: 1150.0082 });
    expect(autonomous).toMatchObject({
      receiverFrame: 'itrf2020',
      shift: 'helmert',
      shiftAccuracy: 0.643,
      warnings: ['frame-assumed'],
    });
    for (const rtk of [fixed, float]) {
      expectNumbers(rtk, { easting: 489033.8194, northing: 1094686.2557 });
      expect(rtk).toMatchObject({
        receiverFrame: 'cr05',
        shift: 'none',
        shiftAccuracy: 0,
        warnings: ['frame-assumed'],
      });
    }
    expectNumbers(undated, { easting: 489033.7283, northing: 1094686.1397 });
    expect(undated).toMatchObject({
      receiverFrame: 'cr-sirgas-2019',
      shiftAccuracy: 1,
      warnings: ['frame-assumed', 'epoch-unknown'],
    });
    expectNumbers(later, { easting: autonomous.easting - 0.16, northing: autonomous.northing - 0.21 }, 2);
  });

  test.each([
    ['lambert-sur', SAN_JOSE, 'cr05'],
    ['crtm98', SAN_JOSE, 'cr05'],
    ['crtm05-sirgas', SAN_JOSE, 'cr-sirgas'],
    ['ykj', HELSINKI, 'euref-fin'],
  ])('of an RTK fix on %s is the modern one', (crs, reading, frame) => {
    expect(locate({ crs }, { ...reading, quality: 'rtk-fixed' }).receiverFrame).toBe(frame);
  });

  test('holds for RTK too once declared, and still needs an epoch', () => {
    const rtk = { ...HELSINKI, quality: 'rtk-fixed' };
    const [dated, undated] = locateAll({ crs: 'EPSG:3067', receiverFrame: 'WGS84' }, rtk, {
      ...rtk,
      epoch: NaN,
    });
    expectNumbers(dated, { easting: 385699.6707, northing: 6672126.1824 });
    expect(dated).toMatchObject({ crs: 'tm35fin', receiverFrame: 'itrf2020', warnings: ['model-missing'] });
    expect(undated).toMatchObject({
      receiverFrame: 'euref-fin',
      shift: 'none',
      shiftAccuracy: 1,
      warnings: ['epoch-unknown'],
    });
  });

  test('is left as it is by shift none, at an unknown cost', () => {
    const fix = locate({ crs: 'crtm05', shift: 'none' }, { ...SAN_JOSE, epoch: NaN });
    expectNumbers(fix, { easting: 489033.8194, northing: 1094686.2557 });
    expect(fix).toMatchObject({ shift: 'none', shiftAccuracy: null, warnings: ['frame-assumed'] });
  });
});

describe('a user’s own parameters', () => {
  test('replace the route for every fix, and can be given the published way round', () => {
    const shift = { method: 'molodensky', translation: [213.11, 9.37, -74.95], inverse: true, accuracy: 3 };
    const rtk = { ...SAN_JOSE, quality: 'rtk-fixed' };
    const { easting, northing } = locate({ crs: 'lambert-norte', shift: 'molodensky' }, rtk);
    for (const fix of locateAll({ crs: 'lambert-norte', shift }, rtk, SAN_JOSE)) {
      expectNumbers(fix, { easting, northing });
      expect(fix).toMatchObject({ shift: 'molodensky', shiftAccuracy: 3 });
    }
  });

  test('stay at their reference epoch when there is no other', () => {
    const shift = {
      method: 'helmert',
      rates: { translation: [0, 0, 0.1] },
      referenceEpoch: 2010,
      accuracy: 0.1,
    };
    const [dated, undated] = locateAll({ crs: 'crtm05', receiverFrame: 'cr05', shift }, SAN_JOSE, {
      ...SAN_JOSE,
      epoch: NaN,
    });
    expectNumbers(dated, { northing: 1094686.2557 + 1.65 * Math.cos((9.9 * Math.PI) / 180) }, 3);
    expectNumbers(undated, { northing: 1094686.2557 });
    expect(undated).toMatchObject({ shiftAccuracy: null, warnings: ['epoch-unknown'] });
  });
});

describe('heights', () => {
  const options = { crs: 'crtm05', receiverFrame: 'cr05' };
  // The Gaussian mean radius at 9.9° is 6,358,010 m, and the point scale there 0.999901487585.
  const combined = (height) => (0.999901487585 * 6358010) / (6358010 + height);

  test('are the mark’s', () => {
    const fix = locate(options, { ...SAN_JOSE, antennaHeight: 2 });
    expect(fix).toMatchObject({ ellipsoidalHeight: 1148, height: 1136, heightSource: 'receiver' });
    expectNumbers(fix, { combinedScale: combined(1148) }, 9);
    expect(locate({ ...options, geoid }, { ...SAN_JOSE, antennaHeight: 2 })).toMatchObject({
      height: 1138,
      heightSource: 'made-up',
    });
  });

  test('without a separation have no h and take no geoid, but the altitude serves the combined scale', () => {
    const reading = { ...SAN_JOSE, receiverEllipsoidalHeight: NaN };
    const fix = locate({ ...options, geoid }, reading);
    expect(fix).toMatchObject({ ellipsoidalHeight: null, height: null, heightSource: null });
    expectNumbers(fix, { combinedScale: combined(1138) }, 9);
    expect(locate(options, reading).height).toBe(1138);
  });

  test('that are all unknown leave the combined scale unknown', () => {
    const fix = locate(
      { crs: 'crtm05' },
      { ...SAN_JOSE, receiverEllipsoidalHeight: NaN, receiverAltitude: NaN },
    );
    expect(fix).toMatchObject({
      ellipsoidalHeight: null,
      height: null,
      heightSource: null,
      combinedScale: null,
    });
    expectNumbers(fix, { easting: 489033.6106 }, 3);
  });

  test('meet the geoid in the modern frame, whatever the grid', () => {
    for (const shift of ['polynomial', 'helmert', 'molodensky']) {
      const fix = locate({ crs: 'lambert-norte', shift, geoid }, SAN_JOSE);
      expectNumbers(fix, { height: 1140.0082 });
      expect(fix.ellipsoidalHeight === null).toBe(shift === 'polynomial');
    }
  });

  test('from a national geoid tell the base station’s frame where the grid does not', () => {
    const fin2000 = { name: 'fin2000', raster: madeUpRaster(FINLAND, [18, 18, 18, 18]) };
    const [rtk, autonomous] = locateAll(
      { crs: 'utm', geoid: fin2000 },
      { ...HELSINKI, quality: 'rtk-fixed' },
      HELSINKI,
    );
    expect(rtk).toMatchObject({ receiverFrame: 'euref-fin', height: 32 });
    expectNumbers(autonomous, { ellipsoidalHeight: 50, height: 49.9845 - 18 });
  });
});

describe('away from home', () => {
  test('a fix is warned of outside the area, and has no grid values over 1,000 km outside', () => {
    // The area ends at 58.84° N, and 1,000 km are 8.99° of latitude.
    const [near, far] = locateAll(
      { crs: 'tm35fin', receiverFrame: 'euref-fin' },
      { ...HELSINKI, latitude: 49.9 },
      { ...HELSINKI, latitude: 49.8 },
    );
    expect(near).toMatchObject({ easting: expect.any(Number), warnings: ['outside-area'] });
    expect(far).toMatchObject({
      easting: null,
      northing: null,
      convergence: null,
      scale: null,
      combinedScale: null,
      height: 32,
      warnings: ['outside-area'],
    });
    expect(locate({ crs: 'crtm05' }, HELSINKI)).toMatchObject({
      easting: null,
      ellipsoidalHeight: null,
      shiftAccuracy: null,
      height: 32,
    });
  });

  test('the default velocity has no stated accuracy on Isla del Coco, but one’s own has', () => {
    const options = { crs: 'crtm05', receiverFrame: 'itrf2020' };
    expect(locate(options, COCO)).toMatchObject({
      easting: expect.any(Number),
      shiftAccuracy: null,
      warnings: ['outside-model'],
    });
    expect(locate({ ...options, velocity: { east: 50, north: 73 } }, COCO)).toMatchObject({
      shiftAccuracy: 0.643,
      warnings: [],
    });
    expect(locate({ ...options, receiverFrame: 'cr05' }, COCO).warnings).toEqual([]);
  });

  test('a fix outside the triangles has no coordinates, and the next one inside has', () => {
    const options = { crs: 'ykj', receiverFrame: 'euref-fin', models: { ykj: ONE_TRIANGLE } };
    const [outside, inside] = locateAll(options, { ...HELSINKI, latitude: 66 }, HELSINKI);
    expect(outside).toMatchObject({
      easting: null,
      combinedScale: null,
      height: 32,
      warnings: ['outside-model'],
    });
    expect(inside).toMatchObject({
      easting: expect.any(Number),
      ellipsoidalHeight: null,
      shift: 'triangulation',
      warnings: [],
    });
  });

  test('utm keeps the zone of the first fix', () => {
    const [first, beyond] = locateAll(
      { crs: 'UTM' },
      { ...HELSINKI, latitude: -33, longitude: 179.9 },
      { ...HELSINKI, latitude: -33, longitude: -178 },
    );
    expect(first).toMatchObject({ crs: 'utm60s', shift: 'none', warnings: ['frame-assumed'] });
    expect(beyond).toMatchObject({ crs: 'utm60s', warnings: ['frame-assumed', 'outside-area'] });
    expect(beyond.easting).toBeGreaterThan(first.easting);
  });
});

test.each([
  [{ crs: 'cr05' }, /^unknown-grid/],
  [{ crs: 'tm35fin', receiverFrame: 'tm35fin' }, /^unknown-frame: .*euref-fin/],
  [{ crs: 'tm35fin', receiverFrame: 'cr05' }, /^no-route/],
  [{ crs: 'tm35fin', shift: 'molodensky' }, /^no-route/],
  [{ crs: 'utm', shift: 'polynomial' }, /^no-route: .* to utm;/],
  [{ crs: 'utm', geoid: 'fin2000' }, /a name and a raster/],
  [{ crs: 'ykj', shift: 'triangulation' }, /^model-missing/],
  [{ crs: 'ykj', shift: { method: 'helmert', rotation: [1, 2, 3] } }, /convention/],
])('%j is refused before any fix', (options, message) => {
  expect(failureOf(() => createLocator(options))).toMatch(message);
});
