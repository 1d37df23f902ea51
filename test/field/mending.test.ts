// Imports and their undoing, edits, and calibration.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { gridfix } from '../support/command';
import { expectNear, HERE, point, rowsOf, scratchFile } from '../survey/support';
import { bytesOf, flatGeoid, modelsOf, openDay, tableOf, textOf } from './support';

const eastOf = ({ session }, id) => {
  const found = session.designPoints.find((one) => one.id === id);
  return found && Math.round(found.easting - HERE.easting);
};

test('a preview takes nothing, and tells what would come and move; an import can be undone', async () => {
  const day = await openDay({ points: [point('A', 0, 0, 100), point('B', 10, 0)] });
  const { session } = day;
  await day.store();
  const before = await day.job.open();
  const preview = await session.previewImport(
    tableOf([point('A', 3, 4, 100.5), point('B', 10, 0), point('C', 20, 0)]),
    'in/new.csv',
  );
  expect(preview).toMatchObject({
    name: 'new.csv',
    count: 3,
    added: 1,
    movedCount: 1,
    crs: 'tm35fin',
    failure: null,
  });
  expect(preview.moved).toMatchObject([{ id: 'A', distance: expect.closeTo(5), rise: 0.5, staked: true }]);
  expect(preview.table.columns).toMatchObject({ id: 1, easting: 2, northing: 3, height: 4 });
  expectNear(preview.distance, 5);
  expect(await day.job.open()).toEqual(before);

  expect(await session.acceptImport(preview.token)).toMatchObject({ added: 1, replaced: 1 });
  await expect(session.acceptImport(preview.token)).rejects.toThrow(/out of date/);
  session.setTarget({ kind: 'point', id: 'C' });
  expect([eastOf(day, 'A'), session.stakedIds.size]).toEqual([3, 0]);
  await session.undoImport();
  expect(session.state()).toMatchObject({ target: { kind: 'nearest' }, lastImport: null });
  for (const one of [day, await day.reopen()]) {
    expect([eastOf(one, 'A'), eastOf(one, 'C'), ...one.session.stakedIds]).toEqual([0, undefined, 'A']);
  }
});

test('the columns of a preview can be changed', async () => {
  const { session } = await openDay();
  const file = bytesOf(
    `1,${HERE.easting},${HERE.northing},10.5,20.5\n2,${HERE.easting + 1},${HERE.northing},11.5,21.5\n`,
  );
  const { token } = await session.previewImport(file, 'a.csv');
  const revised = await session.reviseImport({
    token,
    columns: { id: 1, easting: 2, northing: 3, height: 5, code: null },
  });
  await session.acceptImport(revised.token);
  expect(session.designPoints.map(({ height }) => height)).toEqual([20.5, 21.5]);
  const unread = await session.previewImport(bytesOf('no points here'), 'b.csv');
  expect(unread).toMatchObject({ count: 0, failure: { code: expect.any(String) } });
  await expect(session.acceptImport(unread.token)).rejects.toThrow(/nothing to import/);
});

test("a point's newest revision wins, whether it came by an import or with the starting file", async () => {
  let day = await openDay({ points: [point('A', 0, 0)] });
  await day.session.importPoints(tableOf([point('A', 5, 0)]), 'revised.csv');
  day = await day.reopen({ points: [point('A', 0, 0), point('B', 10, 0)] });
  expect([eastOf(day, 'A'), eastOf(day, 'B')]).toEqual([5, 10]);
  day = await day.reopen({ points: [point('A', 7, 0)] });
  expect([eastOf(day, 'A'), eastOf(day, 'B')]).toEqual([7, undefined]);
});

test('a design point can be typed in', async () => {
  const day = await openDay();
  await day.session.addDesignPoint({ ...point('K 1', 2, 0), id: ' K\xa01' });
  await expect(day.session.addDesignPoint(point('K 1', 3, 0))).rejects.toMatchObject({ code: 'name-taken' });
  await expect(day.session.addDesignPoint({ ...point('K2', 0, 0), northing: NaN })).rejects.toThrow(/needs/);
  const swapped = await day.session.addDesignPoint({
    id: 'S',
    easting: HERE.northing,
    northing: HERE.easting,
  });
  expect(swapped.warnings.join()).toMatch(/swapped/);
  expect(eastOf(await day.reopen(), 'K 1')).toBe(2);
});

test('a mistyped name is mended, and what is staked follows; the job is only appended to', async () => {
  const day = await openDay({ points: [point('101', 0, 0), point('102', 9, 0)] });
  const { session } = day;
  const { key } = (await day.store({ id: '1O1' })).point;
  await day.store({ id: 'tree' });
  const before = textOf(await day.job.open());
  const staked = () => [...session.stakedIds].join();

  await session.editPoint({ key, id: '101', code: 'peg', note: 'on rock' });
  expect([staked(), session.storedPoints[0].purpose]).toEqual(['101', 'stake']);
  await session.deletePoint(key);
  expect([staked(), session.state().storedCount, session.job.deleted.length]).toEqual(['', 1, 1]);
  await session.restorePoint(key);
  expect(staked()).toBe('101');
  await expect(session.editPoint({ key, id: 'tree' })).rejects.toMatchObject({ code: 'name-taken' });
  await expect(session.editPoint({ key, id: ' ' })).rejects.toThrow(/needs a name/);
  await session.editPoint({ key, id: 'stone' });
  expect(staked()).toBe('');

  const bytes = await day.job.open();
  expect(textOf(bytes).startsWith(before)).toBe(true);
  expect(session.job.edits.map(({ action, points }) => `${action} ${points[0].before.id}`)).toEqual([
    'amend 1O1',
    'delete 101',
    'restore 101',
    'amend 101',
  ]);
  const [row] = rowsOf(gridfix(['export', scratchFile('day.job', bytes)]).stdout);
  expect(row).toMatchObject({ id: 'stone', code: 'peg', note: 'on rock', purpose: 'measure', designId: '' });
});

test('an edit stays on its own point when an earlier line is lost', async () => {
  const day = await openDay();
  for (const id of ['A', 'B', 'C']) await day.store({ id });
  await day.session.deletePoint(day.session.storedPoints[1].key);
  const job = scratchFile(
    'day.job',
    textOf(await day.job.open()).replace('"type":"point","id":"A"', 'spoilt'),
  );
  expect(rowsOf(gridfix(['export', job]).stdout).map(({ id }) => id)).toEqual(['C']);
});

test("the pole height of a run is corrected, and the office's correction goes on top", async () => {
  const day = await openDay({ setup: { antennaHeight: 2 } });
  for (const id of ['A', 'B', 'C', 'D']) await day.store({ id });
  const [, { key: from }, { key: to }] = day.session.storedPoints;
  expect(await day.session.correctAntennaHeight({ from: to, to: from, metres: 1.8 })).toMatchObject({
    count: 2,
    rise: expect.closeTo(0.2),
  });
  const [job, copy] = [scratchFile('day.job', await day.job.open()), scratchFile('copy.job')];
  gridfix(['export', job, '--only', 'C..D', '--antenna-height', '1.5', '-o', copy]);
  expect(rowsOf(gridfix(['export', copy]).stdout).map(({ height }) => height)).toEqual([
    '110.3450',
    '110.5450',
    '110.8450',
    '110.8450',
  ]);
});

test('a calibration in the session is that of the command, and points follow only on request', async () => {
  const corners = [
    [0, 0],
    [200, 0],
    [200, 300],
    [0, 300],
  ];
  // The marks lie 0.4 m east, 0.2 m south and 0.1 m above what is measured; K3 is another 0.5 m off.
  const marks = corners.map(([east, north], index) =>
    point(`K${index}`, east + 0.4 + (index === 3 ? 0.5 : 0), north - 0.2, HERE.height + 0.1),
  );
  const day = await openDay({ points: marks });
  const { session } = day;
  for (const [index, [east, north]] of corners.entries()) {
    day.standAt(east, north);
    await day.store({ id: `K${index}`, purpose: 'measure' });
  }
  const request = { pairs: session.controlPairs(), exclude: ['K3'] };
  const fit = session.fitSite(request);
  expect(fit).toMatchObject({ fault: null, excluded: [{ id: 'K3', east: expect.closeTo(-0.5, 3) }] });
  const wrong = {
    pairs: request.pairs.map(({ mark }, index) => ({ mark, shot: request.pairs[[1, 0, 2, 3][index]].shot })),
  };
  await expect(session.applySite(wrong)).rejects.toMatchObject({ code: 'bad-calibration' });

  const [job, site] = [scratchFile('day.job', await day.job.open()), scratchFile('day.site')];
  gridfix(['calibrate', '--measured', job, '--known', job, '--exclude', 'K3', '-o', site]);
  await session.applySite(request);
  expect(JSON.parse(readFileSync(site, 'utf8'))).toMatchObject(session.state().setup.site);
  expectNear(day.standAt(50, 50).easting, HERE.easting + 50.4);
  expectNear(session.storedPoints[0].easting, HERE.easting);
  expect(session.state().outdatedCount).toBe(4);
  await session.recompute();
  const again = (await day.reopen()).session;
  expectNear(again.storedPoints[0].easting, HERE.easting + 0.4);
  expectNear(again.storedPoints[0].height, HERE.height + 0.1);
  expect([again.state().outdatedCount, again.job.calibration.excluded]).toEqual([0, ['K3']]);
  // A second calibration starts from the bare measurements, and is not added to the first.
  expectNear(again.fitSite(request).similarity.heightOffset, 0.1);
});

test('points of two set-ups are told of wherever they meet, until they are recomputed', async () => {
  const day = await openDay();
  const { session } = day;
  await day.store({ id: 'A' });
  await session.changeSetup({ receiverFrame: 'itrf2020' });
  day.standAt(5, 0);
  await day.store({ id: 'B' });
  const told = async () =>
    [session.between('A', 'B'), await session.export('dxf')].map(({ notices }) =>
      notices.some(({ code }) => code === 'points-mixed'),
    );
  expect(await told()).toEqual([true, true]);
  const from = ['A', 'B'].map((id) => ({ id, distance: 4 }));
  await expect(session.storeByDistances({ from, side: 'left' })).rejects.toMatchObject({
    code: 'mixed-setup',
  });
  await session.recompute();
  expect(await told()).toEqual([false, false]);
  expectNear(session.between('A', 'B').distance, 5);
});

test("heights in N60 give no cut or fill while the geoid is N2000's", async () => {
  const models = modelsOf({ 'fin2000.gtx': flatGeoid(19), 'fin2023n2000.gtx': flatGeoid(18.7) });
  const day = await openDay({ setup: { geoid: 'fin2000.gtx' }, models });
  const design = `<LandXML><CoordinateSystem verticalCoordinateSystemName="N60"/><CgPoints><CgPoint name="A">${HERE.northing} ${HERE.easting} 112</CgPoint></CgPoints></LandXML>`;
  await day.session.importPoints(bytesOf(design), 'a.xml');
  expectNear((await day.store()).point.design.height, 112);
  day.session.setTarget({ kind: 'point', id: 'A' });
  await day.session.changeSetup({ geoid: 'fin2023n2000.gtx' });
  expect([day.tick().stake.cut, day.session.stakedIds.size]).toEqual([null, 1]);
  expect(day.notices.at(-1).code).toBe('heights-other-system');
  await day.session.changeSetup({ geoid: 'fin2000.gtx' });
  expectNear(day.tick().stake.cut, 0.105);
});
