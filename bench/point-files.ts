// Reading 100,000 made-up design points in each format, beside ogrinfo where it reads the format.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readPointsFile } from '../device/node/files/points';
import { writePoints } from '../src/formats/points';
import { ratios, type Row, spread } from './measure';

const COUNT = 100_000;
const ROUNDS = 3;
const CRS = 'tm35fin';
const IS_READ_BY_GDAL = { csv: true, geojson: true, landxml: false, dxf: true, gt: false };

async function secondsOf(work: () => Promise<boolean> | boolean): Promise<number> {
  const start = performance.now();
  return (await work()) ? (performance.now() - start) / 1000 : NaN;
}

export async function* measure(): AsyncIterable<Row> {
  const points = Array.from({ length: COUNT }, (_, n) => ({
    id: `P${n}`,
    easting: 385_000 + 1.01 * (n % 317),
    northing: 6_672_000 + 1.3 * Math.floor(n / 317),
    height: 10 + (n % 7),
    code: `C${n % 5}`,
  }));
  const folder = mkdtempSync(join(tmpdir(), 'gridfix-'));
  try {
    for (const format of ['csv', 'geojson', 'landxml', 'dxf', 'gt'] as const) {
      const { bytes, extension } = await writePoints(points, format, { crs: CRS });
      const path = join(folder, `points.${extension}`);
      writeFileSync(path, bytes);
      const [ours, theirs]: number[][] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        ours.push(
          await secondsOf(async () => (await readPointsFile(path, { crs: CRS })).points.length === COUNT),
        );
        // A summary counts the features, and so reads them all.
        theirs.push(
          await secondsOf(
            () => IS_READ_BY_GDAL[format] && spawnSync('ogrinfo', ['-ro', '-al', '-so', path]).status === 0,
          ),
        );
      }
      if (ours.some(Number.isNaN)) throw new Error(`${format} lost points`);
      const hasPeer = !theirs.some(Number.isNaN);
      yield {
        work: `Read 100,000 points from ${format}, ${Math.round(bytes.length / 1e6)} MB`,
        ours: spread(ours, ' s'),
        peer: hasPeer ? `ogrinfo -so, ${spread(theirs, ' s')}` : '',
        result: hasPeer ? ratios(theirs, ours) : '',
      };
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
