import type { StoredPoint } from '../formats/job/records';
import type { Connection, ConnectOptions } from '../link/connection';
import type { Source } from '../link/source';
import type { Notice } from '../notice';
import type { Pipeline } from '../pipeline';
import type { DesignPoint } from '../survey/design-point';
import type { Spread } from '../survey/measurement';
import type { Target } from '../survey/target';
import type { FieldSink } from './fix-flow';
import type { Refusal } from './refusal';

export type { DesignPoint, Refusal, StoredPoint, Target };

/** The side of a session's pipeline that faces the receiver. */
export type FieldInput = Omit<Pipeline, 'setAntennaHeight'>;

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
  /** `message` is the `notice` in words. */
  | { stored: false; refusal: Refusal; message: string; notice: Notice };

export interface Progress {
  count: number;
  epochs: number;
  spread: Spread;
}

/** Plain data, ready for JSON. */
export interface FieldState {
  crs: string;
  /** The job file's name without its folder; null without a job. */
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
  /** What the file's reader has to tell, and the same in words. */
  notices: Notice[];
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
  /** What the file could not hold, and what is doubtful in its points. */
  notices: Notice[];
}

/**
 * A day's stakeout, as the page and the keyboard drive it. Fixes and guidance come through the sinks.
 * A bad argument throws a `GridfixError` (`invalid-option`, `unknown-point`) and changes nothing.
 */
export interface FieldSession {
  /** Takes a receiver's bytes: `input.push(bytes)`. */
  readonly input: FieldInput;
  /** Keeps a source flowing into `input`, and reconnects it, until it or the session is closed. */
  connect(source: Source, options?: Pick<ConnectOptions, 'recorder' | 'ready'>): Connection;
  /** Returns the way to take it off. Whoever has opened a sink also closes it. */
  addSink(sink: FieldSink): () => void;

  state(): FieldState;
  /** Why the latest fix fails the quality gate, or `no-fix` or `no-position`; null if it passes. */
  verdict(): Refusal | null;
  readonly designPoints: readonly DesignPoint[];
  readonly stakedIds: ReadonlySet<string>;
  /** Oldest first. */
  readonly storedPoints: readonly StoredPoint[];

  /** Adds a file's points, in any format that `readPoints` takes. With a job, resolves once they are on disk. */
  importPoints(bytes: Uint8Array, name: string): Promise<ImportResult>;
  /** Null turns the guidance off. */
  setTarget(target: Target | null): void;
  /** On a line with an interval, the next station; otherwise the next unstaked point in the list. */
  next(): void;
  previous(): void;
  /** On a line with an interval, follows the nearest station; otherwise the nearest unstaked point. */
  nearest(): void;
  /** In force at once. Resolves when the job has it. */
  setAntennaHeight(metres: number): Promise<void>;
  setTolerance(metres: number): void;

  /** Averages the coming epochs. `stored` is true only once the point is synced to disk. */
  store(request?: StoreRequest): Promise<StoreResult>;
  /** Ends the averaging, which is then refused as `cancelled`. */
  cancel(): void;
  /** `warnings` are the file's `notices` in words. */
  export(format: ExportFormat): Promise<ExportedFile & { warnings: string[] }>;

  /** Calls the listener whenever `state()` has changed. Returns the way to stop. */
  onChange(listener: () => void): () => void;
  onNotice(listener: (notice: Notice) => void): () => void;
  /** Ends its connections, waits for a point that is being written, and closes the job. */
  close(): Promise<void>;
}
