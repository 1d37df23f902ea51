// What the lines of a job hold. These types are the stored format: a change here is a change of the files.

import type { ShiftMethod } from '../../crs/types';
import type { RotationConvention } from '../../geodesy/helmert';
import type { DesignPoint, StakedDesign } from '../../survey/design-point';
import type { Measurement } from '../../survey/measurement';
import type { SiteFile } from '../site';

/** The user's own shift, as the numbers are published. */
export interface StoredShift {
  shift?: ShiftMethod;
  /** tX, tY, tZ in metres; then rX, rY, rZ in seconds of arc and the scale in ppm; then the yearly rates of all seven. */
  helmert?: number[];
  rotationConvention?: RotationConvention;
  pivot?: number[];
  referenceEpoch?: number;
  molodensky?: number[];
  abridged?: boolean;
  inverseShift?: boolean;
  shiftAccuracy?: number;
}

/** The way from the receiver's position to the grid. What is left out has its default. */
export interface StoredDatum extends StoredShift {
  receiverFrame?: string;
  epoch?: number;
  /** East and north, in millimetres a year. */
  velocity?: number[];
  /** A model's name, or the path of a file. */
  geoid?: string;
}

/** What a point was computed with. */
export interface PointSetup {
  datum: StoredDatum;
  site: SiteFile | null;
}

/** A stored point, and the payload of MQTT's `point`. A later point with the same id supersedes it. */
export interface StoredPoint extends Measurement {
  type: 'point';
  id: string;
  code: string;
  /** Null for a point that was only measured. */
  design: StakedDesign | null;
  /** Present where the point has been computed again. */
  recomputed?: true;
}

export interface PointRecord extends StoredPoint {
  setup: PointSetup;
}

export interface DesignRecord {
  type: 'design';
  /** Those of an `import` add up. An `option` is the file that a run starts with, and replaces the one before. */
  origin: 'option' | 'import';
  /** The file's name. */
  source: string;
  points: DesignPoint[];
}

/** The antenna height was set in the field. */
export interface AntennaRecord {
  type: 'antenna';
  antennaHeight: number;
}

export type JobRecord = PointRecord | DesignRecord | AntennaRecord;
