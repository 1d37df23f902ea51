// The page in Chromium, against the built command. The receiver's positions come from proj4js.

import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { afterAll, expect, onTestFinished } from 'vitest';
import { start } from '../support/command';
import { testWith } from '../support/needs';
import { until } from '../support/peers';
import { launchChromium } from './chromium';
import { EAST, FIXED, FLOAT, NORTH, POINTS, startField, startPage, startReceiver } from './field';

const test = testWith('chromium');
const PHONE = { width: 360, height: 640 };
const PHONE_ON_ITS_SIDE = { width: 640, height: 360 };
const TABLET = { width: 800, height: 480 };
const PATIENCE = { timeout: 20_000 };

let browser;
afterAll(async () => (await browser)?.close());

async function openPage(url, options = {}) {
  const settings = { viewport: PHONE, locale: 'en-GB', hasTouch: true, ...options };
  const context = await (await (browser ??= launchChromium())).newContext(settings);
  onTestFinished(() => context.close());
  const page = await context.newPage();
  const [origins, errors] = [new Set(), []];
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => /Content Security/.test(message.text()) && errors.push(message.text()));
  await page.goto(url.href);
  const textOf = async (selector) =>
    (await page.locator(selector).allInnerTexts()).join(' ').replace(/\s+/g, ' ');
  return {
    page,
    origins,
    errors,
    textOf,
    shows: (selector, text) => expect.poll(() => textOf(selector), PATIENCE).toMatch(text),
    tap: (name) => page.getByRole('button', { name }).last().tap(),
    upload: (name, text) =>
      page
        .locator('input[type=file]')
        .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) }),
  };
}

/** In the page: whatever is too small for a glove, runs off the screen, or spills out of its box. */
function layoutFaults() {
  const faults = [];
  for (const element of document.querySelectorAll('body *:not(svg *, script, noscript)')) {
    const { width, height, left, right } = element.getBoundingClientRect();
    const name = `${element.localName}.${element.getAttribute('class')} "${element.textContent.slice(0, 30)}"`;
    if (width === 0) continue;
    if (element.matches('button, input') && Math.min(width, height) < 48) faults.push(`small: ${name}`);
    if (left < 0 || right > innerWidth + 0.5) faults.push(`off the screen: ${name}`);
    const mayBeCut = element.matches('input') || getComputedStyle(element).textOverflow === 'ellipsis';
    if (!mayBeCut && element.scrollWidth > element.clientWidth + 1) faults.push(`spills: ${name}`);
  }
  // Text that spills to the left does not count in scrollWidth.
  for (const number of document.querySelectorAll('.reading > b')) {
    const range = document.createRange();
    range.selectNode(number.lastChild);
    const [line, ...more] = range.getClientRects();
    if (more.length > 0 || line.left < number.getBoundingClientRect().left - 1)
      faults.push(`broken: ${range}`);
  }
  return faults;
}

test('a day in the field: import, walk, refusal, store, dropouts and report', async () => {
  const { receiver, run, url, restart } = await startField();
  const { page, shows, tap, textOf, upload, origins, errors } = await openPage(url);
  Object.assign(receiver, { east: 3, north: -4, quality: FLOAT });
  await shows('.readout b', '327003.000 6822796.000 110.345');

  await tap('Job');
  await upload('design.csv', POINTS);
  await shows('dialog', 'New points: 3');
  await tap('Close');
  await tap('Points');
  await tap(/^P1/);
  await shows('.guidance', /North 4.000 West 3.000 Distance 5.000 Cut .*0.100/);
  await shows('[data-reading=ring]', '10 m');
  Object.assign(receiver, { east: -0.3, north: 0.4 });
  await shows('.guidance', 'South 0.400 East 0.300 Distance 0.500');
  await shows('[data-reading=ring]', '1 m');
  Object.assign(receiver, { east: 0.006, north: -0.008 });
  await shows('[data-reading=distance]', '0.010');

  expect(await textOf('main')).not.toMatch(/within tolerance/i);
  await tap('Store P1');
  await shows('dialog', 'Not stored The fix is RTK float; RTK fixed is needed.');
  receiver.quality = FIXED;
  await shows('main', /within tolerance/i);
  await tap('Try again');
  await shows('dialog', /Stored: P1.*\+0.006 m.*−0.008 m/);
  await tap('Close');
  await shows('.guidance', 'Distance 0.010');

  const numbersDie = async (cause) => {
    await shows('header', cause);
    expect(await textOf('.guidance, .corners, .arrived')).not.toMatch(/\d|within tolerance/i);
    expect(await page.locator('.stake > .store').isDisabled()).toBe(true);
  };
  receiver.silent = true;
  await numbersDie(/Receiver is silent|No receiver/);
  receiver.silent = false;
  await shows('.guidance', 'Distance 0.010');
  // A server that hangs, like a Wi-Fi link that fades, closes no socket.
  run.child.kill('SIGSTOP');
  await numbersDie('No link to gridfix');
  run.child.kill('SIGCONT');
  await shows('.guidance', 'Distance 0.010');
  run.child.kill('SIGKILL');
  await numbersDie('No link to gridfix');
  await run.exited;
  await restart();
  await shows('.target', 'Mojón 3');
  await shows('.guidance', /North 10.01 West 25.01/);

  await tap('Job');
  await shows('main', '1 of 3 staked');
  const [download] = await Promise.all([page.waitForEvent('download'), tap('As-staked report')]);
  expect(download.suggestedFilename()).toBe('day-report.csv');
  const rows = parse(readFileSync(await download.path()), { columns: true, cast: true, bom: true });
  expect(rows).toMatchObject([
    {
      id: 'P1',
      easting: expect.closeTo(EAST + 0.006, 3.5),
      northing: expect.closeTo(NORTH - 0.008, 3.5),
      cut: 0.1,
      quality: 'rtk-fixed',
    },
  ]);
  expect([...origins]).toEqual([url.origin]);
  expect(errors).toEqual([]);
}, 180_000);

test("by the page's own clock, numbers outlive a silent server by less than 2 s", async () => {
  const { run, url } = await startField();
  const { page, shows, textOf } = await openPage(url);
  await page.clock.install();
  await page.reload();
  await shows('.readout b', '327000.000');
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000));
  await expect
    .poll(() => page.clock.runFor(50).then(() => textOf('.readout b')), PATIENCE)
    .toMatch('327000.000');
  run.child.kill('SIGSTOP');
  await page.clock.runFor(1900);
  await shows('.readout b', /^\D+$/);
});

test('antenna height, override, search and a line, behind a token', async () => {
  const { receiver, url } = await startField({ points: POINTS, args: ['--web-host', '127.0.0.2'] });
  const { page, shows, tap, errors } = await openPage(url);
  await tap(/^Antenna/);
  await page.getByRole('textbox').fill('1,85');
  await tap('OK');
  await shows('.guidance', /Cut .*0.250/);

  receiver.quality = FLOAT;
  await shows('header', 'RTK float');
  await tap('Store P1');
  await tap('Override and store');
  await shows('dialog', 'Stored: P1 Quality check overridden');
  await tap('Close');
  await tap('Job');
  await tap('GT');
  await shows('dialog', /Exported, with warnings.*stored by override/);
  await tap('Close');

  await tap('Points');
  await page.getByRole('searchbox').fill('MOJON');
  await shows('.row b', /^Mojón 3$/);
  await page.getByRole('searchbox').fill('');
  await tap('Line');
  await tap(/^P1/);
  await tap(/^P2/);
  await tap('OK');
  // The line runs 3 east to 4 north. This is 10 m along it and 5 m to its right.
  Object.assign(receiver, { east: 10, north: 5 });
  await shows('.on-line', 'Station 10.000 Offset +5.000');
  expect(errors).toEqual([]);
});

test('the plan stakes a tapped point, the beep sounds, and a restart asks for a lost antenna height', async () => {
  const { run, url, restart } = await startField({ points: POINTS });
  const { page, shows, tap, errors } = await openPage(url);
  await page.evaluate(
    () => (OscillatorNode.prototype.start = OscillatorNode.prototype.stop = () => (document.title = 'beep')),
  );
  await tap('Job');
  await tap(/^On$/);
  await expect.poll(() => page.title(), PATIENCE).toBe('beep');

  await tap('Plan');
  await shows('.scale-bar', '10 m');
  const [plan, bar] = [
    await page.locator('.plan').boundingBox(),
    await page.locator('.scale-bar').boundingBox(),
  ];
  await page.touchscreen.tap(plan.width / 2 - 2.5 * bar.width, plan.y + plan.height / 2 - bar.width);
  await tap('Stake out Mojón 3');
  await shows('.guidance', 'North 10.00 West 25.00 Distance 26.93 Cut / fill –––');

  await tap(/^Antenna/);
  await page.getByRole('textbox').fill('1.6');
  await tap('OK');
  await shows('.antenna', '1.600');
  run.child.kill();
  await run.exited;
  await restart();
  const question = 'gridfix has restarted with 2.000 m. It was 1.600 m. Which is right?';
  await shows('dialog', question);

  const later = await openPage(url);
  await later.shows('dialog', question);
  expect(await later.page.evaluate(layoutFaults)).toEqual([]);
  await later.page.keyboard.press('Escape');
  await later.tap('Cancel');
  await later.tap('1.600');
  await shows('.antenna', '1.600');
  await shows('dialog', /^$/);
  expect([...errors, ...later.errors]).toEqual([]);
});

test('without a job, an open page tells of an antenna height and a tolerance that a restart has changed', async () => {
  const receiver = await startReceiver();
  const run = await startPage(receiver.url, [
    '--web',
    '0',
    '--antenna-height',
    '1.6',
    '--tolerance',
    '0.005',
  ]);
  const { shows } = await openPage(run.url);
  await shows('.antenna', '1.600');
  run.child.kill();
  await run.exited;
  await startPage(receiver.url, ['--web', run.url.port]);
  await shows('dialog', /Antenna height · Tolerance .* 2.000 m. It was 1.600 m.* 0.020 m. It was 0.005 m./);
});

test('names are text', async () => {
  const name = '<img src=x onerror=alert(1)>';
  const { url } = await startField({
    points: `id,easting,northing,code\n${name},${EAST},${NORTH},<b>&amp;\n`,
  });
  const { page, shows, tap, upload } = await openPage(url);
  await shows('.target', `${name} <b>&amp;`);
  await tap(/^Store </);
  await shows('dialog', `Stored: ${name}`);
  await tap('Close');
  await tap('Points');
  await shows('.rows', name);
  expect(await page.evaluate(layoutFaults)).toEqual([]);
  await tap('Job');
  await upload('<img src=x>.csv', 'no points');
  await shows('dialog', '<img src=x>.csv');
  expect(await page.locator('img').count()).toBe(0);
});

test('the demo leads to its first point, marked as simulated, and ends cleanly', async () => {
  const demo = start(process.execPath, ['examples/demo.mjs', '--web', '0']);
  onTestFinished(() => demo.child.kill() && demo.exited);
  await until(() => demo.stderr.includes('the page is at'));
  const { shows } = await openPage(new URL(/http\S+/.exec(demo.stderr)[0]));
  await shows('.notices', 'SIMULATED');
  await shows('.stake > .store', 'Store 101');
  demo.child.kill();
  expect(await demo.exited).toBe(0);
});

for (const [locale, firstTab] of Object.entries({ en: 'Stake', 'es-CR': 'Replanteo', fi: 'Merkintä' })) {
  test(`in ${locale}, every view fits three screens and a glove`, async () => {
    const { receiver, url } = await startField({ points: POINTS });
    const { page, shows } = await openPage(url, { locale });
    const fits = async (view) => {
      for (const size of [TABLET, PHONE_ON_ITS_SIDE, PHONE]) {
        await page.setViewportSize(size);
        await expect.poll(() => page.evaluate(layoutFaults), { ...PATIENCE, message: view }).toEqual([]);
      }
    };
    Object.assign(receiver, { east: -123.456, north: -1234.567, quality: FLOAT });
    await shows('nav [aria-pressed=true]', firstTab);
    await shows('.guidance', /1234[.,]6/);
    for (const tab of (await page.locator('nav button').all()).reverse()) {
      await tab.tap();
      await fits(await tab.innerText());
    }
    for (const opener of ['.antenna', '.stake > .store']) {
      await page.locator(opener).tap();
      await page.locator('dialog .buttons').waitFor();
      await fits(opener);
      await page.keyboard.press('Escape');
    }
    Object.assign(receiver, { east: 0, north: 0, quality: FIXED });
    await page.locator('.arrived').waitFor();
    await fits('arrived');
    receiver.silent = true;
    await page.locator('.dead').waitFor();
    await fits('dead');
  });
}
