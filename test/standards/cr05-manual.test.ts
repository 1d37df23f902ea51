import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  createLineReducer,
  createProjector,
  createTransformer,
  listSystems,
  toGeocentric,
  toGeodetic,
} from '../../src';
import { CLARKE_1866, WGS84 } from '../../src/geodesy/ellipsoid';
import { cct, expectAllWithin, pointsIn, rowsOf, separations } from '../geodesy/oracles';
import { testWith } from '../support/needs';
import {
  expectWorst,
  G10,
  printedLambert,
  RADIAN,
  radii,
  series,
  TABLE_5,
  TABLE_7,
  TABLE_8,
  table6,
} from './printed';

const { forward, inverse } = createProjector('crtm05');
const stations = readFileSync(new URL('../../fixtures/cr05-stations.csv', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .slice(2)
  .map((row) => {
    const [, latitude, longitude, ellipsoidalHeight, , , height] = row.split(',').map(Number);
    return { ...forward(latitude, longitude), ellipsoidalHeight, height };
  });
const apart = (a, b) => Math.hypot(a.easting - b.easting, a.northing - b.northing);

describe('CRTM05’s series, at the 34 stations', () => {
  const table5 = (unit) =>
    stations.map((station) => {
      const offsets = [(station.latitude - 10) / unit, (station.longitude + 84) / unit];
      const easting = 500000 + 0.9999 * series(TABLE_5.east, ...offsets);
      return [
        easting - station.easting,
        0.9999 * (G10 + series(TABLE_5.north, ...offsets)) - station.northing,
      ];
    });
  const table7 = (table, east = 1) =>
    stations.map(
      ({ latitude, longitude, convergence }) =>
        (series(table, latitude - 10, east * (longitude + 84)) - convergence) * 3600,
    );
  const corrected = { ...TABLE_7.convergence, a21: -TABLE_7.convergence.a21 };

  test('table 5, coordinates: 1.1 mm in radians, and thousands of kilometres in degrees', () => {
    expectWorst(0.0011, table5(RADIAN));
    expect(Math.max(...table5(1).flat())).toBeGreaterThan(1e6);
  });

  test('table 6, the inverse: 1 m by its formulas as printed, and 0.4 mm with b04 and b22 mended', () => {
    const misses = ({ N0, latitude, longitude }) =>
      stations.map(({ easting, northing }) => {
        const offsets = [(northing / 0.9999 - G10) / N0, (easting - 500000) / 0.9999 / N0];
        const printed = {
          latitude: 10 + RADIAN * series(latitude, ...offsets),
          longitude: -84 + RADIAN * series(longitude, ...offsets),
        };
        return separations(printed, inverse(easting, northing));
      });
    expectWorst(1.04, misses(table6(false)));
    expectWorst(0.0004, misses(table6(true)));
  });

  test('table 7, convergence: 0.51″ as printed, and 0.0004″ with a′21 negated', () => {
    expectWorst(0.51, table7(TABLE_7.convergence));
    expectWorst(0.0004, table7(corrected));
  });

  test('table 7, convergence: Δλ taken westwards turns its sign, by up to 0.65°', () =>
    expectWorst(0.65 * 3600, table7(corrected, -1)));

  test('table 7, scale: 0.05 ppm', () => {
    expectWorst(
      0.05,
      stations.map(
        ({ latitude, longitude, scale }) =>
          (0.9999 + series(TABLE_7.scale, latitude - 10, longitude + 84) - scale) * 1e6,
      ),
    );
  });

  test('table 8, from the grid: 0.0004″ and 0.05 ppm', () => {
    const at = (table, { easting, northing }) =>
      series(table, northing / 0.9999 - G10, (easting - 500000) / 0.9999);
    const points = stations.map(({ easting, northing }) => inverse(easting, northing));
    expectWorst(
      0.0004,
      points.map((point) => (at(TABLE_8.convergence, point) - point.convergence) * 3600),
    );
    expectWorst(
      0.05,
      points.map((point) => (0.9999 + at(TABLE_8.scale, point) - point.scale) * 1e6),
    );
  });
});

test.each([
  ['lambert-norte', 0.015],
  ['lambert-sur', 0.0025],
])('table 16, %s over its area: %s mm, both ways', (id, accuracy) => {
  const lambert = createProjector(id);
  const points = pointsIn(listSystems().find((system) => system.id === id).area).map(
    ({ latitude, longitude }) => ({
      exact: lambert.forward(latitude, longitude),
      printed: printedLambert(id, latitude, longitude),
    }),
  );
  expectWorst(
    accuracy / 1000,
    points.map(({ exact, printed }) => [
      apart(exact, printed),
      ...separations(lambert.inverse(printed.easting, printed.northing), exact),
    ]),
  );
  expectAllWithin(
    1e-6,
    points.map(({ exact, printed }) => (exact.convergence - printed.convergence) * 3600),
  );
});

test.each([
  ['lambert-norte', 0.175],
  ['lambert-sur', 0.13],
])('2.2, from %s to CRTM05 and back: %s m over its area', (id, misclosure) => {
  const [there, back] = [
    createTransformer({ from: id, to: 'crtm05' }),
    createTransformer({ from: 'crtm05', to: id }),
  ];
  expectWorst(
    misclosure,
    pointsIn(listSystems().find((system) => system.id === id).area).map(({ latitude, longitude }) => {
      const point = createProjector(id).forward(latitude, longitude);
      return apart(point, back.transform(there.transform(point)));
    }),
  );
});

describe('lines', () => {
  const { between, polar } = createLineReducer('crtm05');
  const meanRadius = ({ latitude }) => radii(WGS84.a, WGS84.f, latitude / RADIAN).R;

  /** 1.7: k2, k3 and k4. */
  function printedReduction(D1, H1, H2, R) {
    const D2 = D1 - (H1 - H2) ** 2 / (2 * D1);
    const D3 = D2 - ((H1 + H2) * D2) / (2 * R);
    return D3 + D3 ** 3 / (24 * R ** 2);
  }
  function miss(station, slopeDistance, rise, H = station.ellipsoidalHeight) {
    const height = station.ellipsoidalHeight;
    const exact = polar({ ...station, height }, { azimuth: 45, slopeDistance, toHeight: height + rise });
    return printedReduction(slopeDistance, H, H + rise, meanRadius(station)) - exact.ellipsoidDistance;
  }

  test('1.7, distances: 0.3 mm on a level kilometre with ellipsoidal heights', () =>
    expectWorst(
      0.00031,
      stations.map((station) => miss(station, 1000, 0)),
    ));
  test('1.7, with heights above sea level: 2.4 ppm', () =>
    expectWorst(
      0.0024,
      stations.map((station) => miss(station, 1000, 0, station.height)),
    ));
  test('1.7, k2 on 100 m that climb 30 m: 0.11 m', () => expectWorst(0.11, [miss(stations[0], 100, 30)]));

  test('1.8, arc-to-chord: 0.0015″ over 15 km', () => {
    expectWorst(
      0.0015,
      stations.map((from, i) => {
        const [E, dE, dN, R2] = [
          from.easting - 500000,
          15_000 * Math.sin(i),
          15_000 * Math.cos(i),
          meanRadius(from) ** 2,
        ];
        const printed =
          (E / (2 * R2)) * (1 - E ** 2 / (3 * R2)) * dN +
          ((1 - (3 * E ** 2) / (2 * R2)) * dE * dN) / (6 * R2);
        return (
          (printed * RADIAN -
            between(from, { easting: from.easting + dE, northing: from.northing + dN }).arcToChord) *
          3600
        );
      }),
    );
  });
});

describe('the ways to Ocotepeque, at the stations', () => {
  const onNorte = (shift) =>
    stations.map(({ latitude, longitude, ellipsoidalHeight }) =>
      createTransformer({ from: 'cr05', to: 'lambert-norte', shift }).transform({
        latitude,
        longitude,
        ellipsoidalHeight,
      }),
    );
  const [helmert, molodensky, polynomial] = ['helmert', 'molodensky', 'polynomial'].map(onNorte);

  test('table 11’s Δa and Δf, with its exponent, follow from the ellipsoids', () => {
    expect(WGS84.a - CLARKE_1866.a).toBeCloseTo(-69.4, 8);
    expect(WGS84.f - CLARKE_1866.f).toBeCloseTo(-3.72646393410371e-5, 12);
  });

  /** Table 12 by the matrix of 2.3, with `sign` −1 for the table read the way that table 11 runs. */
  function table12(station, sign) {
    const pivot = [617749.7118, -6250547.7336, 1102063.6099];
    const [dx, dy, dz, s, Rx, Ry, Rz] = [-213.116, -9.358, 74.946, 5.22e-6, -1.14e-5, 2.98e-7, -3.1e-5].map(
      (value) => sign * value,
    );
    const { x, y, z } = toGeocentric(station, 'WGS84');
    const [X, Y, Z] = [x, y, z].map((value, axis) => value - pivot[axis]);
    const moved = {
      x: pivot[0] + dx + (1 + s) * (X - Rz * Y + Ry * Z),
      y: pivot[1] + dy + (1 + s) * (Rz * X + Y - Rx * Z),
      z: pivot[2] + dz + (1 + s) * (-Ry * X + Rx * Y + Z),
    };
    return toGeodetic(moved, 'clrk66');
  }

  test('table 12 as a ratio and radians leads from WGS 84: 0.01 mm, and 460 m if read the other way', () => {
    expectAllWithin(
      0.00001,
      stations.map((station, i) => separations(table12(station, 1), helmert[i])),
    );
    expectWorst(
      460,
      stations.map((station, i) => Math.hypot(...separations(table12(station, -1), helmert[i]).slice(0, 2))),
    );
  });

  test('Molodensky and Helmert differ by up to 1.9 m', () =>
    expectWorst(
      1.95,
      helmert.map((point, i) => apart(point, molodensky[i])),
    ));

  test('Helmert and the polynomials differ by up to 0.9 m north of 9.9° N', () => {
    expectWorst(
      0.9,
      helmert
        .filter(({ latitude }) => latitude > 9.9)
        .map((point) => apart(point, polynomial[helmert.indexOf(point)])),
    );
  });

  testWith('cct')('EPSG:6889, which keeps the scale’s sign, lands up to 2.5 m from table 12', () => {
    // From projinfo -k operation EPSG:6889.
    const EPSG_6889 =
      'proj=molobadekas x=213.116 y=9.358 z=-74.946 rx=2.35141879 ry=-0.06146691 rz=6.39420899 s=5.22 px=617749.7118 py=-6250547.7336 pz=1102063.6099 convention=position_vector';
    const back = cct(['proj=cart ellps=clrk66', EPSG_6889, 'inv proj=cart ellps=WGS84'], rowsOf(helmert));
    expectWorst(
      2.5,
      back.map(([longitude, latitude], i) =>
        Math.hypot(...separations({ latitude, longitude }, stations[i])),
      ),
    );
  });
});

test('2.3, latitude from X, Y, Z by iteration until nothing changes: 1 µm', () => {
  const { a, f } = WGS84;
  const e2 = f * (2 - f);
  expectAllWithin(
    1e-6,
    stations.map((station) => {
      const point = toGeocentric(station, 'WGS84');
      const p = Math.hypot(point.x, point.y);
      let [phi, h] = [Math.atan(point.z / p / (1 - e2)), 0];
      for (let round = 0; round < 20; round++) {
        const N = a / Math.sqrt(1 - e2 * Math.sin(phi) ** 2);
        h = p / Math.cos(phi) - N;
        phi = Math.atan(point.z / p / (1 - (e2 * N) / (N + h)));
      }
      return separations(
        { latitude: phi * RADIAN, longitude: Math.atan2(point.y, point.x) * RADIAN, ellipsoidalHeight: h },
        toGeodetic(point, 'WGS84'),
      );
    }),
  );
});
