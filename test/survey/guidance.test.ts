// Each case is laid out from its answer, by polar coordinates or by a 3-4-5 triangle.
import { describe, expect, test } from 'vitest';
import { createStakeout } from '../../src';
import { cct, numbersFrom } from '../geodesy/oracles';
import { testWith } from '../support/needs';
import { read } from '../support/pipeline';
import { epochAt, expectNear, fixAt, HERE, point, seeded } from './support';

const guide = (stakeout, fix) => (stakeout.apply(fix), fix.toRecord().stake);
const polar = (distance, degrees) =>
  [Math.sin, Math.cos].map((part) => distance * part((degrees * Math.PI) / 180));

describe('to a point', () => {
  test.for([
    [3, 4, 36.869897646],
    [3, -4, 143.130102354],
    [-3, -4, 216.869897646],
    [-3, 4, 323.130102354],
    [0, 5, 0],
    [5, 0, 90],
    [0, -5, 180],
    [-5, 0, 270],
  ])('%d east and %d north', ([east, north, bearing]) => {
    const stakeout = createStakeout({ points: [point('A', east, north, 10)] });
    const stake = guide(stakeout, fixAt(0, 0, { height: 10.25, combinedScale: 0.9996 }));
    expect(stake).toMatchObject({ target: 'A', cut: 0.25, withinTolerance: false, station: null });
    expectNear(stake.deltaEast, east, 1e-8);
    expectNear(stake.deltaNorth, north, 1e-8);
    expectNear(stake.distance, 5, 1e-8);
    expectNear(stake.groundDistance, 5.0020008, 1e-7);
    expectNear(stake.bearing, bearing, 1e-7);
  });

  test('a cut or fill needs both heights, and is marked if it rests on the receiver', () => {
    const outcome = (design, height, heightSource) => {
      const fix = fixAt(0, 0, { height, heightSource });
      return [guide(createStakeout({ points: [point('A', 1, 1, design)] }), fix).cut, fix.warnings];
    };
    expect(outcome(10, 9.5, 'receiver')).toEqual([-0.5, ['receiver-geoid']]);
    expect(outcome(0, 9.5, 'fin2023n2000')).toEqual([9.5, []]);
    expect(outcome(10, 9.5, 'receiver+site')).toEqual([-0.5, []]);
    expect(outcome(null, 9.5, 'receiver')).toEqual([null, []]);
    expect(outcome(10, NaN, null)).toEqual([null, []]);
  });

  test.for([
    [{}, true],
    [{ sigmaEast: 0.02, sigmaNorth: 0.02, sigmaUp: 0.06, correctionAge: 10 }, true],
    [{ easting: HERE.easting - 0.002 }, false],
    [{ sigmaEast: 0.025, sigmaNorth: 0.02 }, false],
    [{ sigmaNorth: 0.031 }, false],
    [{ sigmaUp: 0.061 }, false],
    [{ correctionAge: 10.1 }, false],
    ...['rtk-float', 'differential', 'autonomous', 'estimated', 'manual', 'simulated', 'unknown'].map(
      (quality) => [{ quality }, false],
    ),
  ] as [object, boolean][])('19 mm away with %j, within tolerance is %s', ([more, within]) => {
    expect(guide(createStakeout({ points: [point('A', 0.019, 0)] }), fixAt(0, 0, more)).withinTolerance).toBe(
      within,
    );
  });

  test('there is no guidance without a position, and no bearing on the point itself', () => {
    const stakeout = createStakeout({ points: [point('A', 0, 0)] });
    expect(guide(stakeout, fixAt(0, 0))).toMatchObject({ distance: 0, bearing: null });
    expect(guide(stakeout, fixAt(NaN, NaN))).toBeUndefined();
  });

  test.for([20, 110, 200, 290])(
    'forward and right follow a walk on the bearing %d, and end with it',
    (heading) => {
      const [east, north] = polar(10, heading + 30);
      const stakeout = createStakeout({ points: [point('A', east, north)] });
      const at = (metres, timeOfDay) => {
        const [walkedEast, walkedNorth] = polar(metres, heading);
        return guide(stakeout, fixAt(walkedEast, walkedNorth, { timeOfDay }));
      };
      expect(at(-1, 86_399).forward).toBeNull();
      const stake = at(0, 0);
      expectNear(stake.forward, 8.660254, 1e-6);
      expectNear(stake.right, 5, 1e-6);
      expect(at(0.01, 1)).toMatchObject({ forward: null, right: null });
      expect(at(5, 10).forward).toBeNull();
    },
  );
});

describe('to a line', () => {
  const ends = [point('A', 0, 0, 10), point('B', 30, 40, 11)];
  const line = (more = {}) =>
    createStakeout({ points: ends, target: { kind: 'line', from: 'A', to: 'B', ...more } });

  test.for([
    // East, north; station, offset; then to the line's nearest place: east, north, and its height.
    [10, 5, 10, 5, -4, 3, 10.2],
    [2, 11, 10, -5, 4, -3, 10.2],
    [-2, -11, -10, 5, 2, 11, 10],
    [32, 51, 60, -5, -2, -11, 11],
  ])('from %d, %d', ([east, north, station, offset, deltaEast, deltaNorth, height]) => {
    const stake = guide(line(), fixAt(east, north, { height: 12 }));
    const expected = { station, offset, deltaEast, deltaNorth, cut: 12 - height };
    for (const name in expected) expectNear(stake[name], expected[name], 1e-8);
  });

  test('stations at an interval end with the end, and can be stepped through', () => {
    const stakeout = line({ interval: 20 });
    const target = (east = 10, north = 6) => guide(stakeout, fixAt(east, north)).target;
    expect([target(10, 4), target(), target(28, 38), target(300, 400)]).toEqual([
      'A-B+0',
      'A-B+20',
      'A-B+50',
      'A-B+50',
    ]);
    expectNear(guide(stakeout, fixAt(10, 6)).deltaNorth, 10, 1e-8);
    const steps = ['next', 'next', 'next', 'previous', 'previous', 'previous', 'previous', 'nearest'];
    expect(steps.map((step) => (stakeout[step](), target().slice(4))).join()).toBe('40,50,50,40,20,0,0,20');
  });

  test('a line needs two known points that lie apart', () => {
    expect(() => line({ to: 'A' })).toThrow(/no length/);
    expect(() => line({ to: 'C' })).toThrow(/no design point "C"/);
  });
});

describe('which point', () => {
  test('the nearest unstaked is that of a search of all, on a long walk', () => {
    const { uniform } = seeded(7);
    const points = Array.from({ length: 1000 }, (_, index) =>
      point(`P${index}`, 200 * uniform(), 200 * uniform()),
    );
    const stakeout = createStakeout({ points });
    for (let step = 0; step < 2000; step++) {
      const fix = fixAt(100 + 120 * Math.sin(step / 70), 100 + 120 * Math.cos(step / 110));
      const away = ({ easting, northing }) => Math.hypot(easting - fix.easting, northing - fix.northing);
      const nearest = points
        .filter(({ id }) => !stakeout.stakedIds.has(id))
        .reduce((a, b) => (away(b) < away(a) ? b : a));
      expect(guide(stakeout, fix).target).toBe(nearest.id);
      if (step % 23 === 0) stakeout.markStaked(nearest.id);
    }
  });

  test('next and previous pass over staked points, and a point that has moved is unstaked', () => {
    const stakeout = createStakeout({ points: ['A', 'B', 'C'].map((id, index) => point(id, index, 0)) });
    const target = () => guide(stakeout, fixAt(0, 0))?.target;
    stakeout.markStaked('B');
    expect(target()).toBe('A');
    expect(['next', 'next', 'previous'].map((step) => (stakeout[step](), target()))).toEqual(['C', 'A', 'C']);
    ['A', 'C'].forEach((id) => stakeout.markStaked(id));
    stakeout.nearest();
    expect(target()).toBeUndefined();
    stakeout.addPoints([point('A', 0, 0), point('B', 1, 0.01)]);
    expect(target()).toBe('B');
  });
});

describe.for([
  {
    crs: 'tm35fin',
    receiverFrame: 'euref-fin',
    origin: [327_000, 6_822_000],
    altitude: 112,
    grid: 'proj=utm zone=35 ellps=GRS80',
  },
  {
    crs: 'crtm05',
    receiverFrame: 'cr05',
    origin: [360_000, 1_130_000],
    altitude: 1500,
    grid: 'proj=tmerc lon_0=-84 k=0.9999 x_0=500000 ellps=WGS84',
  },
])('from NMEA in $crs, within 0.3 mm', ({ crs, receiverFrame, origin, altitude, grid }) => {
  const bearings = [25, 115, 205, 295];
  const from = (start, ...legs) =>
    legs.reduce(([east, north], leg) => [east + leg[0], north + leg[1]], start);
  const design = (id, [easting, northing]) => ({ id, easting, northing, height: altitude - 3, code: '' });
  const geographic = (place) =>
    cct([`inv ${grid}`], [[...place, 0, 0]])[0]
      .slice(0, 2)
      .reverse();
  const stakeFrom = (place, options) => {
    const [latitude, longitude] = geographic(place);
    const stakeout = createStakeout(options);
    return read(epochAt(1, latitude, longitude, altitude), { crs, receiverFrame, antennaHeight: 2, stakeout })
      .fixes[0].stake;
  };

  testWith('cct', 'GeodSolve')('a point in each quadrant', () => {
    for (const bearing of bearings) {
      const way = polar(80, bearing);
      const stake = stakeFrom(origin, { points: [design('A', from(origin, way))] });
      const [[, , geodesic]] = numbersFrom(
        'GeodSolve',
        ['-i', '-p', '6'],
        [[...geographic(origin), ...geographic(from(origin, way))]],
      );
      expectNear(stake.deltaEast, way[0]);
      expectNear(stake.deltaNorth, way[1]);
      expectNear(stake.distance, 80);
      expectNear(((stake.bearing - bearing) * Math.PI * 80) / 180, 0);
      expectNear(stake.groundDistance, geodesic * (1 + (altitude + 18.76 - 2) / 6_371_000));
      expectNear(stake.cut, 1);
    }
  });

  testWith('cct')('both sides of a line in each quadrant, and beyond its ends', () => {
    for (const bearing of bearings) {
      const points = [design('A', origin), design('B', from(origin, polar(100, bearing)))];
      for (const [station, offset] of [-15, 37, 120].flatMap((along) => [
        [along, 8],
        [along, -8],
      ])) {
        const here = from(origin, polar(station, bearing), polar(offset, bearing + 90));
        const stake = stakeFrom(here, { points, target: { kind: 'line', from: 'A', to: 'B' } });
        expectNear(stake.station, station);
        expectNear(stake.offset, offset);
        expectNear(stake.distance, Math.hypot(offset, Math.max(-station, station - 100, 0)));
      }
    }
  });
});
