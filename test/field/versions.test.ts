// The samples of each version of the job format.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { jobStateOf, memoryJob } from '../../src/field';
import { readJob } from '../../src/formats';
import { jsonLines, ROOT } from '../support/command';
import { expectNear, HERE, JOB_V1, rowsOf } from '../survey/support';
import { openDay, textOf } from './support';

const V1 = readFileSync(JOB_V1);
const V2 = readFileSync(join(ROOT, 'fixtures/survey/version-2.job'));
const open = (bytes) => openDay({ bare: true, job: memoryJob('day.job', bytes) });
const reportOf = async ({ session }) => textOf((await session.export('report')).bytes);

test('a version 1 job gives the report that it gave, with the new columns after the old', async () => {
  // node dist/cli/gridfix.cjs export fixtures/survey/version-1.job, in the release 23ec3f3
  const released = readFileSync(join(ROOT, 'fixtures/survey/version-1-report.csv'), 'utf8')
    .trim()
    .split('\n');
  const report = await reportOf(await open(V1));
  const starts = report
    .trim()
    .split('\n')
    .map((line, index) => line.slice(0, released[index].length + 1));
  expect(starts).toEqual(released.map((line) => `${line},`));
  expect(rowsOf(report).map(({ purpose }) => purpose)).toEqual([...Array(5).fill('stake'), 'measure']);
});

test("a version 1 job resumes from its last point's set-up, and takes more work that version 1 can still read", async () => {
  const day = await open(V1);
  expect(day.session.state()).toMatchObject({
    setup: { receiverFrame: 'euref-fin', antennaHeight: 2 },
    nextName: 'M2',
    checkDue: null,
  });
  await day.session.changeSetup({ verticalTolerance: 0.03, antennaHeight: 1.8 });
  await day.session.declineCheck();
  expectNear((await day.store({ id: 'tree' })).point.height, HERE.height - 1.8);
  const added = async () => {
    const text = textOf(await day.job.open());
    expect(text.startsWith(V1.toString())).toBe(true);
    return jsonLines(text.slice(V1.length)).map(({ type }) => type);
  };
  expect(await added()).toEqual(['design', 'design', 'point']);
  // What changes a result must not pass an older reader in silence.
  await day.session.deletePoint(day.session.storedPoints[0].key);
  expect((await added()).at(-1)).toBe('edit');
  const { session } = await day.reopen();
  expect(session.state()).toMatchObject({
    verticalTolerance: 0.03,
    antennaHeight: 1.8,
    storedCount: 6,
    checkDue: null,
  });
  expect(session.job.imports).toEqual([]);
});

test('the version 2 sample opens whole, and is not written to', async () => {
  const day = await open(V2);
  const { job } = day.session;
  expect(day.said).toEqual([]);
  expect(job.setups.map(({ reason }) => reason)).toEqual(['start', 'cause', 'changed']);
  expect(job.checks.map(({ passed }) => passed)).toEqual([false, true]);
  expect(job.points.map(({ id }) => id)).toEqual(['K1', 'K1', 'Mänty 2', 'P3', '501']);
  expect([job.deleted.length, job.edits.length, job.declined.length, job.design.length]).toEqual([
    1, 2, 1, 3,
  ]);
  expect(Buffer.from(await day.job.open())).toEqual(V2);
});

test('whichever field of a version 2 line is lost or spoilt, the job is read or the line is told as damaged', () => {
  const [header, ...lines] = jsonLines(V2.toString());
  const pathsIn = (value, path = []) =>
    typeof value === 'object' && value !== null
      ? Object.keys(value).flatMap((key) => [[...path, key], ...pathsIn(value[key], [...path, key])])
      : [];
  let damaged = 0;
  lines.forEach((line, index) => {
    for (const path of pathsIn(line)) {
      for (const spoilt of [undefined, null, 'text', 7, []]) {
        const copy = structuredClone(line);
        path.slice(0, -1).reduce((part, key) => part[key], copy)[path.at(-1)] = spoilt;
        const text = [header, ...lines.with(index, copy)]
          .map((record) => `${JSON.stringify(record)}\n`)
          .join('');
        const job = readJob(Buffer.from(text), 'day.job');
        const { points, checks, design } = jobStateOf(job);
        const numbers = [...points, ...design].flatMap(({ easting, northing }) => [easting, northing]);
        expect(
          [...numbers, ...checks.map(({ distance }) => distance)].every(Number.isFinite),
          path.join('.'),
        ).toBe(true);
        damaged += job.notices.length;
      }
    }
  });
  expect(damaged).toBeGreaterThan(500);
});

test.for([
  ['"note":"kalliolla"', '"note":null'],
  ['"action":"delete"', '"action":"Delete"'],
])('an edit that is spoilt from %s to %s is told of', ([whole, spoilt]) => {
  const { notices } = readJob(Buffer.from(V2.toString().replace(whole, spoilt)), 'day.job');
  expect(notices.map(({ code }) => code)).toEqual(['job-damaged']);
});
