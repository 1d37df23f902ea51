import { describe, expect, test } from 'vitest';
import { createProjector, createTransformer, explainRoute, listSystems, modelsFor } from '../../src';
import {
  COSTA_RICA,
  expectAllWithin,
  expectNumbers,
  failureOf,
  FINLAND,
  madeUpRaster,
  ONE_TRIANGLE,
  pointsIn,
} from '../geodesy/oracles';

const SAN_JOSE = { latitude: 9.9, longitude: -84.1, ellipsoidalHeight: 1150 };
const HELSINKI = { latitude: 60.17, longitude: 24.94, ellipsoidalHeight: 50 };
const convert = (options, point) => createTransformer(options).transform(point);

describe('check values, from PROJ 9.1.1', () => {
  test.each([
    [
      { from: 'ocotepeque', to: 'crtm05', shift: 'helmert' },
      SAN_JOSE,
      489246.6574,
      1094530.1454,
      1210.9073,
      5,
    ],
    [
      { from: 'ocotepeque', to: 'crtm05', shift: 'molodensky' },
      SAN_JOSE,
      489246.6558,
      1094529.8945,
      1211.9027,
      8,
    ],
    [
      { from: 'cr05', to: 'lambert-norte', shift: 'helmert' },
      SAN_JOSE,
      525377.7222,
      209312.9341,
      1089.0952,
      5,
    ],
    [{ from: 'cr-sirgas', to: 'crtm05' }, SAN_JOSE, 489033.778, 1094686.2041, 1150.0391, 0.5],
    [{ from: 'cr-sirgas-2019', to: 'crtm05' }, SAN_JOSE, 489033.7283, 1094686.1397, 1150.0084, 0.54],
    [
      { from: 'itrf2020', to: 'crtm05', epoch: 2026.5 },
      SAN_JOSE,
      489033.6106,
      1094685.9907,
      1150.0082,
      0.643,
    ],
    [{ from: 'WGS84', to: 'tm35fin', epoch: 2026.5 }, HELSINKI, 385699.6707, 6672126.1824, 49.9845, 0.3],
  ])('%j', (options, point, easting, northing, ellipsoidalHeight, shiftAccuracy) => {
    const result = convert(options, point);
    expectNumbers(result, { easting, northing, ellipsoidalHeight, shiftAccuracy });
    expect(result.shift).toBe(options.shift ?? 'helmert');
  });

  test('KKJ by Helmert', () => {
    const result = convert(
      { from: 'kkj', to: 'tm35fin', shift: 'helmert' },
      { latitude: 62, longitude: 25, ellipsoidalHeight: 100 },
    );
    expectNumbers(result, { easting: 395081.8691, northing: 6875827.3971 });
    expect(result.warnings).toEqual([]);
  });

  test.each([
    ['lambert-norte', 525377.7222, 209312.9341, 489033.5201, 1094685.8447],
    ['lambert-sur', 550000, 300000, 586885.4675, 967076.5898],
  ])('%s by its polynomial', (from, e, n, easting, northing) => {
    const result = convert({ from, to: 'crtm05' }, { easting: e, northing: n, ellipsoidalHeight: 100 });
    expectNumbers(result, { easting, northing });
    expect(result).toMatchObject({ shift: 'polynomial', ellipsoidalHeight: NaN });
  });
});

describe('the polynomial chain', () => {
  // The manual's 2.2 as it is printed: each list has the terms 00 10 01 20 11 02 30 21 12 03.
  const cubic =
    (n0, e0, ...lists) =>
    ([N, E]) => {
      const [n, e] = [(N - n0) * 0.00001, (E - e0) * 0.00001];
      const powers = [1, n, e, n ** 2, n * e, e ** 2, n ** 3, n ** 2 * e, n * e ** 2, e ** 3];
      return lists.map((list) => list.split(' ').reduce((sum, term, i) => sum + term * powers[i], 0));
    };
  const plane =
    (m0, n0, m1, n1) =>
    ([N, E]) => [m0 + m1 * N - n1 * E, n0 + m1 * E + n1 * N];
  const forwards = [
    plane(-7.75237044, -3.525688428, 1.00000086635, -0.00000000018),
    plane(-0.179913184, -149.644487588, 1.00030018487, -0.00000034731),
  ];
  const backwards = [
    plane(7.75237044, 3.525688428, 0.99999913361, 0.00000000018),
    plane(0.179913184, 149.644487588, 0.99969990521, 0.00000034731),
  ];

  test.each([
    [
      'lambert-norte',
      cubic(
        271820.52,
        500000,
        '1156874.11 99964.18 -105.22 -0.01 -8.97 0 -4.15 0.03 12.37',
        '463736.66 105.19 99964.19 4.49 0 -4.49 0 -12.39 0.03 4.12',
      ),
      cubic(
        1156874.11,
        463736.66,
        '271820.52 100035.73 105.26 -0.03 8.97 0.02 4.13 0 -12.38',
        '500000 -105.25 100035.72 -4.48 -0.06 4.49 0 12.37 0 -4.13',
      ),
    ],
    [
      'lambert-sur',
      cubic(
        327987.44,
        500000,
        '994727.07 99964.19 91.33 0 9.12 0 -4.12 -0.03 12.37 0.01',
        '536853.82 -91.32 99964.21 -4.56 0 4.56 0 -12.36 -0.03 4.12',
      ),
      cubic(
        994727.07,
        536853.82,
        '327987.44 100035.74 -91.39 -0.01 -9.13 0 4.12 -0.02 -12.38',
        '500000 91.38 100035.72 4.57 -0.04 -4.57 0 12.39 0 -4.13',
      ),
    ],
  ])(
    'from and to %s equals the printed one within 0.3 mm, between any two of its grids',
    (zone, there, back) => {
      const grids = [zone, 'crtm90', 'crtm98', 'crtm05'];
      const points = pointsIn(listSystems().find(({ id }) => id === zone).area, 50);
      const differences = grids.flatMap((from, i) =>
        grids.flatMap((to, j) => {
          const maps = i < j ? [there, ...forwards].slice(i, j) : [back, ...backwards].slice(j, i).reverse();
          const { transform } = createTransformer({ from, to });
          return points.map(({ latitude, longitude }) => {
            const { easting, northing } = createProjector(from).forward(latitude, longitude);
            const [N, E] = maps.reduce((point, map) => map(point), [northing, easting]);
            const result = transform({ easting, northing });
            return [result.easting - E, result.northing - N];
          });
        }),
      );
      expectAllWithin(3e-4, differences);
    },
  );

  test('gives the Lambert projection’s convergence and scale', () => {
    const result = convert({ from: 'cr05', to: 'lambert-norte' }, SAN_JOSE);
    const { convergence, scale } = createProjector('lambert-norte').inverse(result.easting, result.northing);
    expectNumbers(result, { convergence, scale }, 11);
  });
});

describe('routes', () => {
  test.each([
    ['Costa Rica', 'cr05', { ...SAN_JOSE, latitude: 9.7 }],
    ['Finland', 'euref-fin', HELSINKI],
  ])('join every two grids and frames of %s, and agree on where a point is', (name, home, point) => {
    const ids = [
      ...listSystems()
        .filter(({ country }) => (country ?? name) === name)
        .map(({ id }) => id),
    ];
    const places = ids.map((to) => convert({ from: home, to, epoch: 2026 }, point));
    const differences = ids.flatMap((from, i) =>
      ids.map((to, j) => {
        const { latitude, longitude } = convert({ from, to, epoch: 2026 }, places[i]);
        return [(latitude - places[j].latitude) * 111e3, (longitude - places[j].longitude) * 111e3];
      }),
    );
    // Ocotepeque is reached by Helmert, and its grids by polynomials: a metre apart.
    expectAllWithin(name === 'Finland' ? 1e-4 : 1, differences);
  });

  test.each([
    [{ from: 'crtm05', to: 'tm35fin' }, /^no-route: .*different countries/],
    [{ from: 'kkj', to: 'lambert-sur' }, /^no-route: .*different countries/],
    [
      { from: 'kkj', to: 'tm35fin', shift: 'molodensky' },
      /^no-route: .*use triangulation or helmert or none/,
    ],
    [{ from: 'ocotepeque', to: 'crtm05', shift: 'polynomial' }, /^no-route: .*use helmert or molodensky/],
    [{ from: 'cr-sirgas', to: 'crtm05', shift: 'molodensky' }, /^no-route/],
    [{ from: 'ykj', to: 'tm35fin', shift: 'triangulation' }, /^model-missing/],
    [{ from: 'ykj', to: 'tm35fin', shift: 'grid' }, /^unknown-shift: .*polynomial/],
    [{ from: 'ykj', to: 'tm35fin', shift: { translation: [1, 2, 3] } }, /^unknown-shift/],
    [
      { from: 'ykj', to: 'tm35fin', shift: { method: 'molodensky', translation: [1, 2, 3], scale: 1 } },
      /no parameter scale/,
    ],
    [{ from: 'tm53', to: 'ykj' }, /^unknown-grid: .*tm35fin.*euref-fin/],
    [{ from: 'utm', to: 'ykj' }, /needs a zone/],
    [{ from: 'wgs84', to: 'ykj', epoch: 26 }, /the epoch is 26/],
    [{ from: 'wgs84', to: 'tm35fin', velocity: { east: 1, north: 2 } }, /takes a velocity/],
    [{ from: 'wgs84', to: 'crtm05', velocity: { east: 1 } }, /velocity north/],
    [{ from: 'wgs84', to: '+proj=tmerc +lon_0=27 +ellps=intl' }, /^no-route: .*\+towgs84/],
    [{ from: 'ykj', to: 'ykj', fromHeight: 'n60', toHeight: 'n2000' }, /^model-missing/],
    [{ from: 'ykj', to: 'ykj', toHeight: 'n2000' }, /the system that they come from/],
    [{ from: 'ykj', to: 'ykj', fromHeight: 'n43', toHeight: 'n2000' }, /use n60 or n2000/],
    [{ from: 'cr05', to: 'crtm05', fromHeight: 'n60', toHeight: 'n2000' }, /no height systems/],
    [{ from: 'cr05', to: 'crtm05', geoid: 'egm96' }, /a name and a raster/],
    [
      { from: 'cr05', to: 'crtm05', geoid: { name: 'short', raster: madeUpRaster(COSTA_RICA, [1, 2, 3]) } },
      /^invalid-model/,
    ],
    [
      { from: 'ykj', to: 'tm35fin', models: { ykj: { ...ONE_TRIANGLE, triangles: [[0, 1, 3]] } } },
      /^invalid-model/,
    ],
  ])('%j is refused', (options, message) =>
    expect(failureOf(() => createTransformer(options))).toMatch(message),
  );

  test('within one datum need no shift and no model', () => {
    const point = createProjector('ykj').forward(62, 25);
    const { easting, northing } = createProjector('kkj2').forward(62, 25);
    const result = convert({ from: 'ykj', to: 'kkj2', shift: 'triangulation' }, point);
    expectNumbers(result, { easting, northing }, 6);
    expect(result).toMatchObject({ shift: 'none', shiftAccuracy: 0, warnings: [] });
  });

  test('fall back from the triangulation only when it is missing, never outside it', () => {
    const options = { from: 'ykj', to: 'tm35fin', models: { ykj: ONE_TRIANGLE } };
    expectNumbers(
      convert(options, { easting: 3.4e6, northing: 6.7e6 }),
      { easting: 399_900, northing: 6_697_200 },
      6,
    );
    const north = { easting: 3.4e6, northing: 7e6 };
    expect(convert(options, north)).toMatchObject({
      easting: NaN,
      latitude: NaN,
      shiftAccuracy: NaN,
      warnings: ['outside-model'],
    });
    expect(convert({ ...options, models: {} }, north)).toMatchObject({
      shift: 'helmert',
      warnings: ['model-missing'],
    });
  });

  test('leave ITRF where it is without an epoch, in either direction', () => {
    for (const [from, to] of [
      ['wgs84', 'euref-fin'],
      ['euref-fin', 'itrf2014'],
    ]) {
      expect(convert({ from, to }, HELSINKI)).toMatchObject({
        ...HELSINKI,
        shift: 'none',
        shiftAccuracy: 1,
        warnings: ['epoch-unknown'],
      });
    }
  });

  test('put utm in the zone of the first usable point, on the modern datum', () => {
    const transformer = createTransformer({ from: 'lambert-norte', to: 'utm' });
    expect(transformer.transform({ easting: NaN, northing: 0 })).toMatchObject({
      crs: 'utm',
      easting: NaN,
      warnings: ['outside-area'],
    });
    expect(transformer.transform({ easting: 9e6, northing: 2e5 })).toMatchObject({
      crs: 'utm',
      easting: NaN,
    });
    const west = transformer.transform({ easting: 525377.7222, northing: 209312.9341 });
    expectNumbers(convert({ from: 'utm16n', to: 'crtm05' }, west), {
      easting: 489033.5201,
      northing: 1094685.8447,
    });
    expect(transformer.transform({ easting: 650000, northing: 220000 }).crs).toBe('utm16n');
    expect(transformer.to).toMatchObject({ id: 'utm16n', frame: 'cr05' });
  });

  test('make no coordinates of missing or out-of-range numbers', () => {
    for (const point of [
      {},
      { latitude: 60, longitude: null },
      { latitude: 120, longitude: -155 },
      { latitude: 60, longitude: 385 },
    ]) {
      for (const to of ['tm35fin', 'kkj', 'wgs84']) {
        expect(convert({ from: 'wgs84', to, epoch: 2026 }, point)).toMatchObject({
          latitude: NaN,
          longitude: NaN,
          easting: NaN,
        });
      }
    }
  });
});

describe('heights', () => {
  const flat = (name, area, metres) => ({ name, raster: madeUpRaster(area, Array(4).fill(metres)) });
  const geoid = flat('made-up', COSTA_RICA, 10);
  const { latitude, longitude } = SAN_JOSE;

  test('pass through without a geoid, and are never made up', () => {
    const options = { from: 'cr05', to: 'lambert-norte', shift: 'helmert' };
    const result = convert(options, { latitude, longitude, height: 1150 });
    expectNumbers(result, { easting: 525377.7222, northing: 209312.9341 });
    expect(result).toMatchObject({ ellipsoidalHeight: NaN, height: 1150, heightSource: 'input' });
    expect(convert(options, { latitude, longitude })).toMatchObject({
      ellipsoidalHeight: NaN,
      height: NaN,
      heightSource: null,
    });
  });

  test('meet a geoid in the modern frame, both ways', () => {
    const options = { from: 'ocotepeque', to: 'lambert-norte', geoid };
    expectNumbers(convert(options, SAN_JOSE), { ellipsoidalHeight: 1150, height: 1200.9073 });
    expectNumbers(convert(options, { latitude, longitude, height: 1200.9073 }), { ellipsoidalHeight: 1150 });
  });

  test('have no ellipsoidal height on the old side of a plane method', () => {
    const point = { easting: 525377.7222, northing: 209312.9341, ellipsoidalHeight: 5, height: 1140 };
    expect(convert({ from: 'lambert-norte', to: 'crtm05', geoid }, point)).toMatchObject({
      ellipsoidalHeight: 1150,
      height: 1140,
      heightSource: 'input',
    });
    expect(
      convert({ from: 'lambert-norte', to: 'lambert-sur', geoid }, { ...point, ellipsoidalHeight: null })
        .ellipsoidalHeight,
    ).toBeNaN();
    expect(convert({ from: 'cr05', to: 'lambert-norte', geoid }, SAN_JOSE)).toMatchObject({
      ellipsoidalHeight: NaN,
      height: 1140,
      heightSource: 'made-up',
    });
  });

  test('are bilinear, and unknown outside the geoid or beside a gap', () => {
    const area = { south: 9, north: 10, west: -85, east: -84 };
    const at = (values, point) =>
      convert(
        { from: 'cr05', to: 'crtm05', geoid: { name: 'made-up', raster: madeUpRaster(area, values) } },
        point,
      );
    // A tenth from the north and the east: 0.9 × (0.1 × 1 + 0.9 × 2) + 0.1 × (0.1 × 4 + 0.9 × 8).
    expectNumbers(at([1, 2, 4, 8], SAN_JOSE), { height: 1150 - 2.47 }, 9);
    expectNumbers(at([1, 2, 4, 8], { ...SAN_JOSE, latitude: 9, longitude: -84 }), { height: 1142 }, 9);
    for (const result of [
      at([1, 2, NaN, 8], SAN_JOSE),
      at([1, 2, 4, 8], { ...SAN_JOSE, longitude: -83.99 }),
    ]) {
      expect(result).toMatchObject({
        ellipsoidalHeight: 1150,
        height: NaN,
        heightSource: null,
        warnings: ['outside-model'],
      });
    }
  });

  test('change between N60 and N2000 on either side of a geoid', () => {
    const n60n2000 = { ...ONE_TRIANGLE, vertices: ONE_TRIANGLE.vertices.map(([e, n]) => [e, n, 7, 7.25]) };
    const options = {
      from: 'euref-fin',
      to: 'gk25',
      models: { n60n2000 },
      geoid: flat('fin2000', FINLAND, 18),
    };
    const fromGeoid = convert({ ...options, toHeight: 'n2000' }, HELSINKI);
    expectNumbers(fromGeoid, { height: 32.25 }, 9);
    expect(fromGeoid.heightSource).toBe('fin2000+n60-to-n2000');
    const levelled = { ...HELSINKI, ellipsoidalHeight: null, height: 32.25 };
    expectNumbers(
      convert({ ...options, fromHeight: 'n2000' }, levelled),
      { ellipsoidalHeight: 50, height: 32.25 },
      9,
    );
    expect(convert({ ...options, fromHeight: 'n2000' }, { ...levelled, latitude: 65 })).toMatchObject({
      ellipsoidalHeight: NaN,
      warnings: ['outside-model'],
    });
    expect(failureOf(() => createTransformer({ ...options, geoid, toHeight: 'n2000' }))).toMatch(
      /not known to give/,
    );
  });
});

describe('descriptions', () => {
  test('give each end’s kind and ranges', () => {
    const { from, to } = createTransformer({ from: 'EPSG:3879', to: 'epsg:4123' });
    expect(to).toMatchObject({ id: 'kkj', kind: 'frame', eastings: null });
    const { easting, northing } = createProjector('gk25').forward(60.17, 24.94);
    const holds = ([least, most], value) => least <= value && value <= most;
    expect([
      holds(from.eastings, easting),
      holds(from.northings, northing),
      holds(from.eastings, northing),
    ]).toEqual([true, true, false]);
  });

  test.each([
    [{ from: 'auto', to: 'tm35fin' }, 'velocity?'],
    [{ from: 'euref-fin', to: 'gk25' }, ''],
    [{ from: 'auto', to: 'ykj', shift: 'triangulation' }, 'velocity? ykj'],
    [{ from: 'ykj', to: 'tm35fin', fromHeight: 'n60', toHeight: 'n2000' }, 'ykj? n60n2000'],
    [{ from: 'ykj', to: 'tm35fin', shift: 'helmert' }, ''],
    [{ from: 'auto', to: 'utm', geoid: { name: 'fi_nls_fin2005n00.tif' } }, 'velocity?'],
    [{ from: 'auto', to: 'lambert-norte' }, ''],
  ])('name the models of %j', (options, expected) => {
    expect(
      modelsFor(options)
        .map(({ model, required }) => (required ? model : `${model}?`))
        .join(' '),
    ).toBe(expected);
  });

  test('explain a route step by step', () => {
    const { steps, ...route } = explainRoute({ from: 'wgs84', to: 'lambert-norte', shift: 'molodensky' });
    expect(route).toMatchObject({ shift: 'molodensky', shiftAccuracy: 8.643, needsEpoch: true });
    expect(steps.map(({ to, accuracy, reversed }) => [to, accuracy, reversed])).toEqual([
      ['itrf2014', 0.003, false],
      ['cr-sirgas-2019', 0.1, false],
      ['cr-sirgas', 0.04, false],
      ['cr05', 0.5, true],
      ['ocotepeque', 8, true],
      ['lambert-norte', 0, false],
    ]);
    expect(steps[4]).toMatchObject({
      source: 'CR05 manual, table 11',
      parameters: 'translation 213.11 9.37 -74.95 m, standard',
    });
  });

  test('have a source for every step to every grid and frame', () => {
    for (const { id } of listSystems()) {
      for (const models of [{}, { ykj: true }]) {
        for (const step of explainRoute({ from: 'itrf2020', to: id, models }).steps)
          expect(step.source, id).toMatch(/\w/);
      }
    }
  });
});
