// Whether two definitions, written by different programs, are the same but for rounding.

import type { Ellipsoid } from '../geodesy/ellipsoid';
import type { ProjectionParameters } from '../geodesy/transverse-mercator';

/** GRS80 passes for WGS 84: they differ by 0.1 mm. */
export const isSameEllipsoid = (one: Ellipsoid, other: Ellipsoid): boolean =>
  Math.abs(one.a - other.a) < 0.001 && Math.abs(one.f - other.f) < 1e-9;

/** About what each parameter is worth on the ground, in metres. */
function inMetres(projection: ProjectionParameters): number[] {
  const { centralMeridian, originLatitude, parallels = [0, 0] } = projection;
  const angles = [centralMeridian, originLatitude, ...parallels].map((degrees) => degrees * 111_000);
  return [...angles, projection.scale * 1e7, projection.falseEasting, projection.falseNorthing];
}

export function isSameProjection(
  one: ProjectionParameters,
  other: ProjectionParameters,
  metres: number,
): boolean {
  const theirs = inMetres(other);
  return inMetres(one).every((own, index) => Math.abs(own - theirs[index]) <= metres);
}
