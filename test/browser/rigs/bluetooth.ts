// A Bluetooth receiver for Chromium's own Web Serial (RFCOMM) and Web Bluetooth: bluez.py on a private D-Bus.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

export const BLUETOOTH_NEEDS = [
  'chromium',
  'dbus-daemon',
  '/usr/lib/python3/dist-packages/dbus',
  '/usr/lib/python3/dist-packages/gi',
];

/** `service` is `rfcomm`, `nordic`, `ublox` or `hm10`. */
export async function startBluetooth(folder, service) {
  const address = `unix:path=${folder}/bus`;
  const bus = spawn('dbus-daemon', ['--session', '--nofork', `--address=${address}`, '--print-address']);
  await once(bus.stdout, 'data');
  const script = fileURLToPath(new URL('bluez.py', import.meta.url));
  const bluez = spawn('/usr/bin/python3', [script, address, service], { stdio: ['pipe', 'pipe', 'inherit'] });
  bluez.stdin.on('error', () => {});
  const writes = [];
  const faults = [];
  const lines = createInterface(bluez.stdout).on('line', (line) => {
    const [kind, text] = line.split(/ (.*)/);
    if (kind === 'got') writes.push(Buffer.from(text, 'hex'));
    if (kind === 'fault') faults.push(text);
  });
  await once(lines, 'line');
  const command = (text) => void bluez.stdin.write(`${text}\n`);
  return {
    grant: service === 'rfcomm' ? { name: 'RTK', bluetooth_device_path: '00:11:22:33:44:55' } : undefined,
    env: { DBUS_SYSTEM_BUS_ADDRESS: address },
    args: ['--enable-blink-features=WebBluetooth'],
    send: (bytes) => command(`send ${Buffer.from(bytes).toString('hex')}`),
    /** Out of range: the link is lost, and cannot be opened again until `plug`. */
    unplug: () => command('leave'),
    plug: () => command('return'),
    received: () => Buffer.concat(writes),
    /** Where the browser broke the service's rules. */
    faults,
    close() {
      bluez.kill();
      bus.kill();
    },
  };
}
