// What the links, the formats and the field logic tell a person. Each host words it in its own way.

import { GridfixError } from './errors';

/** Plain data, so it passes through JSON and between threads. */
export interface Notice {
  /** A stable kebab-case name. */
  readonly code: string;
  /** Numbers, names and other notices; never a piece of a sentence. */
  readonly values: object;
  /** The same in English, with no flag of the command in it. */
  readonly message: string;
}

/** Puts a notice into words. */
export type Word = (notice: Notice) => string;

/** A sentence for each code. `word` is for the notices among its values. */
export type Phrases = Record<string, (values: never, word: Word) => string>;

type ValuesOf<English extends Phrases, Code extends keyof English> =
  Parameters<English[Code]> extends [] ? object : Parameters<English[Code]>[0];

/** The same phrases in other words. The compiler finds a code that is left out. */
export type Rewording<English extends Phrases> = {
  [Code in keyof English]: (values: ValuesOf<English, Code>, word: Word) => string;
};

type NoticeMaker<English extends Phrases> = <Code extends keyof English & string>(
  code: Code,
  ...values: Parameters<English[Code]> extends [] ? [] : [ValuesOf<English, Code>]
) => Notice;

export const inEnglish: Word = ({ message }) => message;

/** The way to make the notices of one area, whose English phrases fix their codes and values. */
export function noticesOf<English extends Phrases>(english: English): NoticeMaker<English> {
  return (code, ...[values = {}]) => ({
    code,
    values,
    message: english[code](values as never, inEnglish),
  });
}

/** A host's wording. A code that it has no phrase for stays in English. */
export function wordingOf(phrases: Phrases): Word {
  const word: Word = ({ code, values, message }) =>
    Object.hasOwn(phrases, code) ? phrases[code](values as never, word) : message;
  return word;
}

/** A failure that a host can word by itself. */
export class NoticeError extends GridfixError {
  constructor(
    code: string,
    readonly notice: Notice,
    options?: { cause?: unknown },
  ) {
    super(code, notice.message, options);
  }
}
