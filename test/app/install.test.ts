// The app as static files: its first visit, its demo, its updates and its models.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { eventually, host } from '../browser/support';
import * as day from '../page/day';
import { jsonLines } from '../support/command';
import { TEST_DATA, testWith } from '../support/needs';
import { APP, openApp } from './support';

const built = (name) => readFileSync(join(APP, name));

testWith('chromium', 'GRIDFIX_TEST_LONG')(
  'the first screen is installable, small, and from its own origin',
  async () => {
    const { page, tools, site, shows } = await openApp();
    await shows('.home', 'Works with no network');
    expect(await tools.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] });

    const loaded = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    expect(loaded.filter((address) => !address.startsWith(site.url))).toEqual([]);
    const files = ['index.html', ...new Set(loaded.map((address) => address.slice(site.url.length)))];
    expect(files.reduce((sum, name) => sum + gzipSync(built(name)).length, 0)).toBeLessThan(150_000);
    const kept = await page.evaluate(async () => {
      const lists = await Promise.all(
        (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
      );
      return lists.flat().map(({ url }) => url.split('/').at(-1));
    });
    expect(readdirSync(APP).filter((name) => !kept.includes(name))).toEqual(['service-worker.js']);
  },
);

testWith('chromium', 'GRIDFIX_TEST_LONG')(
  'a browser that is too old says which one will do, and starts nothing',
  async () => {
    const { page, shows } = await openApp();
    await shows('.home', 'Works with no network');
    expect(await page.innerText('body')).not.toMatch('too old');
    await page.addInitScript(() => delete AbortSignal.any);
    await page.reload();
    await shows('body', /^This browser is too old.* Chrome 116.* antiguo .* vanha .*uudempaa\.$/);
    expect(await page.locator('body > div').count()).toBe(1);
  },
);

testWith('chromium', 'GRIDFIX_TEST_LONG')(
  'the demo stores a stake in two taps, marked as simulated, and asks nothing of another host',
  async () => {
    const app = await openApp();
    const { page, context, site, tap, shows, store } = app;
    const others = [];
    context.on(
      'request',
      (request) => request.url().includes(new URL(site.url).host) || others.push(request.url()),
    );
    await tap('Try the demo');
    await shows('.notices', 'SIMULATED');
    await shows('.within', /within tolerance/i);
    await store(/^Store \d/);
    await shows('dialog', /^Stored: \d SIMULATED/);
    await tap('Close');
    await tap('Points');
    await shows('.rows', /\d Simulated · Staked/);
    await tap(/^Stored$/);
    await shows('.row span', /^\d Simulated · \w+$/);
    const [point] = jsonLines(`${(await day.exportFile(app, app.say.jobFile)).bytes}`).filter(
      ({ type }) => type === 'point',
    );
    expect(point).toMatchObject({ purpose: 'stake', warnings: expect.arrayContaining(['simulated']) });
    await page.reload();
    await shows('.notices', 'SIMULATED');
    expect(others).toEqual([]);
  },
  120_000,
);

testWith('chromium', 'GRIDFIX_TEST_LONG')(
  'a new version waits to be accepted, also over a restart',
  async () => {
    const site = await host(APP);
    const first = await openApp({ url: site.url });
    await first.shows('.home', 'Works with no network');
    await first.openJob();
    site.extra['index.html'] = `${built('index.html')}`.replace('<title>gridfix', '<title>newer');
    site.extra['service-worker.js'] = `${built('service-worker.js')}`.replace(
      /version:"\w+"/,
      'version:"newer"',
    );
    await first.page.reload();
    await first.open('job');
    await first.shows('.device-buttons', 'Start the new version');
    expect(await first.page.title()).toBe('gridfix');
    await first.context.close();

    site.close();
    const { page, context, tap, open, shows } = await openApp({ url: site.url, profile: first.profile });
    await open('job');
    await shows('.device-buttons', 'Start the new version');
    expect(await page.title()).toBe('gridfix');
    const other = await context.newPage();
    await other.goto(site.url);
    await other.getByText('open in another tab').waitFor();
    await tap('Start the new version');
    await eventually(() => page.title().catch(() => '')).toBe('newer');
    expect(await other.title()).toBe('gridfix');
    await open('job');
    await shows('.job', 'day.job');
    expect(await page.getByText('Start the new version').count()).toBe(0);
  },
  120_000,
);

testWith('chromium', 'GRIDFIX_TEST_LONG', 'GRIDFIX_TEST_DATA')(
  "PROJ's address is asked only on request, and its geoid is checked and kept",
  async () => {
    const app = await openApp();
    const { page, context, site, tap, shows, say } = app;
    const geoid = readFileSync(join(TEST_DATA, 'proj-data/fi_nls_fin2023n2000.tif'));
    const asked = [];
    // The request is answered here, and never leaves the browser.
    await context.route('https://cdn.proj.org/**', (route) => {
      const isFirst = asked.push(route.request().url()) === 1;
      return route.fulfill({
        body: isFirst ? geoid.subarray(1) : geoid,
        headers: { 'access-control-allow-origin': '*' },
      });
    });
    await shows('.home', 'Works with no network');
    await tap('New job');
    await tap('Create');
    await tap(say.presets['finland-rtk']);
    await app.fill(say.antennaHeight, '2');
    await tap(day.exactly(say.start));
    await tap(say.getModel('fin2023n2000'));
    await shows('dialog', 'not on the device');
    expect(asked).toEqual([]);
    await tap('Download from cdn.proj.org');
    await shows('dialog', 'is not the published model');
    await tap('Download from cdn.proj.org');
    await shows('.notices', 'Check on a known mark');

    site.close();
    await page.reload();
    await tap('No receiver');
    await tap('Simulator');
    await shows('main', /fin2023n2000/i);
    expect(asked).toEqual(Array(2).fill('https://cdn.proj.org/fi_nls_fin2023n2000.tif'));
  },
  120_000,
);
