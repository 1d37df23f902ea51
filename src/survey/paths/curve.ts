// Lines, arcs and clothoids as one kind of curve: the bearing is a quadratic of the distance along it,
// and the position is the integral of the bearing's sine and cosine.

import { DEGREE } from '../../geodesy/angles';
import { distanceBetween, type Place } from '../design-point';
import type { Curve } from '../objects';

/** Radians that a piece may turn at its sharpest curvature. The integral is then good to 1e-8 of its length. */
const PIECE_TURN = 0.4;
/** Radians: sixteen full circles, which no element of a design turns. */
export const MAX_TURN = 100;

// Gauss-Legendre quadrature with four nodes (Abramowitz and Stegun, table 25.4), moved to the range 0 to 1.
const NODES = /* @__PURE__ */ new Float64Array([
  0.0694318442029737, 0.3300094782075719, 0.6699905217924281, 0.9305681557970263,
]);
const WEIGHTS = /* @__PURE__ */ new Float64Array([
  0.1739274225687269, 0.3260725774312731, 0.3260725774312731, 0.1739274225687269,
]);

/** Radians that the curve would turn if it were everywhere as sharp as at its sharpest. */
export const sharpestTurnOf = ({
  length,
  startCurvature,
  endCurvature,
}: Omit<Curve, 'start' | 'bearing'>): number =>
  length * Math.max(Math.abs(startCurvature), Math.abs(endCurvature));

/** Degrees. */
export const bearingBetween = (from: Place, to: Place): number =>
  Math.atan2(to.easting - from.easting, to.northing - from.northing) / DEGREE;

/** A place on a piece. Numbers go in and out through its fields, since V8 boxes those that a call passes. */
export class Station {
  /** Grid metres from the piece's start. */
  distance = NaN;
  easting = NaN;
  northing = NaN;
  /** The tangent, as a unit vector. */
  east = NaN;
  north = NaN;
  curvature = NaN;
}

/** A part of a curve that is short enough to integrate in one step. */
export class Piece {
  readonly easting: number = NaN;
  readonly northing: number = NaN;
  readonly length: number = NaN;
  /** Radians. */
  private readonly bearing: number = NaN;
  private readonly curvature: number = NaN;
  /** Of the curvature, for each metre. */
  private readonly change: number = NaN;

  constructor({ start, bearing, length, startCurvature, endCurvature }: Curve) {
    this.easting = start.easting;
    this.northing = start.northing;
    this.length = length;
    this.bearing = bearing * DEGREE;
    this.curvature = startCurvature;
    this.change = length > 0 ? (endCurvature - startCurvature) / length : 0;
  }

  /** Fills in the place at `at.distance`. */
  trace(at: Station): void {
    const { bearing, curvature, change } = this;
    const { distance } = at;
    const last = bearing + distance * (curvature + 0.5 * change * distance);
    at.east = Math.sin(last);
    at.north = Math.cos(last);
    at.curvature = curvature + change * distance;
    let east = at.east;
    let north = at.north;
    if (curvature !== 0 || change !== 0) {
      east = north = 0;
      for (let node = 0; node < 4; node++) {
        const along = NODES[node] * distance;
        const angle = bearing + along * (curvature + 0.5 * change * along);
        east += WEIGHTS[node] * Math.sin(angle);
        north += WEIGHTS[node] * Math.cos(angle);
      }
    }
    at.easting = this.easting + distance * east;
    at.northing = this.northing + distance * north;
  }
}

/** The same curve in equal parts, each fit to be a `Piece` and no longer than `longest`. */
export function split(curve: Curve, longest = Infinity): Curve[] {
  const { length, startCurvature, endCurvature } = curve;
  const count = Math.ceil(Math.max(sharpestTurnOf(curve) / PIECE_TURN, length / longest, 1));
  const curvatureAt = (part: number): number =>
    startCurvature + ((endCurvature - startCurvature) * part) / count;
  const parts: Curve[] = [];
  let { start, bearing } = curve;
  for (let part = 0; part < count; part++) {
    if (part > 0) ({ end: start, bearing } = endOfPiece(parts[part - 1]));
    parts.push({
      start,
      bearing,
      length: length / count,
      startCurvature: curvatureAt(part),
      endCurvature: curvatureAt(part + 1),
    });
  }
  return parts;
}

function endOfPiece(curve: Curve): { end: Place; bearing: number } {
  const at = new Station();
  at.distance = curve.length;
  new Piece(curve).trace(at);
  const turn = (curve.length * (curve.startCurvature + curve.endCurvature)) / 2;
  return { end: { easting: at.easting, northing: at.northing }, bearing: curve.bearing + turn / DEGREE };
}

export const endOf = (curve: Curve): { end: Place; bearing: number } => endOfPiece(split(curve).at(-1)!);

/** The curve's shape, turned and scaled so that it runs from one place to another. */
export function fitted(curve: Curve, start: Place, end: Place): Curve {
  const ownEnd = endOf(curve).end;
  const scale = distanceBetween(start, end) / distanceBetween(curve.start, ownEnd);
  return {
    start,
    bearing: curve.bearing + bearingBetween(start, end) - bearingBetween(curve.start, ownEnd),
    length: curve.length * scale,
    startCurvature: curve.startCurvature / scale,
    endCurvature: curve.endCurvature / scale,
  };
}

/** The line or arc between two places. A bulge is the tangent of a quarter of the angle, positive anticlockwise. */
export function sideBetween(start: Place, end: Place, bulge = 0): Curve {
  const chord = distanceBetween(start, end);
  const turn = chord > 0 ? -4 * Math.atan(bulge) : 0;
  const length = turn === 0 ? chord : (chord * turn) / 2 / Math.sin(turn / 2);
  const curvature = turn === 0 ? 0 : turn / length;
  return {
    start: { easting: start.easting, northing: start.northing },
    bearing: bearingBetween(start, end) - turn / 2 / DEGREE,
    length,
    startCurvature: curvature,
    endCurvature: curvature,
  };
}

/** Of an arc. */
export const bulgeOf = ({ length, startCurvature }: Curve): number =>
  -Math.tan((length * startCurvature) / 4);
