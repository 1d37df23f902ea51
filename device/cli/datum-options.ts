import type { Command } from 'commander';
import type { ShiftMethod } from '../../src/crs/types';
import type { PipelineOptions } from '../../src/pipeline';
import { numberBetween, numberList } from './arguments';

export interface DatumOptions {
  shift?: ShiftMethod;
  epoch?: number;
  velocity?: number[];
}

export function addDatumOptions(command: Command): Command {
  return command
    .option('--shift <method>', 'helmert, molodensky, polynomial, triangulation or none')
    .option(
      '--epoch <year>',
      "the decimal year of observation, in place of the stream's date",
      numberBetween(1980, 2100),
    )
    .option('--velocity <E,N>', "the ground's velocity in Costa Rica, in mm a year", numberList('E,N', 2));
}

export function resolveDatumOptions(options: DatumOptions, crs: string): Promise<PipelineOptions> {
  const { shift, epoch, velocity } = options;
  return Promise.resolve({
    crs,
    shift,
    epoch,
    velocity: velocity && { east: velocity[0], north: velocity[1] },
  });
}
