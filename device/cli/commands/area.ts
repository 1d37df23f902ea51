import { type Command, Option } from 'commander';
import { GridfixError } from '../../../src/errors';
import { jobStateOf } from '../../../src/field/job-state';
import { parcelOfJob } from '../../../src/field/parcel/of-job';
import type { TableOptions } from '../../../src/formats/table';
import { readJobOrPoints } from '../job-or-points';
import { decimalsOption } from '../options/arguments';
import { dataDirOption } from '../options/datum';
import { addTableOptions } from '../options/table';
import { PARCEL_FORMATS } from '../reports/parcel';
import { print } from '../stdout';
import { tell } from '../terminal';

interface AreaOptions extends TableOptions {
  corners?: string;
  crs?: string;
  format?: keyof typeof PARCEL_FORMATS;
  decimals: number;
}

export function define(command: Command): void {
  const format = new Option('--format <format>', 'what to write (default: text on a terminal, else jsonl)');
  command
    .description('compute the area, perimeter and sides of a parcel')
    .argument('<file>', 'a job, or a file of points')
    .optionsGroup('Input and output:')
    .option(
      '--corners <A,B,C>',
      'the names of the corners, in order along the boundary (default: all points of a file of points)',
    )
    .option('--crs <id>', 'the grid of a file of points; not needed for a job')
    .addOption(format.choices(Object.keys(PARCEL_FORMATS)))
    .addOption(decimalsOption())
    .addOption(dataDirOption());
  addTableOptions(command, 'the file').action(area);
}

/** Semicolons part the names where the names themselves hold commas. */
const namesIn = (text: string): string[] =>
  text.split(text.includes(';') ? ';' : ',').filter((name) => name.trim() !== '');

async function area(path: string, options: AreaOptions): Promise<void> {
  const file = await readJobOrPoints(path, 'the file', options);
  const names = options.corners === undefined ? file.points?.map(({ id }) => id) : namesIn(options.corners);
  if (!names)
    throw new GridfixError('invalid-option', "name the parcel's corners in order, as in --corners A,B,C");
  const job = file.points
    ? { crs: file.crs, points: [], design: file.points, setup: null }
    : jobStateOf(file);
  const parcel = parcelOfJob(job, names);
  parcel.notices.forEach(tell);
  await print(
    PARCEL_FORMATS[options.format ?? (process.stdout.isTTY ? 'text' : 'jsonl')](parcel, options.decimals),
  );
}
