// Once warm, a fix allocates nothing. Bytes are counted, so the machine's speed plays no part.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from './support/command';

/** The smallest object is 12 or 16 bytes. This leaves room for the counting itself and for a rare new label. */
const MOST_BYTES_A_FIX = 2;

// A round is long because its few changes of station cost some 20 kB together, in code that is seldom run.
const SCRIPT = `
  import { bytesPerFix, SETUPS } from './allocation';
  const planted = { ...SETUPS[0][1](), site: { apply: (fix) => (globalThis.kept = [fix.easting]) } };
  const count = (options) => Math.min(...bytesPerFix(options, { epochs: 40_000, warmUps: 2, rounds: 2 }));
  console.log(JSON.stringify({ real: SETUPS.map(([name, options]) => [name, count(options())]), planted: count(planted) }));`;

describe.each([
  ['as CommonJS', { external: ['gridfix'] }],
  ["as an application's minified bundle of the ES build", { minify: true }],
])('%s', (_, bundling) => {
  let counted;

  beforeAll(() => {
    const stdin = { contents: SCRIPT, resolveDir: join(ROOT, 'bench') };
    const { outputFiles } = buildSync({ stdin, bundle: true, platform: 'node', write: false, ...bundling });
    // Compiled on the main thread, code is optimised after a count of calls, and not when a busy machine finds the time.
    const flags = ['--no-concurrent-recompilation', '--no-concurrent-osr', '--input-type=commonjs'];
    counted = JSON.parse(execFileSync(process.execPath, flags, { cwd: ROOT, input: outputFiles[0].text }));
  });

  test('a fix allocates nothing, also with a shift, a geoid, a site and a stakeout', () => {
    expect(counted.real.length).toBeGreaterThanOrEqual(3);
    expect(counted.real.filter(([, bytes]) => bytes > MOST_BYTES_A_FIX)).toEqual([]);
  });

  test('one small array for each fix is noticed', () => {
    expect(counted.planted).toBeGreaterThan(12);
  });
});
