// Made-up files with model-labelled results. A case holds if its points come out, or if what is said matches.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { gridfix, scratchFolder } from '../support/command';
import { TEST_DATA, testWith } from '../support/needs';
import { expectPoints } from './points/support';

const cases = JSON.parse(readFileSync(new URL('../../fixtures/file-cases.json', import.meta.url), 'utf8'));

for (const { name, args, file, content, points, says } of cases) {
  (args.join().includes('{shared}') ? testWith('GRIDFIX_TEST_DATA') : test)(name, () => {
    const path = join(scratchFolder(), file);
    writeFileSync(path, content);
    const { status, stdout, stderr } = gridfix(
      args.map((word) => word.replace('{shared}', TEST_DATA).replace('{}', path)),
    );
    const said = stderr.replaceAll(path, '').replace(/^.*\btook ".*$/gm, '');
    if (says) expect(said).toMatch(new RegExp(says.replace('(?i)', ''), says.startsWith('(?i)') ? 'i' : ''));
    if (!points || (says && status !== 0)) return;
    const found = parse(stdout, { columns: true }).map((row) => ({
      id: row.id,
      easting: Number(row.easting),
      northing: Number(row.northing),
      height: row.height === '' ? null : Number(row.height),
    }));
    expectPoints(found, points, 1e-4);
  });
}
