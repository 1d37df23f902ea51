// The values that notices about files share, and their English.

import type { Axes, AxisName } from './table/axes';

/** The first few of a list, and the length of the whole. */
export interface Some<Item> {
  first: Item[];
  count: number;
}

/** A table's column. */
export interface ColumnLabel {
  /** From 1. */
  number: number;
  /** Empty if it has none. */
  title: string;
}

export type Measure = AxisName | 'height' | 'ellipsoidalHeight';

export const MEASURES: Partial<Record<Measure, string>> = {
  height: 'height above sea level',
  ellipsoidalHeight: 'ellipsoidal height',
};

const EXAMPLES = 3;
const LONGEST_QUOTE = 40;

export const some = <Item>(items: readonly Item[]): Some<Item> => ({
  first: items.slice(0, EXAMPLES),
  count: items.length,
});

/** A user's text, cut to a length that fits a message. */
export const brief = (text: string): string =>
  text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;

export const quote = (text: string): string => `"${brief(text)}"`;

export const labelOf = (titles: string[], index: number): ColumnLabel => ({
  number: index + 1,
  title: (titles[index] ?? '').slice(0, LONGEST_QUOTE),
});

export const titled = ({ number, title }: ColumnLabel): string => (title ? `"${title}"` : `column ${number}`);

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function listed<Item>(
  { first, count }: Some<Item>,
  show: (item: Item) => string = String,
  separator = ', ',
): string {
  const more = count > first.length ? [`and ${count - first.length} more`] : [];
  return [...first.map((item) => show(item)), ...more].join(separator);
}

export const describeTaken = (taken: [Measure, ColumnLabel][]): string =>
  `took ${taken.map(([role, column]) => `${titled(column)} as ${MEASURES[role] ?? role}`).join(', ')}` +
  (taken.length > 2 ? '' : ', no height');

/** The columns that were taken for each role that left a choice. */
export type Chosen = ['position' | 'id' | 'height', ColumnLabel[]][];

export function describeChosen(taken: Chosen): string {
  const parts = taken.map(
    ([role, columns]) => `${columns.map(titled).join(' and ')} for the ${role === 'id' ? 'name' : role}`,
  );
  return `there was a choice of columns; chose ${parts.join(', ')}`;
}

export const describeRanges = ({ id, names, east, north }: Axes): string =>
  `${id} has ${names.east} ${east.join(' to ')} and ${names.north} ${north.join(' to ')}`;
