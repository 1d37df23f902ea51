import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { test } from 'vitest';

/** The folder that holds other people's `logs/`, `designs/` and `proj-data/`. */
export const TEST_DATA = process.env.GRIDFIX_TEST_DATA ?? '';

export function findProgram(name) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

const isThere = (need) => {
  if (need.startsWith('GRIDFIX_')) return Boolean(process.env[need]);
  return need.startsWith('/') ? existsSync(need) : findProgram(need) !== undefined;
};

/**
 * `test`, for a test that needs programs, absolute paths or a variable such as 'GRIDFIX_TEST_DATA'.
 * Without them it skips and says why. Under `.ci/run` it fails instead, unless it lacks other people's files.
 */
export function testWith(...needs) {
  const missing = needs.filter((need) => !isThere(need)).join(', ');
  const lacksData = needs.includes('GRIDFIX_TEST_DATA') && !TEST_DATA;
  return (name, body, timeout = undefined) =>
    test(name, { timeout }, (context) => {
      if (missing && !lacksData && process.env.GRIDFIX_NO_SKIPS) throw new Error(`needs ${missing}`);
      context.skip(missing !== '', `needs ${missing}`);
      return body(context);
    });
}
