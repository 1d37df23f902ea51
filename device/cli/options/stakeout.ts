import { type Command, Option } from 'commander';
import { GridfixError } from '../../../src/errors';
import type { GateLimits } from '../../../src/survey/gate';
import * as defaults from '../../../src/survey/defaults';
import type { TableOptions } from '../../../src/formats/table';
import { horizontalAndVertical, integerBetween, numberBetween } from './arguments';
import { addObjectOptions, namesObjects, type ObjectFlags } from './objects';

export interface StakeoutOptions extends TableOptions, ObjectFlags {
  points?: string;
  target?: string;
  line?: string;
  interval?: number;
  tolerance?: number;
  verticalTolerance?: number;
  job?: string;
  useSetup?: 'job' | 'options';
  /** False after `--no-site`. */
  site?: string | false;
  average?: number;
  minQuality?: GateLimits['quality'];
  maxSigma?: number[];
  maxAge?: number;
  maxSpread?: number[];
}

export function addSiteOptions(command: Command): Command {
  return command
    .option('--site <file>', 'apply a calibration from "gridfix calibrate"')
    .option('--no-site', "remove the job's calibration");
}

export function addStakeoutOptions(command: Command): Command {
  command
    .optionsGroup('Stakeout:')
    .option('--points <file>', 'design points: a table, .xlsx, Shapefile, GeoJSON, LandXML, DXF or GT')
    .option('--target <id>', 'the point to go to (default: the nearest that is not staked)')
    .option(
      '--tolerance <m>',
      `the largest horizontal error of a stake (default: ${defaults.TOLERANCE})`,
      numberBetween(0.001, 1000),
    )
    .option(
      '--vertical-tolerance <m>',
      'the largest cut or fill of a stake (default: none; 0.05 in a check)',
      numberBetween(0.001, 1000),
    )
    .optionsGroup('Lines, alignments and surfaces:')
    .addOption(new Option('--line <id,id>', 'follow the line between two design points').conflicts('target'))
    .option(
      '--interval <m>',
      'the distance between stations on a line or an alignment',
      numberBetween(0.01, 100_000),
    );
  return addStoringOptions(addObjectOptions(command));
}

function addStoringOptions(command: Command): Command {
  const { GATE, SPREAD } = defaults;
  return command
    .optionsGroup('Storing points:')
    .option(
      '--job <file>',
      'the file that keeps the set-up, the design and the stored points; it is created if it does not exist',
    )
    .addOption(
      new Option(
        '--use-setup <whose>',
        "which set-up to use if the frame, shift, geoid or site differs from the job's (default: ask)",
      ).choices(['job', 'options']),
    )
    .option(
      '--average <n>',
      `how many epochs to average for a point (default: ${defaults.EPOCHS})`,
      integerBetween(1, defaults.MAX_EPOCHS),
    )
    .addOption(
      new Option(
        '--min-quality <quality>',
        `the lowest fix quality to accept (default: ${GATE.quality})`,
      ).choices(defaults.MEASURED_QUALITIES),
    )
    .option(
      '--max-sigma <H[,V]>',
      `the largest horizontal and vertical sigma to accept, in metres (default: ${GATE.sigmaHorizontal},${GATE.sigmaVertical})`,
      horizontalAndVertical,
    )
    .option(
      '--max-age <s>',
      `the largest age of corrections to accept (default: ${GATE.correctionAge})`,
      numberBetween(0, 10_000),
    )
    .option(
      '--max-spread <H[,V]>',
      `how far an epoch may be from the mean while averaging, in metres (default: ${SPREAD.horizontal},${SPREAD.vertical})`,
      horizontalAndVertical,
    );
}

/** Whether the run has any use for a field session. A page has one even without points or a job. */
export function needsSession(options: StakeoutOptions, hasPage: boolean): boolean {
  const { points, job, site, target, line } = options;
  const hasObjects = namesObjects(options);
  if ((target ?? line) !== undefined && (points ?? job) === undefined) {
    throw new GridfixError(
      'invalid-option',
      '--target and --line name design points; give their file with --points',
    );
  }
  if (options.useSetup !== undefined && job === undefined) {
    throw new GridfixError('invalid-option', '--use-setup needs --job; give that, or leave it out');
  }
  return (points ?? job) !== undefined || typeof site === 'string' || hasPage || hasObjects;
}
