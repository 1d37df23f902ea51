// The chosen language: its words, its numbers, and its wording of notices and errors.

import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { GridfixError } from '../../../src/errors';
import { NoticeError, type Phrases, type Word } from '../../../src/notice';
import { decimal, decimalsFor } from './numbers';
import { commonWords } from './common';
import type { Language, Words } from './define';
import { errorWords } from './errors';

type Maybe = number | null | undefined;

export interface Voice {
  locale: Language;
  number: (value: Maybe, decimals?: number) => string;
  signed: (value: Maybe, decimals?: number) => string;
  metres: (value: Maybe, decimals?: number) => string;
  /** In metres or, from 10 km, in kilometres, with fewer decimals as it grows. */
  far: (metres: Maybe) => string;
  /** With no more decimals than it has, as one would type it. */
  plain: (value: number) => string;
  notice: Word;
  /** Any error: by its notice, else by its code. Its English message is never shown. */
  failure: (error: unknown) => string;
}

/** The common words, those of one screen, and the language's way with numbers and notices. */
export type Speech<Own extends Words = Words> = typeof commonWords.en & Own['en'] & Voice;

/** They are large, so only the chosen language's are loaded. */
const PHRASES: Record<Language, () => Promise<Phrases>> = {
  en: async () => (await import('./notices/en')).en,
  es: async () => (await import('./notices/es')).es,
  fi: async () => (await import('./notices/fi')).fi,
};

/** A phrase is written to follow "gridfix: ". A first word that is a name or an address keeps its case. */
const asSentence = (phrase: string): string =>
  phrase
    .replace(/^(?!gridfix|gpsd)\p{Ll}(?=[\p{L}-]*[,:;]? )/u, (first) => first.toUpperCase())
    .replace(/[^.?!]$/, '$&.');

export async function loadVoice(locale: Language): Promise<Voice> {
  // Should the phrases not load, a page with plainer messages is better than no page.
  const phrases = await PHRASES[locale]().catch((): Phrases => ({}));
  const errors: Record<string, string> = errorWords[locale];
  const { decimalMark } = commonWords[locale];

  const byCode = (code: string): string => (code in errors ? errors[code] : `${errors.failed} (${code})`);
  const phrase: Word = ({ code, values, message }) => {
    if (code in phrases) return phrases[code](values as never, phrase);
    return /(^|\s)--[a-z]/.test(message) ? byCode(code) : message;
  };
  const notice: Word = (told) => asSentence(phrase(told));
  const number = (value: Maybe, decimals = 3): string => decimal(value, decimals, decimalMark);
  const metres = (value: Maybe, decimals?: number): string => `${number(value, decimals)}\u00a0m`;
  return {
    locale,
    number,
    metres,
    signed: (value, decimals) => number(value, decimals).replace(/^(?=\d.*[1-9]|[1-9])/, '+'),
    far: (value) =>
      value && value >= 10_000
        ? `${number(value / 1000, 0)}\u00a0km`
        : metres(value, decimalsFor(value ?? 0)),
    plain: (value) => number(value, 6).replace(/[.,]?0+$/, ''),
    notice,
    failure(error) {
      if (error instanceof NoticeError && error.notice.code in phrases) return notice(error.notice);
      return error instanceof GridfixError ? byCode(error.code) : errors.failed;
    },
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
