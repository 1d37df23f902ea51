// The receiver of these tests stands at HERE: 1.2803 m right of station 1024.3144 of the made-up road, at 112.345 m.
import { copyFileSync, readFileSync, rmSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { gridfix, jsonLines } from '../support/command';
import { epochAt, GRID, pointsFile, point, rowsOf, scratchFile } from '../survey/support';

const ROAD = 'fixtures/designs/road.xml';
const near = (value) => expect.closeTo(value, 3);
const replay = (...args) => gridfix(['replay', '-', ...GRID, ...args], { input: epochAt(0, 61.5, 23.75) });

function stakeOf(...args) {
  const { stdout, stderr, status } = replay(...args);
  expect(status, stderr).toBe(0);
  return jsonLines(stdout).find(({ type }) => type === 'fix').stake;
}

test('--alignment, --interval, --offset and --surface, from a file and then from the job', () => {
  const [file, job] = [scratchFile('road #2.xml'), scratchFile('day.job')];
  copyFileSync(ROAD, file);
  const options = ['--interval', '10', '--offset', '-2', '--layer-thickness', '0.1', '--job', job];
  const stake = stakeOf('--alignment', `${file}#Road`, '--surface', file, ...options);
  expect(stake).toMatchObject({
    target: 'Road+1020L2',
    station: near(1024.3144),
    offset: near(1.2803),
    deltaEast: near(-3.2803),
    designHeight: near(111.8863),
    cut: near(0.4587),
  });
  const kept = readFileSync(job, 'utf8');
  rmSync(file);
  expect(stakeOf('--alignment', 'Road', '--surface', file, ...options)).toEqual(stake);
  expect(stakeOf('--job', job)).toEqual(stake);
  expect(readFileSync(job, 'utf8')).toBe(kept);
});

test('a surface alone, from a configuration file, in CSV and on the panel', () => {
  const config = scratchFile('site.json', JSON.stringify({ surface: ROAD, layerThickness: 0.1 }));
  const [row] = rowsOf(replay('--config', config, '--format', 'csv').stdout).filter(
    ({ type }) => type === 'fix',
  );
  expect(row).toMatchObject({
    target: 'Top',
    distance: '',
    designHeight: '111.8863',
    withinTolerance: 'false',
  });
  expect(replay('--config', config, '--format', 'panel').stdout).toMatch(
    /On Top[^]*design 111\.886 +cut 0\.459/,
  );
});

test('--polyline joins points, and --offset applies to --line too', () => {
  const points = ['--points', pointsFile([point('A', -1, -10), point('B', -1, 3), point('C', 9, 3)])];
  expect(stakeOf(...points, '--polyline', 'A,B,C', '--corners')).toMatchObject({
    target: 'A-B-C:2',
    station: near(10),
  });
  expect(stakeOf(...points, '--line', 'A,B', '--offset', '1')).toMatchObject({
    offset: near(1),
    distance: near(0),
  });
});

test('--points lists the lines and surfaces that it has, and they can be named', () => {
  expect(replay('--points', ROAD).stderr).toMatch(
    /has lines or surfaces: "Road", "Top", "Fence"; use one with --alignment/,
  );
  expect(stakeOf('--points', ROAD, '--alignment', 'Fence').target).toBe('Fence');
});

test('a slip is refused with its cause and the way out', () => {
  const twice = scratchFile(
    'two.xml',
    readFileSync(ROAD, 'utf8').replace(/<Surface .*<\/Surface>/s, (top) => top + top.replace('Top', 'Base')),
  );
  const huge = scratchFile('huge.xml', '<LandXML>');
  truncateSync(huge, 257 * 2 ** 20);
  for (const [args, message] of [
    [['--surface', twice], /has 2 surfaces: "Top", "Base"; name one, as in --surface ".*two.xml#Top"/],
    [['--alignment', 'raod.xml#Road'], /raod\.xml/],
    [['--alignment', 'fixtures/survey/design.csv'], /has no alignment or line/],
    [['--offset', '2', '--surface', ROAD], /--offset needs --line or --alignment/],
    [['--surface', huge], /256 MiB/],
  ] as const) {
    const { status, stderr } = replay(...args);
    expect([status, stderr]).toEqual([/raod|huge/.test(args[1]) ? 1 : 2, expect.stringMatching(message)]);
  }
});
