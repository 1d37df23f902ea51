import { GridfixError } from '../errors';
import type { Triangulation } from './models';
import type { Step } from './position';

/** Triangles are filed in bands of northing, so that a search tries dozens and not all. */
const BANDS = 64;
/** As a share of a triangle: keeps a point that lies on an edge from being rounded off it. */
const EDGE = 1e-10;

/**
 * Replaces easting and northing by the vertices' other two columns, linearly within each triangle.
 * Outside the triangles they become NaN.
 */
export function createTriangleMap({ vertices, triangles }: Triangulation, reversed: boolean): Step {
  const from = reversed ? 2 : 0;
  const to = 2 - from;
  const table = Float64Array.from(vertices?.flat() ?? []);
  const isWhole =
    table.length === 4 * vertices?.length && triangles?.flat().every((index) => vertices[index]);
  if (!isWhole)
    throw new GridfixError('invalid-model', 'a triangulation needs all its vertices, of four numbers each');
  const northings = vertices.map((vertex) => vertex[from + 1]);
  const south = northings.reduce((least, northing) => Math.min(least, northing)) - 1;
  const bandHeight = (northings.reduce((most, northing) => Math.max(most, northing)) + 1 - south) / BANDS;
  const bands = Array.from({ length: BANDS }, (): number[] => []);
  for (const [a, b, c] of triangles) {
    const lowest = Math.min(northings[a], northings[b], northings[c]) - south - 0.5;
    const highest = Math.max(northings[a], northings[b], northings[c]) - south + 0.5;
    for (let band = Math.floor(lowest / bandHeight); band < highest / bandHeight; band++) {
      bands[band].push(4 * a, 4 * b, 4 * c);
    }
  }

  return (position) => {
    const { easting, northing } = position;
    position.easting = position.northing = NaN;
    const band = (northing - south) / bandHeight;
    if (!(band >= 0 && band < BANDS)) return;
    const corners = bands[band | 0];
    for (let index = 0; index < corners.length; index += 3) {
      const a = corners[index];
      const b = corners[index + 1];
      const c = corners[index + 2];
      const aEast = table[a + from] - easting;
      const bEast = table[b + from] - easting;
      const cEast = table[c + from] - easting;
      const aNorth = table[a + from + 1] - northing;
      const bNorth = table[b + from + 1] - northing;
      const cNorth = table[c + from + 1] - northing;
      // A corner's weight is the share of the area that lies opposite it.
      const oppositeA = bEast * cNorth - cEast * bNorth;
      const oppositeB = cEast * aNorth - aEast * cNorth;
      const area = oppositeA + oppositeB + aEast * bNorth - bEast * aNorth;
      const u = oppositeA / area;
      const v = oppositeB / area;
      const w = 1 - u - v;
      if (u >= -EDGE && v >= -EDGE && w >= -EDGE) {
        position.easting = u * table[a + to] + v * table[b + to] + w * table[c + to];
        position.northing = u * table[a + to + 1] + v * table[b + to + 1] + w * table[c + to + 1];
        return;
      }
    }
  };
}
