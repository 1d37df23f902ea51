// The options that name a line to follow and a surface to cut against.

import { type Command, Option } from 'commander';
import { GridfixError } from '../../../src/errors';
import { numberBetween } from './arguments';

export interface ObjectFlags {
  alignment?: string;
  polyline?: string;
  corners?: boolean;
  offset?: number;
  surface?: string;
  layerThickness?: number;
}

export function addObjectOptions(command: Command): Command {
  const followed = (flags: string, description: string, rivals: string[]): Option =>
    new Option(flags, description).conflicts(['target', 'line', ...rivals]);
  return command
    .addOption(
      followed(
        '--alignment <file[#name]>',
        'follow an alignment or polyline; if the job has it, its name is enough',
        [],
      ),
    )
    .addOption(
      followed('--polyline <id,id,...>', 'follow a line through stored or design points', ['alignment']),
    )
    .addOption(
      new Option(
        '--corners',
        "go to the corners of a polyline, or to the ends of an alignment's elements",
      ).conflicts('interval'),
    )
    .option(
      '--offset <m>',
      'follow a parallel at this distance from the line; right is positive',
      numberBetween(-1000, 1000),
    )
    .option(
      '--surface <file[#name]>',
      'show cut and fill to a surface; if the job has it, its name is enough',
    )
    .option(
      '--layer-thickness <m>',
      'put the design height this far below the surface',
      numberBetween(-100, 100),
    );
}

/** Whether a line or a surface is named. An option that has nothing to apply to is refused. */
export function namesObjects(flags: ObjectFlags & { line?: string; interval?: number }): boolean {
  const { alignment, polyline, line, surface } = flags;
  const path = alignment ?? polyline;
  const needs = [
    ['--interval', flags.interval, '--line or --alignment', line ?? path],
    ['--offset', flags.offset, '--line or --alignment', line ?? path],
    ['--corners', flags.corners, '--alignment or --polyline', path],
    ['--layer-thickness', flags.layerThickness, '--surface', surface],
  ] as const;
  for (const [flag, value, needed, given] of needs) {
    if (value !== undefined && given === undefined) {
      throw new GridfixError('invalid-option', `${flag} needs ${needed}; give that, or leave it out`);
    }
  }
  return (path ?? surface) !== undefined;
}
