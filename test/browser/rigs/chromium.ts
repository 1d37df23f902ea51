// Chromium with a profile of its own, which outlasts a restart and holds the permission for a serial port.

import { existsSync, mkdirSync, readlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  // No name resolves and no proxy is asked, so whatever a page does, only loopback is reached.
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** Chromium's chooser for serial ports cannot be driven, so its answer is written into the profile. */
function grantPorts(profile, origin, grants) {
  const file = join(profile, 'Default/Preferences');
  if (existsSync(file)) return;
  const exceptions = { serial_chooser_data: { [`${origin},*`]: { setting: { 'chosen-objects': grants } } } };
  mkdirSync(join(profile, 'Default'), { recursive: true });
  writeFileSync(file, JSON.stringify({ profile: { content_settings: { exceptions } } }));
}

/** `rigs` are what `createCable` and `startBluetooth` give. The other options are Playwright's. */
export async function launchProfile(profile, { url, rigs = [], args = [], ...options }) {
  const grants = rigs.flatMap(({ grant }) => grant ?? []);
  grantPorts(profile, new URL(url).origin, grants);
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: '/usr/bin/chromium',
    viewport: { width: 360, height: 640 },
    locale: 'en',
    args: [...FLAGS, ...rigs.flatMap((rig) => rig.args ?? []), ...args],
    env: Object.assign({ ...process.env }, ...rigs.map(({ env }) => env)),
    ...options,
  });
  const [page] = context.pages();
  const tools = await context.newCDPSession(page);
  const closed = new Promise((resolve) => context.once('close', resolve));
  // The browser leads a process group, and its lock ends in its id.
  const leader = Number(readlinkSync(join(profile, 'SingletonLock')).split('-').at(-1));
  const signal = (name) => process.kill(-leader, name);
  return {
    context,
    page,
    tools,
    pid: leader,
    signal,
    async kill() {
      signal('SIGKILL');
      await closed;
    },
    /** Answers Web Bluetooth's chooser with the first device that it lists, each time that it opens. */
    async chooseBluetoothDevices() {
      const answered = new Set();
      tools.on('DeviceAccess.deviceRequestPrompted', ({ id, devices: [device] }) => {
        if (!device || answered.has(id)) return;
        answered.add(id);
        void tools.send('DeviceAccess.selectPrompt', { id, deviceId: device.id });
      });
      await tools.send('DeviceAccess.enable');
    },
  };
}
