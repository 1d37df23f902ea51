// Made-up streams. GGK's codes are those of Trimble's receiver help.

import { describe, expect, test } from 'vitest';
import { damaged, receiver, times } from '../support/nmea';
import { collector, read } from '../support/pipeline';

const AUTO = { receiverFrame: 'auto' };
const column = (log, field, options = AUTO) => read(log, options).fixes.map((fix) => fix[field]);
const warned = (log, code, options = AUTO) =>
  column(log, 'warnings', options).map((codes) => codes.includes(code));
const { gga, rmc, gll, ggk } = receiver();
const FIXED = 'rtk-fixed';
const FLOAT = 'rtk-float';
const BASE = 'euref-fin';
const ITRF = 'itrf2020';

describe('an epoch without its GGA', () => {
  test.for([
    [5, 'R', FLOAT, BASE],
    [4, 'R', FIXED, BASE],
    [4, 'F', FLOAT, BASE],
    [4, 'D', 'differential', BASE],
    [4, 'A', 'autonomous', BASE],
    [2, 'R', 'differential', ITRF],
    [1, 'F', 'autonomous', ITRF],
    [6, 'A', 'estimated', ITRF],
  ])('after quality %i, with RMC mode %s, is %s in %s', ([code, mode, quality, frame]) => {
    const log = times(
      60,
      (step) => rmc(step / 5, { mode }) + (step % 5 === 0 ? gga(step / 5, { code }) : ''),
    );
    const { fixes } = read(log, AUTO);
    expect(fixes).toHaveLength(60);
    expect(new Set(fixes.filter((fix) => fix.height === null).map((fix) => fix.quality))).toEqual(
      new Set([quality]),
    );
    expect(new Set(fixes.map((fix) => fix.receiverFrame))).toEqual(new Set([frame]));
  });

  test('stays under the last GGA however long GGA is damaged, and over a reconnect', () => {
    const run = collector();
    run.feed(times(200, (time) => rmc(time) + (time === 0 ? gga(0, { code: 5 }) : damaged(gga(time)))));
    run.pipeline.mark('disconnected');
    expect(new Set(run.fixes.map((fix) => fix.quality))).toEqual(new Set([FLOAT]));
    const again = collector();
    again.feed(gga(0, { code: 5 }));
    again.pipeline.mark('disconnected');
    again.feed(rmc(3));
    again.pipeline.flush();
    expect(again.fixes.map((fix) => fix.quality)).toEqual([FLOAT, FLOAT]);
  });

  test('is no better than the next GGA either, where that is known in time', () => {
    const log = rmc(0) + gga(0) + rmc(1) + gga(1) + rmc(2) + rmc(3) + gga(3, { code: 5 });
    expect(column(log, 'quality')).toEqual([FIXED, FIXED, FLOAT, FLOAT]);
  });

  test('is not fixed by an RMC that has written R for float', () => {
    expect(column(rmc(0) + gga(0, { code: 5 }) + rmc(1) + gga(1) + rmc(2), 'quality')).toEqual([
      FLOAT,
      FIXED,
      FLOAT,
    ]);
  });

  test('has no fix just after a void GGA', () => {
    expect(column(gga(0, { code: 0 }) + rmc(0) + rmc(0.5) + gga(1) + rmc(1), 'timeOfDay')).toEqual([1]);
  });

  test("at a stream's start takes quality and frame from the first GGA", () => {
    const fast = (mode, code) => times(4, (step) => rmc(0.2 + step / 5, { mode })) + gga(1, { code });
    expect(column(fast('R', 5), 'quality')).toEqual(Array(5).fill(FLOAT));
    expect(column(fast('D', 4), 'receiverFrame')).toEqual(Array(5).fill(BASE));
    const live = collector();
    for (const burst of [rmc(0), gga(1, { code: 5 }) + rmc(1)]) {
      live.feed(burst);
      live.pipeline.flush('pause');
    }
    expect(live.fixes.map((fix) => fix.quality)).toEqual([FLOAT, FLOAT]);
  });

  test('is judged by itself in a stream that has no GGA, also in a log joined to one that has', () => {
    expect(column(times(3, rmc), 'quality')).toEqual([FIXED, FIXED, FIXED]);
    expect(column(gga(5000, { code: 1 }) + times(3, rmc), 'quality')).toEqual([
      'autonomous',
      FIXED,
      FIXED,
      FIXED,
    ]);
  });

  test('follows the same rule under GGK, and under RMC where GLL is left', () => {
    expect(column(ggk(0, { code: 2 }) + rmc(0) + rmc(1), 'quality')).toEqual([FLOAT, FLOAT]);
    expect(column(rmc(0) + gll(0) + gll(1), 'receiverFrame')).toEqual([BASE, BASE]);
  });

  test('is graded by GGK once GGA has been off for a minute', () => {
    expect(column(gga(0, { code: 1 }) + times(70, (time) => ggk(time, { code: 3 })), 'quality').at(-1)).toBe(
      FIXED,
    );
  });
});

describe('the frame', () => {
  test.for([
    [[1], 'autonomous', ITRF],
    [[2, 6, 8, 12], FLOAT, BASE],
    [[3, 7, 9], FIXED, BASE],
    [[4, 5, 11, 13], 'differential', ITRF],
    [[10, 14], FLOAT, ITRF],
  ])("of GGK's codes %j, which are %s, is %s", ([codes, quality, receiverFrame]) => {
    for (const code of codes)
      expect(read(ggk(0, { code }), AUTO).fixes).toMatchObject([{ quality, receiverFrame }]);
  });

  test('of xFill is the one before it, and its quality is float', () => {
    const log = [3, 15, 15, 14, 15].map((code, time) => ggk(time, { code })).join('');
    expect(column(log, 'receiverFrame')).toEqual([BASE, BASE, BASE, ITRF, ITRF]);
    expect(column(log, 'quality')).toEqual([FIXED, FLOAT, FLOAT, FLOAT, FLOAT]);
  });

  test('of PPP is known from GGK where GGA says float, also when one GGK is lost', () => {
    const log = times(4, (time) => gga(time, { code: 5 }) + (time === 2 ? '' : ggk(time, { code: 14 })));
    expect(column(log, 'receiverFrame')).toEqual(Array(4).fill(ITRF));
  });

  test('of dead reckoning is the one before it', () => {
    const log = rmc(0) + [4, 6, 1, 6].map((code, time) => gga(time, { code })).join('');
    expect(column(log, 'receiverFrame')).toEqual([BASE, BASE, ITRF, ITRF]);
  });
});

describe('a warning', () => {
  test('base-changed lasts 10 s, and only RTK fixes with an id count', () => {
    const log = [
      gga(0),
      gga(1, { code: 2, station: '0133' }),
      gga(2, { station: '' }),
      gga(3),
      gga(4, { station: '0412', code: 5 }),
      gga(13, { station: '0412' }),
      gga(14, { station: '0412' }),
    ].join('');
    expect(warned(log, 'base-changed')).toEqual([false, false, false, false, true, true, false]);
  });

  test('few-decimals is for RTK with under six, in the sentence that gives the position', () => {
    const byDecimals = (code) =>
      [5, 6].map((decimals) => warned(gga(0, { code, decimals }), 'few-decimals')[0]);
    expect([4, 5, 2].map(byDecimals)).toEqual([
      [true, false],
      [true, false],
      [false, false],
    ]);
    const coarse = (time) => rmc(time, { decimals: 4 });
    expect(warned(coarse(0) + gga(0) + coarse(1), 'few-decimals')).toEqual([false, true]);
  });

  test('few-decimals is not for dropped trailing zeros, but for a change of settings', () => {
    const log = [8, 1, 8, 5, 5, 5].map((decimals, time) => gga(time, { decimals })).join('');
    expect(warned(log, 'few-decimals')).toEqual([false, false, false, false, false, true]);
  });

  test('no-separation needs a geoid, and is not for one lost GGA', () => {
    const raster = { west: 20, north: 65, longitudeStep: 10, latitudeStep: 10, columns: 2, rows: 2 };
    const options = {
      geoid: { name: 'made-up', raster: { ...raster, planes: [new Float32Array(4).fill(18)] } },
    };
    const bare = (time) => gga(time, { separation: '' });
    expect(warned(bare(0) + rmc(1), 'no-separation', options)).toEqual([true, true]);
    expect(warned(rmc(0), 'no-separation', options)).toEqual([true]);
    expect(warned(gga(0) + rmc(1), 'no-separation', options)).toEqual([false, false]);
    expect(warned(bare(0) + ggk(0, { code: 3 }), 'no-separation', options)).toEqual([false]);
    expect(warned(bare(0), 'no-separation')).toEqual([false]);
  });
});
