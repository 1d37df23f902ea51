import type { DesignPoint, StakedDesign } from '../survey/design-point';
import type { Measurement, Spread } from '../survey/measurement';
import type { GateFailure, Interruption, SpreadFailure } from '../survey/refusal';
import type { Target } from '../survey/target';

export type { DesignPoint, StakedDesign, Target };

/** Why nothing can be stored now, or was not. Only a `GateFailure` or a `SpreadFailure` yields to an override. */
export type Refusal =
  | GateFailure
  | SpreadFailure
  | Interruption
  /** `no-fix`: none is live, or it was lost while averaging. `no-job`: the run has no `--job`. */
  | { reason: 'no-fix' | 'no-job' | 'busy' | 'cancelled' }
  /** See `FieldState.formerAntennaHeight`. */
  | { reason: 'antenna-unconfirmed' }
  /** `detail` is the system's code, such as ENOSPC. */
  | { reason: 'write-failed'; detail: string };

/** A line of the job file, and the payload of MQTT's `point`. A later point with the same id supersedes it. */
export interface StoredPoint extends Measurement {
  type: 'point';
  id: string;
  code: string;
  /** Null for a point that was only measured. */
  design: StakedDesign | null;
  /** Present where `gridfix export` has corrected the point. */
  recomputed?: true;
}

export interface StoreRequest {
  /** By default the target's name, or M1, M2 and so on away from any target. */
  id?: string;
  /** By default the target's. */
  code?: string;
  /** Stores in spite of the gate and the spread, and records that. */
  override?: boolean;
}

export type StoreResult =
  | { stored: true; point: StoredPoint }
  /** `message` is the refusal in English. */
  | { stored: false; refusal: Refusal; message: string };

export interface Progress {
  count: number;
  epochs: number;
  spread: Spread;
}

/** Plain data, ready for JSON. */
export interface FieldState {
  crs: string;
  /** The job file's name without its folder; null without `--job`. */
  job: string | null;
  target: Target | null;
  antennaHeight: number;
  /** The job's last, if a restart has lost it. Nothing is stored until a height is set, be it the present one. */
  formerAntennaHeight: number | null;
  tolerance: number;
  /** How many are averaged for a point. */
  epochs: number;
  /** Null unless a point is being stored. */
  averaging: Progress | null;
  /** Changes whenever `designPoints` does. */
  revision: number;
  /** The length of `storedPoints`. `stakedIds` changes only with this or with `revision`. */
  storedCount: number;
  /** Set while even the nearest design point is far from the receiver. `swapped`: it is near with axes swapped. */
  farPoints: { distance: number; swapped: boolean } | null;
}

export interface ImportResult {
  added: number;
  /** Points whose id was known with other values. They are unstaked again if they moved. */
  replaced: number;
  /** In English, from the file's reader. */
  warnings: string[];
}

/** `report` is the as-staked report as CSV; the others hold the measured points. */
export const EXPORT_FORMATS = ['report', 'csv', 'geojson', 'landxml', 'dxf', 'gt'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface ExportedFile {
  /** A name to save it under. */
  name: string;
  mediaType: string;
  bytes: Uint8Array;
}

/**
 * A day's stakeout, as the page and the keyboard drive it. Fixes and guidance come through the sinks.
 * A bad argument throws a `GridfixError` (`invalid-option`, `unknown-point`) and changes nothing.
 */
export interface FieldSession {
  state(): FieldState;
  /** Why the latest fix fails the quality gate, or `no-fix` or `no-position`; null if it passes. */
  verdict(): Refusal | null;
  readonly designPoints: readonly DesignPoint[];
  readonly stakedIds: ReadonlySet<string>;
  /** Oldest first. */
  readonly storedPoints: readonly StoredPoint[];

  /** Adds a file's points, in any format that `--points` takes. With a job, resolves once they are on disk. */
  importPoints(bytes: Uint8Array, name: string): Promise<ImportResult>;
  /** Null turns the guidance off. */
  setTarget(target: Target | null): void;
  /** On a line with an interval, the next station; otherwise the next unstaked point in the list. */
  next(): void;
  previous(): void;
  /** On a line with an interval, follows the nearest station; otherwise the nearest unstaked point. */
  nearest(): void;
  setAntennaHeight(metres: number): void;
  setTolerance(metres: number): void;

  /** Averages the coming epochs. `stored` is true only once the point is synced to disk. */
  store(request?: StoreRequest): Promise<StoreResult>;
  /** Ends the averaging, which is then refused as `cancelled`. */
  cancel(): void;
  /** `warnings` are in English: what the file could not hold, and what is doubtful in its points. */
  export(format: ExportFormat): Promise<ExportedFile & { warnings: string[] }>;

  /** Calls the listener whenever `state()` has changed. Returns the way to stop. */
  onChange(listener: () => void): () => void;
}
