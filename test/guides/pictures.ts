// The manual's pictures are screenshots of the guides' tests. Only `npm run pictures` takes them.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/command';
import { palettePng } from './png';

const IS_ON = Boolean(process.env.GRIDFIX_PICTURES);

/** Runs in the browser, which can decode a PNG. */
async function pixelsOf(base64) {
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
  const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
  canvas.drawImage(image, 0, 0);
  const { data, width } = canvas.getImageData(0, 0, image.width, image.height);
  return { width, rgba: Array.from(data, (byte) => String.fromCharCode(byte)).join('') };
}

async function savePage(browser, name, html, size, selector = undefined) {
  const page = await browser.newPage({ viewport: size });
  await page.setContent(html);
  const shot = await (selector ? page.locator(selector) : page).screenshot();
  // A report forbids every fetch.
  await page.goto('about:blank');
  const { width, rgba } = await page.evaluate(pixelsOf, shot.toString('base64'));
  writeFileSync(join(ROOT, 'docs', name), palettePng(Buffer.from(rgba, 'latin1'), width));
  await page.close();
}

/** `take` keeps the screen under a name, and `save` puts such screens side by side in a file under docs/. */
export function cameraFor(page, isWanted = true) {
  const screens = new Map();
  const browser = page.context().browser();
  const ifOn = (work) => (IS_ON && isWanted ? work : async () => {});
  return {
    take: ifOn(async (name) => {
      // The browser's highlight of the last tap fades by itself.
      await page.waitForTimeout(400);
      screens.set(name, await page.screenshot({ animations: 'disabled' }));
    }),

    save: ifOn((file, names) => {
      const images = names.map(
        (name) =>
          `<img style="border: 1px solid #888" src="data:image/png;base64,${screens.get(name).toString('base64')}">`,
      );
      const html = `<div style="display: inline-flex; gap: 12px">${images.join('')}</div>`;
      return savePage(browser, file, html, { width: 1200, height: 700 }, 'div');
    }),

    saveReport: ifOn((file, bytes, height) => savePage(browser, file, `${bytes}`, { width: 820, height })),
  };
}
