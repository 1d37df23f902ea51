// Jobs to and from files, and their names.

import { MAX_JOB_MIB } from '../../../src/field/job-store';
import { readPicked } from '../../browser/files';
import { addJob, exportingJob, jobBytes, type JobEntry, listJobs } from '../../browser/jobs';
import { download } from '../parts/download';

export const DEMO_JOB = 'gridfix-demo.job';

export const titleOf = (job: string): string => job.replace(/\.job$/i, '');
export const jobNamed = (title: string): string => `${titleOf(title.trim()).trim()}.job`;

/** The title itself, or else the first of "title (2)", "title (3)" and so on that no job has. */
export function freeTitle(title: string, jobs: JobEntry[]): string {
  const taken = new Set([DEMO_JOB, ...jobs.map(({ name }) => name.toLowerCase())]);
  let free = title;
  for (let copy = 2; taken.has(jobNamed(free).toLowerCase()); copy++) free = `${title} (${copy})`;
  return free;
}

/** Resolves to the new job's name. A job that is here already is never replaced. */
export async function addJobFile(file: File): Promise<string> {
  const { jobInUtf8, readJob } = await import('../../../src/formats/job/format');
  const bytes = jobInUtf8(await readPicked(file, MAX_JOB_MIB));
  readJob(bytes, file.name);
  // A mail program or a browser may have added an ending of its own.
  const title = file.name.replace(/(\.job)?(\.(txt|jsonl?|bin))?$/i, '').replace(/[\\:*?"<>|]/g, '_');
  const name = jobNamed(freeTitle(title.slice(0, 70), await listJobs()));
  await addJob(name, bytes);
  return name;
}

export const saveJobFile = (name: string): Promise<void> =>
  exportingJob(name, async () => {
    await download({ name, mediaType: 'application/octet-stream', bytes: await jobBytes(name) });
    return true;
  });
