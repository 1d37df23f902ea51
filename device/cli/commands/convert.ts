import { setImmediate } from 'node:timers/promises';
import { type Command, Option } from 'commander';
import type { HeightOptions } from '../../../src/crs/levelling';
import type { FileOptions } from '../convert-file';
import { say } from '../terminal';
import { decimalsOption } from '../options/arguments';
import { addDatumOptions, type DatumOptions, resolveDatumOptions } from '../options/datum';
import { stdoutClosed } from '../stdout';
import { addOwnShiftOptions } from '../options/own-shift';
import { addTableOptions } from '../options/table';

interface ConvertOptions extends DatumOptions, HeightOptions, FileOptions {
  from: string;
  to: string;
}

const heightOption = (flag: string, help: string): Option =>
  new Option(`${flag} <system>`, `${help}: n60 or n2000`).argParser((text) => text.toLowerCase());

export function define(command: Command): void {
  command
    .description('convert a file of points to another grid or frame')
    .argument('[file]', 'a table, .xlsx, Shapefile, GeoJSON, LandXML, DXF or GT; without it, stdin')
    .optionsGroup('Input and output:')
    .requiredOption(
      '--from <id>',
      'the grid of the file, or its frame if it has latitude and longitude; "gridfix crs" lists them',
    )
    .requiredOption('--to <id>', 'the grid or frame to convert to')
    .addOption(
      new Option('--format <format>', 'what to write').choices(['csv', 'jsonl', 'geojson']).default('csv'),
    )
    .addOption(decimalsOption());
  addDatumOptions(command.optionsGroup('Datum and heights:'))
    .addOption(heightOption('--from-height', 'the height system of the file'))
    .addOption(heightOption('--to-height', 'the height system to convert to'));
  addTableOptions(command, 'the file');
  addOwnShiftOptions(command).action(convert);
}

async function convert(file: string | undefined, options: ConvertOptions): Promise<void> {
  const { from, to, fromHeight, toHeight } = options;
  const ends = { from, to, fromHeight, toHeight };
  const route = { ...ends, ...(await resolveDatumOptions(options, ends)) };
  const { convertFile } = await import('../convert-file');
  if (file === undefined && process.stdin.isTTY) say('type or paste rows, and end with Ctrl-D');

  const input = new AbortController();
  const closed = stdoutClosed();
  // It is awaited below, once the conversion has stopped.
  closed.catch(() => {});
  try {
    if (!(await convertFile(file ?? '-', route, options, input.signal))) process.exitCode = 1;
    await Promise.race([closed, setImmediate()]);
  } finally {
    input.abort();
  }
}
