// Polynomials that stand in for a function. Coefficients have the lowest power first.

/** The powers' coefficients of the polynomial that meets `f` at Chebyshev's nodes within ±reach. */
export function interpolate(count: number, reach: number, f: (x: number) => number): Float64Array {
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
export function taylor(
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
