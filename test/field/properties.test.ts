// Random days, with restarts, torn writes and a disk that now and then refuses.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { GridfixError, memoryJob } from '../../src/field';
import { JOB_V1, point, seeded } from '../survey/support';
import { bytesOf, flatGeoid, modelsOf, openDay, tableOf, textOf } from './support';

const SEEDS = process.env.GRIDFIX_TEST_LONG ? 150 : 8;
const STEPS = 70;
const NAMES = ['A', 'B', 'C', 'D', 'P1', 'tree', 'M1'];
const FULL = new Error('the disk is full');

/** All that a job must give back. The target and the counters belong to one run. */
function standingOf(session) {
  const { points, deleted, design, imports, checks, declined, setups, calibration, edits } = session.job;
  return JSON.parse(
    JSON.stringify({
      state: { ...session.state(), target: 0, revision: 0, farPoints: 0 },
      job: { points, deleted, design, imports, checks, declined, setups, calibration, edits },
      guided: session.designPoints,
      staked: [...session.stakedIds].sort(),
    }),
  );
}

async function randomDay(seed) {
  const { uniform } = seeded(seed * 7919);
  const pick = (list) => list[Math.floor(uniform() * list.length)];
  const some = () =>
    point(pick(NAMES.slice(0, 4)), pick([0, 10, 20]), pick([0, 10]), pick([null, 110.3, 112.345]));
  const job = memoryJob('day.job', seed % 2 ? readFileSync(JOB_V1) : undefined);
  const append = job.append;
  let isFull = false;
  job.append = (bytes) => (isFull ? Promise.reject(FULL) : append(bytes));
  let day = await openDay({ job, models: modelsOf({ 'a.gtx': flatGeoid(18) }) });

  // What was acknowledged, kept apart from the session's own books.
  const expected = new Map(day.session.storedPoints.map(({ key, id }) => [key, { id, isDeleted: false }]));
  const settings = { tolerance: 0.02 };
  const anyKey = () => pick([...expected.keys()]) ?? 'none';
  const noteStored = ({ point: stored }) =>
    stored && expected.set(stored.key, { id: stored.id, isDeleted: false });
  const actions = [
    ...Array(4).fill(async () => {
      day.standAt(pick([0, 10, 20, 0.9]), pick([0, 10]));
      const request = {
        id: pick([undefined, ...NAMES]),
        code: pick(['', 'x', 'y']),
        purpose: pick([undefined, 'stake', 'measure', 'check']),
      };
      noteStored(await day.store(request));
    }),
    async () => noteStored(await day.store({ offset: { bearing: 360 * uniform(), distance: 5 } })),
    async ({ storeByDistances }) =>
      noteStored(
        await storeByDistances({
          side: 'left',
          from: [pick(NAMES), pick(NAMES)].map((id) => ({ id, distance: 12 })),
        }),
      ),
    ({ importPoints }) => importPoints(tableOf([some()]), 'more.csv'),
    ({ addDesignPoint }) => addDesignPoint({ ...some(), replace: true }),
    (session) => session.undoImport(pick(session.job.imports)?.key),
    async ({ editPoint }) => {
      const [key, id] = [anyKey(), pick(NAMES)];
      await editPoint({ key, id, note: pick(['', 'a note']), supersede: uniform() < 0.5 });
      expected.get(key).id = id;
    },
    async ({ deletePoint, restorePoint }) => {
      const [key, isDeleted] = [anyKey(), uniform() < 0.6];
      await (isDeleted ? deletePoint : restorePoint)(key);
      expected.get(key).isDeleted = isDeleted;
    },
    ({ correctAntennaHeight }) =>
      correctAntennaHeight({ from: anyKey(), to: anyKey(), metres: pick([0, 1.8, 2]) }),
    ({ recompute }) => recompute(),
    async (session) => {
      const antennaHeight = pick([0, 1.8, 2]);
      await session.setAntennaHeight(antennaHeight);
      expect(session.state().antennaHeight).toBe(antennaHeight);
    },
    async ({ setTolerance }) => {
      const tolerance = pick([0.01, 0.05]);
      await setTolerance(tolerance);
      settings.tolerance = tolerance;
    },
    ({ changeSetup }) =>
      changeSetup(
        pick([
          { geoid: 'a.gtx' },
          { geoid: null },
          { site: null },
          { verticalTolerance: 0.03 },
          { receiverFrame: 'itrf2020' },
          { receiverFrame: 'euref-fin' },
          { epochs: 1 },
        ]),
      ),
    ({ declineCheck }) => declineCheck(),
    ({ applyCause }) => applyCause({ cause: 0 }),
    ({ applySite, controlPairs }) => applySite({ pairs: controlPairs().slice(0, 1) }),
  ];

  const types = new Set();
  for (let step = 0; step < STEPS; step++) {
    const [before, bytesBefore] = [standingOf(day.session), textOf(await job.open())];
    isFull = uniform() < 0.1;
    const isRefused = await pick(actions)(day.session).then(
      () => isFull,
      (error) => (error === FULL || error instanceof GridfixError ? true : Promise.reject(error)),
    );
    isFull = false;
    const after = standingOf(day.session);
    if (isRefused) expect(after, `seed ${seed}, step ${step}`).toEqual(before);
    expect(textOf(await job.open()).startsWith(bytesBefore)).toBe(true);
    if (uniform() > 0.25 && step < STEPS - 1) continue;

    if (uniform() < 0.3) await append(bytesOf('{"type":"point","id":"torn'));
    day = await day.reopen();
    expect(standingOf(day.session), `seed ${seed}, step ${step}`).toEqual(after);
    const { points, deleted, setup } = day.session.job;
    const found = [...points, ...deleted].map(
      (one) => [one.key, { id: one.id, isDeleted: deleted.includes(one) }] as const,
    );
    expect(new Map(found)).toEqual(expected);
    expect(setup).toMatchObject(settings);
  }
  for (const [, type] of textOf(await job.open()).matchAll(/"type":"([a-z-]+)"/g)) types.add(type);
  return types;
}

test('a reopened job equals the state before, and no acknowledged action is lost', async () => {
  const types = new Set();
  for (let seed = 1; seed <= SEEDS; seed++) for (const type of await randomDay(seed)) types.add(type);
  expect([...types].sort()).toEqual([
    'antenna',
    'check-declined',
    'design',
    'edit',
    'point',
    'setup',
    'undo',
  ]);
}, 600_000);
