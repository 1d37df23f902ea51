// What a host and the page say to each other.

import type { BaseDistance } from '../link/sink';
import type { Notice } from '../notice';
import type { FixRecord, StatusRecord } from '../records';
import type { FieldState, Refusal, StoredPoint } from './types';

export const MAX_UPLOAD_BYTES = 32 * 2 ** 20;

/** Of an export: a JSON list, percent-encoded. */
export const WARNINGS_HEADER = 'gridfix-warnings';
/** The same as notices. */
export const NOTICES_HEADER = 'gridfix-notices';

/** The answer of `GET /api/state`: all that is true now. */
export interface Snapshot {
  /** Differs in each run of gridfix. */
  run: string;
  /** Give it as `after` to wait for the next. */
  serial: number;
  replay: boolean;
  status: StatusRecord;
  /** Null unless it is the present position. */
  fix: FixRecord | null;
  /** The fix was computed before the latest change of target, points or set-up. */
  outdated: boolean;
  verdict: Refusal | null;
  field: FieldState;
  /** The states of the side links, by name. */
  links: Record<string, string>;
  /** The latest things that the run had to say, oldest first. `serial` is that of the first snapshot to hold it. */
  notices: { serial: number; date: number; notice: Notice }[];
  /** The status's `reason` as a notice. */
  reason: Notice | null;
  /** The base that the corrections name, where they pass through gridfix, and the way to it. */
  base: BaseDistance | null;
}

/** The answer of `GET /api/points`, in columns: half the bytes of a list of objects. */
export interface PointColumns {
  id: string[];
  easting: number[];
  northing: number[];
  height: (number | null)[];
  code: string[];
}

export type StoredSummary = Pick<
  StoredPoint,
  'id' | 'code' | 'easting' | 'northing' | 'height' | 'quality' | 'override'
>;

/** The answer of `GET /api/stored`. */
export interface StoredList {
  staked: string[];
  points: StoredSummary[];
}

/** A point of the job as the page lists it. A point is `replaced` by a later one with its name. */
export interface JobRow extends StoredSummary, Pick<StoredPoint, 'antennaHeight'> {
  key: string;
  purpose: NonNullable<StoredPoint['purpose']>;
  note: string;
  status: 'current' | 'replaced' | 'deleted';
  /** A stake that the report does not pass. */
  isFaulty: boolean;
  /** Its `quality` is then only the one that was imitated. */
  isSimulated: boolean;
}

export interface JobPoints {
  staked: string[];
  /** Those of `staked` whose latest stake is faulty. */
  faulty: string[];
  points: JobRow[];
}

/** The body of every answer with an error status. */
export interface Failure {
  code: string;
  message: string;
  notice?: Notice;
}
