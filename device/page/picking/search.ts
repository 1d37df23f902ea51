import type { PointColumns } from '../../../src/field/protocol';
import type { FixRecord } from '../../../src/records';
import type { Place } from '../../../src/survey/design-point';
import type { Points } from '../frame/points';

const known = new WeakMap<PointColumns, string[]>();

/** So that "MOJON" finds "Mojón". */
function searchKey(text: string): string {
  const lower = text.toLowerCase();
  return /[^ -~]/.test(lower) ? lower.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : lower;
}

/** Each point's name and code, a line each. Made at the first search. */
function searchKeys(design: PointColumns): string[] {
  const keys = known.get(design) ?? design.id.map((id, index) => searchKey(`${id}\n${design.code[index]}`));
  known.set(design, keys);
  return keys;
}

/** Indices into the design. The name that is exactly the query comes first. */
export function matchingDesign({ design, staked }: Points, query: string, unstakedOnly = false): number[] {
  const wanted = searchKey(query.trim());
  const keys = wanted === '' ? null : searchKeys(design);
  const whole = `${wanted}\n`;
  const exact: number[] = [];
  const others: number[] = [];
  for (let index = 0; index < staked.length; index++) {
    if (unstakedOnly && staked[index]) continue;
    if (!keys) others.push(index);
    else if (keys[index].includes(wanted)) (keys[index].startsWith(whole) ? exact : others).push(index);
  }
  return exact.concat(others);
}

/** Indices into the stored points, the newest first. */
export function matchingStored({ stored }: Points, query: string): number[] {
  const wanted = searchKey(query.trim());
  const matches = (index: number): boolean =>
    searchKey(`${stored[index].id}\n${stored[index].code}\n${stored[index].note}`).includes(wanted);
  return [...stored.keys()].filter(matches).reverse();
}

/** In the grid; NaN without a position. */
export const distanceFrom = (fix: FixRecord | null, { easting, northing }: Place): number =>
  Math.hypot(easting - (fix?.easting ?? NaN), northing - (fix?.northing ?? NaN));
