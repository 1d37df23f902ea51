// Made-up streams whose sentences come out of order.

import { expect, test } from 'vitest';
import { receiver, times } from '../support/nmea';
import { collector, read } from '../support/pipeline';

const { gga, rmc, gst, gll } = receiver();
const timesOf = ({ fixes }) => fixes.map((fix) => fix.timeOfDay);
const upTo = (count, step = 1) =>
  Array.from({ length: count }, (_, index) => expect.closeTo(index * step, 6));

test.for([
  [1, 1, 0],
  [1, 0.2, 0],
  [1, 5, 0],
  [3, 0.2, 0],
  [2, 1, 5],
  [4, 1, 9],
])(
  'RMC %i epochs of %f s ahead gives one fix an epoch, with heights from fix %i on',
  ([ahead, step, from]) => {
    const log = times(20 + ahead, (index) => {
      const late = (index - ahead) * step;
      return (
        (index < 20 ? rmc(index * step) + gll(index * step) : '') + (late >= 0 ? gga(late) + gst(late) : '')
      );
    });
    const run = read(log);
    expect(timesOf(run)).toEqual(upTo(20, step));
    for (const fix of run.fixes.slice(from)) expect(fix).toMatchObject({ height: 112.345, sigmaUp: 0.01 });
  },
);

test('GGA ahead of RMC gives one fix an epoch', () => {
  for (const ahead of [1, 4]) {
    expect(timesOf(read(times(20, (time) => gga(time) + (time >= ahead ? rmc(time - ahead) : ''))))).toEqual(
      upTo(20),
    );
  }
});

test('an RMC that overtakes once costs no height', () => {
  const { fixes } = read(rmc(0) + gga(0) + rmc(1) + gga(1) + rmc(2) + rmc(3) + gga(2) + gga(3));
  expect(fixes.map((fix) => fix.height)).toEqual(Array(4).fill(112.345));
});

test('a GGA that comes again, or after a later one, gives no fix', () => {
  expect(timesOf(read(gga(0) + gga(1) + gga(0) + gga(3) + gga(2) + gga(4)))).toEqual([0, 1, 3, 4]);
});

test('the pause between bursts does not end an epoch whose GGA is a burst behind', () => {
  const run = collector();
  for (let time = 0; time < 10; time++) {
    run.feed(rmc(time, { mode: 'A' }) + (time > 0 ? gga(time - 1, { code: 1 }) : ''));
    run.pipeline.flush('pause');
  }
  expect(timesOf(run)).toEqual(upTo(9));
  for (const fix of run.fixes.slice(2)) expect(fix.height).toBe(112.345);
});

test('a stream with a fast RMC and a slow GGA is not held up', () => {
  const run = collector();
  for (let step = 0; step < 20; step++) {
    run.feed(rmc(step / 5) + (step % 5 === 0 ? gga(step / 5) : ''));
    if (step >= 3) expect(run.fixes).toHaveLength(step + 1);
  }
});

test('what is held is bounded, and nothing after it is lost', () => {
  expect(timesOf(read(rmc(0) + rmc(1).repeat(1000) + gga(1) + gga(2)))).toEqual([0, 1, 2]);
});
