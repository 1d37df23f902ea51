// gridfix/field: a day's work, from a receiver's bytes to a stored and exported job.

export { GridfixError } from '../errors';
export { connect } from '../link/connection';
export { serialSource } from '../link/serial';
export { Outage } from '../link/source';
export { NoticeError } from '../notice';
export { jobStateOf } from './job-state';
export { memoryJob } from './job-store';
export { openFieldSession } from './open';
export { CHOICES, PRESETS } from './presets';
export { simulatorSource } from './simulate/source';

export type { Clock } from '../clock';
export type { JobPoint, StoredPoint } from '../formats/job/records';
export type { Check } from '../formats/job/verdict';
export type { ModelSource } from '../formats/models/source';
export type { Connection, ConnectOptions, Intake, Recorder } from '../link/connection';
export type { SerialLine } from '../link/serial';
export type { Link, OpenContext, Source } from '../link/source';
export type { Notice, Word } from '../notice';
export type { Cause, Slip } from './check-causes';
export type { ImportEntry } from './design-history';
export type { FieldSink } from './fix-flow';
export type { JobState, SetupEntry } from './job-state';
export type { JobStore } from './job-store';
export type { FieldModels, FieldOptions, PointReader } from './options';
export type { Edit, PointSummary } from './point-history';
export type { Choices, Country, Preset } from './presets';
export type { Refusal } from './refusal';
export type {
  AntennaCorrection,
  Between,
  ControlPair,
  DistancesRequest,
  ImportPreview,
  ImportResult,
  MovedPoint,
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
export type { Georeference, Setup, SetupOptions } from './setup';
export type { Difference } from './setup-differences';
export type { AimOptions } from './simulate/aim';
export type {
  ReceiverOptions as SimulatedReceiverOptions,
  Route as SimulatedRoute,
} from './simulate/receiver';
export type { SimulatorOptions } from './simulate/source';
export type { Goal, WalkOptions } from './simulate/walk';
export type { JudgedFit } from './site-fit';
export type { ExportedFile, ExportFormat, FieldInput, FieldSession, FieldState } from './types';
export type { DesignFile, ObjectSource, StartingObjects } from './objects/options';
export type { ObjectSummary, PathSummary, SurfaceSummary } from './objects/summary';
export type { PolylineRequest } from './objects/work';
export {
  measureParcel,
  type Parcel,
  type ParcelCorner,
  type ParcelOptions,
  type ParcelSide,
} from './parcel/measure';
