// All points in these tests are made up.

import { execFileSync } from 'node:child_process';
import { expect } from 'vitest';
import * as files from '../../../device/node/files/points';
import { modelsOnDisk } from '../../../device/node/files/models';
import * as formats from '../../../src/formats';
import { worded } from '../worded';

export const point = (id, easting, northing, height = null, code = '') => ({
  id,
  easting,
  northing,
  height,
  code,
});

const briefly = ({ points, warnings }) => ({ points, warnings });

export const readPointsFile = (path, options) => worded(files.readPointsFile(path, options)).then(briefly);

export async function writePoints(points, format, { dataDir = undefined, ...options }) {
  const models = modelsOnDisk(dataDir);
  const file = await worded(formats.writePoints(points, format, { models, date: 0, ...options }));
  return { ...file, bytes: Buffer.from(file.bytes) };
}

/** All that reading gives. */
export const readAll = (content, options = {}) =>
  worded(files.readPointsLocally(Buffer.from(content), { name: 'points', crs: 'tm35fin', ...options }));

export const read = (content, options = {}) => readAll(content, options).then(briefly);

export const idsOf = ({ points }) => points.map(({ id }) => id);

/** The same names and codes, and places and heights within `tolerance` metres. */
export function expectPoints(actual, expected, tolerance = 1e-6) {
  const labelsOf = (points) => points.map(({ id, code, height }) => [id, code, height === null]);
  expect(labelsOf(actual)).toEqual(labelsOf(expected));
  for (const [index, { easting, northing, height }] of expected.entries()) {
    const found = actual[index];
    expect(Math.hypot(found.easting - easting, found.northing - northing)).toBeLessThanOrEqual(tolerance);
    expect(Math.abs(found.height - height)).toBeLessThanOrEqual(tolerance);
  }
}

export const gdal = (program, cwd, ...args) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** A DXF's text from group codes and values in turn. */
export const groups = (...items) => items.map((item) => `${item}\r\n`).join('');

export const drawing = (entities, header = '') =>
  groups(0, 'SECTION', 2, 'HEADER') +
  header +
  groups(0, 'ENDSEC', 0, 'SECTION', 2, 'ENTITIES') +
  entities.join('') +
  groups(0, 'ENDSEC', 0, 'EOF');
