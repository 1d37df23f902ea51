// The receiver stands 1.280 m right of station 1024.314 of the made-up road, with the pole's tip at 110.345 m.

import { readFileSync, truncateSync } from 'node:fs';
import { expect } from 'vitest';
import { CABLE_NEEDS } from '../browser/rigs/cable';
import { pluggedCable, roam } from '../browser/support';
import * as day from '../page/day';
import { testWith } from '../support/needs';
import { gga, gst, rmc } from '../support/nmea';
import { scratchFile } from '../survey/support';
import { openApp } from './support';

const PLACE = '6130.00000000,N,02345.00000000,E';

testWith(...CABLE_NEEDS, 'GRIDFIX_TEST_LONG')(
  'the app follows a road over its surface, also after a reload, and refuses a file past its limit',
  async () => {
    const cable = await pluggedCable();
    const app = await openApp({ rigs: [cable] });
    const { page, say, tap, shows } = app;
    roam(cable.send, (seconds) => rmc(seconds, '020726', PLACE) + gga(seconds, 4, PLACE) + gst(seconds));
    await app.openJob();
    await app.open('job');
    const huge = scratchFile('huge.xml', '<LandXML>');
    truncateSync(huge, 32 * 2 ** 20 + 1);
    await page.locator('main input[type=file]').last().setInputFiles(huge);
    await shows('dialog', 'over 32 MB');
    await tap(say.close);
    await day.importPoints(app, 'road.xml', readFileSync('fixtures/designs/road.xml'));
    await tap(/^Top/);
    await tap(day.exactly(say.useSurface));
    await day.openTool(app, 'objects');
    await tap(/^Road/);
    await tap(day.exactly(say.follow));
    const reading = /Fill.*1\.641 Station 1\+024\.314 Offset R 1\.280 Top/;
    await shows('.guidance', reading);
    await page.reload();
    await shows('.guidance', reading);
    expect(String((await day.exportFile(app, say.jobFile)).bytes)).toContain('"type":"guidance"');
  },
  240_000,
);
