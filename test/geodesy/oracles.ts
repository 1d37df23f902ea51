import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'vitest';
import { TEST_DATA } from '../support/needs';

export const PROJ_DATA = join(TEST_DATA, 'proj-data');
export const FINLAND = { south: 58.84, north: 70.1, west: 19.08, east: 31.59 };
export const COSTA_RICA = { south: 5.3, north: 11.3, west: -87.3, east: -82.4 };

/** The area's corners, then seeded points in it (Park and Miller's generator), from -50 m to 3,800 m high. */
export function pointsIn({ south, north, west, east }, count = 300) {
  let state = 20260702;
  const between = (least, most) =>
    least + ((state = (state * 48271) % 2147483647) / 2147483647) * (most - least);
  const corners = [south, north].flatMap((latitude) =>
    [west, east].map((longitude) => [latitude, longitude]),
  );
  const inside = Array.from({ length: count }, () => [between(south, north), between(west, east)]);
  return [...corners, ...inside].map(([latitude, longitude]) => ({
    latitude,
    longitude,
    ellipsoidalHeight: between(-50, 3800),
  }));
}

/** Feeds a program one row of numbers a line. A row that it refuses comes back as NaN. */
export function numbersFrom(program, args, rows) {
  const input = rows.map((row) => row.map((value) => value.toFixed(14)).join(' ') + '\n').join('');
  const lines = execFileSync(program, args, { input, stdio: 'pipe' }).toString().split('\n');
  // cct follows a refused record with its reason, in brackets, on a line of its own.
  const results = lines.filter((line) => /^\s*[-\d#]/.test(line));
  expect(results).toHaveLength(rows.length);
  return results.map((line) =>
    line.startsWith('#') ? [NaN, NaN, NaN] : line.trim().split(/\s+/).map(Number),
  );
}

/** Runs PROJ's steps, written without their plus signs, on rows of x, y, z and epoch. */
export function cct(steps, rows) {
  const words = ['proj=pipeline', ...steps.flatMap((step) => ['step', ...step.trim().split(/\s+/)])];
  return numbersFrom('cct', ['-d', '12', ...words.map((word) => `+${word}`)], rows);
}

export const rowsOf = (points, epoch = 0) =>
  points.map(({ latitude, longitude, ellipsoidalHeight }) => [longitude, latitude, ellipsoidalHeight, epoch]);

/** Metres north, east and up between two close points. A degree is nowhere longer than 111.7 km. */
export function separations(a, b) {
  const east = ((a.longitude - b.longitude + 540) % 360) - 180;
  return [
    (a.latitude - b.latitude) * 111_700,
    (Math.abs(a.longitude - b.longitude) < 1 ? a.longitude - b.longitude : east) *
      111_700 *
      Math.cos((a.latitude * Math.PI) / 180),
    ...('ellipsoidalHeight' in a && 'ellipsoidalHeight' in b
      ? [a.ellipsoidalHeight - b.ellipsoidalHeight]
      : []),
  ];
}

/** Fails on a NaN and on an empty list, too. */
export function expectAllWithin(tolerance, differences) {
  const sizes = differences.flat().map(Math.abs);
  expect(sizes.length).toBeGreaterThan(0);
  expect(sizes.reduce((worst, size) => Math.max(worst, size))).toBeLessThanOrEqual(tolerance);
}

/** Each of the named numbers, within one unit of the last decimal that a check value is printed with. */
export function expectNumbers(actual, expected, decimals = 4) {
  for (const [name, value] of Object.entries(expected)) {
    expect(Math.abs(actual[name] - value), `${name} is ${actual[name]}`).toBeLessThan(10 ** -decimals);
  }
}

export function failureOf(action) {
  try {
    action();
  } catch (error) {
    return `${error.code}: ${error.message}`;
  }
  return 'no failure';
}

/** A made-up raster of 2 × 2 nodes, with the same values in each plane. */
export function madeUpRaster({ south, north, west, east }, values, planeCount = 1) {
  const planes = Array.from({ length: planeCount }, () => Float32Array.from(values));
  return {
    west,
    north,
    longitudeStep: east - west,
    latitudeStep: north - south,
    columns: 2,
    rows: 2,
    planes,
  };
}

/** A made-up YKJ triangulation of one triangle in the south: every point moves 3,000,100 m west and 2,800 m south. */
export const ONE_TRIANGLE = {
  vertices: [
    [3.2e6, 6.6e6],
    [3.6e6, 6.6e6],
    [3.4e6, 6.9e6],
  ].map(([e, n]) => [e, n, e - 3_000_100, n - 2800]),
  triangles: [[0, 1, 2]],
};
