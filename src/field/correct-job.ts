// A corrected copy of a job, for the office.

import type { Clock } from '../clock';
import type { Job } from '../formats/job/format';
import type { JobPoint, JobRecord, PointRecord } from '../formats/job/records';
import type { ModelSource } from '../formats/models/source';
import type { Notice } from '../notice';
import { createLoader } from './georeference';
import { foldJob } from './job-state';
import { notice } from './notices';
import { changeBetween } from './point-history';
import { createRecomputer, summaryOfChanges } from './recompute';
import { overlaid, type SetupOptions } from './setup';
import { georeferencePart } from './setup-differences';
import { storedSetupOf } from './stored-setup';

interface Correction {
  change: SetupOptions;
  models: ModelSource;
  clock: Clock;
}

/**
 * Computes the chosen points again. A job that is all of version 1 has its points replaced, and stays readable by
 * every release. Any other gets an edit, so that its history shows the correction.
 */
export async function correctJob(
  job: Job,
  chosen: readonly JobPoint[],
  { change, models, clock }: Correction,
): Promise<{ job: Job; notice: Notice }> {
  const fold = foldJob(job);
  const recompute = createRecomputer(job.crs, models, fold.designs);
  const keys = new Set(chosen.map(({ key }) => key));
  const isPlain = (record: JobRecord): boolean =>
    record.type === 'point'
      ? record.purpose === undefined
      : record.type === 'design' || record.type === 'antenna';
  const records = [...job.records];

  if (job.version === 1 && records.every(isPlain)) {
    const pairs: [PointRecord, PointRecord][] = [];
    let count = 0;
    for (const [index, record] of job.records.entries()) {
      if (record.type !== 'point' || !keys.has(fold.points[count++].key)) continue;
      pairs.push([record, (records[index] = await recompute(record, change))]);
    }
    return { job: { ...job, records }, notice: notice('points-recomputed', summaryOfChanges(pairs)) };
  }

  const time = new Date(clock.date()).toISOString();
  const pairs: [JobPoint, JobPoint][] = [];
  for (const point of fold.points)
    if (keys.has(point.key)) pairs.push([point, await recompute(point, change)]);
  records.push({
    type: 'edit',
    time,
    action: 'recompute',
    changes: pairs.map((pair) => changeBetween(...pair)),
  });
  // What was wrong for the last point would be wrong for the next, where the copy is carried on with.
  if (fold.setup && keys.has(fold.points.at(-1)?.key ?? '')) {
    const { antennaHeight = fold.setup.antennaHeight } = change;
    const setup = { ...fold.setup, ...overlaid(georeferencePart(fold.setup), change), antennaHeight };
    const loaded = await createLoader(models)(setup).catch(() => undefined);
    if (loaded)
      records.push({
        type: 'setup',
        time,
        reason: 'options',
        setup: storedSetupOf(setup),
        models: loaded.fingerprints,
      });
  }
  return { job: { ...job, records }, notice: notice('points-recomputed', summaryOfChanges(pairs)) };
}
