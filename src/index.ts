export { GridfixError } from './errors';
export type { Fix, FixStep, Stake } from './fix';
export type { FixRecord, Quality, StakeRecord, State, StatusRecord } from './records';
export type { Warning } from './warnings';
export { createGridPoint, createProjector, type GridPoint, type Projector } from './crs/projector';
export type { End } from './crs/ends';
export type { OwnShift, PlanOptions, ShiftMethod, Velocity } from './crs/types';
export type { Geoid, Models, Raster, Triangulation } from './geodesy/models';
export { explainRoute, listSystems, type RouteExplanation, type SystemInfo } from './crs/describe';
export { modelsFor } from './crs/needed-models';
export {
  createTransformer,
  type SourcePoint,
  type TransformedPoint,
  type Transformer,
  type TransformerOptions,
} from './crs/transformer';
export type { Area } from './geodesy/area';
export type { Ellipsoid, EllipsoidName } from './geodesy/ellipsoid';
export type { HelmertParameters } from './geodesy/helmert';
export type { MolodenskyParameters } from './geodesy/molodensky';
export { createHelmert, createMolodensky, toGeocentric, toGeodetic } from './geodesy/primitives';
export type { Counts } from './nmea/counts';
export { createPipeline, type Pipeline, type PipelineOptions } from './pipeline';
export { replay } from './replay';
export { type Average, type AverageOptions, type AverageOutcome, createAverage } from './survey/average';
export {
  calibrate,
  type Calibration,
  type CalibrationOptions,
  type ControlPoint,
} from './survey/calibration';
export type { DesignPoint, StakedDesign } from './survey/design-point';
export type { GateLimits } from './survey/gate';
export type { Measurement } from './survey/measurement';
export { createSite, type Similarity, type Site } from './survey/site';
export { createStakeout, type Stakeout, type StakeoutOptions } from './survey/stakeout';
export type { Target } from './survey/target';
export {
  createLineReducer,
  type Line,
  type LineObservation,
  type LinePoint,
  type LineReducer,
  type LineSetup,
} from './crs/lines';
export { findMapSheet, type MapSheet, mapSheetsAt } from './crs/map-sheets';
