// Every message that can reach the page is in its three languages, and names no flag of the command.

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { errorWords } from '../../device/page/words/errors';
import { en } from '../../device/page/words/notices/en';
import { es } from '../../device/page/words/notices/es';
import { fi } from '../../device/page/words/notices/fi';
import { parseDecimal, parseDegrees, sexagesimal } from '../../device/page/words/numbers';
import { loadVoice } from '../../device/page/words/speech';
import { GridfixError } from '../../src/errors';
import { notice } from '../../src/formats/models/notices';
import { NoticeError } from '../../src/notice';

const FLAG = /(^|[\s"'`(“«”])--[a-z]/m;
const pathsOf = (modules) => Object.keys(modules).map((path) => new URL(path, import.meta.url));
const read = (path) => readFileSync(path, 'utf8');

const SCREENS = Object.entries(
  import.meta.glob('../../device/page/{,app/}words/*.ts', { eager: true }),
).flatMap(([path, module]) => Object.values(module).flatMap((words) => (words?.en ? [[path, words]] : [])));
const AREAS = import.meta.glob(['../../src/**/*notices.ts', '../../device/browser/**/*notices.ts'], {
  eager: true,
});
/** Only the command converts files of coordinates. */
const COMMAND_ONLY = /formats\/convert\//;

/** Each text with its path, such as `trouble.stale`. A function stands for its source. */
const leavesOf = (value, path = '') =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, `${path}.${key}`))
    : [[path, String(value)]];

/** A sentence, as against a unit or a name, which may well be the same in two languages. */
const isProse = (text) => /[a-z]{2,} [a-z]{2,} [a-z]{2,}/.test(text);

function expectTranslated(english, translated, name) {
  const texts = new Map(leavesOf(translated));
  const left = leavesOf(english).filter(
    ([path, text]) => !texts.get(path)?.trim() || (isProse(text) && texts.get(path) === text),
  );
  expect(
    left.map(([path]) => path),
    name,
  ).toEqual([]);
}

describe('in three languages', () => {
  test("each screen's words", () => {
    expect(SCREENS.length).toBeGreaterThan(10);
    for (const [path, words] of SCREENS) {
      for (const language of ['es', 'fi'])
        expectTranslated(words.en, words[language], `${path} in ${language}`);
    }
  });

  test('every notice of the links, the formats, the field logic and the browser', () => {
    const codes = Object.entries(AREAS)
      .filter(([path]) => !COMMAND_ONLY.test(path))
      .flatMap(([, module]) => Object.entries(module).filter(([name]) => name.endsWith('PHRASES')))
      .flatMap(([, phrases]) => Object.keys(phrases));
    expect(codes.length).toBeGreaterThan(200);
    expect(
      codes.filter((code) => !(code in en)),
      'not listed in notices/en.ts',
    ).toEqual([]);
    expectTranslated(en, es, 'notices/es.ts');
    expectTranslated(en, fi, 'notices/fi.ts');
  });

  test('every error of the core, the field logic and the server that has no notice', () => {
    const sources = pathsOf(import.meta.glob(['../../src/**/*.ts', '../../device/node/web/*.ts']));
    const codes = sources
      .filter(({ pathname }) => !COMMAND_ONLY.test(pathname))
      .flatMap((path) => [...read(path).matchAll(/new (?:GridfixError\(|Refusal\(\s*\d+,)\s*'([a-z-]+)'/g)])
      .map(([, code]) => code);
    expect(codes).toContain('wrong-token');
    // Without a server there is no page to say it on.
    expect([...new Set(codes)].filter((code) => !(code in errorWords.en))).toEqual(['web-unavailable']);
  });
});

describe('no flag', () => {
  test('in any word or phrase', () => {
    const tables = [...SCREENS.map(([, words]) => words), en, es, fi];
    expect(tables.flatMap((table) => leavesOf(table)).filter(([, text]) => FLAG.test(text))).toEqual([]);
    // The phrases' own helpers are in these files.
    const files = [...pathsOf(import.meta.glob('../../device/page/words/**/*.ts')), ...pathsOf(AREAS)];
    const withoutComments = (path) => read(path).replace(/^\s*(\/\/|\/?\*).*/gm, '');
    expect(files.filter((path) => FLAG.test(withoutComments(path))).map(String)).toEqual([]);
  });

  test.for(['en', 'es', 'fi'])('in %s, of an error that was worded for the terminal', async (language) => {
    const { failure } = await loadVoice(language);
    const missing = notice('model-not-found', { name: 'fin2000', file: 'fi_nls_fin2000.tif' });
    const reworded = new NoticeError('model-missing', { ...missing, message: 'give --data-dir' });
    expect(failure(reworded)).toMatch(/^\p{Lu}.*fin2000.*\.$/u);
    expect(failure(reworded).includes('is missing')).toBe(language === 'en');
    expect(failure(new GridfixError('unknown-grid', 'check --crs'))).toBe(
      errorWords[language]['unknown-grid'],
    );
    expect(failure(new GridfixError('new-code', 'give --new'))).toBe(
      `${errorWords[language].failed} (new-code)`,
    );
  });
});

describe('numbers as people type them', () => {
  test.for([
    ['1,85', 1.85],
    [' 1.85 m', 1.85],
    ['−0,5', -0.5],
    ['6 822 800,123', 6_822_800.123],
    ['1 85', NaN],
    ['1.094.700,5', NaN],
    ['1,094,700', NaN],
    ['', NaN],
  ])('the length %j', ([text, metres]) => expect(parseDecimal(text)).toBe(metres));

  test.for([
    ['45,5', 45.5],
    ['45°30′', 45.5],
    [`45°30'36"`, 45.51],
    ['45 30 36', 45.51],
    ['45 75', NaN],
    ['45,5 30', NaN],
    ['', NaN],
  ])('the bearing %j', ([text, degrees]) => expect(parseDegrees(text).toFixed(9)).toBe(degrees.toFixed(9)));

  test('a bearing is rounded as a whole', () => {
    expect([36.869898, 0.99999, 359.99999].map(sexagesimal)).toEqual(['36°52′12″', '1°00′00″', '0°00′00″']);
  });
});
