// Drives the views as a finger does, by the names on the screen. It waits for what it expects, never for a time.

import { readFileSync } from 'node:fs';
import { afterAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from './chromium';

export const PHONE = { width: 360, height: 640 };
export const PATIENCE = { timeout: 45_000 };

const WORDS = Object.values(import.meta.glob('../../device/page/words/*.ts', { eager: true }))
  .flatMap(Object.values)
  .filter((words) => words?.en && words.es && words.fi);

const wordsIn = (language) => Object.assign({}, ...WORDS.map((words) => words[language]));

/** For a Playwright page with touch, served by any host. `say` has the words of all the screens in its language. */
export function drive(page, language = 'en') {
  page.setDefaultTimeout(PATIENCE.timeout);
  const say = { ...wordsIn(language), ...WORDS.find(({ en }) => en.tabs)[language] };
  const textOf = async (selector) =>
    (await page.locator(selector).allInnerTexts()).join(' ').replace(/\s+/g, ' ');
  // What lies under a sheet cannot be touched.
  const onTop = page.locator('dialog[open], body:not(:has(dialog[open]))').last();
  const tap = (name) => onTop.getByRole('button', { name }).last().tap();

  return {
    page,
    say,
    textOf,
    tap,
    shows: (selector, text) => expect.poll(() => textOf(selector), PATIENCE).toMatch(text),
    open: (tab) => page.locator('nav').getByRole('button', { name: say.tabs[tab] }).tap(),
    fill: (label, text) => page.getByRole('textbox', { name: label }).last().fill(String(text)),

    async pick(label, option) {
      const list = page.getByRole('combobox', { name: label }).last();
      await list.selectOption(await list.getByRole('option', { name: option }).getAttribute('value'));
    },

    upload: (name, contents) =>
      page
        .locator('main input[type=file]')
        .last()
        .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(contents) }),

    async download(button) {
      const [file] = await Promise.all([page.waitForEvent('download'), tap(button)]);
      return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
    },

    /** Taps a button that stores, and waits for the outcome. A busy machine can starve the receiver: then it tries again. */
    async store(button) {
      const outcome = page.locator('dialog:has(.buttons)').last();
      for (let name = button; ; name = say.tryAgain) {
        const before = (await outcome.count()) > 0 && (await outcome.elementHandle());
        await tap(name);
        if (before) await before.waitForElementState('hidden');
        if (!(await outcome.innerText()).includes(say.refusals['no-fix'])) return;
      }
    },
  };
}

/** Call it once in a test file. Its pages share one Chromium, and each notes its origins and its errors. */
export function pageOpener() {
  let browser;
  afterAll(async () => (await browser)?.close());
  return async (url, { locale = 'en-GB' } = {}) => {
    const settings = { viewport: PHONE, locale, hasTouch: true };
    const context = await (await (browser ??= launchChromium())).newContext(settings);
    onTestFinished(() => context.close());
    const page = await context.newPage();
    const [origins, errors] = [new Set(), []];
    page.on('request', (request) => origins.add(new URL(request.url()).origin));
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => /Content Security/.test(message.text()) && errors.push(message.text()));
    await page.goto(url.href);
    return { ...drive(page, locale.slice(0, 2)), origins, errors };
  };
}
