import { expect, test } from 'vitest';
import { simulatorSource } from '../../src/field/simulate/source';
import { handClock } from '../support/clock';
import { watch } from '../support/sources';

const A = { id: 'A', easting: 385_000, northing: 6_672_000, height: 20, code: '' };
const B = { ...A, id: 'B', easting: 385_004, height: 21 };
const missOf = (fix, { easting, northing, height }) =>
  Math.hypot(fix.easting - easting, fix.northing - northing, fix.height - height);

function simulated(options) {
  const clock = handClock(Date.UTC(2026, 7, 3, 6));
  return {
    clock,
    run: watch(simulatorSource({ crs: 'tm35fin', noise: 0, steady: true, ...options }), { clock }),
  };
}

test("it walks its points in the clock's time and on its date, marked as simulated, and then ends", async () => {
  const { clock, run } = simulated({ route: [A], dwell: 1 });
  await clock.pass(2000);
  expect(run.fixes).toHaveLength(11);
  expect(run.fixes[10]).toMatchObject({
    time: '2026-08-03T06:00:02.000Z',
    warnings: expect.arrayContaining(['simulated']),
  });
  await clock.pass(20_000);
  await run.connection.ended;
  expect(missOf(run.fixes.at(-1), A)).toBeLessThan(0.001);
  expect(run.events.at(-1)).toBe('disconnected');
});

test('it follows a goal that changes, and stands there until it is closed', async () => {
  let goal = A;
  const { clock, run } = simulated({ route: () => goal });
  await clock.pass(30_000);
  expect(missOf(run.fixes.at(-1), A)).toBeLessThan(0.001);
  goal = B;
  await clock.pass(15_000);
  expect(missOf(run.fixes.at(-1), B)).toBeLessThan(0.001);
  await run.connection.close();
  expect(clock.pending).toBe(0);
});
