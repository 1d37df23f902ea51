import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND, scratchFolder, start } from '../support/command';
import { until } from '../support/peers';

/** The command, on a system that `script` has changed. */
function startWith(script, args) {
  const file = join(scratchFolder(), 'system.cjs');
  writeFileSync(file, script);
  return start(process.execPath, ['--require', file, COMMAND, ...args]);
}

const TERMUX = `require('node:os').networkInterfaces = () => { throw new Error('uv_interface_addresses returned Unknown system error 13'); };`;

test('where the interfaces cannot be listed, as under Termux, the page is served all the same', async () => {
  const run = startWith(TERMUX, ['live', '-', '--crs', 'tm35fin', '--web', '0', '--web-host', '0.0.0.0']);
  await until(() => run.stderr.includes('Wi-Fi address') || run.child.exitCode !== null);
  expect((await fetch(/the page is at (\S+)/.exec(run.stderr)[1])).status).toBe(200);
  run.child.stdin.end();
  expect(await run.exited).toBe(0);
});

test('a failure ends the process even if something is still open', async () => {
  const run = startWith(`require('node:net').createServer().listen(0, '127.0.0.1');`, [
    'replay',
    'absent.log',
    '--crs',
    'tm35fin',
  ]);
  expect(await run.exited).toBe(1);
  expect(run.stderr).toMatch(/^gridfix: there is no file absent.log[^\n]*\n$/);
});
