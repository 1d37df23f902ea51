// What a restart has lost.

import { expect, test } from 'vitest';
import { lostAntennaHeight } from '../../src/field/job-design';
import { gridfix } from '../support/command';
import { epoch } from '../support/nmea';
import { expectNear, GRID, HERE, point, pointsFile, scratchFile, startField } from '../survey/support';

const stored = (antennaHeight) => ({ type: 'point', antennaHeight });
const set = (antennaHeight) => ({ type: 'antenna', antennaHeight });

test.for([
  ['a new job', [], undefined, null],
  ['a forgotten option', [stored(2)], undefined, 2],
  ['the same option', [stored(2)], 2, null],
  ['another option', [stored(2)], 1.8, null],
  ['an option of 0', [stored(2)], 0, null],
  ['a height set before any point', [set(2), { type: 'design' }], undefined, 2],
  ['a height set over the option', [stored(2), set(1.6), stored(1.6)], 2, 1.6],
  ['0 set over the option', [set(0)], 2, 0],
  ['a set height given as the option', [set(1.6)], 1.6, null],
  ['a set height that an option has since replaced', [set(1.6), stored(2)], 1.8, null],
])('what is lost with %s', ([, records, option, lost]) => {
  expect(lostAntennaHeight(records, option)).toBe(lost);
});

test('after a restart nothing is stored, not by override either, until the height is chosen', async () => {
  const job = scratchFile('day.job');
  const args = [...GRID, '--job', job];
  const first = await startField(args);
  await first.control({ action: 'antenna-height', metres: 2 });
  await first.stop();

  const second = await startField(args);
  expect(second.run.stderr).toMatch(/antenna height is 0.000 m, but the job's last was 2.000 m/);
  expect((await second.store({ override: true })).refusal).toEqual({ reason: 'antenna-unconfirmed' });
  await second.control({ action: 'antenna-height', metres: 2 });
  expectNear((await second.store()).point.height, HERE.height - 2);
  await second.stop();

  const third = await startField(args);
  await third.control({ action: 'antenna-height', metres: 0 });
  await third.stop();
  const fourth = await startField(args);
  expectNear((await fourth.store()).point.height, HERE.height);
  await fourth.stop();
  expect(gridfix(['export', job]).stderr).toBe('');
});

test('a tolerance that the new run lacks is told of', async () => {
  const args = [...GRID, '--job', scratchFile('day.job')];
  const field = await startField([...args, '--points', pointsFile([point('A', 0, 0)])]);
  await field.control({ action: 'tolerance', metres: 0.005 });
  await field.store();
  await field.stop();
  const { stderr } = gridfix(['replay', '-', ...args], { input: epoch(1) });
  expect(stderr).toMatch(/stored with --tolerance 0.005, which this run lacks/);
});
