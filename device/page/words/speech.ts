// The chosen language: its words, its numbers, and its wording of notices and errors.

import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { inEnglish, NoticeError, type Phrases, type Word, wordingOf } from '../../../src/notice';
import { decimal } from './numbers';
import { commonWords } from './common';
import type { Language, Words } from './define';

type Maybe = number | null | undefined;

export interface Voice {
  locale: Language;
  number: (value: Maybe, decimals?: number) => string;
  signed: (value: Maybe, decimals?: number) => string;
  metres: (value: Maybe, decimals?: number) => string;
  notice: Word;
  failure: (error: unknown) => string;
}

/** The common words, those of one screen, and the language's way with numbers and notices. */
export type Speech<Own extends Words = Words> = typeof commonWords.en & Own['en'] & Voice;

/** A notice has its English with it. The others are large, and are loaded only when chosen. */
const PHRASES: Record<Language, () => Promise<Phrases>> = {
  en: () => Promise.resolve({}),
  es: async () => (await import('./notices/es')).es,
  fi: async () => (await import('./notices/fi')).fi,
};

export async function loadVoice(locale: Language): Promise<Voice> {
  // Should the phrases not load, notices in English are better than no page.
  const notice = await PHRASES[locale]().then(wordingOf, () => inEnglish);
  const { decimalMark } = commonWords[locale];
  const number = (value: Maybe, decimals = 3): string => decimal(value, decimals, decimalMark);
  return {
    locale,
    number,
    signed: (value, decimals) => number(value, decimals).replace(/^(?=\d.*[1-9]|[1-9])/, '+'),
    metres: (value, decimals) => `${number(value, decimals)}\u00a0m`,
    notice,
    failure: (error) => (error instanceof NoticeError ? notice(error.notice) : (error as Error).message),
  };
}

export const VoiceContext = createContext<Voice | null>(null);

const speeches = new WeakMap<Voice, Map<Words | undefined, Speech>>();

export function useSpeech<Own extends Words = Words>(own?: Own): Speech<Own> {
  const voice = useContext(VoiceContext)!;
  const known = speeches.get(voice) ?? new Map<Words | undefined, Speech>();
  if (!known.has(own)) {
    speeches.set(voice, known.set(own, { ...commonWords[voice.locale], ...own?.[voice.locale], ...voice }));
  }
  return known.get(own)!;
}
