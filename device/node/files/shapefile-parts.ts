import { readdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { MAX_POINTS_MIB } from '../../../src/formats/findings/format';
import { readSmallFile } from './small-file';

const PARTS = ['shx', 'dbf', 'prj', 'cpg'];

export const isShpPath = (path: string): boolean => /\.shp$/i.test(path);

/** A .shp file with the parts that lie beside it, as the zip in which the readers take a Shapefile. Any other file stays as it is. */
export async function withShapefileParts(path: string, shp: Uint8Array): Promise<Uint8Array> {
  if (!isShpPath(path)) return shp;
  const [folder, stem] = [dirname(path), basename(path).slice(0, -'shp'.length)];
  const names = await readdir(folder).catch((): string[] => []);
  const files: Record<string, Uint8Array> = { 'points.shp': shp };
  for (const extension of PARTS) {
    // Files from Windows may differ in letter case.
    const name =
      names.find((one) => one === stem + extension) ??
      names.find((one) => one.toLowerCase() === (stem + extension).toLowerCase());
    if (name)
      files[`points.${extension}`] = await readSmallFile(
        join(folder, name),
        'the points',
        MAX_POINTS_MIB * 1024,
      );
  }
  return (await import('fflate')).zipSync(files, { level: 0 });
}
