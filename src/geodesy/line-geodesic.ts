import { DEGREE } from './angles';
import type { Ellipsoid } from './ellipsoid';

interface Place {
  readonly latitude: number;
  readonly longitude: number;
}

/** The shortest line on the ellipsoid. Both azimuths point onwards, in degrees clockwise from true north. */
export interface Geodesic {
  readonly length: number;
  readonly startAzimuth: number;
  readonly endAzimuth: number;
}

interface GreatCircle extends Omit<Geodesic, 'length'> {
  /** Vincenty's σ, in radians. */
  readonly arc: number;
  readonly sinEquatorAzimuth: number;
  /** cos² α, which is 0 along the equator. */
  readonly tilt: number;
  /** cos 2σₘ. */
  readonly middle: number;
}

/** Each round shrinks the error by the flattening, 1/298, except near the antipode: six leave under 1 nm. */
const ROUNDS = 6;

/** Vincenty's inverse solution (Survey Review 176, 1975), for two distinct points up to 2,000 km apart. */
export function solveGeodesic({ a, f }: Ellipsoid, start: Place, end: Place): Geodesic {
  const [u1, u2] = [start, end].map(({ latitude }) => Math.atan((1 - f) * Math.tan(latitude * DEGREE)));
  const [sin1, cos1, sin2, cos2] = [Math.sin(u1), Math.cos(u1), Math.sin(u2), Math.cos(u2)];
  const longitude = (end.longitude - start.longitude) * DEGREE;

  /** The great circle on the auxiliary sphere, between ends that are `lambda` apart in longitude. */
  function greatCircle(lambda: number): GreatCircle {
    const [sin, cos] = [Math.sin(lambda), Math.cos(lambda)];
    const [east, north] = [cos2 * sin, cos1 * sin2 - sin1 * cos2 * cos];
    const arc = Math.atan2(Math.hypot(east, north), sin1 * sin2 + cos1 * cos2 * cos);
    const sinEquatorAzimuth = (cos1 * east) / Math.sin(arc);
    const tilt = 1 - sinEquatorAzimuth ** 2;
    return {
      arc,
      sinEquatorAzimuth,
      tilt,
      middle: tilt > 0 ? Math.cos(arc) - (2 * sin1 * sin2) / tilt : 0,
      startAzimuth: Math.atan2(east, north) / DEGREE,
      endAzimuth: Math.atan2(cos1 * sin, cos1 * sin2 * cos - sin1 * cos2) / DEGREE,
    };
  }

  let circle = greatCircle(longitude);
  for (let round = 0; round < ROUNDS; round++) {
    const { arc, sinEquatorAzimuth, tilt, middle } = circle;
    const c = (f / 16) * tilt * (4 + f * (4 - 3 * tilt));
    const swept = arc + c * Math.sin(arc) * (middle + c * Math.cos(arc) * (2 * middle ** 2 - 1));
    circle = greatCircle(longitude + (1 - c) * f * sinEquatorAzimuth * swept);
  }

  const { arc, tilt, middle, startAzimuth, endAzimuth } = circle;
  const uu = (tilt * f * (2 - f)) / (1 - f) ** 2;
  const stretch = 1 + (uu / 16384) * (4096 + uu * (-768 + uu * (320 - 175 * uu)));
  const wave = (uu / 1024) * (256 + uu * (-128 + uu * (74 - 47 * uu)));
  const third = (wave / 6) * middle * (4 * Math.sin(arc) ** 2 - 3) * (4 * middle ** 2 - 3);
  const shortfall =
    wave * Math.sin(arc) * (middle + (wave / 4) * (Math.cos(arc) * (2 * middle ** 2 - 1) - third));
  return { length: a * (1 - f) * stretch * (arc - shortfall), startAzimuth, endAzimuth };
}
