// Between a set-up and the form in which a job keeps it.

import type { OwnShift } from '../crs/types';
import type { PointSetup, StoredDatum, StoredSetup, StoredShift } from '../formats/job/records';
import { shiftOfStored } from '../formats/job/shift';
import type { HelmertTerms } from '../geodesy/helmert';
import type { Georeference, Setup } from './setup';

const ZERO = [0, 0, 0];

const sevenOf = ({ translation, rotation, scale = 0 }: HelmertTerms): number[] => [
  ...(translation ?? ZERO),
  ...(rotation ?? ZERO),
  scale,
];

function storedOwnShift(shift: OwnShift): StoredShift {
  const manner = { inverseShift: shift.inverse || undefined, shiftAccuracy: shift.accuracy };
  if (shift.method === 'molodensky') {
    return { molodensky: [...shift.translation], abridged: shift.abridged || undefined, ...manner };
  }
  const { rotation, scale, rates, pivot, convention, referenceEpoch } = shift;
  const isPlain = (rotation ?? scale ?? rates) === undefined;
  return {
    helmert: [...sevenOf(shift), ...(rates ? sevenOf(rates) : [])].slice(0, isPlain ? 3 : 14),
    // Only rotations of zero come without a convention, and either does for them.
    rotationConvention: convention ?? (isPlain ? undefined : 'position-vector'),
    pivot: pivot && [...pivot],
    referenceEpoch,
    ...manner,
  };
}

export function pointSetupOf(reference: Omit<Georeference, 'crs'>): PointSetup {
  const { receiverFrame, shift, epoch, velocity, geoid, site } = reference;
  const datum: StoredDatum = {
    receiverFrame: receiverFrame === 'auto' ? undefined : receiverFrame,
    epoch: epoch ?? undefined,
    velocity: velocity ? [velocity.east, velocity.north] : undefined,
    geoid: geoid ?? undefined,
    ...(typeof shift === 'string' ? { shift } : shift && storedOwnShift(shift)),
  };
  const given = Object.entries(datum).filter(([, value]) => value !== undefined);
  return { datum: Object.fromEntries(given), site };
}

export function georeferenceOf({ datum, site }: PointSetup, crs: string): Georeference {
  const { receiverFrame = 'auto', epoch = null, velocity, geoid = null } = datum;
  return {
    crs,
    receiverFrame,
    shift: shiftOfStored(datum) ?? null,
    epoch,
    velocity: velocity ? { east: velocity[0], north: velocity[1] } : null,
    geoid,
    site,
  };
}

export function storedSetupOf(setup: Setup): StoredSetup {
  const { crs, antennaHeight, tolerance, verticalTolerance, gate, epochs, maxSpread } = setup;
  return {
    crs,
    ...pointSetupOf(setup),
    antennaHeight,
    tolerance,
    verticalTolerance,
    gate,
    epochs,
    maxSpread,
  };
}

export function setupOfStored(stored: StoredSetup): Setup {
  const { antennaHeight, tolerance, verticalTolerance, gate, epochs, maxSpread } = stored;
  return {
    ...georeferenceOf(stored, stored.crs),
    antennaHeight,
    tolerance,
    verticalTolerance,
    gate,
    epochs,
    maxSpread,
  };
}
