// A misspelt option would be ignored, and `antenaHeight: 2` would leave every height 2 m wrong.
// Programs may pass keys of their own, so only a near miss of a real option is refused.
import { GridfixError } from './errors';

interface Names {
  readonly [name: string]: true | Names;
}

/** Every option of a call, so that the compiler notices one that is missing. A nested object has its own names. */
export type OptionNames<Options> = Record<Options extends unknown ? keyof Options : never, true | Names>;

/** Options of other gridfix calls that look like a near miss, and keys that are switched off, such as `_site`. */
const MEANT_KEYS = /^(epochs?|rates?|speed|seed)$|^[_$#/]/;

const letters = (name: string): string => name.toLowerCase().replace(/[-_ .]/g, '');

/**
 * Whether slips that cost at most `budget` turn one text into the other. A missing, extra or swapped letter
 * costs 2. A wrong letter costs 3, because it more often makes another word: `size` is no typo of `site`.
 */
function isWithin(budget: number, typed: string, name: string): boolean {
  if (budget < 0 || typed === name) return budget >= 0;
  const after = (cost: number, inTyped: number, inName: number): boolean =>
    isWithin(budget - cost, typed.slice(inTyped), name.slice(inName));
  if (typed[0] === name[0]) return after(0, 1, 1);
  const isSwap = typed[0] === name[1] && typed[1] === name[0];
  return after(2, 1, 0) || after(2, 0, 1) || after(3, 1, 1) || (isSwap && after(2, 2, 2));
}

/** The shorter the name, the more real words lie near it (`cors`, `alive`), so the less may differ. */
function isNearMiss(typed: string, name: string): boolean {
  if (name.length < 4 && typed.length !== name.length) return false;
  if (name.length < 5) return typed[0] === name[0] && isWithin(2, typed, name);
  return isWithin(name.length < 10 ? 3 : 4, typed, name);
}

/** Throws `invalid-option` for a key that is nearly the name of an option that is not given. */
export function checkOptionNames(options: unknown, names: Names, path = ''): void {
  if (typeof options !== 'object' || options === null) return;
  const given = options as Record<string, unknown>;
  for (const key of Object.keys(given)) {
    if (Object.keys(names).includes(key)) {
      if (names[key] !== true) checkOptionNames(given[key], names[key], `${path}${key}.`);
      continue;
    }
    const meant = Object.keys(names).find(
      (name) => given[name] === undefined && isNearMiss(letters(key), letters(name)),
    );
    // Text under `model` is a receiver's model, which cannot stand for `models`.
    const isOwn = MEANT_KEYS.test(key) || (key === 'model' && typeof given[key] === 'string');
    if (meant && !isOwn && given[key] !== undefined) {
      throw new GridfixError('invalid-option', `unknown option ${path}${key}; did you mean ${path}${meant}?`);
    }
  }
}
