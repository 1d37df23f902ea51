// What the readers and writers of point files share.

import type { Notice } from '../../notice';
import type { DesignPoint } from '../../survey/design-point';
import type { DesignObject } from '../../survey/objects';
import type { ModelSource } from '../models/source';
import type { TableOptions } from '../table';
import type { ColumnChoice } from '../table/columns-option';
import type { Declared } from '../table/statements';
import type { TextOptions } from '../text/decoder';
import { some, type Some } from '../wording';

export interface ReadOptions extends TableOptions, TextOptions {
  /** The grid that the points are wanted in. */
  crs: string;
  /** The name of the geoid that measured heights come from. Design heights in another system are dropped. */
  geoid?: string;
  /** For a file in longitude and latitude, where the grid is on an old datum. */
  models?: ModelSource;
}

export interface WriteOptions {
  /** The grid that the points are in. */
  crs: string;
  /** Of metres. GT always has three. */
  decimals: number;
  /** For GeoJSON, where the grid is on an old datum. */
  models?: ModelSource;
  /** Without an extension, for the parts of a Shapefile. */
  name?: string;
  /** Milliseconds since 1970. LandXML's schema wants the time of writing. */
  date?: number;
  /** Of the heights, such as `N2000`, for Inframodel. */
  heightSystem?: string;
}

/** How a table was read, for a preview. */
export interface TablePreview {
  /** One for each column; empty where it has none. */
  titles: string[];
  /** The cells of the first rows. */
  rows: string[][];
  /** Those that were taken. It may be changed and passed back as the option `columns`. */
  columns: ColumnChoice;
}

/** A file's points as it gives them: an id may be empty or repeated. */
export interface Findings {
  points: DesignPoint[];
  /** The same holds for their names. */
  objects: DesignObject[];
  /** What should have been a point: where, and why it is none. */
  problems: Notice[];
  notices: Notice[];
  declared: Declared;
  table?: TablePreview;
}

export type Reader = (bytes: Uint8Array, options: ReadOptions) => Findings | Promise<Findings>;

export interface Written {
  bytes: Uint8Array;
  /** What the format could not hold as it is. */
  notices: Notice[];
}

export type Writer = (points: readonly DesignPoint[], options: WriteOptions) => Written | Promise<Written>;

/** Of the formats that may hold a surface, and of archives. */
export const MAX_POINTS_MIB = 256;
export const MAX_POINTS = 1_000_000;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export const noFindings = (): Findings => ({
  points: [],
  objects: [],
  problems: [],
  notices: [],
  declared: { crs: null, heightSystem: null },
});

/** NaN for all but a plain number: `Number` takes an empty text for 0, and `parseFloat` stops at a comma. */
export const decimalOf = (text: string): number => (DECIMAL.test(text) ? Number(text) : NaN);

/** Without the minus of a value that rounds to zero. */
export const fixed = (value: number, decimals: number): string =>
  value.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');

/** One notice for all the cases of a kind, or none. */
export const noticeFor = <Case>(cases: Iterable<Case>, make: (cases: Some<Case>) => Notice): Notice[] => {
  const all = [...cases];
  return all.length === 0 ? [] : [make(some(all))];
};
