import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readPoints } from '../../src/formats';
import { gridfix, jsonLines, scratchFolder } from '../support/command';
import { HERE } from '../survey/support';
import { flatGeoid, modelsOf, openDay, textOf } from './support';

const near = (id, east, north, height = HERE.height) => ({
  id,
  easting: HERE.easting + east,
  northing: HERE.northing + north,
  height,
  code: 'peg',
});

/** A made-up day with one of everything. */
async function workedDay() {
  const day = await openDay({
    setup: { geoid: 'flat.gtx', verticalTolerance: 0.02, epochs: 1 },
    models: modelsOf({ 'flat.gtx': flatGeoid(18.76) }),
    points: [
      near('KP1', -20, 5),
      near('101', 0, 0),
      near('102', 30, 0),
      near('103', 30, 20),
      near('104', 0, 20),
      near('105', 15, 10),
    ],
  });
  const storeAt = async (east, north, up, request) => {
    day.standAt(east, north, HERE.height + up);
    return (await day.store(request)).point;
  };
  await storeAt(-20.1, 5, 0, { purpose: 'check', id: 'KP1' });
  await storeAt(-20, 5.004, 0, { purpose: 'check', id: 'KP1' });
  await storeAt(0.5, 0, 0, { id: '101' });
  await storeAt(0.01, -0.005, 0.01, { id: '101' });
  await storeAt(30, 0, 0.15, { id: '102' });
  await storeAt(30.08, 20, 0, { id: '103' });
  const tree = await storeAt(8, 14, 1, { id: 'tre', code: '<script>alert(1)</script>' });
  await day.session.editPoint({ key: tree.key, id: 'tree & "oak"' });
  await day.session.deletePoint((await storeAt(9, 9, 0, { id: 'slip' })).key);
  await day.session.setAntennaHeight(0.005);
  day.receiver.quality = 5;
  await storeAt(0, 20, 0, { id: '104', override: true });
  return day;
}

const reportOf = async (day, language = undefined) =>
  textOf((await day.session.export('html', { language })).bytes);

/** The cells of each row in a section. */
function rowsOf(html, title) {
  const [section] = html.split(`<h2>${title}</h2>`)[1].split('</section>');
  return [...section.matchAll(/<tr><td.*/g)].map(([row]) =>
    [...row.matchAll(/<td[^>]*>(.*?)<\/td>/g)].map(([, cell]) => cell.replace(/<[^>]*>/g, '')),
  );
}

test('the report has the checks, the stakes with their verdicts, the overrides and the edits', async () => {
  const html = await reportOf(await workedDay());
  expect(
    rowsOf(html, 'Checks on known marks').map((row) => [row[0], ...row.slice(2, 4), row.at(-1)]),
  ).toEqual([
    ['KP1', '−0.100', '0.000', 'Failed'],
    ['KP1', '0.000', '+0.004', 'Passed'],
  ]);
  expect(rowsOf(html, 'Stakes').map((row) => [row[0], ...row.slice(4, 7), row.at(-1)])).toEqual([
    ['101', '+0.010', '−0.005', '+0.010', 'Within'],
    ['102', '0.000', '0.000', '+0.150', 'Out in height'],
    ['103', '+0.080', '0.000', '0.000', 'Out in plan'],
    ['104', '0.000', '0.000', '−0.005', 'Override'],
  ]);
  expect(html).toContain('4, of which not within tolerance: 3');
  expect(rowsOf(html, 'Overrides').map((row) => [row[0], row.at(-1)])).toEqual([['104', 'low quality']]);
  expect(rowsOf(html, 'Replaced by a later point of the same name').map(([id]) => id)).toEqual(['101']);
  expect(rowsOf(html, 'Edits').map((row) => row.slice(1))).toEqual([
    ['tre', 'Changed', 'Name: tre → tree &#38; &#34;oak&#34;'],
    ['slip', 'Deleted', ''],
  ]);
  expect(rowsOf(html, 'Set-up').map((row) => row.at(-1))).toEqual(['Pole: 0.000 m → 0.005 m']);
  expect(html).not.toMatch(/<script|undefined|NaN|null|https?:/);
});

test('the report speaks its language, with a decimal comma', async () => {
  const day = await workedDay();
  expect(rowsOf(await reportOf(day, 'es'), 'Puntos replanteados')[1]).toEqual(
    expect.arrayContaining(['+0,150', 'Fuera en altura']),
  );
  expect(await reportOf(day, 'fi')).toMatch(/<html lang="fi">[^]*Ylittyy korkeudessa/);
});

test('the report warns of a day without a check, and of a calibration that some points lack', async () => {
  const day = await openDay({
    setup: { epochs: 1 },
    points: [near('A', 0.1, 0), near('B', 50.1, 0), near('C', 0.1, 50)],
  });
  for (const [id, east, north] of [
    ['a', 0, 0],
    ['b', 50, 0],
    ['c', 0, 50],
  ] as const) {
    day.standAt(east, north);
    await day.store({ id });
  }
  await day.session.applySite({
    pairs: day.session.storedPoints.map(({ id, key }) => ({ mark: id.toUpperCase(), shot: key })),
  });
  day.standAt(50, 50);
  await day.store({ id: 'd' });
  const html = await reportOf(day);
  expect(html).toMatch(
    /No known mark was checked[^]*than the last point \(a, b, c\)[^]*own geoid.*\(a, b, c\)/,
  );
  expect(html).toContain('+0.100 / 0.000 m');
  expect(rowsOf(html, 'Calibration').map(([id]) => id)).toEqual(['A', 'B', 'C']);

  await expect(day.session.parcel(['a', 'b', 'd', 'c'])).rejects.toThrow(
    /a and d were computed with different set-ups/,
  );
  await day.session.recompute();
  expect((await day.session.parcel(['a', 'b', 'd', 'c'])).gridArea).toBeCloseTo(2500, 1);
});

test('the command gives the same report, a Shapefile and an area from the job', async () => {
  const day = await workedDay();
  const folder = scratchFolder();
  const [job, zip] = [join(folder, 'day.job'), join(folder, 'day.zip')];
  writeFileSync(job, (await day.session.export('job')).bytes);
  expect(gridfix(['export', job, '--format', 'html', '--language', 'fi']).stdout).toBe(
    await reportOf(day, 'fi'),
  );

  expect(gridfix(['export', job, '--output', zip]).status).toBe(0);
  const { points } = await readPoints((await day.session.export('shapefile')).bytes, {
    name: 'day.zip',
    crs: 'tm35fin',
  });
  expect(points.map(({ id }) => id)).toEqual(['101', '102', '103', 'tree & "oak"', '104']);

  const [parcel] = jsonLines(
    gridfix(['area', zip, '--crs', 'tm35fin', '--corners', '101, 102, 103, 104']).stdout,
  );
  // Half the cross product of the diagonals.
  expect(parcel.gridArea).toBeCloseTo((30.07 * 20 + 20.005 * 30) / 2, 1);
  expect(parcel.sides.map(({ from, to }) => `${from}-${to}`)).toEqual([
    '101-102',
    '102-103',
    '103-104',
    '104-101',
  ]);
  expect(gridfix(['area', job, '--corners', '101,102,103,104', '--format', 'text'])).toMatchObject({
    stdout: expect.stringMatching(/^Area in tm35fin +600\.7\d m²/),
    stderr: expect.stringMatching(/override.*104/),
  });
  expect(gridfix(['area', job, '--corners', '101,103,102,104'])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('crosses itself'),
  });
});

test('a version 1 job has a report too', () => {
  const { stdout, status } = gridfix(['export', 'fixtures/survey/version-1.job', '--format', 'html']);
  expect([status, rowsOf(stdout, 'Stakes').length > 0]).toEqual([0, true]);
  expect(stdout).not.toMatch(/undefined|NaN|null/);
});
