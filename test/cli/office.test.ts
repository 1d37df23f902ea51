// `gridfix export` and `gridfix calibrate`.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { gridfix, jsonLines } from '../support/command';
import { testWith } from '../support/needs';
import { epoch } from '../support/nmea';
import {
  epochAt,
  expectNear,
  GRID,
  HERE,
  JOB_V1,
  point,
  pointsFile,
  rowsOf,
  scratchFile,
  SITE_V1,
  startField,
} from '../survey/support';

const report = (...args) => rowsOf(gridfix(['export', ...args]).stdout);
const firstFix = (args, input = epoch(1)) =>
  jsonLines(gridfix(['replay', '-', ...args], { input }).stdout)[1];

test.for([
  [['calibrate'], /--measured .* --known /],
  [['calibrate', 'control.job', 'marks.csv'], /--measured .* --known /],
  [['calibrate', '--measured', JOB_V1], /--measured .* --known /],
  [
    ['calibrate', '--measured', JOB_V1, '--known', JOB_V1, '--exclude', 'P1,P2,P3'],
    /leaves no control point/,
  ],
  [['export', JOB_V1, '-o', 'no-folder/report.XLSX'], /writes no .XLSX file; end --output in .csv/],
  [['export', JOB_V1, '--design', '--only', 'P1'], /not for design points/],
  [['export'], /job or file of points.* --format .* --output /],
])('%j names what it needs', ([args, message]) => {
  expect(gridfix(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test('a job given as --points is told for what it is', () => {
  const { status, stderr } = gridfix(['replay', '-', ...GRID, '--points', JOB_V1], { input: epoch(1) });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/it is a job; give it with --job/)]);
});

describe('export', () => {
  test('--output - is stdout', () => {
    expect(report(JOB_V1, '-o', '-')).toHaveLength(6);
  });

  test('the report has design, measured and difference for each time that a point was stored', () => {
    const rows = report(JOB_V1);
    expect(rows.map((row) => [row.id, row.withinTolerance, row.superseded, row.override].join())).toEqual([
      'P1,true,false,',
      'P2,false,true,',
      'P2,true,false,',
      'P3,false,false,quality',
      'P1-P4+10,true,false,',
      'M1,,false,',
    ]);
    // The sample's receiver stood 30 mm east and 40 mm south of P2, and 50 mm above it.
    const expected = { differenceEast: 0.03, differenceNorth: -0.04, distance: 0.05, cut: 0.05 };
    for (const name in expected) expectNear(rows[1][name], expected[name]);
    expect(rows[1].warnings).toBe('receiver-geoid');
    expectNear(rows[4].station, 10);
    expectNear(rows[4].offset, 0.01);
  });

  test.for(['csv', 'geojson', 'landxml', 'dxf', 'gt'])('measured points come back from %s', (format) => {
    const file = scratchFile(`points.${format}`);
    expect(gridfix(['export', JOB_V1, '--format', format, '-o', file]).status).toBe(0);
    const measured = report(JOB_V1).filter(({ superseded }) => superseded === 'false');
    const back = report(file, '--crs', 'tm35fin');
    expect(back.map(({ id }) => id)).toEqual(measured.map(({ id }) => id));
    for (const [index, row] of back.entries()) {
      for (const name of ['easting', 'northing', 'height'])
        expectNear(row[name], +measured[index][name], 0.0006);
    }
  });

  testWith('ogrinfo')('GDAL reads the report', () => {
    const file = scratchFile('report.csv');
    gridfix(['export', JOB_V1, '-o', file]);
    const axes = ['-oo', 'X_POSSIBLE_NAMES=easting', '-oo', 'Y_POSSIBLE_NAMES=northing'];
    const [, easting, northing] = /POINT \((\S+) (\S+)\)/.exec(
      execFileSync('ogrinfo', ['-al', ...axes, file]).toString(),
    );
    expectNear(easting, 327_040.006);
    expectNear(northing, 6_822_790.008);
  });

  test('no file is overwritten, least of all the job', () => {
    const job = scratchFile('day.job', readFileSync(JOB_V1));
    expect(gridfix(['export', job, '-o', job])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/it exists/),
    });
    expect(readFileSync(job)).toEqual(readFileSync(JOB_V1));
  });

  test('a name is no formula in the report', () => {
    const job = scratchFile('day.job', readFileSync(JOB_V1, 'utf8').replace('"M1"', '"=1+1,\\"\\u001b[2J"'));
    expect(report(job).at(-1).id).toBe('\'=1+1,"\ufffd[2J');
  });

  test('a pole height is corrected for some points, and the corrected job can be corrected again', () => {
    const corrected = scratchFile('corrected.job');
    const { stderr } = gridfix([
      'export',
      JOB_V1,
      '--only',
      'P2..P3',
      '--antenna-height',
      '1.8',
      '-o',
      corrected,
    ]);
    expect(stderr).toMatch(/recomputed: 3, moved by up to 0.000 m, and 0.200 m in height/);
    const [before, after] = [report(JOB_V1), report(corrected, '--only', 'M1', '--antenna-height', '2.5')];
    [0, 0.2, 0.2, 0.2, 0, -0.5].forEach((rise, index) => {
      expectNear(after[index].height - before[index].height, rise, 1e-9);
      expect(after[index]).toMatchObject({ easting: before[index].easting, recomputed: String(rise !== 0) });
    });
    expectNear(after[1].cut, 0.25);
  });

  test('a wrong frame is corrected to the published value, and to what the right options give live', async () => {
    const job = scratchFile('day.job');
    const receiver = (seconds) => epochAt(seconds, 9.9, -84.1, 1150 - 18.76);
    const field = await startField(['--crs', 'crtm05', '--receiver-frame', 'cr05', '--job', job], receiver);
    await field.store();
    await field.stop();
    // PROJ's value for 9.9, -84.1, h 1150, as in test/geodesy/transformer.test.ts.
    const [old] = report(job, '--receiver-frame', 'ocotepeque', '--shift', 'helmert');
    expectNear(old.easting, 489246.6574);
    expectNear(old.northing, 1094530.1454);
    const [dated] = report(job, '--receiver-frame', 'itrf2020');
    const live = firstFix(['--crs', 'crtm05', '--receiver-frame', 'itrf2020'], receiver(1));
    for (const name of ['easting', 'northing', 'height']) expectNear(dated[name], live[name], 0.0001);
    expect(Math.abs(dated.northing - report(job)[0].northing)).toBeGreaterThan(0.1);
  });

  test.for([
    [[], /name one job/],
    [[JOB_V1, '--only', 'P1'], /needs a correction/],
    [[JOB_V1, '--only', 'P3..P1', '--antenna-height', '1'], /not a stored point/],
    [[JOB_V1, '--design', '--antenna-height', '1'], /not for design points/],
  ] as const)('wrong usage: $1', ([args, message]) => {
    expect(gridfix(['export', ...args])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

describe('calibrate', () => {
  const square = [
    point('A', -100, -100, 10),
    point('B', 100, -100, 11),
    point('C', 100, 100, 12),
    point('D', -100, 100, 13),
    point('E', 20, 0, 14),
  ];
  const shifted = (points) =>
    points.map((at) => ({
      ...at,
      easting: +at.easting + 0.3,
      northing: at.northing - 0.2,
      height: +at.height + 1,
    }));
  const calibrate = (measured, known, ...args) => {
    const site = scratchFile('yard.site');
    const files = [
      '--measured',
      typeof measured === 'string' ? measured : pointsFile(measured),
      '--known',
      pointsFile(known),
    ];
    return { site, ...gridfix(['calibrate', ...files, '--crs', 'tm35fin', '-o', site, ...args]) };
  };

  test('a blunder is shown and left out, and the site moves the fixes', () => {
    const known = shifted(square);
    known[2].northing += 0.25;
    const { site, status, stdout } = calibrate(square, known);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^C +\+0\.0000 +-0\.2500 +\+0\.0000 +BLUNDER in position/m);
    const fix = firstFix([...GRID, '--site', site, '--points', pointsFile(known)]);
    expect(fix).toMatchObject({ site: 'yard', heightSource: 'receiver+site', warnings: [] });
    expectNear(fix.easting, HERE.easting + 0.3);
    expectNear(fix.northing, HERE.northing - 0.2);
    expectNear(fix.stake.cut, 113.345 - 15);
  });

  test.for([
    ['a blunder among three', [square[0], square[1], point('C', 100, 100.3, 12)], /cannot be identified/],
    [
      'swapped axes',
      square.slice(0, 2).map((at) => ({ ...at, easting: at.northing, northing: at.easting })),
      /swapped/,
    ],
    ['no shared id', [point('Z', 0, 0)], /no id is in both files/],
  ] as const)('%s writes no site', ([, known, message]) => {
    const { site, status, stderr } = calibrate(square, known);
    expect([status, existsSync(site)]).toEqual([1, false]);
    expect(stderr).toMatch(message);
  });

  test('a site from a job holds only for the options of that job, and replaces an earlier site', () => {
    const known = shifted(report(JOB_V1).filter(({ id }) => id === 'P1' || id === 'M1'));
    const throughSample = scratchFile('sited.job');
    gridfix(['export', JOB_V1, '--site', SITE_V1, '-o', throughSample]);
    const { site } = calibrate(throughSample, known);
    const [row] = report(throughSample, '--site', site);
    for (const name of ['easting', 'northing', 'height']) expectNear(row[name], known[0][name]);
    expect(report(throughSample, '--no-site')[0]).toMatchObject({
      easting: report(JOB_V1)[0].easting,
      site: '',
    });

    const refusal = (...args) =>
      gridfix(['replay', '-', '--site', site, ...args], { input: epoch(1) }).stderr;
    expect(refusal('--crs', 'gk24')).toMatch(/is in tm35fin, not gk24/);
    expect(refusal('--crs', 'tm35fin', '--receiver-frame', 'itrf2020')).toMatch(
      /give --receiver-frame euref-fin/,
    );
    expect(refusal('--crs', 'tm35fin', '--helmert', '1,2,3')).toMatch(/leave out --helmert 1,2,3/);
  });

  test('the version 1 sample opens, and a newer or broken site is refused', () => {
    // The sample moves its marks 0.3 m east, 0.2 m south and 0.15 m up.
    const fix = firstFix([...GRID, '--site', SITE_V1]);
    expectNear(fix.easting, HERE.easting + 0.3);
    expectNear(fix.northing, HERE.northing - 0.2);
    expectNear(fix.height, HERE.height + 0.15);
    const changed = (from, to) => {
      const site = scratchFile('yard.site', readFileSync(SITE_V1, 'utf8').replace(from, to));
      return gridfix(['replay', '-', ...GRID, '--site', site], { input: epoch(1) });
    };
    expect(changed('"version": 1', '"version": 2')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/update gridfix/),
    });
    expect(changed('"scale"', '"size"')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/not a gridfix site file/),
    });
  });
});
