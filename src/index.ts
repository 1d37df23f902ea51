export { GridfixError } from './errors';
export type { Fix, Stake } from './fix';
export type { FixRecord, Quality, StakeRecord, State, StatusRecord } from './records';
export type { Warning } from './warnings';
export { createGridPoint, createProjector, type GridPoint, type Projector } from './crs/projector';
export type { OwnShift, ShiftMethod, Velocity } from './crs/types';
export type { Geoid, Models, Raster, Triangulation } from './geodesy/models';
