// "Stored" must mean stored: through kills of the browser, and as far as a count of syncs can show, a power cut.

import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { CABLE_NEEDS } from '../browser/rigs/cable';
import { eventually, host, pluggedCable, roam } from '../browser/support';
import * as day from '../page/day';
import { jsonLines, scratchFolder, start } from '../support/command';
import { testWith } from '../support/needs';
import { epoch } from '../support/nmea';
import { APP, openApp } from './support';

const NEEDS = [...CABLE_NEEDS, 'GRIDFIX_TEST_LONG'];
const KILLS = 20;

/** Taps Measure and Close as fast as the app allows, and gives each name that it calls stored. */
async function storeWithoutEnd({ page }, onStored) {
  await page.exposeFunction('acknowledge', onStored);
  await page.evaluate(() => {
    setInterval(() => {
      const title = document.querySelector('dialog h2')?.textContent;
      if (title?.startsWith('Stored: ')) acknowledge(title.slice('Stored: '.length));
      const button = title ? 'dialog .buttons button' : 'main button.store';
      document.querySelector(button)?.click();
    }, 5);
  });
}

testWith(...NEEDS)(
  `${KILLS} kills of the browser while it stores lose no acknowledged point`,
  async () => {
    const [cable, { url }] = [await pluggedCable(), await host(APP)];
    const options = { url, rigs: [cable], profile: join(scratchFolder(), 'profile') };
    roam(cable.send, epoch, 50);
    const acknowledged = [];
    for (let round = 0; round < KILLS; round++) {
      const app = await openApp(options);
      if (round === 0) await app.openJob({ epochs: 1 });
      const names = new Set();
      await storeWithoutEnd(app, (name) => void names.add(name));
      await eventually(() => names.size).toBeGreaterThan(1);
      // The kills fall on every part of the 100 ms or so that a point takes.
      await sleep(5 * round);
      await app.kill();
      acknowledged.push(...names);
    }
    const app = await openApp(options);
    const records = jsonLines(`${(await day.exportFile(app, app.say.jobFile)).bytes}`);
    const stored = records.filter(({ type }) => type === 'point').map(({ id }) => id);
    // A name that was lost would have been given again in the next round.
    expect(new Set(acknowledged).size).toBe(acknowledged.length);
    expect(acknowledged.filter((name) => !stored.includes(name))).toEqual([]);
  },
  900_000,
);

testWith(...NEEDS, 'strace')(
  'each stored point has a sync of its own',
  async () => {
    const cable = await pluggedCable();
    const app = await openApp({ rigs: [cable] });
    roam(cable.send, epoch, 20);
    await app.openJob({ epochs: 1 });
    await app.shows('header', 'RTK fixed');
    const strace = start('strace', ['-f', '-y', '-e', 'trace=fsync,fdatasync', '-p', String(app.pid)]);
    await eventually(() => strace.stderr).toMatch('attached');
    const syncs = () => strace.stderr.match(/sync\(\d+<[^>]*IndexedDB/g)?.length ?? 0;
    for (let count = 1; count <= 10; count++) {
      const before = syncs();
      await app.store(day.starting(app.say.measure));
      await app.shows('dialog h2', `Stored: M${count}`);
      await eventually(syncs).toBeGreaterThan(before);
      await app.tap('Close');
    }
  },
  180_000,
);

testWith(...NEEDS)(
  'a full disk refuses the point with the cause, and a second tab is kept out',
  async () => {
    const [cable, { url }] = [await pluggedCable(), await host(APP)];
    const first = await openApp({ url, rigs: [cable] });
    await first.openJob({ epochs: 1 });
    await first.context.close();
    // Chromium trusts its last look at the free space for half a minute, so the disk fills before the app starts.
    const app = await openApp({ url: `${url}icon.svg`, rigs: [cable], profile: first.profile });
    const { page, tools, shows, store, say } = app;
    const { origin } = new URL(url);
    await tools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
    await page.goto(url);
    roam(cable.send);
    await shows('header', 'RTK fixed');
    await store(day.starting(say.measure));
    await shows('dialog', /Not stored.*storage of this device is full/i);
    await tools.send('Storage.overrideQuotaForOrigin', { origin });
    await store(say.tryAgain);
    await shows('dialog h2', 'Stored: M1');

    const second = await app.context.newPage();
    await second.goto(url);
    await eventually(() => second.innerText('body')).toMatch('open in another tab');
  },
  180_000,
);
