import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import type { HeightOptions } from '../../../src/crs/levelling';
import { SHIFT_METHODS } from '../../../src/crs/route';
import type { RouteOptions, ShiftMethod } from '../../../src/crs/types';
import { geoidAreaFor } from '../../../src/formats/models/load';
import type { Geoid } from '../../../src/geodesy/models';
import { loadGeoid, loadModels } from '../../node/files/models';
import { say } from '../terminal';
import { numberBetween, numberList } from './arguments';
import { type OwnShiftOptions, resolveShift } from './own-shift';

export interface DatumOptions extends OwnShiftOptions {
  shift?: ShiftMethod;
  epoch?: number;
  velocity?: number[];
  geoid?: string;
  dataDir?: string;
}

/** What a route leads between. For a receiver, `from` is its frame or `auto`. */
export interface RouteEnds extends HeightOptions {
  from: string;
  to: string;
}

export const dataDirOption = (): Option =>
  new Option('--data-dir <folder>', 'the first folder to search for geoids and other models');

export const geoidOption = (): Option =>
  new Option(
    '--geoid <name|file>',
    'the geoid for heights: fin2023n2000, fin2005n00, fin2000, or a GeoTIFF, GTX or ISG file',
  );

export function addDatumOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--shift <method>', 'the method of the datum shift (default: the official one)').choices(
        SHIFT_METHODS,
      ),
    )
    .option(
      '--epoch <year>',
      "the date of ITRF coordinates, such as 2026.5; it overrides the receiver's date",
      numberBetween(1980, 2100),
    )
    .option(
      '--velocity <E,N>',
      'how fast the ground moves east and north, in mm a year; for Costa Rica',
      numberList('E,N', 2),
    )
    .addOption(geoidOption())
    .addOption(dataDirOption());
}

/** The geoid of `--geoid`. Of a large one, only the part around the route's country is read. */
export async function resolveGeoid(
  { geoid, dataDir }: DatumOptions,
  ends: RouteEnds,
): Promise<Geoid | undefined> {
  if (geoid === undefined) return undefined;
  return loadGeoid(geoid, { dataDir, area: geoidAreaFor(ends) });
}

export function warnOfMissingFolder(dataDir: string | undefined): void {
  if (dataDir !== undefined && !existsSync(dataDir))
    say(`--data-dir ${dataDir} does not exist; check the path`);
}

/** The options of a pipeline or a transformer, with just those models read that the route can use. */
export async function resolveDatumOptions(
  options: DatumOptions,
  ends: RouteEnds,
): Promise<RouteOptions & { epoch?: number }> {
  const { epoch, velocity, dataDir } = options;
  const shift = resolveShift(options);
  const geoid = await resolveGeoid(options, ends);
  const models = await loadModels({ ...ends, shift, geoid, dataDir });
  warnOfMissingFolder(dataDir);
  return { shift, epoch, velocity: velocity && { east: velocity[0], north: velocity[1] }, geoid, models };
}
