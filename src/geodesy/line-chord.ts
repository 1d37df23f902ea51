// A straight line on a conformal grid, compared with the geodesic between its ends.

import { DEGREE } from './angles';
import { eccentricitySquared, type Ellipsoid } from './ellipsoid';
import { solveGeodesic } from './line-geodesic';
import { Position, type Projection } from './position';

export interface PlanePoint {
  readonly easting: number;
  readonly northing: number;
}

/** Angles are in degrees, and JHS 154 (44) holds at each end: bearing = azimuth − convergence − arcToChord. */
export interface Chord {
  readonly start: Position;
  readonly end: Position;
  readonly length: number;
  readonly bearing: number;
  readonly azimuth: number;
  readonly arcToChord: number;
  /** At the end, looking back. */
  readonly backAzimuth: number;
  readonly backArcToChord: number;
  /** The chord's length over the geodesic's. */
  readonly scale: number;
  /** Of the ellipsoid in the line's direction, in metres. */
  readonly radius: number;
}

export interface ChordSolver {
  readonly locate: (point: PlanePoint) => Position;
  readonly solve: (start: Position, bearing: number, length: number) => Chord;
}

/**
 * In metres. Over less, a micrometre of error in latitude would show in the azimuth. There the corrections are
 * in proportion to the length, within 0.00002″, and the middle's point scale is the line's, within 0.0001 ppm.
 */
const SHORT = 250;

/** From 0 up to, but without, 360°. */
export const asDirection = (degrees: number): number => ((degrees % 360) + 360) % 360;
const asTurn = (degrees: number): number => degrees - 360 * Math.round(degrees / 360);

export const bearingBetween = (from: PlanePoint, to: PlanePoint): number =>
  asDirection(Math.atan2(to.easting - from.easting, to.northing - from.northing) / DEGREE);

/** Euler's formula, cos² α / M + sin² α / N. */
function curvature(ellipsoid: Ellipsoid, { latitude }: Position, azimuth: number): number {
  const e2 = eccentricitySquared(ellipsoid);
  const w2 = 1 - e2 * Math.sin(latitude * DEGREE) ** 2;
  const northward = Math.cos(azimuth * DEGREE) ** 2;
  return (Math.sqrt(w2) / ellipsoid.a) * ((northward * w2) / (1 - e2) + 1 - northward);
}

export function createChordSolver(ellipsoid: Ellipsoid, { inverse }: Projection): ChordSolver {
  function locate({ easting, northing }: PlanePoint): Position {
    const position = Object.assign(new Position(), { easting, northing });
    inverse(position);
    return Object.assign(position, { easting, northing });
  }

  function solve(start: Position, bearing: number, length: number): Chord {
    const along = (distance: number): Position =>
      locate({
        easting: start.easting + distance * Math.sin(bearing * DEGREE),
        northing: start.northing + distance * Math.cos(bearing * DEGREE),
      });
    const reach = Math.max(length, SHORT);
    const [end, far] = [along(length), along(reach)];
    const geodesic = solveGeodesic(ellipsoid, start, far);
    const arcToChord = (asTurn(geodesic.startAzimuth - start.convergence - bearing) * length) / reach;
    const backArcToChord = (asTurn(geodesic.endAzimuth - far.convergence - bearing) * length) / reach;
    const azimuth = asDirection(bearing + start.convergence + arcToChord);
    const backAzimuth = asDirection(bearing + 180 + end.convergence + backArcToChord);
    return {
      start,
      end,
      length,
      bearing,
      azimuth,
      arcToChord,
      backAzimuth,
      backArcToChord,
      scale: length < SHORT ? along(length / 2).scale : length / geodesic.length,
      radius: 2 / (curvature(ellipsoid, start, azimuth) + curvature(ellipsoid, end, backAzimuth)),
    };
  }

  return { locate, solve };
}
