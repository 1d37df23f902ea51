// The field page in Chromium, with 100,000 design points and a receiver at 20 Hz.

import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { encodeEpoch } from '../src/nmea/encoder';
import { launchChromium } from '../test/page/chromium';
import { GRIDFIX } from './command';
import { seeded } from './inputs';
import { type Row, spread } from './measure';

export const RATE = 20;
export const WATCH_SECONDS = 10;
const REPEATS = 11;
/** Chromium's own stand-in for a middling phone. */
export const SLOWDOWN = 4;

interface Receiver {
  sentAt: number[];
  silent: boolean;
}

/** In a square kilometre around 61.5° N, 23.75° E, all at height 0. */
export function madeUpPoints(count: number): string {
  const random = seeded(7);
  const near = (metres: number): string => (metres + 1000 * (random() - 0.5)).toFixed(3);
  const rows = Array.from({ length: count }, (_, n) => `P${n},${near(327_041)},${near(6_822_794)},0,pile`);
  return `id,easting,northing,height,code\n${rows.join('\n')}\n`;
}

/** A walk northwards. The height in millimetres is the epoch's number, so the cut tells which is shown. */
export const epochAt = (step: number): string =>
  encodeEpoch({
    day: 20_636,
    timeOfDay: step / RATE,
    quality: 'rtk-fixed',
    latitude: 61.5 + step * 5e-7,
    longitude: 23.75,
    receiverAltitude: step / 1000,
    receiverEllipsoidalHeight: step / 1000 + 18.76,
    satellites: 18 + (step % 10),
    hdop: 0.6,
    correctionAge: 1,
    speed: 1.1,
    course: 0,
    sigmaEast: 0.01,
    sigmaNorth: 0.01,
    sigmaUp: 0.02,
  });

/** Milliseconds from the sending of each fix that was shown to its digits' being in the document. */
export async function delays(page: Page, sentAt: number[]): Promise<number[]> {
  const shown = await page.evaluate(async (seconds) => {
    const cut = document.querySelector('[data-reading=cut] b')!;
    const seen: number[][] = [];
    const observer = new MutationObserver(() => seen.push([1000 * Number(cut.textContent), Date.now()]));
    observer.observe(cut, { subtree: true, characterData: true });
    await new Promise((resolve) => setTimeout(resolve, 1000 * seconds));
    observer.disconnect();
    return seen;
  }, WATCH_SECONDS);
  return shown.map(([step, at]) => at - sentAt[Math.round(step)]);
}

/** Milliseconds from a tap, or from typing, to the end of the next frame. */
const react = (page: Page, selector: string, typed?: string): Promise<number> =>
  page.locator(selector).evaluate(async (element: HTMLInputElement, text) => {
    const start = performance.now();
    if (text === undefined) element.click();
    else Object.assign(element, { value: text }).dispatchEvent(new Event('input'));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now() - start;
  }, typed);

async function repeated(action: (round: number) => Promise<number>): Promise<number[]> {
  const times = [];
  while (times.length < REPEATS) times.push(await action(times.length));
  return times;
}

/** Milliseconds from a failure to the dashes. */
async function dying(page: Page, setFailing: (failing: boolean) => unknown): Promise<number> {
  await page.waitForFunction(() => !document.querySelector('.dead'));
  // Single epochs between equal gaps would pass for a slow receiver, which is given longer.
  await sleep(500);
  const start = performance.now();
  setFailing(true);
  await page.waitForFunction(() => document.querySelector('.dead'));
  setFailing(false);
  return performance.now() - start;
}

async function use(
  page: Page,
  url: string,
  gridfix: ChildProcess,
  receiver: Receiver,
): Promise<Record<string, number[]>> {
  const opening = await repeated(async () => {
    const start = performance.now();
    await page.goto(url);
    await page.waitForFunction(() => document.querySelector('.name small')?.textContent === 'pile');
    return performance.now() - start;
  });
  const fix = await delays(page, receiver.sentAt);
  const silent = await repeated(() => dying(page, (failing) => (receiver.silent = failing)));
  const hung = await repeated(() => dying(page, (failing) => gridfix.kill(failing ? 'SIGSTOP' : 'SIGCONT')));
  await page.click('nav >> text=Points');
  const search = await repeated((round) => react(page, '[type=search]', `P${round + 1}`));
  await page.click('nav >> text=Plan');
  await page.click('[title="Show all points"]');
  const zoom = await repeated((round) => react(page, `[title="Zoom ${round % 2 === 0 ? 'out' : 'in'}"]`));
  return {
    opening: opening,
    'fix to digits': fix,
    'a key in the search': search,
    'zooming the whole plan': zoom,
    'silent receiver to dashes': silent,
    'hung gridfix to dashes': hung,
  };
}

async function withPoints(count: number): Promise<Record<string, number[]>> {
  const folder = mkdtempSync(join(tmpdir(), 'gridfix-bench-'));
  const points = join(folder, 'points.csv');
  writeFileSync(points, madeUpPoints(count));
  const [program, ...args] = GRIDFIX;
  args.push(...'live - --crs tm35fin --receiver-frame euref-fin --web 0 --points'.split(' '), points);
  const browser = await launchChromium();
  const gridfix = spawn(program, args, { stdio: ['pipe', 'ignore', 'pipe'] });
  const sentAt: number[] = [];
  const receiver = { sentAt, silent: false };
  const walk = async (start = Date.now()): Promise<void> => {
    while (gridfix.stdin.writable) {
      const step = sentAt.push(Date.now()) - 1;
      if (!receiver.silent) gridfix.stdin.write(epochAt(step));
      await sleep(Math.max(0, start + (1000 * sentAt.length) / RATE - Date.now()));
    }
  };
  try {
    for await (const line of createInterface(gridfix.stderr)) {
      const url = /the page is at (\S+)/.exec(line)?.[1];
      if (!url) continue;
      void walk();
      const page = await browser.newPage({ viewport: { width: 360, height: 640 }, locale: 'en' });
      const tools = await page.context().newCDPSession(page);
      await tools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
      return await use(page, url, gridfix, receiver);
    }
    throw new Error('gridfix ended without serving the page');
  } finally {
    gridfix.stdin.destroy();
    gridfix.kill('SIGKILL');
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}

export async function* measure(): AsyncGenerator<Row> {
  const [many, few] = [await withPoints(100_000), await withPoints(100)];
  const row = (work: string, show: (times: number[]) => string, name = work): Row => ({
    work: `Page, 100,000 points: ${work}`,
    ours: show(many[name]),
    peer: `100 points, ${show(few[name])}`,
    result: '',
  });
  for (const work of Object.keys(many)) yield row(work, (times) => spread(times, ' ms'));
  yield row('fixes shown', ({ length }) => `${length} of ${RATE * WATCH_SECONDS}`, 'fix to digits');
}
