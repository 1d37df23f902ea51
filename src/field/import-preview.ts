// What an import would do, before anything is taken.

import type { PointList } from '../formats/points';
import type { Notice } from '../notice';
import { type DesignPoint, distanceBetween, isSamePlace, type Place } from '../survey/design-point';
import type { Stakeout } from '../survey/stakeout';
import { nearestOf } from './far-points';
import type { ImportPreview, MovedPoint } from './requests';
import { landmarksOf, summariesOf } from './objects/summary';

type About = Pick<ImportPreview, 'token' | 'name' | 'crs'>;

const SAMPLE_POINTS = 5;
const SAMPLE_OBJECTS = 20;
const MOST_MOVED = 100;

export function compareWithDesign(
  points: readonly DesignPoint[],
  stakeout: Stakeout,
): { added: number; replaced: number; moved: MovedPoint[] } {
  const moved: MovedPoint[] = [];
  let [added, recoded] = [0, 0];
  for (const point of points) {
    const { id, height } = point;
    const known = stakeout.findPoint(id);
    if (!known) added++;
    else if (!isSamePlace(known, point)) {
      const rise = height === null || known.height === null ? null : height - known.height;
      moved.push({ id, distance: distanceBetween(known, point), rise, staked: stakeout.stakedIds.has(id) });
    } else if (known.code !== point.code) recoded++;
  }
  return { added, replaced: moved.length + recoded, moved };
}

export function previewOf(
  about: About,
  list: PointList,
  stakeout: Stakeout,
  here: Place | null,
): ImportPreview {
  const { points, objects, declared, table, notices } = list;
  const { added, moved } = compareWithDesign(points, stakeout);
  const size = ({ distance, rise }: MovedPoint): number => Math.hypot(distance, rise ?? 0);
  const places = [...points, ...objects.flatMap(landmarksOf)];
  const isPlaced = here !== null && !Number.isNaN(here.easting + here.northing) && places.length > 0;
  return {
    ...about,
    failure: null,
    count: points.length,
    added,
    sample: points.slice(0, SAMPLE_POINTS),
    objectCount: objects.length,
    objects: summariesOf(objects, SAMPLE_OBJECTS),
    fileCrs: declared.crs,
    table,
    ...(isPlaced ? nearestOf(places, here) : { distance: null, swapped: false }),
    movedCount: moved.length,
    moved: moved.sort((one, other) => size(other) - size(one)).slice(0, MOST_MOVED),
    notices,
  };
}

/** A table that is refused as unclear still shows its first rows, so that its columns can be chosen. */
export function previewOfFailure(about: About, failure: Notice): ImportPreview {
  const { titles, rows } = failure.values as { titles?: string[]; rows?: string[][] };
  return {
    ...about,
    failure,
    ...{ count: 0, added: 0, sample: [], fileCrs: null, distance: null, swapped: false },
    table: titles && Array.isArray(rows) ? { titles, rows, columns: null } : null,
    ...{ objectCount: 0, objects: [], movedCount: 0, moved: [], notices: [] },
  };
}
