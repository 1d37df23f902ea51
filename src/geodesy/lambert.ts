import { DEGREE } from './angles';
import type { Ellipsoid } from './ellipsoid';
import { createIsometric } from './isometric';
import { Position, type Projection } from './position';
import type { ProjectionParameters } from './transverse-mercator';

/**
 * The Lambert conformal conic with one or two standard parallels (EPSG methods 9801 and 9802).
 * Gives NaN at the poles, where its scale is infinite, and in the gap of the unrolled cone.
 */
export function createLambert(
  ellipsoid: Ellipsoid,
  { centralMeridian, originLatitude, scale, falseEasting, falseNorthing }: ProjectionParameters,
  parallels: readonly [number, number],
): Projection {
  const isometric = createIsometric(ellipsoid);
  const [first, second, origin] = [...parallels, originLatitude].map((latitude) => {
    const position = new Position();
    position.latitude = latitude;
    isometric.forward(position);
    return position;
  });
  // The cone's constant and all radii are negative in the southern hemisphere.
  const cone =
    first.latitude === second.latitude
      ? Math.sin(first.latitude * DEGREE)
      : Math.log(first.parallelRadius / second.parallelRadius) / (second.isometric - first.isometric);
  const equatorRadius = ((scale * first.parallelRadius) / cone) * Math.exp(cone * first.isometric);
  const originRadius = Math.abs(originLatitude) < 90 ? equatorRadius * Math.exp(-cone * origin.isometric) : 0;
  const apexNorthing = falseNorthing + originRadius;

  return {
    forward(position) {
      isometric.forward(position);
      const east = position.longitude - centralMeridian;
      position.convergence = cone * (east - 360 * Math.round(east / 360));
      if (!(Math.abs(position.latitude) < 90)) position.isometric = position.convergence = NaN;
      const radius = equatorRadius * Math.exp(-cone * position.isometric);
      position.easting = falseEasting + radius * Math.sin(position.convergence * DEGREE);
      position.northing = apexNorthing - radius * Math.cos(position.convergence * DEGREE);
      position.scale = (cone * radius) / position.parallelRadius;
    },
    inverse(position) {
      const east = (position.easting - falseEasting) / equatorRadius;
      const south = (apexNorthing - position.northing) / equatorRadius;
      const ratio = Math.sqrt(east * east + south * south);
      position.convergence = Math.atan2(east, south) / DEGREE;
      position.isometric = -Math.log(ratio) / cone;
      if (!(Math.abs(position.convergence / cone) <= 180 && Math.abs(position.isometric) < 30)) {
        position.isometric = position.convergence = NaN;
      }
      isometric.inverse(position);
      const longitude = centralMeridian + position.convergence / cone;
      position.longitude = longitude - 360 * Math.round(longitude / 360);
      position.scale = (cone * ratio * equatorRadius) / position.parallelRadius;
    },
  };
}
