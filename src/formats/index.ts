// gridfix/formats: points, jobs, sites and models as bytes. It runs in Node and in a browser.

export { GridfixError } from '../errors';
export { type Notice, NoticeError } from '../notice';
export { type Job, readJob, writeJob } from './job/format';
export type {
  AntennaRecord,
  CalibrationEvidence,
  CheckReason,
  DeclineRecord,
  EditRecord,
  Offset,
  PointChange,
  Purpose,
  SetupRecord,
  StoredSetup,
  UndoRecord,
  DesignRecord,
  JobRecord,
  PointRecord,
  PointSetup,
  StoredDatum,
  StoredPoint,
  StoredShift,
} from './job/records';
export { readSite, type SiteFile, writeSite } from './site';
export { PUBLISHED_MODELS, type PublishedModel } from './models/catalogue';
export { type ModelRoute, readGeoid, readModels } from './models/load';
export type { ModelOrigin, ModelPlace, ModelSource } from './models/source';
export {
  type PointFile,
  type PointFormat,
  type PointList,
  readPoints,
  type WritableFormat,
  writePoints,
} from './points';
export { heightSystemClash } from './points/declared';
export type { Declared } from './table/statements';
export type { ReadOptions, TablePreview, WriteOptions, Written } from './findings/format';
export type { ColumnChoice } from './table/columns-option';
export type { TableOptions } from './table';
export type { Mark } from './table/numbers';
export type { TextOptions } from './text/decoder';
export type { CodePages, TextStream } from './text/code-pages';
export type { PackedObject, PackedPolyline, PackedSurface } from './design/packed';
export type { Guidance, GuidanceRecord } from './job/records';
