import { Angle, DEGREE } from './angles';
import { eccentricitySquared, type Ellipsoid } from './ellipsoid';
import { fillGeodetic, Geocentric } from './geocentric';
import { type Affine, IDENTITY } from './helmert';
import type { Position, Step } from './position';
import type { Sampler } from './raster';

/** The ground's own motion since an epoch, which a shift takes off or puts back. */
export interface Drift {
  /** East, north and up, in millimetres a year. */
  readonly velocityAt: Sampler;
  readonly since: number;
  readonly sign: number;
}

export interface GeocentricShift {
  readonly from: Ellipsoid;
  readonly to: Ellipsoid;
  /** All the linear steps, composed. */
  readonly matrixAt: (epoch: number) => Affine;
  /** Stands in where a position has no epoch. */
  readonly defaultEpoch: number;
  readonly drift?: Drift;
}

/** The largest change of latitude or longitude, in radians, for which the series below holds 1 µm. */
const SMALL = 2e-4;

/** What is worked out once. It is an object because V8 reads its doubles without checks, unlike a closure's. */
interface Prepared {
  /** The matrix less the identity in 2000, then its yearly change: a new epoch costs nothing. */
  readonly m: Float64Array;
  readonly hasRates: boolean;
  readonly fromA: number;
  readonly fromE2: number;
  readonly toA: number;
  readonly toE2: number;
  readonly shift: GeocentricShift;
}

const latitude = /* @__PURE__ */ new Angle();
const longitude = /* @__PURE__ */ new Angle();
const shifted = /* @__PURE__ */ new Geocentric();

/** Works on the displacement, which is small, so that neither end needs exact trigonometry. */
function apply({ m, hasRates, fromA, fromE2, toA, toE2, shift }: Prepared, position: Position): void {
  const { height } = position;
  const t = position.epoch > 0 ? position.epoch - 2000 : shift.defaultEpoch - 2000;
  latitude.degrees = position.latitude;
  longitude.degrees = position.longitude;
  latitude.resolve();
  longitude.resolve();
  const { sin, cos } = latitude;
  const fromNormal = fromA / Math.sqrt(1 - fromE2 * sin * sin);
  const toW2 = 1 / (1 - toE2 * sin * sin);
  const toNormal = toA * Math.sqrt(toW2);
  const fromAxis = (fromNormal + height) * cos;
  const x = fromAxis * longitude.cos;
  const y = fromAxis * longitude.sin;
  const z = (fromNormal * (1 - fromE2) + height) * sin;

  let dx = m[0] * x + m[1] * y + m[2] * z + m[3];
  let dy = m[4] * x + m[5] * y + m[6] * z + m[7];
  let dz = m[8] * x + m[9] * y + m[10] * z + m[11];
  if (hasRates) {
    dx += t * (m[12] * x + m[13] * y + m[14] * z + m[15]);
    dy += t * (m[16] * x + m[17] * y + m[18] * z + m[19]);
    dz += t * (m[20] * x + m[21] * y + m[22] * z + m[23]);
  }
  let east = dy * longitude.cos - dx * longitude.sin;
  let outward = dx * longitude.cos + dy * longitude.sin;
  const { drift } = shift;
  if (drift) {
    const velocity = drift.velocityAt(position);
    const factor = (drift.sign * (t + 2000 - drift.since)) / 1000;
    east += factor * velocity[0];
    outward += factor * (velocity[2] * cos - velocity[1] * sin);
    dz += factor * (velocity[2] * sin + velocity[1] * cos);
  }

  // From the point with the same numbers on the target ellipsoid, in the new meridian's plane.
  const tanEast = east / (fromAxis + outward);
  const offAxis = outward + (east * tanEast) / 2 + (fromNormal - toNormal) * cos;
  const alongAxis = dz + (fromNormal * (1 - fromE2) - toNormal * (1 - toE2)) * sin;
  const north = alongAxis * cos - offAxis * sin;
  const up = alongAxis * sin + offAxis * cos;
  // As seen from the meridian's centre of curvature, whose radius grows by 3 e² sin φ cos φ / W² a radian.
  const tanNorth = north / (toNormal * (1 - toE2) * toW2 + height + up);
  const bend = 1.5 * toE2 * sin * cos * toW2 + tanNorth * (1 / 3);

  if (Math.abs(tanEast) < SMALL && Math.abs(tanNorth) < SMALL && Math.abs(position.longitude) < 179.9) {
    position.latitude += tanNorth * (1 - tanNorth * bend) * (1 / DEGREE);
    position.longitude += tanEast * (1 - tanEast * tanEast * (1 / 3)) * (1 / DEGREE);
    position.height += up + (north * tanNorth) / 2;
  } else {
    shifted.x = x + outward * longitude.cos - east * longitude.sin;
    shifted.y = y + outward * longitude.sin + east * longitude.cos;
    shifted.z = z + dz;
    fillGeodetic(shifted, shift.to, position);
  }
}

/** Applies a geocentric shift to latitude, longitude and height. */
export function createGeocentricShift(shift: GeocentricShift): Step {
  // The matrix is linear in time but for (rate × years)², which is under 1 µm in this century for any plate.
  const start = shift.matrixAt(2000);
  const rates = shift.matrixAt(2030).map((value, index) => (value - start[index]) / 30);
  const prepared: Prepared = {
    m: Float64Array.from([...start.map((value, index) => value - IDENTITY[index]), ...rates]),
    hasRates: rates.some(Boolean),
    fromA: shift.from.a,
    fromE2: eccentricitySquared(shift.from),
    toA: shift.to.a,
    toE2: eccentricitySquared(shift.to),
    shift,
  };
  return (position) => apply(prepared, position);
}
