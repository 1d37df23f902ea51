// The main job, for any way to start gridfix: from a serial port to the page, a job and a broker.
import { spawn } from 'node:child_process';
import { closeSync, cpSync, mkdtempSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Aedes } from 'aedes';
import { expect, onTestFinished } from 'vitest';
import { gridfix, jsonLines, ROOT, scratchFolder } from '../support/command';
import { epoch } from '../support/nmea';
import { serve, until } from '../support/peers';
import { plugIn } from '../support/sources';

/**
 * A way to run gridfix with nothing on the path, in a folder that has `examples/` and `fixtures/`.
 * Its output goes to files, because under Wine a pipe gives EBADF.
 */
export function launcher([program, ...first], env = {}) {
  const cwd = scratchFolder();
  for (const name of ['examples', 'fixtures']) cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
  function launch(words) {
    const logs = mkdtempSync(join(cwd, 'run-'));
    const files = ['stdout', 'stderr'].map((name) => openSync(join(logs, name), 'w'));
    const options = { cwd, env: { PATH: '/nonexistent', HOME: cwd, ...env }, stdio: ['ignore', ...files] };
    const child = spawn(program, [...first, ...words.split(' ')], options);
    files.forEach((file) => closeSync(file));
    onTestFinished(() => void child.kill('SIGKILL'));
    const exited = new Promise((resolve) => child.on('close', (code, signal) => resolve(code ?? signal)));
    const read = (name) => readFileSync(join(logs, name), 'utf8');
    return { child, exited, stdout: () => read('stdout'), stderr: () => read('stderr') };
  }
  return Object.assign(launch, { cwd });
}

export async function expectPackagesBytes(launch, words) {
  const run = launch(words);
  expect(await run.exited, run.stderr()).toBe(0);
  expect(run.stdout().length).toBeGreaterThan(100);
  expect(run.stdout()).toBe(gridfix(words.split(' ')).stdout);
}

export async function addressOf(run) {
  const address = () => /http:\/\/127\.0\.0\.1:\d+\S*/.exec(run.stderr() + run.stdout())?.[0];
  await until(() => address() || run.child.exitCode !== null);
  expect(address(), run.stderr()).toBeDefined();
  return address();
}

async function startBroker() {
  const aedes = await Aedes.createBroker();
  onTestFinished(() => aedes.close());
  const heard = {};
  aedes.on('publish', ({ topic, payload }) => (heard[topic] = `${payload}`));
  return { heard, url: `mqtt://127.0.0.1:${(await serve(aedes.handle)).port}` };
}

/** 61.5° N, 23.75° E in tm35fin, by `cs2cs -f %.4f EPSG:4258 EPSG:3067`. */
const HERE = { easting: expect.closeTo(327041.2803, 3), northing: expect.closeTo(6822794.3144, 3) };
const DESIGN = `<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2"><Units><Metric linearUnit="meter"/></Units>
  <CgPoints><CgPoint name="A">6822794.31 327041.28 110.3</CgPoint></CgPoints></LandXML>`;

/** @param portName What gridfix calls the pseudo-terminal at `portPath`. */
export async function expectMainJob(launch, portPath = join(launch.cwd, 'receiver'), portName = portPath) {
  const port = await plugIn(portPath);
  const started = Date.now();
  const receiver = setInterval(
    () => port.send(epoch(36_000 + Math.round((Date.now() - started) / 100) / 10)),
    200,
  );
  onTestFinished(() => clearInterval(receiver));
  const broker = await startBroker();
  const day = '--crs tm35fin --receiver-frame euref-fin --antenna-height 2 --average 2 --job day.job --web 0';
  const live = `live ${portName} --baud 115200 ${day}`;

  const first = launch(`${live} --mqtt ${broker.url}`);
  let address = await addressOf(first);
  const ask = async (path, body = undefined, type = 'application/json') =>
    (
      await fetch(new URL(path, address), body && { method: 'POST', body, headers: { 'content-type': type } })
    ).json();
  expect(await (await fetch(address)).text()).toContain(
    readFileSync(join(ROOT, 'dist/web/page.css'), 'utf8'),
  );
  // This is read on a thread of its own, by code that is loaded on demand.
  expect(await ask('/api/points?name=design.xml', DESIGN, 'application/octet-stream')).toMatchObject({
    added: 1,
  });
  await until(async () => (await ask('/api/state')).fix?.stake?.withinTolerance);
  // On a busy machine the fix may go stale, which refuses the point.
  await until(async () => (await ask('/api/stored', '{}')).stored);
  await until(() => broker.heard['gridfix/point'] && broker.heard['gridfix/fix']);
  expect(JSON.parse(broker.heard['gridfix/fix'])).toMatchObject(HERE);
  const stored = jsonLines(readFileSync(join(launch.cwd, 'day.job'), 'utf8')).filter(
    ({ type }) => type === 'point',
  );
  expect(stored).toMatchObject([{ id: 'A', ...HERE, height: expect.closeTo(110.345, 3) }]);

  const second = launch(`replay examples/walk.nmea ${day.replace('day.job', './examples/../day.job')}`);
  expect(await second.exited).not.toBe(0);
  expect(second.stderr()).toContain('another gridfix is writing to it');
  const reader = launch('export day.job --format csv');
  expect(await reader.exited, reader.stderr()).toBe(0);
  expect(reader.stdout()).toContain('327041.2803');

  first.child.kill('SIGKILL');
  await first.exited;
  address = await addressOf(launch(live));
  expect((await ask('/api/stored')).staked).toEqual(['A']);
  await until(async () => (await ask('/api/state')).fix);
}
