import type { Warning } from './warnings';

export type Quality =
  | 'autonomous'
  | 'differential'
  | 'rtk-float'
  | 'rtk-fixed'
  | 'estimated'
  | 'manual'
  | 'simulated'
  | 'unknown';

/**
 * Guidance to a target, in metres and degrees.
 * `Unknown` is what stands for a missing number: `null` in a record, NaN in a live fix.
 */
export interface StakeValues<Unknown> {
  target: string;
  /** Target minus current position. With only a surface, these and `distance` are NaN, which JSON writes as null. */
  deltaEast: number;
  deltaNorth: number;
  /** The horizontal distance on the grid. */
  distance: number;
  groundDistance: number | Unknown;
  /** From grid north. Unknown when standing exactly on the target. */
  bearing: number | Unknown;
  /** Current height minus design height: positive is cut, negative is fill. */
  cut: number | Unknown;
  /** False unless the fix also passes the quality gate. */
  withinTolerance: boolean;
  /** The way to go, relative to the direction of travel. Unknown while standing still. */
  forward: number | Unknown;
  right: number | Unknown;
  /** On a line: the distance along it from its start, or an alignment's own station; and to the right of it. */
  station: number | Unknown;
  offset: number | Unknown;
  /** The height that `cut` is measured from. */
  designHeight: number | Unknown;
  /** Null without a vertical tolerance or a `cut`. False unless the fix also passes the quality gate. */
  withinVerticalTolerance: boolean | null;
}

/** What is known of one receiver epoch, in metres, seconds and degrees. */
export interface FixValues<Unknown> {
  /** ISO 8601 UTC with milliseconds; null until the stream has given a date. */
  time: string | null;
  /** Seconds since UTC midnight. */
  timeOfDay: number | Unknown;
  quality: Quality;
  /** As the receiver gave them, in `receiverFrame`. */
  latitude: number;
  longitude: number;
  crs: string;
  easting: number | Unknown;
  northing: number | Unknown;
  /** Grid north, clockwise from true north. */
  convergence: number | Unknown;
  scale: number | Unknown;
  /** Ground distance times this is grid distance. */
  combinedScale: number | Unknown;
  /** The mark's height above the ellipsoid of the grid's datum. */
  ellipsoidalHeight: number | Unknown;
  /** The mark's height above sea level. */
  height: number | Unknown;
  /** `receiver` or the geoid's name; null without a height. */
  heightSource: string | null;
  receiverFrame: string;
  shift: string;
  /** The stated accuracy of the route from `receiverFrame` to the grid. */
  shiftAccuracy: number | Unknown;
  sigmaEast: number | Unknown;
  sigmaNorth: number | Unknown;
  sigmaUp: number | Unknown;
  hdop: number | Unknown;
  satellites: number | Unknown;
  correctionAge: number | Unknown;
  /** Metres a second. */
  speed: number | Unknown;
  /** From true north. */
  course: number | Unknown;
  warnings: Warning[];
  /** The id of the reference station whose corrections were used. */
  baseStation: number | Unknown;
}

export type StakeRecord = StakeValues<null>;

/** A fix as plain data: safe to keep, and ready for JSON. */
export interface FixRecord extends FixValues<null> {
  type: 'fix';
  /** The site calibration that the coordinates went through, if any. */
  site?: string;
  /** Present with a target. */
  stake?: StakeRecord;
}

/** A fix is the present position only until the next status. `connected` may come before any fix. */
export type State = 'connected' | 'no-fix' | 'stale' | 'disconnected';

export interface StatusRecord {
  type: 'status';
  state: State;
  /** A message for people: the cause and what to do. */
  reason?: string;
}
