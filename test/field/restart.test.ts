// A job holds its set-up: what a restart takes from it, and what it asks.

import { readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { memoryJob } from '../../src/field';
import { readSite } from '../../src/formats';
import { gridfix, jsonLines } from '../support/command';
import { testWith } from '../support/needs';
import { epoch } from '../support/nmea';
import {
  expectNear,
  GRID,
  HERE,
  point,
  pointsFile,
  scratchFile,
  SITE_V1,
  startField,
} from '../survey/support';
import { flatGeoid, MODELS, modelsOf, openDay, textOf } from './support';

/** It moves points by 0.3 m east, -0.2 m north and 0.15 m up. */
const SITE = readSite(readFileSync(SITE_V1), 'version-1.site');
/** The made-up receiver's ellipsoidal height. */
const ELLIPSOIDAL = 131.105;
const geoids = () => ({ 'a.gtx': flatGeoid(18), 'b.gtx': flatGeoid(18.3) });

test('a job alone resumes with its whole set-up and its design, and is not written to', async () => {
  const setup = {
    ...{ geoid: 'a.gtx', site: { ...SITE, heightSource: 'a.gtx' }, antennaHeight: 2, epochs: 2 },
    ...{ tolerance: 0.05, verticalTolerance: 0.03, gate: { quality: 'rtk-float', correctionAge: 4 } },
    ...{ maxSpread: { horizontal: 0.1 } },
  };
  const first = await openDay({
    setup,
    points: [point('A', 0.3, -0.2, 111.255)],
    models: modelsOf(geoids()),
  });
  const before = await first.job.open();
  const day = await first.reopen();
  expect(day.session.state().setup).toEqual(first.session.state().setup);
  expect(day.session.state().setup).toMatchObject(setup);
  const { easting, height, stake } = day.tick();
  expectNear(easting, HERE.easting + 0.3);
  expectNear(height, ELLIPSOIDAL - 18 - 2 + 0.15);
  expect(stake).toMatchObject({ target: 'A', withinTolerance: true, withinVerticalTolerance: true });
  expect(await day.job.open()).toEqual(before);
});

test.for([
  ['geoid', { geoid: 'b.gtx' }],
  ['geoid', { geoid: null }],
  ['receiverFrame', { receiverFrame: 'auto' }],
  ['shift', { shift: { method: 'helmert', translation: [0.001, 0, 0] } }],
  ['epoch', { epoch: 2020 }],
  ['site', { site: { ...SITE, to: SITE.from, heightOffset: null } }],
] as const)(
  'another %s runs, but nothing is green or stored until the user has chosen',
  async ([name, setup]) => {
    const first = await openDay({
      setup: { geoid: 'a.gtx' },
      points: [point('A', 0, 0)],
      models: modelsOf(geoids()),
    });
    let day = await first.reopen({ setup: { ...setup, tolerance: 0.05 } });
    expect(day.session.state().conflict.differences).toEqual([name]);
    expect(day.tick().stake.distance).toBeLessThan(0.01);
    expect(day.tick().stake.withinTolerance).toBe(false);
    expect((await day.store({ override: true })).refusal).toEqual({ reason: 'setup-unconfirmed' });

    // A change that is no choice, and a restart, both leave the job's own set-up standing.
    await day.session.changeSetup({ epochs: 2 });
    expect(day.session.state().conflict).not.toBeNull();
    day = await day.reopen();
    expect(day.session.state()).toMatchObject({
      conflict: null,
      tolerance: 0.05,
      epochs: 2,
      setup: { geoid: 'a.gtx' },
    });

    day = await day.reopen({ setup });
    await day.session.chooseSetup('job');
    expect(day.tick().stake.withinTolerance).toBe(true);
    expectNear((await day.store()).point.height, ELLIPSOIDAL - 18);
    day = await day.reopen({ setup, onConflict: 'given' });
    expect((await day.store()).stored).toBe(true);
    day = await day.reopen();
    expect(day.session.state()).toMatchObject({ conflict: null, setup, outdatedCount: 1 });
    const choices = day.session.job.setups.filter(({ rejected }) => rejected);
    expect(choices).toMatchObject([
      { reason: 'kept', rejected: setup },
      { reason: 'replaced', setup },
    ]);
  },
);

test('another name of the same frame or geoid is no conflict, and another grid is refused', async () => {
  const models = modelsOf({ 'a.gtx': flatGeoid(18), '/moved/copy.gtx': flatGeoid(18) });
  const first = await openDay({ setup: { receiverFrame: 'itrf2020', geoid: 'a.gtx' }, models });
  const day = await first.reopen({
    setup: { crs: 'EPSG:3067', receiverFrame: 'WGS84', geoid: '/moved/copy.gtx' },
  });
  expect(day.session.state().conflict).toBeNull();
  await expect(day.reopen({ setup: { crs: 'gk24' } })).rejects.toMatchObject({ code: 'wrong-grid' });
});

test("a frame that the job's site was not measured in starts the run too, without the site", async () => {
  const first = await openDay({ setup: { site: SITE } });
  const day = await first.reopen({ setup: { receiverFrame: 'itrf2020' } });
  expect(day.session.state().conflict.differences).toEqual(['receiverFrame', 'site']);
  await day.session.chooseSetup('job');
  expectNear(day.tick().easting, HERE.easting + 0.3);
});

test.for([
  ['missing', undefined, /with the geoid a.gtx, cannot be used/],
  ['another file', flatGeoid(18.3), /a.gtx is not the file that the job was measured with/],
] as const)('a geoid that is %s is never replaced in silence', async ([, file, message]) => {
  const files = geoids();
  const first = await openDay({ setup: { geoid: 'a.gtx' }, models: modelsOf(files) });
  files['a.gtx'] = file;
  await expect(first.reopen()).rejects.toThrow(message);
  const day = await first.reopen({ waitForSetup: true });
  expect(day.session.state().missing.notice.message).toMatch(message);
  expect(day.tick()).toMatchObject({ easting: null, height: null });
  await expect(day.session.changeSetup({})).rejects.toThrow(message);
  files['a.gtx'] = flatGeoid(18);
  await day.session.changeSetup({});
  expectNear(day.tick().height, ELLIPSOIDAL - 18);
});

testWith('GRIDFIX_TEST_DATA')('a job of the old grid does not go on without its triangles', async () => {
  const first = await openDay({ setup: { crs: 'ykj' }, models: MODELS });
  expect(first.tick().shift).toBe('triangulation');
  await expect(first.reopen({ models: undefined })).rejects.toThrow(/measured with the model ykj/);
  const day = await first.reopen({ models: undefined, onConflict: 'given' });
  expect(day.tick().shift).toBe('helmert');
  expect((await day.reopen({ models: MODELS })).said.join()).toMatch(/measured without the model ykj/);
});

test('a new job waits for its set-up, and may change its grid while it is empty', async () => {
  const day = await openDay({ bare: true, setup: { tolerance: 0.1 }, waitForSetup: true });
  expect(day.tick()).toMatchObject({
    crs: '',
    easting: null,
    height: null,
    quality: 'rtk-fixed',
    warnings: [],
  });
  expect((await day.store()).refusal).toEqual({ reason: 'no-setup' });
  expect(await day.job.open()).toHaveLength(0);
  await day.session.changeSetup({ crs: 'gk24', receiverFrame: 'euref-fin' });
  await day.session.changeSetup({ crs: 'tm35fin', antennaHeight: 2 });
  expectNear((await day.store()).point.easting, HERE.easting);
  await expect(day.session.changeSetup({ crs: 'gk24' })).rejects.toMatchObject({ code: 'wrong-grid' });
  expect((await day.reopen()).session.state()).toMatchObject({
    crs: 'tm35fin',
    tolerance: 0.1,
    antennaHeight: 2,
  });
  await expect(openDay({ bare: true })).rejects.toThrow(/name the grid/);
});

test('a change of set-up cancels the averaging, and one that cannot be written changes nothing', async () => {
  const job = memoryJob('day.job');
  const day = await openDay({ job });
  day.tick();
  const result = day.session.store();
  await day.session.changeSetup({ site: SITE });
  expect((await result).refusal).toEqual({ reason: 'setup-changed' });
  const before = day.session.state();
  job.append = () => Promise.reject(new Error('full'));
  await expect(day.session.changeSetup({ site: null })).rejects.toThrow('full');
  await expect(day.session.setAntennaHeight(2)).rejects.toThrow('full');
  expect(day.session.state()).toEqual(before);
});

test('a pole height that is given applies, but not over one that was set in the field', async () => {
  let day = await (await openDay({ setup: { antennaHeight: 2 } })).reopen({ setup: { antennaHeight: 1.8 } });
  expectNear((await day.store()).point.height, HERE.height - 1.8);
  await day.session.setAntennaHeight(1.6);
  day = await day.reopen({ setup: { antennaHeight: 1.8 } });
  expect(day.session.state()).toMatchObject({ antennaHeight: 1.8, formerAntennaHeight: 1.6 });
  expect((await day.store({ override: true })).refusal).toEqual({ reason: 'antenna-unconfirmed' });
  day = await day.reopen();
  expectNear((await day.store()).point.height, HERE.height - 1.6);
});

test("a damaged set-up line is made up for by the next point's", async () => {
  const first = await openDay();
  await first.session.changeSetup({ site: SITE });
  await first.store();
  const text = textOf(await first.job.open()).replace(/"reason":"changed".*/, '');
  const day = await openDay({ bare: true, job: memoryJob('day.job', Buffer.from(text)) });
  expect(day.said[0]).toMatch(/damaged at line 3/);
  expectNear(day.tick().easting, HERE.easting + 0.3);
});

test('the command resumes from --job alone, takes a site or a geoid off only when told to, and finds its models', () => {
  const [job, geoid] = [scratchFile('day.job'), scratchFile('flat.gtx', flatGeoid(18))];
  const site = scratchFile('yard.site', readFileSync(SITE_V1, 'utf8').replace('"receiver"', '"flat.gtx"'));
  const run = (...args) => {
    const { stdout, stderr, status } = gridfix(['replay', '-', '--job', job, ...args], { input: epoch(1) });
    return { status, stderr, ...jsonLines(stdout).find(({ type }) => type === 'fix') };
  };
  const models = ['--geoid', 'flat.gtx', '--data-dir', dirname(geoid)];
  const first = run(...GRID, ...models, '--site', site, '--points', pointsFile([point('A', 0.3, -0.2)]));
  expect(first.stake.withinTolerance).toBe(true);
  expect(run()).toEqual(first);
  const bare = run('--no-site', '--no-geoid', '--tolerance', '1');
  expect(bare).toMatchObject({ heightSource: 'receiver', stake: { withinTolerance: false } });
  expect(bare.stderr).toMatch(
    /site none in place of version-1, geoid none in place of flat.gtx.*--use-setup/,
  );
  expect(run('--no-site', '--use-setup', 'job').site).toBe('version-1');
  expect(run('--no-site', '--use-setup', 'options').stake.withinTolerance).toBe(true);
  expectNear(run().easting, HERE.easting);
  writeFileSync(geoid, 'spoilt');
  expect(run()).toMatchObject({ status: 1, stderr: expect.stringMatching(/flat.gtx.*--no-geoid/) });
});

test('with nothing but a source, a new job and the page, the command waits for a set-up', async () => {
  const field = await startField(['--job', scratchFile('new.job')]);
  expect(field.run.stderr).toMatch(/no set-up yet; make it on the page/);
  expect((await field.store()).refusal).toEqual({ reason: 'no-setup' });
  await field.stop();
});
