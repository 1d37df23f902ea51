// The report's words and numbers in one language.

import { fixed } from '../../formats/findings/format';
import { type Content, markup } from './markup';
import { en, type Words } from './words/en';
import { es } from './words/es';
import { fi } from './words/fi';

const LANGUAGES = { en, es, fi };
const UNKNOWN = '–';

export type Language = keyof typeof LANGUAGES;

export interface Voice extends Words {
  /** To a millimetre unless told otherwise. Digits are never grouped: 1,234 would be read two ways. */
  number: (value: number | null | undefined, decimals?: number) => string;
  signed: (value: number | null | undefined, decimals?: number) => string;
  metres: (value: number) => string;
  when: (time: string | null) => Content;
}

export function voiceOf(language: Language): Voice {
  const words = LANGUAGES[language];
  const number: Voice['number'] = (value, decimals = 3) =>
    Number.isFinite(value)
      ? fixed(value!, decimals).replace('-', '−').replace('.', words.decimalMark)
      : UNKNOWN;
  return {
    ...words,
    number,
    signed: (value, decimals) => number(value, decimals).replace(/^(?=\d.*[1-9]|[1-9])/, '+'),
    metres: (value) => `${number(value)} m`,
    when: (time) => (time ? markup`<time>${time.slice(0, 19).replace('T', ' ')}</time>` : UNKNOWN),
  };
}
