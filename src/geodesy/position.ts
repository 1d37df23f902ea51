/**
 * The scratch point that projections and shifts change in place, in degrees and metres.
 * It is passed instead of numbers because V8 boxes a double that crosses a call which it does not inline.
 */
export class Position {
  latitude = NaN;
  longitude = NaN;
  /** Above the ellipsoid, or the best stand-in: a shift needs some height. */
  height = NaN;
  /** The decimal year of observation. */
  epoch = NaN;
  easting = NaN;
  northing = NaN;
  /** Grid north, clockwise from true north. */
  convergence = NaN;
  scale = NaN;
  /** The isometric latitude ψ, in radians. */
  isometric = NaN;
  /** The radius of the parallel, N cos φ. */
  parallelRadius = NaN;
}

/** Changes a position in place and allocates nothing. Where it has no answer it leaves NaN. */
export type Step = (position: Position) => void;

/** Both directions also give convergence and scale. */
export interface Projection {
  /** From latitude and longitude to easting and northing. */
  forward: Step;
  inverse: Step;
}

export function inSequence(steps: Step[]): Step {
  if (steps.length === 1) return steps[0];
  return (position) => {
    for (let index = 0; index < steps.length; index++) steps[index](position);
  };
}
