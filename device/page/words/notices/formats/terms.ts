// What the Spanish and the Finnish notices about files share.

import type { Axes } from '../../../../../src/formats/table/axes';
import { type ColumnLabel, listed, type Measure, type Some } from '../../../../../src/formats/wording';

/** A number with a decimal comma. */
export const comma = (value: number | string): string => String(value).replace('.', ',');

interface Language {
  column: string;
  and: string;
  more: (count: number) => string;
  measures: Record<Measure, string>;
}

interface Terms {
  list: <Item>(items: Some<Item>, show?: (item: Item) => string, separator?: string) => string;
  column: (label: ColumnLabel) => string;
  measure: (name: Measure) => string;
  ranges: (axes: Axes) => string;
  /** A count and its noun. */
  count: (count: number, one: string, many: string) => string;
}

const termsOf = ({ column, and, more, measures }: Language): Terms => ({
  list({ first, count }, show, separator = ', ') {
    const shown = listed({ first, count: first.length }, show, separator);
    return count > first.length ? `${shown} ${more(count - first.length)}` : shown;
  },
  column: ({ number, title }) => (title ? `"${title}"` : `${column} ${number}`),
  measure: (name) => measures[name],
  ranges: ({ id, names, east, north }) =>
    `${id}: ${measures[names.east]} ${east.map(comma).join('…')} ${and} ${measures[names.north]} ${north.map(comma).join('…')}`,
  count: (count, one, many) => `${count} ${count === 1 ? one : many}`,
});

export const SPANISH = /* @__PURE__ */ termsOf({
  column: 'la columna',
  and: 'y',
  more: (count) => `y ${count} más`,
  measures: {
    easting: 'este',
    northing: 'norte',
    longitude: 'longitud',
    latitude: 'latitud',
    height: 'cota',
    ellipsoidalHeight: 'altura elipsoidal',
  },
});

export const FINNISH = /* @__PURE__ */ termsOf({
  column: 'sarake',
  and: 'ja',
  more: (count) => `ja ${count} muuta`,
  measures: {
    easting: 'itäkoordinaatti',
    northing: 'pohjoiskoordinaatti',
    longitude: 'pituusaste',
    latitude: 'leveysaste',
    height: 'korkeus',
    ellipsoidalHeight: 'ellipsoidikorkeus',
  },
});
