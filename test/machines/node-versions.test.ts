// The packed package on each version of Node that it supports.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, expect } from 'vitest';
import { nodeToRun } from '../../scripts/node-programs.mjs';
import { COMMAND, scratchFolder, start } from '../support/command';
import { testWith } from '../support/needs';
import { epoch } from '../support/nmea';
import { installPacked } from '../support/packed';
import { eventsOf, plugIn, until } from '../support/sources';
import { expectMainJob, expectPackagesBytes, launcher } from './main-job';

const VERSIONS = ['20.20.2', '22.22.2', '24.16.0', '26.10.0'];

let project;
afterAll(() => project && rmSync(project, { recursive: true, force: true }));

for (const version of VERSIONS) {
  testWith('GRIDFIX_TEST_INSTALL', 'socat')(
    `the main job on Node ${version}`,
    async () => {
      if (!project) installPacked((project = mkdtempSync(join(tmpdir(), 'gridfix-packed-'))));
      const program = nodeToRun(version);
      expect(execFileSync(program, ['--version'], { encoding: 'utf8' })).toBe(`v${version}\n`);
      const launch = launcher([program, join(project, 'node_modules/.bin/gridfix')]);
      await expectPackagesBytes(launch, 'replay examples/walk.nmea --crs tm35fin');
      await expectMainJob(launch);
    },
    300_000,
  );
}

testWith('GRIDFIX_TEST_INSTALL', 'socat')(
  'on Node 26 a serial read waits for no timer',
  async () => {
    const [path, noTimers] = ['ttyGNSS', 'no-timers.cjs'].map((name) => join(scratchFolder(), name));
    // One timer that never comes keeps the loop from running empty, which would also wake the read.
    writeFileSync(
      noTimers,
      'setInterval(() => {}, 1e9); globalThis.setTimeout = globalThis.setInterval = () => ({ unref() {} });',
    );
    const receiver = await plugIn(path);
    const live = start(nodeToRun(VERSIONS.at(-1)), [
      // V8's own timer would wake the read every few seconds.
      '--no-memory-reducer',
      '--require',
      noTimers,
      COMMAND,
      'live',
      path,
      '--crs',
      'tm35fin',
    ]);
    await until(() => eventsOf(live).includes('connected'));
    for (let time = 0; time <= 10; time++) {
      // The pause lets the process come to rest: its own compiling would wake the read too.
      await sleep(200);
      receiver.send(epoch(time));
      await until(() => time === 0 || eventsOf(live).includes(time - 1));
    }
    expect(eventsOf(live).slice(0, 11)).toEqual(['connected', ...Array(10).keys()]);
  },
  300_000,
);
