import type { Quality } from '../records';
import { ABSENT } from './fields';

// Flags for what a sentence contains. Each position sentence has its own, and a higher flag has priority.
export const GLL = 1;
export const RMC = 2;
export const PUBX = 4;
export const GNS = 8;
export const GGK = 16;
export const GGA = 32;
export const POSITION_SENTENCES = 63;
export const DATE = 64;
export const SIGMAS = 128;
export const MOTION = 256;
export const HDOP = 512;
export const DATUM = 1024;
export const SIMULATION = 2048;
/** A position that follows a void or worse one of its own kind, as $GNGGA may follow $GPGGA. */
export const SECOND_TRY = 4096;
export const BASE_STATION = 8192;

// Kinds of solution. Only GGK tells the last two from RTK.
export const PLAIN = 0;
/** Precise point positioning, which is in ITRF. */
export const PPP = 1;
/** Trimble's xFill, which bridges a gap in the corrections. */
export const BRIDGED = 2;

/** What one sentence says, or all those of one epoch. An unknown number is NaN. */
export class Reading {
  /** The flags above. */
  contents = 0;
  /** The two character codes after the `$`, the first in the high byte. */
  talker = 0;
  /** Milliseconds since midnight, or ABSENT. */
  time = ABSENT;
  /** Days since 1970, or ABSENT. */
  day = ABSENT;
  /** Null where the receiver has no position. */
  quality: Quality | null = null;
  /** The quality that a simulated epoch stands for. */
  actedQuality: Quality | null = null;
  /** One of the kinds of solution above. */
  solution = PLAIN;
  latitude = NaN;
  longitude = NaN;
  /** Of a minute of arc, in the position. */
  decimals = 0;
  altitude = NaN;
  ellipsoidalHeight = NaN;
  satellites = NaN;
  hdop = NaN;
  correctionAge = NaN;
  baseStation = NaN;
  speed = NaN;
  course = NaN;
  sigmaEast = NaN;
  sigmaNorth = NaN;
  sigmaUp = NaN;
  localDatum = false;
  /** An epoch that lacks the stream's main position sentence, usually GGA. */
  isPartial = false;
  /** An epoch whose position is relative to a base station, and so in that station's frame. */
  isOnBase = false;

  clear(): void {
    this.contents = 0;
    this.time = this.day = ABSENT;
    this.quality = this.actedQuality = null;
    this.solution = PLAIN;
    this.altitude = this.ellipsoidalHeight = this.satellites = this.hdop = NaN;
    this.correctionAge = this.baseStation = this.speed = this.course = NaN;
  }

  /** Copies the other's known values: over ours if it `leads`, otherwise only where ours are unknown. */
  merge(other: Reading, leads: boolean): void {
    const first = leads ? other : this;
    const second = leads ? this : other;
    // Written out: a helper that took doubles would box them wherever V8 did not inline it.
    this.speed = (Number.isNaN(first.speed) ? second : first).speed;
    this.course = (Number.isNaN(first.course) ? second : first).course;
    // RMC has none of the rest.
    if (other.contents & RMC) return;
    this.altitude = (Number.isNaN(first.altitude) ? second : first).altitude;
    this.ellipsoidalHeight = (Number.isNaN(first.ellipsoidalHeight) ? second : first).ellipsoidalHeight;
    this.satellites = (Number.isNaN(first.satellites) ? second : first).satellites;
    this.hdop = (Number.isNaN(first.hdop) ? second : first).hdop;
    this.correctionAge = (Number.isNaN(first.correctionAge) ? second : first).correctionAge;
    this.baseStation = (Number.isNaN(first.baseStation) ? second : first).baseStation;
  }

  copy(other: Reading): void {
    this.clear();
    this.merge(other, true);
    this.copyPosition(other);
    this.copySigmas(other);
    this.contents = other.contents;
    this.talker = other.talker;
    this.time = other.time;
    this.day = other.day;
    this.actedQuality = other.actedQuality;
    this.solution = other.solution;
    this.localDatum = other.localDatum;
  }

  copyPosition(other: Reading): void {
    this.quality = other.quality;
    this.latitude = other.latitude;
    this.longitude = other.longitude;
    this.decimals = other.decimals;
  }

  copySigmas(other: Reading): void {
    this.sigmaEast = other.sigmaEast;
    this.sigmaNorth = other.sigmaNorth;
    this.sigmaUp = other.sigmaUp;
  }
}
