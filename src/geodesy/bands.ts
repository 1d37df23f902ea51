// A conformal projection without trigonometry, in both directions.
//
// Northing + i easting is an analytic function of ψ + iλ, and the other way round. The CR05 manual uses one power
// series of it for a whole country. Here each band of 1° of latitude, or 100 km of northing, has its own, derived
// from the exact formulas when the first point falls in it. Its coefficients are real, because the projection
// mirrors about its central meridian. Each band is checked against the exact formulas, and leaves to them
// whatever lies too far east or west.

import { DEGREE } from './angles';
import type { Area } from './area';
import type { Ellipsoid } from './ellipsoid';
import { createIsometric } from './isometric';
import { interpolate, taylor } from './polynomials';
import { Position, type Projection, type Step } from './position';
import type { ProjectionParameters } from './transverse-mercator';

/** Metres of northing in a band. Eastings are counted in the same unit, and ψ and λ in degrees. */
const BAND = 1e5;
/** Bands on each side of the equator, or of the false origin. */
const SIDE = 256;
/** In metres. A band's scale and convergence must also hold to this much in a kilometre. */
const TOLERANCE = 4e-7;
/** In degrees from the central meridian: an area this narrow needs four powers fewer. */
const NARROW = 3.4;

// Where each part lies in a band's array. Polynomials have their lowest power first.
/** How far east and west the band holds. */
const REACH = 0;
/** The scale at the band's middle. */
const SCALE = 1;
/** Degree 7. Forward, ψ from latitude; inverse, latitude from ψ. Both arguments count from the band's middle. */
const MERIDIAN = 2;
/** Degree 5, in the same argument: ln of the parallel's radius. */
const LOG_RADIUS = 10;
/** Degree `top` + 1, in a complex argument: the projection, or its inverse. */
const MAP = 16;
/** Degree `top` − 1: ln of the forward derivative over SCALE. A logarithm needs no root, division or arctangent. */
const LOG_SLOPE = 30;
const LENGTH = 42;

/** Stands for each band that has had no point yet. Its reach is 0. */
const UNFITTED = /* @__PURE__ */ new Float64Array(LENGTH);

/** One direction of one projection. */
interface Kernel {
  readonly isInverse: boolean;
  readonly bands: Float64Array[];
  /** The highest even power in MAP. */
  readonly top: number;
  readonly centralMeridian: number;
  readonly falseEasting: number;
  readonly falseNorthing: number;
  /** For a point that no band holds, or whose band is not fitted yet. */
  readonly miss: (position: Position, index: number) => void;
}

/**
 * Its time goes in waiting for one product after another, so each sum is split into chains that run side by side.
 * The sums are written out: as functions that passed their doubles through memory, they took a third longer.
 */
function project(kernel: Kernel, position: Position): void {
  const { isInverse, top, centralMeridian, falseEasting } = kernel;
  const north = isInverse ? (position.northing - kernel.falseNorthing) * (1 / BAND) : position.latitude;
  const v = isInverse ? (position.easting - falseEasting) * (1 / BAND) : position.longitude - centralMeridian;
  const index = (north + SIDE) & (2 * SIDE - 1);
  const c = kernel.bands[index];
  if (!(Math.abs(v) < c[REACH] && Math.abs(north) < SIDE - 1)) return kernel.miss(position, index);

  let u = north - (index - (SIDE - 0.5));
  let logRadius = 0;
  if (!isInverse) {
    // Estrin's scheme.
    const u2 = u * u;
    const u4 = u2 * u2;
    const high = c[MERIDIAN + 4] + u * c[MERIDIAN + 5] + u2 * (c[MERIDIAN + 6] + u * c[MERIDIAN + 7]);
    logRadius = c[LOG_RADIUS] + u * c[LOG_RADIUS + 1] + u2 * (c[LOG_RADIUS + 2] + u * c[LOG_RADIUS + 3]);
    logRadius += u4 * (c[LOG_RADIUS + 4] + u * c[LOG_RADIUS + 5]);
    u = c[MERIDIAN] + u * c[MERIDIAN + 1] + u2 * (c[MERIDIAN + 2] + u * c[MERIDIAN + 3]) + u4 * high;
  }

  // With w = u + iv, the even and the odd powers are each a polynomial in w². With real coefficients it reduces
  // to a w² + b in real arithmetic (Knuth, TAOCP 4.6.4), at half the products of complex Horner.
  const re = u * u - v * v;
  const im = 2 * u * v;
  const twice = re + re;
  const norm = (u * u + v * v) * (u * u + v * v);
  let oddA = c[MAP + top + 1];
  let evenA = c[MAP + top];
  let oddB = c[MAP + top - 1];
  let evenB = c[MAP + top - 2];
  for (let at = MAP + top - 4; at >= MAP; at -= 2) {
    const odd = oddB + twice * oddA;
    const even = evenB + twice * evenA;
    oddB = c[at + 1] - norm * oddA;
    evenB = c[at] - norm * evenA;
    oddA = odd;
    evenA = even;
  }
  const real = evenB + (re * evenA + u * (oddB + re * oddA) - v * im * oddA);
  const imaginary = im * evenA + v * (oddB + re * oddA) + u * im * oddA;

  oddA = c[LOG_SLOPE + top - 1];
  evenA = c[LOG_SLOPE + top - 2];
  oddB = c[LOG_SLOPE + top - 3];
  evenB = c[LOG_SLOPE + top - 4];
  for (let at = LOG_SLOPE + top - 6; at >= LOG_SLOPE; at -= 2) {
    const odd = oddB + twice * oddA;
    const even = evenB + twice * evenA;
    oddB = c[at + 1] - norm * oddA;
    evenB = c[at] - norm * evenA;
    oddA = odd;
    evenA = even;
  }
  const logSlope = evenB + (re * evenA + u * (oddB + re * oddA) - v * im * oddA);
  position.convergence = (im * evenA + v * (oddB + re * oddA) + u * im * oddA) * (-1 / DEGREE);

  if (isInverse) {
    u = real;
    const u2 = u * u;
    const u4 = u2 * u2;
    const high = c[MERIDIAN + 4] + u * c[MERIDIAN + 5] + u2 * (c[MERIDIAN + 6] + u * c[MERIDIAN + 7]);
    logRadius = c[LOG_RADIUS] + u * c[LOG_RADIUS + 1] + u2 * (c[LOG_RADIUS + 2] + u * c[LOG_RADIUS + 3]);
    logRadius += u4 * (c[LOG_RADIUS + 4] + u * c[LOG_RADIUS + 5]);
    u = c[MERIDIAN] + u * c[MERIDIAN + 1] + u2 * (c[MERIDIAN + 2] + u * c[MERIDIAN + 3]) + u4 * high;
    position.latitude = u;
    position.longitude = centralMeridian + imaginary;
    if (Math.abs(position.longitude) > 180) position.longitude -= 360 * Math.sign(position.longitude);
  } else {
    position.northing = real;
    position.easting = falseEasting + imaginary;
  }
  const log = logSlope - logRadius;
  position.scale = c[SCALE] * (1 + log + log * log * (0.5 + log * (1 / 6) + log * log * (1 / 24)));
}

/** The same projection, several times as fast within about 8° of its central meridian. */
export function createBands(
  projection: Projection,
  ellipsoid: Ellipsoid,
  { centralMeridian, falseEasting, falseNorthing, parallels }: ProjectionParameters,
  { west, east }: Area,
): Projection {
  const isometric = createIsometric(ellipsoid);
  const top = Math.max(east - centralMeridian, centralMeridian - west) < NARROW ? 8 : 12;

  const [forward, inverse] = [false, true].map((isInverse): Step => {
    const exact = isInverse ? projection.inverse : projection.forward;
    const bands = Array.from({ length: 2 * SIDE }, () => UNFITTED);
    const kernel = { isInverse, bands, top, centralMeridian, falseEasting, falseNorthing, miss };
    const quick: Step = (position) => project(kernel, position);

    function miss(position: Position, index: number): void {
      if (bands[index] !== UNFITTED) return exact(position);
      fit((bands[index] = new Float64Array(LENGTH)), index - (SIDE - 0.5));
      quick(position);
    }

    function fit(band: Float64Array, middle: number): void {
      /** The point at this offset from the band's middle. */
      function at(north: number, east: number, step = exact): Position {
        const position = new Position();
        position.latitude = middle + north;
        position.longitude = centralMeridian + east;
        position.northing = falseNorthing + (middle + north) * BAND;
        position.easting = falseEasting + east * BAND;
        step(position);
        return position;
      }
      const centre = at(0, 0);
      const psiOf = (position: Position): number => (position.isometric - centre.isometric) / DEGREE;
      /** The same with ψ in place of latitude. */
      const atPsi = (psi: number, east: number): Position =>
        at(0, east, (position) => {
          position.isometric = centre.isometric + psi * DEGREE;
          isometric.inverse(position);
          if (!isInverse) exact(position);
        });
      const [onMeridian, inPlane] = isInverse ? [atPsi, at] : [at, atPsi];
      const meridian = (x: number): number => (isInverse ? atPsi(x, 0).latitude : psiOf(at(x, 0)));
      const logRadius = (x: number): number => Math.log(onMeridian(x, 0).parallelRadius);
      function map(north: number, east: number): [number, number] {
        const point = inPlane(north, east);
        if (isInverse) return [psiOf(point), ((point.longitude - centralMeridian + 540) % 360) - 180];
        return [point.northing, point.easting - falseEasting];
      }
      function logSlope(north: number, east: number): [number, number] {
        const point = inPlane(north, east);
        return [Math.log((point.scale / centre.scale) * point.parallelRadius), -point.convergence * DEGREE];
      }
      function holdsAt([north, east]: number[]): boolean {
        const [a, b] = [at(north, east), at(north, east, quick)];
        const error = Math.hypot(
          a.easting - b.easting,
          a.northing - b.northing,
          (a.latitude - b.latitude) * DEGREE * ellipsoid.a,
          (a.longitude - b.longitude) * DEGREE * a.parallelRadius,
          (a.scale - b.scale) * 1000,
          (a.convergence - b.convergence) * DEGREE * 1000,
        );
        return error < TOLERANCE;
      }

      band[SCALE] = centre.scale;
      for (let reach = parallels ? 3 * top : top; reach > 0.2; reach *= 0.92) {
        // The errors peak at the corners of the band's eastern half.
        const corners = [-0.4999, 0.4999].flatMap((north) => [
          [north, 0],
          [north, 0.9999 * reach],
        ]);
        const psiReach = Math.max(...corners.map(([north, east]) => Math.abs(psiOf(at(north, east)))));
        const span = isInverse ? psiReach : 0.5;
        const radius = Math.hypot(isInverse ? 0.5 : psiReach, reach);
        band[REACH] = reach;
        band.set(interpolate(8, span, meridian), MERIDIAN);
        band.set(interpolate(6, span, logRadius), LOG_RADIUS);
        band.set(taylor(top + 2, radius, map), MAP);
        band.set(taylor(top, radius, logSlope), LOG_SLOPE);
        if (corners.every(holdsAt)) return;
      }
      band[REACH] = 0;
    }

    return quick;
  });
  return { forward, inverse };
}
