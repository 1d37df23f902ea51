// Distances above the ellipsoid, on the circle that fits it in the line's direction. These closed forms stand
// for the CR05 manual's series k2 to k4 (1.7), and are within 0.02 mm of the geocentric chord up to 15 km.

/** Of a line's two ends above the ellipsoid, in metres. */
export type Heights = readonly [number, number];

const spread = ([first, second]: Heights, radius: number): number =>
  (1 + first / radius) * (1 + second / radius);

/** From the length on the ellipsoid to the straight line in space. */
export function toSlope(length: number, heights: Heights, radius: number): number {
  const chord = 2 * radius * Math.sin(length / (2 * radius));
  return Math.sqrt(chord ** 2 * spread(heights, radius) + (heights[1] - heights[0]) ** 2);
}

/** The inverse. NaN if the slope distance is shorter than the difference in height. */
export function fromSlope(slope: number, heights: Heights, radius: number): number {
  const chord = Math.sqrt((slope ** 2 - (heights[1] - heights[0]) ** 2) / spread(heights, radius));
  return 2 * radius * Math.asin(chord / (2 * radius));
}

/** The horizontal distance at the ends' mean height, over the length on the ellipsoid. */
export const groundFactor = ([first, second]: Heights, radius: number): number =>
  1 + (first + second) / (2 * radius);
