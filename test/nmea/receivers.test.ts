// Made-up streams of one or two receivers.

import { describe, expect, test } from 'vitest';
import { clock, receiver, sentence, times } from '../support/nmea';
import { collector, read } from '../support/pipeline';

// TAMPERE's northing. Grid north is 2.9° off true north there, and the scale is 0.99997.
const metresNorth = (fix) => Math.round((fix.northing - 6822794.3144) / 0.99873 / 0.1) / 10 + 0;
const placesOf = ({ fixes }) => fixes.map(metresNorth);
const epochOf =
  ({ rmc, gga, gst }) =>
  (time, own) =>
    rmc(time, own) + gga(time, own) + gst(time, own);
const rover = receiver();
const ours = epochOf(rover);

describe('of two receivers', () => {
  const phone = (talker) => epochOf(receiver({ talker, north: 5, code: 1, mode: 'A', sigma: 3 }));
  const equal = (talker) => epochOf(receiver({ talker, north: 0.8, sigma: 0.02 }));

  test.for(['GP', 'GN'])(
    'the better is followed, first or last in the epoch, when the other is %s',
    (talker) => {
      for (const log of [
        times(9, (t) => ours(t) + phone(talker)(t)),
        times(9, (t) => phone(talker)(t) + ours(t)),
      ]) {
        const run = read(log);
        expect(placesOf(run)).toEqual(Array(9).fill(0));
        for (const fix of run.fixes)
          expect(fix).toMatchObject({ quality: 'rtk-fixed', sigmaUp: 0.01, time: expect.any(String) });
        expect(run.counts.otherReceiver).toBeGreaterThan(8);
      }
    },
  );

  test.for([0, 0.4, 1.4, 18, 7200])(
    'the first of equals is followed when the other is %f s ahead',
    (ahead) => {
      for (const pauses of [false, true]) {
        const run = collector();
        for (let time = 0; time < 9; time++) {
          for (const burst of [ours(time), equal('IN')(time + ahead, { north: 5 })]) {
            run.feed(burst);
            if (pauses) run.pipeline.flush('pause');
          }
        }
        run.pipeline.flush();
        expect(placesOf(run)).toEqual(Array(9).fill(0));
        expect(run.counts.otherReceiver).toBeGreaterThan(0);
      }
    },
  );

  test('the better is followed when the worse began, between its epochs', () => {
    expect(placesOf(read(times(9, (time) => phone('GP')(time) + ours(time + 0.5))))).toEqual(
      Array(9).fill(0),
    );
  });

  test('the other does not fill in for the lost sentences of ours', () => {
    const run = read(times(12, (time) => (time >= 4 && time < 7 ? '' : ours(time)) + equal('IN')(time)));
    expect(placesOf(run)).toEqual(Array(9).fill(0));
  });

  test('one that is turned on later, and comes first in the epoch, gives no fix', () => {
    const other = receiver({ talker: 'IN', north: 0.8 });
    expect(placesOf(read(times(9, (time) => (time > 3 ? other.gga(time) : '') + rover.gga(time))))).toEqual(
      Array(9).fill(0),
    );
  });

  test('a faster one is ignored too', () => {
    const log = times(5, (time) => ours(time) + times(20, (step) => equal('IN')(time + step / 20)));
    expect(placesOf(read(log))).toEqual(Array(5).fill(0));
  });

  test('the other takes over when ours has been silent for 5 s, until ours is back', () => {
    const run = read(times(20, (time) => (time < 3 || time > 15 ? ours(time) : '') + phone('GP')(time)));
    const fixes = run.fixes.map((fix) => `${fix.timeOfDay}:${metresNorth(fix)}`).join(' ');
    expect(fixes).toMatch(/^0:0 1:0 2:0 (7:5 )?8:5 9:5 .*15:5 16:0 17:0 18:0 19:0$/);
  });

  test('the other takes over when ours loses its fix or gets worse', () => {
    for (const code of [0, 5]) {
      const log = times(8, (time) => ours(time, time > 3 ? { code } : {}) + equal('IN')(time));
      expect(placesOf(read(log)).slice(-3)).toEqual([0.8, 0.8, 0.8]);
    }
  });

  test.for([
    ['void', (time) => sentence(`GPGGA,${clock(time)},,,,,0,00,,,M,,M,,`)],
    ['void, between the epochs', (time) => sentence(`GPGGA,${clock(time + 0.5)},,,,,0,00,,,M,,M,,`)],
    ['void, without a time', () => sentence('GPGGA,,,,,,0,00,,,M,,M,,')],
    [
      'at 0, 0 by its own clock',
      () => sentence('GNRMC,000000.00,A,0000.000,N,00000.000,E,0.0,0.0,010120,0.0,E'),
    ],
  ])('one that is %s does not interrupt ours', ([, other]) => {
    const run = read(times(20, (time) => ours(100 + time) + other(101 + time)));
    expect(run.fixes.map((fix) => fix.time.slice(0, 10))).toEqual(Array(20).fill('2026-07-02'));
    expect(run.states.slice(0, 1)).toEqual(['connected']);
    // The last void sentence may be ours: nothing follows to tell.
    expect(run.states.length).toBeLessThanOrEqual(2);
  });
});

describe('one receiver loses no sentence', () => {
  const isWhole = (log, count) => {
    const run = read(log);
    expect(run.fixes.map((fix) => [fix.timeOfDay, fix.height, fix.sigmaUp, fix.time !== null])).toEqual(
      Array.from({ length: count }, (_, time) => [time, 112.345, 0.01, true]),
    );
    expect(run.counts.otherReceiver).toBe(0);
  };

  test.for([0, 1.4, 30])('when it changes its talker at %f m/s', (speed) => {
    for (const talkerAt of [
      (time) => (time % 2 ? 'GP' : 'GN'),
      (time) => (time < 5 ? 'GP' : 'GN'),
      (time) => (time === 5 ? 'GP' : 'GN'),
      (time) => (time < 1 ? 'GP' : 'GN'),
      (time) => ['GP', 'GN', 'GL'][time % 3],
    ]) {
      isWhole(
        times(10, (time) => ours(time, { talker: talkerAt(time), north: speed * time })),
        10,
      );
    }
  });

  test('when its position jumps as its talker changes', () => {
    for (const [before, after] of [
      [1, 4],
      [4, 1],
      [1, 1],
    ]) {
      isWhole(
        times(10, (time) =>
          ours(time, time < 5 ? { code: before } : { code: after, talker: 'GP', north: 4 }),
        ),
        10,
      );
    }
  });

  test('when it mixes talkers and decimals in an epoch, and brakes hard', () => {
    const log = times(10, (time) => {
      const north = 20 * Math.min(time, 5);
      return (
        rover.rmc(time, { north, decimals: 4 }) +
        rover.gga(time, { north, talker: 'GP' }) +
        rover.gst(time, { talker: 'GL' })
      );
    });
    isWhole(log, 10);
  });

  test('when its RMC has another talker and overtakes its GGA', () => {
    const at = (time) => ({ north: 1.4 * time });
    const rest = (time) => rover.gga(time, { ...at(time), talker: 'GP' }) + rover.gst(time);
    isWhole(
      times(11, (time) => (time < 10 ? rover.rmc(time, at(time)) : '') + (time > 0 ? rest(time - 1) : '')),
      10,
    );
  });

  test('when it loses its fix under another talker', () => {
    const lost = (time) => sentence(`GPGGA,${clock(time)},,,,,0,00,,,M,,M,,`);
    for (const last of [3, 8]) {
      const run = read(times(12, (time) => (time >= 3 && time <= last ? lost(time) : ours(time))));
      expect(run.states).toEqual(['connected', 'no-fix', 'connected']);
      expect(run.counts).toMatchObject({ noFix: last - 2, fixes: 14 - last });
    }
  });

  test('and a new talker is on show after one pause', () => {
    const run = collector();
    run.feed(ours(0) + ours(1) + ours(2, { talker: 'GP', north: 3, code: 5 }));
    run.pipeline.flush('pause');
    expect(run.fixes).toHaveLength(3);
  });
});
