import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { degreesMinutesSeconds, panelLines } from '../../device/cli/panel/lines';
import { warningCodes } from '../../src/warnings';
import { COMMAND, gridfix, scratchFolder } from '../support/command';
import { testWith } from '../support/needs';
import { epoch } from '../support/nmea';
import { read } from '../support/pipeline';

const ARGS = ['--crs', 'tm35fin', '--receiver-frame', 'euref-fin'];

test.for([
  [-6.225508156, `-6°13'31.83"`],
  [-0.017192927, `-0°01'01.89"`],
  [0.99999999, `+1°00'00.00"`],
  [-1e-9, `+0°00'00.00"`],
])('%d° is %s', ([degrees, text]) => {
  expect(degreesMinutesSeconds(degrees)).toBe(text);
});

test('shows a fix', () => {
  // echo 61.5 23.75 | TransverseMercatorProj -l 27 -k 0.9996 -e 6378137 1/298.257222101
  // gives convergence -2.856856, scale 0.99996650.
  const { stdout } = gridfix(['replay', '-', ...ARGS, '--format', 'panel'], { input: epoch(36_900) });
  expect(stdout).toMatch(
    /Easting +327041\.2803 +± 0\.012 m\nNorthing +6822794\.3144 +± 0\.010 m\nHeight +112\.3450/,
  );
  expect(stdout).toMatch(/from receiver .*\nConvergence +-2°51'24\.68"\nScale +0\.99996650 +-33\.5 ppm/);
  expect(stdout).toMatch(/RTK fixed +18 sats {2}age 0\.8 s\neuref-fin, no shift/);
});

test('fits 40 by 16 with everything on, and keeps the warnings', () => {
  const stake = {
    target: `\x1b[2J${'点'.repeat(60)}`,
    deltaEast: -123456.789,
    deltaNorth: 123456.789,
    distance: 174594.26,
  };
  Object.assign(stake, {
    groundDistance: 174600,
    bearing: 359.9,
    cut: -1234.5,
    forward: 1,
    right: 1,
    station: 1,
    offset: 1,
  });
  const fix = { ...read(epoch(1)).fixes[0], stake, warnings: warningCodes(127) };
  const state = { text: 'LIVE', tone: 'good' };
  const lines = panelLines({ crs: 'tm35fin', state, fix, decimals: 9, links: new Map([['MQTT', 'online']]) });
  const text = lines.map((line) => line.text);

  expect(text.length).toBeLessThanOrEqual(16);
  expect(Math.max(...text.map((line) => line.replaceAll('点', '..').length))).toBeLessThanOrEqual(40);
  expect(text.join('')).not.toMatch(/\p{Cc}/u);
  for (const warning of fix.warnings) expect(text.join(' ')).toContain(warning);
});

testWith('tmux')('on a terminal of 40 by 16, the numbers go when the fix does', async () => {
  const folder = scratchFolder();
  const tmux = (...args) => execFileSync('tmux', ['-u', '-S', join(folder, 'tmux'), ...args]).toString();
  const feed = `while [ ! -e stop ]; do for f in a b; do printf %s "\${!f}"; sleep 0.2; done; done; sleep 60`;
  const live = `(${feed}) | "${process.execPath}" "${COMMAND}" live - ${ARGS.join(' ')}`;
  const variables = ['-e', `a=${epoch(1)}`, '-e', `b=${epoch(2)}`];
  tmux('new-session', '-d', '-x', '40', '-y', '16', '-c', folder, ...variables, 'bash', '-c', live);
  onTestFinished(() => void tmux('kill-server'));
  const screen = () => expect.poll(() => tmux('capture-pane', '-p'), { timeout: 20_000 });

  await screen().toMatch(/^tm35fin .* LIVE\nEasting +327041\.2803/);
  tmux('send-keys', 'Enter', 'typed', 'Enter');
  execFileSync('touch', [join(folder, 'stop')]);
  await screen().toMatch(/^tm35fin +STALE\nEasting +--/);
  await screen().not.toMatch(/327041|LIVE|typed/);
});
