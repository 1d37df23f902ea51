// Every screen in every language: it fits, its controls are large and named, and it names no flag.

import { join } from 'node:path';
import { expect } from 'vitest';
import { scratchFolder } from '../support/command';
import { testWith } from '../support/needs';
import * as day from './day';
import { pageOpener } from './driver';
import { EAST, FIXED, FLOAT, NORTH, POINTS, startReceiver, startServing } from './field';
import { expectToFit } from './layout';

const test = testWith('chromium', 'GRIDFIX_TEST_LONG');
const openPage = pageOpener();
const { exactly, starting } = day;

for (const locale of ['en', 'es-CR', 'fi']) {
  test(`in ${locale}, every screen fits three displays and a glove`, async () => {
    const receiver = await startReceiver();
    const flags = ['live', receiver.url, '--job', join(scratchFolder(), 'day.job'), '--web'];
    const run = await startServing([...flags, '0']);
    const driver = await openPage(run.url, { locale });
    const { page, say, tap, open, shows, fill, pick, store, upload } = driver;
    let count = 10;
    const fits = (name) => expectToFit(page, `${locale} ${count++} ${name}`);
    const fitsAndClose = async (name, button = say.close) => {
      await page.locator('dialog').last().waitFor();
      await fits(name);
      await tap(exactly(button));
    };
    const goTo = async (east, north) => {
      Object.assign(receiver, { east, north });
      await day.arrive(driver, { easting: EAST + east, northing: NORTH + north });
    };

    await shows('main', say.whereDoYouWork);
    await fits('presets');
    await tap(say.presets['finland-rtk']);
    await tap(/^1[.,]800$/);
    await fits('questions');
    await tap(exactly(say.start));
    await shows('[role=alert]', 'fin2023n2000');
    await fits('missing geoid');
    await pick(say.heights, say.receiversHeights);
    await tap(exactly(say.start));
    await shows('.antenna', '800');
    await tap(exactly(say.setup));
    await tap(starting(say.verticalTolerance));
    await fill(say.verticalTolerance, '0,03');
    await fitsAndClose('height tolerance', say.ok);
    await fits('set-up');
    await tap(starting(say.gate));
    await fitsAndClose('gate', say.cancel);

    await day.importPoints(driver, 'design.csv', POINTS);
    await upload('revised.csv', POINTS.replace(`${NORTH + 40}`, `${NORTH + 40.5}`));
    await fitsAndClose('import', say.cancel);
    await upload('words.csv', 'a;b;c\nd;e;f\n');
    await page.locator('dialog').waitFor();
    await fits('unreadable import');
    await page.keyboard.press('Escape');
    await fits('job');
    await tap(starting(say.undoImport));
    await fitsAndClose('undo', say.cancel);

    await day.openTool(driver, 'check');
    await fits('check');
    await tap(starting(say.knownMark));
    await fitsAndClose('picker', say.cancel);
    receiver.rise = -2.1;
    await day.arrive(driver, { easting: EAST, northing: NORTH });
    await shows('[data-reading=height] b', /108[.,]445/);
    await day.check(driver, 'P1');
    await shows('dialog .cause', say.applyCause);
    await fitsAndClose('failed check');
    receiver.rise = 0;

    await day.aimAt(driver, 'P1');
    await shows('.arrived', say.arrivals['too-high']);
    await fits('too high');
    await store(starting(`${say.store} P1`));
    await fitsAndClose('stored');
    await store(starting(`${say.store} P1`));
    await fitsAndClose('name in use', say.cancel);
    await goTo(30.01, 40);
    await fill(say.code, 'boundary');
    await day.measure(driver, 'P2');
    await goTo(-25, 10.01);
    await fill(say.code, 'tree');
    await day.measure(driver, 'Mojón 3');
    await fits('position');
    await tap(say.tools.corner);
    await tap(say.storeCorner);
    await fits('corner by bearing');
    await tap(say.methods.distances);
    await fits('corner by distances');

    await day.openStored(driver, 'P2');
    await fitsAndClose('point', say.edit);
    await fitsAndClose('edit', say.cancel);
    await fits('stored points');
    await tap(starting('P2'));
    await tap(say.correctPole);
    await fitsAndClose('pole', say.cancel);

    await day.openTool(driver, 'type-point');
    await fill(say.easting, NORTH);
    await fill(say.northing, EAST);
    await shows('main', say.swappedAxes);
    await fits('typed point');
    await day.openTool(driver, 'between');
    for (const [end, id] of [
      [say.from, 'P1'],
      [say.to, 'P2'],
    ]) {
      await tap(starting(end));
      await tap(starting(id));
    }
    await shows('.facts', '°');
    await fits('between');
    await day.openTool(driver, 'parcel');
    await tap(say.pickCorners);
    for (const id of ['P1', 'P2', 'Mojón 3']) await tap(starting(id));
    await fitsAndClose('corners', say.done);
    await shows('main', say.perimeter);
    await fits('parcel');
    await day.openTool(driver, 'calibrate');
    await tap(say.planeOnly);
    await shows('.facts', 'ppm');
    await fits('calibration');
    await tap(exactly(say.apply));
    await tap(say.close);
    await tap(starting(say.recomputePoints));
    await fitsAndClose('recompute', say.cancel);
    await fits('calibrated');

    Object.assign(receiver, { east: -123.456, north: -1234.567, base: '0207' });
    await shows('.asking', '207');
    receiver.quality = FLOAT;
    await day.aimAt(driver, 'P2');
    await shows('header', say.quality['rtk-float']);
    await fits('far and float');
    await store(starting(say.measure));
    await fitsAndClose('not stored');
    await tap(/207/);
    await fitsAndClose('messages');
    for (const tab of ['points', 'plan']) await open(tab).then(() => fits(tab));
    await tap(starting(say.antenna));
    await fitsAndClose('antenna', say.cancel);
    await open('stake');
    Object.assign(receiver, { quality: FIXED, silent: true });
    await page.locator('.dead').waitFor();
    await fits('silent');

    run.child.kill('SIGKILL');
    await run.exited;
    receiver.silent = false;
    await startServing([...flags, run.url.port, '--no-site', '--receiver-frame', 'itrf2020']);
    await shows('main', say.twoSetups);
    await fits('two set-ups');
    expect(driver.errors).toEqual([]);
  }, 600_000);
}
