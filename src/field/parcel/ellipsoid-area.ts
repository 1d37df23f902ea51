// The area inside the geodesics between a parcel's corners, found in the grid. A conformal projection enlarges
// areas by the square of its point scale k, so the area on the ellipsoid is the integral of 1 / k².

import type { Line } from '../../crs/lines';
import { DEGREE } from '../../geodesy/angles';
import type { Place } from '../../survey/design-point';
import { turn } from './boundary';

/** Gauss–Legendre on 0 to 1 with three nodes: exact to degree five, where 1 / k² is almost of degree two. */
const NODES = [
  { at: 0.5 - Math.sqrt(0.15), weight: 5 / 18 },
  { at: 0.5, weight: 8 / 18 },
  { at: 0.5 + Math.sqrt(0.15), weight: 5 / 18 },
];

type ScaleAt = (place: Place) => number;

const along = (from: Place, to: Place, share: number): Place => ({
  easting: from.easting + share * (to.easting - from.easting),
  northing: from.northing + share * (to.northing - from.northing),
});

function triangleArea(apex: Place, from: Place, to: Place, scaleAt: ScaleAt): number {
  let sum = 0;
  for (const across of NODES) {
    for (const out of NODES) {
      const place = along(apex, along(from, to, across.at), out.at);
      sum += (across.weight * out.weight * out.at) / scaleAt(place) ** 2;
    }
  }
  return sum * turn(apex, from, to);
}

/**
 * Between a side's chord and its geodesic, which bows to the right of the chord where the arc-to-chord angle is
 * positive at the start. The cubic with the end angles δ₁ and δ₂ encloses L² (δ₁ − δ₂) / 12.
 */
const bowArea = ({ ellipsoidDistance, arcToChord, backArcToChord }: Line): number =>
  ellipsoidDistance === 0 ? 0 : (ellipsoidDistance ** 2 * (arcToChord - backArcToChord) * DEGREE) / 12;

/** In square metres. `sides[n]` leads from corner n to the next. */
export function ellipsoidAreaOf(corners: readonly Place[], sides: readonly Line[], scaleAt: ScaleAt): number {
  const triangles = corners
    .slice(2)
    .map((corner, index) => triangleArea(corners[0], corners[index + 1], corner, scaleAt));
  return Math.abs([...triangles, ...sides.map(bowArea)].reduce((sum, part) => sum + part));
}
