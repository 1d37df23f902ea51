// The options of `export` that put right what was set wrongly in the field.

import type { Command } from 'commander';
import { GridfixError } from '../../../src/errors';
import { correctJob } from '../../../src/field/correct-job';
import { foldJob } from '../../../src/field/job-state';
import type { Job } from '../../../src/formats/job/format';
import type { JobPoint } from '../../../src/formats/job/records';
import { systemClock } from '../../clock';
import { modelsOnDisk } from '../../node/files/models';
import { tell } from '../terminal';
import { antennaHeightOption, idList } from './arguments';
import { addDatumOptions, warnOfMissingFolder } from './datum';
import { type SetupFlags, setupOf } from './setup';

export interface CorrectionOptions extends SetupFlags {
  only?: string[];
}

const CORRECTIONS = [
  ...(['antennaHeight', 'receiverFrame', 'epoch', 'velocity', 'geoid', 'site', 'shift', 'helmert'] as const),
  ...([
    'rotationConvention',
    'pivot',
    'referenceEpoch',
    'molodensky',
    'abridged',
    'inverseShift',
    'shiftAccuracy',
  ] as const),
];

export function addCorrectionOptions(command: Command): Command {
  command
    .optionsGroup('Correcting the set-up (the points are recomputed; the job file is not changed):')
    .option(
      '--only <id,id..id>',
      'the points to correct; A..B means all that were stored from A to B (default: all)',
      idList,
    )
    .addOption(antennaHeightOption('the true antenna height'))
    .option('--receiver-frame <frame>', "the true frame of the receiver's positions")
    .option('--site <file>', 'apply a calibration')
    .option('--no-site', 'remove the calibration');
  return addDatumOptions(command).option('--no-geoid', "go back to the receiver's own heights");
}

export const corrects = (options: CorrectionOptions): boolean =>
  CORRECTIONS.some((name) => options[name] !== undefined);

function select(points: readonly JobPoint[], only: string[]): JobPoint[] {
  return only.flatMap((item) => {
    const named = points.filter(({ id }) => id === item);
    if (named.length > 0) return named;
    const [from, to] = item.split('..').map((id) => id.trim());
    const first = points.findIndex(({ id }) => id === from);
    const last = points.findLastIndex(({ id }) => id === to);
    if (first >= 0 && last >= first) return points.slice(first, last + 1);
    throw new GridfixError(
      'unknown-point',
      `--only ${item} is not a stored point, or a range A..B in the order of storing; the report lists the points`,
    );
  });
}

/** The job with the corrections applied, if there are any. */
export async function correct(job: Job, options: CorrectionOptions): Promise<Job> {
  if (!corrects(options)) {
    if (options.only === undefined) return job;
    throw new GridfixError('invalid-option', '--only needs a correction, such as --antenna-height');
  }
  const change = await setupOf({ ...options, crs: job.crs });
  warnOfMissingFolder(options.dataDir);
  const { points, modelFolder } = foldJob(job);
  const corrected = await correctJob(job, options.only ? select(points, options.only) : points, {
    change,
    models: modelsOnDisk(options.dataDir ?? modelFolder),
    clock: systemClock,
  });
  tell(corrected.notice);
  return corrected.job;
}
