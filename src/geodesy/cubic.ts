import type { Step } from './position';

/**
 * A map between two planes, as in the CR05 manual, 2.2. With n and e counted from the origin in units of
 * 100 km, the terms multiply 1, n, e, n², ne, e², n³, n²e, ne², e³. Those left off the end are zero.
 */
export interface Cubic {
  /** Northing, then easting. */
  readonly origin: readonly [number, number];
  readonly northing: readonly number[];
  readonly easting: readonly number[];
}

/** N′ = north + a N − b E and E′ = east + a E + b N. */
export function similarity(north: number, east: number, a: number, b: number): Cubic {
  return { origin: [0, 0], northing: [north, a * 1e5, -b * 1e5], easting: [east, b * 1e5, a * 1e5] };
}

export function createCubicMap({ origin: [north, east], northing, easting }: Cubic): Step {
  const terms = new Float64Array(20);
  terms.set(northing);
  terms.set(easting, 10);
  return (position) => {
    const n = (position.northing - north) / 1e5;
    const e = (position.easting - east) / 1e5;
    for (let at = 0; at < 20; at += 10) {
      const value =
        terms[at] +
        n *
          (terms[at + 1] + e * terms[at + 4] + n * (terms[at + 3] + n * terms[at + 6] + e * terms[at + 7])) +
        e * (terms[at + 2] + e * (terms[at + 5] + n * terms[at + 8] + e * terms[at + 9]));
      if (at === 0) position.northing = value;
      else position.easting = value;
    }
  };
}
