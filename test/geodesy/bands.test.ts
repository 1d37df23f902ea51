// projection.test.ts holds the results to GeographicLib. Here the bands are held to the formulas that they replace.

import { expect, test } from 'vitest';
import { findGrid } from '../../src/crs/catalogue';
import { allGrids } from '../../src/crs/systems';
import { createBands } from '../../src/geodesy/bands';
import { createLambert } from '../../src/geodesy/lambert';
import { Position } from '../../src/geodesy/position';
import { createTransverseMercator } from '../../src/geodesy/transverse-mercator';
import { expectAllWithin, pointsIn, separations } from './oracles';

function banded({ frame: { ellipsoid }, projection, area }) {
  const exact = projection.parallels
    ? createLambert(ellipsoid, projection, projection.parallels)
    : createTransverseMercator(ellipsoid, projection);
  const run = { exact, exactCalls: 0, quick: undefined };
  const counted = (step) => (position) => (run.exactCalls++, step(position));
  run.quick = createBands(
    { forward: counted(exact.forward), inverse: counted(exact.inverse) },
    ellipsoid,
    projection,
    area,
  );
  return run;
}

function after(step, values) {
  const position = Object.assign(new Position(), values);
  step(position);
  return position;
}

test('the bands serve each catalogued grid, and a UTM zone up to 80°, in both directions', () => {
  const zone = findGrid('utm19s');
  for (const grid of [...allGrids(), { ...zone, area: { ...zone.area, south: -80 } }]) {
    const run = banded(grid);
    const thereAndBack = () => {
      for (const point of pointsIn(grid.area, 200)) after(run.quick.inverse, after(run.quick.forward, point));
    };
    thereAndBack();
    run.exactCalls = 0;
    thereAndBack();
    expect(run.exactCalls, grid.id).toBe(0);
  }
});

test.for(['utm1n', 'crtm05', 'lambert-sur', '+proj=tmerc +lat_0=-90', '+proj=lcc +lat_1=-60 +lat_2=-70'])(
  'on %s they agree with the formulas at their borders, and give NaN where those do',
  (id) => {
    const grid = findGrid(id);
    const { exact, quick } = banded(grid);
    const { centralMeridian, falseEasting, falseNorthing } = grid.projection;
    const differences = [];
    const compare = (direction, values) => {
      const [a, b] = [exact, quick].map((projection) => after(projection[direction], values));
      expect(Number.isNaN(b.scale), JSON.stringify(values)).toBe(Number.isNaN(a.scale));
      // Far from a cone's parallels, coordinates are too large to hold a micrometre.
      if (a.scale < 3)
        differences.push([a.easting - b.easting, a.northing - b.northing, ...separations(a, b)]);
    };
    for (let north = -90; north <= 90; north += 9) {
      for (const hair of [-1e-13, 0, 0.5]) {
        for (let east = -13; east <= 13; east += 1.3) {
          compare('forward', { latitude: Math.min(north + hair, 90), longitude: centralMeridian + east });
          compare('inverse', {
            northing: falseNorthing + (north + hair) * 2e5,
            easting: falseEasting + east * 1e5,
          });
        }
      }
    }
    for (const northing of [NaN, Infinity, -1e300, 512e5, 2 ** 32 * 1e5])
      compare('inverse', { northing, easting: falseEasting });
    expectAllWithin(5e-7, differences);
  },
);

test('the first point of a band gets the same result as a later one', () => {
  const { quick } = banded(findGrid('tm35fin'));
  const point = { latitude: 61.5, longitude: 23.75 };
  expect(after(quick.forward, point)).toEqual(after(quick.forward, point));
});
