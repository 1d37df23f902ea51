// The built command between real programs.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { gridfix, jsonLines, ROOT, scratchFolder, start, startGridfix } from '../support/command';
import { testWith } from '../support/needs';
import { epoch, gga } from '../support/nmea';
import { freePort, isListening, serve, startMosquitto, subscribe, until } from '../support/peers';

const GRID = ['--crs', 'tm35fin', '--receiver-frame', 'euref-fin'];
const fixesIn = (records) => records.filter(({ type }) => type === 'fix');
const heardFixes = (heard) => heard.on('gridfix/fix').map((text) => JSON.parse(text));
const epochs = (count) => Array.from({ length: count }, (_, second) => epoch(second)).join('');

/** A receiver at 10 Hz on a pseudo-terminal. Its `stdout` is what was written to it. */
function plugIn(path, firstSecond) {
  const receiver = start('socat', ['-', `pty,rawer,link=${path}`]);
  let count = 0;
  const feed = setInterval(() => receiver.child.stdin.write(epoch(firstSecond + count++ / 10)), 100);
  onTestFinished(() => clearInterval(feed));
  return receiver;
}

testWith('socat', 'mosquitto')(
  'from a port to Mosquitto, through an unplug, a restart and a kill',
  async () => {
    const path = join(scratchFolder(), 'gnss');
    const port = await freePort();
    const url = `mqtt://127.0.0.1:${port}`;
    const broker = await startMosquitto(port);
    const heard = await subscribe(url);
    const receiver = plugIn(path, 1000);
    const live = startGridfix(['live', path, ...GRID, '--mqtt', url]);

    await until(() => heardFixes(heard).length >= 3);
    const [fix] = heardFixes(heard);
    expect(fix.easting).toBeCloseTo(327041.2803, 4);
    expect(fix.northing).toBeCloseTo(6822794.3144, 4);
    expect(heard.states().at(-1)).toBe('connected');
    expect(heard.on('gridfix/availability')).toEqual(['online']);
    await until(() => live.stdout.includes(`${heard.on('gridfix/fix')[0]}\n`));

    receiver.child.kill();
    await until(() => heard.states().at(-1) === 'disconnected');
    await receiver.exited;
    plugIn(path, 2000);
    await until(() => heardFixes(heard).at(-1).timeOfDay >= 2000);
    expect(heard.states().at(-1)).toBe('connected');

    broker.child.kill('SIGKILL');
    await broker.exited;
    const shown = fixesIn(live.records()).length;
    await until(() => fixesIn(live.records()).length >= shown + 10);
    const lastOfOutage = fixesIn(live.records()).at(-1).timeOfDay;
    await startMosquitto(port);
    const heardAgain = await subscribe(url);
    await until(
      () => heardFixes(heardAgain).length > 0 && heardAgain.messages.some(({ text }) => text === 'online'),
    );
    expect(heardFixes(heardAgain)[0].timeOfDay).toBeGreaterThan(lastOfOutage);
    expect(heardAgain.states()).toContain('connected');

    live.child.kill('SIGKILL');
    await until(() => heardAgain.on('gridfix/availability').at(-1) === 'offline');
    const late = await subscribe(url);
    await until(() => late.on('gridfix/availability').length > 0);
    expect(late.on('gridfix/availability')).toEqual(['offline']);
  },
);

testWith('mosquitto')('a replay publishes the very lines that it prints', async () => {
  const log = join(scratchFolder(), 'log.nmea');
  writeFileSync(log, epochs(900));
  const port = await freePort();
  await startMosquitto(port);
  const heard = await subscribe(`mqtt://127.0.0.1:${port}`);
  const replay = startGridfix(['replay', log, ...GRID, '--mqtt', `mqtt://127.0.0.1:${port}`]);
  expect(await replay.exited).toBe(0);
  await until(() => heard.on('gridfix/availability').at(-1) === 'offline');
  expect(heardFixes(heard)).toHaveLength(900);
  expect(heardFixes(heard)).toEqual(fixesIn(replay.records()));
});

testWith('mosquitto')('a log piped into live waits for a broker that keeps reading', async () => {
  const port = await freePort();
  await startMosquitto(port);
  const live = startGridfix(['live', '-', ...GRID, '--mqtt', `mqtt://127.0.0.1:${port}`]);
  const heard = await subscribe(`mqtt://127.0.0.1:${port}`);
  await until(() => heard.states().includes('connected'));
  live.child.stdin.end(epochs(10_000));
  expect(await live.exited).toBe(0);
  expect(live.stderr).toBe('');
});

test('Ctrl-C ends a replay that is waiting for its broker', async () => {
  const { port } = await serve((socket) => socket.destroy());
  const replay = startGridfix(['replay', '-', ...GRID, '--format', 'geojson', '--mqtt', `127.0.0.1:${port}`]);
  await until(() => replay.stderr.includes('retrying'));
  replay.child.kill('SIGINT');
  expect(await replay.exited).toBe(0);
  expect(JSON.parse(replay.stdout).features).toEqual([]);
});

testWith('mosquitto')('a replay whose broker goes exits 1 and says why', async () => {
  const log = join(scratchFolder(), 'log.nmea');
  writeFileSync(log, epochs(900));
  const port = await freePort();
  const broker = await startMosquitto(port);
  const replay = startGridfix([
    'replay',
    log,
    ...GRID,
    '--speed',
    '10',
    '--mqtt',
    `mqtt://127.0.0.1:${port}`,
  ]);
  await until(() => replay.stdout.includes('"fix"'));
  broker.child.kill('SIGKILL');
  expect(await replay.exited).toBe(1);
  expect(replay.stderr).toMatch(/^gridfix: MQTT broker .* fixes are missing; run the replay again$/m);
});

testWith('socat', 'str2str')("corrections from str2str reach the receiver's port", async () => {
  const path = join(scratchFolder(), 'gnss');
  const port = await freePort();
  const caster = start('str2str', ['-out', `ntripc://crew:secret@:${port}/BASE`]);
  const feed = setInterval(() => caster.child.stdin.write('<made-up corrections>'), 100);
  onTestFinished(() => clearInterval(feed));
  await until(() => isListening(port));
  const receiver = plugIn(path, 1000);
  const live = startGridfix(['live', path, ...GRID, '--ntrip', `ntrip://crew@127.0.0.1:${port}/BASE`], {
    env: { GRIDFIX_NTRIP_PASSWORD: 'secret' },
  });
  await until(() => receiver.stdout.includes('<made-up corrections>'.repeat(3)));

  caster.child.kill('SIGKILL');
  await until(() => live.stderr.includes('NTRIP caster'));
  const shown = fixesIn(live.records()).length;
  await until(() => fixesIn(live.records()).length >= shown + 5);
  live.child.kill('SIGTERM');
  expect(await live.exited).toBe(0);
  expect(live.stdout + live.stderr).not.toContain('secret');
});

testWith('mosquitto')('SIGTERM completes the output, the recording and the broker, and exits 0', async () => {
  const folder = scratchFolder();
  const port = await freePort();
  const mqtt = `mqtt://127.0.0.1:${port}`;
  await startMosquitto(port);
  const heard = await subscribe(mqtt);
  const receiver = await serve(() => {});
  const source = `tcp://127.0.0.1:${receiver.port}`;
  writeFileSync(
    join(folder, 'site.json'),
    JSON.stringify({ source, crs: 'tm35fin', format: 'geojson', mqtt, record: 'raw.nmea' }),
  );
  const live = startGridfix(['live', '--config', 'site.json'], { cwd: folder });
  await until(() => receiver.sockets.length > 0 && heard.on('gridfix/availability').length > 0);

  // The last epoch lacks the sentence that ends the others, so it is still in hand.
  const sent = epochs(20) + gga(20);
  receiver.sockets[0].write(sent);
  await until(() => heardFixes(heard).length >= 20);
  live.child.kill('SIGTERM');
  expect(await live.exited).toBe(0);
  expect(JSON.parse(live.stdout).features).toHaveLength(21);
  expect(readFileSync(join(folder, 'raw.nmea'), 'latin1')).toBe(sent);
  await until(() => heard.on('gridfix/availability').at(-1) === 'offline');
  expect(heardFixes(heard)).toHaveLength(21);
  expect(heard.states().at(-1)).toBe('disconnected');
});

test('peers that take a connection and never answer delay neither the fixes nor the exit', async () => {
  const { port } = await serve(() => {});
  const receiver = await serve((socket) => socket.write(epochs(5)));
  const peers = [
    '--mqtt',
    `mqtt://crew:secret@127.0.0.1:${port}`,
    '--ntrip',
    `ntrip://crew:secret@127.0.0.1:${port}/A`,
  ];
  const live = startGridfix(['live', `tcp://127.0.0.1:${receiver.port}`, ...GRID, ...peers], {
    env: { DEBUG: '*' },
  });
  await until(() => fixesIn(live.records()).length === 5);
  live.child.kill('SIGTERM');
  expect(await live.exited).toBe(0);
  expect(live.stderr).toContain('fixes not published: 5');
  expect(live.stderr).not.toContain('secret');
});

// Never edit this sample: users have files like it.
test.each([
  ['live', '-'],
  ['replay', '-'],
])('%s opens a version 1 configuration', (...words) => {
  const { status, stdout } = gridfix([...words, '--config', 'fixtures/config/version-1.json'], {
    input: epoch(0),
  });
  expect(status).toBe(0);
  expect(fixesIn(jsonLines(stdout))).toMatchObject([
    { easting: 327041.28, height: 110.345, receiverFrame: 'euref-fin' },
  ]);
});

testWith('systemd-analyze')('the unit passes systemd-analyze verify without a word', async () => {
  const verify = start('systemd-analyze', ['verify', join(ROOT, 'device/service/gridfix.service')]);
  expect(await verify.exited).toBe(0);
  expect(verify.stderr.split('\n').filter((line) => line.includes('gridfix'))).toEqual([]);
});
