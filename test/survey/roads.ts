// Made-up alignments, laid out by Simpson's rule: a method that shares nothing with the product's.
import { HERE } from './support';

/** The place `along` metres into an element and `offset` to its right, with the bearing there in radians. */
export function integrate(
  start,
  bearing,
  [length, startRadius = Infinity, endRadius = Infinity],
  along,
  offset = 0,
) {
  const bearingAt = (s) =>
    bearing + s / startRadius + ((1 / endRadius - 1 / startRadius) * s * s) / (2 * length);
  const steps = 2 * Math.ceil(Math.max(along, 0.1) / 0.1);
  let [east, north] = [0, 0];
  for (let step = 0; step <= steps; step++) {
    const weight = ((step === 0 || step === steps ? 1 : step % 2 ? 4 : 2) * along) / steps / 3;
    east += weight * Math.sin(bearingAt((along * step) / steps));
    north += weight * Math.cos(bearingAt((along * step) / steps));
  }
  const last = bearingAt(along);
  return {
    easting: start.easting + east + offset * Math.cos(last),
    northing: start.northing + north - offset * Math.sin(last),
    bearing: last,
  };
}

/** Each shape is a length, and for a bend the radius at each end, positive to the right. */
export function road(shapes, { bearing = 0.7, from = HERE, ...more } = {}) {
  const starts = [{ easting: from.easting, northing: from.northing, bearing, along: 0 }];
  const elements = shapes.map((shape, index) => {
    const [length, startRadius, endRadius] = shape;
    const start = starts[index];
    const end = { ...integrate(start, start.bearing, shape, length), along: start.along + length };
    starts.push(end);
    const common = { start, end, length, station: (more.startStation ?? 0) + start.along };
    if (startRadius === undefined) return { kind: 'line', ...common };
    const turn = 1 / startRadius + 1 / endRadius > 0 ? 'right' : 'left';
    if (startRadius === endRadius) {
      const centre = integrate(start, start.bearing, shape, 0, startRadius);
      return { kind: 'arc', ...common, turn, radius: Math.abs(startRadius), centre };
    }
    const intersection = integrate(start, start.bearing, [length], length / 2);
    return {
      kind: 'spiral',
      ...common,
      turn,
      startRadius: Math.abs(startRadius),
      endRadius: Math.abs(endRadius),
      intersection,
    };
  });
  const placeAt = (along, offset = 0) => {
    const index = Math.min(
      starts.findLastIndex((start) => start.along <= along),
      shapes.length - 1,
    );
    return integrate(
      starts[index],
      starts[index].bearing,
      shapes[index],
      along - starts[index].along,
      offset,
    );
  };
  return { stated: { name: 'R', elements, ...more }, placeAt, length: starts.at(-1).along };
}

/** The height of the first face that holds a place, by the plane's equation; null if none does. */
export function searchFaces({ vertices, faces }, { easting, northing }) {
  for (let at = 0; at < faces.length; at += 3) {
    const [a, b, c] = [3 * faces[at], 3 * faces[at + 1], 3 * faces[at + 2]];
    const [x, y] = [easting - vertices[a], northing - vertices[a + 1]];
    const [ux, uy] = [vertices[b] - vertices[a], vertices[b + 1] - vertices[a + 1]];
    const [vx, vy] = [vertices[c] - vertices[a], vertices[c + 1] - vertices[a + 1]];
    const [u, v] = [(x * vy - y * vx) / (ux * vy - uy * vx), (y * ux - x * uy) / (ux * vy - uy * vx)];
    if (u >= 0 && v >= 0 && u + v <= 1) {
      return (
        vertices[a + 2] + u * (vertices[b + 2] - vertices[a + 2]) + v * (vertices[c + 2] - vertices[a + 2])
      );
    }
  }
  return null;
}
