import type { Place } from '../../survey/design-point';
import type { DesignObject, NamedObject } from '../../survey/objects';
import { endStationOf, pathOf } from '../../survey/paths/path';
import { ownStation, zonesOf } from '../../survey/paths/stationing';
import { areaOf } from '../../survey/surfaces/outline';

export interface PathSummary extends NamedObject {
  kind: 'polyline' | 'alignment';
  /** Its own stations at its ends. */
  from: number;
  to: number;
  hasHeights: boolean;
  /** Whether a part of it failed its check, and gives no guidance. */
  hasFailed: boolean;
}

export interface SurfaceSummary extends NamedObject {
  kind: 'surface';
  faces: number;
  /** Square metres in plan. */
  area: number;
}

/** A design object as a list shows it. */
export type ObjectSummary = PathSummary | SurfaceSummary;

const known = new WeakMap<DesignObject, ObjectSummary>();

function summarise(object: DesignObject): ObjectSummary {
  const { name, code } = object;
  if (object.kind === 'surface')
    return { kind: 'surface', name, code, faces: object.faces.length / 3, area: areaOf(object) };
  const { elements, equations, profile } = pathOf(object);
  const start = elements.at(0)?.station ?? 0;
  const end = elements.length > 0 ? endStationOf(elements.at(-1)!) : start;
  const [from, to] = [start, end].map((station) => ownStation(zonesOf(equations, start), station));
  const hasFailed = elements.some(({ failed }) => failed);
  return { kind: object.kind, name, code, from, to, hasHeights: profile.length > 0, hasFailed };
}

/** Some places that are spread over an object, for a rough distance to it. */
export function landmarksOf(object: DesignObject): Place[] {
  const { length } =
    object.kind === 'surface' ? object.faces : object.kind === 'polyline' ? object.corners : object.elements;
  const count = Math.min(length, object.kind === 'polyline' ? 3 : 50);
  return Array.from({ length: count }, (_, index) => {
    const at = Math.floor((index * length) / count);
    if (object.kind !== 'surface')
      return object.kind === 'polyline' ? object.corners[at] : object.elements[at].start;
    return {
      easting: object.vertices[3 * object.faces[at]],
      northing: object.vertices[3 * object.faces[at] + 1],
    };
  });
}

const ORDER = ['alignment', 'surface', 'polyline'];

/** Alignments and surfaces come first, since a surface's breaklines may be hundreds. */
export const inListOrder = (objects: readonly DesignObject[]): DesignObject[] =>
  [...objects].sort((one, other) => ORDER.indexOf(one.kind) - ORDER.indexOf(other.kind));

export const summariesOf = (objects: readonly DesignObject[], most = Infinity): ObjectSummary[] =>
  inListOrder(objects)
    .slice(0, most)
    .map((object) => known.get(object) ?? known.set(object, summarise(object)).get(object)!);
