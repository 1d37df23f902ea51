import { DEGREE } from '../../geodesy/angles';
import type { Place } from '../design-point';
import type { Curve } from '../objects';
import { endOf } from './curve';

/** A corner of the parallel is at most this many offsets from its own. */
const MITRE_LIMIT = 10;
/** The sine of an angle below which two elements are tangent. */
const TANGENT = 1e-3;
const ITERATIONS = 8;

/** How far a place is to the right of the line or circle through the origin, and the unit vector in which that grows. */
function offsetFrom(bearing: number, curvature: number, east: number, north: number): number[] {
  const [sin, cos] = [Math.sin(bearing * DEGREE), Math.cos(bearing * DEGREE)];
  const ahead = east * sin + north * cos;
  const right = east * cos - north * sin;
  const [along, across] = [-curvature * ahead, 1 - curvature * right];
  const size = Math.hypot(along, across);
  const offset = (2 * right - curvature * (ahead ** 2 + right ** 2)) / (1 + size);
  return [offset, (along * sin + across * cos) / size, (along * cos - across * sin) / size];
}

/** Where the parallels of two elements meet, by Newton's method. Undefined if they are tangent, or meet far away. */
export function mitreOf(before: Curve, after: Curve, offset: number): Place | undefined {
  const { bearing } = endOf(before);
  let [east, north] = [0, 0];
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const [first, firstEast, firstNorth] = offsetFrom(bearing, before.endCurvature, east, north);
    const [second, secondEast, secondNorth] = offsetFrom(after.bearing, after.startCurvature, east, north);
    const sine = firstEast * secondNorth - firstNorth * secondEast;
    if (Math.abs(sine) < TANGENT || Math.hypot(east, north) > MITRE_LIMIT * Math.abs(offset))
      return undefined;
    const [firstMiss, secondMiss] = [offset - first, offset - second];
    if (Math.hypot(firstMiss, secondMiss) < 1e-7) {
      return { easting: after.start.easting + east, northing: after.start.northing + north };
    }
    east += (firstMiss * secondNorth - secondMiss * firstNorth) / sine;
    north += (secondMiss * firstEast - firstMiss * secondEast) / sine;
  }
  return undefined;
}
