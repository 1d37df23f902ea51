// Once warm, a fix allocates nothing. Bytes are counted, so the machine's speed plays no part.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect } from 'vitest';
import { ROOT } from './support/command';
import { testWith } from './support/needs';

/** The smallest object is 12 or 16 bytes. This leaves room for the counting itself and for a rare new label. */
const MOST_BYTES_A_FIX = 2;

// A round is long because its few changes of station cost some 20 kB together, in code that is seldom run.
const SCRIPT = `
  import { bytesPerFix, SETUPS } from './allocation';
  const planted = { ...SETUPS[0][1](), site: { apply: (fix) => (globalThis.kept = [fix.easting]) } };
  const count = (options) => Math.min(...bytesPerFix(options, { epochs: 40_000, warmUps: 2, rounds: 2 }));
  console.log(JSON.stringify({ real: SETUPS.map(([name, options]) => [name, count(options())]), planted: count(planted) }));`;

function count(bundling) {
  const stdin = { contents: SCRIPT, resolveDir: join(ROOT, 'bench') };
  const { outputFiles } = buildSync({ stdin, bundle: true, platform: 'node', write: false, ...bundling });
  // Compiled on the main thread, code is optimised after a count of calls, and not when a busy machine finds the time.
  const flags = ['--no-concurrent-recompilation', '--no-concurrent-osr', '--input-type=commonjs'];
  return JSON.parse(execFileSync(process.execPath, flags, { cwd: ROOT, input: outputFiles[0].text }));
}

for (const [build, bundling, needs] of [
  ['as CommonJS', { external: ['gridfix'] }, []],
  ["in an application's minified bundle of the ES build", { minify: true }, ['GRIDFIX_TEST_LONG']],
]) {
  testWith(...needs)(
    `${build}, a fix allocates nothing, and one small array for each would be noticed`,
    () => {
      const { real, planted } = count(bundling);
      expect(real.length).toBeGreaterThanOrEqual(3);
      expect(real.filter(([, bytes]) => bytes > MOST_BYTES_A_FIX)).toEqual([]);
      expect(planted).toBeGreaterThan(12);
    },
  );
}
