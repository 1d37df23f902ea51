import { describe, expect, test } from 'vitest';
import { createHelmert, createMolodensky, createTransformer, toGeocentric, toGeodetic } from '../../src';
import { testWith } from '../support/needs';
import {
  cct,
  expectAllWithin,
  expectNumbers,
  failureOf,
  numbersFrom,
  pointsIn,
  rowsOf,
  separations,
} from './oracles';

const WORLD = { south: -90, north: 90, west: -180, east: 180 };
const SETTLED = { ...WORLD, south: -85, north: 85 };
const EPOCH = 2031.25;

// Made-up parameters, larger than most real ones, beside PROJ's spelling of them.
const T = { translation: [-587.8, 319.2, -445.9] };
const SEVEN = { ...T, rotation: [4.8, -3.3, 7.4], scale: -8.3 };
const RATES = {
  rates: { translation: [0.011, -0.02, 0.007], rotation: [0.0015, 0.0011, -0.002], scale: 0.003 },
  referenceEpoch: 2010,
};
const PIVOT = { pivot: [2464351.59, -5783466.61, 974809.81] };
const t = 'x=-587.8 y=319.2 z=-445.9';
const seven = `${t} rx=4.8 ry=-3.3 rz=7.4 s=-8.3`;
const rates = 'dx=0.011 dy=-0.02 dz=0.007 drx=0.0015 dry=0.0011 drz=-0.002 ds=0.003 t_epoch=2010';
const HELMERTS = [
  ['3 parameters', T, `proj=helmert ${t}`],
  ['3 parameters of kilometres', { translation: [9000, -7000, 8000] }, 'proj=helmert x=9000 y=-7000 z=8000'],
  ...['position-vector', 'coordinate-frame'].flatMap((convention) => {
    const turn = `convention=${convention.replace('-', '_')}`;
    return [
      [`7, ${convention}`, { ...SEVEN, convention }, `proj=helmert ${seven} ${turn}`],
      [`14, ${convention}`, { ...SEVEN, ...RATES, convention }, `proj=helmert ${seven} ${rates} ${turn}`],
      [
        `7 about a pivot, ${convention}`,
        { ...SEVEN, ...PIVOT, convention },
        `proj=molobadekas ${seven} px=2464351.59 py=-5783466.61 pz=974809.81 ${turn}`,
      ],
    ];
  }),
];

const asPoint = ([longitude, latitude, ellipsoidalHeight]) => ({ latitude, longitude, ellipsoidalHeight });
const minus = (a, b) => [a.x - b.x, a.y - b.y, a.z - b.z];

describe('geodetic and geocentric', () => {
  testWith('CartConvert')(
    'agree with GeographicLib within 1 µm, from 1,000 km deep to beyond the satellites',
    () => {
      const heights = [-1e6, -1e4, 0, 1e4, 1e6, 4e7];
      const points = pointsIn(WORLD).map((point, i) => ({ ...point, ellipsoidalHeight: heights[i % 6] }));
      const exact = numbersFrom('CartConvert', ['-p', '9'], points.map(Object.values)).map(([x, y, z]) => ({
        x,
        y,
        z,
      }));
      expectAllWithin(
        1e-6,
        points.map((point, i) => minus(toGeocentric(point, 'WGS84'), exact[i])),
      );
      expectAllWithin(
        1e-6,
        points.map((point, i) => separations(toGeodetic(exact[i], 'WGS84'), point)),
      );
    },
  );

  test('meet the axes where the ellipsoid does', () => {
    const clarke = { a: 6378206.4, f: 1 / 294.9786982 };
    expectNumbers(toGeocentric({ latitude: 0, longitude: 90, ellipsoidalHeight: 10 }, clarke), {
      x: 0,
      y: 6378216.4,
      z: 0,
    });
    expectNumbers(
      toGeodetic({ x: 0, y: 0, z: -6356593.8 }, 'clrk66'),
      { latitude: -90, ellipsoidalHeight: 10 },
      6,
    );
  });

  test('make nothing of bad numbers', () => {
    expect(toGeocentric({ latitude: 91, longitude: 0, ellipsoidalHeight: 0 }, 'GRS80')).toEqual({
      x: NaN,
      y: NaN,
      z: NaN,
    });
    expect(toGeocentric({ latitude: 9, longitude: 0, ellipsoidalHeight: null }, 'GRS80').x).toBeNaN();
    expect(toGeodetic({ x: 0, y: 0, z: 0 }, 'GRS80').latitude).toBeNaN();
    expect(toGeodetic({ x: 6378137, y: null, z: 0 }, 'GRS80').longitude).toBeNaN();
  });
});

describe('Helmert agrees with cct within 0.2 mm and closes to 0.01 mm', () => {
  for (const [name, parameters, step] of HELMERTS) {
    testWith('cct')(name, () => {
      const points = pointsIn(WORLD).map((point) => toGeocentric(point, 'GRS80'));
      const exact = cct(
        [step],
        points.map(({ x, y, z }) => [x, y, z, EPOCH]),
      ).map(([x, y, z]) => ({ x, y, z }));
      const { forward, inverse } = createHelmert(parameters, EPOCH);
      expectAllWithin(
        2e-4,
        points.map((point, i) => minus(forward(point), exact[i])),
      );
      expectAllWithin(
        1e-5,
        points.map((point) => minus(inverse(forward(point)), point)),
      );
    });

    // A route shifts by a series, and by the exact formulas where the series would not hold.
    testWith('cct')(`${name}, as a route’s own shift`, () => {
      const points = pointsIn({ ...WORLD, south: -89.9, north: 89.9 }, 2000);
      const exact = cct(
        ['proj=cart ellps=GRS80', step, 'inv proj=cart ellps=GRS80'],
        rowsOf(points, EPOCH),
      ).map(asPoint);
      const shift = { method: 'helmert', ...parameters };
      const there = createTransformer({ from: 'itrf2020', to: 'itrf2014', shift, epoch: EPOCH });
      const back = createTransformer({
        from: 'itrf2014',
        to: 'itrf2020',
        shift: { ...shift, inverse: true },
        epoch: EPOCH,
      });
      expectAllWithin(
        2e-4,
        points.map((point, i) => separations(there.transform(point), exact[i])),
      );
      expectAllWithin(
        1e-5,
        points.map((point) => separations(back.transform(there.transform(point)), point)),
      );
    });
  }

  test('a route’s series stays within 1 µm of the exact formulas', () => {
    const parameters = { ...SEVEN, convention: 'position-vector' };
    const { transform } = createTransformer({
      from: 'itrf2020',
      to: 'itrf2014',
      shift: { method: 'helmert', ...parameters },
    });
    const exact = (point) =>
      toGeodetic(createHelmert(parameters).forward(toGeocentric(point, 'GRS80')), 'GRS80');
    expectAllWithin(
      1e-6,
      pointsIn(WORLD, 5000).map((point) => separations(transform(point), exact(point))),
    );
  });
});

describe('Molodensky agrees with cct within 0.2 mm and closes to 0.01 mm', () => {
  for (const abridged of [false, true]) {
    testWith('cct')(abridged ? 'abridged' : 'standard', () => {
      const points = pointsIn(SETTLED);
      const step = `proj=molodensky ellps=intl dx=-587.8 dy=319.2 dz=-445.9 da=-251 df=${1 / 298.257222101 - 1 / 297}`;
      const exact = cct([abridged ? `${step} abridged` : step], rowsOf(points)).map(asPoint);
      const { forward, inverse } = createMolodensky({ ...T, abridged }, 'intl', 'GRS80');
      expectAllWithin(
        2e-4,
        points.map((point, i) => separations(forward(point), exact[i])),
      );
      expectAllWithin(
        1e-5,
        points.map((point) => separations(inverse(forward(point)), point)),
      );
    });
  }

  test('it gives NaN at a pole', () => {
    const point = { latitude: 90, longitude: 0, ellipsoidalHeight: 0 };
    expect(createMolodensky(T, 'intl', 'GRS80').forward(point).latitude).toBeNaN();
  });
});

test.each([
  [SEVEN, /convention/],
  [{ ...SEVEN, convention: 'PV' }, /position-vector or coordinate-frame/],
  [{ ...T, ...RATES }, /convention/],
  [{ translation: [1, 2] }, /three numbers/],
  [{ translation: [1, NaN, 3] }, /translation \(m\) is NaN/],
  [{ ...T, scale: '1' }, /scale/],
  [{ ...T, rx: 1 }, /no parameter rx/],
  [{ ...T, rates: { scale: 0.001 } }, /reference epoch/],
  [{ ...T, rates: { scale: 0.001 }, referenceEpoch: 2010 }, /the epoch is undefined/],
])('the parameters %j are refused', (parameters, message) => {
  expect(failureOf(() => createHelmert(parameters))).toMatch(message);
});
