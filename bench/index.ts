// `npm run bench [part…]` measures the built package against its peers.

import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { buildSync } from 'esbuild';

const PARTS = [
  'projection',
  'stream',
  'allocation',
  'stakeout',
  'designs',
  'point-files',
  'job',
  'command',
  'convert',
  'latency',
  'page',
  'app',
  'size',
];
const asked = process.argv.slice(2);

/**
 * Each part has a process of its own, so that none warms or spoils the compiler for the next. It is plain Node:
 * tsx detaches an ArrayBuffer, after which V8 checks every typed array on every read.
 */
function runPart(part: string): boolean {
  const outfile = `dist/bench/${part}.mjs`;
  const contents = `import { measure } from './bench/${part}';
    for await (const { work, ours, peer, result } of measure())
      console.log(['', work, ours, peer, result, ''].join(' | ').trim());`;
  buildSync({
    stdin: { contents, resolveDir: '.' },
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
  return spawnSync(process.execPath, [outfile], { stdio: 'inherit' }).status === 0;
}

if (asked.some((part) => !PARTS.includes(part))) {
  console.error(`usage: npm run bench [part…], of ${PARTS.join(', ')}`);
  process.exit(2);
}
console.log(
  `Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}. Medians, with quartiles.\n`,
);
console.log('| Work | gridfix | Peer | Ratio |\n| --- | --- | --- | --- |');
for (const part of asked.length > 0 ? asked : PARTS) if (!runPart(part)) process.exitCode = 1;
