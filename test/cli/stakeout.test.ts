// Stakeout through the built command.
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMMAND, gridfix, jsonLines, start } from '../support/command';
import { testWith } from '../support/needs';
import { epoch, gga, sentence } from '../support/nmea';
import { freePort, serve, startMosquitto, subscribe, until } from '../support/peers';
import {
  expectNear,
  GRID,
  HERE,
  point,
  pointsFile,
  rowsOf,
  scratchFile,
  standing,
  startField,
  storedIn,
} from '../survey/support';

const DESIGN = [point('A', 0.006, -0.008, 112), point('B', 3, 4, 113), point('C', -27, 44)];
const replay = (args, input = epoch(1)) =>
  gridfix(['replay', '-', ...GRID, '--points', pointsFile(DESIGN), ...args], { input });
const fixesOf = ({ stdout }) => jsonLines(stdout).filter(({ type }) => type === 'fix');

test('guidance and the mark of the receiver’s geoid are in every format', () => {
  const output = (format) => replay(['--target', 'B', '--format', format]);
  const [fix] = fixesOf(output('jsonl'));
  const [row] = rowsOf(output('csv').stdout);
  const { properties } = JSON.parse(output('geojson').stdout).features[0];
  for (const stake of [fix.stake, row, properties.stake]) {
    const expected = { deltaEast: 3, deltaNorth: 4, distance: 5, cut: -0.655 };
    for (const name in expected) expectNear(stake[name], expected[name]);
  }
  for (const { warnings } of [fix, row, properties]) expect(String(warnings)).toBe('receiver-geoid');
  const panel = output('panel');
  expect(panel.stdout).toMatch(
    /To B +5\.000 m 037°\nE \+3\.000 N \+4\.000 +fill 0\.655\?\n[^]*receiver-geoid/,
  );
  expect(panel.stderr).toMatch(/receiver's own geoid/);
});

test('the default target is the nearest, and only a fix that passes the gate is within tolerance', () => {
  const within = (...args) =>
    fixesOf(replay(args, gga(1, 4) + gga(2, 5) + gga(3, 0))).map(({ stake }) => stake.withinTolerance);
  expect(within()).toEqual([true, false]);
  expect(within('--tolerance', '0,009')).toEqual([false, false]);
  expect(within('--min-quality', 'rtk-float')).toEqual([true, true]);
  expect(within('--max-age', '0.5')).toEqual([false, false]);
});

test('without a live fix the panel has no guidance', () => {
  const frames = replay(['--format', 'panel'], gga(1, 4) + gga(2, 0)).stdout.split(/\n\n(?=tm35fin)/);
  expect(frames[0]).toContain('IN TOLERANCE');
  expect(frames[1]).toContain('NO FIX');
  expect(frames.slice(1).join()).not.toMatch(/TOLERANCE|To A|cut/);
});

test('the panel does not say plainly IN TOLERANCE while something is in doubt', () => {
  const verdict = (args, input = epoch(1)) =>
    /To A +(.*) 0\.010 m/.exec(replay(['--format', 'panel', ...args], input).stdout)[1];
  const noHeight = sentence(gga(1).slice(1).split('*')[0].replace('112.345', ''));
  expect(verdict([])).toBe('IN TOLERANCE');
  expect(verdict(['--vertical-tolerance', '0.1'])).toBe('TOO HIGH');
  expect(verdict(['--vertical-tolerance', '0.4'])).toBe('IN TOLERANCE?');
  expect(verdict(['--vertical-tolerance', '0.4'], epoch(1).replace(gga(1), noHeight))).toBe('NO HEIGHT');
});

test('utm takes points in the zone of the first fix, but a job needs the zone named', () => {
  // echo 61.5 23.75 | cs2cs -d 4 EPSG:4258 EPSG:25834
  const points = pointsFile([{ id: 'A', easting: 646361.8361 + 3, northing: 6821569.3409 + 4 }]);
  expectNear(fixesOf(replay(['--crs', 'utm', '--points', points]))[0].stake.distance, 5);
  expect(replay(['--crs', 'utm', '--job', scratchFile('day.job')]).stderr).toMatch(/needs a zone/);
});

test('--line gives station and offset', () => {
  const [{ stake }] = fixesOf(replay(['--line', 'B,C', '--interval', '10']));
  expect(stake.target).toBe('B-C+0');
  expectNear(stake.station, -1.4);
  expectNear(stake.offset, -4.8);
});

test.for([
  [['--target', 'Z'], /no design point "Z"; the list starts A, B, C/],
  [['--line', 'A'], /two design points/],
  [['--line', 'A,A'], /no length/],
  [['--interval', '5'], /needs --line/],
  [['--tolerance', '-1'], /Give a number/],
] as const)('%j is wrong usage, and makes no job', ([args, message]) => {
  const job = scratchFile('day.job');
  expect(replay([...args, '--job', job])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(() => readFileSync(job)).toThrow(/ENOENT/);
});

test('points far from the receiver are warned of', () => {
  const points = pointsFile([point('A', 200_000, 0)]);
  expect(replay(['--points', points]).stderr).toMatch(
    /200 km from the receiver; check for swapped axes or another grid/,
  );
});

testWith('mosquitto')(
  'a float fix is refused, an override is recorded, and points go out over MQTT',
  async () => {
    const port = await freePort();
    await startMosquitto(port);
    const url = `mqtt://127.0.0.1:${port}`;
    const heard = await subscribe(url);
    const job = scratchFile('day.job');
    const args = ['--points', pointsFile(DESIGN), '--target', 'A', '--job', job, '--antenna-height', '2'];
    const field = await startField([...GRID, ...args, '--mqtt', url, '--topic', 'rover'], standing(5));
    expect(await field.store()).toMatchObject({
      stored: false,
      message: expect.stringMatching(/rtk-float, not rtk-fixed/),
    });
    await field.store({ override: true });
    await field.moveTo(standing(4));
    await field.store();
    await until(() => heard.on('rover/point').length === 2);
    await field.stop();

    const stored = storedIn(job);
    expect(stored.map(({ id, override }) => [id, override])).toEqual([
      ['A', ['quality']],
      ['A', []],
    ]);
    expect(stored[1]).toMatchObject({
      ...{ latitude: 61.5, longitude: 23.75, receiverAltitude: 112.345, antennaHeight: 2, epochs: 5 },
      ...{ quality: 'rtk-fixed', receiverFrame: 'euref-fin', shift: 'none', warnings: ['receiver-geoid'] },
    });
    expectNear(stored[1].easting, HERE.easting);
    expectNear(stored[1].height, 110.345);
    expect(stored).toMatchObject(heard.on('rover/point').map((text) => JSON.parse(text)));
    expect(heard.messages.find(({ topic }) => topic === 'rover/point').qos).toBe(1);
    expect(JSON.parse(heard.on('rover/fix')[0])).toMatchObject({
      stake: { target: 'A' },
      warnings: ['receiver-geoid'],
    });
  },
);

test('a job remembers its design and what is staked, until the design moves', async () => {
  const [job, points] = [scratchFile('day.job'), pointsFile(DESIGN)];
  const field = await startField([...GRID, '--points', points, '--job', job, '--antenna-height', '2']);
  await field.store();
  await field.stop();
  const again = (...args) => gridfix(['replay', '-', ...GRID, '--job', job, ...args], { input: epoch(1) });
  expect(fixesOf(again())[0].stake.target).toBe('B');
  expectNear(fixesOf(again())[0].height, HERE.height - 2);
  expect(fixesOf(again('--points', points))[0].stake.target).toBe('B');
  writeFileSync(points, readFileSync(pointsFile([point('A', 1, 0), DESIGN[1]])));
  expect(fixesOf(again('--points', points))[0].stake.target).toBe('A');
});

for (const feeding of ['a socket', 'a pipe']) {
  testWith('socat')(`with fixes from ${feeding}, keys on the panel step, store and quit`, async () => {
    let [seconds, quality] = [0, 5];
    const receiver = await serve((socket) => {
      const feed = setInterval(() => socket.write(standing(quality)(seconds++ / 10)), 20);
      socket.on('close', () => clearInterval(feed));
    });
    const job = scratchFile('day.job');
    const address = `127.0.0.1:${receiver.port}`;
    const [before, source] =
      feeding === 'a pipe' ? [`socat -u tcp:${address} - |`, '-'] : ['', `tcp://${address}`];
    const words = [
      process.execPath,
      COMMAND,
      'live',
      source,
      ...GRID,
      '--points',
      pointsFile(DESIGN),
      '--job',
      job,
    ];
    const script = scratchFile('run.sh', `${before} '${words.join("' '")}'; echo "status $?"`);
    const terminal = start('socat', ['-', `exec:sh ${script},pty,setsid,ctty,stderr`], {
      env: { TERM: 'xterm' },
    });
    const press = async (key, answer) => {
      terminal.stdout = '';
      terminal.child.stdin.write(key);
      await until(() => answer.test(terminal.stdout));
    };
    await until(() => terminal.stdout.includes('To A') && terminal.stdout.includes('[Keys s store'));
    await press('n', /To B/);
    await press('p', /To A/);
    await press('s', /\[Job NOT stored: rtk-float\]/);
    await press('o', /\[Job stored OVERRIDE A\]/);
    quality = 4;
    await press('', /IN TOLERANCE/);
    await press('s', /\[Job y stores again: A\]/);
    await press('y', /\[Job stored A, spread 0.000 m\]/);
    await press('t', /To B/);
    await press('q', /STOPPED[^]*status 0/);
    expect(storedIn(job).map(({ override }) => override)).toEqual([['quality'], []]);
  });
}

testWith('socat')('keys on the panel choose a set-up, check a mark and take the cause', async () => {
  let seconds = 0;
  const receiver = await serve((socket) => {
    const feed = setInterval(() => socket.write(standing()(seconds++ / 10)), 20);
    socket.on('close', () => clearInterval(feed));
  });
  const job = scratchFile('day.job');
  replay(['--job', job], epoch(1));
  const words = [process.execPath, COMMAND, 'live', `tcp://127.0.0.1:${receiver.port}`, '--job', job];
  const script = scratchFile(
    'run.sh',
    `'${words.join("' '")}' --receiver-frame itrf2020 --vertical-tolerance 0.4`,
  );
  const terminal = start('socat', ['-', `exec:sh ${script},pty,setsid,ctty,stderr`], {
    env: { TERM: 'xterm' },
  });
  const press = async (key, answer) => {
    terminal.stdout = '';
    terminal.child.stdin.write(key);
    await until(() => answer.test(terminal.stdout));
  };
  await until(() => /SET-UP\? j the job's, g the given[^]*To A[^]*Keys/.test(terminal.stdout));
  await press('s', /\[Job NOT stored: setup-unconfirmed\]/);
  await press('g', /\[Check due: v on a mark, d declines\]/);
  await press('v', /\(1\) the receiver's positions are in euref-fin[^]*\[Check 1 takes a cause/);
  await press('1', /the set-up is changed[^]*IN TOLERANCE\?/);
  await press('v', /IN TOLERANCE 0[^]*\[Job check passed on A\]/);
  await press('m', /\[Job stored M1/);
  await press('q', /STOPPED/);
  expect(storedIn(job).map(({ purpose }) => purpose)).toEqual(['check', 'check', 'measure']);
});
