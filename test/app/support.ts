// The built app on a static host, in Chromium, driven by the names on its screens.

import { join } from 'node:path';
import { jobsWords } from '../../device/page/app/words/jobs';
import { modelsWords } from '../../device/page/app/words/models';
import { receiverWords } from '../../device/page/app/words/receiver';
import { sideLinkWords } from '../../device/page/app/words/side-links';
import { browse, host } from '../browser/support';
import { exactly } from '../page/day';
import { drive } from '../page/driver';
import { ROOT } from '../support/command';
import { madeUpJob } from './made-up-job';

export const APP = join(ROOT, 'dist/app');

/** `own` has the words of the app's own screens. Give `url` for another host than a static one. */
export async function openApp({ url = undefined, locale = 'en', ...options } = {}) {
  const site = url ? undefined : await host(APP);
  const browser = await browse(url ?? site.url, { locale, hasTouch: true, ...options });
  const driver = drive(browser.page, locale);
  const own = Object.assign(
    {},
    ...[receiverWords, modelsWords, sideLinkWords, jobsWords].map((words) => words[locale]),
  );
  const choose = async (button, name, contents) => {
    const [chooser] = await Promise.all([browser.page.waitForEvent('filechooser'), driver.tap(button)]);
    await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(contents) });
  };
  return {
    ...browser,
    ...driver,
    site,
    own,
    choose,
    /** Opens a job that is set up already, from its file. */
    async openJob(setup = {}) {
      await choose(own.openFile, 'day.job', await madeUpJob(setup));
      await browser.page.locator('nav').waitFor();
    },
    /** Taps one of the app's buttons on the Job tab. */
    async openOwn(name) {
      await driver.open('job');
      await browser.page
        .locator('.device-buttons')
        .getByRole('button', { name: exactly(name) })
        .tap();
    },
  };
}
