// Programs written against the release 23ec3f3 keep working. Each line of its fixtures is a fact that held then.
// They were recorded from a built checkout of that commit, and are never changed:
//   GRIDFIX_RECORD_RELEASE=<checkout> npx vitest run test/release
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/command';
import { commandFacts, liveFacts, recordFacts } from './output-facts';
import { typeFacts } from './type-facts';

const checkout = process.env.GRIDFIX_RECORD_RELEASE;
const exportsIn = (facts) =>
  new Set(facts.filter((fact) => fact.endsWith(': exported')).map((fact) => fact.split(':')[0]));

test.for([
  ['exports', (root, pinned) => typeFacts(root, pinned && exportsIn(pinned))],
  ['commands', commandFacts],
  ['records', recordFacts],
  ['routes-and-topics', liveFacts],
])('the released %s are all there, unchanged', async ([name, factsOf]) => {
  const file = join(ROOT, 'fixtures/release-23ec3f3', `${name}.txt`);
  if (checkout) writeFileSync(file, `${[...new Set(await factsOf(checkout))].sort().join('\n')}\n`);
  const pinned = readFileSync(file, 'utf8').trimEnd().split('\n');
  const present = new Set(await factsOf(checkout ?? ROOT, pinned));
  expect(pinned.length).toBeGreaterThan(100);
  expect(pinned.filter((fact) => !present.has(fact))).toEqual([]);
});
