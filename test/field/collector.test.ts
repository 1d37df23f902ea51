// examples/collector.mjs, against the simulator on a pseudo-terminal, a made-up caster and Mosquitto.

import { copyFileSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { gridfix, ROOT, scratchFolder, start, startGridfix } from '../support/command';
import { testWith } from '../support/needs';
import { installPacked } from '../support/packed';
import { freePort, serve, startMosquitto, subscribe, until } from '../support/peers';
import { plugIn, RTCM } from '../support/sources';
import { GRID, rowsOf } from '../survey/support';

async function collects(install) {
  const cwd = scratchFolder();
  install(cwd);
  copyFileSync(join(ROOT, 'examples/collector.mjs'), join(cwd, 'collector.mjs'));
  const [path, design] = [join(cwd, 'ttyGNSS'), join(cwd, 'design.xml')];
  gridfix(['export', 'fixtures/survey/design.csv', '--crs', 'tm35fin', '-o', design]);

  const caster = await serve((socket) =>
    socket.once('data', () => {
      socket.write('ICY 200 OK\r\n\r\n');
      const timer = setInterval(() => socket.write(RTCM), 100);
      socket.on('close', () => clearInterval(timer));
    }),
  );
  const brokerPort = await freePort();
  await startMosquitto(brokerPort);
  const broker = `mqtt://127.0.0.1:${brokerPort}`;
  const heard = await subscribe(broker);
  const port = await plugIn(path);
  const corrections = [];
  port.socat.child.stdout.on('data', (chunk) => corrections.push(chunk));

  const args = ['collector.mjs', path, design, 'day.job', `ntrip://127.0.0.1:${caster.port}/BASE`, broker];
  const collector = start(process.execPath, args, { cwd });
  await until(() => heard.on('rover/status').length > 0 || collector.child.exitCode !== null);
  const walk = [
    '--points',
    design,
    '--antenna-height',
    '2',
    '--steady',
    '--loop',
    '--dwell',
    '4',
    '--speed',
    '15',
  ];
  startGridfix(['simulate', ...GRID, ...walk]).child.stdout.on('data', (chunk) => port.send(chunk));
  expect(await collector.exited, collector.stderr).toBe(0);

  expect(collector.stdout).toMatch(/^P\d: \S+ east, \S+ north$/m);
  const rows = rowsOf(readFileSync(join(cwd, 'day-report.csv'), 'utf8'));
  expect(rows.map(({ id }) => id).sort()).toEqual(['P1', 'P2', 'P3', 'P4']);
  for (const { distance } of rows) expect(Number(distance)).toBeLessThan(0.03);
  expect(gridfix(['export', join(cwd, 'day.job')]).stdout).toBe(
    readFileSync(join(cwd, 'day-report.csv'), 'utf8'),
  );
  await until(() => heard.on('rover/point').length === 4);
  expect(JSON.parse(heard.on('rover/fix').at(-1)).crs).toBe('tm35fin');
  expect(corrections.join('')).toContain(RTCM.toString());
}

testWith(
  'socat',
  'mosquitto',
  'GRIDFIX_TEST_LONG',
)('the collector stakes a design from the built package', () =>
  collects((cwd) => {
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(ROOT, join(cwd, 'node_modules/gridfix'));
  }),
);

testWith('socat', 'mosquitto', 'GRIDFIX_TEST_INSTALL')(
  'the collector runs from the packed package',
  () => collects(installPacked),
  600_000,
);
