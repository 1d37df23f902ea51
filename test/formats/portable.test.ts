import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { zipSync } from 'fflate';
import { expect } from 'vitest';
import * as inNode from '../../src/formats';
import { ROOT } from '../support/command';
import { TEST_DATA, testWith } from '../support/needs';
import { dbfOf, shpOf, workbookParts } from './points/made-up';
import { point } from './points/support';

testWith('GRIDFIX_TEST_LONG', 'GRIDFIX_TEST_DATA')(
  'a browser bundle reads every format and a geoid, with no global of Node',
  async () => {
    const entryPoints = [join(ROOT, 'src/formats/index.ts')];
    const { outputFiles } = await build({
      entryPoints,
      bundle: true,
      platform: 'browser',
      globalName: 'formats',
      write: false,
    });
    const web = { TextDecoder, TextEncoder, crypto, queueMicrotask, setTimeout, Worker: class {} };
    const bundled = runInNewContext(`${outputFiles[0].text}; formats`, web);

    const [crs, design] = ['tm35fin', [point('Mäki', 385_000.5, 6_672_000.25, 12.5, 'kaivo')]];
    const files = [
      zipSync(workbookParts({ Sheet: [Object.keys(design[0]), Object.values(design[0])] })),
      zipSync({
        'a.shp': shpOf([[385_000.5, 6_672_000.25, 12.5]]),
        'a.dbf': dbfOf([{ id: 'Mäki', code: 'kaivo' }]),
      }),
    ];
    for (const format of ['csv', 'geojson', 'landxml', 'dxf', 'gt'])
      files.push((await bundled.writePoints(design, format, { crs })).bytes);
    for (const bytes of files)
      expect((await bundled.readPoints(bytes, { name: 'design', crs })).points).toEqual(design);

    const source = { read: async () => readFileSync(join(TEST_DATA, 'proj-data/fi_nls_fin2000.tif')) };
    const [geoid, expected] = await Promise.all(
      [bundled, inNode].map((formats) => formats.readGeoid('renamed.tif', source)),
    );
    expect(geoid.name).toBe('fin2000');
    expect(
      Buffer.from(geoid.raster.planes[0].buffer).equals(Buffer.from(expected.raster.planes[0].buffer)),
    ).toBe(true);
  },
);
