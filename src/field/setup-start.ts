// Which set-up a session starts with, given the job's and the caller's.
//
// What the caller leaves out is the job's. Antenna height, gate and tolerances that it gives simply apply.
// Another frame, shift, geoid or site is a conflict: fixes use the given one, and nothing is stored until the user
// has chosen. Another grid is refused. A model that the job had is never done without, nor swapped, in silence.

import { findGrid } from '../crs/catalogue';
import { GridfixError } from '../errors';
import type { ModelSource } from '../formats/models/source';
import { type Notice, NoticeError } from '../notice';
import { isSameGrid } from '../survey/same-grid';
import { createLoader, type Loaded } from './georeference';
import type { JobFold } from './job-state';
import { notice } from './notices';
import { checkSetup, defaultSetup, type Setup, type SetupOptions } from './setup';
import { type Difference, differencesBetween, georeferencePart } from './setup-differences';

export interface InForce {
  setup: Setup;
  loaded: Loaded;
}

export interface Standing {
  inForce: InForce | null;
  /** The job's set-up, where it cannot be used. */
  missing: { setup: Setup; notice: Notice } | null;
  /** How the set-up in force differs from the job's, until the user has chosen. */
  conflict: Difference[] | null;
  /** The job's last, where the one in force may be a mistake. */
  formerAntennaHeight: number | null;
}

export const SETTLED: Standing = { inForce: null, missing: null, conflict: null, formerAntennaHeight: null };

/** The job's own set-up cannot be computed as it was. */
class ModelLost extends NoticeError {}

/** The uses, such as `geoid` or `ykj`, for which the job had a model and now has none, or another. */
function lostModels(job: JobFold, { fingerprints }: Loaded): string[] {
  if (job.models) return Object.keys(job.models).filter((use) => job.models![use] !== fingerprints[use]);
  return job.points.at(-1)?.shift === 'triangulation' && job.setup?.shift === null && !fingerprints.ykj
    ? ['ykj']
    : [];
}

/** Loads a set-up that has the job's geoid, so that a failure says whose geoid it is. */
async function loadWithJobsGeoid(setup: Setup, models: ModelSource): Promise<Loaded> {
  try {
    return await createLoader(models)(setup);
  } catch (error) {
    const isLost =
      error instanceof GridfixError &&
      /^(model-missing|invalid-model|unknown-geoid|unreadable-file)$/.test(error.code);
    if (!isLost) throw error;
    const cause = error instanceof NoticeError ? error.notice : null;
    throw new ModelLost('model-missing', notice('job-model-missing', { geoid: setup.geoid, cause }), {
      cause: error,
    });
  }
}

/** Loads the job's own georeference, with the very models that it had. */
export async function loadAsInJob(setup: Setup, job: JobFold, models: ModelSource): Promise<Loaded> {
  const loaded = await loadWithJobsGeoid(setup, models);
  const [use] = lostModels(job, loaded);
  if (use === undefined) return loaded;
  const model = use === 'geoid' ? setup.geoid! : use;
  throw new ModelLost(
    'model-missing',
    notice(loaded.fingerprints[use] ? 'job-model-changed' : 'job-model-lost', { model }),
  );
}

export interface Start {
  given: SetupOptions;
  job: JobFold;
  /** Null without a job store. */
  jobName: string | null;
  models: ModelSource;
  /** The user has said beforehand that the given set-up holds. */
  isGivenChosen: boolean;
  waitForSetup: boolean;
}

async function loadOverJob(
  setup: Setup,
  { given, job, models, isGivenChosen }: Start,
): Promise<InForce & { differences: Difference[] }> {
  const differences = differencesBetween(job.setup!, setup);
  if (differences.length === 0 && given.geoid === undefined && !isGivenChosen) {
    return { setup, loaded: await loadAsInJob(setup, job, models), differences };
  }
  const loaded = await (given.geoid === undefined
    ? loadWithJobsGeoid(setup, models)
    : createLoader(models)(setup));
  const others = new Set<Difference>(differences.filter((name) => name !== 'geoid'));
  const lost = lostModels(job, loaded);
  // The file's contents count, where the job knows them, and not its name.
  const isOtherGeoid = job.models
    ? job.models.geoid !== loaded.fingerprints.geoid
    : differences.includes('geoid') && job.points.at(-1)?.heightSource !== loaded.options.geoid?.name;
  if (isOtherGeoid) others.add('geoid');
  if (differences.length === 0 && lost.some((use) => use !== 'geoid')) {
    if (!isGivenChosen) await loadAsInJob(setup, job, models);
    others.add('shift');
  }
  return { setup, loaded, differences: [...others] };
}

/** A site is tied to its frame and geoid, so the job's site cannot go with every set-up that is given. */
async function loadOverJobOrItsSite(setup: Setup, start: Start): ReturnType<typeof loadOverJob> {
  try {
    return await loadOverJob(setup, start);
  } catch (error) {
    const isJobsSite =
      error instanceof GridfixError && error.code === 'site-mismatch' && start.given.site === undefined;
    if (!isJobsSite) throw error;
    return loadOverJob({ ...setup, site: null }, start);
  }
}

function requireJobsGrid({ given, job, jobName }: Start): void {
  if (jobName === null || given.crs === undefined) return;
  // What is kept for another day must say which zone it is in.
  const crs = findGrid(given.crs).id;
  if (job.crs === '' || isSameGrid(job.crs, crs)) return;
  throw new NoticeError('wrong-grid', notice('job-other-grid', { name: jobName, own: job.crs, crs }));
}

/** An antenna height that is given says nothing of one that was set in the field since. */
function antennaInDoubt({ given, job }: Start): number | null {
  const last = job.antennaHeight;
  const differs = given.antennaHeight !== undefined && given.antennaHeight !== last;
  return differs && last === job.fieldAntennaHeight ? last : null;
}

export async function startingSetup(start: Start): Promise<Standing> {
  const { given, job, models, waitForSetup } = start;
  requireJobsGrid(start);
  if (job.crs === '' && given.crs === undefined && waitForSetup) return SETTLED;
  const base =
    job.setup ??
    (job.crs === '' ? null : { ...defaultSetup(job.crs), antennaHeight: job.antennaHeight ?? 0 });
  const setup = checkSetup(given, base);
  const formerAntennaHeight = antennaInDoubt(start);
  if (!job.setup) {
    return { ...SETTLED, inForce: { setup, loaded: await createLoader(models)(setup) }, formerAntennaHeight };
  }
  try {
    const { differences, ...inForce } = await loadOverJobOrItsSite(setup, start);
    return {
      ...SETTLED,
      inForce,
      conflict: differences.length > 0 ? differences : null,
      formerAntennaHeight,
    };
  } catch (error) {
    if (!(error instanceof ModelLost && waitForSetup)) throw error;
    const own = {
      ...setup,
      ...georeferencePart(job.setup),
      antennaHeight: formerAntennaHeight ?? setup.antennaHeight,
    };
    return { ...SETTLED, missing: { setup: own, notice: error.notice } };
  }
}
