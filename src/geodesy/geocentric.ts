import { DEGREE } from './angles';
import type { Ellipsoid } from './ellipsoid';
import type { Position } from './position';

/** Metres from the Earth's centre: X towards Greenwich on the equator, Z towards the north pole. */
export class Geocentric {
  x = NaN;
  y = NaN;
  z = NaN;
}

/** CR05 manual, 2.3. */
export function fillGeocentric(position: Position, { a, f }: Ellipsoid, out: Geocentric): void {
  const e2 = f * (2 - f);
  const sin = Math.sin(position.latitude * DEGREE);
  const normal = a / Math.sqrt(1 - e2 * sin * sin);
  const fromAxis = (normal + position.height) * Math.cos(position.latitude * DEGREE);
  out.x = fromAxis * Math.cos(position.longitude * DEGREE);
  out.y = fromAxis * Math.sin(position.longitude * DEGREE);
  out.z = (normal * (1 - e2) + position.height) * sin;
}

/** Bowring's iteration (1976). Two rounds leave under 0.1 µm, from 1,000 km deep to beyond the satellites. */
export function fillGeodetic({ x, y, z }: Geocentric, { a, f }: Ellipsoid, out: Position): void {
  const e2 = f * (2 - f);
  const fromAxis = Math.sqrt(x * x + y * y);
  let latitude = Math.atan2(z, fromAxis * (1 - e2));
  for (let round = 0; round < 2; round++) {
    const reduced = Math.atan((1 - f) * Math.tan(latitude));
    const sin = Math.sin(reduced);
    const cos = Math.cos(reduced);
    latitude = Math.atan2(z + ((e2 * a) / (1 - f)) * sin * sin * sin, fromAxis - e2 * a * cos * cos * cos);
  }
  const sin = Math.sin(latitude);
  out.latitude = latitude / DEGREE;
  out.longitude = Math.atan2(y, x) / DEGREE;
  out.height = fromAxis * Math.cos(latitude) + z * sin - a * Math.sqrt(1 - e2 * sin * sin);
}
