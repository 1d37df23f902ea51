import { describe, expect } from 'vitest';
import { loadGeoid, loadModels } from '../../device/node/files/models';
import { createProjector, createTransformer, listSystems } from '../../src';
import { testWith } from '../support/needs';
import {
  cct,
  COSTA_RICA,
  expectAllWithin,
  expectNumbers,
  FINLAND,
  pointsIn,
  PROJ_DATA,
  rowsOf,
  separations,
} from '../geodesy/oracles';
import {
  CRTM05,
  EPSG_11044,
  EPSG_9751,
  ITRF,
  KKJ,
  nkg,
  NORTE,
  PLATE,
  PV,
  SUR,
  TABLE_11,
  TABLE_12,
  through,
  TM35FIN,
  TO_EUREF,
} from '../geodesy/proj-steps';

const OWN = '+proj=tmerc +lon_0=25 +x_0=50000 +ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7';
const TOWGS84 = `proj=helmert x=598.1 y=73.7 z=418.2 rx=0.202 ry=0.045 rz=-2.455 s=6.7 ${PV}`;

const without = (point, name) => Object.fromEntries(Object.entries(point).filter(([key]) => key !== name));
const areaOf = (id) => listSystems().find((system) => system.id === id).area;
const withModels = async (options) => ({
  ...options,
  models: await loadModels({ ...options, dataDir: PROJ_DATA }),
});

/** From a frame's latitude and longitude to a grid or another frame, and back by round trip. */
function expectAsCct(options, steps, area) {
  const points = pointsIn(area);
  const there = createTransformer(options);
  const back = createTransformer({ ...options, from: options.to, to: options.from });
  const results = points.map((point) => there.transform(point));
  const differences = cct(steps, rowsOf(points, options.epoch)).map(([x, y, z], i) => {
    const { easting, northing, ellipsoidalHeight } = results[i];
    if (there.to.kind === 'grid') return [easting - x, northing - y, ellipsoidalHeight - z];
    return separations(results[i], { longitude: x, latitude: y, ellipsoidalHeight: z });
  });
  expectAllWithin(2e-4, differences);
  expectAllWithin(
    1e-5,
    results.map((result, i) => separations(back.transform(result), points[i])),
  );
}

describe('agrees with cct within 0.2 mm and closes to 0.01 mm', () => {
  for (const [options, steps, area] of [
    [{ from: 'itrf2020', to: 'itrf2014', epoch: 2026.5 }, through('GRS80', [ITRF], 'GRS80'), FINLAND],
    [{ from: 'cr-sirgas-2019', to: 'cr-sirgas' }, through('GRS80', [EPSG_11044], 'GRS80'), COSTA_RICA],
    [{ from: 'cr05', to: 'cr-sirgas' }, through('WGS84', [EPSG_9751], 'GRS80'), COSTA_RICA],
    [
      { from: 'cr-sirgas-2019', to: 'crtm05' },
      [...through('GRS80', [EPSG_11044, `inv ${EPSG_9751}`], 'WGS84'), CRTM05],
      COSTA_RICA,
    ],
    [
      { from: 'cr05', to: 'lambert-norte', shift: 'helmert' },
      [...through('WGS84', [TABLE_12], 'clrk66'), NORTE],
      areaOf('lambert-norte'),
    ],
    [
      { from: 'cr05', to: 'lambert-sur', shift: 'helmert' },
      [...through('WGS84', [TABLE_12], 'clrk66'), SUR],
      areaOf('lambert-sur'),
    ],
    [{ from: 'ocotepeque', to: 'crtm05', shift: 'molodensky' }, [TABLE_11, CRTM05], COSTA_RICA],
    [{ from: 'ocotepeque', to: 'lambert-sur' }, [SUR], COSTA_RICA],
    [
      { from: 'itrf2020', to: 'tm35fin', epoch: 2026.5 },
      [...through('GRS80', [ITRF, PLATE, TO_EUREF], 'GRS80'), TM35FIN],
      FINLAND,
    ],
    [
      { from: 'kkj', to: 'tm35fin', shift: 'helmert' },
      [...through('intl', [KKJ], 'GRS80'), TM35FIN],
      FINLAND,
    ],
    [{ from: 'euref-fin', to: 'utm34n' }, ['proj=utm zone=34 ellps=GRS80'], { ...FINLAND, east: 25 }],
  ]) {
    testWith('cct')(Object.values(options).join(' '), () => expectAsCct(options, steps, area));
  }

  for (const [from, epoch, steps] of [
    ['itrf2020', 2026.5, [ITRF]],
    ['itrf2020', 2060, [ITRF]],
    ['itrf2014', 1995.25, []],
  ]) {
    testWith('cct', 'GRIDFIX_TEST_DATA')(`${from} at ${epoch} by NKG2020 with its velocities`, async () => {
      const options = await withModels({ from, to: 'tm35fin', epoch });
      expectAsCct(options, [...through('GRS80', [...steps, ...nkg(epoch)], 'GRS80'), TM35FIN], FINLAND);
    });
  }

  // PROJ has no constant velocity, so each point gets its own displacement, in its own local axes.
  testWith('cct')('itrf2020 to crtm05, with a velocity of one’s own', () => {
    const options = { from: 'itrf2020', to: 'crtm05', epoch: 2029.24, velocity: { east: 23.4, north: -7 } };
    const { transform } = createTransformer(options);
    const differences = pointsIn(COSTA_RICA, 8).map((point) => {
      const local = `proj=topocentric ellps=GRS80 lat_0=${point.latitude} lon_0=${point.longitude}`;
      const steps = [
        ITRF,
        local,
        'proj=affine xoff=-0.234 yoff=0.07',
        `inv ${local}`,
        EPSG_11044,
        `inv ${EPSG_9751}`,
      ];
      const [[x, y, z]] = cct([...through('GRS80', steps, 'WGS84'), CRTM05], rowsOf([point], 2029.24));
      const { easting, northing, ellipsoidalHeight } = transform(point);
      return [easting - x, northing - y, ellipsoidalHeight - z];
    });
    expectAllWithin(2e-4, differences);
  });

  testWith('cct')('a PROJ string’s +towgs84', () => {
    const options = { from: OWN, to: 'tm35fin' };
    const rows = cct(['proj=tmerc lon_0=25 x_0=50000 ellps=bessel'], rowsOf(pointsIn(FINLAND))).map(
      ([x, y, z]) => [x, y, z, 0],
    );
    const exact = cct(
      ['inv proj=tmerc lon_0=25 x_0=50000 ellps=bessel', ...through('bessel', [TOWGS84], 'GRS80'), TM35FIN],
      rows,
    );
    const { transform } = createTransformer(options);
    const results = rows.map(([easting, northing, ellipsoidalHeight]) =>
      transform({ easting, northing, ellipsoidalHeight }),
    );
    const back = createTransformer({ from: 'tm35fin', to: OWN });
    const minus = ({ easting, northing, ellipsoidalHeight }, [x, y, z]) => [
      easting - x,
      northing - y,
      ellipsoidalHeight - z,
    ];
    expectAllWithin(
      2e-4,
      results.map((result, i) => minus(result, exact[i])),
    );
    expectAllWithin(
      1e-5,
      results.map((result, i) => minus(back.transform(result), rows[i])),
    );
  });
});

/** Where PROJ has no answer, neither has the transformer, and it says so. Returns the other indices. */
function answered(results, exact, field) {
  const isRefused = exact.map(([x]) => !Number.isFinite(x));
  expect(results.map((result) => Number.isNaN(result[field]))).toEqual(isRefused);
  expect(results.map(({ warnings }) => warnings.includes('outside-model'))).toEqual(isRefused);
  const indices = [...isRefused.keys()].filter((index) => !isRefused[index]);
  expect(indices.length).toBeGreaterThan(100);
  return indices;
}

describe('the Finnish models', () => {
  const withData = testWith('cct', 'GRIDFIX_TEST_DATA');
  const wider = { south: 57.5, north: 71.5, west: 16, east: 34 };
  const ykj = createProjector('ykj');
  const ykjPoints = pointsIn(wider, 1000).map(({ latitude, longitude }) => ({
    ...ykj.forward(latitude, longitude),
    height: 100,
  }));
  const ykjRows = ykjPoints.map(({ easting, northing }) => [easting, northing, 100, 0]);

  withData('the triangulation agrees with cct within 0.3 mm and closes to 0.01 mm', async () => {
    const options = await withModels({ from: 'ykj', to: 'tm35fin' });
    const exact = cct([`proj=tinshift file=${PROJ_DATA}/fi_nls_ykj_etrs35fin.json`], ykjRows);
    const results = ykjPoints.map(createTransformer(options).transform);
    const back = createTransformer({ ...options, from: 'tm35fin', to: 'ykj' });
    const inside = answered(results, exact, 'easting');
    expect(inside.length).toBeLessThan(results.length);
    const minus = ({ easting, northing }, [x, y]) => [easting - x, northing - y];
    expectAllWithin(
      3e-4,
      inside.map((i) => minus(results[i], exact[i])),
    );
    expectAllWithin(
      1e-5,
      inside.map((i) => minus(back.transform(results[i]), ykjRows[i])),
    );
  });

  testWith('GRIDFIX_TEST_DATA')(
    'every vertex lands on its published place, those on the rim too',
    async () => {
      const options = await withModels({ from: 'ykj', to: 'tm35fin' });
      const there = createTransformer(options);
      const back = createTransformer({ ...options, from: 'tm35fin', to: 'ykj' });
      const differences = options.models.ykj.vertices.map(([a, b, c, d]) => {
        const [to, from] = [
          there.transform({ easting: a, northing: b }),
          back.transform({ easting: c, northing: d }),
        ];
        return [to.easting - c, to.northing - d, from.easting - a, from.northing - b];
      });
      expectAllWithin(1e-6, differences);
    },
  );

  withData('N60 to N2000 agrees with cct within 0.3 mm and closes to 0.01 mm', async () => {
    const options = await withModels({
      from: 'ykj',
      to: 'gk25',
      shift: 'helmert',
      fromHeight: 'n60',
      toHeight: 'n2000',
    });
    const exact = cct([`proj=tinshift file=${PROJ_DATA}/fi_nls_n60_n2000.json`], ykjRows);
    const results = ykjPoints.map(createTransformer(options).transform);
    const back = createTransformer({
      ...options,
      from: 'gk25',
      to: 'ykj',
      fromHeight: 'n2000',
      toHeight: 'n60',
    });
    const inside = answered(results, exact, 'height');
    expectAllWithin(
      3e-4,
      inside.map((i) => results[i].height - exact[i][2]),
    );
    expectAllWithin(
      1e-5,
      inside.map((i) => back.transform(results[i]).height - 100),
    );
  });

  for (const name of ['fin2023n2000', 'fin2005n00', 'fin2000']) {
    withData(`${name} agrees with cct within 0.3 mm and closes to 0.01 mm`, async () => {
      const geoid = await loadGeoid(name, { dataDir: PROJ_DATA });
      const points = pointsIn(wider, 1000);
      const exact = cct(
        [`proj=vgridshift grids=${PROJ_DATA}/fi_nls_${name}.tif multiplier=-1`],
        rowsOf(points),
      );
      const results = points.map(
        createTransformer({ from: 'euref-fin', to: 'ykj', shift: 'helmert', geoid }).transform,
      );
      const back = createTransformer({ from: 'ykj', to: 'euref-fin', shift: 'helmert', geoid });
      const inside = answered(
        results,
        exact.map(([, , z]) => [z]),
        'height',
      );
      expectAllWithin(
        3e-4,
        inside.map((i) => results[i].height - exact[i][2]),
      );
      expectAllWithin(
        1e-5,
        inside.map((i) => separations(back.transform(without(results[i], 'ellipsoidalHeight')), points[i])),
      );
    });
  }

  testWith('GRIDFIX_TEST_DATA')('give their check values', async () => {
    const geoid = await loadGeoid('fin2023n2000', { dataDir: PROJ_DATA });
    const helsinki = { latitude: 60.17, longitude: 24.94, ellipsoidalHeight: 50 };
    const convert = async (options, point) => createTransformer(await withModels(options)).transform(point);
    const point = await convert({ from: 'itrf2020', to: 'tm35fin', epoch: 2026.5, geoid }, helsinki);
    expectNumbers(point, {
      easting: 385699.6676,
      northing: 6672126.2097,
      ellipsoidalHeight: 49.8626,
      height: 32.2515,
    });
    expect(point).toMatchObject({ shiftAccuracy: 0.004, heightSource: 'fin2023n2000', warnings: [] });
    // A national geoid takes its own frame's height, even on the way to a grid that is not shifted.
    expectNumbers(await convert({ from: 'itrf2020', to: 'utm', epoch: 2026.5, geoid }, helsinki), {
      ellipsoidalHeight: 50,
      height: 32.2515,
    });

    const old = await convert(
      { from: 'ykj', to: 'tm35fin', fromHeight: 'n60', toHeight: 'n2000' },
      { easting: 3210000, northing: 6700000, height: 10 },
    );
    expectNumbers(old, { easting: 209948.3217, northing: 6697187.0009, height: 10.2886 });
    expect(old).toMatchObject({ shift: 'triangulation', shiftAccuracy: 0.03, heightSource: 'n60-to-n2000' });
  });

  testWith('GRIDFIX_TEST_DATA')('the longest routes close to 0.01 mm', async () => {
    for (const [to, shift, area] of [
      ['ykj', 'helmert', FINLAND],
      ['lambert-sur', 'helmert', COSTA_RICA],
      ['lambert-norte', 'molodensky', COSTA_RICA],
    ]) {
      const options = await withModels({ from: 'itrf2020', to, shift, epoch: 2040 });
      const [there, back] = [options, { ...options, from: to, to: 'itrf2020' }].map(createTransformer);
      expectAllWithin(
        1e-5,
        pointsIn(area).map((point) => separations(back.transform(there.transform(point)), point)),
      );
    }
  });
});

const EGM96 = '/usr/share/proj/egm96_15.gtx';

testWith('cct', EGM96)(
  'a global geoid agrees with cct, across the antimeridian and at the poles',
  async () => {
    const geoid = await loadGeoid(EGM96);
    const world = { south: -90, north: 90, west: -180, east: 180 };
    const points = [...pointsIn(world), ...pointsIn({ ...world, west: 179.7 }, 20)];
    const exact = cct([`proj=vgridshift grids=${EGM96} multiplier=-1`], rowsOf(points));
    const { transform } = createTransformer({ from: 'wgs84', to: 'wgs84', geoid });
    expectAllWithin(
      3e-4,
      points.map((point, i) => transform(point).height - exact[i][2]),
    );
    for (const shift of ['helmert', 'polynomial']) {
      const lambert = createTransformer({ from: 'cr05', to: 'lambert-norte', shift, geoid });
      expectNumbers(lambert.transform({ latitude: 9.9, longitude: -84.1, ellipsoidalHeight: 1150 }), {
        height: 1136.642,
      });
    }
  },
);
