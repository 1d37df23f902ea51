// docs/guide-finland.md, step by step. What is expected follows from the made-up design by plain arithmetic.

import { expect } from 'vitest';
import { host } from '../browser/support';
import { PROJ_DATA } from '../geodesy/oracles';
import * as day from '../page/day';
import { pageOpener, PATIENCE } from '../page/driver';
import { testWith } from '../support/needs';
import { rowsOf } from '../survey/support';
import { acceptImport, chooseImport, cloneFor, commandsOf, printed } from './guide';
import { cameraFor } from './pictures';

const GUIDE = 'docs/guide-finland.md';
const WHOLE_DAY = 600_000;
const openPage = pageOpener();
const { exactly, starting } = day;

/** A simulated fix is 4 mm off, so this is where the surveyor has stopped. */
async function standsStill(driver, selector) {
  const metres = async () => (await day.numbersIn(driver, selector))[0];
  await expect.poll(metres, PATIENCE).toBeLessThan(0.008);
}

async function followGuide({ hasGeoid }) {
  const [fetchGeoid, serve, ...others] = commandsOf(GUIDE);
  expect(others).toEqual([]);
  const clone = cloneFor(hasGeoid ? { GRIDFIX_DATA_URL: `${(await host(PROJ_DATA)).url}` } : {});
  if (hasGeoid) await clone.run(fetchGeoid);
  const [, url] = await printed(clone.launch(`${serve} --port 0`), /the app is at (\S+)/);
  const driver = await openPage(new URL(url));
  const { page, tap, fill, pick, open, shows, store } = driver;
  const camera = cameraFor(page, hasGeoid);

  await tap('New job');
  await fill('Name of the job', 'street');
  await tap('Create');
  await shows('main', 'Where do you work?');
  await camera.take('presets');
  await tap('RTK from FINPOS or another network');
  if (!hasGeoid) await pick('Heights', 'The receiver’s own, up to 4 m off');
  await fill('Antenna height', 2);
  await camera.take('questions');
  await tap(exactly('Start'));
  await page.getByRole('button', { name: exactly('Start') }).waitFor({ state: 'detached' });
  await tap('Choose a receiver');
  await shows('dialog', 'Simulator');
  await camera.take('receivers');
  await tap('Simulator');
  await shows('header', 'RTK fixed');

  await chooseImport(driver, GUIDE, 'examples/finland/marks.csv');
  await acceptImport(driver);
  await day.openTool(driver, 'check');
  await standsStill(driver, 'main .facts');
  await store('Check KP1');
  await shows('dialog h2', 'Check passed: KP1');
  await camera.take('check');
  await tap('Close');

  await chooseImport(driver, GUIDE, 'examples/finland/wells.csv');
  await camera.take('preview');
  await acceptImport(driver);

  await open('job');
  await tap(/^Height tolerance/);
  await fill('Height tolerance', '0.03');
  await tap('OK');

  async function stake(name, then = 'Close') {
    await shows('.arrived', /within tolerance/i);
    await standsStill(driver, '[data-reading=distance] b');
    await camera.take(`at ${name}`);
    await store(starting('Store'));
    await shows('dialog h2', 'Stored');
    await camera.take(`stored ${name}`);
    await tap(exactly(then));
  }
  for (const id of ['101', '102', '103']) {
    await day.aimAt(driver, id);
    await shows('header', 'RTK fixed');
    await camera.take(`to ${id}`);
    await stake(id);
  }

  await chooseImport(driver, GUIDE, 'examples/finland/road.xml');
  await acceptImport(driver);
  await tap(/^Asphalt/);
  await fill('Layer to take off', '0.05');
  await tap(exactly('Use'));
  await shows('main', /Design|No surface here/i);
  await day.openTool(driver, 'objects');
  await tap(/^Road/);
  await tap(exactly('Stations'));
  await fill('Interval', 10);
  await fill('Start at station', 20);
  await fill('Offset', 3);
  await tap(exactly('Left'));
  await camera.take('follow');
  await tap(exactly('Follow'));
  await shows('.target b', '0+020');
  await stake('20', 'Next');
  await shows('.target b', '0+030');
  await stake('30');
  await open('plan');
  await camera.take('plan');

  const exported = {};
  for (const button of ['Report to print', 'As-staked report', 'Inframodel', 'Job file']) {
    exported[button] = (await day.exportFile(driver, button)).bytes;
    if (button !== 'Inframodel') continue;
    await shows('dialog', /simulated/i);
    await tap('Close');
  }
  const stakes = rowsOf(exported['As-staked report']).filter(({ purpose }) => purpose === 'stake');
  const within3cm = (values) => values.map((value) => expect.closeTo(value, -Math.log10(0.06)));
  // On the road: the centre line's height, less 3 % of 3 m, less the layer.
  expect(stakes.map(({ easting, northing, height }) => [+easting, +northing, +height])).toEqual(
    [
      [327_035, 6_822_795, 110.85],
      [327_035, 6_822_800, 110.93],
      [327_045, 6_822_800, 110.91],
      [327_037, 6_822_805, 111.2 - 0.09 - 0.05],
      [327_037, 6_822_815, 111.3 - 0.09 - 0.05],
    ].map(within3cm),
  );
  expect(stakes[0].heightSource).toBe(hasGeoid ? 'fin2023n2000' : 'receiver');
  expect(`${exported['Report to print']}`).toMatch(/simulated[^]*KP1[^]*103/i);
  expect(driver.errors).toEqual([]);

  await camera.save('page.png', ['to 103', 'at 20', 'plan']);
  await camera.save('pictures/finland-setup.png', ['presets', 'questions', 'receivers']);
  await camera.save('pictures/finland-check.png', ['check', 'preview']);
  await camera.save('pictures/finland-stake.png', ['to 101', 'at 101', 'stored 101']);
  await camera.save('pictures/finland-road.png', ['follow', 'at 20', 'plan']);
  await camera.saveReport('pictures/finland-report.png', exported['Report to print'], 535);
}

testWith('chromium', 'GRIDFIX_TEST_DATA', 'GRIDFIX_TEST_LONG')(
  'the guide for Finland, with pictures',
  () => followGuide({ hasGeoid: true }),
  WHOLE_DAY,
);

testWith('chromium', 'GRIDFIX_TEST_LONG')(
  'the guide for Finland, for a reader who cannot download the geoid',
  () => followGuide({ hasGeoid: false }),
  WHOLE_DAY,
);
