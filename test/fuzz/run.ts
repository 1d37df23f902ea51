// npm run fuzz [-- <target> [seconds]]. docs/testing.md tells what is checked.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const TARGETS = ['wkt', 'nmea', 'caster-reply', 'rtcm', 'table', 'landxml', 'dxf', 'archive'];
// Holds the fuzzer, the corpus and the findings. Jazzer.js would not instrument code under node_modules.
const WORK = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'gridfix-fuzz');

function succeeds(program: string, words: string[], cwd?: string): boolean {
  return spawnSync(program, words, { cwd, stdio: 'inherit' }).status === 0;
}

async function fuzz(target: string, seconds: string): Promise<boolean> {
  mkdirSync(join(WORK, target), { recursive: true });
  const { seeds, isAsync } = (await import(`./${target}.ts`)) as { seeds: string[]; isAsync?: boolean };
  seeds.forEach((seed, index) => writeFileSync(join(WORK, target, `seed-${index}`), seed, 'latin1'));

  const outfile = join(WORK, `${target}.js`);
  buildSync({
    entryPoints: [`test/fuzz/${target}.ts`],
    outfile,
    bundle: true,
    platform: 'node',
    // The CommonJS build of jsonc-parser cannot be bundled.
    mainFields: ['module', 'main'],
    target: 'node20',
  });
  const jazzer = [
    outfile,
    target,
    ...(isAsync ? [] : ['--sync']),
    '--timeout=5000',
    '--disable_bug_detectors=.*',
  ];
  const libFuzzer = [
    `-max_total_time=${seconds}`,
    '-print_final_stats=1',
    `-artifact_prefix=${WORK}/${target}-`,
  ];
  return succeeds(join(WORK, 'node_modules/.bin/jazzer'), [...jazzer, '--', ...libFuzzer], WORK);
}

const [chosen, seconds = '600'] = process.argv.slice(2);
if ((chosen && !TARGETS.includes(chosen)) || !/^[1-9]\d*$/.test(seconds)) {
  console.error(`usage: npm run fuzz [-- ${TARGETS.join('|')} [seconds]]`);
  process.exit(2);
}
const isInstalled = existsSync(join(WORK, 'node_modules/@jazzer.js/fuzzer/build/jazzerjs.node'));
if (!isInstalled && !succeeds('sh', ['test/fuzz/install-jazzer.sh', WORK])) process.exit(1);
for (const target of chosen ? [chosen] : TARGETS) {
  if (!(await fuzz(target, seconds))) process.exitCode = 1;
}
