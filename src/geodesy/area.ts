import { DEGREE } from './angles';
import type { Position } from './position';

/** A box in degrees. `west` and `east` may pass ±180 where it straddles the antimeridian. */
export interface Area {
  readonly south: number;
  readonly north: number;
  readonly west: number;
  readonly east: number;
}

/** 1,000 km, as an angle at the Earth's centre. */
const FAR = 0.15696;

/** Gives all areas one shape: V8 boxes each double that it reads where it has met more than four. */
export const uniform = ({ south, north, west, east }: Area): Area => ({ south, north, west, east });

export function isInside(
  area: Area,
  { latitude, longitude }: Pick<Position, 'latitude' | 'longitude'>,
): boolean {
  if (!(latitude >= area.south && latitude <= area.north)) return false;
  if (longitude < area.west) return longitude + 360 <= area.east;
  return longitude <= area.east || longitude - 360 >= area.west;
}

/** Whether the position is in the area or within 1,000 km of it, on a sphere. */
export function isNear(area: Area, { latitude, longitude }: Position): boolean {
  const fromMiddle = longitude - (area.west + area.east) / 2;
  const beyond = Math.abs(fromMiddle - 360 * Math.round(fromMiddle / 360)) - (area.east - area.west) / 2;
  const up = Math.sin(latitude * DEGREE);
  const toward = Math.cos(latitude * DEGREE) * Math.cos(Math.max(beyond, 0) * DEGREE);
  const nearest = Math.min(Math.max(Math.atan2(up, toward), area.south * DEGREE), area.north * DEGREE);
  return up * Math.sin(nearest) + toward * Math.cos(nearest) >= Math.cos(FAR);
}
