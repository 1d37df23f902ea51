// Transverse Mercator without trigonometry, for one country. The CR05 manual projects by a power series
// about a point; this derives such a series for any area, from the projection that it stands in for.
import { DEGREE } from './angles';
import type { Area } from './area';
import type { Ellipsoid } from './ellipsoid';
import { createIsometric } from './isometric';
import { Position, type Step } from './position';
import type { ProjectionParameters } from './transverse-mercator';

/** In degrees: no taller or wider area is worth trying. */
const LARGEST_REACH = 9;

/**
 * Polynomials, lowest power first, in x = latitude − middle and in w = ψ − the area's middle ψ + iλ.
 * Their degrees hold 0.3 µm, 0.00001″ and 0.0001 ppm over Finland.
 */
interface Kernel {
  readonly middle: number;
  readonly centralMeridian: number;
  readonly northReach: number;
  readonly eastReach: number;
  readonly falseEasting: number;
  /** The real part of w, of degree 13 in x. */
  readonly isometric: Float64Array;
  /** ln of the parallel's radius, of degree 9 in x. */
  readonly logRadius: Float64Array;
  /** The highest even power in `grid`: 12 for Finland, and 8 for an area as small as Costa Rica. */
  readonly top: number;
  /** Northing + i easting, in w. */
  readonly grid: Float64Array;
  /** ln of its derivative, two degrees lower. As a logarithm it needs no root, division or arctangent. */
  readonly logSlope: Float64Array;
  readonly reference: Step;
}

/** Its time goes in waiting for one product after another, so each sum is split into chains that run abreast. */
function project(kernel: Kernel, position: Position): void {
  const x = position.latitude - kernel.middle;
  const east = position.longitude - kernel.centralMeridian;
  if (!(Math.abs(x) <= kernel.northReach && Math.abs(east) <= kernel.eastReach))
    return kernel.reference(position);

  // Estrin's scheme.
  const { isometric: p, logRadius: r, grid, logSlope, top } = kernel;
  const x2 = x * x;
  const x4 = x2 * x2;
  const low = p[0] + x * p[1] + x2 * (p[2] + x * p[3]) + x4 * (p[4] + x * p[5] + x2 * (p[6] + x * p[7]));
  const u = low + x4 * x4 * (p[8] + x * p[9] + x2 * (p[10] + x * p[11]) + x4 * (p[12] + x * p[13]));
  const v = east * DEGREE;
  const high = r[4] + x * r[5] + x2 * (r[6] + x * r[7]) + x4 * (r[8] + x * r[9]);
  const logRadius = r[0] + x * r[1] + x2 * (r[2] + x * r[3]) + x4 * high;

  // The even and the odd powers are each a polynomial in w². With real coefficients it reduces to
  // a w² + b in real arithmetic (Knuth, TAOCP 4.6.4), at half the products of complex Horner.
  const re = u * u - v * v;
  const im = 2 * u * v;
  const twice = re + re;
  const norm = (u * u + v * v) * (u * u + v * v);
  let oddA = grid[top + 1];
  let evenA = grid[top];
  let oddB = grid[top - 1];
  let evenB = grid[top - 2];
  for (let k = top - 4; k >= 0; k -= 2) {
    const odd = oddB + twice * oddA;
    const even = evenB + twice * evenA;
    oddB = grid[k + 1] - norm * oddA;
    evenB = grid[k] - norm * evenA;
    oddA = odd;
    evenA = even;
  }
  position.northing = evenB + re * evenA + u * (oddB + re * oddA) - v * im * oddA;
  position.easting = kernel.falseEasting + im * evenA + v * (oddB + re * oddA) + u * im * oddA;

  // The same again, written out because a shared function would have to pass its doubles through memory.
  oddA = logSlope[top - 1];
  evenA = logSlope[top - 2];
  oddB = logSlope[top - 3];
  evenB = logSlope[top - 4];
  for (let k = top - 6; k >= 0; k -= 2) {
    const odd = oddB + twice * oddA;
    const even = evenB + twice * evenA;
    oddB = logSlope[k + 1] - norm * oddA;
    evenB = logSlope[k] - norm * evenA;
    oddA = odd;
    evenA = even;
  }
  const logScale = evenB - logRadius + re * evenA + u * (oddB + re * oddA) - v * im * oddA;
  position.convergence = (im * evenA + v * (oddB + re * oddA) + u * im * oddA) * (-1 / DEGREE);
  position.scale = 1 + logScale + logScale * logScale * (0.5 + logScale * (1 / 6));
}

/** The powers' coefficients of the polynomial that meets `f` at Chebyshev's nodes within ±reach. */
function interpolate(count: number, reach: number, f: (x: number) => number): Float64Array {
  const nodes = new Float64Array(count).map((_, k) => reach * Math.cos((Math.PI * (k + 0.5)) / count));
  const terms = nodes.map(f);
  // Newton's divided differences, then his form multiplied out.
  for (let k = 1; k < count; k++) {
    for (let j = count - 1; j >= k; j--) terms[j] = (terms[j] - terms[j - 1]) / (nodes[j] - nodes[j - k]);
  }
  for (let k = count - 2; k >= 0; k--) {
    for (let j = k; j < count - 1; j++) terms[j] -= nodes[k] * terms[j + 1];
  }
  return terms;
}

/**
 * Taylor's coefficients about 0 by Cauchy's integral round a circle. They are real, because the projection
 * mirrors about its central meridian, so half the circle will do.
 */
function taylor(
  count: number,
  radius: number,
  f: (re: number, im: number) => [number, number],
): Float64Array {
  const samples = 9;
  const terms = new Float64Array(count);
  for (let sample = 0.5; sample < samples; sample++) {
    const angle = (Math.PI * sample) / samples;
    const [re, im] = f(radius * Math.cos(angle), radius * Math.sin(angle));
    for (let k = 0; k < count; k++) {
      terms[k] += (re * Math.cos(k * angle) + im * Math.sin(k * angle)) / samples / radius ** k;
    }
  }
  return terms;
}

/** A quicker `reference` within the area; outside it, or if the area is too large, `reference` itself. */
export function createRegionalKernel(
  reference: Step,
  ellipsoid: Ellipsoid,
  { centralMeridian, falseEasting }: ProjectionParameters,
  { south, north, west, east }: Area,
): Step {
  const middle = (south + north) / 2;
  const northReach = north - middle;
  const eastReach = Math.max(east - centralMeridian, centralMeridian - west);
  if (Math.max(northReach, eastReach) > LARGEST_REACH) return reference;

  const isometric = createIsometric(ellipsoid);
  const probe = new Position();
  function at(fromMiddle: number): Position {
    probe.latitude = middle + fromMiddle;
    isometric.forward(probe);
    return probe;
  }
  const centre = (at(northReach).isometric + at(-northReach).isometric) / 2;
  const radius = Math.hypot(at(northReach).isometric - centre, eastReach * DEGREE);
  function projected(re: number, im: number): Position {
    probe.isometric = centre + re;
    probe.longitude = centralMeridian + im / DEGREE;
    isometric.inverse(probe);
    reference(probe);
    return probe;
  }
  const top = radius < 0.08 ? 8 : 12;
  const kernel: Kernel = {
    middle,
    centralMeridian,
    northReach,
    eastReach,
    falseEasting,
    reference,
    top,
    isometric: interpolate(14, northReach, (x) => at(x).isometric - centre),
    logRadius: interpolate(10, northReach, (x) => Math.log(at(x).parallelRadius)),
    grid: taylor(top + 2, radius, (re, im) => [projected(re, im).northing, probe.easting - falseEasting]),
    logSlope: taylor(top, radius, (re, im) => [
      Math.log(projected(re, im).scale * probe.parallelRadius),
      -probe.convergence * DEGREE,
    ]),
  };

  // The errors peak at the corners.
  const isExact = [-northReach, northReach].every((x) => {
    const { easting, northing, scale } = projected(
      at(0.999 * x).isometric - centre,
      0.999 * eastReach * DEGREE,
    );
    project(kernel, probe);
    return Math.hypot(probe.easting - easting, probe.northing - northing, (probe.scale - scale) * 1e3) < 5e-7;
  });
  return isExact ? (position) => project(kernel, position) : reference;
}
