// gridfix/field: a day's work, from a receiver's bytes to a stored and exported job.

export { GridfixError } from '../errors';
export { connect } from '../link/connection';
export { serialSource } from '../link/serial';
export { Outage } from '../link/source';
export { NoticeError } from '../notice';
export { simulatorSource } from './simulate/source';
export { type JobStore, memoryJob } from './job-store';
export { openFieldSession } from './open';

export type { Clock } from '../clock';
export type { StoredPoint } from '../formats/job/records';
export type { ModelSource } from '../formats/models/source';
export type { Connection, ConnectOptions, Intake, Recorder } from '../link/connection';
export type { Link, OpenContext, Source } from '../link/source';
export type { Notice, Word } from '../notice';
export type { FieldSink } from './fix-flow';
export type { FieldOptions, PointReader } from './options';
export type { Refusal } from './refusal';
export type { Georeference, Setup, SetupOptions } from './setup';
export type {
  ExportedFile,
  ExportFormat,
  FieldInput,
  FieldSession,
  FieldState,
  ImportResult,
  Progress,
  StoreRequest,
  StoreResult,
} from './types';
export type { SerialLine } from '../link/serial';
export type { SimulatorOptions } from './simulate/source';
export type { AimOptions } from './simulate/aim';
