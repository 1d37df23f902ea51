// What a shot stakes, what it is called, and its verdict.

import { expect, test } from 'vitest';
import { gridfix } from '../support/command';
import { epoch } from '../support/nmea';
import { expectNear, GRID, HERE, point, pointsFile, rowsOf } from '../survey/support';
import { openDay, textOf } from './support';

const DESIGN = [point('101', 0, 0, 112.345), point('102', 100, 0, 112.345)];
const LINE = { kind: 'line', from: '101', to: '102', interval: 10 };
const reportOf = async ({ session }) => rowsOf(textOf((await session.export('report')).bytes));

test.for([
  ['a tree 1.4 m from 101', 1.4, { id: 'tree' }, ['tree', 'measure', undefined]],
  ['another name, given as a stake', 1.4, { id: '101b', purpose: 'stake' }, ['101b', 'stake', '101']],
  ['no name, 2 m beyond the tolerance', 2.019, {}, ['101', 'stake', '101']],
  ['no name, farther', 2.021, {}, ['M1', 'measure', undefined]],
  ['no name, farther, given as a stake', 5, { purpose: 'stake' }, ['101', 'stake', '101']],
  ["a design point's name, far from it", 5, { id: ' 102 ' }, ['102', 'stake', '102']],
  ['a measure on the point', 0, { purpose: 'measure' }, ['M1', 'measure', undefined]],
  ['a check on the point', 0, { purpose: 'check' }, ['101', 'check', '101']],
] as const)('%s', async ([, north, request, [id, purpose, designId]]) => {
  const day = await openDay({ points: DESIGN });
  day.standAt(0, north);
  const { point: stored } = await day.store(request);
  expect([stored.id, stored.purpose, stored.design?.id]).toEqual([id, purpose, designId]);
  const staked = purpose === 'stake' ? [designId] : [];
  expect([...day.session.stakedIds]).toEqual(staked);
  expect([...(await day.reopen()).session.stakedIds]).toEqual(staked);
});

test('on a line, a shot that is far from the place guided to stakes nothing either', async () => {
  const day = await openDay({ points: DESIGN, target: LINE });
  day.standAt(20, 1.9);
  expect((await day.store()).point).toMatchObject({ id: '101-102+20', purpose: 'stake' });
  expect((await day.store({ id: 'tree' })).point).toMatchObject({ purpose: 'measure', design: null });
  day.standAt(20, 2.1);
  expect((await day.store()).point).toMatchObject({ id: 'M1', purpose: 'measure', design: null });
  expect((await day.store({ purpose: 'check' })).refusal).toEqual({ reason: 'no-target' });
});

test('a name in use is asked about before any averaging, and by default supersedes', async () => {
  const day = await openDay({ points: DESIGN, target: { kind: 'point', id: '101' } });
  await day.store();
  expect((await day.session.store({ supersede: false })).refusal).toEqual({
    reason: 'name-taken',
    id: '101',
  });
  expect((await day.store({ purpose: 'check', supersede: false })).check.passed).toBe(true);
  await day.store();
  expect((await reportOf(day)).map((row) => `${row.purpose} ${row.superseded}`)).toEqual([
    'stake true',
    'check false',
    'stake false',
  ]);
  const { bytes, warnings } = await day.session.export('csv');
  expect(rowsOf(textOf(bytes))).toHaveLength(1);
  expect(warnings.join()).toMatch(/checks are in the report/);
});

test('a stake 15 cm too high fails in height: in the fix, the message, the report and on the panel', async () => {
  const day = await openDay({ points: DESIGN, setup: { verticalTolerance: 0.03 } });
  expect(day.standAt(0, 0, 112.495).stake).toMatchObject({
    withinTolerance: true,
    withinVerticalTolerance: false,
  });
  await day.store();
  expect(day.said.at(-1)).toMatch(/0.150 m TOO HIGH/);
  expect(day.standAt(100, 0, 112.32).stake.withinVerticalTolerance).toBe(true);
  await day.store();
  await day.session.changeSetup({ verticalTolerance: null });
  await day.store({ id: '102' });
  const verdicts = (await reportOf(day)).map((row) =>
    [row.withinTolerance, row.verticalTolerance, row.withinVerticalTolerance].join(),
  );
  expect(verdicts).toEqual(['true,0.0300,false', 'true,0.0300,true', 'true,,']);

  const points = pointsFile([point('A', 0, 0, HERE.height - 0.15)]);
  const args = [
    'replay',
    '-',
    ...GRID,
    '--points',
    points,
    '--vertical-tolerance',
    '0.03',
    '--format',
    'panel',
  ];
  const { stdout } = gridfix(args, { input: epoch(1) });
  expect(stdout).toMatch(/To A +TOO HIGH/);
  expect(stdout).not.toContain('IN TOLERANCE');
});

test('names count up past those in use, and recent codes come first', async () => {
  const day = await openDay({ points: [point('T010', 50, 50)] });
  expect(day.session.state().nextName).toBe('M1');
  await day.store({ id: 'T008', code: 'tree' });
  expect((await day.store({ purpose: 'measure', code: 'pole' })).point.id).toBe('T009');
  expect(day.session.state().nextName).toBe('T011');
  await day.store({ id: 'kivi', code: 'tree' });
  expect(day.session.state()).toMatchObject({ nextName: 'kivi2', recentCodes: ['tree', 'pole'] });
});

// The point scale is 0.99996650 (`echo 61.5 23.75 | proj -r -V +proj=utm +zone=35 +ellps=GRS80`), and at 131 m above
// the ellipsoid, whose mean radius is 6,389,800 m there, the ground is longer by 20.5 ppm more.
const COMBINED = 0.9999665 * (1 - 131.105 / 6_389_800);

test('a hidden corner by bearing and distance keeps its offset through recomputing', async () => {
  const day = await openDay({ points: DESIGN, setup: { antennaHeight: 2 } });
  const { point: corner } = await day.store({ offset: { bearing: 120, distance: 100 } });
  expect(corner).toMatchObject({ id: 'M1', purpose: 'measure', height: null, ellipsoidalHeight: null });
  expectNear(corner.easting, HERE.easting + 86.60254 * COMBINED, 0.0001);
  expectNear(corner.northing, HERE.northing - 50 * COMBINED, 0.0001);
  const raised = (await day.store({ offset: { bearing: 0, distance: 3, rise: 1.5 } })).point;
  expectNear(raised.height, HERE.height - 2 + 1.5);
  await day.session.correctAntennaHeight({ from: corner.key, to: raised.key, metres: 1.8 });
  const [first, second] = day.session.storedPoints;
  expectNear(first.easting, corner.easting, 2e-6);
  expect(first.height).toBeNull();
  expectNear(second.height, HERE.height - 1.8 + 1.5);
  await expect(day.store({ offset: { bearing: 400, distance: 1 } })).rejects.toThrow(/bearing is 400/);
});

test('a hidden corner by two distances lies on the side that is named, and between() measures it', async () => {
  const day = await openDay();
  await day.store({ id: 'A' });
  day.standAt(50 * COMBINED, 0, HERE.height + 0.5);
  await day.store({ id: 'B' });
  const corner = (side, one = 30, two = 40) =>
    day.session.storeByDistances({
      id: side,
      side,
      from: [
        { id: 'A', distance: one },
        { id: 'B', distance: two },
      ],
    });
  for (const [side, sign] of [
    ['left', 1],
    ['right', -1],
  ] as const) {
    const { point: stored } = await corner(side);
    expectNear(stored.easting, HERE.easting + 18 * COMBINED);
    expectNear(stored.northing, HERE.northing + sign * 24 * COMBINED);
  }
  await expect(corner('left', 10, 10)).rejects.toThrow(/do not meet: A and B are 50.000 m apart/);
  await corner('left', 25, 25.1);
  expect(day.said.at(-1)).toMatch(/meet at 173°/);

  const { distance, groundDistance, bearing, heightDifference } = day.session.between('B', 'A');
  [
    [distance, 50 * COMBINED],
    [groundDistance, 50],
    [bearing, 270],
    [heightDifference, -0.5],
  ].forEach(([one, other]) => expectNear(one, other));
  expect(day.session.between('A', 'right').heightDifference).toBeNull();
  expect(() => day.session.between('A', { id: 'A', of: 'design' })).toThrow(/no point A/);
});
