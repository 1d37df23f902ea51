import { createSocket } from 'node:dgram';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { COMMAND, gridfix, jsonLines, scratchFolder, start, startGridfix } from '../support/command';
import { testWith } from '../support/needs';
import { epoch, gga } from '../support/nmea';
import { eventsOf, freePort, keepSending, RTCM, serve, startLive, until } from '../support/sources';

const live = (source, ...more) => ['live', source, '--crs', 'tm35fin', ...more];
const log = (epochs) => Array.from({ length: epochs }, (_, time) => epoch(time)).join('');
const fixesIn = (stdout) => jsonLines(stdout).filter(({ type }) => type === 'fix');

testWith('GRIDFIX_TEST_LONG')(
  'a TCP peer that goes silent without closing is stale, then dialled again',
  async () => {
    const { url, sockets } = await serve((socket) => socket.resume().write(epoch(sockets.length)));
    const run = startLive(url);
    await until(() => eventsOf(run).includes(2));
    expect(eventsOf(run).slice(0, 5)).toEqual(['connected', 1, 'stale', 'connected', 2]);
    await until(() => sockets[0].destroyed);
  },
);

test('live listens on UDP', async () => {
  const port = await freePort();
  const run = startLive(`udp://127.0.0.1:${port}`);
  const sender = createSocket('udp4');
  onTestFinished(() => void sender.close());
  keepSending((text) => sender.send(text, port, '127.0.0.1'));
  await until(() => run.stdout.includes('"fix"'));
  expect(fixesIn(run.stdout)[0].quality).toBe('rtk-fixed');
});

testWith('GRIDFIX_TEST_LONG')('a long log on stdin loses nothing, and is recorded byte for byte', () => {
  const record = join(scratchFolder(), 'raw.log');
  const input = log(30_000);
  const { status, stdout } = gridfix(live('-', '--record', record), { input });
  expect(status).toBe(0);
  expect(fixesIn(stdout).filter((fix, index) => fix.timeOfDay === index)).toHaveLength(30_000);
  expect(jsonLines(stdout).at(-1).state).toBe('disconnected');
  expect(readFileSync(record, 'utf8') === input).toBe(true);
});

test('a log on stdin may be gzipped, and one without a fix says why', () => {
  expect(fixesIn(gridfix(live('-'), { input: gzipSync(log(3)) }).stdout)).toHaveLength(3);
  expect(gridfix(live('-'), { input: log(3).replace(/\*../g, '') })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^gridfix: no fix from standard input: .*--allow-missing-checksum.*\n$/),
  });
});

testWith('GRIDFIX_TEST_LONG')('SIGTERM ends a run whose output is not being read', async () => {
  const { url } = await serve((socket) => socket.write(log(10_000)));
  const run = startLive(url);
  run.child.stdout.pause();
  await until(() => run.stderr.includes('not being read'));
  run.child.kill('SIGTERM');
  await until(() => run.child.exitCode !== null && run.stderr.includes('did not take its last records'));
  expect(run.child.exitCode).toBe(0);
});

test('--record never overwrites, and leaves no empty file behind a failed start', () => {
  const folder = scratchFolder();
  const record = join(folder, 'raw.log');
  expect(gridfix(live(folder, '--record', record)).status).toBe(1);
  expect(existsSync(record)).toBe(false);
  writeFileSync(record, 'yesterday');
  const run = gridfix(live('-', '--record', record), { input: log(2) });
  expect(run).toMatchObject({ status: 1, stderr: expect.stringMatching(/^[^\n]*exists already[^\n]*\n$/) });
  expect(readFileSync(record, 'utf8')).toBe('yesterday');
});

testWith('bash')('a file that cannot grow stops the recording, not the readout', async () => {
  const record = join(scratchFolder(), 'raw.log');
  const limited = ['-c', 'ulimit -f 8; exec "$@"', 'bash', process.execPath, COMMAND];
  const run = start('bash', [...limited, ...live('-', '--record', record)]);
  run.child.stdin.end(log(2000));
  expect(await run.exited).toBe(0);
  expect(run.stderr.match(/recording to .* has stopped/g)).toHaveLength(1);
  expect(fixesIn(run.stdout)).toHaveLength(2000);
  expect(readFileSync(record, 'utf8')).toBe(log(2000).slice(0, 8192));
});

test.each([
  [['package.json'], 1, 'gridfix replay'],
  [['tcp://rover'], 2, 'tcp://host:port'],
  [['COM3', '--baud', 'fast'], 2, 'such as 115200'],
])('live %s fails in one line', ([source, ...more], status, words) => {
  const run = gridfix(live(source, ...more));
  expect(run).toMatchObject({ status, stderr: expect.stringContaining(words) });
  expect(run.stderr.split('\n')).toHaveLength(2);
});

test('ports lists what there is, or says that there is nothing', () => {
  const { status, stdout, stderr } = gridfix(['ports', '--format', 'jsonl']);
  expect(status).toBe(0);
  expect(stderr.includes('no serial port')).toBe(stdout === '');
  for (const port of jsonLines(stdout))
    expect(port).toMatchObject({ type: 'port', path: expect.any(String) });
});

test('the distance to the base is on the panel, on the page and on stderr', async () => {
  const caster = await serve((socket) => socket.write(Buffer.concat([Buffer.from('ICY 200 OK\r\n'), RTCM])));
  const receiver = await serve((socket) => socket.resume());
  // 11,975 m from the base of the message, as test/link/base.test.ts shows; the height adds under a metre.
  let time = 0;
  keepSending(() => receiver.sockets[0]?.write(gga(time++, 4, '3854.00000000,N,07700.00000000,W')));
  const options = [
    '--crs',
    'utm18n',
    '--format',
    'panel',
    '--web',
    '0',
    '--ntrip',
    `127.0.0.1:${caster.port}/A`,
  ];
  const live = startGridfix(['live', receiver.url, ...options]);
  await until(() => live.stdout.includes('[Base 12.0 km]'));
  expect(live.stderr).toContain('the base station 2003 is 12.0 km away');
  const { base } = await (await fetch(`${/the page is at (\S+)/.exec(live.stderr)[1]}api/state`)).json();
  expect(base).toMatchObject({ station: 2003, metres: 11_975 });
});
