// Hidden corners. A corner gets the latitude and longitude that the receiver would have given on it, so that it is
// recomputed, calibrated and exported like any other point.

import { requireInRange } from '../errors';
import type { FixStep } from '../fix';
import type { Offset, PointRecord } from '../formats/job/records';
import { DEGREE } from '../geodesy/angles';
import { NoticeError } from '../notice';
import { distanceBetween, type Place } from '../survey/design-point';
import { notice } from './notices';
import { locatedFix } from './recompute';
import type { DistancesRequest, StoreRequest } from './requests';

/** Metres. Beyond it, one scale factor no longer holds to a millimetre, and no tape is so long. */
const MAX_OFFSET = 500;
/** Metres by which two tapes may miss each other, for a corner on the line between their points. */
const TAPE_SLACK = 0.02;
/** Degrees: about a metre, over which the grid is linear to a nanometre. */
const STEP = 1e-5;
/** Each round gains over three digits at 500 m. */
const ROUNDS = 4;

type Steps = readonly FixStep[];

export function checkOffset({ offset, purpose }: StoreRequest): void {
  if (offset === undefined) return;
  if (purpose === 'stake' || purpose === 'check')
    throw new NoticeError('invalid-option', notice('offset-only-measures'));
  requireInRange("the offset's bearing", offset?.bearing, 0, 360);
  requireInRange("the offset's distance", offset.distance, 0.001, MAX_OFFSET);
  requireInRange("the offset's rise", offset.rise ?? 0, -MAX_OFFSET, MAX_OFFSET);
}

/** Newton's method on the whole way to the grid, with the slopes taken once, at the pole. */
function movedTo<Point extends PointRecord>(pole: Point, goal: Place, offset: Offset, steps: Steps): Point {
  const raised = (height: number | null): number | null =>
    height === null ? null : height + (offset.rise ?? 0);
  const point = {
    ...pole,
    receiverEllipsoidalHeight: raised(pole.receiverEllipsoidalHeight),
    receiverAltitude: raised(pole.receiverAltitude),
  };
  const at = (north: number, east: number): ReturnType<typeof locatedFix> =>
    locatedFix({ ...point, latitude: point.latitude + north, longitude: point.longitude + east }, steps);
  let here = at(0, 0);
  const [a, c, b, d] = [at(STEP, 0), at(0, STEP)].flatMap(({ easting, northing }) => [
    (easting - here.easting) / STEP,
    (northing - here.northing) / STEP,
  ]);
  for (let round = 0; round < ROUNDS; round++) {
    const [east, north] = [goal.easting - here.easting, goal.northing - here.northing];
    point.latitude += (d * east - b * north) / (a * d - b * c);
    point.longitude += (a * north - c * east) / (a * d - b * c);
    here = at(0, 0);
  }
  const known = (height: number): number | null =>
    offset.rise === null || Number.isNaN(height) ? null : height;
  const height = known(here.height);
  return {
    ...point,
    ...{ easting: here.easting, northing: here.northing, height, offset },
    heightSource: height === null ? null : here.heightSource,
    ellipsoidalHeight: known(here.ellipsoidalHeight),
  };
}

/** Ground metres times this are the grid's. Without any height, the point scale is the best that is known. */
function groundScaleAt(point: PointRecord, steps: Steps): number {
  const { combinedScale, scale } = locatedFix(point, steps);
  return Number.isNaN(combinedScale) ? scale : combinedScale;
}

/** The corner at a grid bearing and a level distance on the ground from the pole. */
export function byBearing(
  pole: PointRecord,
  { bearing, distance, rise }: NonNullable<StoreRequest['offset']>,
  steps: Steps,
): PointRecord {
  const length = distance * groundScaleAt(pole, steps);
  const goal = {
    easting: pole.easting + length * Math.sin(bearing * DEGREE),
    northing: pole.northing + length * Math.cos(bearing * DEGREE),
  };
  const { latitude, longitude } = pole;
  return movedTo(pole, goal, { bearing, distance, rise: rise ?? null, pole: { latitude, longitude } }, steps);
}

/** The corner where two tapes meet, and the angle between them in degrees. `steps` are those of the first point. */
export function byDistances(
  [first, second]: readonly PointRecord[],
  { from, side }: Pick<DistancesRequest, 'from' | 'side'>,
  steps: Steps,
): { point: PointRecord; angle: number } {
  const scale = groundScaleAt(first, steps);
  const [one, two] = from.map(
    ({ distance }) => scale * requireInRange('a distance', distance, 0.001, MAX_OFFSET),
  );
  const base = distanceBetween(first, second);
  const gap = Math.max(base - one - two, Math.abs(one - two) - base);
  if (gap > TAPE_SLACK || base <= TAPE_SLACK) {
    throw new NoticeError(
      'invalid-option',
      notice('offset-no-meeting', { from: first.id, to: second.id, apart: base / scale }),
    );
  }
  const along = (one * one - two * two + base * base) / (2 * base);
  const right = Math.sqrt(Math.max(one * one - along * along, 0)) * (side === 'right' ? 1 : -1);
  const [east, north] = [(second.easting - first.easting) / base, (second.northing - first.northing) / base];
  const goal = {
    easting: first.easting + along * east + right * north,
    northing: first.northing + along * north - right * east,
  };
  const distances = [first, second].map(({ id }, index) => ({ id, distance: from[index].distance }));
  const cosine = (one * one + two * two - base * base) / (2 * one * two);
  return {
    point: movedTo(first, goal, { distances, side, rise: null }, steps),
    angle: Math.acos(Math.min(Math.max(cosine, -1), 1)) / DEGREE,
  };
}
