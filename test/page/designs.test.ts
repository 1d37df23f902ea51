// A road from its files to its as-built points, on the page.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import proj4 from 'proj4';
import { expect } from 'vitest';
import { designPath, M3_LINE, M3_TOP, readShared } from '../formats/design/support';
import { scratchFolder } from '../support/command';
import { testWith } from '../support/needs';
import { searchFaces } from '../survey/roads';
import { rowsOf } from '../survey/support';
import * as day from './day';
import { pageOpener } from './driver';
import { EAST, NORTH, SEPARATION, startField, startReceiver, startServing } from './field';
import { expectToFit } from './layout';

const openPage = pageOpener();
const { exactly, starting } = day;

async function importObjects({ open, upload, tap, shows, say }, name, bytes, listed) {
  await open('job');
  await upload(name, bytes);
  await shows('dialog .objects', listed);
  await tap(exactly(say.import));
  await shows('dialog h2', say.imported);
  await tap(say.close);
}

const withData = testWith('chromium', 'xmllint', 'GRIDFIX_TEST_DATA', 'GRIDFIX_TEST_LONG');

withData(
  "M3's alignment and surface are imported, staked at an offset, resumed without the files and exported",
  async () => {
    // Station 40 lies on M3's first line, between the file's Start and End. The pole is 2.5 m to the left of it.
    const [east, north] = [21530272.408535 - 21530239.6836, 6782630.601476 - 6782560.5567].map(
      (part) => part / 77.312302,
    );
    const place = [21530239.6836 + 40 * east - 2.5 * north, 6782560.5567 + 40 * north + 2.5 * east];
    const [longitude, latitude] = proj4(
      '+proj=tmerc +lon_0=21 +k=1 +x_0=21500000 +ellps=GRS80',
      '+proj=longlat +ellps=GRS80',
      place,
    );
    const receiver = await startReceiver();
    receiver.antenna = { latitude, longitude, ellipsoidalHeight: 19 + SEPARATION };
    const folder = scratchFolder();
    const flags = ['live', receiver.url, '--job', join(folder, 'm3.job'), '--web'];
    const run = await startServing([
      ...flags,
      '0',
      '--crs',
      'gk21',
      '--receiver-frame',
      'euref-fin',
      '--antenna-height',
      '2',
    ]);
    const driver = await openPage(run.url);
    const { page, say, tap, fill, shows, store } = driver;

    await importObjects(
      driver,
      M3_LINE,
      readFileSync(designPath(M3_LINE)),
      /M3_RS - CL Alignment · 0\+000 – 1\+266/,
    );
    await importObjects(driver, M3_TOP, readFileSync(designPath(M3_TOP)), /Highest.*Surface.*and 59 more/);
    await expectToFit(page, 'm3 list');
    await tap(/^M3_Highest/);
    await fill(say.thickness, '0,09');
    await tap(exactly(say.useSurface));
    await shows('.grade', /Cut/);
    await day.openTool(driver, 'objects');
    await tap(/^M3_RS/);
    await tap(exactly(say.stops.stations));
    await fill(say.offset, '2.5');
    await tap(exactly(say.sideNames.left));
    await tap(exactly(say.follow));
    await shows('.on-line', /Station 0\+040\.000 Offset L 2\.500/);
    await shows('.arrived', /within tolerance/i);
    await expectToFit(page, 'm3 stake');
    const [cut] = await day.numbersIn(driver, '[data-reading=cut] b');
    await store(starting(say.store));
    await shows('dialog', /0\+040\.000/);
    await tap(exactly(say.close));
    await driver.open('plan');
    await expectToFit(page, 'm3 plan');

    run.child.kill('SIGKILL');
    await run.exited;
    await startServing([...flags, run.url.port]);
    await page.reload();
    await shows('.target b', /0\+040 L 2\.5/);
    await day.showsNumbers(driver, '[data-reading=cut] b', [cut]);

    const [row] = rowsOf((await day.exportFile(driver, say.report)).bytes);
    expect(row).toMatchObject({
      designName: 'M3_RS - CL',
      designStation: '40.0000',
      layerThickness: '0.0900',
    });
    expect([row.station, row.offset, row.cut].map(Number)).toEqual([
      expect.closeTo(40, 3),
      expect.closeTo(-2.5, 3),
      expect.closeTo(cut, 2.9),
    ]);
    // The pole's foot is at 17 m.
    const top = searchFaces((await readShared(M3_TOP)).objects[0], { easting: place[0], northing: place[1] });
    expect(Number(row.cut)).toBeCloseTo(17 - (top - 0.09), 3);
    const { bytes } = await day.exportFile(driver, 'Inframodel');
    const schema = readFileSync(designPath('inframodel-raw.xsd'), 'utf8');
    writeFileSync(
      join(folder, 'im.xsd'),
      schema.replaceAll('{{release_directory}}', 'http://www.inframodel.fi/inframodel'),
    );
    execFileSync('xmllint', ['--noout', '--schema', join(folder, 'im.xsd'), '-'], {
      input: bytes,
      stdio: 'pipe',
    });
    expect(String(bytes)).toContain('desc="M3_RS - CL+40L2.5"');
    expect(driver.errors).toEqual([]);
  },
  240_000,
);

for (const locale of ['es-CR', 'fi']) {
  testWith('chromium', 'GRIDFIX_TEST_LONG')(
    `in ${locale}, a tap follows a line, points are joined, and every screen of a design fits`,
    async () => {
      const points = `id,easting,northing\nA,327010,6822770\nB,327010,6822780\nC,327020,6822780\n`;
      const { receiver, url } = await startField({ points, args: ['--vertical-tolerance', '0.03'] });
      // Station 1020 of the made-up road, where its surface is at 111.9 m.
      Object.assign(receiver, { east: 327_042 - EAST, north: 6_822_790 - NORTH, rise: 1.565 });
      const driver = await openPage(url, { locale });
      const { page, say, tap, fill, shows, open } = driver;
      const fits = (name) => expectToFit(page, `${locale} design ${name}`);
      const road = readFileSync('fixtures/designs/road.xml', 'utf8').replace('radius="40"', 'radius="41"');
      await open('job');
      await driver.upload('road.xml', road);
      await shows('dialog', /Road.*1050,000/);
      await fits('preview');
      await tap(say.cancel);
      await importObjects(driver, 'road.xml', road, /Fence/);

      // The plan opens on the pole at 0.15 m a pixel, and the fence is 13 m to the east.
      await open('plan');
      const { width, height } = await page.locator('canvas').last().boundingBox();
      await expect
        .poll(
          async () => {
            await page
              .locator('canvas')
              .last()
              .tap({ position: { x: width / 2 + 13 / 0.15, y: height / 2 + 20 } });
            return driver.textOf('.plan .store');
          },
          { timeout: 45_000, interval: 500 },
        )
        .toMatch('Fence');
      await fits('plan');
      await open('points');
      await fits('points');
      await tap(starting(say.tools.objects));
      await tap(/^Road/);
      await tap(exactly(say.stops.stations));
      await fill(say.startAt, '1+030');
      await fits('follow');
      await tap(exactly(say.follow));
      await shows('.on-line', locale === 'fi' ? /1020,000 .* oik\. 2,000/ : /1\+020,000 .* der\. 2,000/);
      await shows('.target b', /^1\+?030$/);
      await fits('stake');

      await day.openTool(driver, 'objects');
      await tap(say.joinPoints);
      for (const id of ['C', 'B', 'A']) await tap(starting(id));
      await tap(exactly(say.done));
      await fits('join');
      await tap(exactly(say.ok));
      await tap(exactly(say.stops.corners));
      await tap(exactly(say.follow));
      await shows('.target .name', /#1 C-A/);

      await day.openTool(driver, 'objects');
      await tap(/^Top/);
      await fits('surface');
      await tap(exactly(say.useSurface));
      await open('points');
      await tap(exactly(say.stop));
      await open('stake');
      await shows('.grade', new RegExp(`0,010 .*${say.onGrade}`, 'i'));
      await fits('grade');

      await day.openTool(driver, 'objects');
      await tap(/^Road/);
      await tap(exactly(say.follow));
      receiver.north += 45;
      await shows('.absence', say.onFailed);
      await fits('failed');
      expect(driver.errors).toEqual([]);
    },
    240_000,
  );
}
