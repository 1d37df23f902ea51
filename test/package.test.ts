import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { gridfix, ROOT, scratchFolder } from './support/command';
import { testWith } from './support/needs';
import { installPacked } from './support/packed';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => manifest.exports[path].import)
  .map((path) => path.slice(2));
const specifier = (path) => (path ? `gridfix/${path}` : 'gridfix');

const PROBE = `
  const { easting } = core.createProjector('crtm05').forward(9.9, -84.1);
  console.log(easting.toFixed(3), typeof device.readFixes);`;

function installsAndWorks(install) {
  const cwd = scratchFolder();
  const run = (program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  install(cwd, run);

  const output = run(
    'node_modules/.bin/gridfix',
    'replay',
    join(ROOT, 'examples/walk.nmea'),
    '--crs',
    'tm35fin',
  );
  expect(output).toContain('"easting":327041.2803');
  const imports = ENTRIES.map((path) => `import * as ${path || 'core'} from '${specifier(path)}';`).join('');
  writeFileSync(join(cwd, 'probe.mjs'), imports + PROBE);
  writeFileSync(
    join(cwd, 'probe.cjs'),
    ENTRIES.map((path) => `const ${path || 'core'} = require('${specifier(path)}');`).join('') + PROBE,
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

// These need the npm registry. The second installs and builds the last commit.
const installTest = testWith('git', 'GRIDFIX_TEST_INSTALL');

installTest("installs from npm pack's file", () => installsAndWorks(installPacked), 600_000);

installTest(
  'installs from a git URL',
  () =>
    installsAndWorks((cwd, run) => {
      writeFileSync(join(cwd, 'package.json'), '{}');
      run('npm', 'install', '--prefer-offline', '--no-audit', `git+${pathToFileURL(ROOT).href}`);
    }),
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
