// docs/guide-library.md. test/docs.test.ts runs each of its programs too, and compares what they print.

import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { pageOpener } from '../page/driver';
import { ROOT, scratchFolder } from '../support/command';
import { testWith } from '../support/needs';
import { blocksOf, cloneFor, commandsOf, textOf } from './guide';
import { cameraFor } from './pictures';

const GUIDE = 'docs/guide-library.md';
const PROGRAMS = blocksOf(GUIDE, 'js');
const openPage = pageOpener();

testWith('GRIDFIX_TEST_INSTALL')(
  'its commands make a project in which its programs run',
  () => {
    // A copy without its scripts stands for the clone, since `prepare` would rebuild dist/ under the other tests.
    const clone = join(scratchFolder(), 'gridfix');
    const manifest = { ...JSON.parse(textOf('package.json')), scripts: {} };
    for (const name of [...manifest.files, 'examples'])
      cpSync(join(ROOT, name), join(clone, name), { recursive: true });
    writeFileSync(join(clone, 'package.json'), JSON.stringify(manifest));
    const env = { ...process.env, npm_config_prefer_offline: 'true', npm_config_audit: 'false' };
    execFileSync('bash', ['-ec', commandsOf(GUIDE).join('\n')], { cwd: clone, env, stdio: 'pipe' });

    const cwd = join(clone, '../my-app');
    const outputs = PROGRAMS.map((code) => {
      writeFileSync(join(cwd, 'program.mjs'), code);
      return execFileSync(process.execPath, ['program.mjs'], { cwd, encoding: 'utf8', stdio: 'pipe' });
    });
    expect(outputs.join('')).toMatch(/shift is good[^]*rtk-fixed[^]*stored A[^]*pass 1/);
  },
  300_000,
);

testWith('chromium', 'GRIDFIX_TEST_LONG')('its report opens in a browser, with pictures', async () => {
  const { cwd, run } = cloneFor();
  const program = PROGRAMS.find((code) => code.includes('report.html'));
  writeFileSync(join(cwd, 'stake.mjs'), program);
  await run('node stake.mjs');
  const { page, shows } = await openPage(new URL(`file://${cwd}/report.html`));
  await shows('body', /Survey report: day .*simulated.* A 38\S+ 667\S+ .* Within/);
  await cameraFor(page).saveReport(
    'pictures/library-report.png',
    readFileSync(join(cwd, 'report.html')),
    440,
  );
});
