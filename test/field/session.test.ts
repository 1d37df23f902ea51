import { expect, test } from 'vitest';
import { memoryJob, simulatorSource } from '../../src/field';
import { handClock } from '../support/clock';
import { until } from '../support/peers';
import { FINLAND } from '../support/pipeline';
import { HERE, point } from '../survey/support';
import { openDay } from './support';

const DESIGN = [point('A', 0, 0), point('B', 0.5, 0), point('C', 9, 9)];

test.for([
  ['setTarget', (session) => session.setTarget({ kind: 'point', id: 'B' })],
  ['next', (session) => session.next()],
  ['previous', (session) => session.previous()],
  ['nearest', (session) => session.nearest()],
] as const)('%s cancels the averaging, whose epochs were for the old target', async ([, retarget]) => {
  const day = await openDay({ points: DESIGN, target: { kind: 'point', id: 'A' } });
  day.tick();
  const result = day.session.store();
  day.tick();
  expect(day.session.state().averaging).toMatchObject({ count: 1, epochs: 5 });
  retarget(day.session);
  for (let count = 0; count < 5; count++) day.tick();
  expect(await result).toMatchObject({ stored: false, refusal: { reason: 'cancelled' } });
  expect(day.session.storedPoints).toEqual([]);
});

test('a target that is refused cancels nothing', async () => {
  const day = await openDay({ points: DESIGN });
  day.tick();
  const result = day.session.store();
  expect(() => day.session.setTarget({ kind: 'point', id: 'Z' })).toThrow(/no design point "Z"/);
  for (let count = 0; count < 5; count++) day.tick();
  expect(await result).toMatchObject({ stored: true, point: { id: 'A' } });
});

test.for([
  [{ setup: { antenaHeight: 2 } }, /did you mean setup.antennaHeight/],
  [{ setup: { gate: { sigmaHorisontal: 1 } } }, /did you mean setup.gate.sigmaHorizontal/],
  [{ setup: { tolerance: -1 } }, /the tolerance is -1/],
  [{ setup: { receiverFrame: 'mars' } }, /unknown frame/],
  [{ setup: { geoid: 'fin2023n2000' } }, /fin2023n2000.* is missing/],
  [{ onNotise: () => {}, onNotice: undefined }, /did you mean onNotice/],
  [{ target: { kind: 'point', id: 'Z' } }, /no design point "Z"/],
] as const)('%j is refused, and writes nothing', async ([options, message]) => {
  const job = memoryJob('day.job');
  await expect(openDay({ ...options, job })).rejects.toThrow(message);
  expect(await job.open()).toHaveLength(0);
});

test('a source feeds the sinks until the session is closed', async () => {
  const clock = handClock();
  const { session } = await openDay({ clock });
  const eastings = [];
  session.addSink({ fix: ({ easting }) => eastings.push(easting) });
  const connection = session.connect(simulatorSource({ ...FINLAND, route: [point('A', 0, 0)] }));
  await until(async () => (await clock.pass(200), eastings.length > 2));
  expect(Math.abs(eastings[0] - HERE.easting)).toBeLessThan(50);
  const closed = session
    .close()
    .then(() => connection.ended)
    .then(() => true);
  await until(() => Promise.race([closed, clock.pass(100)]));
});
