// gridfix/field and gridfix/formats, as built, in a browser.

import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, onTestFinished } from 'vitest';
import { launchChromium } from '../page/chromium';
import { ROOT } from '../support/command';
import { testWith } from '../support/needs';
import { serve } from '../support/peers';
import { rowsOf } from '../survey/support';
import { scriptedDay } from './scripted-day.mjs';

const asText = (files) => Object.entries(files).map(([name, bytes]) => [name, String.fromCharCode(...bytes)]);

testWith('chromium')(
  'a scripted day gives the same bytes in Chromium as in Node, with no polyfill',
  async () => {
    // For a browser, esbuild fails on any module of Node's, and adds nothing in its place.
    const { outputFiles } = buildSync({
      entryPoints: [join(ROOT, 'test/field/scripted-day.mjs')],
      ...{
        bundle: true,
        platform: 'browser',
        format: 'iife',
        globalName: 'day',
        write: false,
        logLevel: 'error',
      },
    } as const);
    // A secure origin, as the app has.
    const server = await serve((socket) =>
      socket.once('data', () => socket.end('HTTP/1.0 200 OK\r\n\r\n<!doctype html>')),
    );
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.port}/`);
    await page.addScriptTag({ content: outputFiles[0].text });
    const inBrowser = await page.evaluate(`day.scriptedDay().then(${asText.toString()})`);

    const inNode = await scriptedDay();
    expect(inBrowser).toEqual(asText(inNode));
    const rows = rowsOf(new TextDecoder().decode(inNode['day-report.csv']));
    expect(rows.map(({ id, purpose }) => `${purpose} ${id}`)).toEqual([
      'check K1',
      'check K1',
      'stake Mänty 2',
      'stake P3',
      'measure 501',
    ]);
  },
);
