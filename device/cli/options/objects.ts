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
        'the alignment or polyline to follow; a bare name where the job holds it',
        [],
      ),
    )
    .addOption(
      followed('--polyline <id,id,...>', 'the line to follow through stored or design points', ['alignment']),
    )
    .addOption(
      new Option('--corners', 'go to its corners, or the ends of its elements').conflicts('interval'),
    )
    .option('--offset <m>', 'go to the parallel of the line; right is positive', numberBetween(-1000, 1000))
    .option(
      '--surface <file[#name]>',
      'the surface to cut or fill against; a bare name where the job holds it',
    )
    .option('--layer-thickness <m>', "taken off the surface's height", numberBetween(-100, 100));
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
