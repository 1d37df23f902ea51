// Reads points with what this machine has: its files, its models and every encoding.

import { type PointList, readPoints } from '../../../src/formats/points';
import { MAX_POINTS_MIB, type ReadOptions } from '../../../src/formats/findings/format';
import { allCodePages } from './code-pages';
import { type DataOptions, modelsOnDisk } from './models';
import { withShapefileParts } from './shapefile-parts';
import { readSmallFile } from './small-file';

/** Plain data, so it passes between threads. */
export type LocalReadOptions = Omit<ReadOptions, 'models' | 'codePages'> & DataOptions;

export const readPointsLocally = (bytes: Uint8Array, options: LocalReadOptions): Promise<PointList> =>
  readPoints(bytes, { ...options, models: modelsOnDisk(options.dataDir), codePages: allCodePages });

/** A .shp file comes with the parts beside it. */
export const readPointsBytes = async (path: string): Promise<Uint8Array> =>
  withShapefileParts(path, await readSmallFile(path, 'the points', MAX_POINTS_MIB * 1024));

export async function readPointsFile(
  path: string,
  options: Omit<LocalReadOptions, 'name'>,
): Promise<PointList> {
  return readPointsLocally(await readPointsBytes(path), { ...options, name: path });
}
