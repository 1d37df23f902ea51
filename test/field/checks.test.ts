// Checks on known marks: when one is due, and which slip is named.

import { expect, test } from 'vitest';
import { testWith } from '../support/needs';
import { expectNear, HERE, point } from '../survey/support';
import { MODELS, openDay } from './support';

// The antenna is 131.105 m above the ellipsoid:
// echo 23.75 61.5 131.105 | cct -d 4 +proj=vgridshift +grids=fi_nls_fin2023n2000.tif +multiplier=-1, and fi_nls_fin2000.tif
const [N2000, N60] = [112.3855, 112.092];
const TRUTH = { receiverFrame: 'euref-fin', geoid: 'fin2023n2000', antennaHeight: 2 };

const changesOf = ({ session }) =>
  session.state().check.causes.map(({ slips }) => slips.map(({ change }) => change));
const kindsOf = ({ session }) =>
  session.state().check.causes.flatMap(({ slips }) => slips.map(({ kind }) => kind));

async function checkOn(mark, setup, prepare = async () => {}) {
  const day = await openDay({ setup: { ...TRUTH, ...setup }, points: [mark], models: MODELS });
  await prepare(day);
  const { check } = await day.store({ purpose: 'check', id: 'K' });
  return Object.assign(day, { check });
}

/** Nothing is applied unasked; once it is, the same mark passes. */
async function expectMended(day, choice = { cause: 0 }) {
  expect(day.check.passed).toBe(false);
  const { setup, check } = day.session.state();
  const again = await day.reopen();
  expect(again.session.state()).toMatchObject({ setup, check, checkDue: 'start' });
  await again.session.applyCause(choice);
  expect(again.session.state().check).toBeNull();
  expect((await again.store({ purpose: 'check', id: 'K' })).check.passed).toBe(true);
  expect(again.session.state().checkDue).toBeNull();
  return again;
}

const withModels = testWith('GRIDFIX_TEST_DATA');

withModels('the right set-up passes, with its miss east, north and up', async () => {
  const { check, session } = await checkOn(point('K', -0.01, 0.005, N2000 - 2.02), {});
  [
    [check.east, 0.01],
    [check.north, -0.005],
    [check.up, 0.02],
  ].forEach(([one, other]) => expectNear(one, other));
  expect(session.state()).toMatchObject({ check: { passed: true, causes: [] }, checkDue: null });
  expect(session.stakedIds.size).toBe(0);
});

withModels('another receiver frame is named', async () => {
  const day = await checkOn(point('K', 0, 0, N2000 - 2), { receiverFrame: 'itrf2020' });
  expect(day.check.distance).toBeGreaterThan(0.8);
  expect(changesOf(day)).toEqual([[{ receiverFrame: 'euref-fin' }]]);
  const { session } = await expectMended(day);
  expect(session.job.checks.map(({ passed }) => passed)).toEqual([false, true]);
});

withModels('N60 for N2000 is named, and the other way round with both of its geoids together', async () => {
  const day = await checkOn(point('K', 0, 0, N60 - 2), {});
  expect(changesOf(day)).toEqual([[{ geoid: 'fin2000' }]]);
  await expectMended(day);
  const other = await checkOn(point('K', 0, 0, N2000 - 2), { geoid: 'fin2000', verticalTolerance: 0.03 });
  expect(changesOf(other).flat()).toEqual([{ geoid: 'fin2023n2000' }, { geoid: 'fin2005n00' }]);
});

withModels("the receiver's own geoid is named", async () => {
  const farOff = async (day) => void Object.assign(day.receiver, { altitude: 110.105, separation: 21 });
  const day = await checkOn(point('K', 0, 0, N2000 - 2), { geoid: null }, farOff);
  expect(new Set(kindsOf(day))).toEqual(new Set(['receiver-geoid']));
  expect(changesOf(day)[0][0]).toEqual({ geoid: 'fin2023n2000' });
  await expectMended(day);
});

test.for([
  ['previous-antenna', 1.8, 1.8],
  ['no-antenna', 1.8, 0],
] as const)('%s is named', async ([kind, before, truth]) => {
  const mark = point('K', 0, 0, HERE.height - truth);
  const day = await checkOn(mark, { geoid: null, antennaHeight: before }, ({ session }) =>
    session.setAntennaHeight(2),
  );
  expect(kindsOf(day)).toEqual([kind]);
  expect((await expectMended(day)).session.state().antennaHeight).toBe(truth);
});

test('another realisation of CRTM05 is named, and the job goes over to it whole', async () => {
  // echo 9.9 -84.1 1150 | cs2cs -d 4 EPSG:5364 EPSG:8908
  const mark = { id: 'K', easting: 489033.8609, northing: 1094686.3072 };
  const day = await checkOn(mark, { crs: 'crtm05', receiverFrame: 'cr05', geoid: null }, async (day) => {
    day.receiver = { latitude: 9.9, longitude: -84.1, altitude: 1138.6, separation: 13.4 };
    await day.store({ id: 'early' });
  });
  expect(changesOf(day)[0]).toEqual([{ crs: 'crtm05-sirgas', receiverFrame: 'cr05' }]);
  const { session } = await (await expectMended(day)).reopen();
  expect(session.state().crs).toBe('crtm05-sirgas');
  expect(session.storedPoints[0].crs).toBe('crtm05-sirgas');
  expectNear(session.storedPoints[0].easting, mark.easting);
});

test('slips that give the same result are offered together', async () => {
  // Without the velocity model too, ITRF2020 and ITRF2014 agree to millimetres.
  const truth = await openDay({ setup: { receiverFrame: 'itrf2020' } });
  const { easting, northing } = truth.tick();
  const day = await openDay({ points: [{ id: 'K', easting, northing }] });
  await day.store({ purpose: 'check' });
  expect(changesOf(day)).toEqual([[{ receiverFrame: 'itrf2020' }, { receiverFrame: 'itrf2014' }]]);
});

withModels('no cause is named for a miss that is beyond the tolerance from them all', async () => {
  for (const [mark, setup] of [
    [point('K', 0.3, 0.3, N2000 - 2), {}],
    [point('K', 0.021, 0, N2000 - 2), { receiverFrame: 'itrf2020' }],
    [point('K', 0, 0, N60 - 2.051), {}],
    [point('K', 0, 0, N2000 - 1), {}],
  ]) {
    const day = await checkOn(mark, setup);
    expect(day.session.state().check).toMatchObject({ passed: false, causes: [] });
    await expect(day.session.applyCause({ cause: 0 })).rejects.toThrow(/not one of the suggested causes/);
  }
});

test('a check is asked for at the start and after a change of base or set-up, and can be declined', async () => {
  let day = await openDay({ points: [point('K', 0, 0)] });
  const due = () => (day.tick(), day.session.state().checkDue);
  expect(due()).toBe('start');
  expect((await day.store({ id: 'unchecked' })).stored).toBe(true);
  await day.session.declineCheck();
  await day.session.setTolerance(0.03);
  expect(due()).toBeNull();
  day = await day.reopen();
  day.receiver.base = 7;
  expect(due()).toBe('base-changed');
  await day.store({ purpose: 'check' });
  expect(due()).toBeNull();
  await day.session.changeSetup({ receiverFrame: 'auto' });
  expect(due()).toBe('setup-changed');
  day.receiver.quality = 5;
  expect((await day.store({ purpose: 'check', override: true })).check.passed).toBe(false);
  expect(due()).toBe('setup-changed');
  expect(day.session.job.declined).toMatchObject([{ due: 'start' }]);
});
