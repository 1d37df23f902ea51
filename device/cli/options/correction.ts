// The options of `export` that put right what was set wrongly in the field.

import type { Command } from 'commander';
import { GridfixError } from '../../../src/errors';
import { distanceBetween } from '../../../src/survey/design-point';
import { pointsOf } from '../../../src/field/job-design';
import { createRecomputer } from '../../../src/field/recompute';
import type { JobRecord, PointRecord } from '../../../src/formats/job/records';
import { modelsOnDisk } from '../../node/files/models';
import { say } from '../terminal';
import { idList, numberBetween } from './arguments';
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
    .optionsGroup('Corrections, which recompute the points and leave the job as it is:')
    .option(
      '--only <id,id..id>',
      'the points to correct; A..B is all stored from A to B (default: all)',
      idList,
    )
    .option('--antenna-height <m>', 'as it really was', numberBetween(-1000, 1000))
    .option('--receiver-frame <frame>', 'as it really was')
    .option('--site <file>', 'a calibration to apply')
    .option('--no-site', 'take the calibration off');
  return addDatumOptions(command).option('--no-geoid', "go back to the receiver's own heights");
}

export const corrects = (options: CorrectionOptions): boolean =>
  CORRECTIONS.some((name) => options[name] !== undefined);

function select(points: PointRecord[], only: string[]): PointRecord[] {
  return only.flatMap((item) => {
    const named = points.filter(({ id }) => id === item);
    if (named.length > 0) return named;
    const [from, to] = item.split('..').map((id) => id.trim());
    const first = points.findIndex(({ id }) => id === from);
    const last = points.findLastIndex(({ id }) => id === to);
    if (first >= 0 && last >= first) return points.slice(first, last + 1);
    throw new GridfixError(
      'unknown-point',
      `--only ${item} is no stored point, nor two in the order of storing; the report lists them`,
    );
  });
}

function describeChange(changes: Map<PointRecord, PointRecord>): string {
  const most = (measure: (before: PointRecord, after: PointRecord) => number): string =>
    [...changes].reduce((largest, pair) => Math.max(largest, measure(...pair) || 0), 0).toFixed(3);
  const rise = most((before, after) => Math.abs((after.height ?? NaN) - (before.height ?? NaN)));
  const gained = new Set<string>();
  for (const [before, after] of changes) {
    for (const code of after.warnings) if (!before.warnings.includes(code)) gained.add(code);
    if (before.height !== null && after.height === null) gained.add('a height is now unknown');
  }
  const news = gained.size > 0 ? `; new warnings: ${[...gained].join(', ')}` : '';
  return `points recomputed: ${changes.size}, moved by up to ${most(distanceBetween)} m, and ${rise} m in height${news}`;
}

/** The job's records with the corrections applied, if there are any. */
export async function correct(
  records: JobRecord[],
  crs: string,
  options: CorrectionOptions,
): Promise<JobRecord[]> {
  if (!corrects(options)) {
    if (options.only === undefined) return records;
    throw new GridfixError('invalid-option', '--only needs a correction, such as --antenna-height');
  }
  const change = await setupOf({ ...options, crs });
  const recompute = createRecomputer(crs, modelsOnDisk(options.dataDir));
  warnOfMissingFolder(options.dataDir);
  const points = pointsOf(records);
  const changes = new Map<PointRecord, PointRecord>();
  for (const point of options.only ? select(points, options.only) : points)
    changes.set(point, await recompute(point, change));
  say(describeChange(changes));
  return records.map((record) => changes.get(record as PointRecord) ?? record);
}
