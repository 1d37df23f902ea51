// From the options of a run to its site, guidance, job and session.

import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { findGrid, normalId } from '../../src/crs/catalogue';
import { createLocator } from '../../src/crs/locator';
import type { RouteOptions } from '../../src/crs/types';
import { GridfixError } from '../../src/errors';
import type { FixStep } from '../../src/fix';
import { TOLERANCE } from '../../src/survey/defaults';
import { createSite } from '../../src/survey/site';
import { createStakeout, type Stakeout } from '../../src/survey/stakeout';
import type { Target } from '../../src/survey/target';
import type { StakeoutOptions } from './options/stakeout';
import { JobFile } from '../node/files/job';
import type { DesignRecord, JobRecord, Setup } from '../../src/formats/job/format';
import { readSite } from '../../src/formats/site';
import { say, tell } from './terminal';
import { designOf, lastOptionOf, pointsOf } from '../../src/field/job-design';
import { Session, type SessionParts } from '../../src/field/session';
import { datumSetup, requireSiteFits } from '../../src/field/setup';

export type FieldOptions = StakeoutOptions &
  Setup['datum'] & { crs: string; antennaHeight?: number; dataDir?: string };

export interface FieldContext {
  hasPage: boolean;
  /** The run's datum options, resolved. */
  route: RouteOptions;
}

export interface Field {
  /** For the pipeline. A run with nothing but a site has no guidance. */
  readonly steps: { site?: FixStep; stakeout?: FixStep };
  /** The session is a sink, and closing it closes the job. */
  start(links: Pick<SessionParts, 'pipeline' | 'reporter'>): Session;
}

/** Ids may hold commas themselves, so the split is where both sides are points. */
function lineEnds(text: string, stakeout: Stakeout): { from: string; to: string } {
  const splits = [...text.matchAll(/,/g)].map(({ index }) => ({
    from: text.slice(0, index).trim(),
    to: text.slice(index + 1).trim(),
  }));
  const ends = splits.find(({ from, to }) => stakeout.findPoint(from) && stakeout.findPoint(to));
  if (ends ?? splits.length === 1) return ends ?? splits[0];
  throw new GridfixError(
    'invalid-option',
    `--line is "${text}"; give the ids of two design points, as in A,B`,
  );
}

/** Ids are normalised as the readers of point files do it. */
function targetOf({ target, line, interval }: StakeoutOptions, stakeout: Stakeout): Target {
  if (line !== undefined) return { kind: 'line', ...lineEnds(line.normalize(), stakeout), interval };
  return target === undefined ? { kind: 'nearest' } : { kind: 'point', id: target.trim().normalize() };
}

async function readDesign(path: string, options: FieldOptions): Promise<DesignRecord> {
  const { readPointsFile } = await import('../node/files/points');
  const { points, notices } = await readPointsFile(path, options);
  notices.forEach(tell);
  return { type: 'design', origin: 'option', source: basename(path), points };
}

/** A restart that forgets an option would go on in other coordinates or to another tolerance, and nothing else would show it. */
function warnOfForgottenOptions(records: readonly JobRecord[], options: FieldOptions): void {
  const last = pointsOf(records).at(-1);
  if (!last) return;
  const tolerance = last.design?.tolerance;
  const forgotten = [
    ['--receiver-frame', last.setup.datum.receiverFrame, options.receiverFrame],
    ['--geoid', last.setup.datum.geoid, options.geoid],
    ['--site', last.site, options.site],
    ['--tolerance', tolerance !== TOLERANCE && tolerance, options.tolerance],
  ].filter(([, before, now]) => before && now === undefined);
  for (const [flag, before] of forgotten) {
    say(
      `the job's last point was stored with ${flag} ${before}, which this run lacks; give it if it still holds`,
    );
  }
}

export async function openField(options: FieldOptions, { hasPage, route }: FieldContext): Promise<Field> {
  // Whatever the pipeline would refuse is refused before a job is made for it.
  createLocator({ ...route, crs: options.crs, receiverFrame: options.receiverFrame });
  // What is kept for another day must say which zone it is in.
  const needsZone = (options.job ?? options.site) !== undefined;
  const crs = normalId(options.crs) === 'utm' && !needsZone ? 'utm' : findGrid(options.crs).id;
  const site = options.site === undefined ? null : await readSite(options.site, crs);
  if (site) requireSiteFits(site, options, route.geoid?.name);
  const given =
    options.points === undefined ? undefined : await readDesign(options.points, { ...options, crs });

  const { tolerance, minQuality, maxSigma = [], maxAge, maxSpread = [], average } = options;
  const gate = {
    quality: minQuality,
    sigmaHorizontal: maxSigma[0],
    sigmaVertical: maxSigma[1],
    correctionAge: maxAge,
  };
  const averaging = {
    epochs: average,
    gate,
    maxSpread: { horizontal: maxSpread[0], vertical: maxSpread[1] },
  };
  const stakeout = createStakeout({ tolerance, gate });
  if (options.job !== undefined && !existsSync(options.job)) {
    // Nor is one made for a mistyped target.
    stakeout.addPoints(given?.points ?? []);
    stakeout.setTarget(targetOf(options, stakeout));
  }
  const job = options.job === undefined ? undefined : await JobFile.open(options.job, crs, say);
  try {
    const records = job?.records ?? [];
    const isNew = given && JSON.stringify(given.points) !== JSON.stringify(lastOptionOf(records)?.points);
    stakeout.addPoints(designOf(isNew ? [...records, given] : records));
    stakeout.setTarget(targetOf(options, stakeout));
    if (isNew) await job?.append(given);
    warnOfForgottenOptions(records, options);
  } catch (error) {
    await job?.close();
    throw error;
  }
  const setup = { datum: datumSetup(options), site };
  return {
    steps: {
      site: site ? createSite(site) : undefined,
      stakeout: hasPage || given || job ? stakeout : undefined,
    },
    start: (links) =>
      new Session({
        crs,
        dataDir: options.dataDir,
        stakeout,
        job,
        setup,
        averaging,
        antennaHeight: options.antennaHeight,
        ...links,
      }),
  };
}
