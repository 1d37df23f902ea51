import { createLineReducer } from '../crs/lines';
import { GridfixError } from '../errors';
import { orNull } from '../fix';
import type { JobPoint } from '../formats/job/records';
import { bearingBetween } from '../geodesy/line-chord';
import { NoticeError } from '../notice';
import { type DesignPoint, distanceBetween } from '../survey/design-point';
import { PlaneMap } from '../survey/site';
import type { JobState } from './job-state';
import { tidyName } from './naming';
import { notice } from './notices';
import type { Between, PointName } from './requests';
import type { Georeference } from './setup';
import { mixedSetupNotices } from './setup-differences';

type Named = (DesignPoint & { ellipsoidalHeight?: undefined }) | JobPoint;

/** Metres. Points that are nearer have no direction. */
const SAME_PLACE = 0.001;

/** A stored point is the latest of its name; a check counts only where there is no other. */
export function findNamed({ points, design }: Pick<JobState, 'points' | 'design'>, name: PointName): Named {
  const { id: typed, of } = typeof name === 'string' ? { id: name, of: undefined } : name;
  const id = tidyName(typed);
  const stored = of === 'design' ? [] : points.filter((point) => point.id === id);
  const found =
    stored.findLast(({ purpose }) => purpose !== 'check') ??
    (of === 'stored' ? undefined : design.find((point) => point.id === id)) ??
    stored.at(-1);
  if (found) return found;
  throw new NoticeError('unknown-point', notice('point-unknown', { id }));
}

/** Level, at the points' height; null where neither has one, or they are off the grid. */
function groundDistanceOf(ends: Named[], { crs, site }: Georeference): number | null {
  const heights = ends.map(({ ellipsoidalHeight, height }) => ellipsoidalHeight ?? height);
  const known = heights[0] ?? heights[1];
  if (known === null) return null;
  const [from, to] = ends.map(({ easting, northing }, index) => ({
    easting,
    northing,
    height: heights[index] ?? known,
  }));
  // A site's coordinates are the grid's, moved, turned and scaled.
  if (site) for (const end of [from, to]) PlaneMap.inverseOf(site).move(end);
  try {
    return orNull(createLineReducer(crs).between(from, to).groundDistance);
  } catch (error) {
    if (error instanceof GridfixError) return null;
    throw error;
  }
}

export function between(from: Named, to: Named, reference: Georeference): Between {
  const distance = distanceBetween(from, to);
  const isApart = distance >= SAME_PLACE;
  return {
    distance,
    groundDistance: isApart ? groundDistanceOf([from, to], reference) : distance,
    bearing: isApart ? bearingBetween(from, to) : null,
    heightDifference: from.height === null || to.height === null ? null : to.height - from.height,
    notices: mixedSetupNotices([from, to].filter((end) => 'setup' in end)),
  };
}
