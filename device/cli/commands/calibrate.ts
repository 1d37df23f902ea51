import { parse } from 'node:path';
import type { Command } from 'commander';
import { GridfixError } from '../../../src/errors';
import type { ControlPoint } from '../../../src/survey/calibration';
import { CONTROL_SIGMA } from '../../../src/survey/defaults';
import type { DesignPoint } from '../../../src/survey/design-point';
import { latestById } from '../../../src/formats/job/verdict';
import { controlPlaceOf, tiesOf, tiesOfPlain, withoutSite } from '../../../src/field/control';
import { jobStateOf } from '../../../src/field/job-state';
import { evidenceOf, judgeFit } from '../../../src/field/site-fit';
import { someIds } from '../../../src/field/site-notices';
import { NoticeError } from '../../../src/notice';
import { writeNewFile } from '../../node/files/durable';
import { readJobOrPoints } from '../job-or-points';
import { type SiteFile, writeSite } from '../../../src/formats/site';
import { say, tell } from '../terminal';
import { horizontalAndVertical, idList } from '../options/arguments';
import { calibrationTable } from '../reports/calibration';
import { dataDirOption } from '../options/datum';
import { asJsonLines, type ListFormat, listFormatOption } from '../reports/listing';
import { print } from '../stdout';
import { addTableOptions } from '../options/table';

interface CalibrateOptions {
  measured?: string;
  known?: string;
  crs?: string;
  output?: string;
  exclude?: string[];
  heights: boolean;
  sigma?: number[];
  format: ListFormat;
}

export function define(command: Command): void {
  const { horizontal, vertical } = CONTROL_SIGMA;
  command
    .description('fit measured points to known control points, and make a site file')
    .allowExcessArguments()
    .optionsGroup('Input:')
    .option('--measured <file>', 'the measured points: a job, or a file of points')
    .option('--known <file>', 'the known control points, with the same ids')
    .option('--crs <id>', 'the grid; not needed for a job')
    .addOption(dataDirOption())
    .optionsGroup('The fit:')
    .option('--exclude <id,id>', 'points to leave out', idList)
    .option('--no-heights', 'do not calibrate heights')
    .option(
      '--sigma <H[,V]>',
      `the expected horizontal and vertical error of a good point, in metres (default: ${horizontal},${vertical})`,
      horizontalAndVertical,
    )
    .optionsGroup('Output:')
    .option('-o, --output <file>', 'the new site file; without it the fit is only shown')
    .addOption(listFormatOption());
  addTableOptions(command, 'a file').action(run);
}

const some = (points: readonly DesignPoint[]): string => someIds(points.map(({ id }) => id));

function pairUp(
  measured: DesignPoint[],
  known: readonly DesignPoint[],
  options: CalibrateOptions,
): ControlPoint[] {
  const { exclude = [], heights } = options;
  const byId = latestById(measured);
  const shared = known.filter(({ id }) => byId.has(id));
  if (shared.length === 0) {
    throw new GridfixError(
      'no-control',
      `no id is in both files (measured: ${some(measured)}; known: ${some(known)}); give each mark the same id in both`,
    );
  }
  const stranger = exclude.find((id) => !shared.some((point) => point.id === id));
  if (stranger !== undefined) {
    throw new GridfixError(
      'unknown-point',
      `--exclude ${stranger} is not a control point; they are ${some(shared)}`,
    );
  }
  if (shared.every(({ id }) => exclude.includes(id))) {
    throw new GridfixError('invalid-option', '--exclude leaves no control point; keep at least one');
  }
  const unmeasured = known.filter(({ id }) => !byId.has(id));
  if (unmeasured.length > 0) say(`known but not measured: ${some(unmeasured)}`);
  return shared
    .filter(({ id }) => !exclude.includes(id))
    .map((point) => ({
      id: point.id,
      measured: controlPlaceOf(byId.get(point.id)!, heights),
      known: controlPlaceOf(point, heights),
    }));
}

async function run(options: CalibrateOptions, { args }: Command): Promise<void> {
  if (options.measured === undefined || options.known === undefined || args.length > 0) {
    throw new GridfixError(
      'invalid-option',
      'name the measured points with --measured and the control points with --known, as in "gridfix calibrate --measured control.job --known marks.csv --output yard.site"',
    );
  }
  const { output, sigma = [] } = options;
  const measured = await readJobOrPoints(options.measured, '--measured', options);
  const { crs } = measured;
  const known = await readJobOrPoints(options.known, '--known', { ...options, crs });
  const stored = [...latestById(measured.records ? jobStateOf(measured).points : []).values()].map(
    withoutSite,
  );
  const control = pairUp(measured.points ?? stored, known.points ?? jobStateOf(known).design, options);
  const ids = new Set(control.map(({ id }) => id));
  const isUsed = ({ id }: DesignPoint): boolean => ids.has(id);
  const ties = measured.points ? tiesOfPlain(measured.points.filter(isUsed)) : tiesOf(stored.filter(isUsed));

  const overridden = stored.filter((point) => isUsed(point) && point.override.length > 0).map(({ id }) => id);
  const { fault, cautions, ...calibration } = judgeFit(
    control,
    { overridden, simulated: ties.simulated === true },
    { sigma: { horizontal: sigma[0], vertical: sigma[1] } },
  );
  const { similarity, ...evidence } = calibration;
  const record = { type: 'calibration', crs, ...similarity, ...evidence };
  await print(options.format === 'jsonl' ? asJsonLines([record]) : calibrationTable(calibration, crs));
  if (fault) throw new NoticeError('bad-calibration', fault);
  cautions.forEach(tell);

  if (output === undefined) return say('nothing is saved; --output <file> writes the site for --site');
  const site: SiteFile = { name: parse(output).name, crs, ...ties, ...similarity };
  await writeNewFile(output, writeSite(site, evidenceOf(control, calibration)));
  say(`the site is saved; use it with --site ${output}`);
}
