import { distance } from 'fastest-levenshtein';

/** The names in order of likeness to `typed`, whatever their letter case. */
export function byLikeness(typed: string, names: string[]): string[] {
  return names
    .map((name) => ({ name, edits: distance(typed.toLowerCase(), name.toLowerCase()) }))
    .sort((one, other) => one.edits - other.edits)
    .map(({ name }) => name);
}
