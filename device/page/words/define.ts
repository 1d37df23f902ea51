export const LANGUAGES = ['en', 'es', 'fi'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One screen's words in every language. */
export type Words<English extends object = object> = Record<Language, English>;

/** The English words fix the keys, so the compiler finds one that a translation lacks. */
export const defineWords = <English extends object>(words: {
  en: English;
  es: NoInfer<English>;
  fi: NoInfer<English>;
}): Words<English> => words;
