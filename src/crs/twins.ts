// A PROJ string has no datum, so the string of a national grid lands up to metres from that grid.

import { isSameEllipsoid, isSameProjection } from './likeness';
import { allGrids } from './systems';
import { type Grid, isGrid, type System } from './types';

/** Metres. People cut the Lambert grids' angles to five decimals. */
const TYPED_ROUNDING = 2;

/** The catalogued grids that have a PROJ string's projection and ellipsoid, those with the very same ellipsoid first. */
export function twinsOf(system: System): Grid[] {
  if (!isGrid(system) || system.frame.toWgs84 === undefined) return [];
  const { frame, projection } = system;
  const unlikeness = (grid: Grid): number => Math.abs(grid.frame.ellipsoid.f - frame.ellipsoid.f);
  return allGrids()
    .filter((grid) => isSameEllipsoid(grid.frame.ellipsoid, frame.ellipsoid))
    .filter((grid) => isSameProjection(grid.projection, projection, TYPED_ROUNDING))
    .sort((one, other) => unlikeness(one) - unlikeness(other));
}
