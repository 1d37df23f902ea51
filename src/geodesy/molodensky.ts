import { DEGREE } from './angles';
import { eccentricitySquared, type Ellipsoid } from './ellipsoid';
import { refuseOtherKeys, requireVector, type Vector } from './helmert';
import { Position, type Projection } from './position';

/** The differences of axis and flattening follow from the two ellipsoids. */
export interface MolodenskyParameters {
  /** Metres. */
  readonly translation: Vector;
  /** EPSG method 9605 instead of the standard 9604. */
  readonly abridged?: boolean;
}

export function checkMolodensky(parameters: MolodenskyParameters): void {
  refuseOtherKeys({ ...parameters, translation: undefined, abridged: undefined });
  requireVector('translation (m)', parameters.translation, 10_000);
}

/** CR05 manual, 2.1. The formulas divide by cos φ, so within 1° of a pole they give NaN. */
export function createMolodenskyShift(
  { translation: [dx, dy, dz], abridged }: MolodenskyParameters,
  from: Ellipsoid,
  to: Ellipsoid,
): Projection {
  const { a, f } = from;
  const e2 = eccentricitySquared(from);
  const da = to.a - a;
  const df = to.f - f;
  const change = new Position();
  const guess = new Position();

  function findChange({ latitude, longitude, height }: Position): void {
    const sin = Math.sin(latitude * DEGREE);
    const cos = Math.cos(latitude * DEGREE);
    const sinLongitude = Math.sin(longitude * DEGREE);
    const cosLongitude = Math.cos(longitude * DEGREE);
    const w = Math.sqrt(1 - e2 * sin * sin);
    const normal = a / w;
    const meridian = (normal * (1 - e2)) / (w * w);
    const outward = dx * cosLongitude + dy * sinLongitude;
    const lift = abridged ? 0 : height;
    const tilt = abridged
      ? 2 * (a * df + f * da)
      : (da * e2) / w + df * (meridian / (1 - f) + normal * (1 - f));
    const swell = abridged ? (a * df + f * da) * sin * sin - da : df * (1 - f) * normal * sin * sin - da * w;
    change.latitude = (dz * cos - outward * sin + tilt * sin * cos) / (meridian + lift) / DEGREE;
    change.longitude = (dy * cosLongitude - dx * sinLongitude) / ((normal + lift) * cos) / DEGREE;
    change.height = outward * cos + dz * sin + swell;
    if (Math.abs(latitude) > 89) change.latitude = change.longitude = change.height = NaN;
  }

  function move(start: Position, sign: number, out: Position): void {
    const longitude = start.longitude + sign * change.longitude;
    out.latitude = start.latitude + sign * change.latitude;
    out.longitude = longitude - 360 * Math.round(longitude / 360);
    out.height = start.height + sign * change.height;
  }

  return {
    forward(position) {
      findChange(position);
      move(position, 1, position);
    },
    // Each round shrinks the error by shift / parallel's radius: four leave 1 µm of a 1 km shift at 85°.
    inverse(position) {
      findChange(position);
      for (let round = 1; round < 4; round++) {
        move(position, -1, guess);
        findChange(guess);
      }
      move(position, -1, position);
    },
  };
}
