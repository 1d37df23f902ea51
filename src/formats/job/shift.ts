// A shift as lists of numbers: the form in which it is published, typed and stored.

import type { OwnShift, ShiftMethod } from '../../crs/types';
import type { HelmertTerms, Vector } from '../../geodesy/helmert';
import type { StoredDatum, StoredShift } from './records';

const vectorOf = ([x, y, z]: number[]): Vector => [x, y, z];

function termsOf(numbers: number[]): HelmertTerms {
  const translation = vectorOf(numbers);
  return numbers.length < 7
    ? { translation }
    : { translation, rotation: vectorOf(numbers.slice(3)), scale: numbers[6] };
}

/** The user's own parameters if there are any, and otherwise the named method. */
export function shiftOfStored(stored: StoredShift): OwnShift | ShiftMethod | undefined {
  const { helmert, molodensky, pivot } = stored;
  const manner = { inverse: stored.inverseShift, accuracy: stored.shiftAccuracy };
  if (molodensky) {
    return { method: 'molodensky', translation: vectorOf(molodensky), abridged: stored.abridged, ...manner };
  }
  if (!helmert) return stored.shift;
  return {
    method: 'helmert',
    ...termsOf(helmert),
    rates: helmert.length === 14 ? termsOf(helmert.slice(7)) : undefined,
    convention: stored.rotationConvention,
    pivot: pivot && vectorOf(pivot),
    referenceEpoch: stored.referenceEpoch,
    ...manner,
  };
}

/** In the order and the spelling of a site file's `ownShift`. */
const OWN_PARAMETERS = {
  helmert: '--helmert',
  rotationConvention: '--rotation-convention',
  pivot: '--pivot',
  referenceEpoch: '--reference-epoch',
  molodensky: '--molodensky',
  abridged: '--abridged',
  inverseShift: '--inverse-shift',
  velocity: '--velocity',
};

/** The user's own numbers that move every point, as a site file keeps them; empty without any. */
export function ownShiftText(datum: StoredDatum): string {
  const words = Object.entries(OWN_PARAMETERS).flatMap(([name, word]) => {
    const value = datum[name as keyof typeof OWN_PARAMETERS];
    return value === undefined ? [] : value === true ? [word] : [word, String(value)];
  });
  return words.join(' ');
}
