import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { COMMAND, gridfix, jsonLines, ROOT, scratchFolder, start, startGridfix } from '../support/command';
import { testWith } from '../support/needs';
import { epoch, gga, sentence } from '../support/nmea';

const ARGS = ['--crs', 'tm35fin', '--receiver-frame', 'euref-fin'];
const WALK = readFileSync(join(ROOT, 'examples/walk.nmea'), 'utf8');

function saved(content) {
  const path = join(scratchFolder(), 'log');
  writeFileSync(path, content);
  return path;
}
const replayed = (content, ...args) => gridfix(['replay', saved(content), ...ARGS, ...args]);
const longLog = () => Array.from({ length: 20_000 }, (_, second) => epoch(second)).join('');

test('a log gives the same bytes however it was saved, and at any pace', () => {
  const { stdout } = replayed(WALK);
  expect(jsonLines(stdout)).toHaveLength(61);
  const half = WALK.length >> 1;
  const utf16 = Buffer.from(`\ufeff${WALK}`, 'utf16le');
  const members = Buffer.concat([gzipSync(WALK.slice(0, half)), gzipSync(WALK.slice(half))]);
  for (const content of [utf16, gzipSync(WALK), gzipSync(utf16), members, WALK.trimEnd()]) {
    expect(replayed(content)).toEqual({ status: 0, stdout, stderr: '' });
  }
  expect(gridfix(['replay', '-', ...ARGS], { input: gzipSync(WALK) }).stdout).toBe(stdout);
  expect(replayed(WALK, '--speed', '500').stdout).toBe(stdout);
});

test.for(['jsonl', 'csv', 'geojson', 'panel'])('%s is the same in any time zone and locale', (format) => {
  const args = ['replay', 'examples/walk.nmea', '--crs', 'tm35fin', '--format', format];
  const [here, there] = [
    { TZ: 'Pacific/Kiritimati', LC_ALL: 'fi_FI.UTF-8' },
    { TZ: 'America/Costa_Rica', LC_ALL: 'ar_EG.UTF-8' },
  ].map((env) => gridfix(args, { env }));
  expect(here.stdout).toContain('327041.2803');
  expect(here).toEqual(there);
});

test('a paced replay says stale in a gap of the log', () => {
  const { stdout } = replayed(gga(1) + gga(2) + gga(9) + gga(10), '--speed', '100');
  expect(jsonLines(stdout).map((record) => record.state ?? record.timeOfDay)).toEqual([
    'connected',
    1,
    2,
    'stale',
    'connected',
    9,
    10,
  ]);
});

test('says once what frame it took', () => {
  const { stderr } = gridfix(['replay', 'examples/walk.nmea', '--crs', 'tm35fin']);
  expect(stderr).toMatch(/^gridfix: .* taken as euref-fin; .*--receiver-frame\n$/);
});

test.for([
  ['', /it is empty/],
  ['\xb5b\x01\x07', /holds no NMEA/],
  [gga(1, 0), /had no position/],
  [gga(1).replace(/\*../, ''), /--allow-missing-checksum/],
  [gga(1).replace('6130', '6131'), /1 with a wrong checksum/],
  [sentence('GPGSV,1,1,00'), /turn on GGA/],
])('a log without a fix says why: %j', ([content, why]) => {
  const { status, stderr } = replayed(content);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^gridfix: no fix in .*\n$/);
  expect(stderr).toMatch(why);
});

test.for([
  [['nothing.nmea', ...ARGS], 1, /there is no file nothing\.nmea/],
  [['nothing.nmea', ...ARGS, '--format', 'csv'], 1, /there is no file/],
  [['examples', ...ARGS], 1, /is a folder/],
  [['tcp://127.0.0.1:1', ...ARGS], 1, /gridfix live/],
  [['examples/walk.nmea'], 2, /--crs/],
  [['examples/walk.nmea', '--crs', 'tm36'], 2, /tm36.*crtm05.*tm35fin/],
  [['examples/walk.nmea', ...ARGS, '--speed', '0'], 2, /--speed/],
  [['examples/walk.nmea', ...ARGS, '--antenna-height', 'NaN'], 2, /--antenna-height/],
  [['examples/walk.nmea', ...ARGS, '--formt', 'csv'], 2, /--format/],
])('%j fails in one line', ([args, status, message]) => {
  const run = gridfix(['replay', ...args]);
  expect(run).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(/^gridfix: .*\n$/) });
  expect(run.stderr).toMatch(message);
});

test('a log in an archive is refused by the name of its packing', () => {
  expect(replayed('PK\x03\x04\x14\0\0\0')).toMatchObject({
    status: 1,
    stderr: 'gridfix: the log is packed with zip; unpack it first\n',
  });
});

testWith('/dev/zero')('a device is no log', () => {
  expect(gridfix(['replay', '/dev/zero', ...ARGS]).stderr).toContain('gridfix live');
});

testWith('mkfifo')('SIGTERM completes the output while a named pipe is idle', async () => {
  const path = join(scratchFolder(), 'pipe');
  spawnSync('mkfifo', [path]);
  const run = startGridfix(['replay', path, ...ARGS, '--format', 'geojson']);
  start('sh', ['-c', 'exec cat > "$0"', path]).child.stdin.write(WALK);
  await once(run.child.stdout, 'data');
  run.child.kill('SIGTERM');
  expect(await run.exited).toBe(0);
  expect(JSON.parse(run.stdout).features.length).toBeGreaterThan(0);
});

test('a damaged gzip file is an error, and one cut short gives what it holds', () => {
  const packed = gzipSync(WALK);
  const cut = replayed(packed.subarray(0, packed.length >> 1));
  expect(jsonLines(cut.stdout).length).toBeGreaterThan(10);
  expect(cut).toMatchObject({ status: 1, stderr: expect.stringMatching(/cut short or damaged/) });
  packed[packed.length - 6] ^= 1;
  expect(replayed(packed)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/cut short or damaged/),
  });
});

test.for(['replay', 'live'])('%s ends quietly when stdout is closed', async (command) => {
  const run = startGridfix([command, '-', ...ARGS]);
  run.child.stdin.write(longLog());
  await once(run.child.stdout, 'data');
  run.child.stdout.destroy();
  expect(await run.exited).toBe(0);
  expect(run.stderr).toBe('');
});

testWith('/dev/full')('a full disk under stdout is an error', () => {
  const line = `"${process.execPath}" "${COMMAND}" replay examples/walk.nmea ${ARGS.join(' ')} > /dev/full`;
  const { status, stderr } = spawnSync('sh', ['-c', line], { cwd: ROOT, encoding: 'utf8' });
  expect({ status, stderr }).toEqual({
    status: 1,
    stderr: expect.stringMatching(/^gridfix: cannot write .*\n$/),
  });
});

test.for(['replay', 'live'])('the GeoJSON of %s is valid after Ctrl-C', async (command) => {
  const run = startGridfix([command, '-', ...ARGS, '--format', 'geojson']);
  run.child.stdin.write(WALK);
  await once(run.child.stdout, 'data');
  run.child.kill('SIGINT');
  expect(await run.exited).toBe(0);
  expect(JSON.parse(run.stdout).features[0].geometry).toEqual({ type: 'Point', coordinates: [23.75, 61.5] });
});

testWith('/usr/bin/time')('200 MB without a line end fit in a small heap', async () => {
  const node = [process.execPath, '--max-old-space-size=64', COMMAND];
  const run = start('/usr/bin/time', ['-f', '%M', ...node, 'replay', '-', ...ARGS]);
  const megabyte = Buffer.alloc(1e6, 'A').fill('$GPGGA,', 0, 7);
  for (let count = 0; count < 200; count++)
    if (!run.child.stdin.write(megabyte)) await once(run.child.stdin, 'drain');
  run.child.stdin.end(gga(1));
  expect(await run.exited).toBe(0);
  expect(run.records().at(-1)).toMatchObject({ easting: 327041.2803 });
  expect(Number(run.stderr.trim().split('\n').at(-1)) / 1000).toBeLessThan(150);
});
