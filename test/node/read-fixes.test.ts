import { PassThrough, Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { SerialPortMock } from 'serialport';
import { expect, test } from 'vitest';
import { readFixes } from '../../device/node';
import { epoch } from '../support/nmea';
import { keepSending, serve, until } from '../support/sources';

const crs = 'tm35fin';
const range = (count) => Array.from({ length: count }, (_, index) => index);

async function all(fixes) {
  const kept = [];
  for await (const fix of fixes) kept.push(fix);
  return kept;
}

test('gives records that are safe to keep, with each status in its place', async () => {
  const events = [];
  const onStatus = ({ state }) => events.push(state);
  for await (const fix of readFixes(Readable.from([epoch(1), Buffer.from(epoch(2))]), { crs, onStatus })) {
    events.push(fix);
  }
  expect(events).toMatchObject([
    'connected',
    { timeOfDay: 1, course: null },
    { timeOfDay: 2 },
    'disconnected',
  ]);
});

test('a finite source waits for a slow consumer and loses nothing', async () => {
  let produced = 0;
  async function* log() {
    for (; produced < 6000; produced++) yield Buffer.from(epoch(produced));
  }
  const times = [];
  const states = [];
  for await (const fix of readFixes(log(), { crs, onStatus: ({ state }) => states.push(state) })) {
    if (times.push(fix.timeOfDay) === 10) await sleep(2000);
    expect(produced - times.length).toBeLessThan(3);
  }
  expect(times).toEqual(range(6000));
  expect(states).toEqual(['connected', 'disconnected']);
});

test('a whole log in one chunk loses nothing, live or not', async () => {
  for (const live of [false, true]) {
    const fixes = await all(readFixes(Readable.from([range(3000).map(epoch).join('')]), { crs, live }));
    expect(fixes.map((fix) => fix.timeOfDay)).toEqual(range(3000));
  }
});

test.each([
  ['awaits', () => sleep(400)],
  ['holds the thread', () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400)],
])('a consumer of a live source that %s goes on from the newest fix', async (_, dawdle) => {
  const { url, sockets } = await serve((socket) => socket.setNoDelay().write(epoch(0)));
  const times = [];
  for await (const fix of readFixes(url, { crs })) {
    if (times.push(fix.timeOfDay) === 2) break;
    sockets[0].write([1, 2, 3, 4, 5].map(epoch).join(''));
    await dawdle();
  }
  expect(times).toEqual([0, 5]);
});

test('a busy consumer hears of a loss at once, and gets no fix from before it', async () => {
  const { url, sockets } = await serve((socket) => socket.write(epoch(sockets.length * 10)));
  const states = [];
  const times = [];
  for await (const fix of readFixes(url, { crs, onStatus: ({ state }) => states.push(state) })) {
    if (times.push(fix.timeOfDay) === 2) break;
    sockets[0].end(epoch(11));
    await until(() => states.includes('disconnected'));
  }
  expect(times).toEqual([10, 20]);
});

test('leaving the loop closes a SerialPort', async () => {
  SerialPortMock.binding.createPort('/dev/ttyMOCK');
  const port = new SerialPortMock({ path: '/dev/ttyMOCK', baudRate: 9600 });
  keepSending((text) => port.isOpen && port.port.emitData(text));
  for await (const fix of readFixes(port, { crs })) if (fix.timeOfDay > 0) break;
  expect(port.isOpen).toBe(false);
});

test('a SerialPort that is closed ends the loop', async () => {
  SerialPortMock.binding.createPort('/dev/ttyMOCK', { readyData: Buffer.from(epoch(1)) });
  const port = new SerialPortMock({ path: '/dev/ttyMOCK', baudRate: 9600 });
  const times = [];
  for await (const fix of readFixes(port, { crs })) {
    times.push(fix.timeOfDay);
    port.close();
  }
  expect(times).toEqual([1]);
});

test('a signal ends the loop whatever it waits for', async () => {
  const hung = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
  const stream = new PassThrough();
  const { url, sockets } = await serve((socket) => socket.resume());
  const stop = new AbortController();
  const loops = [hung, stream, url, '/dev/ttyABSENT'].map((input) =>
    all(readFixes(input, { crs, signal: stop.signal })),
  );
  await until(() => sockets.length === 1);
  stop.abort();
  loops.push(all(readFixes(url, { crs, signal: stop.signal })));
  expect(await Promise.all(loops)).toEqual([[], [], [], [], []]);
  expect(stream.destroyed).toBe(true);
  await until(() => sockets.every((socket) => socket.destroyed));
});

test('leaving the loop ends a generator', async () => {
  let ended = false;
  async function* endless() {
    try {
      for (let time = 0; ; time++) yield epoch(time);
    } finally {
      ended = true;
    }
  }
  for await (const fix of readFixes(endless(), { crs })) if (fix.timeOfDay === 3) break;
  expect(ended).toBe(true);
});

test('a failure reaches the consumer after the fixes before it', async () => {
  async function* failing() {
    yield epoch(1);
    throw new Error('cable cut');
  }
  const fixes = readFixes(failing(), { crs });
  expect((await fixes.next()).value.timeOfDay).toBe(1);
  await expect(fixes.next()).rejects.toMatchObject({ code: 'read-failed', cause: { message: 'cable cut' } });
});

test('bad input and a throwing onStatus reject the loop', async () => {
  await expect(all(readFixes(42, { crs }))).rejects.toMatchObject({ code: 'invalid-input' });
  await expect(all(readFixes(Readable.from([{}]), { crs }))).rejects.toMatchObject({ code: 'invalid-input' });
  await expect(all(readFixes('COM3', { crs, baud: -1 }))).rejects.toMatchObject({ code: 'invalid-option' });
  const onStatus = () => {
    throw new Error('mine');
  };
  await expect(all(readFixes((await serve()).url, { crs, onStatus }))).rejects.toThrow('mine');
});
