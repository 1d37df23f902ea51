// The page in Chromium, against the built command. The receiver's positions come from proj4js.

import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, onTestFinished } from 'vitest';
import { scratchFolder, start } from '../support/command';
import { testWith } from '../support/needs';
import { sentence } from '../support/nmea';
import { until } from '../support/peers';
import { aimAt, arrive, check, measure, openStored, openTool, starting } from './day';
import { PATIENCE, pageOpener } from './driver';
import {
  ask,
  EAST,
  FIXED,
  FLOAT,
  NORTH,
  POINTS,
  startField,
  startPage,
  startReceiver,
  startServing,
} from './field';
import { expectToFit, layoutFaults } from './layout';

const test = testWith('chromium', 'GRIDFIX_TEST_LONG');
const openPage = pageOpener();

test('a day in the field: import, walk, refusal, store, dropouts and report', async () => {
  const { receiver, run, url, restart } = await startField();
  const { page, shows, tap, textOf, upload, store, download, origins, errors } = await openPage(url);
  Object.assign(receiver, { east: 3, north: -4, quality: FLOAT });
  await shows('.readout b', '327003.000 6822796.000 110.345');

  await tap('Job');
  await upload('design.csv', POINTS);
  await tap(/^Import$/);
  await shows('dialog', 'New points: 3');
  await tap('Close');
  await tap('Points');
  await tap(/^P1/);
  await shows('.guidance', /North 4.000 West 3.000 Distance 5.000 Cut .*0.100/);
  await shows('[data-reading=ring]', '10 m');
  Object.assign(receiver, { east: -0.3, north: 0.4 });
  await shows('.guidance', 'South 0.400 East 0.300 Distance 0.500');
  await shows('[data-reading=ring]', '1 m');
  Object.assign(receiver, { east: 0.006, north: -0.008 });
  await shows('[data-reading=distance]', '0.010');

  expect(await textOf('main')).not.toMatch(/within tolerance/i);
  await store('Store P1');
  await shows('dialog', 'Not stored The fix is RTK float; RTK fixed is needed.');
  receiver.quality = FIXED;
  await shows('main', /within tolerance/i);
  await store('Try again');
  await shows('dialog', /Stored: P1.*\+0.006 m.*−0.008 m/);
  await tap('Close');
  await shows('.guidance', 'Distance 0.010');

  const numbersDie = async (cause) => {
    await shows('header', cause);
    expect(await textOf('.guidance, .corners, .arrived')).not.toMatch(/\d|within tolerance/i);
    expect(await page.locator('.stake > .store').isDisabled()).toBe(true);
  };
  receiver.silent = true;
  await numbersDie(/Receiver is silent|No receiver/);
  receiver.silent = false;
  await shows('.guidance', 'Distance 0.010');
  // A server that hangs, like a Wi-Fi link that fades, closes no socket.
  run.child.kill('SIGSTOP');
  await numbersDie('No link to gridfix');
  run.child.kill('SIGCONT');
  await shows('.guidance', 'Distance 0.010');
  run.child.kill('SIGKILL');
  await numbersDie('No link to gridfix');
  await run.exited;
  await restart();
  await shows('.target', 'Mojón 3');
  await shows('.guidance', /North 10.01 West 25.01/);

  await tap('Job');
  await shows('main', '1 of 3 staked');
  const report = await download('As-staked report');
  expect(report.name).toBe('day-report.csv');
  const rows = parse(report.bytes, { columns: true, cast: true, bom: true });
  expect(rows).toMatchObject([
    {
      id: 'P1',
      easting: expect.closeTo(EAST + 0.006, 3.5),
      northing: expect.closeTo(NORTH - 0.008, 3.5),
      cut: 0.1,
      quality: 'rtk-fixed',
    },
  ]);
  expect([...origins]).toEqual([url.origin]);
  expect(errors).toEqual([]);
}, 180_000);

test("by the page's own clock, numbers outlive a silent server by less than 2 s", async () => {
  const { run, url } = await startField();
  const { page, shows, textOf } = await openPage(url);
  await page.clock.install();
  await page.reload();
  await shows('.readout b', '327000.000');
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000));
  await expect
    .poll(() => page.clock.runFor(50).then(() => textOf('.readout b')), PATIENCE)
    .toMatch('327000.000');
  run.child.kill('SIGSTOP');
  await page.clock.runFor(1900);
  await shows('.readout b', /^\D+$/);
});

test('antenna height, override, search and a line, behind a token', async () => {
  const { receiver, url } = await startField({ points: POINTS, args: ['--web-host', '127.0.0.2'] });
  const { page, shows, tap, store, errors } = await openPage(url);
  await tap(/^Antenna/);
  await page.getByRole('textbox').fill('1,85');
  await tap('OK');
  await shows('.guidance', /Cut .*0.250/);

  receiver.quality = FLOAT;
  await shows('header', 'RTK float');
  await store('Store P1');
  await store('Override and store');
  await shows('dialog', 'Stored: P1 Quality check overridden');
  await tap('Close');
  await tap('Job');
  await tap('GT');
  await shows('dialog', /Exported, with warnings.*stored by override/);
  await tap('Close');

  await tap('Points');
  await page.getByRole('searchbox').fill('MOJON');
  await shows('.row b', /^Mojón 3$/);
  await page.getByRole('searchbox').fill('');
  await tap('Line');
  await tap(/^P1/);
  await tap(/^P2/);
  await tap('OK');
  // The line runs 3 east to 4 north. This is 10 m along it and 5 m to its right.
  Object.assign(receiver, { east: 10, north: 5 });
  await shows('.on-line', 'Station 0+010.000 Offset R 5.000');
  expect(errors).toEqual([]);
});

test('the plan stakes a tapped point, the beep sounds, and a restart asks for a lost antenna height', async () => {
  const { run, url, restart } = await startField({ points: POINTS });
  const { page, shows, tap, errors } = await openPage(url);
  await page.evaluate(
    () => (OscillatorNode.prototype.start = OscillatorNode.prototype.stop = () => (document.title = 'beep')),
  );
  await tap('Job');
  await tap(/^On$/);
  await expect.poll(() => page.title(), PATIENCE).toBe('beep');

  await tap('Plan');
  await shows('.scale-bar', '10 m');
  const [plan, bar] = [
    await page.locator('.plan').boundingBox(),
    await page.locator('.scale-bar').boundingBox(),
  ];
  await page.touchscreen.tap(plan.width / 2 - 2.5 * bar.width, plan.y + plan.height / 2 - bar.width);
  await tap('Stake out Mojón 3');
  await shows('.guidance', 'North 10.00 West 25.00 Distance 26.93 Cut / fill –––');

  await tap(/^Antenna/);
  await page.getByRole('textbox').fill('1.6');
  await tap('OK');
  await shows('.antenna', '1.600');
  run.child.kill();
  await run.exited;
  await restart();
  const question = 'gridfix has restarted with 2.000 m. It was 1.600 m. Which is right?';
  await shows('dialog', question);

  const later = await openPage(url);
  await later.shows('dialog', question);
  expect(await later.page.evaluate(layoutFaults)).toEqual([]);
  await later.page.keyboard.press('Escape');
  await later.tap('Cancel');
  await later.tap('1.600');
  await shows('.antenna', '1.600');
  await shows('dialog', /^$/);
  expect([...errors, ...later.errors]).toEqual([]);
});

test('without a job, an open page tells of an antenna height and a tolerance that a restart has changed', async () => {
  const receiver = await startReceiver();
  const run = await startPage(receiver.url, [
    '--web',
    '0',
    '--antenna-height',
    '1.6',
    '--tolerance',
    '0.005',
  ]);
  const { shows } = await openPage(run.url);
  await shows('.antenna', '1.600');
  run.child.kill();
  await run.exited;
  await startPage(receiver.url, ['--web', run.url.port]);
  await shows('dialog', /Antenna height · Tolerance .* 2.000 m. It was 1.600 m.* 0.020 m. It was 0.005 m./);
});

testWith('chromium')('names are text', async () => {
  const name = '<img src=x onerror=alert(1)>';
  const { url } = await startField({
    points: `id,easting,northing,code\n${name},${EAST},${NORTH},<b>&amp;\n`,
  });
  const { page, shows, tap, upload, store } = await openPage(url);
  await shows('.target', `${name} <b>&amp;`);
  await store(/^Store </);
  await shows('dialog', `Stored: ${name}`);
  await tap('Close');
  await tap('Points');
  await shows('.rows', name);
  expect(await page.evaluate(layoutFaults)).toEqual([]);
  await tap('Job');
  await upload('<img src=x>.csv', 'no points');
  await shows('dialog', '<img src=x>.csv');
  expect(await page.locator('img').count()).toBe(0);
});

test('the demo leads to its first point, marked as simulated, and ends cleanly', async () => {
  const demo = start(process.execPath, ['examples/demo.mjs', '--web', '0']);
  onTestFinished(() => demo.child.kill() && demo.exited);
  await until(() => demo.stderr.includes('the page is at'));
  const { shows } = await openPage(new URL(/http\S+/.exec(demo.stderr)[0]));
  await shows('.notices', 'SIMULATED');
  await shows('.stake > .store', 'Store 101');
  demo.child.kill();
  expect(await demo.exited).toBe(0);
});

test('a shot beside a design point, a stake that is too high and a name used twice are not green', async () => {
  const { receiver, url } = await startField({ points: POINTS, args: ['--vertical-tolerance', '0.03'] });
  const driver = await openPage(url);
  const { page, shows, tap, fill, store, errors } = driver;
  await shows('.arrived', 'In place, but too high');
  expect(await page.locator('.within').count()).toBe(0);
  await store('Store P1');
  await shows('dialog:has(h2.caution)', 'Stored: P1 Height out of tolerance: +0.100 m');
  await tap('Close');
  await aimAt(driver, 'P1');
  await store('Store P1');
  await shows('dialog', 'P1 is stored already');
  await tap('Cancel');
  await aimAt(driver, 'P2');

  Object.assign(receiver, { east: 31.4, north: 40 });
  await tap('Position');
  await shows('.readout b', '327031.400');
  await shows('.store', 'Store P2');
  await fill('Name', 'tree 7');
  await fill('Code', 'birch');
  await shows('.naming [aria-pressed=true]', /^Measure$/);
  await store('Store tree 7');
  await shows('dialog', 'Stored: tree 7 Easting 327031.400');
  await tap('Close');
  await tap('Measure');
  await page.getByPlaceholder('tree 8').waitFor();
  await shows('.codes', 'birch');
  await tap('Job');
  await shows('main', '1 of 3 staked');
  await tap('Points');
  await shows('.row.faulty', /^P1 Not in tolerance/);
  await tap(/^Stored$/);
  await shows('.rows', /tree 7 birch .* P1 Not in tolerance/);
  expect(errors).toEqual([]);
});

test("a height on the receiver's geoid is not green until a check has passed, nor after a change of base", async () => {
  const { receiver, url } = await startField({ points: POINTS, args: ['--vertical-tolerance', '0.03'] });
  receiver.rise = -0.1;
  const driver = await openPage(url);
  const { page, shows, tap, store } = driver;
  await shows('.arrived', 'In place; height in doubt');
  await expectToFit(page, 'en 51 height in doubt');
  await store('Store P1');
  await shows('dialog:has(h2.caution)', 'Stored: P1 Receiver’s geoid.');
  await tap('Close');
  await check(driver, 'P1');
  await shows('dialog h2.good', 'Check passed: P1');
  await tap('Close');
  await aimAt(driver, 'P1');
  await shows('.within', /within tolerance/i);
  receiver.base = '0207';
  await shows('.arrived', 'In place; height in doubt');
});

test('a stake with the wrong pole is told of when a check finds the cause, and loses its tick once mended', async () => {
  const { receiver, url } = await startField({ points: POINTS, args: ['--vertical-tolerance', '0.03'] });
  const driver = await openPage(url);
  const { page, shows, tap, fill, store } = driver;
  await tap(/^Antenna/);
  await fill('Antenna height', '1.8');
  await tap('OK');
  // The pole is still 2 m long, so a stake that is 0.2 m too low looks right.
  Object.assign(receiver, { east: 30, north: 40 });
  await shows('.guidance', /Distance 0.000 (Cut|Fill) .*0.000/);
  await store('Store P2');
  await tap('Close');
  await tap('Points');
  await shows('.rows', 'P2 Staked');

  Object.assign(receiver, { east: 0, north: 0, rise: -0.1 });
  await arrive(driver, { easting: EAST, northing: NORTH });
  await check(driver, 'P1');
  await tap('Use this');
  await shows('dialog', /Set-up changed .* stored before may have the same error/);
  await tap('Close');
  await openStored(driver, 'P2');
  await tap('Correct the pole');
  await fill('The right antenna height', '2');
  await tap(/^Correct$/);
  await shows('dialog', /0.200 m in height/);
  expect(await page.innerText('dialog')).not.toMatch(/still stored|Points recomputed/);
  await tap('Close');
  await tap(/^All$/);
  await shows('.row.faulty', /^P2 Not in tolerance/);
});

test('a place from a receiver that is set to a local datum is not green', async () => {
  const { receiver, url } = await startField({ points: POINTS, args: ['--receiver-frame', 'auto'] });
  const { page, shows, store } = await openPage(url);
  await shows('.within', /within tolerance/i);
  receiver.more = sentence('GNDTM,999,,0.08,N,0.07,E,-47.7,W84');
  await shows('.arrived', 'In place? Check on a mark');
  await expectToFit(page, 'en 52 place in doubt');
  await store('Store P1');
  await shows('dialog:has(h2.caution)', 'Stored: P1 Local datum.');
});

test('another frame at a restart keeps the guidance away until one set-up is chosen', async () => {
  const { run, url, restart } = await startField({ points: POINTS });
  const { shows, tap, textOf } = await openPage(url);
  await shows('main', /within tolerance/i);
  run.child.kill('SIGKILL');
  await run.exited;
  await restart(['--receiver-frame', 'itrf2020']);
  await shows('main', /Which set-up is right\?.*In the job.*EUREF-FIN.*Given at this start.*ITRF2020/);
  await tap('Stake');
  expect(await textOf('main')).toMatch('Which set-up is right?');
  await tap('Keep the job’s');
  await shows('main', /within tolerance/i);
});

test('a change of base is told, and asks for a check', async () => {
  const { receiver, url } = await startField({ points: POINTS });
  const { shows, tap } = await openPage(url);
  await tap('Not now');
  await tap('Position');
  await shows('.facts', 'Base station 1 ');
  receiver.base = '0207';
  await shows('.facts', 'Base station 207 ');
  await shows('.notices', 'New base: check on a mark');
  await shows('.news', /207/);
});

test('an import is looked at first, its columns can be changed, and it can be undone', async () => {
  const { url } = await startField({ points: POINTS });
  const { shows, tap, pick, upload } = await openPage(url);
  await tap('Job');
  await upload(
    'revised.csv',
    `P2,${EAST + 30},${NORTH + 40.5},110.545,111.545\nP4,${EAST + 3},${NORTH + 4},110,111\n`,
  );
  await shows('dialog', /Points 2 \(new: 1\).*Nearest from here 5.000 m.*P2 0.500 0.000/);
  await pick('Height', /^5/);
  await shows('dialog', 'P2 0.500 +1.000');
  expect((await ask(url, '/api/points')).json.id).toHaveLength(3);
  await tap(/^Import$/);
  await shows('dialog', 'New points: 1. Replaced: 1.');
  await tap('Close');
  expect((await ask(url, '/api/points')).json.height).toEqual([110.245, 111.545, null, 111]);
  await tap(/^Undo the import/);
  await tap(/^Undo$/);
  await shows('main', '0 of 3 staked');
  expect((await ask(url, '/api/points')).json.northing).toEqual([NORTH, NORTH + 40, NORTH + 10]);
});

test('a run of points gets another pole height, and a point is deleted and restored', async () => {
  const { receiver, url } = await startField();
  const driver = await openPage(url);
  const { shows, tap, fill, store } = driver;
  for (const [id, east, north] of [
    ['A', 0, 0],
    ['B', 3, 4],
    ['C', 6, 0],
  ]) {
    Object.assign(receiver, { east, north });
    await shows('.readout b', `${EAST + east}.000`);
    await measure(driver, id);
  }
  await tap('Points');
  await tap(/^Stored$/);
  await tap(/^B /);
  await tap('Correct the pole');
  await tap(/^To/);
  await tap(starting('C'));
  await fill('The right antenna height', '1,85');
  await tap(/^Correct$/);
  await shows('dialog', /Points: 2\..* 0.150 m in height\. The next points are still stored with 2.000 m/);
  await tap('Close');
  await shows('.rows', /C .* H 110.495 B .* H 110.495 A .* H 110.345/);
  await tap(/^A /);
  await tap('Delete');
  await tap(/^A deleted/);
  await tap('Restore');
  await shows('.row.current b', 'C B A');

  await tap('Job');
  await tap('Between two points');
  for (const [end, id] of [
    ['From', 'A'],
    ['To', 'B'],
  ]) {
    await tap(starting(end));
    await tap(starting(id));
  }
  // atan(3 / 4) is 36°52′11.6″.
  await shows('.facts', /Grid distance 5.000 m.* 36°52′1[12]″.*Height difference \+0.150 m/);

  await tap('Job');
  await tap('Hidden corner');
  await tap('Two distances');
  await fill('Distance 1', '6');
  await fill('Distance 2', '5');
  await driver.pick(/^Seen from B towards C/, 'on the left');
  await store('Store the corner');
  // B, C and (9, 4) are a triangle with sides of 5, 5 and 6. The grid's scale here is within 50 ppm of 1.
  await shows('dialog', /Easting 327009.000 m Northing 6822804.000 m/);
});

test('a pasted PROJ string of a national grid is told, and a grid that is unknown is refused in words', async () => {
  const receiver = await startReceiver();
  const run = await startServing([
    'live',
    receiver.url,
    '--job',
    join(scratchFolder(), 'day.job'),
    '--web',
    '0',
  ]);
  const { shows, tap, fill } = await openPage(run.url, { locale: 'es' });
  await shows('header', 'RTK fijo');
  await tap('Otro lugar');
  await fill('Proyección', '+proj=utm +zone=35 +ellps=GRS80');
  await shows('[role=alert]', /el elipsoide de tm35fin.*pero no su datum/);
  await fill('Proyección', 'tm53fin');
  await tap('Comenzar');
  await shows('[role=alert]', 'Escriba un número');
  await tap('2,000');
  await tap('Comenzar');
  await shows('[role=alert]', /^Proyección desconocida/);
  await fill('Proyección', 'EPSG:3067');
  await tap('Comenzar');
  await shows('.readout b', '327000,000 6822800,000 110,345');
});

test("a job's missing geoid is named in each language, and is never replaced unasked", async () => {
  const [receiver, folder] = [await startReceiver(), scratchFolder()];
  // A made-up GTX: 2 × 2 nodes from 60° N, 22° E at steps of 3°, all 20 m.
  const geoid = Buffer.alloc(56);
  [60, 22, 3, 3].forEach((degrees, index) => geoid.writeDoubleBE(degrees, 8 * index));
  for (const at of [32, 36]) geoid.writeInt32BE(2, at);
  for (const at of [40, 44, 48, 52]) geoid.writeFloatBE(20, at);
  writeFileSync(join(folder, 'flat.gtx'), geoid);
  const flags = ['live', receiver.url, '--job', join(folder, 'day.job'), '--data-dir', folder, '--web'];
  const run = await startServing([...flags, '0']);
  const { page, shows, tap, fill, pick } = await openPage(run.url);
  await tap('RTK from FINPOS');
  await pick('Heights', 'From another geoid file');
  await fill('Name of the geoid file', 'flat.gtx');
  await tap('2.000');
  await tap('Start');
  await shows('[data-reading=height] b', '109.105');

  run.child.kill('SIGKILL');
  await run.exited;
  rmSync(join(folder, 'flat.gtx'));
  await startServing([...flags, run.url.port]);
  await shows('main', /The job’s set-up cannot be used.*flat.gtx/);
  await expectToFit(page, 'en 50 lost geoid');
  // The job still has its pole height, so no sheet tells of another.
  expect(await page.locator('dialog').count()).toBe(0);
  for (const locale of ['es', 'fi']) {
    const other = await openPage(run.url, { locale });
    await other.shows('main', other.say.setupUnusable);
    expect(await other.textOf('main .note')).not.toMatch(/ the | cannot /);
    await expectToFit(other.page, `${locale} 50 lost geoid`);
  }
  writeFileSync(join(folder, 'flat.gtx'), geoid);
  await tap('Try again');
  await shows('[data-reading=height] b', '109.105');
});

test('a typed mark is paired with a shot of another name, and calibrates', async () => {
  const { url } = await startField();
  const driver = await openPage(url);
  const { shows, tap, fill } = driver;
  await measure(driver);
  await openTool(driver, 'type-point');
  await fill('Name', 'KP7');
  await fill('Easting', '327 000,3');
  await fill('Northing', '6822799.6');
  await tap('Add the point');
  await shows('dialog', 'Added: KP7 From here: 0.500 m.');
  await tap('Close');
  await openTool(driver, 'calibrate');
  await tap('Pair a mark with a shot');
  await tap(starting('KP7'));
  await tap(starting('M1'));
  await shows('main', /KP7 = M1.*\+0.300 \/ −0.400 m/);
  await tap('Apply');
  await tap('Close');
  await arrive(driver, { easting: 327_000.3, northing: 6_822_799.6 });
});
