// What must hold for any bytes that are given to a reader of designs.

import assert from 'node:assert/strict';
import { GridfixError } from '../../src/errors';
import { type PointList, readPoints } from '../../src/formats';

const GRIDS = ['tm35fin', 'gk25', 'crtm05', 'ykj'];

export const gridFor = (bytes: Uint8Array): string => GRIDS[bytes.length % 8] ?? GRIDS[0];

/** A refusal is the one failure that may happen. */
export function refused(error: unknown): undefined {
  if (!(error instanceof GridfixError)) throw error;
  assert(error.message.length < 4000, 'a refusal is too long to read');
  return undefined;
}

/** Undefined if the file is refused. */
export async function readChecked(bytes: Uint8Array, name: string): Promise<PointList | undefined> {
  const list = await readPoints(bytes, { name, crs: gridFor(bytes), geoid: 'fin2023n2000' }).catch(refused);
  if (!list) return undefined;
  const { points, objects, notices, declared } = list;
  assert(points.length + objects.length > 0, 'an empty file was not refused');
  assert.equal(new Set(points.map(({ id }) => id)).size, points.length, 'a name is not unique');
  for (const { id, easting, northing, height } of points) {
    assert(
      id !== '' && Math.abs(easting) < 1e9 && Math.abs(northing) < 1e9,
      'a point has no name or no place',
    );
    assert(height === null || (height > -9000 && height < 99_000), 'a height is none');
    assert(height === null || declared.heightSystem !== 'n60', 'an N60 height passed under an N2000 geoid');
  }
  for (const { message } of notices) assert(message.length < 4000, 'a notice is too long to read');
  return list;
}
