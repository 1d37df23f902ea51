// The host in the session's own process. The same calls over HTTP are in test/node/web-server.test.ts.

import { expect, onTestFinished, test } from 'vitest';
import { openFieldSession } from '../../src/field';
import { ACTION_NAMES } from '../../src/field/actions';
import { SessionHost } from '../../src/field/host';
import { memoryJob } from '../../src/field/job-store';
import { handClock } from '../support/clock';
import { epoch } from '../support/nmea';

async function openHost() {
  const clock = handClock();
  const setup = { crs: 'tm35fin', receiverFrame: 'euref-fin' };
  const session = await openFieldSession({ setup, clock, job: memoryJob('day.job') });
  const host = new SessionHost({ session, clock, run: 'made-up', replay: false, links: new Map() });
  session.addSink(host);
  onTestFinished(() => Promise.all([session.close(), host.close()]));
  let seconds = 36_000;
  const receive = () => {
    session.input.push(new TextEncoder().encode(epoch(seconds++)));
    session.input.flush();
  };
  return { clock, host, receive, now: () => host.state(-1) };
}

const told = (code, values = {}) => ({ code, values, message: code });

test('one who has seen the present waits for news, and gets only the last fix of a backlog', async () => {
  const { clock, host, receive, now } = await openHost();
  receive();
  const waiting = host.state((await now()).serial);
  for (let count = 0; count < 3; count++) receive();
  clock.advance(0);
  expect((await waiting).fix.timeOfDay).toBe(36_003);
});

test('a fix from before the machine slept is not the present one', async () => {
  const { clock, receive, now } = await openHost();
  receive();
  expect((await now()).fix).not.toBe(null);
  clock.setDate(clock.date() + 3000);
  expect((await now()).fix).toBe(null);
});

test('a fix from before a change is outdated, and after a change of frame has no coordinates', async () => {
  const { host, receive, now } = await openHost();
  receive();
  await host.act('change-setup', { verticalTolerance: 0.03 });
  expect(await now()).toMatchObject({ outdated: true, fix: { easting: expect.closeTo(327_041.2803, 3) } });
  await host.act('change-setup', { receiverFrame: 'itrf2020' });
  expect((await now()).fix.easting).toBe(null);
  receive();
  expect(await now()).toMatchObject({ outdated: false, fix: { receiverFrame: 'itrf2020' } });
});

test('news is kept once for each code, without passwords, and trouble that is over is dropped', async () => {
  const { host, now } = await openHost();
  const codes = async () => (await now()).notices.map(({ notice }) => notice.code);
  for (const code of ['stream-rejects', 'point-stored', 'stream-rejects']) host.tell(told(code));
  host.tell(told('ntrip-retrying', { caster: 'ntrip://user:made-up@caster.example' }));
  expect(await codes()).toEqual(['stream-rejects', 'ntrip-retrying']);
  expect(JSON.stringify(await now())).not.toContain('user:made-up');
  host.tell(told('ntrip-flowing'));
  expect(await codes()).toEqual(['stream-rejects']);
});

test('every action refuses input of the wrong type with its cause, and changes nothing', async () => {
  const { host, now } = await openHost();
  const before = (await now()).field;
  for (const name of ACTION_NAMES) await expect(host.act(name, 'text')).rejects.toThrow('must be an object');
  for (const [name, input, cause] of [
    ['change-setup', { gate: { quality: 'good' } }, '"quality" must be one of'],
    ['change-setup', { site: { name: 'own' } }, '"site" must be null'],
    ['store', { offset: { bearing: '45', distance: 1 } }, '"bearing" must be a number'],
    [
      'store-by-distances',
      { from: [{ id: 'A', distance: 1 }], side: 'left' },
      '"from" must be a list of two',
    ],
    ['parcel', { corners: 'A,B,C' }, '"corners" must be a list'],
  ]) {
    await expect(host.act(name, input)).rejects.toThrow(cause);
  }
  expect((await now()).field).toEqual(before);
});
