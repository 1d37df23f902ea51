import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  createLineReducer,
  type LineObservation,
  type LinePoint,
  type LineReducer,
} from '../../../src/crs/lines';
import { GridfixError } from '../../../src/errors';
import { say } from '../terminal';
import { decimalsOption, numberBetween, numberList } from '../options/arguments';
import { dataDirOption, geoidOption, resolveGeoid } from '../options/datum';
import { LINE_FORMATS, type LineResult } from '../reports/line';
import { print } from '../stdout';

interface LineOptions extends LineObservation {
  crs: string;
  from: LinePoint;
  to?: LinePoint;
  geoid?: string;
  dataDir?: string;
  format?: keyof typeof LINE_FORMATS;
  decimals: number;
}

const DISTANCES = {
  slopeDistance: ['--slope-distance <m>', 'from the instrument to the target'],
  groundDistance: ['--ground-distance <m>', "horizontal, at the marks' mean height"],
  ellipsoidDistance: ['--ellipsoid-distance <m>', 'on the ellipsoid, along the geodesic'],
  gridDistance: ['--grid-distance <m>', 'on the grid'],
};

const SEXAGESIMAL =
  /^(\d{1,3})\s*[°º:d -]\s*([0-5]?\d)\s*(?:[′'’:m -]\s*(?:([0-5]?\d(?:[.,]\d+)?)\s*(?:[″"”s]|'')?)?)?$/;

function parsePoint(text: string): LinePoint {
  const [easting, northing, height] = numberList('E,N or E,N,H', 2, 3)(text);
  return { easting, northing, height };
}

function parseDirection(text: string): number {
  const [, degrees, minutes, seconds = '0'] = SEXAGESIMAL.exec(text.trim()) ?? [];
  const [, gon] = /^(.*?)g(?:on)?$/i.exec(text.trim()) ?? [];
  try {
    if (degrees) return Number(degrees) + Number(minutes) / 60 + numberBetween(0, 60)(seconds) / 3600;
    return gon ? 0.9 * numberBetween(-400, 400)(gon) : numberBetween(-360, 360)(text.replace(/[°º]$/, ''));
  } catch {
    throw new InvalidArgumentError('Give up to a full turn, as 32.1416, 32:08:29.9 or 35.7129gon.');
  }
}

export function define(command: Command): void {
  const height = numberBetween(-1000, 1000);
  command
    .description("reduce a line's distance and direction between ground, ellipsoid and grid")
    .optionsGroup('The line:')
    .requiredOption('--crs <id>', 'the grid, such as crtm05 or tm35fin')
    .requiredOption('--from <E,N[,H]>', 'the mark under the instrument', parsePoint)
    .addOption(
      new Option('--to <E,N[,H]>', 'the far mark')
        .argParser(parsePoint)
        .conflicts(['azimuth', 'gridBearing', 'toHeight']),
    )
    .optionsGroup('In place of --to, a direction (give a distance too):')
    .addOption(
      new Option('--azimuth <angle>', 'clockwise from true north, as in 32.1416, 32:08:29.9 or 35.7129gon')
        .argParser(parseDirection)
        .conflicts('gridBearing'),
    )
    .option('--grid-bearing <angle>', 'clockwise from grid north', parseDirection)
    .option('--to-height <m>', "the far mark's height", numberBetween(-12_000, 20_000))
    .optionsGroup('A measured distance (give only one):');
  for (const [name, [flags, description]] of Object.entries(DISTANCES)) {
    const others = Object.keys(DISTANCES).filter((other) => other !== name);
    command.addOption(new Option(flags, description).argParser(numberBetween(0, 2e6)).conflicts(others));
  }
  command
    .optionsGroup('Heights (above the ellipsoid, unless you give --geoid):')
    .option('--instrument-height <m>', 'above the mark of --from', height)
    .option('--target-height <m>', 'above the far mark', height)
    .addOption(geoidOption())
    .addOption(dataDirOption())
    .optionsGroup('Output:')
    .addOption(
      new Option('--format <format>', 'what to write (default: panel on a terminal, else jsonl)').choices(
        Object.keys(LINE_FORMATS),
      ),
    )
    .addOption(decimalsOption())
    .action(reduce);
}

const hasHeights = ({ from, to, toHeight }: LineOptions): boolean =>
  from.height !== undefined && (to?.height ?? toHeight) !== undefined;

function compute(reducer: LineReducer, options: LineOptions): LineResult {
  const { from, to } = options;
  const refuse = (message: string): GridfixError => new GridfixError('invalid-option', message);
  const hasDistance = Object.keys(DISTANCES).some((name) => name in options);
  const { slopeDistance, groundDistance, instrumentHeight, targetHeight } = options;
  if (
    (slopeDistance ?? groundDistance ?? instrumentHeight ?? targetHeight) !== undefined &&
    !hasHeights(options)
  ) {
    throw refuse(
      `this calculation needs the heights of both marks; give --from E,N,H and ${to ? '--to E,N,H' : '--to-height'}`,
    );
  }
  if (!to) {
    if (hasDistance && (options.azimuth ?? options.gridBearing) !== undefined) {
      return { ...reducer.polar(from, options), misclosure: NaN };
    }
    throw refuse('give --to, or --azimuth or --grid-bearing with a distance such as --grid-distance');
  }
  const known = reducer.between(from, to, options);
  if (!hasDistance) return { ...known, misclosure: NaN };
  if (known.gridDistance === 0)
    throw refuse('--from and --to are the same point, so there is no direction; check them');
  const measured = reducer.polar(from, { ...options, gridBearing: known.gridBearing, toHeight: to.height });
  return { ...measured, misclosure: measured.gridDistance - known.gridDistance };
}

async function reduce(options: LineOptions): Promise<void> {
  const { crs, format = process.stdout.isTTY ? 'panel' : 'jsonl', decimals } = options;
  const geoid = await resolveGeoid(options, { from: crs, to: crs });
  const line = compute(createLineReducer(crs, { geoid }), options);
  await print(LINE_FORMATS[format](line, decimals));
  if (line.warnings.includes('outside-area')) say(`the line is outside the area of ${line.crs}; check --crs`);
  if (line.warnings.includes('outside-model'))
    say('the line is outside the geoid, so its heights are unknown');
  if (!hasHeights(options) && (options.from.height ?? options.to?.height ?? options.toHeight) !== undefined) {
    say('only one mark has a height; the ground and slope distances need both');
  }
}
