// `npm run bench [part…]` measures the built package against its peers.

import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import type { Row } from './measure';

const PARTS = [
  'projection',
  'stream',
  'allocation',
  'stakeout',
  'point-files',
  'command',
  'convert',
  'latency',
  'page',
  'size',
];
const asked = process.argv.slice(2);

if (asked[0] === '--part') {
  const part = (await import(`./${asked[1]}.ts`)) as { measure(): AsyncIterable<Row> };
  for await (const { work, ours, peer, result } of part.measure())
    console.log(`| ${work} | ${ours} | ${peer} | ${result} |`);
} else {
  console.log(
    `Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}. Medians, with quartiles.\n`,
  );
  console.log('| Work | gridfix | Peer | Ratio |\n| --- | --- | --- | --- |');
  // Each part has a process of its own, so that none warms or spoils the compiler for the next.
  for (const part of asked.length > 0 ? asked : PARTS) {
    const { status } = spawnSync(process.execPath, [...process.execArgv, process.argv[1], '--part', part], {
      stdio: 'inherit',
    });
    if (status !== 0) process.exitCode = 1;
  }
}
