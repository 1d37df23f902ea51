// A USB receiver for Chromium's own Web Serial: a pseudo-terminal, and a private /sys that lists it.
// Chromium offers only the ports that udev knows, so umockdev's preload shows that /sys to this one browser.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, constants, existsSync, mkdirSync, openSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const CABLE_NEEDS = ['chromium', 'socat', 'umockdev-run'];

function describeToUdev(root, path) {
  const tty = join(root, 'sys/devices/gnss/tty/ttyACM0');
  for (const folder of [tty, ...['sys/class/tty', 'sys/bus', 'dev'].map((name) => join(root, name))])
    mkdirSync(folder, { recursive: true });
  // MAJOR and MINOR must lie in a "serial" row of /proc/tty/drivers. DEVNAME is what gets opened.
  const properties = `MAJOR=4 MINOR=64 DEVNAME=${path} SUBSYSTEM=tty ID_VENDOR_ID=1546 ID_MODEL_ID=01a9`;
  const names = 'ID_MODEL_ENC=GNSS ID_SERIAL_SHORT=1';
  writeFileSync(join(tty, 'uevent'), `${properties} ${names} `.replaceAll(' ', '\n'));
  symlinkSync('../../../../class/tty', join(tty, 'subsystem'));
  symlinkSync('../../devices/gnss/tty/ttyACM0', join(root, 'sys/class/tty/ttyACM0'));
}

/** It starts unplugged. */
export function createCable(folder) {
  const path = join(folder, 'gnss');
  describeToUdev(join(folder, 'umockdev'), path);
  const received = [];
  let socat;
  let terminal;
  return {
    grant: { name: 'GNSS', vendor_id: 0x1546, product_id: 0x1a9, serial_number: '1' },
    env: { LD_PRELOAD: 'libumockdev-preload.so.0', UMOCKDEV_DIR: join(folder, 'umockdev') },
    // The preload takes a lock in open(). A process that is forked while another thread holds it hangs for good.
    // The browser forks its network service that way, so the service stays inside it. Zygotes have one thread.
    args: ['--enable-features=NetworkServiceInProcess2'],
    async plug() {
      const started = spawn('socat', [`pty,raw,echo=0,link=${path}`, '-']);
      started.stdin.on('error', () => {});
      started.stdout.on('data', (bytes) => received.push(bytes));
      while (!existsSync(path)) await sleep(5);
      // Opened now, because Chromium takes the port for itself alone.
      terminal = openSync(path, constants.O_RDONLY | constants.O_NOCTTY);
      socat = started;
    },
    async unplug() {
      const ending = socat;
      if (!ending) return;
      socat = undefined;
      closeSync(terminal);
      ending.kill();
      await once(ending, 'close');
    },
    send: (bytes) => void socat?.stdin.write(bytes),
    /** All that the browser has written to the port. */
    received: () => Buffer.concat(received),
    /** The rate that the browser has set. */
    baud: () => Number(execFileSync('stty', ['speed'], { stdio: [terminal] })),
  };
}
