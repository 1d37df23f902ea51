import { type Notice, NoticeError } from '../../notice';
import { fileNotice } from '../file-notices';
import type { Axes } from './axes';
import { meaningOf, type Role, ROLES } from './names';
import { notice } from './notices';

/** Which column holds what, by its number from 1; null where none does. */
export type ColumnChoice = Record<'id' | 'easting' | 'northing' | 'height' | 'code', number | null>;

/** The user's word on the columns. */
export interface ChosenColumns {
  /** A column's index from 0, or its name in the header; null for a role that no column has. */
  roles: Partial<Record<Role, number | string | null>>;
  /** Where every column was listed in order: what each was called. */
  list?: string[];
}

const LETTERS: Record<string, string> = {
  p: 'point',
  n: 'northing',
  e: 'easting',
  z: 'height',
  d: 'description',
};

export function refuseColumns(inner: Notice): never {
  throw new NoticeError('invalid-option', fileNotice('columns-invalid', { inner }));
}

function roleOf(word: string, axes: Axes): Role | undefined {
  if (word === 'h') return 'ellipsoidalHeight';
  const role = meaningOf(word)?.role;
  if (role === 'easting') return axes.names.east;
  return role === 'northing' ? axes.names.north : ROLES.find((known) => known === role);
}

function parseList(list: string[], axes: Axes): ChosenColumns {
  const roles: ChosenColumns['roles'] = Object.fromEntries(ROLES.map((role) => [role, null]));
  for (const [index, word] of list.entries()) {
    const role = roleOf(word, axes);
    if (role && roles[role] === null) roles[role] = index;
    else if (role && role !== 'id' && role !== 'code') refuseColumns(notice('columns-role-twice', { role }));
  }
  const { east, north } = axes.names;
  if (roles[east] === null || roles[north] === null) {
    refuseColumns(notice('columns-no-position', axes.names));
  }
  return { roles, list: list.map((word) => (/^(-|_|skip)$/.test(word) ? '' : word)) };
}

function parsePairs(pairs: string[], axes: Axes): ChosenColumns {
  const roles: ChosenColumns['roles'] = {};
  const { east, north } = axes.names;
  const usable: Role[] = ['id', east, north, 'height', 'ellipsoidalHeight', 'code'];
  for (const pair of pairs) {
    const [, word = '', column = ''] = /^(.*?)\s*=\s*(.*)$/.exec(pair) ?? [];
    const role = roleOf(word, axes);
    if (!role || !usable.includes(role)) {
      refuseColumns(notice('columns-bad-pair', { pair, roles: usable }));
    }
    if (role in roles) refuseColumns(notice('columns-given-twice', { role }));
    roles[role] = /^\d+$/.test(column) ? Number(column) - 1 : column || null;
  }
  if (
    Object.hasOwn(roles, east) !== Object.hasOwn(roles, north) ||
    [roles[east], roles[north]].includes(null)
  ) {
    refuseColumns(notice('columns-one-axis', axes.names));
  }
  return { roles };
}

/** A choice as the text that `parseColumns` takes. */
export const spellColumns = (choice: Partial<Record<Role, number | null>>): string =>
  Object.entries(choice)
    .filter(([, number]) => number !== undefined)
    .map(([role, number]) => `${role}=${number ?? ''}`)
    .join();

/** `point,northing,easting,height`, its short form `PNEZ`, or `northing=X,easting=3`. */
export function parseColumns(given: string | Partial<ColumnChoice> | undefined, axes: Axes): ChosenColumns {
  if (given === undefined) return { roles: {} };
  const text = typeof given === 'string' ? given : spellColumns(given);
  const words = /^[pnezd]{2,5}$/i.test(text)
    ? [...text.toLowerCase()].map((letter) => LETTERS[letter])
    : text.split(/[,;]/).map((word) => word.trim());
  return text.includes('=') ? parsePairs(words, axes) : parseList(words, axes);
}
