// The options of `export` that put right what was set wrongly in the field.

import type { Command } from 'commander';
import { GridfixError } from '../../../src/errors';
import { distanceBetween } from '../../../src/survey/design-point';
import { pointsOf } from '../../../src/field/job-design';
import { type Correction, createRecomputer } from '../../../src/field/recompute';
import { DATUM_OPTIONS } from '../../../src/field/setup';
import type { JobPoint, JobRecord } from '../../../src/formats/job/format';
import { readSite } from '../../../src/formats/site';
import { say } from '../terminal';
import { idList, numberBetween } from './arguments';
import { addDatumOptions } from './datum';

export interface CorrectionOptions extends Omit<Correction, 'site'> {
  site?: string | false;
  only?: string[];
}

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
  (['antennaHeight', 'site', ...DATUM_OPTIONS] as const).some((name) => options[name] !== undefined);

function select(points: JobPoint[], only: string[]): JobPoint[] {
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

function describeChange(changes: Map<JobPoint, JobPoint>): string {
  const most = (measure: (before: JobPoint, after: JobPoint) => number): string =>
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
  const site = typeof options.site === 'string' ? await readSite(options.site, crs) : options.site;
  const recompute = createRecomputer(crs, { ...options, site });
  const points = pointsOf(records);
  const changes = new Map<JobPoint, JobPoint>();
  for (const point of options.only ? select(points, options.only) : points)
    changes.set(point, await recompute(point));
  say(describeChange(changes));
  return records.map((record) => changes.get(record as JobPoint) ?? record);
}
