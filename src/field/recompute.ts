// A stored point's coordinates worked out again, from what the receiver gave and with another set-up.

import { findGrid } from '../crs/catalogue';
import { countryOf, normalId } from '../crs/systems';
import { Fix, type FixStep, orNull } from '../fix';
import type { DesignRecord, PointRecord } from '../formats/job/records';
import { withGeoidMark } from '../formats/job/verdict';
import type { ModelSource } from '../formats/models/source';
import { decimalYear, SECONDS_PER_DAY } from '../nmea/calendar';
import { NoticeError } from '../notice';
import { distanceBetween } from '../survey/design-point';
import type { Warning } from '../warnings';
import { createLoader } from './georeference';
import { type Changes, notice } from './notices';
import { type Georeference, overlaid, type SetupOptions } from './setup';
import { georeferenceOf, pointSetupOf } from './stored-setup';
import { createRestater } from './objects/restate';

/** The warnings that the way to the grid raises anew. The others came from the receiver's sentences, and stay. */
const FROM_THE_WAY: readonly Warning[] = [
  ...(['frame-assumed', 'epoch-unknown', 'model-missing', 'outside-area', 'outside-model'] as const),
  ...(['receiver-geoid', 'site-mismatch', 'outside-site', 'no-separation'] as const),
];

/** What `change` leaves out stays as the point was stored with it. */
export type Recomputer = <Point extends PointRecord>(point: Point, change: SetupOptions) => Promise<Point>;

/** The frame that `auto` chose does not always follow from the quality, as with PPP. Null where it cannot be told. */
function wasOnBase({ crs, receiverFrame, warnings }: PointRecord): boolean | null {
  if (!warnings.includes('frame-assumed')) return null;
  if (receiverFrame !== 'itrf2020' && !warnings.includes('epoch-unknown')) return true;
  return countryOf(findGrid(crs)) ? false : null;
}

/** The fix that the point's own observation gives through these steps. */
export function locatedFix(point: PointRecord, steps: readonly FixStep[]): Fix {
  const fix = Object.assign(new Fix(), {
    quality: point.quality,
    isOnBase: wasOnBase(point),
    latitude: point.latitude,
    longitude: point.longitude,
    receiverEllipsoidalHeight: point.receiverEllipsoidalHeight ?? NaN,
    receiverAltitude: point.receiverAltitude ?? NaN,
    epoch: point.epoch ?? NaN,
    antennaHeight: point.antennaHeight,
  });
  for (const step of steps) step.apply(fix);
  return fix;
}

/** A point that was stored with a given epoch has the stream's date only in its time. */
function observedEpoch({ epoch, time, setup }: PointRecord): number | null {
  if (setup.datum.epoch === undefined) return epoch;
  return time === null ? null : orNull(decimalYear(Date.parse(time.slice(0, 10)) / 1000 / SECONDS_PER_DAY));
}

function recomputed<Point extends PointRecord>(
  point: Point,
  reference: Georeference,
  antennaHeight: number,
  steps: readonly FixStep[],
): Point {
  const fix = locatedFix({ ...point, antennaHeight, epoch: reference.epoch ?? observedEpoch(point) }, steps);
  if (point.offset?.rise === null)
    Object.assign(fix, { height: NaN, ellipsoidalHeight: NaN, heightSource: null });
  if (Number.isNaN(fix.easting + fix.northing)) {
    throw new NoticeError('no-position', notice('point-lost', { id: point.id, warnings: fix.warnings }));
  }
  const isFrameDeclared = normalId(reference.receiverFrame) !== 'auto';
  const kept = point.warnings.filter(
    (code) => !FROM_THE_WAY.includes(code) && !(code === 'local-datum' && isFrameDeclared),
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

/** For the points of a job in the grid `crs`. The models of each set-up are read once.
 * `designs` are the job's, for a new station, offset and surface height. */
export function createRecomputer(
  crs: string,
  models: ModelSource,
  designs: readonly DesignRecord[] = [],
): Recomputer {
  const restate = createRestater(designs);
  const load = createLoader(models);
  const known = new Map<string, readonly FixStep[]>();
  return async (point, change) => {
    const reference = overlaid(georeferenceOf(point.setup, crs), change);
    const key = JSON.stringify(reference);
    const steps = known.get(key) ?? (await load(reference)).steps;
    known.set(key, steps);
    const result = restate(
      point,
      recomputed(point, reference, change.antennaHeight ?? point.antennaHeight, steps),
    );
    return reference.crs === crs ? result : { ...result, crs: reference.crs };
  };
}

/** Of pairs of a point before and after. */
export function summaryOfChanges(pairs: readonly (readonly [PointRecord, PointRecord])[]): Changes {
  const summary = { count: pairs.length, moved: 0, rise: 0, isHeightLost: false };
  const gained = new Set<string>();
  for (const [before, after] of pairs) {
    summary.moved = Math.max(summary.moved, distanceBetween(before, after));
    if (before.height !== null && after.height === null) summary.isHeightLost = true;
    summary.rise = Math.max(summary.rise, Math.abs((after.height ?? NaN) - (before.height ?? NaN)) || 0);
    for (const code of after.warnings) if (!before.warnings.includes(code)) gained.add(code);
  }
  return { ...summary, warnings: [...gained] };
}
