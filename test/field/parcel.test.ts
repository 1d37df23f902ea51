import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { measureParcel } from '../../src/field/parcel/measure';
import { testWith } from '../support/needs';

/** A made-up L-shaped lot of 3 square units, clockwise and turned by a 3-4-5 angle. */
const lot = (easting, northing, unit, height = null) =>
  [
    [0, 0],
    [0, 2],
    [1, 2],
    [1, 1],
    [2, 1],
    [2, 0],
  ].map(([east, north], index) => ({
    id: 'ABCDEF'[index],
    easting: easting + unit * (0.8 * east + 0.6 * north),
    northing: northing + unit * (0.8 * north - 0.6 * east),
    ellipsoidalHeight: height,
  }));

const numbers = (program, args, rows) =>
  execFileSync(program, args, { input: rows.map((row) => `${row.join(' ')}\n`).join(''), encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));

const GRS80 = ['6378137', '1/298.257222101'];
const GRIDS = [
  ['tm35fin', [3067, 4258], 120_000, 6_700_000, GRS80],
  ['crtm05', [5367, 5365], 330_000, 1_150_000, ['6378137', '1/298.257223563']],
  ['lambert-norte', [5456, 5451], 400_000, 200_000, ['6378206.4', '1/294.978698213898']],
];

testWith(
  'cs2cs',
  'Planimeter',
  'GeodSolve',
)("areas and sides are GeographicLib's, from 30 m to 40 km", () => {
  for (const [crs, codes, easting, northing, ellipsoid] of GRIDS) {
    for (const unit of [15, 900, 20_000]) {
      const corners = lot(easting, northing, unit);
      const plane = corners.map((corner) => [corner.easting, corner.northing]);
      const places = numbers(
        'cs2cs',
        ['-f', '%.14f', '-s', `+init=epsg:${codes[0]}`, '+to', `+init=epsg:${codes[1]}`],
        plane,
      ).map((row) => row.slice(0, 2));
      const [[, , area]] = numbers('Planimeter', ['-e', ...ellipsoid, '-p', '9'], places);
      const pairs = places.map((place, index) => [...place, ...places[(index + 1) % 6]]);
      const geodesics = numbers('GeodSolve', ['-i', '-e', ...ellipsoid, '-p', '6'], pairs);
      const parcel = measureParcel(corners, { crs });

      expect(parcel.gridArea / unit ** 2).toBeCloseTo(3, 8);
      expect(parcel.perimeter / unit).toBeCloseTo(8, 8);
      expect(Math.abs(parcel.ellipsoidArea - Math.abs(area)), `${crs} ${unit}`).toBeLessThan(0.1);
      expect(measureParcel(corners.toReversed(), { crs }).ellipsoidArea).toBeCloseTo(parcel.ellipsoidArea, 1);
      parcel.sides.forEach((side, index) => {
        expect(side.azimuth).toBeCloseTo((geodesics[index][0] + 360) % 360, 5);
        expect(side.ellipsoidDistance).toBeCloseTo(geodesics[index][2], 4);
      });
    }
  }
});

test('the ground is larger than the ellipsoid by the square of (R + h) / R, and unknown without heights', () => {
  const corners = lot(490_000, 1_098_000, 100, 1200);
  corners[2].ellipsoidalHeight = null;
  const { groundArea, ellipsoidArea, notices } = measureParcel(corners, { crs: 'crtm05' });
  // R is 6,358,020 m at 9.93° north.
  expect(groundArea).toBeCloseTo(ellipsoidArea * (1 + 1200 / 6_358_020) ** 2, 3);
  expect(notices).toEqual([]);

  const flat = measureParcel(lot(490_000, 1_098_000, 100), { crs: 'crtm05' });
  expect([flat.groundArea, flat.sides[0].groundDistance]).toEqual([null, null]);
  expect(flat.notices.map(({ code }) => code)).toEqual(['parcel-no-heights']);
});

test("in a site's own coordinates the ellipsoid's area is that of the same ground", () => {
  const from = { easting: 490_000, northing: 1_098_000 };
  const site = { from, to: { easting: 1000, northing: 1000 }, rotation: 0, scale: 1.001, heightOffset: null };
  const inGrid = measureParcel(lot(490_000, 1_098_000, 100), { crs: 'crtm05' });
  const inSite = measureParcel(lot(1000, 1000, 100.1), { crs: 'crtm05', site });
  expect(inSite.gridArea).toBeCloseTo(3 * 100.1 ** 2, 6);
  expect(inSite.ellipsoidArea).toBeCloseTo(inGrid.ellipsoidArea, 4);
  const unplaced = measureParcel(lot(1000, 1000, 100), { crs: 'tm35fin' });
  expect([unplaced.gridArea, unplaced.ellipsoidArea]).toEqual([30_000, null]);
});

const PLACES = { A: [0, 0], B: [0, 20], C: [20, 20], D: [20, 0], M: [0, 10], N: [0, 20.0001] };
const measure = (names) =>
  measureParcel(
    [...names].map((id) => ({ id, easting: 490_000 + PLACES[id][0], northing: 1_098_000 + PLACES[id][1] })),
    { crs: 'crtm05' },
  );

test.for(['ABCD', 'ABCDA', 'AMBCD', 'DCBA'])('the boundary %s is a square', (names) => {
  expect(measure(names).gridArea).toBe(400);
});

test.for([
  ['ACBD', /crosses itself.*A–C.*B–D/],
  ['ABMCD', /crosses itself/],
  ['ABCMD', /crosses itself/],
  ['AMB', /crosses itself/],
  ['ABCBD', /B is named twice/],
  ['ABBCD', /B is named twice/],
  ['ABNCD', /B and N are in the same place/],
  ['ABA', /not 2/],
])('the boundary %s is refused', ([names, cause]) => {
  expect(() => measure(names)).toThrow(cause);
});
