import { findGrid } from '../../src/crs/catalogue';
import { GridfixError } from '../../src/errors';
import type { DesignPoint } from '../../src/survey/design-point';
import { isSameGrid } from '../../src/survey/same-grid';
import { listed, quote, some } from '../../src/formats/wording';
import { say, tell } from './terminal';
import { MAX_JOB_MIB } from '../../src/field/job-store';
import { type Job, looksLikeJob, readJob } from '../../src/formats/job/format';
import type { LocalReadOptions } from '../node/files/points';
import { withShapefileParts } from '../node/files/shapefile-parts';
import { readSmallFile } from '../node/files/small-file';

export type JobOrPoints =
  (Job & { points?: undefined }) | { crs: string; records?: undefined; points: DesignPoint[] };

/** A job names its grid; a file of points needs `crs`. `role` is what a message calls the file. */
export async function readJobOrPoints(
  path: string,
  role: string,
  options: Partial<Omit<LocalReadOptions, 'geoid'>>,
): Promise<JobOrPoints> {
  const crs = options.crs === undefined ? undefined : findGrid(options.crs).id;
  const bytes = await readSmallFile(path, role, MAX_JOB_MIB * 1024);
  if (looksLikeJob(bytes)) {
    const { notices, ...job } = readJob(bytes, path);
    notices.forEach(tell);
    if (crs === undefined || isSameGrid(job.crs, crs)) return job;
    throw new GridfixError('wrong-grid', `the job ${path} is in ${job.crs}, not ${crs}; leave out --crs`);
  }
  if (crs === undefined) {
    throw new GridfixError(
      'invalid-option',
      `${path} is not a job, so name the grid of its points with --crs`,
    );
  }
  const { readPointsLocally } = await import('../node/files/points');
  const { points, objects, notices } = await readPointsLocally(await withShapefileParts(path, bytes), {
    ...options,
    geoid: undefined,
    name: path,
    crs,
  });
  notices.forEach(tell);
  const others = `lines, alignments or surfaces (${listed(some(objects), ({ name }) => quote(name))})`;
  if (points.length === 0)
    throw new GridfixError(
      'invalid-points',
      `${path} has no points, only ${others}; stake those with "gridfix live"`,
    );
  if (objects.length > 0) say(`${path}: only its points are taken, and not its ${others}`);
  return { crs, points };
}
