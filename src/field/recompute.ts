// A stored point's coordinates worked out again, from what the receiver gave and with another set-up.

import { countryOf, findGrid, normalId } from '../crs/catalogue';
import { Fix, type FixStep, orNull } from '../fix';
import type { PointRecord } from '../formats/job/records';
import { withGeoidMark } from '../formats/job/verdict';
import type { ModelSource } from '../formats/models/source';
import { NoticeError } from '../notice';
import { createLoader } from './georeference';
import { notice } from './notices';
import { type Georeference, overlaid, type SetupOptions } from './setup';
import { georeferenceOf, pointSetupOf } from './stored-setup';

/** What `change` leaves out stays as the point was stored with it. */
export type Recomputer = <Point extends PointRecord>(point: Point, change: SetupOptions) => Promise<Point>;

/** The frame that `auto` chose does not always follow from the quality, as with PPP. Null where it cannot be told. */
function wasOnBase({ crs, receiverFrame, warnings }: PointRecord): boolean | null {
  if (!warnings.includes('frame-assumed')) return null;
  if (receiverFrame !== 'itrf2020' && !warnings.includes('epoch-unknown')) return true;
  return countryOf(findGrid(crs)) ? false : null;
}

function recomputed<Point extends PointRecord>(
  point: Point,
  reference: Georeference,
  antennaHeight: number,
  steps: readonly FixStep[],
): Point {
  const fix = Object.assign(new Fix(), {
    quality: point.quality,
    isOnBase: wasOnBase(point),
    latitude: point.latitude,
    longitude: point.longitude,
    receiverEllipsoidalHeight: point.receiverEllipsoidalHeight ?? NaN,
    receiverAltitude: point.receiverAltitude ?? NaN,
    epoch: reference.epoch ?? point.epoch ?? NaN,
    antennaHeight,
  });
  for (const step of steps) step.apply(fix);
  if (Number.isNaN(fix.easting + fix.northing)) {
    throw new NoticeError('no-position', notice('point-lost', { id: point.id, warnings: fix.warnings }));
  }
  // These came from the receiver's sentences, which are not read again.
  const isFrameDeclared = normalId(reference.receiverFrame) !== 'auto';
  const kept = point.warnings.filter(
    (code) => ['simulated', 'base-changed', 'few-decimals'].includes(code) || (code === 'local-datum' && !isFrameDeclared),
  );
  const { easting, northing, heightSource, site, receiverFrame, shift } = fix;
  return withGeoidMark({
    ...point,
    ...{ easting, northing, heightSource, site, receiverFrame, shift, antennaHeight },
    setup: pointSetupOf(reference),
    height: orNull(fix.height),
    ellipsoidalHeight: orNull(fix.ellipsoidalHeight),
    epoch: orNull(fix.epoch),
    shiftAccuracy: orNull(fix.shiftAccuracy),
    warnings: [...new Set([...fix.warnings, ...kept])],
    recomputed: true,
  });
}

/** For the points of a job in the grid `crs`. The models of each set-up are read once. */
export function createRecomputer(crs: string, models: ModelSource): Recomputer {
  const load = createLoader(models);
  const known = new Map<string, readonly FixStep[]>();
  return async (point, change) => {
    const reference = overlaid(georeferenceOf(point.setup, crs), change);
    const key = JSON.stringify(reference);
    const steps = known.get(key) ?? (await load(reference)).steps;
    known.set(key, steps);
    return recomputed(point, reference, change.antennaHeight ?? point.antennaHeight, steps);
  };
}
