import { expect, test } from 'vitest';
import { createAverage } from '../../src';
import { expectNear, fixAt, HERE } from './support';

const averaged = (fixes, options = {}) => {
  const average = createAverage({ epochs: fixes.length, ...options });
  return fixes.map((fix) => average.add(fix)).at(-1);
};

test('a point is the mean of its epochs, with their spread and the worst of their quality', () => {
  const { measurement } = averaged([
    fixAt(0, 0, { height: 10, heightSource: 'receiver', satellites: 9, sigmaUp: 0.01 }),
    fixAt(0, 0, { height: 10, heightSource: 'receiver', satellites: 12, sigmaUp: 0.03 }),
    fixAt(0.009, 0.012, { height: 10.03, heightSource: 'receiver', satellites: 12 }),
  ]);
  expectNear(measurement.easting, HERE.easting + 0.003, 1e-8);
  expectNear(measurement.northing, HERE.northing + 0.004, 1e-8);
  expectNear(measurement.height, 10.01, 1e-8);
  expectNear(measurement.spread.horizontal, 0.01, 1e-8);
  expectNear(measurement.spread.vertical, 0.02, 1e-8);
  expect(measurement).toMatchObject({
    epochs: 3,
    satellites: 9,
    sigmaUp: 0.03,
    sigmaEast: null,
    override: [],
  });
});

test('a height that one epoch lacks is unknown, and a mean across 180° stays there', () => {
  const { measurement } = averaged([
    fixAt(0, 0, { longitude: 179.9999999 }),
    fixAt(0, 0, { longitude: -179.9999997, height: 5, heightSource: 'receiver' }),
  ]);
  expect(measurement).toMatchObject({ height: null, heightSource: null });
  expectNear(measurement.longitude, -179.9999999, 1e-11);
});

test.for([
  ['sigma-horizontal', { sigmaEast: 0.05 }],
  ['sigma-vertical', { sigmaUp: 0.1 }],
  ['correction-age', { correctionAge: 30 }],
  ['spread-horizontal', { easting: HERE.easting + 0.1 }],
  ['spread-vertical', { height: 0.2 }],
] as const)('%s refuses a point, and an override is recorded', ([reason, more]) => {
  const fixes = [fixAt(0, 0, { height: 0 }), fixAt(0, 0, { height: 0, ...more })];
  expect(averaged(fixes).refusal.reason).toBe(reason);
  expect(averaged(fixes, { override: true }).measurement.override).toEqual([reason]);
});

test.for([
  ['quality-changed', { quality: 'rtk-float' }],
  ['antenna-changed', { antennaHeight: 2 }],
  ['frame-changed', { receiverFrame: 'itrf2020' }],
  ['no-position', { easting: NaN }],
] as const)('%s yields to no override', ([reason, more]) => {
  expect(averaged([fixAt(0, 0), fixAt(0, 0, more)], { override: true }).refusal).toEqual({ reason });
});

test('the gate can be lowered, but never to what is no measurement', () => {
  const gate = { quality: 'autonomous' };
  expect(averaged([fixAt(0, 0, { quality: 'rtk-float' })], { gate }).measurement.override).toEqual([]);
  expect(averaged([fixAt(0, 0, { quality: 'estimated' })], { gate }).refusal.reason).toBe('quality');
  expect(() => averaged([], { epochs: 1, gate: { quality: 'manual' } })).toThrow(/least quality/);
});
