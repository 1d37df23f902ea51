import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { streamSource } from '../../device/node/sources/stream';
import { handClock, settle } from '../support/clock';
import { epoch, gga, gst, rmc, sentence } from '../support/nmea';
import { watch } from '../support/sources';

/** A receiver on a clock that the test turns. Each opening gives a new stream. */
async function receiver() {
  const streams = [];
  const clock = handClock();
  const open = (context) => streamSource(streams[streams.push(new PassThrough()) - 1]).open(context);
  const run = watch({ name: 'the rover', writable: false, reopens: true, live: true, open }, { clock });
  const wait = clock.pass;
  const send = async (text, thenWait) => {
    streams.at(-1).write(text);
    await wait(thenWait);
  };
  await settle();
  return Object.assign(run, { streams, send, wait, clock });
}

test.each([1000, 200, 50])(
  'a receiver at one fix in %i ms is stale 1.5 s after its last',
  async (interval) => {
    const run = await receiver();
    for (let count = 0; count < 20; count++) await run.send(epoch((count * interval) / 1000), interval);
    await run.wait(1400 - interval);
    expect(run.statuses.map(({ state }) => state)).toEqual(['connected']);
    await run.wait(200);
    expect(run.statuses.at(-1)).toMatchObject({ state: 'stale', reason: expect.stringContaining('silent') });
  },
);

test('a lone epoch comes out when the link goes quiet, and its age counts from its bytes', async () => {
  const run = await receiver();
  await run.send(epoch(7), 600);
  expect(run.events).toEqual(['connected', 7]);
  await run.wait(1000);
  expect(run.events).toEqual(['connected', 7, 'stale']);
});

test('gaps inside an epoch do not split it', async () => {
  const run = await receiver();
  await run.send(rmc(1), 400);
  await run.send(gga(1).slice(0, 30), 900);
  await run.send(gga(1).slice(30), 400);
  await run.send(gst(1), 600);
  expect(run.fixes).toMatchObject([{ quality: 'rtk-fixed', height: 112.345, sigmaUp: 0.019 }]);
});

test('a receiver at one fix in 5 s is learned, keeps its link, and is stale a second after a missed fix', async () => {
  const run = await receiver();
  for (const time of [0, 5, 10, 15, 20]) await run.send(epoch(time), 5000);
  expect(run.events.slice(run.events.indexOf(10))).toEqual([10, 15, 20]);
  await run.wait(1100);
  expect(run.events.at(-1)).toBe('stale');
  expect(run.streams).toHaveLength(1);
});

test('a dropout is not taken for a slow receiver', async () => {
  const run = await receiver();
  for (const time of [0, 1, 2]) await run.send(epoch(time), 1000);
  await run.wait(4000);
  await run.send(epoch(7), 1600);
  expect(run.events.slice(-4)).toEqual(['stale', 'connected', 7, 'stale']);
});

test.each([
  ['other sentences', sentence('IIMWV,045,R,10.2,N,A')],
  ['the last epoch over and over', epoch(2)],
])('fixes that stop are stale though %s keep coming', async (_, chatter) => {
  const run = await receiver();
  for (const time of [0, 1]) await run.send(epoch(time), 1000);
  await run.send(epoch(2), 100);
  for (let count = 0; count < 15; count++) await run.send(chatter, 100);
  expect(run.events).toEqual(['connected', 0, 1, 2, 'stale']);
  expect(run.statuses[1].reason).toContain('data but no position');
});

test('an epoch held back by chatter does not come out as live when the next begins', async () => {
  const run = await receiver();
  await run.send(epoch(0), 100);
  for (let count = 0; count < 100; count++) await run.send(sentence('IIMWV,045,R,10.2,N,A'), 100);
  await run.send(epoch(10), 600);
  expect(run.events).toEqual(['connected', 0, 'stale', 'connected', 10]);
});

test('a lost sentence on a link that never pauses is no reason to say stale', async () => {
  const run = await receiver();
  for (let time = 0; time < 6; time++) {
    await run.send(time === 3 ? rmc(time) + gga(time) : epoch(time), 200);
    for (let count = 0; count < 4; count++) await run.send(sentence('GPGSV,1,1,00'), 200);
  }
  expect(run.events).toEqual(['connected', 0, 1, 2, 3, 4, 5]);
});

test("a slow receiver's epoch that lacks a sentence is held for 2 s at most", async () => {
  const run = await receiver();
  for (const time of [0, 5, 10, 15]) await run.send(epoch(time), 5000);
  await run.send(rmc(20) + gga(20), 100);
  for (let count = 0; count < 20; count++) await run.send(sentence('IIMWV,045,R,10.2,N,A'), 100);
  expect(run.events.slice(-3)).toEqual([10, 15, 20]);
});

test('a receiver that reports no fix stays no-fix until it falls silent', async () => {
  const run = await receiver();
  for (let time = 0; time < 8; time++) await run.send(gga(time, 0), 1000);
  expect(run.events).toEqual(['connected', 'no-fix']);
  await run.wait(600);
  expect(run.events).toEqual(['connected', 'no-fix', 'stale']);
});

test('a silent link is reopened without flapping, and said to be silent once', async () => {
  const run = await receiver();
  await run.send(epoch(0), 20_000);
  expect(run.streams).toHaveLength(4);
  expect(run.streams.map((stream) => stream.destroyed)).toEqual([true, true, true, false]);
  expect(run.messages).toEqual([expect.stringContaining('the rover is silent')]);
  await run.send(epoch(20), 600);
  expect(run.events).toEqual(['connected', 0, 'stale', 'connected', 20]);
});

test('half a sentence does not join the bytes of a link that was reopened for silence', async () => {
  const run = await receiver();
  await run.send(gga(1).slice(0, 30), 7000);
  await run.send(gga(1).slice(30), 1100);
  expect(run.streams).toHaveLength(2);
  expect(run.fixes).toEqual([]);
});

test('setting the wall clock changes nothing', async () => {
  const run = await receiver();
  await run.send(epoch(0), 1000);
  run.clock.setDate(run.clock.date() + 3_600_000);
  await run.send(epoch(1), 1000);
  run.clock.setDate(run.clock.date() - 7_200_000);
  await run.wait(600);
  expect(run.events).toEqual(['connected', 0, 1, 'stale']);
});

test('the notice behind a status is there when the status comes, and closing leaves no timer', async () => {
  const run = await receiver();
  await run.send(epoch(0), 1600);
  expect(run.connection.reason).toMatchObject({ code: 'source-silent', values: { source: 'the rover' } });
  await run.connection.close();
  expect(run.clock.pending).toBe(0);
});
