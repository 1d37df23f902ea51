import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SerialPortMock } from 'serialport';
import { expect, test } from 'vitest';
import { inspect, observeSource } from '../../src/link/inspect';
import { BAUD_RATES, BaudSearch } from '../../src/link/baud';
import { listPorts } from '../../device/node/sources/port-list';
import { explainOpenFailure } from '../../device/node/sources/port-trouble';
import { portSource } from '../../device/node/sources/serial';
import { FileRecorder } from '../../device/node/sources/recorder';
import { scratchFolder } from '../support/command';
import { epoch, gga } from '../support/nmea';
import { overTheWire, RTCM, UBX, until, watch } from '../support/sources';
import { handClock } from '../support/clock';

const Mock = SerialPortMock.binding;
let portCount = 0;

/** A receiver behind serialport's mock binding, garbled as a UART would unless it is read at `sentAt` baud. */
function mockReceiver(sentAt = 115_200) {
  const receiver = {
    path: `/dev/ttyMOCK${portCount++}`,
    sentAt,
    port: undefined,
    openedAt: [],
    binding: {
      async open(options) {
        receiver.port = await Mock.open(options);
        receiver.openedAt.push(options.baudRate);
        return receiver.port;
      },
    },
    plugIn: () => Mock.createPort(receiver.path, { record: true }),
    send(bytes) {
      if (!receiver.port?.isOpen) return;
      const heard = overTheWire(Buffer.from(bytes), receiver.sentAt, receiver.port.port.openOpt.baudRate);
      if (heard.length > 0) receiver.port.emitData(heard);
    },
    async unplug() {
      Mock.reset();
      await receiver.port.close();
    },
    source: (options = {}) => portSource(receiver.path, { binding: receiver.binding, ...options }),
  };
  return receiver;
}

async function opened(sentAt = undefined, options = {}) {
  const receiver = mockReceiver(sentAt);
  receiver.plugIn();
  const run = watch(receiver.source(), options);
  await until(() => run.events.includes('connected'));
  return { receiver, run };
}

test('waits for a port, and survives an unplug, joining no bytes across it', async () => {
  const receiver = mockReceiver();
  const run = watch(receiver.source());
  await until(() => run.messages.length > 0);
  receiver.plugIn();
  await until(() => run.events.includes('connected'));
  receiver.send(epoch(1) + gga(2).slice(0, 40));
  await until(() => run.pipeline.counts.sentences === 3);
  await receiver.unplug();
  await until(() => run.events.at(-1) === 'disconnected');
  receiver.plugIn();
  await until(() => run.events.at(-1) === 'connected');
  receiver.send(gga(2).slice(40) + epoch(3));
  await until(() => run.events.includes(3));
  expect(run.events.filter((event) => event !== 'stale')).toEqual([
    ...['disconnected', 'connected', 1, 'disconnected', 'connected', 3],
  ]);
  expect(run.messages[0]).toMatch(/ttyMOCK\d+ is not there.*gridfix ports/);
});

test('the model of a UART passes bytes at the right rate and no sentence at any other', () => {
  const bytes = Buffer.from(epoch(1) + epoch(2));
  for (const sentAt of BAUD_RATES) {
    for (const readAt of BAUD_RATES) {
      const heard = overTheWire(bytes, sentAt, readAt);
      if (readAt === sentAt) expect(heard).toEqual(bytes);
      else expect(heard.includes('$GN')).toBe(false);
    }
  }
});

/** Plays one burst a second to a search; returns the seconds until it has the rate. */
function secondsToFind(sentAt, burstAt) {
  const search = new BaudSearch();
  for (let second = 0; second < 120; second++) {
    const burst = Buffer.from(burstAt(second));
    const bytesPerStep = Math.ceil(sentAt / 1000);
    for (let step = 0; step < 100; step++) {
      const now = second * 1000 + step * 10;
      if (search.deadline <= now) search.next(now);
      const piece = burst.subarray(step * bytesPerStep, (step + 1) * bytesPerStep);
      const heard = overTheWire(piece, sentAt, search.rate);
      if (heard.length > 0) search.hear(heard, now);
      if (search.found) return search.rate === sentAt ? second : NaN;
    }
  }
  return Infinity;
}

test.each([4800, 9600, 19_200, 38_400, 57_600, 115_200, 230_400, 460_800, 921_600])(
  'a 1 Hz receiver at %i baud is found within 10 s',
  (rate) => expect(secondsToFind(rate, epoch)).toBeLessThan(10),
);

test('a receiver that opens each cycle with half a second of unknown binary is found', () => {
  const noise = Buffer.from(Array.from({ length: 480 }, (_, index) => (index * 73) % 256));
  const burstAt = (second) => Buffer.concat([noise, Buffer.from(epoch(second))]);
  expect(secondsToFind(9600, burstAt)).toBeLessThan(20);
});

test('binary messages with a sound checksum prove a rate', () => {
  expect(secondsToFind(38_400, () => Buffer.concat([UBX, RTCM, UBX, RTCM, UBX, RTCM]))).toBeLessThan(5);
});

test('a receiver that speaks every 5 s is found', () => {
  const burstAt = (second) => (second % 5 === 0 ? epoch(second) : '');
  for (const rate of BAUD_RATES) expect(secondsToFind(rate, burstAt), `${rate}`).toBeLessThan(120);
});

test('after a burst of noise on a silent port, the search comes to rest where it began', () => {
  const search = new BaudSearch();
  search.hear(Buffer.alloc(100, 0x80), 0);
  for (let tries = 0; tries < 100 && search.deadline > 0; tries++) search.next(search.deadline);
  expect([search.rate, search.deadline]).toEqual([115_200, NaN]);
});

test('silence and the click of a plug are no wrong rate', () => {
  const search = new BaudSearch();
  search.hear(Buffer.from([0, 255, 254]), 0);
  expect(search.deadline).toBeNaN();
});

/** Sends an epoch every 100 ms of the clock, until the condition holds. */
function sender(receiver, clock) {
  let tenths = 0;
  return async (holds) => {
    await until(() => receiver.port?.isOpen || clock.advance(100));
    for (let left = 600; !holds(); left--) {
      if (left === 0) throw new Error(`not in a minute: ${holds}`);
      receiver.send(epoch(tenths++ / 10));
      await clock.pass(100);
    }
  };
}

test('finds the rate, remembers it over an unplug, and follows a change of it', async () => {
  const clock = handClock();
  const { receiver, run } = await opened(38_400, { clock });
  const sendUntil = sender(receiver, clock);
  await sendUntil(() => run.fixes.length > 0);
  await receiver.unplug();
  receiver.plugIn();
  const before = run.fixes.length;
  await sendUntil(() => run.fixes.length > before + 2);
  expect(receiver.openedAt).toEqual([115_200, 38_400]);

  receiver.sentAt = 4800;
  await sendUntil(() => run.events.at(-1) === 'stale');
  await sendUntil(() => typeof run.events.at(-1) === 'number');
  expect(receiver.port.port.openOpt.baudRate).toBe(4800);
});

test('no byte is lost to detection at the right rate', async () => {
  const record = join(scratchFolder(), 'raw.log');
  const { receiver, run } = await opened(115_200, { recorder: new FileRecorder(record, () => {}) });
  const bytes = Buffer.concat([Buffer.from([0xfe, 0x80, 0]), Buffer.from(epoch(1) + epoch(2))]);
  receiver.send(bytes);
  await until(() => run.fixes.length === 2);
  await run.connection.close();
  expect(readFileSync(record)).toEqual(bytes);
});

test('inspect gives the rate it found, and counts nothing from the wrong ones', async () => {
  const receiver = mockReceiver(9600);
  receiver.plugIn();
  const clock = handClock();
  let observation;
  const context = { clock, tell() {}, signal: new AbortController().signal };
  void observeSource(receiver.source(), 2, context).then((result) => (observation = result));
  await sender(receiver, clock)(() => observation);
  const { findings, advice } = inspect(observation);
  expect(findings).toMatchObject({ baud: 9600, rate: 10, bytes: findings.epochs * epoch(0).length });
  expect(advice.map(({ code }) => code)).toEqual(['advice-slow-link']);
});

test('corrections reach the receiver in order, and are dropped and counted while it is away', async () => {
  const { receiver, run } = await opened();
  const reused = Buffer.alloc(1);
  for (const byte of RTCM) run.connection.write(reused.fill(byte));
  await until(() => receiver.port.recording.length === RTCM.length);
  expect(receiver.port.recording).toEqual(RTCM);
  await receiver.unplug();
  await until(() => run.events.includes('disconnected'));
  run.connection.write(RTCM);
  expect(run.connection.droppedBytes).toBe(RTCM.length);
});

test('corrections for a receiver that takes none do not pile up', async () => {
  const { receiver, run } = await opened();
  receiver.port.write = () => new Promise(() => {});
  for (let count = 0; count < 1000; count++) run.connection.write(Buffer.alloc(1000));
  expect(1_000_000 - run.connection.droppedBytes).toBeLessThanOrEqual(32_768 + 1000);
  expect(run.messages).toEqual([expect.stringContaining('corrections too slowly')]);
});

test('a port that comes back under another number is found by its stable name', async () => {
  const folder = scratchFolder();
  const stableNames = join(folder, 'by-id');
  const [first, stable] = [join(folder, 'ttyACM0'), join(stableNames, 'usb-Rover-if00')];
  mkdirSync(stableNames);
  symlinkSync('/dev/null', first);
  symlinkSync(first, stable);
  const listed = async () => [{ path: '/dev/ttyMOCK' }, { path: first, vendorId: '1546', productId: '01A9' }];
  expect(await listPorts(listed, stableNames)).toMatchObject([
    { path: stable, device: first, usb: '1546:01a9' },
    { path: '/dev/ttyMOCK', usb: null },
  ]);

  const source = portSource(first, { binding: Mock, stableNames });
  Mock.createPort(first);
  await (await source.open({ clock: handClock() })).close();
  Mock.reset();
  rmSync(first);
  rmSync(stable);
  symlinkSync('/dev/zero', stable);
  Mock.createPort(stable);
  expect((await source.open({ clock: handClock() })).baud).toBe(115_200);
});

test.each([
  ['Error: No such file or directory, cannot open /dev/x', 'not there'],
  ['Opening /dev/x: File not found', 'not there'],
  ['Error: Permission denied, cannot open /dev/x', 'dialout'],
  ['Error: Device or resource busy, cannot open /dev/x', 'gpsd or ModemManager'],
  ['Error Resource temporarily unavailable Cannot lock port', 'gpsd or ModemManager'],
  ['Opening /dev/x: Access denied', 'busy'],
  ['Opening /dev/x: Unknown error code 121', 'does not answer over Bluetooth'],
  ['Opening /dev/x: Unknown error code 1168', 'not there'],
])('"%s" is explained and waited out', async (message, words) => {
  const explained = explainOpenFailure('/dev/x', new Error(message));
  expect(explained).toMatchObject({ name: 'Error', message: expect.stringContaining(words) });
});

test('a forbidden port is tried again and again, and told of once', async () => {
  let tries = 0;
  const binding = { open: () => Promise.reject(new Error(`Error: Permission denied (try ${++tries})`)) };
  const run = watch(portSource('/dev/ttyMOCK', { binding }));
  await until(() => tries === 4);
  expect(run.messages).toEqual([expect.stringContaining('dialout')]);
  expect(run.events).toEqual(['disconnected']);
});

test('a file or a folder is no port', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'day.nmea'), epoch(1));
  for (const path of [folder, join(folder, 'day.nmea')]) {
    await expect(watch(portSource(path, { binding: Mock })).connection.ended).rejects.toMatchObject({
      code: 'not-a-port',
      message: expect.stringContaining('gridfix replay'),
    });
  }
});

test.each(['COM10', 'com10:', '\\\\.\\COM10', '//./COM10'])(
  'on Windows %s opens as COM10, and RTS is raised then and after each change of rate',
  async (path) => {
    const calls = [];
    const note = (name) => async (options) => void calls.push([name, options]);
    const noise = [Buffer.alloc(100, 0x80)];
    const port = {
      set: note('set'),
      update: note('update'),
      getBaudRate: async () => {},
      close: async () => {},
      read: async (buffer) =>
        noise.length > 0 ? { bytesRead: noise.pop().copy(buffer) } : new Promise(() => {}),
    };
    const binding = { open: (options) => note('open')(options).then(() => port) };
    const clock = handClock();
    const run = watch(portSource(path, { binding, platform: 'win32' }), { clock });
    await until(() => run.pipeline.counts.bytes > 0);
    await clock.pass(300);
    const raised = ['set', { rts: true, dtr: true }];
    expect(calls).toEqual([
      ['open', { path: 'COM10', baudRate: 115_200 }],
      raised,
      ['update', { baudRate: 9600 }],
      raised,
    ]);
  },
);

test("Windows's Bluetooth ports are told apart", async () => {
  const service = 'BTHENUM\\{00001101-0000-1000-8000-00805F9B34FB}_LOCALMFG&0002\\7&1A2B3C4D&0&';
  const listed = async () =>
    [
      ['COM4', 'Standard Serial over Bluetooth link', `${service}000000000000_00000000`],
      ['COM5', 'Standard Serial over Bluetooth link', `${service}0012F3AABBCC_C00000000`],
      ['COM10', 'USB Serial Device', 'USB\\VID_1546&PID_01A9\\5&1'],
    ].map(([path, name, pnpId]) => ({ path, friendlyName: `${name} (${path})`, pnpId }));
  expect((await listPorts(listed)).map(({ path, description }) => `${path} ${description}`)).toEqual([
    'COM4 Standard Serial over Bluetooth link, incoming, not for a receiver',
    'COM5 Standard Serial over Bluetooth link, to 00:12:F3:AA:BB:CC',
    'COM10 USB Serial Device',
  ]);
});
