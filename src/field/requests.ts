// What a session's methods take and give. All of it is plain data, ready for JSON. Lengths are metres, angles degrees.

import type { Purpose, StoredPoint } from '../formats/job/records';
import type { Check } from '../formats/job/verdict';
import type { TablePreview } from '../formats/findings/format';
import type { Notice } from '../notice';
import type { CalibrationOptions, Residual } from '../survey/calibration';
import type { DesignPoint } from '../survey/design-point';
import type { Spread } from '../survey/measurement';
import type { Refusal } from './refusal';
import type { JudgedFit } from './site-fit';
import type { ObjectSummary } from './objects/summary';

export interface StoreRequest {
  /** By default the target's name; away from any target M1, M2 and so on; for a `measure`, the state's `nextName`. */
  id?: string;
  /** By default the target's. */
  code?: string;
  note?: string;
  /**
   * By default `stake` under a design point's name, or unnamed within 2 m beyond the tolerance of the place guided
   * to; else `measure`. A `check` is on the design point or stored point named by `id`, or else on the target.
   */
  purpose?: Purpose;
  /** Stores in spite of the gate and the spread, and records that. */
  override?: boolean;
  /** With false, a name that is in use is refused as `name-taken`, so that the user can be asked first. */
  supersede?: boolean;
  /** Stores a hidden corner: a grid bearing and a level ground distance from the pole. Without `rise` it has no height. */
  offset?: { bearing: number; distance: number; rise?: number };
}

/** A hidden corner, by level ground distances from two stored points. It has no height. */
export interface DistancesRequest extends Pick<StoreRequest, 'id' | 'code' | 'note' | 'supersede'> {
  from: { id: string; distance: number }[];
  /** Seen from the first point towards the second. */
  side: 'left' | 'right';
}

export type StoreResult =
  | { stored: true; point: StoredPoint & { key: string }; check?: Check }
  /** `message` is the `notice` in words. */
  | { stored: false; refusal: Refusal; message: string; notice: Notice };

export interface Progress {
  count: number;
  epochs: number;
  spread: Spread;
}

export interface ImportResult {
  added: number;
  /** Points whose id was known with other values. They are unstaked again if they moved. */
  replaced: number;
  /** How many polylines, alignments and surfaces it had. */
  objects: number;
  /** What the file's reader has to tell, and the same in words. */
  notices: Notice[];
  warnings: string[];
}

export interface MovedPoint {
  id: string;
  distance: number;
  /** Null where either height is unknown. */
  rise: number | null;
  staked: boolean;
}

export interface ImportPreview {
  /** For `reviseImport` and `acceptImport`. Each preview has a new one. */
  token: string;
  name: string;
  /** Why it cannot be read. Other columns may cure that. */
  failure: Notice | null;
  count: number;
  /** How many of its names are new. */
  added: number;
  /** The first five. */
  sample: DesignPoint[];
  objectCount: number;
  /** The first twenty of its alignments, surfaces and polylines. */
  objects: ObjectSummary[];
  /** The grid that they would be taken in. */
  crs: string;
  /** The grid that the file says it is in. */
  fileCrs: string | null;
  /** Of a table: its first rows, and the columns taken. */
  table: (Omit<TablePreview, 'columns'> & { columns: TablePreview['columns'] | null }) | null;
  /** From the receiver to the nearest point; null without a fix. */
  distance: number | null;
  /** With easting and northing swapped they would be far nearer. */
  swapped: boolean;
  movedCount: number;
  /** The known points that would move, the farthest first, and at most 100. */
  moved: MovedPoint[];
  notices: Notice[];
}

export interface TypedPoint extends Pick<DesignPoint, 'id' | 'easting' | 'northing'> {
  height?: number | null;
  code?: string;
  /** Without it, the name of a design point is refused as `name-taken`. */
  replace?: boolean;
}

/** What is left out stays. A new name makes the point the stake of the design point so named, or no stake any more. */
export interface PointEdit extends Pick<StoreRequest, 'id' | 'code' | 'note'> {
  key: string;
  /** Without it, the name of another stored point is refused as `name-taken`. The one stored later supersedes. */
  supersede?: boolean;
}

export interface AntennaCorrection {
  /** The keys of a run's first and last point. */
  from: string;
  to: string;
  metres: number;
}

export interface Recomputed {
  count: number;
  /** The largest change of place, and of height. */
  moved: number;
  rise: number;
  notices: Notice[];
}

/** A bare name is a stored point's, or else a design point's. */
export type PointName = string | { id: string; of: 'stored' | 'design' };

export interface Between {
  /** In the grid. */
  distance: number;
  groundDistance: number | null;
  /** From grid north; null for one place. */
  bearing: number | null;
  /** The second point's height minus the first's. */
  heightDifference: number | null;
  /** Tells where the two were computed with different set-ups. */
  notices: Notice[];
}

export interface ControlPair {
  /** A design point's id. */
  mark: string;
  /** A stored point's key. */
  shot: string;
}

export interface SiteRequest extends CalibrationOptions {
  pairs: ControlPair[];
  /** The marks to leave out of the fit. */
  exclude?: string[];
  /** False leaves heights uncalibrated. */
  heights?: boolean;
}

export interface SiteFit extends JudgedFit {
  /** How the marks that were left out miss this fit. */
  excluded: Residual[];
}
