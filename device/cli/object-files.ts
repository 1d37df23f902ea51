// From `--alignment`, `--polyline` and `--surface` to what a session opens with.

import { stat } from 'node:fs/promises';
import type { DesignFile, ObjectSource, StartingObjects } from '../../src/field/objects/options';
import { readingsOf } from '../../src/field/objects/choose';
import { allCodePages } from '../node/files/code-pages';
import { readPointsBytes } from '../node/files/points';
import type { StakeoutOptions } from './options/stakeout';

const isFile = (path: string): Promise<boolean> =>
  stat(path).then(
    (facts) => !facts.isDirectory(),
    () => false,
  );

export async function objectsOf(flags: StakeoutOptions): Promise<StartingObjects> {
  const { alignment, polyline, surface, interval, offset, corners, layerThickness, encoding } = flags;
  const files = new Map<string, DesignFile>();
  async function open(path: string): Promise<DesignFile> {
    if (!files.has(path))
      files.set(path, { bytes: await readPointsBytes(path), name: path, encoding, codePages: allCodePages });
    return files.get(path)!;
  }
  async function sourceOf(text: string): Promise<ObjectSource> {
    const readings = readingsOf(text);
    for (const { path, name } of readings) if (await isFile(path)) return { file: await open(path), name };
    // With nothing that could hold an object of that name, the reader says what is wrong with the path.
    if ((flags.job ?? flags.points) === undefined && files.size === 0) await open(readings.at(-1)!.path);
    return { name: text };
  }
  const line =
    alignment !== undefined
      ? await sourceOf(alignment)
      : polyline !== undefined && { through: polyline.split(',') };
  return {
    follow: line ? { ...line, interval, offset, corners } : undefined,
    surface: surface === undefined ? undefined : { ...(await sourceOf(surface)), thickness: layerThickness },
  };
}
