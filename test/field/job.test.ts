import { appendFileSync, existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { jobFile } from '../../device/node';
import { parseJob } from '../../src/formats/job/format';
import { gridfix } from '../support/command';
import { epoch } from '../support/nmea';
import { until } from '../support/peers';
import { openDay } from './support';
import { GRID, JOB_V1, rowsOf, scratchFile, seeded, startField, storedIn } from '../survey/support';
import { testWith } from '../support/needs';

const SAMPLE = readFileSync(JOB_V1);
const replayWith = (job, grid = GRID) => gridfix(['replay', '-', ...grid, '--job', job], { input: epoch(1) });
const idsIn = (job) => rowsOf(gridfix(['export', job]).stdout).map(({ id }) => id);
const SAMPLE_IDS = ['P1', 'P2', 'P2', 'P3', 'P1-P4+10', 'M1'];

test('the version 1 sample opens, and goes on at its one unstaked point', () => {
  const job = scratchFile('day.job', SAMPLE);
  const { status, stdout } = replayWith(job);
  expect(status).toBe(0);
  expect(stdout).toContain('"target":"P4"');
  expect(readFileSync(job)).toEqual(SAMPLE);
  expect(idsIn(job)).toEqual(SAMPLE_IDS);
});

test('a job cut at any byte, with or without zeros after it, keeps each whole line', () => {
  for (let length = 0; length <= SAMPLE.length; length++) {
    const cut = SAMPLE.subarray(0, length);
    const wholeLines = cut.toString().split('\n').length - 1;
    for (const zeros of [0, 300]) {
      const job = parseJob(Buffer.concat([cut, Buffer.alloc(zeros)]), 'day.job');
      const lacksOnlyItsEnd = SAMPLE[length] === 10 && zeros === 0;
      expect(job.records.length).toBe(Math.max(wholeLines + Number(lacksOnlyItsEnd) - 1, 0));
      expect(job.damagedLines).toEqual([]);
    }
  }
});

test('a torn last line is set aside and reported, and the next point stands on a line of its own', async () => {
  const job = scratchFile('day.job', `${SAMPLE}{"type":"point","id":"P`);
  expect(gridfix(['export', job]).stderr).toMatch(/last line .* is torn/);
  expect(existsSync(`${job}.torn`)).toBe(false);
  const field = await startField([...GRID, '--job', job, '--antenna-height', '2']);
  await field.store({ id: 'next' });
  expect(field.run.stderr).toMatch(/was torn.*; its 23 bytes are set aside/);
  expect(readFileSync(`${job}.torn`, 'utf8')).toBe('{"type":"point","id":"P\n');
  expect(storedIn(job).map(({ id }) => id)).toEqual([...SAMPLE_IDS, 'next']);
});

test('a damaged line in the middle is named, and spoils no other', () => {
  const job = scratchFile('day.job', SAMPLE.toString().replace('"type":"point","id":"P3"', '"type":"poi'));
  expect(gridfix(['export', job]).stderr).toMatch(/damaged at line 6;/);
  expect(idsIn(job)).toEqual(SAMPLE_IDS.filter((id) => id !== 'P3'));
});

test.for([
  ['another grid', SAMPLE, ['--crs', 'gk24'], /is in tm35fin, not gk24/],
  [
    'a newer format',
    `${SAMPLE.toString().replace('"version":1', '"version":3')}{"to`,
    GRID,
    /version 3.*update/,
  ],
  ['a table', 'id,easting,northing\nA,1,2\n', GRID, /not a gridfix job/],
  ['one line of text', 'notes', GRID, /not a gridfix job/],
] as const)('%s is refused in one line, and the file is left as it was', ([, contents, grid, message]) => {
  const job = scratchFile('day.job', contents);
  const { status, stdout, stderr } = replayWith(job, [...grid]);
  expect([status, stdout, stderr.split('\n').length]).toEqual([1, '', 2]);
  expect(stderr).toMatch(message);
  expect(readFileSync(job)).toEqual(Buffer.from(contents));
});

test('another name of the same grid is taken, and a wrong option makes no job', () => {
  expect(replayWith(scratchFile('day.job', SAMPLE), ['--crs', 'EPSG:3067']).status).toBe(0);
  const job = scratchFile('day.job');
  expect(replayWith(job, ['--crs', 'tm35fin', '--receiver-frame', 'mars']).status).toBe(2);
  expect(existsSync(job)).toBe(false);
});

test('a second writer is refused by any path, a reader is not, and a kill leaves no lock', async () => {
  const job = scratchFile('day.job');
  const first = await startField([...GRID, '--job', job]);
  await first.store();
  symlinkSync(job, `${job}.link`);
  for (const path of [job, `${job}.link`]) {
    expect(replayWith(path)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/another gridfix is writing/),
    });
  }
  expect(idsIn(job)).toEqual(['M1']);
  first.run.child.kill('SIGKILL');
  await first.run.exited;
  expect(replayWith(job).status).toBe(0);
});

async function sessionOn(job) {
  const day = await openDay({ job: jobFile(job), setup: { epochs: 1 } });
  const store = (id) => day.store({ id });
  const handle = await open(job);
  await handle.close();
  onTestFinished(() => void vi.restoreAllMocks());
  return { store, said: day.said, handles: Object.getPrototypeOf(handle) };
}

test('"stored" waits for the sync', async () => {
  const { store, said, handles } = await sessionOn(scratchFile('day.job'));
  let finishSync;
  vi.spyOn(handles, 'sync').mockImplementationOnce(() => new Promise((resolve) => (finishSync = resolve)));
  const result = store('A');
  await until(() => finishSync);
  expect(said).toEqual([]);
  expect(await store('B')).toMatchObject({ refusal: { reason: 'busy' } });
  finishSync();
  expect((await result).stored).toBe(true);
  expect(said.at(-1)).toMatch(/^stored A/);
});

test('a full disk refuses the point and leaves no part of it', async () => {
  const job = scratchFile('day.job');
  const { store, handles } = await sessionOn(job);
  vi.spyOn(handles, 'sync').mockRejectedValueOnce(Object.assign(new Error('full'), { code: 'ENOSPC' }));
  expect(await store('lost')).toMatchObject({
    stored: false,
    message: expect.stringMatching(/disk is full/),
  });
  await store('B');
  expect(storedIn(job).map(({ id }) => id)).toEqual(['B']);
});

test.for([rmSync, (job) => appendFileSync(job, '\n')])(
  'a job that is removed or edited meanwhile takes no point',
  async (meddle) => {
    const job = scratchFile('day.job');
    const { store } = await sessionOn(job);
    meddle(job);
    expect(await store('A')).toMatchObject({ refusal: { reason: 'write-failed' } });
  },
);

testWith('GRIDFIX_TEST_LONG')(
  '200 kills at random moments while storing lose no acknowledged point',
  async () => {
    const job = scratchFile('day.job');
    const { uniform } = seeded(200);
    const acknowledged = [];
    for (let round = 0; round < 200; round++) {
      const { run, store } = await startField([...GRID, '--job', job, '--average', '1']);
      const storeOne = async () => {
        const result = await store({ id: `${round}.${acknowledged.length}` });
        expect(result.stored, result.message).toBe(true);
        acknowledged.push(result.point.id);
      };
      await storeOne();
      const killing = sleep(30 * uniform()).then(() => run.child.kill('SIGKILL'));
      try {
        for (;;) await storeOne();
      } catch (error) {
        if (!run.child.killed || error.name === 'AssertionError') throw error;
      }
      await killing;
      expect(await run.exited).toBe('SIGKILL');
      expect(run.stderr).not.toMatch(/damaged/);
      // What the terminal was told counts too.
      acknowledged.push(...[...run.stderr.matchAll(/^gridfix: stored (\S+):/gm)].map((match) => match[1]));
    }
    const kept = new Set(idsIn(job));
    expect(acknowledged.filter((id) => !kept.has(id))).toEqual([]);
    expect(kept.size).toBeGreaterThanOrEqual(200);
  },
  900_000,
);
