// A parcel whose corners are named points.

import type { JobPoint } from '../../formats/job/records';
import { isSimulated } from '../../formats/job/verdict';
import { NoticeError } from '../../notice';
import { findNamed } from '../between';
import type { JobState } from '../job-state';
import type { PointName } from '../requests';
import { measureParcel, type Parcel, type ParcelCorner } from './measure';
import { notice } from './notices';

const isStored = (corner: ParcelCorner): corner is JobPoint => 'setup' in corner;

/** Corners from before and after a calibration, or a change of frame, lie decimetres apart in ways that do not show. */
function requireOneBasis(stored: JobPoint[]): void {
  const basisOf = ({ receiverFrame, shift, setup }: JobPoint): string =>
    JSON.stringify([receiverFrame, shift, setup.site?.from, setup.site?.to, setup.site?.rotation]);
  const other = stored.find((corner) => basisOf(corner) !== basisOf(stored[0]));
  if (!other) return;
  throw new NoticeError(
    'invalid-boundary',
    notice('parcel-mixed-setups', { one: stored[0].id, other: other.id }),
  );
}

/** A name is a stored point's if there is one, and else a design point's. */
export function parcelOfJob(
  job: Pick<JobState, 'crs' | 'points' | 'design' | 'setup'>,
  names: readonly PointName[],
): Parcel {
  const corners: ParcelCorner[] = names.map((name) => findNamed(job, name));
  const stored = corners.filter(isStored);
  const overridden = stored.filter(({ override }) => override.length > 0);
  requireOneBasis(stored.filter((corner) => !overridden.includes(corner)));
  const site = stored.length > 0 ? stored[0].setup.site : job.setup?.site;
  const parcel = measureParcel(corners, { crs: job.crs, site });
  if (stored.some(isSimulated)) parcel.notices.push(notice('parcel-simulated'));
  if (overridden.length > 0)
    parcel.notices.push(notice('parcel-overridden', { ids: overridden.map(({ id }) => id) }));
  return parcel;
}
