import { type Command, Option } from 'commander';
import { GridfixError } from '../../../src/errors';
import type { GateLimits } from '../../../src/survey/gate';
import * as defaults from '../../../src/survey/defaults';
import type { TableOptions } from '../../../src/formats/table';
import { horizontalAndVertical, integerBetween, numberBetween } from './arguments';
import { addTableOptions } from './table';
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

export function addStakeoutOptions(command: Command): Command {
  const { GATE, SPREAD } = defaults;
  command
    .optionsGroup('Stakeout:')
    .option('--points <file>', 'design points: a table, .xlsx, Shapefile, GeoJSON, LandXML, DXF or GT')
    .option('--target <id>', 'the point to go to (default: the nearest unstaked)')
    .addOption(new Option('--line <id,id>', 'the line to go to').conflicts('target'))
    .option('--interval <m>', 'between the stations of a line or an alignment', numberBetween(0.01, 100_000));
  addObjectOptions(command)
    .option('--tolerance <m>', `horizontal (default: ${defaults.TOLERANCE})`, numberBetween(0.001, 1000))
    .option(
      '--vertical-tolerance <m>',
      'of cut or fill (default: none; 0.05 in a check)',
      numberBetween(0.001, 1000),
    )
    .option('--job <file>', 'keeps the set-up, the design and the stored points; it is made if there is none')
    .addOption(
      new Option(
        '--use-setup <whose>',
        "where the frame, shift, geoid or site is not the job's (default: ask)",
      ).choices(['job', 'options']),
    )
    .option('--site <file>', 'a calibration from "gridfix calibrate"')
    .option('--no-site', "take the job's calibration off")
    .option(
      '--average <n>',
      `epochs for a stored point (default: ${defaults.EPOCHS})`,
      integerBetween(1, defaults.MAX_EPOCHS),
    )
    .addOption(
      new Option(
        '--min-quality <quality>',
        `the least that passes the gate (default: ${GATE.quality})`,
      ).choices(defaults.MEASURED_QUALITIES),
    )
    .option(
      '--max-sigma <H[,V]>',
      `metres (default: ${GATE.sigmaHorizontal},${GATE.sigmaVertical})`,
      horizontalAndVertical,
    )
    .option('--max-age <s>', `of the corrections (default: ${GATE.correctionAge})`, numberBetween(0, 10_000))
    .option(
      '--max-spread <H[,V]>',
      `metres from the mean while averaging (default: ${SPREAD.horizontal},${SPREAD.vertical})`,
      horizontalAndVertical,
    );
  return addTableOptions(command.optionsGroup('Where --points is a table:'));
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
