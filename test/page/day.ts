// The steps of a day in the field, on a driver in any language.

import { expect } from 'vitest';
import { PATIENCE } from './driver';

const literal = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
export const exactly = (text) => new RegExp(`^${literal(text)}$`);
export const starting = (text) => new RegExp(`^${literal(text)}( |$)`);

/** The numbers in a part of the page, whatever its decimal mark. */
export async function numbersIn({ textOf }, selector) {
  const numbers = (await textOf(selector)).match(/[−+]?\d+[.,]\d+/g) ?? [];
  return numbers.map((text) => Number(text.replace(',', '.').replace('−', '-')));
}

/** Each within a millimetre: half of one for the page's rounding, and the rest for the receiver's. */
export async function showsNumbers(driver, selector, expected) {
  const near = expected.map((value) => expect.closeTo(value, -Math.log10(0.002)));
  await expect.poll(() => numbersIn(driver, selector), PATIENCE).toEqual(near);
}

export async function setUp({ tap, fill, say, page }, preset, antennaHeight) {
  await tap(say.presets[preset]);
  await fill(say.antennaHeight, antennaHeight);
  await tap(exactly(say.start));
  await page.getByRole('button', { name: exactly(say.start) }).waitFor({ state: 'detached' });
}

export async function importPoints({ open, upload, tap, shows, say }, name, contents) {
  await open('job');
  await upload(name, contents);
  await tap(exactly(say.import));
  await shows('dialog h2', say.imported);
  await tap(say.close);
}

export async function openTool({ open, tap, say }, tool) {
  await open('job');
  await tap(exactly(say.tools[tool]));
}

/** Waits until the page shows the pole at this easting and northing. */
export async function arrive(driver, { easting, northing }) {
  await driver.open('position');
  await showsNumbers(driver, '[data-reading=easting] b, [data-reading=northing] b', [easting, northing]);
}

/** Checks on the nearest mark, and leaves the outcome open. */
export async function check(driver, mark) {
  await openTool(driver, 'check');
  await driver.store(starting(`${driver.say.check} ${mark}`));
}

export async function aimAt({ open, tap, shows }, id) {
  await open('points');
  await tap(starting(id));
  await shows('.target b', exactly(id));
}

/** Stores the pole's place under a name, or without one under the next name. */
export async function measure({ open, fill, store, shows, tap, say }, id = undefined) {
  await open('position');
  await tap(exactly(say.purposes.measure));
  if (id !== undefined) await fill(say.pointName, id);
  await store(starting(id === undefined ? say.measure : `${say.store} ${id}`));
  await shows('dialog h2', `${say.stored}: ${id ?? ''}`);
  await tap(say.close);
}

export async function openStored({ open, tap, say }, id) {
  await open('points');
  await tap(exactly(say.filters.stored));
  await tap(starting(id));
}

/** `button` is the export's label. Its warnings are left open. */
export async function exportFile({ open, download }, button) {
  await open('job');
  return download(exactly(button));
}
