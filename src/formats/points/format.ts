// What the readers and writers of point files share.

import { GridfixError } from '../../errors';
import type { DesignPoint } from '../../survey/design-point';
import type { DataOptions } from '../../../device/node/files/models';
import type { TableOptions } from '../table';

export interface ReadOptions extends TableOptions, DataOptions {
  /** The file's, for messages and as a hint of its format. */
  name: string;
  /** The grid that the points are wanted in. */
  crs: string;
}

export interface WriteOptions extends DataOptions {
  /** The grid that the points are in. */
  crs: string;
  /** Of metres. GT always has three. */
  decimals: number;
}

/** A file's points as it gives them: an id may be empty or repeated. */
export interface Findings {
  points: DesignPoint[];
  /** What should have been a point, each as "where: why". */
  problems: string[];
  warnings: string[];
}

export type Reader = (bytes: Uint8Array, options: ReadOptions) => Findings | Promise<Findings>;

export interface Written {
  bytes: Uint8Array;
  warnings: string[];
}

export type Writer = (points: readonly DesignPoint[], options: WriteOptions) => Written | Promise<Written>;

const EXAMPLES = 3;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export const noFindings = (): Findings => ({ points: [], problems: [], warnings: [] });

export function refuseFile(name: string, problem: string): never {
  throw new GridfixError('invalid-points', `${name}: ${problem}`);
}

/** NaN for all but a plain number: `Number` takes an empty text for 0, and `parseFloat` stops at a comma. */
export const decimalOf = (text: string): number => (DECIMAL.test(text) ? Number(text) : NaN);

/** Without the minus of a value that rounds to zero. */
export const fixed = (value: number, decimals: number): string =>
  value.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The first few of a list, and how many more it has. */
export function someOf(items: readonly string[], separator = ', '): string {
  const more = items.length > EXAMPLES ? [`and ${items.length - EXAMPLES} more`] : [];
  return [...items.slice(0, EXAMPLES), ...more].join(separator);
}

/** One warning for all the cases of a kind, or none. */
export const warningFor = (cases: readonly string[], text: string): string[] =>
  cases.length === 0 ? [] : [`${text}: ${someOf(cases)}`];
