// The app in Chromium, with a receiver at 20 Hz on its own Web Serial. Needs socat and umockdev.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { madeUpJob } from '../test/app/made-up-job';
import { createCable } from '../test/browser/rigs/cable';
import { launchProfile } from '../test/browser/rigs/chromium';
import { startRover } from '../test/browser/rigs/rover';
import { hostSite } from '../test/browser/rigs/site';
import { quantile, type Row, spread } from './measure';
import { delays, epochAt, madeUpPoints, RATE, SLOWDOWN, WATCH_SECONDS } from './page';

interface Figures {
  fixToDigits: number[];
  importMs: number;
  /** During the import: the longest that the status bar stood still, and whether it ever lost the fix. */
  longestGap: number;
  wentDead: boolean;
}

const upload = (page: Page, name: string, contents: string | Uint8Array): Promise<void> =>
  page
    .locator('input[type=file]')
    .last()
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(contents) });

/** The count of satellites changes with each epoch, and is in sight on every view. */
async function watchImport(page: Page, points: string): Promise<Omit<Figures, 'fixToDigits'>> {
  await page.click('nav >> text=Job');
  const watch = await page.evaluateHandle(() => {
    const seen = { longestGap: 0, wentDead: false, lastAt: performance.now() };
    new MutationObserver(() => {
      seen.longestGap = Math.max(seen.longestGap, performance.now() - seen.lastAt);
      seen.wentDead ||= document.querySelector('.dead') !== null;
      seen.lastAt = performance.now();
    }).observe(document.querySelector('header')!, { subtree: true, childList: true, characterData: true });
    return seen;
  });
  const start = performance.now();
  await page.locator('main input[type=file]').setInputFiles(points);
  await page.click('dialog button:text-is("Import")', { timeout: 120_000 });
  await page.click('dialog:has(h2:has-text("imported")) button', { timeout: 120_000 });
  const importMs = performance.now() - start;
  await sleep(2000);
  return { importMs, ...(await watch.jsonValue()) };
}

async function withPoints(count: number): Promise<Figures> {
  const folder = mkdtempSync(join(tmpdir(), 'gridfix-bench-'));
  const points = join(folder, 'points.csv');
  writeFileSync(points, madeUpPoints(count));
  const [site, cable] = [await hostSite('dist/app'), createCable(folder)];
  await cable.plug();
  const { context, page, tools } = await launchProfile(join(folder, 'profile'), {
    url: site.url,
    rigs: [cable],
  });
  const sentAt: number[] = [];
  const stop = startRover(cable.send, () => epochAt(sentAt.push(Date.now()) - 1), RATE);
  try {
    await page.goto(site.url);
    await page.waitForSelector('text=Works with no network');
    await upload(page, 'day.job', await madeUpJob({ antennaHeight: 0 }));
    await page.waitForSelector('header .good');
    await tools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
    const importing = await watchImport(page, points);
    await page.click('nav >> text=Stake');
    await page.waitForSelector('[data-reading=cut]');
    return { ...importing, fixToDigits: await delays(page, sentAt) };
  } finally {
    stop();
    await context.close();
    await cable.unplug();
    site.close();
    rmSync(folder, { recursive: true });
  }
}

export async function* measure(): AsyncGenerator<Row> {
  const [many, few] = [await withPoints(100_000), await withPoints(100)];
  const row = (work: string, show: (figures: Figures) => string): Row => ({
    work: `App, 100,000 points: ${work}`,
    ours: show(many),
    peer: `100 points, ${show(few)}`,
    result: '',
  });
  yield row(
    'fix to digits',
    ({ fixToDigits: all }) => `${spread(all, ' ms')}, 95% within ${quantile(all, 0.95)}`,
  );
  yield row('fixes shown', ({ fixToDigits }) => `${fixToDigits.length} of ${RATE * WATCH_SECONDS}`);
  yield row('import', ({ importMs }) => `${(importMs / 1000).toFixed(1)} s`);
  yield row(
    'longest wait for a fix meanwhile',
    ({ longestGap, wentDead }) => `${Math.round(longestGap)} ms${wentDead ? ', and the fix was lost' : ''}`,
  );
}
