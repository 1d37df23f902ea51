import { type Command, Option } from 'commander';
import type { OwnShift, ShiftMethod } from '../../../src/crs/types';
import { GridfixError } from '../../../src/errors';
import type { StoredShift } from '../../../src/formats/job/records';
import { shiftOfStored } from '../../../src/formats/job/shift';
import { numberBetween, numberList } from './arguments';

/** The options are typed as the lists of numbers that a job stores. */
export type OwnShiftOptions = Omit<StoredShift, 'shift'>;

export function addOwnShiftOptions(command: Command): Command {
  return command
    .optionsGroup('Your own datum shift, in place of the published ones:')
    .addOption(
      new Option(
        '--helmert <numbers>',
        'a Helmert shift from the source frame to the target frame, as 3, 7 or 14 numbers: tX,tY,tZ (m); then rX,rY,rZ (″) and scale (ppm); then the yearly rates of those seven',
      )
        .argParser(numberList('3, 7 or 14 numbers: tX,tY,tZ,rX,rY,rZ,scale and their rates', 3, 7, 14))
        .conflicts('molodensky'),
    )
    .addOption(
      new Option('--rotation-convention <name>', 'how the rotations of --helmert are signed').choices([
        'position-vector',
        'coordinate-frame',
      ]),
    )
    .option(
      '--pivot <X,Y,Z>',
      'the centre of the rotation and scale of --helmert (m)',
      numberList('X,Y,Z', 3),
    )
    .option(
      '--reference-epoch <year>',
      'the year from which the rates of --helmert count',
      numberBetween(1900, 2200),
    )
    .option('--molodensky <dX,dY,dZ>', 'a Molodensky shift (m)', numberList('dX,dY,dZ', 3))
    .option('--abridged', 'use the abridged formulas of --molodensky')
    .option('--inverse-shift', 'your parameters go from the target frame to the source frame')
    .option('--shift-accuracy <m>', 'the accuracy to report for your parameters', numberBetween(0, 1000));
}

function requireThat(holds: unknown, message: string): void {
  if (!holds) throw new GridfixError('invalid-option', message);
}

/** An option that would have no effect is refused: its user expects one. */
function checkCompanions(options: OwnShiftOptions): void {
  const { helmert = [], molodensky, rotationConvention, referenceEpoch } = options;
  const hasRotation = helmert.length >= 7;
  const hasRates = helmert.length === 14;
  const hasOwn = helmert.length > 0 || molodensky;
  const companions = [
    ['--rotation-convention', rotationConvention, helmert.length > 0, '--helmert'],
    ['--pivot', options.pivot, hasRotation, '--helmert with 7 or 14 numbers'],
    ['--reference-epoch', referenceEpoch, hasRates, '--helmert with 14 numbers'],
    ['--abridged', options.abridged, molodensky, '--molodensky'],
    ['--inverse-shift', options.inverseShift, hasOwn, '--helmert or --molodensky'],
    ['--shift-accuracy', options.shiftAccuracy, hasOwn, '--helmert or --molodensky'],
  ] as const;
  for (const [flag, value, hasEffect, needed] of companions) {
    requireThat(value === undefined || hasEffect, `${flag} needs ${needed}; give that, or leave it out`);
  }
  requireThat(
    !hasRotation || rotationConvention,
    'rotations have opposite signs in the two conventions; give --rotation-convention position-vector or coordinate-frame, as published with the parameters',
  );
  requireThat(
    !hasRates || referenceEpoch,
    'the rates of --helmert need the year that they count from; give --reference-epoch',
  );
}

/** The user's own parameters if there are any, and otherwise the named method. */
export function resolveShift(
  options: OwnShiftOptions & { shift?: ShiftMethod },
): OwnShift | ShiftMethod | undefined {
  checkCompanions(options);
  const resolved = shiftOfStored(options);
  if (typeof resolved !== 'object') return resolved;
  const { shift = resolved.method } = options;
  requireThat(shift === resolved.method, `--${resolved.method} replaces --shift ${shift}; keep one`);
  return resolved;
}
