// The packed package on each version of Node that it supports.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { fetchNode } from '../../scripts/node-programs.mjs';
import { testWith } from '../support/needs';
import { installPacked } from '../support/packed';
import { expectMainJob, expectPackagesBytes, launcher } from './main-job';

const VERSIONS = ['20.20.2', '22.24.0', '24.24.0', '26.15.1'];

let project;
afterAll(() => project && rmSync(project, { recursive: true, force: true }));

for (const version of VERSIONS) {
  testWith('GRIDFIX_TEST_INSTALL', 'socat')(
    `the main job on Node ${version}`,
    async () => {
      if (!project) installPacked((project = mkdtempSync(join(tmpdir(), 'gridfix-packed-'))));
      const { program } = fetchNode(version);
      expect(execFileSync(program, ['--version'], { encoding: 'utf8' })).toBe(`v${version}\n`);
      const launch = launcher([program, join(project, 'node_modules/.bin/gridfix')]);
      await expectPackagesBytes(launch, 'replay examples/walk.nmea --crs tm35fin');
      await expectMainJob(launch);
    },
    300_000,
  );
}
