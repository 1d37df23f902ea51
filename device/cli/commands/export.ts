import { extname, parse } from 'node:path';
import { type Command, Option } from 'commander';
import { GridfixError } from '../../../src/errors';
import { exportDesign, exportJob } from '../../../src/field/export';
import { jobStateOf } from '../../../src/field/job-state';
import { EXPORT_FORMATS, type ExportedFile, type ExportFormat } from '../../../src/field/types';
import { writeNewFile } from '../../node/files/durable';
import { modelsOnDisk } from '../../node/files/models';
import { writeJob } from '../../../src/formats/job/format';
import { type JobOrPoints, readJobOrPoints } from '../job-or-points';
import { printable } from '../../../src/printable';
import { say, tell } from '../terminal';
import { decimalsOption } from '../options/arguments';
import { addCorrectionOptions, correct, type CorrectionOptions, corrects } from '../options/correction';
import { print } from '../stdout';
import { addOwnShiftOptions } from '../options/own-shift';
import { addTableOptions } from '../options/table';

type Format = ExportFormat | 'job';

interface ExportOptions extends CorrectionOptions {
  job?: string;
  points?: string;
  crs?: string;
  format?: Format;
  output?: string;
  design?: boolean;
  language?: 'en' | 'es' | 'fi';
  decimals: number;
}

const FORMATS: Format[] = [...EXPORT_FORMATS, 'job'];
const BY_EXTENSION: Record<string, Format | undefined> = {
  '.geojson': 'geojson',
  '.json': 'geojson',
  '.xml': 'landxml',
  '.landxml': 'landxml',
  '.dxf': 'dxf',
  '.gt': 'gt',
  '.html': 'html',
  '.htm': 'html',
  '.zip': 'shapefile',
  '.job': 'job',
  '.jsonl': 'job',
};
/** Under such a name, CSV would reach the office as a broken file. */
const FOREIGN_EXTENSION = /\.(xlsx?|ods|pdf|dwg|shp|gpkg|km[lz]|gpx)$/i;

export function define(command: Command): void {
  const format = new Option(
    '--format <format>',
    'what to write (default: from the ending of --output, else report)',
  );
  command
    .description("write a job's report or points, and correct a wrong set-up")
    .argument('[file]', 'a job, or a file of points to write in another format')
    .optionsGroup('Input:')
    .option('--job <file>', 'another way to give the file')
    .option('--points <file>', 'another way to give the file')
    .option('--crs <id>', 'the grid of a file of points; not needed for a job')
    .optionsGroup('Output:')
    .addOption(format.choices(FORMATS))
    .option('-o, --output <file>', 'write to this new file, not to stdout')
    .option('--design', "write the job's design points, not the measured ones")
    .addOption(
      new Option('--language <code>', 'the language of the html report (default: en)').choices([
        'en',
        'es',
        'fi',
      ]),
    )
    .addOption(decimalsOption());
  addCorrectionOptions(command);
  addTableOptions(command, 'the file');
  addOwnShiftOptions(command).action(async (file: string | undefined, options: ExportOptions) => {
    const paths = [file, options.job, options.points].filter((path) => path !== undefined);
    if (paths.length !== 1) {
      throw new GridfixError(
        'invalid-option',
        'name one job or file of points, as in "gridfix export day1.job" for the report, or "gridfix export day1.job --format dxf --output day1.dxf"',
      );
    }
    const { output = '-' } = options;
    if (FOREIGN_EXTENSION.test(output)) {
      throw new GridfixError(
        'invalid-option',
        `gridfix writes no ${extname(output)} file; end --output in .csv, .geojson, .xml, .dxf or .gt, in .html for a report to print, or in .zip for a Shapefile`,
      );
    }
    if (options.format === 'shapefile' && output === '-' && process.stdout.isTTY) {
      throw new GridfixError(
        'invalid-option',
        'a Shapefile is a zip; name its file, as in --output points.zip',
      );
    }
    const bytes = await contents(paths[0], await readJobOrPoints(paths[0], 'the file', options), options);
    await (output === '-' ? print(forStdout(bytes)) : writeNewFile(output, bytes));
  });
}

/** A file keeps a name as it is, but on a terminal its control characters would be obeyed. */
function forStdout(contents: Uint8Array | string): Uint8Array | string {
  if (!process.stdout.isTTY) return contents;
  return Buffer.from(contents).toString().split(/\r?\n/).map(printable).join('\n');
}

function told({ bytes, notices }: ExportedFile): Uint8Array {
  notices.forEach(tell);
  return bytes;
}

async function contents(
  path: string,
  file: JobOrPoints,
  options: ExportOptions,
): Promise<Uint8Array | string> {
  const isDesign = file.points !== undefined || options.design === true;
  const byExtension = BY_EXTENSION[extname(options.output ?? '').toLowerCase()];
  const format = options.format ?? byExtension ?? (isDesign ? 'csv' : 'report');
  const models = modelsOnDisk(options.dataDir);
  const target = {
    crs: file.crs,
    name: parse(path).name,
    decimals: options.decimals,
    language: options.language,
    models,
    date: Date.now(),
  };
  if (isDesign) {
    const isCorrected = corrects(options) || options.only !== undefined;
    if (format === 'report' || format === 'html' || format === 'job' || isCorrected) {
      const asked = isCorrected ? 'a correction' : `--format ${format}`;
      throw new GridfixError(
        'invalid-option',
        `${asked} is for the measured points of a job, not for design points`,
      );
    }
    return told(await exportDesign(file.points ?? jobStateOf(file).design, format, target));
  }
  const job = await correct(file, options);
  if (format === 'job') return writeJob(job);
  const state = jobStateOf(job);
  if (state.points.length === 0)
    say(`the job ${path} has no stored points; --design writes its design points`);
  return told(await exportJob(state, format, target));
}
