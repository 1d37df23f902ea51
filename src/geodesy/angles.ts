/** One degree, in radians. */
export const DEGREE = 0.017453292519943295;

/** The sine of each whole degree from −180 to 270. */
const SINES = /* @__PURE__ */ Float64Array.from({ length: 451 }, (_, index) =>
  Math.sin((index - 180) * DEGREE),
);

/** An angle of at most 180° either way, with its sine and cosine. */
export class Angle {
  degrees = NaN;
  sin = NaN;
  cos = NaN;

  /** From the nearest whole degree by the addition formulas: good to 2e-15, and quicker than one Math.sin. */
  resolve(): void {
    const index = (this.degrees + 180.5) | 0;
    const rest = (this.degrees + 180 - index) * DEGREE;
    const square = rest * rest;
    const sinRest = rest - rest * square * (1 / 6 - square * (1 / 120));
    const cosRest = 1 - square * (0.5 - square * (1 / 24));
    this.sin = SINES[index] * cosRest + SINES[index + 90] * sinRest;
    this.cos = SINES[index + 90] * cosRest - SINES[index] * sinRest;
  }
}
