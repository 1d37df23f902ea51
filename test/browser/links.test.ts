// gridfix/browser on Chromium's own Web Serial and Web Bluetooth.

import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { ROOT } from '../support/command';
import { testWith } from '../support/needs';
import { epoch } from '../support/nmea';
import { BLUETOOTH_NEEDS } from './rigs/bluetooth';
import { CABLE_NEEDS } from './rigs/cable';
import { browse, eventually, hostScript, pairedBluetooth, pluggedCable, roam } from './support';

const SCRIPT = `
  import { createPipeline } from './src/index';
  import * as browser from './device/browser/index';
  const seen = { fixes: [], states: [], notices: [] };
  const pipeline = createPipeline({
    crs: 'tm35fin',
    receiverFrame: 'euref-fin',
    onFix: (fix) => seen.fixes.push(fix.toRecord()),
    onStatus: ({ state }) => seen.states.push(state),
  });
  const open = (source) =>
    void (window.connection = browser.openReceiver(source, pipeline, { onNotice: ({ message }) => seen.notices.push(message) }));
  Object.assign(window, browser, { seen, openSource: open });
`;

async function openLibrary(rigs) {
  const browser = await browse((await hostScript(SCRIPT)).url, { rigs });
  const { page } = browser;
  const seen = () => page.evaluate('seen');
  return {
    ...browser,
    seen,
    async openPort() {
      await eventually(() => page.evaluate('permittedSerialPorts().then((ports) => ports.length)')).toBe(1);
      await page.evaluate('permittedSerialPorts().then(([port]) => openSource(port))');
    },
    async moreFixes() {
      const before = (await seen()).fixes.length;
      await eventually(async () => (await seen()).fixes.length).toBeGreaterThan(before + 2);
      const { easting, northing } = (await seen()).fixes.at(-1);
      expect([easting.toFixed(4), northing.toFixed(4)]).toEqual(['327041.2803', '6822794.3144']);
    },
  };
}

/** Fixes come, corrections go, and both go on after the link has been away. */
async function expectWorkingLink({ page, seen, moreFixes }, rig) {
  const sendCorrections = async () => {
    const before = rig.received().length;
    const bytes = randomBytes(700);
    await page.evaluate((list) => connection.write(Uint8Array.from(list)), [...bytes]);
    await eventually(() => rig.received().subarray(before).toString('hex')).toBe(bytes.toString('hex'));
  };
  roam(rig.send, epoch, 5);
  await moreFixes();
  await sendCorrections();
  await rig.unplug();
  await eventually(async () => (await seen()).states.at(-1)).toBe('disconnected');
  await eventually(async () => (await seen()).notices.join()).toMatch(/lost .*Still trying.*cannot open/);
  await rig.plug();
  await moreFixes();
  await sendCorrections();
}

testWith(...CABLE_NEEDS)('a USB receiver gives fixes, takes corrections, and comes back', async () => {
  const cable = await pluggedCable();
  const library = await openLibrary([cable]);
  await library.openPort();
  await expectWorkingLink(library, cable);
});

testWith(...CABLE_NEEDS, 'GRIDFIX_TEST_LONG')('the baud rate of a USB receiver is found', async () => {
  const cable = await pluggedCable();
  const library = await openLibrary([cable]);
  await library.openPort();
  roam((text) => cable.send(cable.baud() === 38_400 ? text : Buffer.alloc(text.length, 0xe6)));
  await library.moreFixes();
  expect(cable.baud()).toBe(38_400);
});

testWith(...BLUETOOTH_NEEDS, 'GRIDFIX_TEST_LONG')('so does one on Bluetooth RFCOMM', async () => {
  const bluetooth = await pairedBluetooth('rfcomm');
  const library = await openLibrary([bluetooth]);
  await library.openPort();
  await expectWorkingLink(library, bluetooth);
});

for (const service of ['nordic', 'ublox', 'hm10']) {
  testWith(...BLUETOOTH_NEEDS, 'GRIDFIX_TEST_LONG')(`so does one on Bluetooth LE: ${service}`, async () => {
    const bluetooth = await pairedBluetooth(service);
    const library = await openLibrary([bluetooth]);
    await library.chooseBluetoothDevices();
    await library.page.evaluate('chooseBluetoothDevice().then(openSource)');
    await expectWorkingLink(library, bluetooth);
    expect(bluetooth.faults).toEqual([]);
  });
}

testWith(...BLUETOOTH_NEEDS, 'GRIDFIX_TEST_LONG')('a device with no serial service is named', async () => {
  const library = await openLibrary([await pairedBluetooth('rfcomm')]);
  await library.chooseBluetoothDevices();
  const ending = library.page.evaluate(
    'chooseBluetoothDevice().then(openSource).then(() => connection.ended)',
  );
  await expect(ending).rejects.toThrow('RTK has no serial service');
});

testWith(...BLUETOOTH_NEEDS, 'GRIDFIX_TEST_LONG')(
  'what a receiver kept for want of credits during a long task gives no fix',
  async () => {
    const bluetooth = await pairedBluetooth('ublox');
    const { page, seen, moreFixes, chooseBluetoothDevices } = await openLibrary([bluetooth]);
    await chooseBluetoothDevices();
    await page.evaluate('chooseBluetoothDevice().then(openSource)');
    const sentAt = new Map();
    roam(bluetooth.send, (seconds) => sentAt.set(seconds.toFixed(2), Date.now()) && epoch(seconds), 5);
    await moreFixes();
    const [from, to] = await page.evaluate(() => {
      const start = Date.now();
      while (Date.now() < start + 3000);
      return [start, Date.now()];
    });
    await sleep(100);
    await moreFixes();
    const { fixes, states } = await seen();
    const times = fixes.map(({ timeOfDay }) => sentAt.get(timeOfDay.toFixed(2)));
    expect(times.filter((time) => time > from && time < to)).toEqual([]);
    expect(states.slice(-2)).toEqual(['stale', 'connected']);
  },
);

testWith('chromium')(
  'a saved log is played, and a browser without Bluetooth LE says which will do',
  async () => {
    const { page, seen } = await openLibrary([]);
    const log = [0, 0.1, 0.2].map((seconds) => epoch(seconds)).join('');
    await page.evaluate((text) => (openSource(savedLog(new File([text], 'a.nmea'))), connection.ended), log);
    expect((await seen()).fixes.map(({ timeOfDay }) => timeOfDay)).toEqual([0, 0.1, 0.2]);
    // On Linux, Chromium has Web Bluetooth only with a flag.
    await expect(page.evaluate('chooseBluetoothDevice()')).rejects.toThrow('use Chrome on Android');
  },
);

testWith(...CABLE_NEEDS, 'GRIDFIX_TEST_LONG')(
  'the example stores a point, on the built package',
  async () => {
    const cable = await pluggedCable();
    const example = (name) => readFileSync(join(ROOT, 'examples/web-app', name), 'utf8');
    const site = await hostScript(example('main.mjs'), example('index.html'));
    const { page } = await browse(site.url, { rigs: [cable] });
    roam(cable.send);
    await eventually(() => page.textContent('#position')).toBe('E 327041.280 N 6822794.314');
    await page.click('#store');
    await eventually(() => page.textContent('#news')).toBe('Stored M1');
  },
);
