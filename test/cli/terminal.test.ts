// What a surveyor sees on a terminal of 80 by 24.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { renderUnicodeCompact } from 'uqr';
import { expect, onTestFinished } from 'vitest';
import { COMMAND } from '../support/command';
import { testWith } from '../support/needs';
import { startReceiver } from '../page/field';
import { GRID, JOB_V1, scratchFile } from '../survey/support';

const test = testWith('tmux');

function openTerminal(args, env = []) {
  const socket = scratchFile('tmux');
  const tmux = (...words) => execFileSync('tmux', ['-u', '-S', socket, ...words]).toString();
  const command = ['sh', '-c', '"$@"; sleep 60', 'sh', process.execPath, COMMAND, ...args];
  tmux('new-session', '-d', '-x', '80', '-y', '24', ...env.flatMap((one) => ['-e', one]), ...command);
  onTestFinished(() => void tmux('kill-server'));
  const text = () => tmux('capture-pane', '-p');
  return {
    text,
    screen: () => expect.poll(text, { timeout: 20_000 }),
    press: (key) => tmux('send-keys', key),
  };
}

async function goOnWithJob(args = [], env = []) {
  const setInField = '{"type":"antenna","antennaHeight":2,"time":"2026-07-02T10:00:18.000Z"}\n';
  const job = scratchFile('day.job', readFileSync(JOB_V1, 'utf8') + setInField);
  return openTerminal(['live', (await startReceiver()).url, ...GRID, '--job', job, ...args], env);
}

test("the page's address and its whole code stay beside the panel while messages scroll", async () => {
  const token = 'made-up-token-of-22-ch';
  const { text, screen, press } = await goOnWithJob(['--web', '0'], [`GRIDFIX_WEB_TOKEN=${token}`]);
  await screen().toMatch(/LIVE/);
  for (let count = 0; count < 8; count++) press('s');
  await screen().toMatch(/\[Job stored M/);
  const [, address] = /^Page (\S+)$/m.exec(text());
  expect(address).toMatch(new RegExp(`^http://127.0.0.1:\\d+/\\?token=${token}$`));
  const rightSide = () => text().replace(/^.{0,41}/gm, '');
  const code = renderUnicodeCompact(address, { border: 2 }).replace(/ +$/gm, '');
  await expect.poll(rightSide, { timeout: 20_000 }).toContain(code);
});

for (const [key, height] of [
  ['a', /Height +110\.3450/],
  ['k', /Height +112\.3450/],
]) {
  test(`another antenna height than the one set in the field is asked about until ${key} is pressed`, async () => {
    const { screen, press } = await goOnWithJob(['--antenna-height', '0']);
    await screen().toMatch(/LIVE\nANTENNA\? k keeps 0.000, a takes 2.000\n/);
    press(key);
    await screen().toMatch(/LIVE\nEasting/);
    await screen().toMatch(height);
  });
}

test('an exported name does not steer the terminal', async () => {
  const points = scratchFile('points.csv', 'id,easting,northing\n"A\x1b[2JB",385000,6672000\n');
  await openTerminal(['export', points, '--crs', 'tm35fin'])
    .screen()
    .toMatch(/^id,.*\nA\ufffd\[2JB,385000/);
});
