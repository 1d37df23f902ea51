// Whether a calibration may be used, and what its user should know. The command and the page share this rule.

import type { CalibrationEvidence } from '../formats/job/records';
import type { Notice } from '../notice';
import {
  calibrate,
  type Calibration,
  type CalibrationOptions,
  type ControlPoint,
} from '../survey/calibration';
import { distanceBetween } from '../survey/design-point';
import { notice } from './site-notices';

// More than a wrong frame explains: the old datums lie up to 300 m off, and are turned by seconds.
const FAR_METRES = 1000;
const FAR_DEGREES = 0.5;

export interface JudgedFit extends Calibration {
  /** Why it must not be used; null if it may. */
  fault: Notice | null;
  cautions: Notice[];
}

/** What is doubtful in the measured points. */
export interface ControlDoubts {
  /** The ids of those that were stored by override. */
  overridden: string[];
  simulated: boolean;
}

/** One or two points fit their mirror image as well, but it lies far from where they were measured. */
function looksSwapped(control: ControlPoint[], { similarity, faults }: Calibration): boolean {
  const swapped = calibrate(
    control.map((point) => ({
      ...point,
      known: { easting: point.known.northing, northing: point.known.easting },
    })),
  );
  const isNear = ({ from, to }: Calibration['similarity']): boolean => distanceBetween(from, to) < FAR_METRES;
  if (isNear(swapped.similarity) && !isNear(similarity)) return true;
  return faults.includes('horizontal') && swapped.faults.length === 0;
}

function faultOf(calibration: Calibration, control: ControlPoint[]): Notice | null {
  const { faults, similarity } = calibration;
  if (looksSwapped(control, calibration)) return notice('fit-swapped');
  if (faults.includes('horizontal')) return notice('fit-positions-disagree');
  if (faults.includes('scale')) return notice('fit-scale', { scale: similarity.scale });
  return faults.includes('vertical') ? notice('fit-heights-disagree') : null;
}

function cautionsOf(
  { similarity, residuals, sigma }: Calibration,
  { overridden, simulated }: ControlDoubts,
): Notice[] {
  const { from, to, rotation, heightOffset } = similarity;
  const notes = residuals.flatMap(({ id, blunder }) =>
    blunder ? [notice('fit-blunder', { id, blunder })] : [],
  );
  if (residuals.length === 1) notes.push(notice('fit-one-point'));
  else if (sigma.horizontal === null) notes.push(notice('fit-two-points'));
  else if (heightOffset !== null && sigma.vertical === null) notes.push(notice('fit-one-height'));
  if (distanceBetween(from, to) > FAR_METRES || Math.abs(rotation) > FAR_DEGREES)
    notes.push(notice('fit-far'));
  if (overridden.length > 0) notes.push(notice('fit-overridden', { ids: overridden }));
  if (simulated) notes.push(notice('fit-simulated'));
  return notes;
}

export function judgeFit(
  control: ControlPoint[],
  doubts: ControlDoubts,
  options: CalibrationOptions,
): JudgedFit {
  const calibration = calibrate(control, options);
  return { ...calibration, fault: faultOf(calibration, control), cautions: cautionsOf(calibration, doubts) };
}

export const evidenceOf = (
  control: ControlPoint[],
  { sigma, residuals }: Calibration,
): Omit<CalibrationEvidence, 'excluded'> => ({
  sigma,
  control: control.map((point, index) => ({ ...point, residual: residuals[index] })),
});
