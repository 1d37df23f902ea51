import { describe, expect, test } from 'vitest';
import { Backlog } from '../../src/link/backlog';
import { ABSENT } from '../../src/nmea/fields';

const DAY = 86_400_000;

/** A machine and a receiver on one true clock. The receiver makes an epoch every `interval` ms. */
function world({ interval = 50, start = 36_000_000, timed = true } = {}) {
  const clocks = { truth: 0, steady: 5000, calendar: 1.8e12, receiver: start };
  const backlog = new Backlog(
    { now: () => clocks.steady, date: () => Math.floor(clocks.calendar) },
    () => {},
  );
  const queue = [];
  const shown = [];
  const pass = (ms, { asleep = false } = {}) => {
    for (let step = 0; step < ms; step += 10) {
      clocks.truth += 10;
      clocks.calendar += 10;
      clocks.receiver += 10;
      if (!asleep) clocks.steady += 10;
      if (clocks.truth % interval === 0) queue.push({ bornAt: clocks.truth, time: clocks.receiver % DAY });
    }
  };
  const deliver = (count = Infinity) => {
    for (const { bornAt, time } of queue.splice(0, count))
      if (backlog.isCurrent(timed ? time : ABSENT)) shown.push({ bornAt, age: clocks.truth - bornAt });
  };
  /** Awake for `ms`, while the link brings up to `count` epochs every `every` ms. */
  const run = (ms, { every = 10, count = Infinity } = {}) => {
    for (let done = 10; done <= ms; done += 10) {
      pass(10);
      backlog.tick();
      if (done % every === 0) deliver(count);
    }
  };
  const bornBetween = (from, to) => shown.filter(({ bornAt }) => bornAt > from && bornAt <= to);
  backlog.opened();
  return { backlog, clocks, queue, shown, pass, deliver, run, bornBetween };
}

describe.for([50, 200, 1000])('with an epoch every %i ms', (interval) => {
  test.for([
    ['at once', {}],
    ['in chunks', { every: 400, count: 2000 / interval }],
    ['barely faster than they come', { every: 1000, count: Math.ceil(1200 / interval) }],
  ])('nothing from a freeze is current when the queue arrives %s, and the fixes return', ([, pace]) => {
    const { pass, run, shown, bornBetween } = world({ interval });
    run(2000);
    pass(3000);
    run(20_000, pace);
    expect(bornBetween(2000, 5000)).toEqual([]);
    expect(Math.max(...shown.map(({ age }) => age))).toBeLessThanOrEqual(1000);
    expect(bornBetween(22_000, 25_000).length).toBeGreaterThanOrEqual(2000 / interval);
  });

  test('a freeze before the first epoch is no different', () => {
    const { pass, run, bornBetween } = world({ interval });
    pass(5000);
    run(8000, { every: 300, count: 1000 / interval });
    expect(bornBetween(0, 5000)).toEqual([]);
    expect(bornBetween(9000, 12_000)).toHaveLength(3000 / interval);
  });

  test('an hour of fixes over midnight, with clocks 100 ppm apart, loses none', () => {
    const { clocks, run, bornBetween } = world({ interval, start: DAY - 1_800_000 });
    for (let seconds = 0; seconds < 3600; seconds++) {
      run(1000);
      clocks.steady += 0.1;
    }
    expect(bornBetween(1000, Infinity)).toHaveLength(3_599_000 / interval);
  });
});

test('the first fix after a freeze comes within 300 ms', () => {
  const { pass, run, bornBetween } = world();
  run(2000);
  pass(3000);
  run(300);
  expect(bornBetween(2000, Infinity)[0].bornAt).toBeGreaterThan(5000);
});

test('sleep is a freeze, though the steady clock stands still in it', () => {
  const { pass, run, bornBetween } = world();
  run(2000);
  pass(60_000, { asleep: true });
  run(10_000, { every: 100, count: 50 });
  expect(bornBetween(2000, 62_000)).toEqual([]);
  expect(bornBetween(70_000, 72_000)).toHaveLength(40);
});

test('a radio link that stalls while the page is awake gives no fix over a second old', () => {
  const { run, shown, bornBetween } = world();
  run(2000);
  run(4000, { count: 0 });
  run(5000, { every: 20, count: 2 });
  expect(Math.max(...shown.map(({ age }) => age))).toBeLessThanOrEqual(500);
  expect(bornBetween(9000, 11_000)).toHaveLength(40);
});

test('a link that is too slow for the receiver stays dead', () => {
  const { run, shown } = world();
  run(60_000, { every: 60, count: 1 });
  expect(Math.max(...shown.map(({ age }) => age))).toBeLessThanOrEqual(1050);
});

test('a task of half a second costs no fix', () => {
  const { pass, run, bornBetween } = world();
  run(2000);
  pass(500);
  run(1000);
  expect(bornBetween(1000, 3500)).toHaveLength(50);
});

test('what the system kept for a port is dropped when the port opens', () => {
  const { backlog, run, bornBetween } = world();
  run(5000, { count: 0 });
  backlog.opened();
  run(4000, { every: 200, count: 25 });
  expect(bornBetween(0, 5000)).toEqual([]);
  expect(bornBetween(8000, 9000)).toHaveLength(20);
});

test('epochs with no time are dropped for a moment after a freeze', () => {
  const { pass, run, bornBetween } = world({ timed: false });
  run(2000);
  pass(3000);
  run(2000);
  expect(bornBetween(2000, 5000)).toEqual([]);
  expect(bornBetween(6000, 7000)).toHaveLength(20);
});

test.for([
  ['receiver', -18_000, 0],
  ['receiver', 3_600_000, 0],
  ['calendar', -3_600_000, 0],
  ['calendar', 3_600_000, 4500],
  ['calendar', 1010, 4500],
])('after the %s clock is set by %i ms, every fix is current again within %i ms', ([name, by, within]) => {
  const { clocks, run, bornBetween } = world();
  run(2000);
  clocks[name] += by;
  run(10_000);
  expect(bornBetween(2000 + within, Infinity)).toHaveLength((10_000 - within) / 50);
});

test('a log that is played ten times too fast is current after three seconds', () => {
  const { clocks, run, bornBetween } = world({ interval: 100 });
  for (let epoch = 0; epoch < 60; epoch++) {
    run(100);
    clocks.receiver += 900;
  }
  expect(bornBetween(3000, 6000)).toHaveLength(30);
});
