// Chromium, a site and the rigs, each stopped when the test ends.

import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, onTestFinished } from 'vitest';
import { ROOT, scratchFolder } from '../support/command';
import { epoch } from '../support/nmea';
import { startBluetooth } from './rigs/bluetooth';
import { createCable } from './rigs/cable';
import { launchProfile } from './rigs/chromium';
import { startRover } from './rigs/rover';
import { hostSite } from './rigs/site';

export const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 25 });

export async function pluggedCable() {
  const cable = createCable(scratchFolder());
  await cable.plug();
  onTestFinished(() => cable.unplug());
  return cable;
}

export async function pairedBluetooth(service) {
  const bluetooth = await startBluetooth(scratchFolder(), service);
  onTestFinished(() => bluetooth.close());
  return bluetooth;
}

export function roam(send, sentencesAt = epoch, rate = 10) {
  const stop = startRover(send, sentencesAt, rate);
  onTestFinished(stop);
  return stop;
}

export async function host(folder, extra = {}) {
  const site = await hostSite(folder, extra);
  onTestFinished(() => site.close());
  return site;
}

/** An exception that a page does not catch fails the test. A test that fails prints what the page said. */
export async function browse(url, { profile = join(scratchFolder(), 'profile'), ...options } = {}) {
  const browser = await launchProfile(profile, { url, ...options });
  const uncaught = [];
  browser.context.on('weberror', (error) => uncaught.push(error.error().stack));
  onTestFinished(async ({ task }) => {
    if (task.result.state === 'fail' && !browser.page.isClosed())
      console.log(await browser.page.innerText('body'));
    await browser.context.close();
    expect(uncaught).toEqual([]);
  });
  await browser.page.goto(url);
  return { ...browser, profile };
}

/** A site of one page, which runs a script that is bundled as an application's would be. */
export function hostScript(contents, page = '<!doctype html><script type="module" src="main.js"></script>') {
  const stdin = { contents, resolveDir: ROOT };
  const [script] = buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles;
  return host(scratchFolder(), { 'index.html': page, 'main.js': script.text });
}
