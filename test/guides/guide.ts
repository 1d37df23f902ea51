// Follows a guide of docs/ by its own text: its commands, in a folder that looks like a clone.

import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { exactly } from '../page/day';
import { PATIENCE } from '../page/driver';
import { COMMAND, ROOT, scratchFolder, start } from '../support/command';

export const textOf = (name) => readFileSync(join(ROOT, name), 'utf8');

export const blocksOf = (name, language) =>
  [...textOf(name).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'gm'))].map(
    ([, code]) => code,
  );

/** The tests run in a clone that is installed and built already. */
const INSTALLING = ['npm install', 'npm link'];

export const commandsOf = (name) =>
  blocksOf(name, 'sh')
    .flatMap((code) => code.trim().split('\n'))
    .filter((line) => !INSTALLING.includes(line));

export function cloneFor(env = {}) {
  const cwd = scratchFolder();
  cpSync(join(ROOT, 'examples'), join(cwd, 'examples'), { recursive: true });
  symlinkSync(join(ROOT, 'dist'), join(cwd, 'dist'));
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/gridfix'));

  function launch(line) {
    const [program, ...args] = line.split(' ');
    expect(['gridfix', 'node']).toContain(program);
    const options = { cwd, env: { XDG_DATA_HOME: join(cwd, 'data'), ...env } };
    return start(process.execPath, program === 'gridfix' ? [COMMAND, ...args] : args, options);
  }

  async function run(line) {
    const command = launch(line);
    expect(await command.exited, command.stderr).toBe(0);
    return command;
  }

  return { cwd, launch, run };
}

/** Waits until a running command has printed this, and gives the match. */
export async function printed(command, pattern) {
  const output = () => command.stdout + command.stderr;
  await expect.poll(output, PATIENCE).toMatch(pattern);
  return output().match(pattern);
}

/** The file must be one that the guide names. The preview is left open. */
export async function chooseImport({ open, upload, shows, say }, guide, path) {
  expect(textOf(guide)).toContain(`\`${path}\``);
  await open('job');
  await upload(path.split('/').at(-1), textOf(path));
  await shows('dialog .buttons', say.import);
}

export async function acceptImport({ tap, shows, say }) {
  await tap(exactly(say.import));
  await shows('dialog h2', say.imported);
  await tap(say.close);
}
