// Reads points with what this machine has: its files, its models and every encoding.

import { MAX_POINTS_MIB, type PointList, readPoints } from '../../../src/formats/points';
import type { ReadOptions } from '../../../src/formats/points/format';
import { allCodePages } from './code-pages';
import { type DataOptions, modelsOnDisk } from './models';
import { readSmallFile } from './small-file';

/** Plain data, so it passes between threads. */
export type LocalReadOptions = Omit<ReadOptions, 'models' | 'codePages'> & DataOptions;

export const readPointsLocally = (bytes: Uint8Array, options: LocalReadOptions): Promise<PointList> =>
  readPoints(bytes, { ...options, models: modelsOnDisk(options.dataDir), codePages: allCodePages });

export const readPointsBytes = (path: string): Promise<Uint8Array> =>
  readSmallFile(path, 'the points', MAX_POINTS_MIB * 1024);

export async function readPointsFile(
  path: string,
  options: Omit<LocalReadOptions, 'name'>,
): Promise<PointList> {
  return readPointsLocally(await readPointsBytes(path), { ...options, name: path });
}
