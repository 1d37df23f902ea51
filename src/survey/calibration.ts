import { GridfixError, requireInRange } from '../errors';
import { CONTROL_SIGMA } from './defaults';
import { distanceBetween, type Place } from './design-point';
import { PlaneMap, type Similarity } from './site';
import { type Fit, snoop } from './snooping';
import { checkOptionNames, type OptionNames } from '../option-names';

/** A mark as it was measured without a site, and as it is known. Metres. */
export interface ControlPoint {
  id: string;
  measured: Place & { height?: number | null };
  known: Place & { height?: number | null };
}

export interface CalibrationOptions {
  /** The standard deviation of known less measured, in metres: of each horizontal axis, and of height. */
  sigma?: { horizontal?: number; vertical?: number };
}

/** Calibrated less known, in metres. */
export interface Residual {
  id: string;
  east: number;
  north: number;
  height: number | null;
  /** What of this point disagrees with the rest, and was left out of the fit. */
  blunder: 'horizontal' | 'vertical' | 'both' | null;
}

export interface Calibration {
  similarity: Similarity;
  residuals: Residual[];
  /** The standard deviations that the residuals show; null where no point is left over to check the others. */
  sigma: { horizontal: number | null; vertical: number | null };
  /**
   * Why the similarity must not be used; empty if it may. `horizontal`, `vertical`: the points disagree, and
   * none is clearly at fault. `scale`: no grid differs from another by so much.
   */
  faults: ('horizontal' | 'vertical' | 'scale')[];
}

// What a sound point exceeds once in 1,000: χ² with two degrees of freedom, and with one.
const CRITICAL_PLANE = 13.816;
const CRITICAL_HEIGHT = 10.828;
/** A grid's scale and a mountain's height factor together stay under this. */
const MAX_SCALE_ERROR = 0.002;
/** Metres around a lone point. 20 ppm of unknown scale or rotation is 2 cm there. */
const LONE_REACH = 1000;
/** Square metres about the centre, below which points are at one place and give no direction. */
const NO_EXTENT = 1e-4;
const MAX_POINTS = 1000;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const mean = (values: number[]): number => sum(values) / values.length;

const centreOf = (places: Place[]): Place => ({
  easting: mean(places.map(({ easting }) => easting)),
  northing: mean(places.map(({ northing }) => northing)),
});

/** A point that decides a parameter alone has no residual, and cannot be tested. */
const misfitOf = (squared: number, leverage: number): number =>
  leverage > 1 - 1e-12 ? 0 : squared / (1 - leverage);

/** About the two centres the normal equations are diagonal, so the solution is four sums. */
class PlaneFit implements Fit<ControlPoint> {
  readonly from: Place;
  readonly to: Place;
  readonly rotation: number = 0;
  readonly scale: number = 1;
  /** The sum of the measured points' squared distances from their centre. */
  readonly extent: number = 0;
  private readonly map: PlaneMap;

  constructor(readonly points: readonly ControlPoint[]) {
    const from = (this.from = centreOf(points.map(({ measured }) => measured)));
    const to = (this.to = centreOf(points.map(({ known }) => known)));
    let along = 0;
    let clockwise = 0;
    for (const { measured, known } of points) {
      const [east, north] = [measured.easting - from.easting, measured.northing - from.northing];
      const [knownEast, knownNorth] = [known.easting - to.easting, known.northing - to.northing];
      along += east * knownEast + north * knownNorth;
      clockwise += north * knownEast - east * knownNorth;
      this.extent += east * east + north * north;
    }
    if (this.extent > NO_EXTENT) {
      this.rotation = (Math.atan2(clockwise, along) * 180) / Math.PI;
      this.scale = Math.hypot(along, clockwise) / this.extent;
    }
    this.map = new PlaneMap(this);
  }

  get redundancy(): number {
    return 2 * this.points.length - (this.extent > NO_EXTENT ? 4 : 2);
  }

  get reach(): number {
    if (this.extent <= NO_EXTENT) return LONE_REACH;
    // At twice the radius, the error of two points' fit is still under twice that of one point.
    return 2 * Math.max(...this.points.map(({ known }) => distanceBetween(known, this.to)));
  }

  residual({ measured, known }: ControlPoint): { east: number; north: number } {
    const place = { easting: measured.easting, northing: measured.northing };
    this.map.move(place);
    return { east: place.easting - known.easting, north: place.northing - known.northing };
  }

  squared(point: ControlPoint): number {
    const { east, north } = this.residual(point);
    return east * east + north * north;
  }

  misfit(point: ControlPoint): number {
    const lever = this.extent > NO_EXTENT ? distanceBetween(point.measured, this.from) ** 2 / this.extent : 0;
    return misfitOf(this.squared(point), 1 / this.points.length + lever);
  }
}

const riseOf = ({ measured, known }: ControlPoint): number =>
  (known.height ?? NaN) - (measured.height ?? NaN);

class HeightFit implements Fit<ControlPoint> {
  readonly offset: number;
  readonly redundancy: number;

  constructor(readonly points: readonly ControlPoint[]) {
    this.offset = mean(points.map(riseOf));
    this.redundancy = points.length - 1;
  }

  squared(point: ControlPoint): number {
    return (this.offset - riseOf(point)) ** 2;
  }

  misfit(point: ControlPoint): number {
    return misfitOf(this.squared(point), 1 / this.points.length);
  }
}

function sigmaOf(fit: PlaneFit | HeightFit | undefined): number | null {
  if (!fit || fit.redundancy === 0) return null;
  return Math.sqrt(sum(fit.points.map((point) => fit.squared(point))) / fit.redundancy);
}

function check(points: readonly ControlPoint[]): void {
  requireInRange('the number of control points', points?.length, 1, MAX_POINTS);
  for (const { id, measured, known } of points) {
    const numbers = [measured, known].flatMap((at) => [at?.easting, at?.northing, at?.height ?? 0]);
    if (numbers.every(Number.isFinite)) continue;
    throw new GridfixError(
      'invalid-option',
      `the control point "${id}" needs a measured and a known easting and northing, and heights or null`,
    );
  }
}

/** The least-squares similarity and height offset from measured to known. One point gives a shift only. */
export function calibrate(points: readonly ControlPoint[], options: CalibrationOptions = {}): Calibration {
  checkOptionNames(options, {
    sigma: { horizontal: true, vertical: true },
  } satisfies OptionNames<CalibrationOptions>);
  check(points);
  const [horizontal, vertical] = (['horizontal', 'vertical'] as const).map((axis) =>
    requireInRange(`the ${axis} sigma`, options.sigma?.[axis] ?? CONTROL_SIGMA[axis], 0.0001, 2000),
  );
  const plane = snoop(points, (kept) => new PlaneFit(kept), { sigma: horizontal, critical: CRITICAL_PLANE });
  const levelled = points.filter((point) => !Number.isNaN(riseOf(point)));
  const heights =
    levelled.length === 0
      ? undefined
      : snoop(levelled, (kept) => new HeightFit(kept), { sigma: vertical, critical: CRITICAL_HEIGHT });

  const { from, to, rotation, scale, reach, extent } = plane.fit;
  const heightOffset = heights?.fit.offset ?? null;
  const scaleNoise = Math.sqrt(CRITICAL_HEIGHT / extent) * horizontal;
  const faults: Calibration['faults'] = [];
  if (!plane.agrees) faults.push('horizontal');
  if (heights?.agrees === false) faults.push('vertical');
  if (Math.abs(scale - 1) > Math.min(MAX_SCALE_ERROR + scaleNoise, 0.1)) faults.push('scale');

  const residuals = points.map((point): Residual => {
    const [isOff, isOffInHeight] = [plane, heights].map((result) => result?.blunders.includes(point));
    return {
      id: point.id,
      ...plane.fit.residual(point),
      height: heightOffset !== null && levelled.includes(point) ? heightOffset - riseOf(point) : null,
      blunder: isOff && isOffInHeight ? 'both' : isOff ? 'horizontal' : isOffInHeight ? 'vertical' : null,
    };
  });
  return {
    similarity: { from, to, rotation, scale, heightOffset, reach },
    residuals,
    sigma: { horizontal: sigmaOf(plane.fit), vertical: sigmaOf(heights?.fit) },
    faults,
  };
}
