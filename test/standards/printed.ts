// The formulas of JHS 154 annex 1 and of the CR05 manual as they are printed. They share no code with the product.

import { expect } from 'vitest';

const { sin, cos, tan, sinh, cosh, tanh, asin, atan, asinh, atanh, sqrt, PI } = Math;
export const RADIAN = 180 / PI;

/** Holds the worst difference to a formula's own accuracy: within it, and not much better, or the figure is stale. */
export function expectWorst(accuracy, differences) {
  const worst = Math.max(...differences.flat().map(Math.abs));
  expect(worst).toBeLessThanOrEqual(accuracy);
  expect(worst).toBeGreaterThan(0.8 * accuracy);
}

/** (03) to (05) and (40) to (43). */
export function radii(a, f, phi) {
  const e2 = 2 * f - f * f;
  const V2 = 1 + (e2 / (1 - e2)) * cos(phi) ** 2;
  const c = a / (1 - f);
  return { V2, R: sqrt((c / V2 ** 1.5) * (c / sqrt(V2))) };
}

/** JHS 154 annex 1 for ETRS-TM35FIN, in radians. */
export function jhs154() {
  const [a, f, k0, E0, lambda0] = [6378137, 1 / 298.257222101, 0.9996, 500000, 27 / RADIAN];
  const n = f / (2 - f);
  const A1 = (a / (1 + n)) * (1 + n ** 2 / 4 + n ** 4 / 64);
  const e = sqrt(2 * f - f * f);
  const h = [
    n / 2 - (2 / 3) * n ** 2 + (37 / 96) * n ** 3 - n ** 4 / 360,
    n ** 2 / 48 + n ** 3 / 15 - (437 / 1440) * n ** 4,
    (17 / 480) * n ** 3 - (37 / 840) * n ** 4,
    (4397 / 161280) * n ** 4,
  ];
  const hPrime = [
    n / 2 - (2 / 3) * n ** 2 + (5 / 16) * n ** 3 + (41 / 180) * n ** 4,
    (13 / 48) * n ** 2 - (3 / 5) * n ** 3 + (557 / 1440) * n ** 4,
    (61 / 240) * n ** 3 - (103 / 140) * n ** 4,
    (49561 / 161280) * n ** 4,
  ];
  const sum = (terms, ofXi, xi, ofEta, eta) =>
    terms.reduce((total, term, i) => total + term * ofXi(2 * (i + 1) * xi) * ofEta(2 * (i + 1) * eta), 0);

  return {
    /** (08) to (20). */
    forward(phi, lambda) {
      const beta = atan(sinh(asinh(tan(phi)) - e * atanh(e * sin(phi))));
      const eta = atanh(cos(beta) * sin(lambda - lambda0));
      const xi = asin(sin(beta) * cosh(eta));
      return [
        A1 * (eta + sum(hPrime, cos, xi, sinh, eta)) * k0 + E0,
        A1 * (xi + sum(hPrime, sin, xi, cosh, eta)) * k0,
      ];
    },
    /** (21) to (33), with (31) taken so many times. */
    inverse(E, N, rounds) {
      const [xi, eta] = [N / (A1 * k0), (E - E0) / (A1 * k0)];
      const [xiPrime, etaPrime] = [xi - sum(h, sin, xi, cosh, eta), eta - sum(h, cos, xi, sinh, eta)];
      const beta = asin(sin(xiPrime) / cosh(etaPrime));
      const Q = asinh(tan(beta));
      let QPrime = Q;
      for (let round = 0; round <= rounds; round++) QPrime = Q + e * atanh(e * tanh(QPrime));
      return [atan(sinh(QPrime)), lambda0 + asin(tanh(etaPrime) / cos(beta))];
    },
    /** (34). */
    convergence(phi, lambda) {
      const [l, { V2 }] = [lambda - lambda0, radii(a, f, phi)];
      return l * sin(phi) * (1 + (V2 * (2 * V2 - 1) * cos(phi) ** 2 * l ** 2) / 3);
    },
    /** (35). */
    scale: (phi, lambda) => k0 * (1 + (cos(phi) ** 2 * (lambda - lambda0) ** 2) / 2),
    /** (37) to (39). */
    line(from, to) {
      const [E1, E2, dN] = [from.easting - E0, to.easting - E0, to.northing - from.northing];
      const sixR2 = 6 * radii(a, f, (from.latitude + to.latitude) / 2 / RADIAN).R ** 2;
      return {
        scale: k0 * (1 + (E1 ** 2 + E1 * E2 + E2 ** 2) / sixR2),
        forth: (dN * (2 * E1 + E2)) / sixR2,
        back: (-dN * (2 * E2 + E1)) / sixR2,
      };
    },
  };
}

/** In the manual's tables, term `aij` multiplies northⁱ eastʲ. */
export const series = (table, north, east) =>
  Object.entries(table).reduce(
    (total, [name, value]) => total + value * north ** +name[1] * east ** +name[2],
    0,
  );

/** The meridian's arc to 10° N. */
export const G10 = 1105854.833;

export const TABLE_5 = {
  north: {
    a10: 6337358.11,
    a20: 10883.368,
    a02: 545417.885,
    a30: 19955.722,
    a12: 2997671.141,
    a40: -3675.842,
    a22: -1085654.527,
    a04: 221627.399,
    a50: 0,
    a32: -1998031.096,
    a14: 1110311.476,
  },
  east: {
    a01: 6281872.83,
    a11: -1100470.996,
    a21: -3122430.454,
    a03: 990475.248,
    a31: 172656.502,
    a13: -894370.419,
    a41: 261744.701,
    a23: -2333314.547,
    a05: 218688.67,
  },
};

/**
 * Table 6 by the formulas under it, since our copy has lost its values. It takes metres over N₀, and gives radians.
 * @param isMended Whether b₀₄ gets its missing factor t₀, and b₂₂ a plus before 9η₀².
 */
export function table6(isMended) {
  const [a, f, c, t] = [6378137, 1 / 298.257223563, cos(10 / RADIAN), tan(10 / RADIAN)];
  const { V2 } = radii(a, f, 10 / RADIAN);
  const [eta2, t2] = [V2 - 1, t * t];
  const b21 = (1 + 2 * t2 + eta2) / (2 * c);
  const b31 = (t * (5 + 6 * t2 + eta2)) / (6 * c);
  const b41 = (5 + 28 * t2 + 24 * t2 ** 2) / (24 * c);
  return {
    N0: a / (1 - f) / sqrt(V2),
    latitude: {
      b10: 1 + eta2,
      b20: (3 * eta2 * t * (-1 - eta2)) / 2,
      b02: (t * (-1 - eta2)) / 2,
      b30: (eta2 * (-1 + t2 - 2 * eta2 + 6 * eta2 * t2)) / 2,
      b12: (-1 - t2 - 2 * eta2 + 2 * eta2 * t2 - eta2 ** 2 + 3 * eta2 ** 2 * t2) / 2,
      b40: (eta2 * t) / 2,
      b22: (t * (-2 - 2 * t2 + (isMended ? 9 : -9) * eta2 + eta2 * t2)) / 4,
      b04: ((isMended ? t : 1) * (5 + 3 * t2 + 6 * eta2 - 6 * eta2 * t2)) / 24,
      b32: (-1 - 4 * t2 - 3 * t2 ** 2) / 6,
      // Printed as a second b₄₁.
      b14: (5 + 14 * t2 + 9 * t2 ** 2) / 24,
    },
    longitude: {
      b01: 1 / c,
      b11: t / c,
      b21,
      b03: -b21 / 3,
      b31,
      b13: -b31,
      b41,
      b23: -2 * b41,
      b05: b41 / 5,
    },
  };
}

export const TABLE_7 = {
  convergence: {
    a01: 0.17364818,
    a11: 0.01718814,
    a21: 2.64481299e-5,
    a03: 1.74357332e-5,
    a31: -8.72634364e-7,
    a13: 1.58738985e-6,
  },
  scale: { a02: 0.00014868, a12: -9.21073613e-7, a22: -4.35978719e-8, a04: 1.77310832e-8 },
};

export const TABLE_8 = {
  convergence: {
    b01: 1.58381234e-6,
    b11: 1.46112959e-12,
    b21: 3.98807765e-20,
    b03: -1.32935921e-20,
    b31: 1.29285875e-26,
    b13: -1.29285875e-26,
  },
  scale: { b02: 1.23687005e-14, b12: -8.88108677e-24, b22: 0, b04: 2.51673815e-29 },
};

/** Tables 14 and 16. `apex` is R₀ + FN, which is printed in kilometres but marked as metres. */
const LAMBERT_ZONES = {
  'lambert-norte': {
    phi0: 10 + 28 / 60,
    lambda0: -84 - 20 / 60,
    FN: 271820.522,
    apex: 34_800_000,
    a: [-184332.51238e-2, -9.72742e-4, -26.31931e-6, -0.03497e-8, -0.00564e-10, -0.00002e-12],
  },
  'lambert-sur': {
    phi0: 9,
    lambda0: -83 - 40 / 60,
    FN: 327987.436,
    apex: 40_600_000,
    a: [-184316.54609e-2, -8.41218e-4, -26.32437e-6, -0.02998e-8, -0.00561e-10, -0.00002e-12],
  },
};

/** The manual's 3.2, in degrees. */
export function printedLambert(id, latitude, longitude) {
  const { phi0, lambda0, FN, apex, a } = LAMBERT_ZONES[id];
  const R = a.reduce((total, term, i) => total + term * (60 * (latitude - phi0)) ** (i + 1), apex - FN);
  const theta = ((longitude - lambda0) / RADIAN) * sin(phi0 / RADIAN);
  const east = R * sin(theta);
  return { easting: 500000 + east, northing: apex - R + east * tan(theta / 2), convergence: theta * RADIAN };
}
