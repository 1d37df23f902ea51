import { expect, test } from 'vitest';
import { calibrate, createSite } from '../../src';
import { testWith } from '../support/needs';
import { numbersFrom } from '../geodesy/oracles';
import { expectNear, fixAt, HERE, seeded } from './support';

const [ROTATION, SCALE, RISE] = [0.02, 1.00015, -0.37];

/** The made-up truth, in polar form about HERE. */
function truth(east, north) {
  const distance = SCALE * Math.hypot(east, north);
  const bearing = Math.atan2(east, north) + (ROTATION * Math.PI) / 180;
  return {
    easting: HERE.easting + 0.42 + distance * Math.sin(bearing),
    northing: HERE.northing - 0.31 + distance * Math.cos(bearing),
  };
}

/** Points round a ring of 200 to 300 m. */
function control(count, noise, seed = 11) {
  const { uniform, normal } = seeded(seed * 7919);
  return Array.from({ length: count }, (_, index) => {
    const [radius, angle] = [200 + 100 * uniform(), (2 * Math.PI * (index + 0.3 * uniform())) / count];
    const [east, north] = [radius * Math.sin(angle), radius * Math.cos(angle)];
    const measured = {
      easting: HERE.easting + east + noise * normal(),
      northing: HERE.northing + north + noise * normal(),
      height: 100 + index + 2 * noise * normal(),
    };
    return { id: `C${index}`, measured, known: { ...truth(east, north), height: 100 + index + RISE } };
  });
}

const blundersOf = ({ residuals }) =>
  residuals.flatMap(({ id, blunder }) => (blunder ? [`${id} ${blunder}`] : []));

function through(site, east, north, more = {}) {
  const fix = fixAt(east, north, {
    height: 50,
    heightSource: 'receiver',
    convergence: -2,
    scale: 1,
    combinedScale: 1,
    ...more,
  });
  createSite({ name: 'site', ...site }).apply(fix);
  return fix.toRecord();
}

test.for([2, 3, 8])('%d exact points give the transformation exactly', (count) => {
  const { similarity, faults } = calibrate(control(count, 0));
  expect(faults).toEqual([]);
  expectNear(similarity.rotation, ROTATION, 1e-9);
  expectNear(similarity.scale, SCALE, 1e-10);
  const fix = through(similarity, 120, -70);
  expectNear(fix.easting, truth(120, -70).easting, 1e-7);
  expectNear(fix.northing, truth(120, -70).northing, 1e-7);
  expectNear(fix.height, 50 + RISE, 1e-9);
  expectNear(fix.convergence, -2 - ROTATION, 1e-9);
  expectNear(fix.combinedScale, SCALE, 1e-10);
  expect(fix).toMatchObject({ site: 'site', heightSource: 'receiver+site', warnings: [] });
});

test('one point gives a shift only', () => {
  const [only] = control(1, 0);
  const { similarity, sigma } = calibrate([only]);
  expect(similarity).toMatchObject({ rotation: 0, scale: 1, to: { easting: only.known.easting } });
  expect(sigma).toEqual({ horizontal: null, vertical: null });
});

test('in 500 sites with 1 cm of noise, the fit is within its errors and a planted blunder is found', () => {
  let variance = 0;
  for (let seed = 1; seed <= 500; seed++) {
    const points = control(8, 0.01, seed);
    expect(blundersOf(calibrate(points))).toEqual([]);
    const [wrong, high] = [points[seed % 8], points[(seed + 3) % 8]];
    wrong.known.easting += 0.15 * Math.sin(seed);
    wrong.known.northing += 0.15 * Math.cos(seed);
    high.measured.height += 0.25;
    const calibration = calibrate(points);
    expect(blundersOf(calibration).sort()).toEqual([`${wrong.id} horizontal`, `${high.id} vertical`].sort());
    expect(calibration.faults).toEqual([]);
    // Four standard errors: 1 cm over 250 m √7 is 15 ppm, and 2 cm over √7 is 7.6 mm.
    const { similarity } = calibration;
    expectNear(similarity.scale, SCALE, 60e-6);
    expectNear(similarity.rotation, ROTATION, (60e-6 * 180) / Math.PI);
    expectNear(similarity.heightOffset, RISE, 0.031);
    expectNear(through(similarity, 0, 0).easting, truth(0, 0).easting, 0.016);
    variance += calibration.sigma.horizontal ** 2 / 500;
  }
  expectNear(Math.sqrt(variance), 0.01, 0.0003);
});

testWith('cct')(
  "PROJ's Helmert with the fitted parameters leaves the same residuals, and none smaller",
  () => {
    const points = control(6, 0.01);
    const { similarity, residuals } = calibrate(points);
    const { from, to, rotation, scale } = similarity;
    const residualsWith = (turn = 0, stretch = 0, shift = 0) =>
      numbersFrom(
        'cct',
        [
          '-d',
          '9',
          '+proj=helmert',
          `+x=${to.easting + shift}`,
          `+y=${to.northing}`,
          `+theta=${rotation * 3600 + turn}`,
          `+s=${scale + stretch}`,
        ],
        points.map(({ measured }) => [
          measured.easting - from.easting,
          measured.northing - from.northing,
          0,
          0,
        ]),
      ).flatMap(([easting, northing], index) => [
        easting - points[index].known.easting,
        northing - points[index].known.northing,
      ]);
    const theirs = residualsWith();
    residuals
      .flatMap(({ east, north }) => [east, north])
      .forEach((ours, index) => expectNear(ours, theirs[index], 1e-7));
    for (const sign of [1, -1]) {
      for (const nudged of [
        residualsWith(0.2 * sign),
        residualsWith(0, 1e-6 * sign),
        residualsWith(0, 0, 3e-4 * sign),
      ]) {
        expect(Math.hypot(...nudged)).toBeGreaterThan(Math.hypot(...theirs));
      }
    }
  },
);

test('a blunder is found among four points, two among seven, and one of kilometres', () => {
  const planted = (count, ...errors) => {
    const points = control(count, 0.005);
    errors.forEach((metres, index) => (points[2 * index].measured.northing += metres));
    return blundersOf(calibrate(points));
  };
  expect(planted(4, 0.2)).toEqual(['C0 horizontal']);
  expect(planted(7, 0.3, -0.5)).toEqual(['C0 horizontal', 'C2 horizontal']);
  expect(planted(5, 10_000)).toEqual(['C0 horizontal']);
});

test('where no point can be singled out, none is, and the fit is at fault', () => {
  const outcome = (points, options = {}) => {
    const calibration = calibrate(points, options);
    return [...calibration.faults, ...blundersOf(calibration)];
  };
  const [three, two, feet] = [control(3, 0), control(2, 0), control(4, 0)];
  three[1].known.easting += 0.3;
  two[1].known.height += 0.3;
  for (const { known } of feet)
    Object.assign(known, { easting: known.easting / 0.3048, northing: known.northing / 0.3048 });
  expect(outcome(three)).toEqual(['horizontal']);
  expect(outcome(two)).toEqual(['vertical']);
  expect(outcome(feet)).toEqual(['scale']);
  expect(outcome(control(8, 0.2))).toEqual(['horizontal', 'vertical']);
  expect(outcome(control(8, 0.2), { sigma: { horizontal: 0.2, vertical: 0.4 } })).toEqual([]);
  expect(() => calibrate([])).toThrow(/number of control points/);
  expect(() => calibrate([{ ...two[0], known: { easting: NaN, northing: 0 } }])).toThrow(/"C0" needs/);
});

test('a site warns outside its points, and drops what was measured another way', () => {
  const site = {
    ...calibrate(control(4, 0)).similarity,
    receiverFrame: 'euref-fin',
    heightSource: 'receiver',
  };
  const same = { receiverFrame: 'euref-fin' };
  expect(through(site, 900, 0, same).warnings).toEqual(['outside-site']);
  expect(through({ ...site, simulated: true }, 0, 0, same).warnings).toEqual(['simulated']);
  const dropped = { height: null, warnings: ['site-mismatch'] };
  expect(through(site, 0, 0, { receiverFrame: 'itrf2020' })).toMatchObject({ ...dropped, easting: null });
  expect(through(site, 0, 0, { ...same, heightSource: 'fin2000' })).toMatchObject({
    ...dropped,
    easting: expect.any(Number),
  });
  expect(through({ ...site, heightOffset: null }, 0, 0, same)).toMatchObject({
    height: 50,
    heightSource: 'receiver',
  });
});
