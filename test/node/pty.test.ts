import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { portSource } from '../../device/node/sources/serial';
import { gridfix, scratchFolder, startGridfix } from '../support/command';
import { testWith } from '../support/needs';
import { epoch } from '../support/nmea';
import { eventsOf, keepSending, plugIn, RTCM, startLive, UBX, until, watch } from '../support/sources';

const test = testWith('socat');
const longTest = testWith('GRIDFIX_TEST_LONG', 'socat');
const portPath = () => join(scratchFolder(), 'ttyGNSS');

test('live waits for the port, and tells of silence, an unplug and the return', async () => {
  const path = portPath();
  const record = `${path}.log`;
  const live = startLive(path, '--record', record);
  const last = () => eventsOf(live).at(-1);
  await until(() => live.stderr.includes('is not there'));

  let receiver = await plugIn(path);
  await until(() => eventsOf(live).includes('connected'));
  receiver.send(Buffer.concat([UBX, Buffer.from(epoch(1))]));
  await until(() => eventsOf(live).includes(1) && last() === 'stale');
  await receiver.unplug();
  await until(() => last() === 'disconnected');

  receiver = await plugIn(path);
  await until(() => last() !== 'disconnected');
  receiver.send(epoch(2));
  await until(() => eventsOf(live).includes(2));
  live.child.kill('SIGTERM');
  expect(await live.exited).toBe(0);
  expect(eventsOf(live).join()).toMatch(/^disconnected,connected,.*1,stale,disconnected,connected,.*2/);
  expect(readFileSync(record)).toEqual(Buffer.concat([UBX, Buffer.from(epoch(1) + epoch(2))]));
});

longTest('a hang-up in a flood of data is announced every time', async () => {
  const path = portPath();
  const live = startLive(path, '--baud', '921600');
  const flood = Array.from({ length: 3000 }, (_, time) => epoch(time)).join('');
  for (let round = 0; round < 5; round++) {
    const receiver = await plugIn(path, '-u');
    await until(() => live.stdout.includes('"connected"'));
    receiver.send(flood);
    await until(() => live.stdout.includes('"fix"'));
    await receiver.unplug();
    await until(() => /"disconnected"[^\n]*\n$/.test(live.stdout));
    expect(eventsOf(live).at(-1)).toBe('disconnected');
    live.stdout = '';
  }
});

test('a hang-up between two reads, which serialport never reports, is found before the link is given up', async () => {
  const path = portPath();
  const receiver = await plugIn(path);
  // Waiting for the consumer holds the next read back until the port has hung up.
  const run = watch({ ...portSource(path), live: false }, { ready: receiver.unplug });
  await until(() => run.events.includes('connected'));
  receiver.send(epoch(1));
  await until(() => run.events.includes('disconnected'));
  expect(run.statuses.at(-1).reason).toBe(`lost ${path}`);
});

test('corrections go out through the port', async () => {
  const path = portPath();
  const receiver = await plugIn(path);
  const run = watch(portSource(path));
  await until(() => run.events.includes('connected'));
  run.connection.write(Buffer.from('corrections\n'));
  await until(() => receiver.socat.stdout.endsWith('\n'));
  expect(receiver.socat.stdout).toBe('corrections\n');
});

test('a receiver that takes no corrections is still read', async () => {
  const path = portPath();
  const receiver = await plugIn(path, '-u');
  const run = watch(portSource(path));
  await until(() => run.events.includes('connected'));
  await until(() => {
    run.connection.write(Buffer.alloc(RTCM.length * 400, RTCM));
    return run.connection.droppedBytes > 100_000;
  });
  receiver.send(epoch(1) + epoch(2));
  await until(() => run.events.includes(2));
  expect(run.messages).toEqual([expect.stringContaining('corrections too slowly')]);
});

longTest('a busy port is waited for by live and refused by inspect', async () => {
  const path = portPath();
  const receiver = await plugIn(path);
  const owner = watch(portSource(path));
  await until(() => owner.events.includes('connected'));
  expect(gridfix(['inspect', path])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^[^\n]*is busy[^\n]*\n$/),
  });
  const live = startLive(path);
  await until(() => live.stderr.includes('is busy'));
  await owner.connection.close();
  keepSending(receiver.send);
  await until(() => live.stdout.includes('"fix"'));
  expect(live.stderr.match(/is busy/g)).toHaveLength(1);
});

longTest('inspect listens to a port', async () => {
  const path = portPath();
  keepSending((await plugIn(path)).send);
  const inspect = startGridfix(['inspect', path, '--seconds', '2', '--format', 'jsonl']);
  expect(await inspect.exited).toBe(0);
  expect(inspect.records()).toMatchObject([{ baud: 115_200, rate: 10, decimals: 8, advice: [] }]);
});
