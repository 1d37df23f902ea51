import type { Quality } from '../records';
import type { Warning } from '../warnings';
import type { GateFailure, SpreadFailure } from './refusal';

/** The farthest that any epoch lay from the mean, in metres. */
export interface Spread {
  horizontal: number;
  vertical: number | null;
}

/** The mean of some epochs on one mark, in metres, seconds and degrees. Unknown is null. */
export interface Measurement {
  /** Of the last epoch. */
  time: string | null;
  timeOfDay: number | null;
  quality: Quality;
  crs: string;
  easting: number;
  northing: number;
  height: number | null;
  heightSource: string | null;
  ellipsoidalHeight: number | null;
  site: string | null;

  // As the receiver gave them, of the antenna: all else can be computed again from these.
  latitude: number;
  longitude: number;
  receiverEllipsoidalHeight: number | null;
  receiverAltitude: number | null;
  antennaHeight: number;
  receiverFrame: string;
  /** The decimal year of observation. */
  epoch: number | null;
  shift: string;
  shiftAccuracy: number | null;

  /** How many were averaged. */
  epochs: number;
  spread: Spread;
  // The worst of any epoch.
  sigmaEast: number | null;
  sigmaNorth: number | null;
  sigmaUp: number | null;
  hdop: number | null;
  satellites: number | null;
  correctionAge: number | null;
  /** The latest that an epoch named. Older jobs lack it. */
  baseStation?: number | null;
  warnings: Warning[];
  /** The checks that it failed and was taken in spite of. Empty for a point that passed them all. */
  override: (GateFailure | SpreadFailure)['reason'][];
}
