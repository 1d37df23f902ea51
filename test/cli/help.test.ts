import { spawnSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND, environment, gridfix, ROOT, scratchFolder } from '../support/command';

const overview = gridfix(['--help']).stdout;
const commands = [.../^Commands:\n([^]*?)\n\n/m.exec(overview)[1].matchAll(/^ {2}(\w+)/gm)]
  .map((match) => match[1])
  .filter((name) => name !== 'help');

const examplesIn = (help) => help.split(/^Examples?:$/m)[1]?.match(/(?<=^ {2})gridfix .*/gm) ?? [];

/** The files that the examples name. All are made up. */
const FILES = {
  'walk.nmea': 'examples/walk.nmea',
  'design.csv': 'fixtures/survey/design.csv',
  'day.job': 'fixtures/survey/version-1.job',
  'shots.csv': 'fixtures/survey/control-measured.csv',
  'marks.csv': 'fixtures/survey/control-known.csv',
};
const LOT = 'id,easting,northing\nA,490000,1098000\nB,490030,1098000\nC,490030,1098020\n';

/** These need a receiver or a network, or run in real time, so they are only parsed. */
const NOT_RUN = / (live|serve|ports|fetch|--port|--web|\/dev\/\S+)( |$)/;
const WITHOUT_ACTIONS = `
  const { Command } = require('node:module').createRequire(process.argv[1])('./commander.cjs');
  const { action } = Command.prototype;
  Command.prototype.action = function () { return action.call(this, () => {}); };`;

function type(line) {
  const cwd = scratchFolder();
  for (const [name, source] of Object.entries(FILES)) copyFileSync(join(ROOT, source), join(cwd, name));
  writeFileSync(join(cwd, 'lot.csv'), LOT);
  writeFileSync(join(cwd, 'preload.cjs'), NOT_RUN.test(line) ? WITHOUT_ACTIONS : '');
  const script = `set -o pipefail; gridfix() { "${process.execPath}" -r ./preload.cjs "${COMMAND}" "$@"; }; ${line}`;
  return spawnSync('bash', ['-c', script], { cwd, env: environment({}), encoding: 'utf8', timeout: 50_000 });
}

test('the overview lists the commands', () => {
  expect(commands).toEqual(expect.arrayContaining(['live', 'crs', 'data']));
});

test.for(['', ...commands])('the examples in "gridfix %s --help" work', (name) => {
  const examples = examplesIn(name ? gridfix([name, '--help']).stdout : overview);
  expect(examples.filter((line) => line.startsWith(`gridfix ${name}`))).not.toEqual([]);
  for (const line of examples) {
    const { status, stderr } = type(line);
    expect(status, `${line}\n${stderr}`).toBe(0);
  }
});

test('an example that is only parsed still fails on a wrong option', () => {
  expect(type('gridfix serve --prot 80').status).toBe(2);
});

test('the forms of a command each have an example, however help is asked for', () => {
  expect(examplesIn(gridfix(['help', 'data']).stdout).join()).toMatch(/data list.*data fetch/);
  expect(examplesIn(gridfix(['crs', '-h']).stdout).join()).toMatch(/crs --from.*crs sheet/);
});

test("live's options are in short groups, with the input first", () => {
  const groups = gridfix(['live', '--help'])
    .stdout.split('\n\n')
    .filter((group) => /^ {2}-/m.test(group));
  expect(groups[0]).toMatch(/^Input:\n {2}--baud/);
  for (const group of groups) expect(group.match(/^ {2}-/gm).length, group).toBeLessThanOrEqual(12);
});
