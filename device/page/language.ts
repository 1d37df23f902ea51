import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { decimal } from './numbers';
import { en, type Words } from './words/en';
import { es } from './words/es';
import { fi } from './words/fi';

type Maybe = number | null | undefined;

/** A language's words, and its way with numbers. */
export interface Speech extends Words {
  number: (value: Maybe, decimals?: number) => string;
  signed: (value: Maybe, decimals?: number) => string;
  metres: (value: Maybe, decimals?: number) => string;
}

function speech(words: Words): Speech {
  const number = (value: Maybe, decimals = 3): string => decimal(value, decimals, words.decimalMark);
  return {
    ...words,
    number,
    signed: (value, decimals) => number(value, decimals).replace(/^(?=\d.*[1-9]|[1-9])/, '+'),
    metres: (value, decimals) => `${number(value, decimals)}\u00a0m`,
  };
}

export const LANGUAGES = { en: speech(en), es: speech(es), fi: speech(fi) };
export type Language = keyof typeof LANGUAGES;

export const SpeechContext = createContext(LANGUAGES.en);
export const useSpeech = (): Speech => useContext(SpeechContext);
