// docs/guide-costa-rica.md, step by step. The made-up parcel is 30 m by 40 m.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import * as day from '../page/day';
import { pageOpener } from '../page/driver';
import { testWith } from '../support/needs';
import { acceptImport, chooseImport, cloneFor, commandsOf, printed } from './guide';
import { cameraFor } from './pictures';

const GUIDE = 'docs/guide-costa-rica.md';
const openPage = pageOpener();
const { exactly, starting } = day;
const within = (metres, value) => expect.closeTo(value, -Math.log10(2 * metres));

testWith('chromium', 'GRIDFIX_TEST_LONG')(
  'the guide for Costa Rica, with pictures',
  async () => {
    const [startRover, startLive, ...inTheOffice] = commandsOf(GUIDE);
    const clone = cloneFor();
    const rover = clone.launch(`${startRover} 0`);
    const [address] = await printed(rover, /tcp:\S+/);
    expect(startLive).toMatch(/ tcp:\S+ .*--web$/);
    const live = clone.launch(`${startLive.replace(/tcp:\S+/, address)} 0`);
    const [, url] = await printed(live, /the page is at (\S+)/);
    const driver = await openPage(new URL(url));
    const { page, tap, fill, pick, open, shows, store } = driver;
    const camera = cameraFor(page);

    async function walkTo(id) {
      if (id !== 'BN1') rover.child.stdin.write('\n');
      await printed(rover, `Standing on ${id}`);
    }
    async function measure(id) {
      await walkTo(id);
      await open('position');
      if (id === 'BN1') await tap(exactly('Measure'));
      await fill('Name', id);
      await camera.take(`naming ${id}`);
      await store(`Store ${id}`);
      await shows('dialog h2', `Stored: ${id}`);
      await tap('Close');
    }

    await day.setUp(driver, 'costa-rica-cr05', 2);
    await chooseImport(driver, GUIDE, 'examples/costa-rica/marks.csv');
    await acceptImport(driver);
    await tap('Not now');
    await walkTo('BN1');
    await open('stake');
    await shows('[data-reading=distance] b', /0\.3[6-9]/);
    await camera.take('error');

    for (const id of ['BN1', 'BN2', 'BN3', 'BN4']) await measure(id);
    await day.openTool(driver, 'calibrate');
    await shows('.control[aria-checked=true] b', 'BN1 BN2 BN3 BN4');
    await shows('.facts', 'ΔH');
    const shift = (await day.numbersIn(driver, '.facts')).slice(0, 3);
    expect(shift).toEqual([-0.31, 0.22, -0.15].map((metres) => within(0.02, metres)));
    await camera.take('calibration');
    await tap('Apply');
    await shows('dialog', 'Calibration in use');
    await tap('Close');
    await tap('Recompute stored points');
    await tap(exactly('Recompute'));
    await shows('dialog', 'Recomputed');
    await tap('Close');

    await walkTo('BN5');
    await day.check(driver, 'BN5');
    await shows('dialog h2', 'Check passed: BN5');
    await tap('Close');

    for (const id of ['V1', 'V2', 'V3', 'A1', 'A2']) await measure(id);
    await day.openTool(driver, 'corner');
    await tap('Two distances');
    await fill('Distance 1', 3);
    await fill('Distance 2', 4);
    await pick('Seen from A1 towards A2', 'on the right');
    await fill('Name', 'V4');
    await camera.take('taping');
    await tap('Store the corner');
    await shows('dialog h2', 'Stored: V4');
    const corner = (await day.numbersIn(driver, 'dialog')).slice(0, 2);
    expect(corner).toEqual([within(0.025, 489_000), within(0.025, 1_094_740)]);
    await camera.take('corner');
    await tap('Close');

    await day.openTool(driver, 'parcel');
    await tap('Choose corners');
    for (const id of ['V1', 'V2', 'V3', 'V4']) await tap(starting(id));
    await tap('Done');
    await shows('.facts', 'Area on the ground');
    const [onGrid, , onGround] = await day.numbersIn(driver, '.facts');
    // 2 × (98.5 ppm of grid + 1165 m / 6360 km) of the area. The fitted scale's sigma, 25 ppm, is 0.06 m² of it.
    expect([onGrid, onGround - onGrid]).toEqual([within(1, 1200), within(0.25, 0.68)]);
    await camera.take('area');
    expect(driver.errors).toEqual([]);

    live.child.kill('SIGINT');
    await live.exited;
    for (const line of inTheOffice) {
      const { stderr } = await clone.run(line);
      if (!line.includes('.html')) expect(stderr, line).toMatch(/simulated/);
    }
    const exported = (name) => readFileSync(join(clone.cwd, name), 'utf8');
    expect(exported('finca.zip')).toContain('.prj');
    expect(exported('finca.dxf')).toContain('V4');
    expect(exported('finca.html')).toMatch(/lang="es"[^]*simulad[^]*V4/);

    await camera.save('pictures/costa-rica-calibrate.png', ['error', 'naming BN1', 'calibration']);
    await camera.save('pictures/costa-rica-parcel.png', ['taping', 'corner', 'area']);
  },
  600_000,
);
