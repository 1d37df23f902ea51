import { expect, test } from 'vitest';
import { createStakeout } from '../../src';
import { fixAt, HERE, point } from './support';

const guide = (stakeout, fix) => (stakeout.apply(fix), fix.toRecord().stake);

test.for([
  [0.03, 10, { height: 10.02 }, true],
  [0.03, 10, { height: 9.98 }, true],
  [0.03, 10, { height: 10.15 }, false],
  [0.03, 10, { height: 9.85 }, false],
  [0.03, 10, { height: 10, quality: 'rtk-float' }, false],
  [0.03, 10, {}, null],
  [0.03, null, { height: 10 }, null],
  [undefined, 10, { height: 10 }, null],
] as const)('with a vertical tolerance of %s, design %s and %j, the verdict is %s', (row) => {
  const [verticalTolerance, designHeight, more, withinVerticalTolerance] = row;
  const stakeout = createStakeout({ points: [point('A', 0, 0, designHeight)], verticalTolerance });
  expect(guide(stakeout, fixAt(0, 0, more))).toMatchObject({ designHeight, withinVerticalTolerance });
  expect(stakeout.designAt(HERE).verticalTolerance).toBe(verticalTolerance);
});

test('both verdicts can be withheld, and the guidance goes on', () => {
  const stakeout = createStakeout({ points: [point('A', 0, 0, 10)], verticalTolerance: 0.03 });
  for (const isWithheld of [true, false]) {
    stakeout.withholdVerdicts(isWithheld);
    expect(guide(stakeout, fixAt(0, 0, { height: 10 }))).toMatchObject({
      cut: 0,
      withinTolerance: !isWithheld,
      withinVerticalTolerance: !isWithheld,
    });
  }
});

test('the points and the marks can be replaced', () => {
  const [a, b, c] = [point('A', 1, 0), point('B', 2, 0), point('C', 3, 0)];
  const stakeout = createStakeout({ points: [a, b, c], target: { kind: 'point', id: 'C' } });
  stakeout.replacePoints([a, b], ['A', 'C']);
  expect([stakeout.points, [...stakeout.stakedIds]]).toEqual([[a, b], ['A']]);
  expect(guide(stakeout, fixAt(0, 0)).target).toBe('B');
  stakeout.setStaked([]);
  expect(guide(stakeout, fixAt(0, 0)).target).toBe('A');
  expect(() => stakeout.replacePoints([c, c])).toThrow('two design points');
  expect(stakeout.points).toEqual([a, b]);
});
