// Made-up receiver streams with model-labelled results.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { gridfix, jsonLines } from '../support/command';
import { TEST_DATA, testWith } from '../support/needs';

const cases = JSON.parse(
  readFileSync(new URL('../../fixtures/receiver-cases.json', import.meta.url), 'utf8'),
);
const TOLERANCES = { latitude: 1e-9, longitude: 1e-9, convergence: 1e-7, scale: 1e-9 };

function check({ input, args, fixes }) {
  const words = args.map((word) => word.replace('{shared}', TEST_DATA));
  const { status, stdout } = gridfix(['replay', '-', ...words], { input: Buffer.from(input, 'latin1') });
  const records = jsonLines(stdout).filter((record) => record.type === 'fix');

  expect(status).toBe(fixes.length > 0 ? 0 : 1);
  expect(records).toHaveLength(fixes.length);
  fixes.forEach((expected, index) => {
    for (const [field, value] of Object.entries(expected)) {
      const got = records[index][field];
      if (field === 'warnings') expect(got).toEqual(expect.arrayContaining(value));
      else if (field === 'time' && value) expect(got).toBe(value.replace('Z', '.000Z'));
      else if (typeof value !== 'number') expect(got, field).toBe(value);
      else expect(Math.abs((got ?? NaN) - value), field).toBeLessThanOrEqual(TOLERANCES[field] ?? 5e-4);
    }
  });
}

for (const each of cases) {
  const needsModels = each.args.some((word) => word.includes('{shared}'));
  (needsModels ? testWith('GRIDFIX_TEST_DATA') : test)(each.name, () => check(each));
}
