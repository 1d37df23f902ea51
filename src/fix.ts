import { isoTime } from './nmea/calendar';
import type { FixRecord, FixValues, Quality, StakeRecord, StakeValues } from './records';
import { type Warning, warningCodes } from './warnings';

/** Guidance inside a live fix. An unknown number is NaN. */
export type Stake = StakeValues<never>;

/**
 * The one object that a pipeline fills for every epoch; keep `toRecord()`, never the fix itself.
 * An unknown number is NaN: V8 allocates on each store to a field that has held both null and a double.
 */
export class Fix implements FixValues<never> {
  timeOfDay = NaN;
  /** @internal Days since 1970-01-01. */
  day = NaN;
  quality: Quality = 'unknown';
  latitude = NaN;
  longitude = NaN;
  /** The antenna's ellipsoidal height in the receiver's frame, as the receiver gave it. */
  receiverEllipsoidalHeight = NaN;
  /** The antenna's height above the receiver's own geoid. */
  receiverAltitude = NaN;
  /** Subtracted from both heights to get those of the mark. */
  antennaHeight = NaN;
  /** The decimal year of observation: the `epoch` option, else the stream's date. */
  epoch = NaN;

  crs = '';
  easting = NaN;
  northing = NaN;
  convergence = NaN;
  scale = NaN;
  combinedScale = NaN;
  ellipsoidalHeight = NaN;
  height = NaN;
  heightSource: string | null = null;
  receiverFrame = '';
  shift = '';
  shiftAccuracy = NaN;

  sigmaEast = NaN;
  sigmaNorth = NaN;
  sigmaUp = NaN;
  hdop = NaN;
  satellites = NaN;
  correctionAge = NaN;
  speed = NaN;
  course = NaN;
  baseStation = NaN;

  /** @internal Whether the position is in a base station's frame. Null leaves that to the quality. */
  isOnBase: boolean | null = null;
  /** @internal Metres that the coordinates moved because `receiverFrame` changed with this fix; else NaN. */
  frameJump = NaN;

  /** @internal */
  warningBits = 0;
  /** The site calibration that the coordinates went through. */
  site: string | null = null;
  stake: Stake | null = null;

  get time(): string | null {
    return isoTime(this.day, this.timeOfDay);
  }

  get warnings(): Warning[] {
    return warningCodes(this.warningBits);
  }

  /** A copy that is safe to keep, with null for what is unknown. */
  toRecord(): FixRecord {
    const record: FixRecord = {
      type: 'fix',
      time: this.time,
      timeOfDay: orNull(this.timeOfDay),
      quality: this.quality,
      latitude: this.latitude,
      longitude: this.longitude,
      crs: this.crs,
      easting: orNull(this.easting),
      northing: orNull(this.northing),
      convergence: orNull(this.convergence),
      scale: orNull(this.scale),
      combinedScale: orNull(this.combinedScale),
      ellipsoidalHeight: orNull(this.ellipsoidalHeight),
      height: orNull(this.height),
      heightSource: this.heightSource,
      receiverFrame: this.receiverFrame,
      shift: this.shift,
      shiftAccuracy: orNull(this.shiftAccuracy),
      sigmaEast: orNull(this.sigmaEast),
      sigmaNorth: orNull(this.sigmaNorth),
      sigmaUp: orNull(this.sigmaUp),
      hdop: orNull(this.hdop),
      satellites: orNull(this.satellites),
      correctionAge: orNull(this.correctionAge),
      speed: orNull(this.speed),
      course: orNull(this.course),
      warnings: this.warnings,
      baseStation: orNull(this.baseStation),
    };
    if (this.site !== null) record.site = this.site;
    if (this.stake) record.stake = stakeRecord(this.stake);
    return record;
  }

  /** So that `JSON.stringify(fix)` gives the record. */
  toJSON(): FixRecord {
    return this.toRecord();
  }
}

/** A later stage of the pipeline. It changes the fix in place and allocates nothing. */
export interface FixStep {
  apply(fix: Fix): void;
}

export function orNull(value: number): number | null {
  return Number.isNaN(value) ? null : value;
}

function stakeRecord(stake: Stake): StakeRecord {
  const record: Record<string, unknown> = { ...stake };
  for (const key in record) record[key] = orNull(record[key] as number);
  return record as unknown as StakeRecord;
}
