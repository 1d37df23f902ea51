export { GridfixError } from './errors';
export type { Fix, FixStep, Stake } from './fix';
export type { FixRecord, FixValues, Quality, StakeRecord, StakeValues, State, StatusRecord } from './records';
export type { Warning } from './warnings';

export type { Area } from './geodesy/area';
export type { Ellipsoid, EllipsoidName } from './geodesy/ellipsoid';
export type { HelmertParameters, HelmertTerms, RotationConvention, Vector } from './geodesy/helmert';
export type { PlanePoint } from './geodesy/line-chord';
export type { Geoid, Models, Raster, Triangulation } from './geodesy/models';
export type { MolodenskyParameters } from './geodesy/molodensky';
export {
  createHelmert,
  createMolodensky,
  type GeocentricPoint,
  type GeodeticPoint,
  type Shift,
  toGeocentric,
  toGeodetic,
} from './geodesy/primitives';

export {
  explainRoute,
  listSystems,
  type RouteExplanation,
  type RouteStep,
  type SystemInfo,
} from './crs/describe';
export type { End } from './crs/ends';
export type { HeightOptions } from './crs/levelling';
export {
  createLineReducer,
  type Distance,
  type Line,
  type LineObservation,
  type LinePoint,
  type LineReducer,
  type LineSetup,
} from './crs/lines';
export type { LocatorOptions } from './crs/locator';
export { findMapSheet, type MapSheet, mapSheetsAt } from './crs/map-sheets';
export { type ModelNeed, modelsFor } from './crs/needed-models';
export {
  type Batch,
  createGridPoint,
  createProjector,
  type GridPoint,
  type GridPoints,
  type Projector,
} from './crs/projector';
export {
  createTransformer,
  type SourcePoint,
  type TransformedPoint,
  type Transformer,
  type TransformerOptions,
} from './crs/transformer';
export type { HeightSystem, OwnShift, PlanOptions, RouteOptions, ShiftMethod, Velocity } from './crs/types';

// After the geodesy, so that a bundle has like code together, which gzips better.
export type { Counts } from './nmea/counts';
export { createPipeline, type Pipeline, type PipelineOptions } from './pipeline';
export { replay } from './replay';

export { type Average, type AverageOptions, type AverageOutcome, createAverage } from './survey/average';
export {
  calibrate,
  type Calibration,
  type CalibrationOptions,
  type ControlPoint,
  type Residual,
} from './survey/calibration';
export type { Along, DesignPoint, Place, StakedDesign } from './survey/design-point';
export type { GateLimits } from './survey/gate';
export type { Measurement, Spread } from './survey/measurement';
export type { GateFailure, Interruption, SpreadFailure } from './survey/refusal';
export { createSite, type Similarity, type Site } from './survey/site';
export { createStakeout, type Stakeout, type StakeoutOptions } from './survey/stakeout';
export { identifySystem } from './crs/identify';
export type { Identity } from './crs/names';
export type {
  LineTarget,
  NearestTarget,
  PathTarget,
  PointTarget,
  SurfaceChoice,
  Target,
} from './survey/target';
export type {
  Alignment,
  AlignmentElement,
  Corner,
  Curve,
  DesignObject,
  NamedObject,
  Polyline,
  ProfileSpan,
  StationEquation,
  Surface,
} from './survey/objects';
export { checkAlignment } from './survey/paths/check-alignment';
export type {
  AlignmentFault,
  ElementFailure,
  StatedAlignment,
  StatedArc,
  StatedBend,
  StatedElement,
  StatedEnds,
  StatedEquation,
  StatedGradeBreak,
  StatedLine,
  StatedSpiral,
} from './survey/paths/stated';
