import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test, vi } from 'vitest';
import { createAverage, createPipeline, createStakeout, replay } from '../../src';
import { createAim } from '../../src/field/simulate/aim';
import { simulate as epochsOf } from '../../src/field/simulate/receiver';
import { SIMULATOR_DEFAULTS } from '../../src/field/simulate/source';
import { COMMAND, gridfix, jsonLines, scratchFolder, startGridfix } from '../support/command';
import { TEST_DATA, testWith } from '../support/needs';

const PLACES = {
  tm35fin: [385_000, 6_672_000],
  gk25: [25_496_000, 6_673_000],
  ykj: [3_385_000, 6_675_000],
  crtm05: [489_000, 1_094_000],
  'crtm05-sirgas': [489_000, 1_094_000],
  'lambert-norte': [525_000, 209_000],
  'lambert-sur': [550_000, 300_000],
  utm35n: [385_000, 6_672_000],
};
const WAIT = { timeout: 30_000 };

/** Made-up points; the last is too far to walk to. */
function designIn(crs) {
  const [east, north] = PLACES[crs];
  const rows = [
    ['A', east + 0.123, north + 0.456, 20],
    ['B', east + 12, north - 5, 21.5],
    ['C', east + 3000, north + 2000, 35],
  ];
  const path = join(scratchFolder(), 'points.csv');
  writeFileSync(path, `id,easting,northing,height\n${rows.join('\n')}\n`);
  return { rows, args: ['--crs', crs, '--points', path] };
}

function simulate(...args) {
  const { status, stdout, stderr } = gridfix(['simulate', '--speed', 'max', ...args]);
  expect(status, stderr).toBe(0);
  return stdout;
}

const recordsOf = (input, args) => jsonLines(gridfix(['live', '-', ...args], { input }).stdout);
const fixesOf = (input, args) => recordsOf(input, args).filter(({ type }) => type === 'fix');
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

function expectArrivals(fixes, rows) {
  for (const [id, easting, northing, height] of rows) {
    const arrived = fixes.filter(({ stake }) => stake?.target === id && stake.withinTolerance);
    expect(arrived.length).toBeGreaterThanOrEqual(50);
    const last = arrived.at(-1);
    expect(Math.hypot(last.easting - easting, last.northing - northing)).toBeLessThan(0.0002);
    expect(Math.abs(last.height - height)).toBeLessThan(0.001);
  }
}

test.for(Object.keys(PLACES))('without noise it stands exactly on each point in %s', (crs) => {
  const { rows } = designIn(crs);
  const points = rows.map(([id, easting, northing, height]) => ({ id, easting, northing, height, code: '' }));
  const options = { ...SIMULATOR_DEFAULTS, noise: 0, start: Date.UTC(2026, 5, 1, 9) / 1000 };
  const log = [...epochsOf(points, createAim({ crs }), options)].join('');
  expectArrivals(replay(log, { crs, stakeout: createStakeout({ points }) }), rows);
});

test.for([
  ['tm35fin', '--receiver-frame', 'itrf2020', '--antenna-height', '1.8'],
  ['crtm05', '--receiver-frame', 'itrf2020', '--epoch', '2030'],
  ['lambert-norte', '--shift', 'molodensky'],
])('it arrives with the options of live: %s %s %s', ([crs, ...options]) => {
  const { rows, args } = designIn(crs);
  expectArrivals(fixesOf(simulate(...args, ...options, '--noise', '0'), [...args, ...options]), rows);
});

testWith('GRIDFIX_TEST_DATA')('it arrives through the triangulation and a geoid', () => {
  const { rows, args } = designIn('ykj');
  args.push('--geoid', 'fin2023n2000', '--data-dir', join(TEST_DATA, 'proj-data'));
  expectArrivals(fixesOf(simulate(...args, '--noise', '0'), args), rows);
});

test('it arrives through a site calibration', () => {
  const { rows, args } = designIn('crtm05');
  const path = join(scratchFolder(), 'site.json');
  const [from, to] = [0, 0.4].map((shift) => ({ easting: 489_000 + shift, northing: 1_094_000 - shift }));
  const site = {
    name: 'made-up',
    crs: 'crtm05',
    from,
    to,
    rotation: 0.01,
    scale: 1.0001,
    heightOffset: 2,
    reach: 9000,
  };
  writeFileSync(path, JSON.stringify({ format: 'gridfix-site', version: 1, ...site }));
  args.push('--site', path);
  expectArrivals(fixesOf(simulate(...args, '--noise', '0'), args), rows);
});

testWith('cs2cs')('PROJ puts its last sentence on the point', () => {
  const { args } = designIn('tm35fin');
  const fields = simulate(...args, '--target', 'A', '--noise', '0')
    .match(/^\$GPGGA.*/gm)
    .at(-1)
    .split(',');
  const [latitude, longitude] = [fields[2], fields[4]].map(
    (field) => Math.floor(field / 100) + (field % 100) / 60,
  );
  const input = `${latitude} ${longitude}\n`;
  const [easting, northing] = String(
    execFileSync('cs2cs', ['-f', '%.5f', 'EPSG:4258', 'EPSG:3067'], { input }),
  ).split(/\s+/);
  expect(Math.hypot(easting - 385_000.123, northing - 6_672_000.456)).toBeLessThan(0.0001);
});

test.for(['tm35fin', 'crtm05'])(
  'with the default noise each dwell in %s is within tolerance and can be stored',
  (crs) => {
    const { rows, args } = designIn(crs);
    for (const seed of ['1', '2', '3']) {
      const stored = [];
      let average;
      const onFix = (fix) => {
        if (fix.speed > 0 || fix.quality !== 'rtk-fixed') return void (average = undefined);
        const outcome = (average ??= createAverage({ epochs: 50 })).add(fix);
        if (outcome && stored.at(-1) !== outcome) stored.push(outcome);
      };
      const pipeline = createPipeline({ crs, onFix });
      pipeline.push(Buffer.from(simulate(...args, '--seed', seed)));
      pipeline.flush();
      const misses = stored.map(({ measurement }, n) =>
        Math.hypot(measurement.easting - rows[n][1], measurement.northing - rows[n][2]),
      );
      expect(misses.map((miss) => miss < 0.02)).toEqual([true, true, true]);
    }
  },
);

testWith('GRIDFIX_TEST_LONG')('the noise is as large as its GST says', () => {
  const { args } = designIn('tm35fin');
  const input = simulate(...args, '--target', 'A', '--dwell', '4000', '--rate', '1', '--noise', '0.01');
  const fixes = fixesOf(input, args).slice(-4000);
  expect(fixes[0]).toMatchObject({ sigmaEast: 0.01, sigmaNorth: 0.01, sigmaUp: 0.02 });
  for (const [key, sigma] of [
    ['deltaEast', 0.01],
    ['deltaNorth', 0.01],
    ['cut', 0.02],
  ]) {
    // With a correlation of 0.61 between epochs, the estimate's own sigma is 1.6 %.
    expect(Math.sqrt(mean(fixes.map(({ stake }) => stake[key] ** 2))) / sigma).toBeCloseTo(1, 1);
  }
});

test('its course and speed are those of its track', () => {
  const args = ['--crs', 'tm35fin'];
  const fixes = fixesOf(simulate(...args, '--noise', '0', '--steady'), args);
  const [before, after] = fixes.slice(5);
  const [east, north] = [after.easting - before.easting, after.northing - before.northing];
  expect(after.speed).toBeCloseTo(5 * Math.hypot(east, north), 2);
  expect(Math.abs(after.course - after.convergence - (Math.atan2(east, north) * 180) / Math.PI)).toBeLessThan(
    0.1,
  );
  expect(new Set(fixes.map(({ quality }) => quality))).toEqual(new Set(['rtk-fixed']));
});

test('the default walk has every quality and both kinds of dropout, and is marked throughout', () => {
  const input = simulate();
  const records = recordsOf(input, ['--crs', 'tm35fin']);
  const fixes = records.filter(({ type }) => type === 'fix');
  expect(new Set(fixes.map(({ quality }) => quality))).toEqual(
    new Set(['autonomous', 'rtk-float', 'rtk-fixed']),
  );
  expect(records).toContainEqual({ type: 'status', state: 'no-fix' });
  expect(fixes.filter(({ warnings }) => !warnings.includes('simulated'))).toEqual([]);
  const ggas = input.match(/^\$GPGGA.*/gm).map((line) => line.split(','));
  expect(new Set(ggas.map((fields) => fields[6]))).toEqual(new Set(['0', '8']));
  const seconds = ggas.map(([, time]) => 60 * time.slice(2, 4) + Number(time.slice(4)));
  expect(Math.max(...seconds.slice(1).map((time, n) => time - seconds[n]))).toBeCloseTo(4.2);
});

test.for(['gk19', 'gk31', 'kkj5', 'crtm05', 'lambert-sur', 'utm16s'])(
  'the default walk lies in the area of %s',
  (crs) => {
    const fixes = fixesOf(simulate('--crs', crs, '--dwell', '1'), ['--crs', crs]);
    expect(fixes.length).toBeGreaterThan(100);
    expect(fixes.filter(({ warnings }) => warnings.includes('outside-area'))).toEqual([]);
  },
);

test('a seed gives the same bytes, and another seed others', () => {
  expect(simulate('--seed', '7')).toBe(simulate('--seed', '7'));
  expect(simulate('--seed', '7')).not.toBe(simulate('--seed', '8'));
});

test('the date turns over at midnight', () => {
  const fixes = fixesOf(simulate('--start', '2027-12-31T23:59:59Z', '--rate', '1', '--steady'), [
    '--crs',
    'tm35fin',
  ]);
  expect(fixes.slice(0, 2).map(({ time }) => time)).toEqual([
    '2027-12-31T23:59:59.000Z',
    '2028-01-01T00:00:00.000Z',
  ]);
});

testWith('GRIDFIX_TEST_LONG')('it runs at full speed into a file, and ends quietly before head', () => {
  const cwd = scratchFolder();
  const command = `"${process.execPath}" "${COMMAND}" simulate`;
  const script = `set -eo pipefail; ${command} > walk.nmea; ${command} --loop | head -1; ${command} --loop --speed max | head -1`;
  const { status, stdout, stderr } = spawnSync('bash', ['-c', script], {
    cwd,
    encoding: 'utf8',
    timeout: 50_000,
  });
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/^(\$GPRMC.*\r\n){2}$/);
  expect(readFileSync(join(cwd, 'walk.nmea'), 'utf8')).toBe(simulate());
});

testWith('GRIDFIX_TEST_LONG')('paced, it is never ahead of its own times', () => {
  const started = performance.now();
  const { stdout } = gridfix(['simulate', '--speed', '20', '--steady', '--target', '1', '--dwell', '20']);
  expect(performance.now() - started).toBeGreaterThan((stdout.match(/GPGGA/g).length - 1) * (200 / 20));
});

async function serve(...args) {
  const run = startGridfix(['simulate', '--port', '0', ...args]);
  const [, port] = await vi.waitUntil(() => /listening on tcp:\/\/127\.0\.0\.1:(\d+)/.exec(run.stderr), WAIT);
  return { run, port };
}

test('a TCP client on loopback gets the whole walk, whatever it sends, and the port is then free', async () => {
  const { run, port } = await serve('--speed', 'max');
  expect(gridfix(['simulate', '--port', port])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/port is in use/),
  });
  const client = connect(Number(port), '127.0.0.1').end('corrections');
  expect(await text(client)).toBe(simulate());
  expect(await run.exited).toBe(0);
});

testWith('GRIDFIX_TEST_LONG')('live arrives over TCP, after another client has come and gone', async () => {
  const { args } = designIn('crtm05');
  const { port } = await serve(...args, '--loop', '--speed', '50');
  const first = connect(Number(port), '127.0.0.1');
  await once(first, 'data');
  first.destroy();
  const live = startGridfix(['live', `tcp://127.0.0.1:${port}`, ...args]);
  const reached = () =>
    new Set(
      live
        .records()
        .filter(({ stake }) => stake?.withinTolerance)
        .map(({ stake }) => stake.target),
    );
  await vi.waitFor(() => expect(reached()).toEqual(new Set(['A', 'B', 'C'])), WAIT);
});

test.for([
  [['--points', 'a.csv'], /name the grid of the points with --crs/],
  [['--crs', 'tm53'], /unknown grid/],
  [['--target', 'Z'], /no design point "Z"/],
  [['--host', '127.0.0.1'], /--host needs --port/],
  [['--start', '2026-02-30'], /Give a time in UTC/],
  [['--speed', 'fast'], /or max/],
])('%s is wrong usage', ([args, message]) => {
  expect(gridfix(['simulate', ...args])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('points that cannot be reached are refused', () => {
  const { args } = designIn('gk25');
  const { status, stderr } = gridfix(['simulate', ...args.with(1, 'crtm05')]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/no point can be reached.*another grid/)]);
});
