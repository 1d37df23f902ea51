// Lets whatever converts a file's points between grids convert its objects too.

import type { Place } from '../../survey/design-point';
import type { Alignment, AlignmentElement, Corner, DesignObject, Surface } from '../../survey/objects';
import { endOf, fitted, split } from '../../survey/paths/curve';

export type Movable = Pick<Corner, 'easting' | 'northing' | 'height'>;

/** Metres. Between two grids a straight line bends, but by under 0.1 mm over this length. */
const LONGEST_PART = 100;
const MAX_PARTS = 1000;

function* verticesOf({ vertices }: Surface): Generator<Movable> {
  const place = { easting: NaN, northing: NaN, height: NaN };
  for (let at = 0; at < vertices.length; at += 3) {
    place.easting = vertices[at];
    place.northing = vertices[at + 1];
    place.height = vertices[at + 2];
    yield place;
    vertices[at] = place.easting;
    vertices[at + 1] = place.northing;
  }
}

/** The stations stay those of the design's own grid, whose metre is not quite the new one's. */
function* endsOf(alignment: Alignment): Generator<Movable> {
  const moved: AlignmentElement[] = [];
  for (const element of alignment.elements) {
    for (const [index, part] of split(
      element,
      Math.max(LONGEST_PART, element.length / MAX_PARTS),
    ).entries()) {
      const ends = [part.start, endOf(part).end].map((place) => ({ ...place, height: null }));
      yield* ends;
      const [start, end] = ends.map(({ easting, northing }) => ({ easting, northing }));
      const curve = fitted(part, start, end);
      const station = element.station + (index * part.length) / element.scale;
      const scale = (element.scale * curve.length) / part.length;
      moved.push({ ...element, ...curve, station, scale, ...(index > 0 && { continues: true }) });
    }
  }
  alignment.elements = moved;
}

/** Every place of the points and the objects. What is done to one before the next is asked for is kept. */
export function* placesOf(points: readonly Movable[], objects: readonly DesignObject[]): Generator<Movable> {
  yield* points;
  for (const object of objects) {
    if (object.kind === 'polyline') yield* object.corners;
    else yield* object.kind === 'surface' ? verticesOf(object) : endsOf(object);
  }
}

/** One place that says where an object is. */
export function anchorOf(object: DesignObject): Place | undefined {
  if (object.kind === 'polyline') return object.corners.at(0);
  if (object.kind === 'alignment') return object.elements.at(0)?.start;
  const { vertices, faces } = object;
  return faces.length > 0
    ? { easting: vertices[3 * faces[0]], northing: vertices[3 * faces[0] + 1] }
    : undefined;
}

/** The points, and a place of each object: enough to tell which grid a file is in. */
export const samplesOf = ({
  points,
  objects,
}: {
  points: readonly Place[];
  objects: readonly DesignObject[];
}): Place[] => [...points, ...objects.flatMap((object) => anchorOf(object) ?? [])];
