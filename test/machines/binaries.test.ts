// What `npm run build:binaries` made, with no Node on the path. arm64 and Windows are emulated, by qemu and Wine.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect } from 'vitest';
import { ROOT } from '../support/command';
import { findProgram, TEST_DATA, testWith } from '../support/needs';
import { addressOf, expectMainJob, expectPackagesBytes, launcher } from './main-job';

const ARM_LIBRARIES = '/usr/aarch64-linux-gnu';
const WINE = '/usr/lib/wine/wine64';
const TIMEOUT = 300_000;

let wine;

/** A Windows 10 of its own, whose COM5 is a pseudo-terminal. COM1 and COM2 are the machine's own ports. */
function setUpWine() {
  const folder = mkdtempSync(join(tmpdir(), 'gridfix-wine-'));
  const env = {
    WINEPREFIX: join(folder, 'prefix'),
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
    PATH: '/nonexistent',
  };
  wine = { folder, env, port: join(folder, 'receiver') };
  const run = (program, ...args) =>
    execFileSync(program, args, { env: { ...process.env, ...env, PATH: process.env.PATH }, stdio: 'ignore' });
  run(WINE, 'winecfg', '-v', 'win10');
  run(WINE, 'reg', 'add', 'HKLM\\Software\\Wine\\Ports', '/v', 'COM5', '/d', wine.port, '/f');
  // The ports are read when Wine starts.
  run('wineserver', '-w');
  return wine;
}

afterAll(() => {
  if (!wine) return;
  for (const flag of ['-k', '-w'])
    spawnSync('wineserver', [flag], { env: { ...process.env, WINEPREFIX: wine.env.WINEPREFIX } });
  rmSync(wine.folder, { recursive: true, force: true });
});

const MACHINES = [
  { file: 'gridfix-linux-x64', needs: [], start: (path) => launcher([path]) },
  {
    file: 'gridfix-linux-arm64',
    needs: ['qemu-aarch64', `${ARM_LIBRARIES}/lib/libstdc++.so.6`],
    start: (path) => launcher([findProgram('qemu-aarch64'), '-L', ARM_LIBRARIES, path]),
  },
  {
    file: 'gridfix-windows-x64.exe',
    needs: [WINE, 'wineserver'],
    start: (path) => launcher([WINE, path], (wine ?? setUpWine()).env),
    port: () => [wine.port, 'COM5'],
  },
];

describe.for(MACHINES)('$file', ({ file, needs, start, port = () => [] }) => {
  const path = join(ROOT, 'release', file);
  const check = (name, more, body) =>
    testWith('GRIDFIX_TEST_LONG', path, ...needs, ...more)(name, () => body(start(path)), TIMEOUT);

  check('replays and exports to the bytes of the package', [], async (launch) => {
    await expectPackagesBytes(
      launch,
      'replay examples/walk.nmea --crs tm35fin --points examples/demo-points.csv',
    );
    await expectPackagesBytes(launch, 'replay examples/walk.nmea --config fixtures/config/version-1.json');
    await expectPackagesBytes(launch, 'export fixtures/survey/version-1.job --format dxf');
  });

  check('reads a geoid and a velocity model', ['GRIDFIX_TEST_DATA'], (launch) =>
    expectPackagesBytes(
      launch,
      `replay examples/walk.nmea --crs tm35fin --geoid fin2023n2000 --data-dir ${TEST_DATA}/proj-data`,
    ),
  );

  check('runs the main job from a serial port, and is its only writer', ['socat'], (launch) =>
    expectMainJob(launch, ...port()),
  );

  check('serves the app', [], async (launch) => {
    const page = await fetch(await addressOf(launch('serve --port 0')));
    expect(await page.text()).toBe(readFileSync(join(ROOT, 'dist/app/index.html'), 'utf8'));
  });
});
