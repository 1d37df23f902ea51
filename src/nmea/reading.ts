import type { Quality } from '../records';
import { ABSENT } from './fields';

// What a sentence brings to its epoch. Each position sentence has a bit; the higher bit's word counts.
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
/** A position that follows a void one of its own kind, as $GNGGA may follow $GPGGA. */
export const SECOND_TRY = 4096;

/** What one sentence says, or all those of one epoch. An unknown number is NaN. */
export class Reading {
  /** The bits above. */
  contents = 0;
  /** Milliseconds since midnight, or ABSENT. */
  time = ABSENT;
  /** Days since 1970, or ABSENT. */
  day = ABSENT;
  /** Null where the receiver has no position. */
  quality: Quality | null = null;
  /** The quality that a simulated epoch stands for. */
  actedQuality: Quality | null = null;
  latitude = NaN;
  longitude = NaN;
  altitude = NaN;
  ellipsoidalHeight = NaN;
  satellites = NaN;
  hdop = NaN;
  correctionAge = NaN;
  speed = NaN;
  course = NaN;
  sigmaEast = NaN;
  sigmaNorth = NaN;
  sigmaUp = NaN;
  localDatum = false;

  clear(): void {
    this.contents = 0;
    this.time = this.day = ABSENT;
    this.quality = this.actedQuality = null;
    this.altitude = this.ellipsoidalHeight = this.satellites = this.hdop = NaN;
    this.correctionAge = this.speed = this.course = NaN;
  }

  /** Takes what the other knows: in place of ours if it `leads`, else only to fill our gaps. */
  merge(other: Reading, leads: boolean): void {
    const first = leads ? other : this;
    const second = leads ? this : other;
    // Written out: a helper that took doubles would box them wherever V8 did not inline it.
    this.altitude = (Number.isNaN(first.altitude) ? second : first).altitude;
    this.ellipsoidalHeight = (Number.isNaN(first.ellipsoidalHeight) ? second : first).ellipsoidalHeight;
    this.satellites = (Number.isNaN(first.satellites) ? second : first).satellites;
    this.hdop = (Number.isNaN(first.hdop) ? second : first).hdop;
    this.correctionAge = (Number.isNaN(first.correctionAge) ? second : first).correctionAge;
    this.speed = (Number.isNaN(first.speed) ? second : first).speed;
    this.course = (Number.isNaN(first.course) ? second : first).course;
  }

  copySigmas(other: Reading): void {
    this.sigmaEast = other.sigmaEast;
    this.sigmaNorth = other.sigmaNorth;
    this.sigmaUp = other.sigmaUp;
  }
}
