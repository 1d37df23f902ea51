import { GridfixError, requireInRange } from '../errors';
import { DEGREE } from './angles';
import type { OptionNames } from '../option-names';

/** Along, or about, the geocentric X, Y and Z axes. */
export type Vector = readonly [number, number, number];

/** The same numbers turn the opposite way in the two conventions (EPSG methods 9606 and 9607). */
export type RotationConvention = 'position-vector' | 'coordinate-frame';

export interface HelmertTerms {
  /** Metres. */
  readonly translation?: Vector;
  /** Seconds of arc. */
  readonly rotation?: Vector;
  /** Parts per million. */
  readonly scale?: number;
}

/** X′ = pivot + translation + (1 + scale) R (X − pivot), with the small-angle R that parameters are fitted to. */
export interface HelmertParameters extends HelmertTerms {
  /** Required with any rotation: there is no safe default. */
  readonly convention?: RotationConvention;
  /** Metres. It makes the shift a Molodensky-Badekas one. */
  readonly pivot?: Vector;
  /** The yearly change of each term since `referenceEpoch`, a decimal year that they require. */
  readonly rates?: HelmertTerms;
  readonly referenceEpoch?: number;
}

export const HELMERT_OPTIONS: OptionNames<HelmertParameters> = {
  translation: true,
  rotation: true,
  scale: true,
  convention: true,
  pivot: true,
  rates: { translation: true, rotation: true, scale: true },
  referenceEpoch: true,
};

/** Three rows of four: X′ = the first three columns times X, plus the fourth. */
export type Affine = number[];

export const IDENTITY: Affine = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0];
const ZERO: Vector = [0, 0, 0];

export function requireEpoch(name: string, epoch: number | undefined): number {
  return requireInRange(name, epoch as number, 1900, 2200);
}

export function requireVector(name: string, vector: Vector | undefined, most: number): void {
  if (vector?.length !== 3) throw new GridfixError('invalid-option', `${name} needs three numbers: X, Y, Z`);
  for (const value of vector) requireInRange(name, value, -most, most);
}

/** A misspelt parameter would otherwise count as zero. */
export function refuseOtherKeys(rest: object): void {
  for (const [key, value] of Object.entries(rest)) {
    if (value !== undefined) throw new GridfixError('invalid-option', `this shift has no parameter ${key}`);
  }
}

function checkTerms(terms: HelmertTerms, suffix: string, most: number): void {
  const { translation = ZERO, rotation = ZERO, scale = 0, ...rest } = terms;
  refuseOtherKeys(rest);
  requireVector(`translation (m${suffix})`, translation, 10 * most);
  requireVector(`rotation (″${suffix})`, rotation, most);
  requireInRange(`scale (ppm${suffix})`, scale, -most, most);
}

export function checkHelmert(parameters: HelmertParameters): void {
  const { convention, pivot = ZERO, rates, referenceEpoch, ...terms } = parameters;
  checkTerms(terms, '', 1000);
  requireVector('pivot', pivot, 1e7);
  if (rates) {
    checkTerms(rates, ' a year', 1);
    requireEpoch('the reference epoch', referenceEpoch);
  }
  const needsConvention = convention ?? terms.rotation ?? rates?.rotation;
  if (needsConvention && convention !== 'position-vector' && convention !== 'coordinate-frame') {
    throw new GridfixError(
      'invalid-option',
      'a rotation needs its convention: position-vector or coordinate-frame',
    );
  }
}

export function helmertMatrix(parameters: HelmertParameters, epoch: number): Affine {
  const { pivot = ZERO, rates = {}, referenceEpoch = epoch } = parameters;
  const years = epoch - referenceEpoch;
  const atEpoch = (term: 'translation' | 'rotation'): number[] =>
    (parameters[term] ?? ZERO).map((value, axis) => value + years * (rates[term] ?? ZERO)[axis]);
  const factor = 1 + ((parameters.scale ?? 0) + years * (rates.scale ?? 0)) / 1e6;
  const unit = ((parameters.convention === 'coordinate-frame' ? -factor : factor) * DEGREE) / 3600;
  const [x, y, z] = atEpoch('rotation').map((seconds) => seconds * unit);
  const translation = atEpoch('translation');
  return [
    [factor, -z, y],
    [z, factor, -x],
    [-y, x, factor],
  ].flatMap((row, axis) => [...row, translation[axis] + pivot[axis] - dot(row, pivot)]);
}

const dot = (a: readonly number[], b: readonly number[]): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** The map that applies `first`, then `second`. */
export function compose(first: Affine, second: Affine): Affine {
  return second.map((value, index) => {
    const column = index % 4;
    const product = dot(second.slice(index - column), [first[column], first[column + 4], first[column + 8]]);
    return column === 3 ? product + value : product;
  });
}

/** The exact inverse, by cofactors. Flipping the parameters' signs instead would cost millimetres. */
export function invert(matrix: Affine): Affine {
  const at = (row: number, column: number): number => matrix[4 * (row % 3) + (column % 3)];
  const cofactors = [0, 1, 2].map((j) =>
    [0, 1, 2].map((i) => at(i + 1, j + 1) * at(i + 2, j + 2) - at(i + 1, j + 2) * at(i + 2, j + 1)),
  );
  const determinant = dot(cofactors[0], [matrix[0], matrix[4], matrix[8]]);
  return cofactors
    .flatMap((row) => [...row, -dot(row, [matrix[3], matrix[7], matrix[11]])])
    .map((value) => value / determinant);
}
