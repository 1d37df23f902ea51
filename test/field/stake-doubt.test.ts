import { expect, test } from 'vitest';
import { arrivalAt, isHeightSure } from '../../src/field/stake-doubt';

const stake = { withinTolerance: true, withinVerticalTolerance: true, designHeight: 100, cut: 0 };
const field = { verticalTolerance: 0.03, surface: null, check: null, checkDue: null };
const passed = { passed: true, up: 0.004 };

test.each([
  [[], {}, 'within'],
  [[], { check: { passed: false } }, 'check-failed'],
  [['local-datum'], {}, 'place-in-doubt'],
  [['epoch-unknown'], {}, 'place-in-doubt'],
  [['model-missing'], { check: passed }, 'within'],
  [['model-missing'], { check: passed, checkDue: 'base-changed' }, 'place-in-doubt'],
  [['receiver-geoid'], {}, 'geoid-in-doubt'],
  [['receiver-geoid'], { verticalTolerance: null }, 'within'],
  [['receiver-geoid'], { check: passed }, 'within'],
  [['receiver-geoid'], { check: { passed: true, up: null } }, 'geoid-in-doubt'],
])('at the target with %j and %j the verdict is %s', (warnings, changes, verdict) => {
  expect(arrivalAt({ stake, warnings }, { ...field, ...changes })).toBe(verdict);
});

test('a height on a surface is sure only without a doubt and without a failed check', () => {
  expect(isHeightSure([], field)).toBe(true);
  expect(isHeightSure(['receiver-geoid'], field)).toBe(false);
  expect(isHeightSure([], { ...field, check: { passed: false } })).toBe(false);
});
