// The steps of a datum shift one by one, for use outside the catalogue. Routes take quicker ways.
import { requireInRange } from '../errors';
import { type Ellipsoid, type EllipsoidName, findEllipsoid } from './ellipsoid';
import { fillGeocentric, fillGeodetic, Geocentric } from './geocentric';
import {
  type Affine,
  checkHelmert,
  HELMERT_OPTIONS,
  helmertMatrix,
  type HelmertParameters,
  invert,
  requireEpoch,
} from './helmert';
import { checkMolodensky, createMolodenskyShift, type MolodenskyParameters } from './molodensky';
import { Position, type Step } from './position';
import { checkOptionNames } from '../option-names';

/** Degrees and metres. */
export interface GeodeticPoint {
  latitude: number;
  longitude: number;
  ellipsoidalHeight: number;
}

/** Metres from the Earth's centre. */
export interface GeocentricPoint {
  x: number;
  y: number;
  z: number;
}

/** `inverse` undoes `forward` exactly. Each returns a new point. */
export interface Shift<Point> {
  forward(point: Point): Point;
  inverse(point: Point): Point;
}

function resolve(ellipsoid: Ellipsoid | EllipsoidName): Ellipsoid {
  if (typeof ellipsoid !== 'object') return findEllipsoid(ellipsoid);
  return { a: requireInRange('a', ellipsoid.a, 6.3e6, 6.4e6), f: requireInRange('f', ellipsoid.f, 0, 0.005) };
}

/** All NaN, unless each of the three is a number in range. */
function toPosition({ latitude, longitude, ellipsoidalHeight: height }: GeodeticPoint): Position {
  const isValid =
    [latitude, longitude, height].every(Number.isFinite) &&
    Math.abs(latitude) <= 90 &&
    Math.abs(longitude) <= 180;
  return Object.assign(new Position(), isValid && { latitude, longitude, height });
}

function toPoint({ latitude, longitude, height }: Position): GeodeticPoint {
  return { latitude, longitude, ellipsoidalHeight: height };
}

const finiteOrNaN = ({ x, y, z }: GeocentricPoint): Geocentric =>
  Object.assign(new Geocentric(), [x, y, z].every(Number.isFinite) && { x, y, z });

export function toGeocentric(point: GeodeticPoint, ellipsoid: Ellipsoid | EllipsoidName): GeocentricPoint {
  const out = new Geocentric();
  fillGeocentric(toPosition(point), resolve(ellipsoid), out);
  return { ...out };
}

/** NaN within 5,000 km of the Earth's centre, where a receiver's empty (0, 0, 0) lies. */
export function toGeodetic(point: GeocentricPoint, ellipsoid: Ellipsoid | EllipsoidName): GeodeticPoint {
  const out = new Position();
  const shape = resolve(ellipsoid);
  if (Math.hypot(point.x, point.y, point.z) > 5e6) fillGeodetic(finiteOrNaN(point), shape, out);
  return toPoint(out);
}

/** @param epoch The decimal year of observation, which parameters with rates require. */
export function createHelmert(parameters: HelmertParameters, epoch?: number): Shift<GeocentricPoint> {
  checkOptionNames(parameters, HELMERT_OPTIONS);
  checkHelmert(parameters);
  const matrix = helmertMatrix(parameters, parameters.rates ? requireEpoch('the epoch', epoch) : 0);
  const applying =
    (m: Affine) =>
    (point: GeocentricPoint): GeocentricPoint => {
      const { x, y, z } = finiteOrNaN(point);
      const row = (at: number): number => m[at] * x + m[at + 1] * y + m[at + 2] * z + m[at + 3];
      return { x: row(0), y: row(4), z: row(8) };
    };
  return { forward: applying(matrix), inverse: applying(invert(matrix)) };
}

export function createMolodensky(
  parameters: MolodenskyParameters,
  from: Ellipsoid | EllipsoidName,
  to: Ellipsoid | EllipsoidName,
): Shift<GeodeticPoint> {
  checkOptionNames(parameters, { translation: true, abridged: true });
  checkMolodensky(parameters);
  const { forward, inverse } = createMolodenskyShift(parameters, resolve(from), resolve(to));
  const applying =
    (step: Step) =>
    (point: GeodeticPoint): GeodeticPoint => {
      const position = toPosition(point);
      step(position);
      return toPoint(position);
    };
  return { forward: applying(forward), inverse: applying(inverse) };
}
