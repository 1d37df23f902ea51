import type { PointColumns } from '../../../src/field/protocol';

const known = new WeakMap<PointColumns, string[]>();

/** So that "MOJON" finds "Mojón". */
export function searchKey(text: string): string {
  const lower = text.toLowerCase();
  return /[^ -~]/.test(lower) ? lower.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : lower;
}

/** Each point's name and code, a line each. Made at the first search. */
export function searchKeys(design: PointColumns): string[] {
  const keys = known.get(design) ?? design.id.map((id, index) => searchKey(`${id}\n${design.code[index]}`));
  known.set(design, keys);
  return keys;
}
