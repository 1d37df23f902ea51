import { DEGREE } from './angles';
import { eccentricitySquared, type Ellipsoid } from './ellipsoid';
import type { Projection } from './position';

/**
 * Latitude to isometric latitude ψ and back, each with the parallel's radius.
 * A conformal projection is an analytic function of ψ + iλ: its scale is |derivative| / that radius.
 */
export function createIsometric(ellipsoid: Ellipsoid): Projection {
  const { a } = ellipsoid;
  const e2 = eccentricitySquared(ellipsoid);
  const e = Math.sqrt(e2);
  return {
    // JHS 154 (08) to (10).
    forward(position) {
      const sin = Math.sin(position.latitude * DEGREE);
      const cos = Math.cos(position.latitude * DEGREE);
      position.isometric = Math.asinh(sin / cos) - e * Math.atanh(e * sin);
      position.parallelRadius = (a * cos) / Math.sqrt(1 - e2 * sin * sin);
    },
    // JHS 154 (31), by Newton's method: one round leaves 1e-7 rad, two leave under 1e-16.
    inverse(position) {
      let q = position.isometric;
      for (let round = 0; round < 2; round++) {
        const sin = Math.tanh(q);
        q -= ((q - e * Math.atanh(e * sin) - position.isometric) * (1 - e2 * sin * sin)) / (1 - e2);
      }
      const tan = Math.sinh(q);
      position.latitude = Math.atan(tan) / DEGREE;
      position.parallelRadius = a / Math.sqrt(1 + (1 - e2) * tan * tan);
    },
  };
}
