// The app's day on Chromium's own Web Serial and Web Bluetooth. The receiver and the points are made up.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'csv-parse/sync';
import { expect } from 'vitest';
import { BLUETOOTH_NEEDS } from '../browser/rigs/bluetooth';
import { CABLE_NEEDS } from '../browser/rigs/cable';
import { pairedBluetooth, pluggedCable, roam } from '../browser/support';
import * as day from '../page/day';
import { gridfix, jsonLines, scratchFolder } from '../support/command';
import { testWith } from '../support/needs';
import { gga, gst, rmc } from '../support/nmea';
import { openApp } from './support';

const LONG = 240_000;
const onCable = testWith(...CABLE_NEEDS, 'GRIDFIX_TEST_LONG');

// echo 61.5 23.75 | cs2cs -f %.4f EPSG:4258 EPSG:3067, and the same for 61.5001. The pole's tip is at 110.345 m.
const MARK = { place: '6130.00000000,N,02345.00000000,E', easting: 327_041.2803, northing: 6_822_794.3144 };
const PEG = { place: '6130.00600000,N,02345.00000000,E', easting: 327041.8357, northing: 6822805.4439 };
const sentencesAt = ({ place }, seconds) =>
  rmc(seconds, '020726', place) + gga(seconds, 4, place) + gst(seconds);

const DESIGN = `<?xml version="1.0"?>
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2">
  <Units><Metric linearUnit="meter" areaUnit="squareMeter" volumeUnit="cubicMeter"/></Units>
  <CgPoints>
    <CgPoint name="KP1">${MARK.northing} ${MARK.easting} 110.345</CgPoint>
    <CgPoint name="101">${PEG.northing + 0.008} ${PEG.easting - 0.006} 110.335</CgPoint>
  </CgPoints>
</LandXML>`;

onCable(
  'a day with the server gone: set up, import, check, stake, unplug, replug, reload, export',
  async () => {
    const cable = await pluggedCable();
    const app = await openApp({ rigs: [cable] });
    const { page, site, tap, fill, shows, say, store } = app;
    await shows('.home', 'Works with no network');
    site.close();
    await page.reload();
    let here = MARK;
    roam(cable.send, (seconds) => sentencesAt(here, seconds));

    await tap('New job');
    await fill('Name of the job', ' Tie 12 ');
    await tap('Create');
    await tap(say.presets['finland-rtk']);
    await app.pick(say.heights, say.receiversHeights);
    await fill(say.antennaHeight, '2');
    await tap(day.exactly(say.start));
    await shows('.notices', 'Check on a known mark');
    await day.importPoints(app, 'design.xml', DESIGN);
    await day.arrive(app, MARK);
    await day.check(app, 'KP1');
    await shows('dialog h2.good', 'Check passed: KP1');
    await tap('Close');

    here = PEG;
    await day.arrive(app, PEG);
    await day.aimAt(app, '101');
    await store('Store 101');
    await shows('dialog', /Stored: 101.*\+0.006 m.*−0.008 m/);
    await tap('Close');

    await cable.unplug();
    await shows('header', 'No receiver');
    await tap('No receiver');
    await shows('dialog', /cannot open USB 1546:01a9/i);
    await tap('Close');
    await cable.plug();
    await day.arrive(app, PEG);
    await page.reload();
    await day.arrive(app, PEG);
    await day.measure(app, 'tree');
    await app.openOwn('Jobs');
    await shows('.home li', 'Tie 12 Not exported');
    await tap(/^Tie 12/);

    const report = await day.exportFile(app, say.report);
    await page.keyboard.press('Escape');
    await app.openOwn('Jobs');
    await shows('.home li', /^Tie 12 \d/);
    const job = await app.download('Save the job file Tie 12.job');
    const path = join(scratchFolder(), job.name);
    writeFileSync(path, job.bytes);
    expect(gridfix(['export', path, '--format', 'report']).stdout).toBe(`${report.bytes}`);
    const rows = parse(report.bytes, { columns: true, bom: true });
    expect(rows.map(({ id, purpose, easting, northing }) => [id, purpose, +easting, +northing])).toEqual(
      [
        ['KP1', 'check', MARK],
        ['101', 'stake', PEG],
        ['tree', 'measure', PEG],
      ].map(([id, purpose, { easting, northing }]) => [
        id,
        purpose,
        expect.closeTo(easting, 3),
        expect.closeTo(northing, 3),
      ]),
    );

    await app.choose('Open a job file', job.name, job.bytes);
    await app.open('job');
    await shows('.job', 'Tie 12 (2).job');
    expect((await day.exportFile(app, say.report)).bytes).toEqual(report.bytes);
  },
  LONG,
);

testWith(...BLUETOOTH_NEEDS, 'GRIDFIX_TEST_LONG')(
  'a Bluetooth LE receiver gives fixes, advice and a recording',
  async () => {
    const bluetooth = await pairedBluetooth('nordic');
    const app = await openApp({ rigs: [bluetooth] });
    const { page, tap, shows } = app;
    await app.chooseBluetoothDevices();
    await app.openJob();
    roam(bluetooth.send, (seconds) => gga(seconds), 5);
    await tap('No receiver');
    await tap('Bluetooth LE');
    await tap('Record the raw bytes');
    await shows('dialog', /Link RTK Fixes a second 5.0 Sentences GNGGA .*GST/);
    const { bytes } = await app.download('Stop and save the recording');
    const fixes = jsonLines(
      gridfix(['replay', '-', '--crs', 'tm35fin', '--format', 'jsonl'], { input: bytes }).stdout,
    );
    expect(fixes.filter(({ type }) => type === 'fix').length).toBeGreaterThan(5);
    await tap('Close');
    await day.arrive(app, MARK);

    await page.reload();
    await tap('No receiver');
    await shows('dialog', 'Choose it again');
    await app.choose('Saved log', 'walk.nmea', bytes);
    await shows('.notices', 'REPLAY');
  },
  LONG,
);

onCable(
  'after a freeze of 3 s, none of the queued fixes is shown or stored',
  async () => {
    const cable = await pluggedCable();
    const app = await openApp({ rigs: [cable] });
    const { page, tools, tap, shows, say } = app;
    // The queued fixes are 9 mm north of the others: near enough for an average to take them.
    let here = MARK;
    const queued = { place: '6130.00000500,N,02345.00000000,E' };
    roam(cable.send, (seconds) => sentencesAt(here, seconds), 20);
    await app.openJob({ epochs: 100 });
    await day.arrive(app, MARK);
    await page.evaluate(() => {
      window.shown = new Set();
      const note = () => shown.add(document.querySelector('[data-reading=northing] b')?.textContent);
      new MutationObserver(note).observe(document.body, {
        subtree: true,
        childList: true,
        characterData: true,
      });
    });

    const ways = [
      // The page alone stands still, and the bytes wait in the browser.
      [() => tools.send('Debugger.pause'), () => tools.send('Debugger.resume')],
      // As Android freezes a whole app: the bytes wait in the system, and come in several chunks.
      [() => app.signal('SIGSTOP'), () => app.signal('SIGCONT')],
    ];
    await tools.send('Debugger.enable');
    for (const [freeze, thaw] of ways) {
      await tap(day.starting(say.measure));
      await shows('dialog', say.averaging);
      await freeze();
      await sleep(300);
      here = queued;
      await sleep(2700);
      here = MARK;
      await thaw();
      await shows('dialog h2', /^Not stored/i);
      await tap('Close');
      await day.arrive(app, MARK);
    }
    await day.measure(app, 'after');
    const northings = await page.evaluate(() => [...shown].filter((text) => /\d/.test(text)));
    expect(northings.map((text) => text.replace(/\s/g, ''))).toEqual(['6822794.314']);
    const records = jsonLines(`${(await day.exportFile(app, say.jobFile)).bytes}`);
    expect(records.filter(({ type }) => type === 'point')).toMatchObject([
      { id: 'after', northing: expect.closeTo(MARK.northing, 3) },
    ]);
  },
  LONG,
);
