// A closed boundary in the plane of the grid.

import { distanceBetween, type Place } from '../../survey/design-point';

/** Metres. Lines that come nearer than this touch. */
export const TOUCH = 0.0005;

/** Twice the triangle's area: positive where `corner` lies to the left of the way from `from` to `to`. */
export const turn = (from: Place, to: Place, corner: Place): number =>
  (to.easting - from.easting) * (corner.northing - from.northing) -
  (to.northing - from.northing) * (corner.easting - from.easting);

function touches(from: Place, to: Place, corner: Place): boolean {
  const length = distanceBetween(from, to);
  if (Math.abs(turn(from, to, corner)) > TOUCH * length) return false;
  return Math.max(distanceBetween(from, corner), distanceBetween(to, corner)) < length + TOUCH;
}

/** The indexes of two sides that cross, touch or run back over each other. Side n starts at corner n. */
export function findCrossing(corners: readonly Place[]): [number, number] | undefined {
  const { length } = corners;
  for (let one = 0; one < length; one++) {
    const [a, b] = [corners[one], corners[(one + 1) % length]];
    for (let other = one + 1; other < length; other++) {
      const [c, d] = [corners[other], corners[(other + 1) % length]];
      const crosses = turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
      // Neighbours share a corner, which is no touch.
      const meetsAtB = b !== c && (touches(a, b, c) || touches(c, d, b));
      const meetsAtA = a !== d && (touches(a, b, d) || touches(c, d, a));
      if (crosses || meetsAtA || meetsAtB) return [one, other];
    }
  }
  return undefined;
}

/** Positive for an anticlockwise boundary. It is summed from the first corner, so large coordinates cost no digits. */
export function signedArea(corners: readonly Place[]): number {
  return corners
    .slice(2)
    .reduce((sum, corner, index) => sum + turn(corners[0], corners[index + 1], corner) / 2, 0);
}
