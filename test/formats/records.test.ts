import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ByteWriter } from '../../src/formats/records/byte-writer';
import { createFixEncoder, FORMATS } from '../../src/formats/records/formats';
import { Fix } from '../../src/fix';

const STAKE = {
  ...{ target: 'P1', deltaEast: 1.5, deltaNorth: -2, distance: 2.5, groundDistance: 2.501, bearing: 143.13 },
  ...{ cut: NaN, withinTolerance: false, forward: NaN, right: NaN, station: 10, offset: -0.25 },
  ...{ designHeight: 12.5, withinVerticalTolerance: null },
};

/** A fix in which every number differs, and has few enough decimals to be written exactly. */
function madeUpFix(changes = {}) {
  const fix = new Fix();
  Object.keys(fix).forEach((key, index) => {
    if (typeof fix[key] === 'number') fix[key] = index + 0.125;
    if (fix[key] === '') fix[key] = key;
  });
  return Object.assign(fix, { day: 20_636, warningBits: 5, heightSource: 'receiver' }, changes);
}

function written(name, fixes, options = {}) {
  const format = FORMATS[name]({ decimals: 4, withSite: false, withStake: false, ...options });
  const out = new ByteWriter();
  for (const item of fixes) (item instanceof Fix ? format.fix : format.status)(out, item);
  return format.head + Buffer.from(out.contents()).toString() + format.tail;
}

test('JSON has the fields of the record, in its order', () => {
  const encode = createFixEncoder(4);
  const unknown = Object.assign(new Fix(), { latitude: 1, longitude: 2 });
  const leap = madeUpFix({ timeOfDay: 86_400.5 });
  for (const fix of [madeUpFix(), unknown, leap, madeUpFix({ day: 20_637, site: 'yard', stake: STAKE })]) {
    expect(JSON.stringify(JSON.parse(encode(fix)))).toBe(JSON.stringify(fix));
  }
});

test('numbers are written as toFixed writes them, to half of the last place', () => {
  const numbers = fc.double({ min: -2e9, max: 2e9, noNaN: true });
  const nearlyWhole = fc.integer({ min: -99, max: 99 }).map((whole) => whole - 1e-13);
  fc.assert(
    fc.property(fc.oneof(numbers, nearlyWhole), fc.integer({ min: 0, max: 12 }), (value, decimals) => {
      const out = new ByteWriter();
      out.decimal(value, decimals);
      const text = Buffer.from(out.contents()).toString();
      expect(text).toMatch(
        new RegExp(`^(-(?=.*[1-9]))?(0|[1-9]\\d*)${decimals ? `\\.\\d{${decimals}}` : ''}$`),
      );
      expect(Math.abs(Number(text) - value)).toBeLessThanOrEqual(
        0.5001 * 10 ** -decimals + Math.abs(value) * 3e-16,
      );
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test('--decimals rounds metres, but never a sigma to 0', () => {
  const record = JSON.parse(
    createFixEncoder(1)(madeUpFix({ easting: 1.26, sigmaEast: 0.004, shiftAccuracy: 0.004 })),
  );
  expect(record).toMatchObject({ easting: 1.3, sigmaEast: 0.004, shiftAccuracy: 0.004 });
});

test("a point's name stays text in JSON and in CSV", () => {
  const target = '=HYPERLINK("x";"ä")\x1b[2J\x9b\x7f';
  const fix = madeUpFix({ stake: { ...STAKE, target } });
  const line = written('jsonl', [fix]).trim();
  expect(line).not.toMatch(/\p{Cc}/u);
  expect(JSON.parse(line).stake.target).toBe(target);
  const [row] = parse(written('csv', [fix], { withStake: true }), { columns: true });
  expect(row).toMatchObject({
    target: '\'=HYPERLINK("x";"ä")\ufffd[2J\ufffd\ufffd',
    offset: '-0.2500',
    cut: '',
  });
});

test('every CSV row has every column', () => {
  const items = [madeUpFix({ stake: STAKE }), { type: 'status', state: 'stale' }, madeUpFix({ height: NaN })];
  expect(parse(written('csv', items, { withStake: true, withSite: true }), { columns: true })).toMatchObject([
    { type: 'fix', target: 'P1', warnings: 'frame-assumed model-missing', state: '' },
    { type: 'status', easting: '', state: 'stale' },
    { type: 'fix', height: '', target: '' },
  ]);
});

test('the columns of design height come after `state`', () => {
  const [head, row] = written('csv', [madeUpFix({ stake: STAKE })], { withStake: true }).split('\n');
  expect(head).toMatch(/,station,offset,state,.*designHeight,withinVerticalTolerance$/);
  expect(row).toMatch(/,12\.5000,$/);
});

test('GeoJSON has longitude first, and no geometry for a status', () => {
  const fix = madeUpFix({ latitude: 9.9, longitude: -84.1 });
  const status = { type: 'status', state: 'stale' };
  expect(JSON.parse(written('geojson', [fix, status]))).toEqual({
    type: 'FeatureCollection',
    features: [
      { type: 'Feature', geometry: { type: 'Point', coordinates: [-84.1, 9.9] }, properties: fix.toRecord() },
      { type: 'Feature', geometry: null, properties: status },
    ],
  });
  expect(JSON.parse(written('geojson', [])).features).toEqual([]);
});
