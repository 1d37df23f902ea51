// The short starts, and the labels that the guides quote.

import { expect, test } from 'vitest';
import { starting } from '../page/day';
import { pageOpener } from '../page/driver';
import { testWith } from '../support/needs';
import { cloneFor, commandsOf, printed, textOf } from './guide';

const openPage = pageOpener();

const WORDS = Object.values(import.meta.glob('../../device/page/{,app/}words/*.ts', { eager: true }))
  .flatMap(Object.values)
  .filter((words) => words?.en && words.es && words.fi);

const phrasesOf = (value) => (typeof value === 'string' ? [value] : Object.values(value).flatMap(phrasesOf));
const plain = (label) => label.toLowerCase().replace(/\.$/, '');
/** Names of formats and products, which the screens do not translate. */
const NAMES = ['English', 'Inframodel'];

test.for([
  ['guide-finland', 'en'],
  ['guide-costa-rica', 'en'],
  ['troubleshooting', 'en'],
  ['inicio', 'es'],
  ['aloitus', 'fi'],
  ['glossary', 'en', 'es', 'fi'],
])('all that %s.md has in bold is on a screen', ([name, ...languages]) => {
  const phrases = WORDS.flatMap((words) => languages.flatMap((language) => phrasesOf(words[language])));
  const labels = new Set([...phrases, ...NAMES].map(plain));
  const quoted = [...textOf(`docs/${name}.md`).matchAll(/\*\*(.+?)\*\*/g)].map(([, label]) => label);
  expect(quoted.length).toBeGreaterThan(10);
  expect(quoted.filter((label) => !labels.has(plain(label)))).toEqual([]);
});

for (const [name, language, demo] of [
  ['inicio', 'Español', 'Probar la demostración'],
  ['aloitus', 'Suomi', 'Kokeile esittelyä'],
]) {
  testWith('chromium', 'GRIDFIX_TEST_LONG')(`${name}.md leads to a stored stake`, async () => {
    const [serve] = commandsOf(`docs/${name}.md`);
    const [, url] = await printed(cloneFor().launch(`${serve} --port 0`), /the app is at (\S+)/);
    const locale = name === 'inicio' ? 'es' : 'fi';
    const { tap, shows, store, say } = await openPage(new URL(url), { locale });
    await tap(language);
    await tap(demo);
    await shows('.arrived', new RegExp(say.withinTolerance, 'i'));
    await store(starting(say.store));
    await shows('dialog h2', say.stored);
  });
}
