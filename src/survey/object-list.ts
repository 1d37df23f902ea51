import { GridfixError } from '../errors';
import type { Place } from './design-point';
import type { Alignment, DesignObject, Polyline, Surface } from './objects';
import { MAX_TURN, sharpestTurnOf } from './paths/curve';

const isPlace = (place: Place): boolean => Number.isFinite(place?.easting) && Number.isFinite(place.northing);
const areNumbers = (...values: unknown[]): boolean => values.every(Number.isFinite);

/** Far beyond any road, and well within what a double holds to a micrometre. */
const areStations = (...values: number[]): boolean => values.every((value) => Math.abs(value) < 1e9);

const isPolyline = ({ corners }: Polyline): boolean =>
  Array.isArray(corners) &&
  corners.every(
    (corner) => isPlace(corner) && areNumbers(corner.bulge ?? 0, corner.height === null ? 0 : corner.height),
  );

const isAlignment = ({ elements, equations, profile }: Alignment): boolean =>
  [elements, equations, profile].every(Array.isArray) &&
  elements.every(
    (element) =>
      isPlace(element?.start) &&
      areNumbers(element.bearing) &&
      areStations(element.station, element.station + element.length / element.scale) &&
      Math.min(element.length, element.scale) > 0 &&
      sharpestTurnOf(element) <= MAX_TURN,
  ) &&
  equations.every((equation) => areStations(equation?.station, equation?.ahead)) &&
  profile.every((span) => areNumbers(span?.from, span?.to, span?.station, span?.height, span?.grade));

const isSurface = ({ vertices, faces }: Surface): boolean =>
  [vertices, faces].every((list) => ArrayBuffer.isView(list) && list.length % 3 === 0) &&
  faces.every((vertex) => 3 * vertex < vertices.length) &&
  vertices.every(Number.isFinite);

export function isDesignObject(value: unknown): value is DesignObject {
  const object = value as DesignObject | undefined;
  if (typeof object?.name !== 'string' || object.name === '') return false;
  if (object.kind === 'polyline') return isPolyline(object);
  return object.kind === 'alignment' ? isAlignment(object) : object.kind === 'surface' && isSurface(object);
}

/** A surface may share its name with a line, but a polyline may not with an alignment. */
export const keyOf = ({ kind, name }: Pick<DesignObject, 'kind' | 'name'>): string =>
  `${kind === 'surface' ? 'surface' : 'line'} ${name}`;

/** The design objects, checked, by name. */
export class ObjectList {
  readonly objects: readonly DesignObject[];
  private readonly byKey = new Map<string, DesignObject>();

  /** @param known A list whose objects need no second check. */
  constructor(objects: readonly DesignObject[], known?: ObjectList) {
    this.objects = [...objects];
    for (const object of objects) {
      if (!(object && known?.find(object) === object) && !isDesignObject(object)) {
        const name = String((object as Partial<DesignObject> | undefined)?.name);
        throw new GridfixError(
          'invalid-option',
          `"${name}" is not a valid, named polyline, alignment or surface`,
        );
      }
      if (this.find(object))
        throw new GridfixError('invalid-option', `two design objects are "${object.name}"; rename one`);
      this.byKey.set(keyOf(object), object);
    }
  }

  path(name: string): Polyline | Alignment {
    return this.require('alignment', name) as Polyline | Alignment;
  }

  surface(name: string): Surface {
    return this.require('surface', name) as Surface;
  }

  private find(object: Pick<DesignObject, 'kind' | 'name'>): DesignObject | undefined {
    return this.byKey.get(keyOf(object));
  }

  private require(kind: 'alignment' | 'surface', name: string): DesignObject {
    const object = this.find({ kind, name });
    if (object) return object;
    const some = this.objects
      .filter((other) => (other.kind === 'surface') === (kind === 'surface'))
      .slice(0, 5);
    const known =
      some.length > 0 ? `the list starts ${some.map((other) => other.name).join(', ')}` : 'none is loaded';
    const what = kind === 'surface' ? kind : 'line or alignment';
    throw new GridfixError('unknown-object', `there is no ${what} "${String(name)}"; ${known}`);
  }
}
