// Every `js`, `ts` and `console` block of the docs runs against the built package.

import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { COMMAND, environment, ROOT, scratchFolder } from './support/command';

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith('.md'))
  .map((name) => ({ name, text: readFileSync(join(ROOT, name), 'utf8') }));

const blocks = (languages) =>
  pages.flatMap(({ name, text }) =>
    [...text.matchAll(new RegExp(`^\`\`\`(?:${languages})\\n([^]*?)^\`\`\`$`, 'gm'))].map((match) => ({
      place: `${name}:${text.slice(0, match.index).split('\n').length}`,
      code: match[1],
    })),
  );

/** Runs in a folder that looks like the project's root, so that an example may write files. */
function run(program, args) {
  const cwd = scratchFolder();
  for (const folder of ['examples', 'fixtures'])
    cpSync(join(ROOT, folder), join(cwd, folder), { recursive: true });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/gridfix'));
  writeFileSync(join(cwd, 'gridfix'), `#!/bin/sh\nexec "${process.execPath}" "${COMMAND}" "$@"\n`, {
    mode: 0o755,
  });
  const env = environment({ PATH: `${cwd}:${process.env.PATH}` });
  return spawnSync(program, args, { cwd, env, encoding: 'utf8', timeout: 50_000 });
}

test.for(blocks('js|ts'))('the program at $place', ({ code }) => {
  const script = transformSync(code, { loader: 'ts' }).code;
  const { status, stdout, stderr } = run(process.execPath, ['--input-type=module', '-e', script]);
  expect(status, stderr).toBe(0);
  for (const [, printed] of code.matchAll(/\/\/ → (.*)/g)) expect(stdout.split('\n')).toContain(printed);
});

test.for(blocks('console'))('the commands at $place', ({ code }) => {
  const COMMAND_LINE = /^\$ ((?:.*\\\n)*.*)\n/gm;
  const script = [...code.matchAll(COMMAND_LINE)].map((match) => match[1]).join('\n');
  const { stdout, stderr } = run('bash', ['-c', script]);
  expect(stdout.trimEnd(), stderr).toBe(code.replace(COMMAND_LINE, '').trimEnd());
});

test('every link between pages leads to a file', () => {
  const links = pages.flatMap(({ name, text }) =>
    [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map((match) => join(dirname(name), match[1])),
  );
  expect(links.length).toBeGreaterThan(0);
  expect(links.filter((link) => !existsSync(join(ROOT, link)))).toEqual([]);
});

test('every link to a section leads to a heading', () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-');
  const sections = pages.flatMap(({ name, text }) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, heading]) => `${name}#${anchorOf(heading)}`),
  );
  const links = pages.flatMap(({ name, text }) =>
    [...text.matchAll(/\]\((?!https?:)([^)#]*)(#[^)]+)/g)].map(
      ([, page, anchor]) => (page ? join(dirname(name), page) : name) + anchor,
    ),
  );
  expect(links.length).toBeGreaterThan(0);
  expect(links.filter((link) => !sections.includes(link))).toEqual([]);
});
