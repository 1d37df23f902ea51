import { join } from 'node:path';
import { expect } from 'vitest';
import { PHONE } from './driver';

const SCREENS = [{ width: 800, height: 480 }, { width: 640, height: 360 }, PHONE];

/** In the page: whatever is too small for a glove, has no name, runs off the screen, or spills out of its box. */
export function layoutFaults() {
  const faults = [];
  for (const element of document.querySelectorAll('body *:not(svg *, script, noscript)')) {
    const { width, height, left, right } = element.getBoundingClientRect();
    const name = `${element.localName}.${element.getAttribute('class')} "${element.textContent.slice(0, 30)}"`;
    if (width === 0) continue;
    if (element.matches('button, input, select') && Math.min(width, height) < 48)
      faults.push(`small: ${name}`);
    const label =
      element.ariaLabel || element.labels?.[0]?.textContent || element.closest('button')?.textContent;
    if (element.matches('button, input, select') && !label?.trim()) faults.push(`no name: ${name}`);
    if (left < 0 || right > innerWidth + 0.5) faults.push(`off the screen: ${name}`);
    const mayBeCut =
      element.matches('input, select') || getComputedStyle(element).textOverflow === 'ellipsis';
    if (!mayBeCut && element.scrollWidth > element.clientWidth + 1) faults.push(`spills: ${name}`);
  }
  if (/(^|\s)--[a-z]|undefined|NaN|\[object/.test(document.body.innerText))
    faults.push(document.body.innerText);
  // Text that spills to the left does not count in scrollWidth.
  for (const number of document.querySelectorAll('.reading > b')) {
    const range = document.createRange();
    range.selectNode(number.lastChild);
    const [line, ...more] = range.getClientRects();
    if (more.length > 0 || line.left < number.getBoundingClientRect().left - 1)
      faults.push(`broken: ${range}`);
  }
  for (const button of document.querySelectorAll('button')) {
    const texts = document.createTreeWalker(button, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      for (const { 0: word, index } of texts.currentNode.data.matchAll(/\p{L}+/gu)) {
        const range = document.createRange();
        range.setStart(texts.currentNode, index);
        range.setEnd(texts.currentNode, index + word.length);
        if (new Set([...range.getClientRects()].map(({ top }) => top)).size > 1)
          faults.push(`broken: ${word}`);
      }
    }
  }
  return faults;
}

/** What is on the page fits three screens. With GRIDFIX_TEST_PICTURES, a folder, a picture of each is left there. */
export async function expectToFit(page, name) {
  const folder = process.env.GRIDFIX_TEST_PICTURES;
  for (const size of SCREENS) {
    await page.setViewportSize(size);
    // The first frame lays it out, and the second draws what watches its own size.
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    if (folder) await page.screenshot({ path: join(folder, `${size.width} ${name}.png`) });
    expect.soft(await page.evaluate(layoutFaults), `${name} at ${size.width}`).toEqual([]);
  }
}
