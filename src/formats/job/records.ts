// What the lines of a job hold. These types are the stored format: a change here is a change of the files.

import type { ShiftMethod } from '../../crs/types';
import type { RotationConvention } from '../../geodesy/helmert';
import type { Calibration, ControlPoint, Residual } from '../../survey/calibration';
import type { DesignPoint, StakedDesign } from '../../survey/design-point';
import type { GateLimits } from '../../survey/gate';
import type { Measurement } from '../../survey/measurement';
import type { SiteFile } from '../site';
import type { PackedObject } from '../design/packed';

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

/** A whole set-up. Lengths are metres. */
export interface StoredSetup extends PointSetup {
  crs: string;
  antennaHeight: number;
  tolerance: number;
  verticalTolerance: number | null;
  gate: Required<GateLimits>;
  epochs: number;
  maxSpread: { horizontal: number; vertical: number };
}

export type Purpose = 'stake' | 'measure' | 'check';
export const PURPOSES: readonly Purpose[] = ['stake', 'measure', 'check'];

/** How a hidden corner was reached. Distances are level, on the ground. Without a `rise` the corner has no height. */
export type Offset = { rise: number | null } & (
  | { bearing: number; distance: number; pole: { latitude: number; longitude: number } }
  | { distances: { id: string; distance: number }[]; side: 'left' | 'right' }
);

/** A stored point, and the payload of MQTT's `point`. A later point with the same id supersedes it, unless either is a check. */
export interface StoredPoint extends Measurement {
  type: 'point';
  id: string;
  code: string;
  purpose: Purpose;
  /** What was staked, or the mark that was checked. Null for a measure. */
  design: StakedDesign | null;
  note?: string;
  /** Present for a hidden corner, whose latitude and longitude are the corner's. */
  offset?: Offset;
  /** Present where the point has been computed again. */
  recomputed?: true;
}

export interface PointRecord extends Omit<StoredPoint, 'purpose'> {
  /** Version 1 has none: there a point with a design is a stake, and any other a measure. */
  purpose?: Purpose;
  setup: PointSetup;
}

/** A stored point as it stands after its edits. */
export interface JobPoint extends StoredPoint {
  /** Names it for good, whatever its id becomes. */
  key: string;
  setup: PointSetup;
}

export interface DesignRecord {
  type: 'design';
  /** Those of an `import` add up. An `option` is the file that a run starts with, and replaces the one before. */
  origin: 'option' | 'import';
  /** The file's name. */
  source: string;
  points: DesignPoint[];
  /** Its polylines, alignments and surfaces. */
  objects?: PackedObject[];
  /** What the file says its heights are in, such as `n60`. */
  heightSystem?: string;
  time?: string;
  /** It is one point that was typed in, or a line through points. */
  typed?: true;
}

/** The antenna height was set in the field. */
export interface AntennaRecord {
  type: 'antenna';
  antennaHeight: number;
  time?: string;
}

export interface PointChange {
  key: string;
  /** The fields that have changed. */
  set: Partial<PointRecord>;
}

export interface EditRecord {
  type: 'edit';
  time: string;
  action: 'amend' | 'delete' | 'restore' | 'antenna-height' | 'recompute';
  changes: PointChange[];
}

export interface CalibrationEvidence {
  sigma: Calibration['sigma'];
  control: (ControlPoint & { residual: Residual })[];
  /** The marks that the user left out. */
  excluded: string[];
}

export interface SetupRecord {
  type: 'setup';
  time: string;
  /**
   * `options`: given at a later start. `changed`: in the field. `kept`, `replaced`: the user chose the job's set-up,
   * or the given one. `cause`: taken from a failed check.
   */
  reason: 'start' | 'options' | 'changed' | 'kept' | 'replaced' | 'cause' | 'calibration';
  setup: StoredSetup;
  /** A fingerprint of each model's file, by its use: `geoid`, `ykj` or `velocity`. Left out, they stay as before. */
  models?: Record<string, string>;
  /** The folder that the user named for models. */
  modelFolder?: string;
  /** The set-up that was not chosen. */
  rejected?: StoredSetup;
  calibration?: CalibrationEvidence;
  /** With another grid: the job's points in it. */
  recomputed?: PointChange[];
}

/** Takes an import back. */
export interface UndoRecord {
  type: 'undo';
  time: string;
  key: string;
}

/** Why a check is asked for. */
export type CheckReason = 'start' | 'base-changed' | 'setup-changed';

export interface DeclineRecord {
  type: 'check-declined';
  time: string;
  /** `failed`: none was due, and the user went on after one that had failed. */
  due: CheckReason | 'failed';
  baseStation: number | null;
}

export interface Guidance {
  /** Absent while points are guided to. Null for the surface alone. */
  target?: {
    kind: 'polyline' | 'alignment';
    name: string;
    interval?: number;
    corners?: boolean;
    offset?: number;
  } | null;
  surface?: { name: string; thickness: number };
}

/** The line that is followed and the surface that is cut against, from here on. */
export interface GuidanceRecord extends Guidance {
  type: 'guidance';
  time: string;
}

export type JobRecord =
  | PointRecord
  | DesignRecord
  | AntennaRecord
  | SetupRecord
  | EditRecord
  | UndoRecord
  | DeclineRecord
  | GuidanceRecord;
