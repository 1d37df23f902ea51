import type { CheckReason, JobPoint, StoredPoint } from '../formats/job/records';
import type { Check } from '../formats/job/verdict';
import type { TableOptions } from '../formats/table';
import type { Connection, ConnectOptions } from '../link/connection';
import type { Source } from '../link/source';
import type { Notice } from '../notice';
import type { Pipeline } from '../pipeline';
import type { DesignPoint } from '../survey/design-point';
import type { Target } from '../survey/target';
import type { Cause } from './check-causes';
import type { ImportEntry } from './design-history';
import type { FieldSink } from './fix-flow';
import type { JobState } from './job-state';
import type { Parcel } from './parcel/measure';
import type { Refusal } from './refusal';
import type {
  AntennaCorrection,
  Between,
  ControlPair,
  DistancesRequest,
  ImportPreview,
  ImportResult,
  PointEdit,
  PointName,
  Progress,
  Recomputed,
  SiteFit,
  SiteRequest,
  StoreRequest,
  StoreResult,
  TypedPoint,
} from './requests';
import type { Setup, SetupOptions } from './setup';
import type { Difference } from './setup-differences';
import type { DesignObject } from '../survey/objects';
import type { SurfaceChoice } from '../survey/target';
import type { PolylineRequest } from './objects/work';

export type * from './requests';
export type {
  Cause,
  Check,
  DesignPoint,
  JobPoint,
  JobState,
  Refusal,
  Setup,
  SetupOptions,
  StoredPoint,
  Target,
};

/** The side of a session's pipeline that faces the receiver. */
export type FieldInput = Omit<Pipeline, 'setAntennaHeight' | 'relocate'>;

/** Plain data, ready for JSON. */
export interface FieldState {
  /** Empty without a set-up. */
  crs: string;
  /** The job's name without its folder; null without a job. */
  job: string | null;
  /** In force. While it is null, fixes have no grid coordinates. */
  setup: Setup | null;
  /** The job's set-up, which lacks a model. Get the model and call `changeSetup({})`, or change the geoid. */
  missing: { setup: Setup; notice: Notice } | null;
  /** Fixes use `given`, and none is within tolerance or stored until `chooseSetup`. */
  conflict: { job: Setup; given: Setup; differences: Difference[] } | null;
  /** True while the job has neither a design nor a point. */
  canChangeGrid: boolean;
  target: Target | null;
  antennaHeight: number;
  /** The job's last, set in the field, where the start gave another. Nothing is stored until a height is set. */
  formerAntennaHeight: number | null;
  tolerance: number;
  verticalTolerance: number | null;
  /** How many are averaged for a point. */
  epochs: number;
  /** Null unless a point is being stored. */
  averaging: Progress | null;
  /** Why a check on a known mark is asked for. It holds nothing up. */
  checkDue: CheckReason | null;
  /** The latest, until the set-up changes or `declineCheck` is called. */
  check: (Check & { causes: Cause[] }) | null;
  /** Counts up from the last measured point. */
  nextName: string;
  /** Newest first, and at most eight. */
  recentCodes: string[];
  /** What the cut or fill is measured from, in place of the target's height. */
  surface: Required<SurfaceChoice> | null;
  /** The length of `designObjects`. */
  objectCount: number;
  /** Changes whenever `designPoints` or `designObjects` does. */
  revision: number;
  /** Changes with every record: so whenever `job`, `storedPoints` or `stakedIds` may have. */
  jobRevision: number;
  /** The length of `storedPoints`. */
  storedCount: number;
  /** How many stakes and measures were computed with another frame, shift, geoid or site than the one in force. */
  outdatedCount: number;
  /** What `undoImport()` would undo. */
  lastImport: ImportEntry | null;
  /** Set while even the nearest design point is far from the receiver. `swapped`: it is near with axes swapped. */
  farPoints: { distance: number; swapped: boolean } | null;
}

/** `report` is the as-staked report as CSV, and `html` the day's report to print; the others hold the measured points. */
export const EXPORT_FORMATS = [
  'report',
  'csv',
  'geojson',
  'landxml',
  'dxf',
  'gt',
  'inframodel',
  'html',
  'shapefile',
] as const;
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
 * A day's work. Fixes and guidance come through the sinks.
 * A change takes effect, and its promise resolves, only once the job has it for good.
 * A bad argument throws or rejects with a `GridfixError`, and changes nothing.
 */
export interface FieldSession {
  /** Takes a receiver's bytes: `input.push(bytes)`. */
  readonly input: FieldInput;
  /** Keeps a source flowing into `input`, and reconnects it, until it or the session is closed. */
  connect(source: Source, options?: Pick<ConnectOptions, 'recorder' | 'ready'>): Connection;
  /** Returns the way to take it off. Whoever has opened a sink also closes it. */
  addSink(sink: FieldSink): () => void;
  /** Calls the listener whenever `state()` has changed. Returns the way to stop. */
  onChange(listener: () => void): () => void;
  onNotice(listener: (notice: Notice) => void): () => void;
  /** Ends its connections, waits for what is being written, and closes the job. */
  close(): Promise<void>;

  state(): FieldState;
  /** Why the latest fix could not be stored, such as a failure of the quality gate; null if it passes. */
  verdict(): Refusal | null;
  readonly designPoints: readonly DesignPoint[];
  /** The polylines, alignments and surfaces. */
  readonly designObjects: readonly DesignObject[];
  readonly stakedIds: ReadonlySet<string>;
  /** Oldest first, after edits, and without the deleted. */
  readonly storedPoints: readonly JobPoint[];
  /** The job with its history. */
  readonly job: JobState;

  /** Null turns the guidance off. A change of target cancels the averaging. */
  setTarget(target: Target | null): void;
  /** The job keeps it, as it does a polyline or an alignment that is the target. */
  setSurface(surface: SurfaceChoice | null): void;
  /** On a line with an interval, the next station; otherwise the next unstaked point in the list. */
  next(): void;
  previous(): void;
  /** On a line with an interval, follows the nearest station; otherwise the nearest unstaked point. */
  nearest(): void;

  /** Makes the first set-up, or changes the one in force. Stored points stay as they are until `recompute`. */
  changeSetup(change: SetupOptions): Promise<void>;
  /** Answers the state's `conflict`. */
  chooseSetup(choice: 'job' | 'given'): Promise<void>;
  setAntennaHeight(metres: number): Promise<void>;
  setTolerance(metres: number): Promise<void>;

  /** Averages the coming epochs. `stored` is true only once the point is durable. */
  store(request?: StoreRequest): Promise<StoreResult>;
  /** Ends the averaging, which is then refused as `cancelled`. */
  cancel(): void;
  /** It needs no fix. */
  storeByDistances(request: DistancesRequest): Promise<StoreResult>;

  /** Goes on without the check that is due, or in spite of one that has failed. The job records that. */
  declineCheck(): Promise<void>;
  /** Mends the set-up by `state().check.causes[cause].slips[slip]`. A new check is then due. */
  applyCause(choice: { cause: number; slip?: number }): Promise<void>;

  /** Adds a file's points at once, in any format that `readPoints` takes. */
  importPoints(bytes: Uint8Array, name: string): Promise<ImportResult>;
  /** Reads a file and holds it, in place of any that was held before. Nothing is taken until `acceptImport`. */
  previewImport(bytes: Uint8Array, name: string, table?: TableOptions): Promise<ImportPreview>;
  /** Reads the file that is held again, such as with other columns. */
  reviseImport(request: { token: string } & TableOptions): Promise<ImportPreview>;
  acceptImport(token: string): Promise<ImportResult>;
  discardImport(): void;
  /** @param key From `job.imports`; by default the last that stands. */
  undoImport(key?: string): Promise<void>;
  /** It can be undone like an import. */
  addDesignPoint(point: TypedPoint): Promise<ImportResult>;
  /** Joins stored or design points into a line. It is undone as an import is. */
  addPolyline(request: PolylineRequest): Promise<void>;

  editPoint(request: PointEdit): Promise<void>;
  deletePoint(key: string): Promise<void>;
  restorePoint(key: string): Promise<void>;
  correctAntennaHeight(request: AntennaCorrection): Promise<Recomputed>;
  /** Under the frame, shift, geoid and site in force. By default the points that `outdatedCount` counts. */
  recompute(request?: { keys?: string[] }): Promise<Recomputed>;

  between(from: PointName, to: PointName): Between;
  /** A boundary that crosses itself is refused. */
  parcel(corners: PointName[]): Promise<Parcel>;
  /** The design points that have a shot of their name. */
  controlPairs(): ControlPair[];
  /** Changes nothing. */
  fitSite(request: SiteRequest): SiteFit;
  /** Puts the fit in force, unless it has a `fault`. `changeSetup({ site: null })` takes it off. */
  applySite(request: SiteRequest & { name?: string }): Promise<void>;

  /** `job` is the whole job as a file. `warnings` are the file's `notices` in words. */
  export(
    format: ExportFormat | 'job',
    options?: { language?: 'en' | 'es' | 'fi' },
  ): Promise<ExportedFile & { warnings: string[] }>;
}
