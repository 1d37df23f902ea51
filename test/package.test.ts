import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { gridfix, ROOT, scratchFolder } from './support/command';
import { testWith } from './support/needs';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

const PROBE = `
  const { easting } = core.createProjector('crtm05').forward(9.9, -84.1);
  console.log(easting.toFixed(3), typeof device.readFixes);`;

function installsAndWorks(makeAddress) {
  const cwd = scratchFolder();
  const run = (program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  writeFileSync(join(cwd, 'package.json'), '{}');
  run('npm', 'install', '--prefer-offline', '--no-audit', makeAddress(run));

  const output = run(
    'node_modules/.bin/gridfix',
    'replay',
    join(ROOT, 'examples/walk.nmea'),
    '--crs',
    'tm35fin',
  );
  expect(output).toContain('"easting":327041.2803');
  const imports = `import * as core from 'gridfix'; import * as device from 'gridfix/device';`;
  writeFileSync(join(cwd, 'probe.mjs'), imports + PROBE);
  writeFileSync(
    join(cwd, 'probe.cjs'),
    `const core = require('gridfix'), device = require('gridfix/device');${PROBE}`,
  );
  for (const probe of ['probe.mjs', 'probe.cjs']) expect(run('node', probe)).toBe('489033.819 function\n');

  for (const probe of ['probe.mts', 'probe.cts']) writeFileSync(join(cwd, probe), imports + PROBE);
  const types = ['--typeRoots', join(ROOT, 'node_modules/@types'), '--types', 'node'];
  run(
    join(ROOT, 'node_modules/.bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'node16',
    ...types,
    'probe.mts',
    'probe.cts',
  );
}

// These install the last commit with its dependencies, so they need the npm registry and some minutes.
const installTest = testWith('git', 'GRIDFIX_TEST_INSTALL');

installTest(
  "installs from npm pack's file",
  () =>
    installsAndWorks((run) => {
      run('git', 'clone', '--quiet', ROOT, 'clone');
      run('ln', '-s', join(ROOT, 'node_modules'), 'clone/node_modules');
      run('npm', 'pack', './clone');
      return `./gridfix-${manifest.version}.tgz`;
    }),
  600_000,
);

installTest(
  'installs from a git URL',
  () => installsAndWorks(() => `git+${pathToFileURL(ROOT).href}`),
  600_000,
);

test('--version is the version of the package', () => {
  expect(gridfix(['--version']).stdout).toBe(`${manifest.version}\n`);
});

test('the core loads no other package, and gridfix/device no heavy one', () => {
  const loaded = (entry) => {
    const script = `require('${entry}'); console.log(Object.keys(require.cache).join('\\n'))`;
    return execFileSync(process.execPath, ['--input-type=commonjs', '-e', script], {
      cwd: ROOT,
      encoding: 'utf8',
    });
  };
  expect(loaded('gridfix').replaceAll(ROOT, '')).not.toContain('node_modules');
  expect(loaded('gridfix/device')).not.toMatch(/node_modules.(serialport|mqtt|geotiff)/);
});
