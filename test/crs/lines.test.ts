import { describe, expect, test } from 'vitest';
import { createLineReducer, createProjector, listSystems } from '../../src';
import {
  expectAllWithin,
  expectNumbers,
  failureOf,
  FINLAND,
  madeUpRaster,
  numbersFrom,
  pointsIn,
} from '../geodesy/oracles';
import { gridfix } from '../support/command';
import { testWith } from '../support/needs';

const FROM = { easting: 200_000, northing: 6_700_000 };
const TO = { easting: 206_000, northing: 6_708_000 };
const LENGTHS = [15_000, 1, 15_000, 20, 249, 251, 1000, 6000];

const seconds = (degrees) => (degrees - 360 * Math.round(degrees / 360)) * 3600;
const ellipsoidArgs = ({ a, f }) => ['-e', `${a}`, f.toFixed(18), '-p', '10'];

/** Lines in all directions from seeded points, each with its ends and length from GeodSolve's direct solution. */
function geodesicsOn(id, area, lengths) {
  const { forward, ellipsoid } = createProjector(id);
  const starts = pointsIn(area, 60);
  const rows = starts.map(({ latitude, longitude }, i) => [
    latitude,
    longitude,
    (i * 45 + (i > 15 ? i * 2.3 : 0)) % 360,
    lengths[i % lengths.length],
  ]);
  return numbersFrom('GeodSolve', ellipsoidArgs(ellipsoid), rows).map(([latitude, longitude, onward], i) => {
    const [azimuth, length] = rows[i].slice(2);
    const height = starts[i].ellipsoidalHeight;
    const from = { ...forward(rows[i][0], rows[i][1]), height };
    const to = {
      ...forward(latitude, longitude),
      height: height + Math.min(length, 9000) * 0.3 * Math.sin(i),
    };
    return { from, to, azimuth, length, backAzimuth: onward + 180 };
  });
}

function expectAsGeodSolve(id, area, lengths) {
  const { between, polar } = createLineReducer(id);
  const metres = [];
  const angles = [];
  for (const { from, to, azimuth, length, backAzimuth } of geodesicsOn(id, area, lengths)) {
    const line = between(from, to);
    const end = polar(from, { azimuth, ellipsoidDistance: length });
    metres.push(line.ellipsoidDistance - length, end.toEasting - to.easting, end.toNorthing - to.northing);
    const turns = [
      line.azimuth - azimuth,
      line.backAzimuth - backAzimuth,
      azimuth - from.convergence - line.arcToChord - line.gridBearing,
      backAzimuth - to.convergence - line.backArcToChord - line.gridBearing - 180,
    ];
    // Under 100 m the ends' own micrometre would decide.
    if (length > 100) angles.push(turns.map(seconds));
  }
  expectAllWithin(0.00001, metres);
  expectAllWithin(0.001, angles);
}

describe('lines up to 15 km agree with GeodSolve within 0.01 mm and 0.001″', () => {
  for (const { id, area } of [
    ...listSystems().filter(({ kind }) => kind === 'grid'),
    { id: 'utm60s', area: { south: -60, north: 0, west: 174, east: 179.99 } },
    {
      id: '+proj=lcc +lat_1=-18 +lat_2=-36 +lon_0=134',
      area: { south: -40, north: -12, west: 120, east: 150 },
    },
  ]) {
    testWith('GeodSolve')(id, () => expectAsGeodSolve(id, area, LENGTHS));
  }
  testWith('GeodSolve')('and so do those of 900 km', () =>
    expectAsGeodSolve('tm35fin', FINLAND, [100_000, 900_000]),
  );
});

for (const id of ['crtm05', 'lambert-sur', 'tm35fin']) {
  testWith('GeodSolve', 'CartConvert')(
    `slope and ground distances on ${id} agree with the chord in space within 0.02 mm`,
    () => {
      const { area, ellipsoid } = listSystems().find((system) => system.id === id);
      const { between, polar } = createLineReducer(id);
      const lines = geodesicsOn(id, area, LENGTHS);
      function chords(heightsOf) {
        const rows = lines.flatMap((line) =>
          [line.from, line.to].map((end, side) => [end.latitude, end.longitude, heightsOf(line)[side]]),
        );
        const ends = numbersFrom('CartConvert', ellipsoidArgs(ellipsoid), rows);
        return lines.map((_, i) =>
          Math.hypot(...ends[2 * i].map((value, axis) => value - ends[2 * i + 1][axis])),
        );
      }
      const setup = { instrumentHeight: 1.55, targetHeight: 2.1 };
      const slopes = chords(({ from, to }) => [from.height + 1.55, to.height + 2.1]);
      const atMeanHeight = chords(({ from, to }) => Array(2).fill((from.height + to.height) / 2));
      const onEllipsoid = chords(() => [0, 0]);
      const misses = lines.map(({ from, to, azimuth, length }, i) => {
        const ground = (length * atMeanHeight[i]) / onEllipsoid[i];
        const line = between(from, to, setup);
        const ends = [{ slopeDistance: slopes[i] }, { groundDistance: ground }].map((distance) =>
          polar(from, { azimuth, toHeight: to.height, ...setup, ...distance }),
        );
        return [
          line.slopeDistance - slopes[i],
          line.groundDistance - ground,
          ...ends.map((end) => Math.hypot(end.toEasting - to.easting, end.toNorthing - to.northing)),
        ];
      });
      expectAllWithin(0.00002, misses);
    },
  );
}

describe('the reducer', () => {
  const { between, polar } = createLineReducer('tm35fin');

  test('keeps its direction on a line of a millimetre, and has none on a line of nothing', () => {
    const line = between(FROM, { ...FROM, northing: FROM.northing + 0.001 });
    expectNumbers(line, { azimuth: 360 - 4.72659038, arcToChord: 0 }, 8);
    expect(between(FROM, FROM)).toMatchObject({
      gridDistance: 0,
      ellipsoidDistance: 0,
      azimuth: NaN,
      gridBearing: NaN,
    });
  });

  test('has no ground or slope distance without both heights', () => {
    expect(between({ ...FROM, height: 10 }, { ...TO, height: null })).toMatchObject({
      groundDistance: NaN,
      slopeDistance: NaN,
      combinedScale: NaN,
    });
  });

  test.each(['tm35fin', 'utm35n'])(
    'on %s adds a geoid to heights above sea level, and warns outside it',
    (id) => {
      const geoid = {
        name: 'made-up',
        raster: madeUpRaster({ south: 60, north: 61, west: 21, east: 22 }, [20, 20, 20, 20]),
      };
      const reducer = createLineReducer(id, { geoid });
      const { groundDistance, slopeDistance } = between({ ...FROM, height: 30 }, { ...TO, height: 520 });
      expectNumbers(
        reducer.between({ ...FROM, height: 10 }, { ...TO, height: 500 }),
        { groundDistance, slopeDistance },
        6,
      );
      const beyond = reducer.between({ ...FROM, height: 10 }, { ...TO, easting: 260_000, height: 500 });
      expect(beyond.groundDistance).toBeNaN();
      expect(beyond.warnings).toContain('outside-model');
      expect(failureOf(() => createLineReducer('ykj', { geoid }))).toMatch(/leave the geoid out/);
    },
  );

  test.each([
    [{ azimuth: 1 }, /exactly one of slopeDistance/],
    [{ azimuth: 1, gridBearing: 1, gridDistance: 1 }, /exactly one of azimuth/],
    [{ azimuth: NaN, gridDistance: 1 }, /azimuth is NaN/],
    [{ azimuth: 1, gridDistance: -1 }, /gridDistance is -1/],
    [{ azimuth: 1, groundDistance: 1 }, /heights of both marks/],
    [{ azimuth: 1, slopeDistance: 5, toHeight: 9 }, /cannot span 9.000 m/],
    [{ azimuth: 180, gridDistance: 1_900_000 }, /^outside-area/],
  ])('refuses %j', (observation, message) =>
    expect(failureOf(() => polar({ ...FROM, height: 0 }, observation))).toMatch(message),
  );
});

describe('gridfix line', () => {
  const line = (words) => gridfix(['line', '--crs', 'tm35fin', ...words.split(' ')]);
  const record = (words) => JSON.parse(line(words).stdout);

  test('gives the check values', () => {
    // From GeodSolve -i between the ends' TransverseMercatorProj -r.
    const result = record('--from 200000,6700000 --to 206000,6708000');
    expectNumbers(result, { gridDistance: 10_000, ellipsoidDistance: 9993.1936 });
    expectNumbers(
      result,
      {
        gridBearing: 36.86989765,
        azimuth: 32.14163439,
        convergence: -4.72659038,
        lineScale: 10_000 / 9993.1936,
      },
      8,
    );
    expect(result.arcToChord * 3600).toBeCloseTo(-6.022, 3);
    expect(result).toMatchObject({ groundDistance: null, misclosure: null, warnings: [] });
  });

  test.each(['32.14163439', '32,14163439°', '32:08:29.8838', '32°08\'29.8838"', '35.7129271gon'])(
    'takes the azimuth %s',
    (azimuth) => {
      const result = record(
        `--from 200000,6700000 --azimuth ${azimuth} --ellipsoid-distance 9993.1936 --decimals 3`,
      );
      expect(result).toMatchObject({ toEasting: 206_000, toNorthing: 6_708_000 });
    },
  );

  test('reduces a measured distance, and says how far it misses the coordinates', () => {
    // 30 m up and 40 m along, about the ellipsoid itself, on the central meridian.
    const result = record(
      '--from 500000,6700000,-16.5 --to 500000,6700040,13 --instrument-height 1.5 --target-height 2 --slope-distance 50 --decimals 3',
    );
    expect(result).toMatchObject({
      groundDistance: 40,
      gridDistance: 39.984,
      misclosure: -0.016,
      toNorthing: 6_700_039.984,
    });
  });

  test('writes CSV, and warns outside the grid’s area', () => {
    const { stdout, stderr } = line(
      '--from 500000,6000000 --grid-bearing 360 --grid-distance 10 --format csv',
    );
    const [names, cells] = stdout.split('\n').map((row) => row.split(','));
    expect(Object.fromEntries(names.map((name, index) => [name, cells[index]]))).toMatchObject({
      toNorthing: '6000010.0000',
      groundDistance: '',
      azimuth: '0.000000000000',
      warnings: 'outside-area',
    });
    expect(stderr).toMatch(/outside the area of tm35fin/);
  });

  test.each([
    ['--from 6700000,200000 --to 6708000,206000', 1, /easting first/],
    ['--from 200000 --to 206000,6708000', 2, /E,N or E,N,H/],
    ['--from 200000,6700000 --azimuth 30', 2, /with a distance/],
    ['--from 200000,6700000 --azimuth 30:61 --grid-distance 1', 2, /32:08:29.9/],
    ['--from 200000,6700000 --to 206000,6708000 --slope-distance 9', 2, /--to E,N,H/],
    ['--from 200000,6700000 --to 206000,6708000 --azimuth 9', 2, /cannot be used with/],
  ])('refuses %s', (words, status, message) =>
    expect(line(words)).toEqual({ status, stdout: '', stderr: expect.stringMatching(message) }),
  );
});
