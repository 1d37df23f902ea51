// `npm run demo`: the field page, with a simulated receiver that walks to the made-up points of a house.
// Options after `--` go to `gridfix live`. The job is deleted at the end.

import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const SITE = '--crs tm35fin --receiver-frame euref-fin --antenna-height 2 --points examples/demo-points.csv';

const gridfix = (command, args, stdio) =>
  spawn(process.execPath, ['dist/cli/gridfix.cjs', command, ...SITE.split(' '), ...args], { stdio });

const folder = mkdtempSync(join(tmpdir(), 'gridfix-demo-'));
const receiver = gridfix('simulate', ['--loop', '--dwell', '15'], ['ignore', 'pipe', 'inherit']);
const live = gridfix(
  'live',
  ['-', '--web', '--job', join(folder, 'demo.job'), ...process.argv.slice(2)],
  [receiver.stdout, process.stdout.isTTY ? 'inherit' : 'ignore', 'inherit'],
);

// Without the receiver, `live` ends by itself.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => receiver.kill());
live.on('exit', (code) => {
  receiver.kill();
  rmSync(folder, { recursive: true });
  process.exitCode = code ?? 1;
});
