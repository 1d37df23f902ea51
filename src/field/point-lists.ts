// A session's points in the forms that the page and the routes list them in.

import { currentPoints, isSimulated } from '../formats/job/verdict';
import type { JobPoints, JobRow, PointColumns, StoredList, StoredSummary } from './protocol';
import { isFault, verdictOf } from './stake-verdict';
import type { FieldSession, JobPoint, StoredPoint } from './types';

const columnsOf = new WeakMap<FieldSession, { revision: number; columns: PointColumns }>();

/** Frozen, so that one copy can serve every page. */
export function pointColumns(session: FieldSession): PointColumns {
  const { revision } = session.state();
  const known = columnsOf.get(session);
  if (known?.revision === revision) return known.columns;
  const points = session.designPoints;
  const columns = Object.freeze({
    id: points.map((point) => point.id),
    easting: points.map((point) => point.easting),
    northing: points.map((point) => point.northing),
    height: points.map((point) => point.height),
    code: points.map((point) => point.code),
  });
  columnsOf.set(session, { revision, columns });
  return columns;
}

function summaryOf({ id, code, easting, northing, height, quality, override }: StoredPoint): StoredSummary {
  return { id, code, easting, northing, height, quality, override };
}

/** The latest point of each name. */
export function storedList({ stakedIds, storedPoints }: FieldSession): StoredList {
  return { staked: [...stakedIds], points: [...currentPoints(storedPoints)].map(summaryOf) };
}

const isStake = ({ purpose, design }: JobPoint): boolean => purpose === 'stake' && design !== null;
const isFaulty = (point: JobPoint): boolean => isStake(point) && isFault(verdictOf(point));

/** Every point of the job: the deleted ones, and then the others, the oldest first. */
export function jobPoints({ stakedIds, storedPoints, job }: FieldSession): JobPoints {
  const current = new Set(currentPoints(storedPoints));
  const rowOf = (point: JobPoint, status: JobRow['status']): JobRow => {
    const { key, purpose, note = '', antennaHeight } = point;
    return {
      ...summaryOf(point),
      key,
      purpose,
      note,
      antennaHeight,
      status,
      isFaulty: isFaulty(point),
      isSimulated: isSimulated(point),
    };
  };
  const stands = (point: JobPoint): boolean => current.has(point) || point.purpose === 'check';
  const stakes = new Map(storedPoints.filter(isStake).map((point) => [point.design!.id, point]));
  return {
    staked: [...stakedIds],
    faulty: [...stakes].filter(([id, stake]) => stakedIds.has(id) && isFaulty(stake)).map(([id]) => id),
    points: [
      ...job.deleted.map((point) => rowOf(point, 'deleted')),
      ...storedPoints.map((point) => rowOf(point, stands(point) ? 'current' : 'replaced')),
    ],
  };
}
