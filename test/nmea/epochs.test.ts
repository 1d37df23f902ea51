import { describe, expect, test } from 'vitest';
import { dayNumber, decimalYear } from '../../src/nmea/calendar';
import { clock, epoch, gga, gst, rmc, sentence, TAMPERE } from '../support/nmea';
import { collector, read } from '../support/pipeline';

const column = (log, field) => read(log).fixes.map((fix) => fix[field]);
const zda = (seconds, date = '02,07,2026') => sentence(`GPZDA,${clock(seconds)},${date},00,00`);
const voidRmc = (seconds, date) => sentence(`GPRMC,${clock(seconds)},V,,,,,,,${date},,,N`);
const gll = (seconds) => sentence(`GPGLL,${TAMPERE},${clock(seconds)},A,A`);
const permutations = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item) =>
        permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
      );

describe('an epoch', () => {
  test('is whole in any order and from any start, and comes with its own last sentence', () => {
    for (const order of permutations([gga, rmc, gst, gll])) {
      for (let cut = 0; cut < order.length; cut++) {
        const run = collector();
        for (const make of order.slice(cut)) run.feed(make(0));
        for (let second = 1; second <= 4; second++) {
          for (const make of order) run.feed(make(second));
          if (second > 1) expect(run.fixes.at(-1).timeOfDay).toBe(second);
        }
        const whole = { height: 112.345, sigmaEast: 0.012, quality: 'rtk-fixed', time: expect.any(String) };
        expect(run.fixes.slice(-4)).toMatchObject([1, 2, 3, 4].map((timeOfDay) => ({ ...whole, timeOfDay })));
      }
    }
  });

  test('at 5 Hz, with RMC and GST at 1 Hz, does not wait', () => {
    const run = collector();
    for (let step = 0; step < 20; step++) {
      const time = step / 5;
      run.feed(gga(time) + (step % 5 === 0 ? rmc(time) + gst(time) : ''));
      if (step >= 2) expect(run.fixes).toHaveLength(step + 1);
    }
    expect(run.fixes.every((fix) => fix.sigmaEast === 0.012 && fix.time !== null)).toBe(true);
  });

  test('that lost its GGA does not cost the next one its height', () => {
    expect(column(epoch(1) + epoch(2) + rmc(3) + gst(3) + epoch(4), 'height')).toEqual([
      112.345,
      112.345,
      null,
      112.345,
    ]);
  });

  test('stops waiting for a sentence that has been turned off', () => {
    const run = collector();
    run.feed(epoch(0) + epoch(1));
    for (let second = 2; second < 8; second++) run.feed(rmc(second) + gga(second));
    expect(run.fixes).toHaveLength(8);
  });

  test('gives one fix though it is flushed halfway, repeated, or its RMC comes late', () => {
    const run = collector();
    run.feed(gga(1));
    run.pipeline.flush();
    run.feed(rmc(1) + gga(1) + gga(1.2) + rmc(1) + gga(1.4));
    run.pipeline.flush();
    expect(run.fixes.map((fix) => fix.timeOfDay)).toEqual([1, 1.2, 1.4]);
  });

  test("keeps GGA's position, not RMC's", () => {
    const fine = gga(1, 4, '6130.00004000,N,02345.0,E');
    const coarse = rmc(1, '020726', '6130.0000,N,02345.0,E');
    for (const log of [fine + coarse, coarse + fine])
      expect(column(log, 'latitude')[0]).toBeCloseTo(61.5 + 4e-5 / 60, 12);
  });

  test("has a fix by GGA's word, whatever RMC says", () => {
    expect(column(rmc(1) + gga(1, 0) + gga(2, 0) + rmc(2), 'time')).toEqual([]);
    expect(column(voidRmc(1, '020726') + gga(1), 'time')).toEqual(['2026-07-02T00:00:01.000Z']);
  });

  test('holds sentences whose times differ only by rounding', () => {
    const log = sentence(`GPGLL,${TAMPERE},000001.758,A`) + gga(1.76) + gga(1.77);
    expect(column(log, 'timeOfDay')).toEqual([1.76, 1.77]);
  });

  test('has the position that follows a void sentence of the same kind', () => {
    const run = read([1, 2, 3, 4].map((time) => gga(time, 0) + gga(time)).join(''));
    expect(run.fixes.map((fix) => fix.timeOfDay)).toEqual([1, 2, 3, 4]);
    expect(run.states).toEqual(['connected']);
  });

  test.for([
    ['time goes back', 999, false],
    ['time jumps on', 5000, false],
    ['the link was lost', 1003, true],
  ])("is not ended by another receiver's cycle when %s", ([, time, reconnects]) => {
    const run = collector();
    run.feed(rmc(1000) + rmc(1001) + rmc(1002));
    if (reconnects) run.pipeline.mark('disconnected');
    run.feed(epoch(time) + epoch(time + 1));
    expect(run.fixes.slice(3)).toMatchObject(Array(2).fill({ height: 112.345, sigmaEast: 0.012 }));
  });

  test('without a fix changes the state, once', () => {
    const nothing = sentence('GPGGA,,,,,,0,,,,,,,,');
    expect(read(nothing + nothing + gga(1) + gga(2) + nothing + gga(4)).states).toEqual([
      'no-fix',
      'connected',
      'no-fix',
      'connected',
    ]);
  });
});

describe('a sigma', () => {
  test('lasts 2 s', () => {
    expect(column(gga(0) + gst(0) + gga(1) + gga(2) + gga(2.2), 'sigmaEast')).toEqual([
      0.012,
      0.012,
      0.012,
      null,
    ]);
  });

  test('does not come back with the quality that it belonged to', () => {
    expect(column(gga(0) + gst(0) + gga(0.2, 5) + gga(0.4), 'sigmaEast')).toEqual([0.012, null, null]);
    expect(column(gga(0) + gst(0) + gga(0.2, 0) + gga(0.4), 'sigmaEast')).toEqual([0.012, null]);
  });

  test('that comes late is not given to an epoch of another quality', () => {
    expect(column(gga(0) + gga(0.2, 1) + gst(0) + gga(0.4, 1), 'sigmaEast')).toEqual([null, null, null]);
  });

  test('that comes early waits for its epoch', () => {
    expect(column(gga(0) + gst(1) + gga(1), 'sigmaEast')).toEqual([null, 0.012]);
  });
});

describe('the date', () => {
  const NEW_YEAR = ['2025-12-31T23:59:59.000Z', '2026-01-01T00:00:00.000Z', '2026-01-01T00:00:01.000Z'];

  test('turns over once, whichever sentence is first', () => {
    const dated = (seconds) => (seconds > 1 ? ['311225', '31,12,2025'] : ['010126', '01,01,2026']);
    const makers = [gga, (time) => rmc(time, dated(time)[0]), (time) => zda(time, dated(time)[1])];
    for (const order of [...permutations(makers), ...permutations([gga, makers[2]])]) {
      const log = [86_399, 0, 1].flatMap((time) => order.map((make) => make(time))).join('');
      expect(column(log, 'time')).toEqual(NEW_YEAR);
    }
  });

  test('turns over with GGA alone', () => {
    expect(column(rmc(86_399, '311225') + gga(86_399) + gga(0) + gga(1), 'time')).toEqual(NEW_YEAR);
  });

  test('is the day before when ZDA runs ahead of the fix', () => {
    expect(column(zda(0, '01,01,2026') + gga(86_399) + gga(0) + gga(1), 'time')).toEqual(NEW_YEAR);
  });

  test('holds through a leap second', () => {
    const leap = sentence(`GPGGA,235960.50,${TAMPERE},4`);
    expect(column(rmc(86_399, '311216') + gga(86_399) + leap + gga(0), 'time')).toEqual([
      '2016-12-31T23:59:59.000Z',
      '2016-12-31T23:59:60.500Z',
      '2017-01-01T00:00:00.000Z',
    ]);
  });

  test('is unknown when time goes back, until the stream gives one', () => {
    expect(column(epoch(50_000) + gga(3600) + rmc(3601, '050324'), 'time')).toEqual([
      '2026-07-02T13:53:20.000Z',
      null,
      '2024-03-05T01:00:01.000Z',
    ]);
  });

  test('is unknown when time goes back over midnight, or far ahead', () => {
    expect(column(epoch(1800) + gga(5400) + gga(40_000), 'time').slice(1)).toEqual([
      '2026-07-02T01:30:00.000Z',
      null,
    ]);
    expect(column(epoch(1800) + gga(84_600), 'time')).toEqual(['2026-07-02T00:30:00.000Z', null]);
  });

  test('is not learned before the first fix, from 1980, or from a rejected sentence', () => {
    expect(column(voidRmc(1, '111111') + gga(2), 'time')).toEqual([null]);
    expect(column(gga(1, 0) + zda(1, '11,11,2011') + gga(2), 'time')).toEqual([null]);
    expect(column(zda(1, '06,01,1980') + gga(1), 'time')).toEqual([null]);
    expect(column(rmc(1, '020726', '6160.0,N,02345.0,E') + gga(1), 'time')).toEqual([null]);
  });

  test('is counted as the calendar of JavaScript counts it', () => {
    for (let day = Date.UTC(1980, 0, 1) / 864e5; day < Date.UTC(2100, 0, 1) / 864e5; day++) {
      const date = new Date(day * 864e5);
      const year = date.getUTCFullYear();
      const [start, end] = [year, year + 1].map((each) => Date.UTC(each, 0, 1) / 864e5);
      const wrong =
        dayNumber(year, date.getUTCMonth() + 1, date.getUTCDate()) !== day ||
        Math.abs(decimalYear(day) - (year + (day + 0.5 - start) / (end - start))) > 1e-12;
      if (wrong) expect.fail(date.toISOString());
    }
    expect([dayNumber(2026, 2, 29), dayNumber(2026, 4, 31), dayNumber(2026, 13, 1)]).toEqual([-1, -1, -1]);
  });
});
