import { NoticeError } from '../../notice';
import type { DesignObject } from '../../survey/objects';
import { notice, type Wanted } from './notices';
import { inListOrder } from './summary';

/** How many names a message lists. */
const MAX_LISTED = 20;

export const listingOf = (objects: readonly DesignObject[]): { names: string[]; count: number } => ({
  names: inListOrder(objects)
    .slice(0, MAX_LISTED)
    .map(({ name }) => name),
  count: objects.length,
});

/** "M3_RS-CL" finds "M3_RS - CL". */
const loosely = (name: string): string => name.normalize().replace(/\s/g, '').toLowerCase();

/**
 * The object of that name, or without a name the only one. One alignment among polylines is the only one.
 * @param source The file that the objects are from; null for the job.
 */
export function chooseObject(
  objects: readonly DesignObject[],
  wanted: Wanted,
  source: string | null,
  name?: string,
): DesignObject {
  const candidates = objects.filter(({ kind }) => (kind === 'surface') === (wanted === 'surface'));
  const tests: ((object: DesignObject) => boolean)[] =
    name === undefined
      ? [() => true, ({ kind }) => kind === 'alignment']
      : [(object) => object.name === name, (object) => loosely(object.name) === loosely(name)];
  const found = tests.map((test) => candidates.filter(test)).find(({ length }) => length === 1);
  if (found) return found[0];
  const listing = { wanted, source, ...listingOf(candidates) };
  const problem =
    name === undefined
      ? notice(candidates.length === 0 ? 'object-none' : 'object-ambiguous', listing)
      : notice('object-unknown', { ...listing, name });
  throw new NoticeError('unknown-object', problem);
}

/** The ways to read `file#name`, the longest path first. A path and a name may both have a "#" in them. */
export function readingsOf(text: string): { path: string; name?: string }[] {
  const splits = [...text.matchAll(/#/g)].map(({ index }) => ({
    path: text.slice(0, index),
    name: text.slice(index + 1) || undefined,
  }));
  return [{ path: text }, ...splits.reverse()];
}
