// The built package, as a user gets it: packed, then installed with its dependencies from the registry.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './command';

/** Makes `folder` a project that has gridfix installed. The test needs `GRIDFIX_TEST_INSTALL`. */
export function installPacked(folder) {
  // A copy without its scripts is packed, since `prepare` would rebuild dist/ under the other tests.
  const manifest = { ...JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')), scripts: {} };
  const copy = join(folder, 'unpacked');
  mkdirSync(copy);
  for (const name of [...manifest.files, 'README.md', 'LICENSE'])
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(folder, 'package.json'), '{}');
  const npm = (...args) => execFileSync('npm', args, { cwd: folder, stdio: 'pipe' });
  npm('pack', './unpacked');
  npm('install', '--prefer-offline', '--no-audit', '--no-fund', `./gridfix-${manifest.version}.tgz`);
}
