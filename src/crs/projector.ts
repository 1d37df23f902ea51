import { GridfixError } from '../errors';
import type { Ellipsoid } from '../geodesy/ellipsoid';
import { Position } from '../geodesy/position';
import { projectionOf } from './projection';
import { gridByIdOrString, refuseGrid } from './systems';

/** A point on a grid and on that grid's own ellipsoid, in degrees and metres. Unknown is NaN. */
export interface GridPoint {
  latitude: number;
  longitude: number;
  easting: number;
  northing: number;
  /** Grid north, clockwise from true north: positive east of the central meridian in the north. */
  convergence: number;
  /** The point scale factor. */
  scale: number;
}

/** Many points, as arrays of one length. */
export type GridPoints = Record<keyof GridPoint, Float64Array>;

/**
 * A grid's projection alone, with no datum shift.
 * For what is no number, is out of range or lies beyond the projection's reach, every result is NaN.
 */
export interface Projector {
  /** The grid's own id, however it was asked for. */
  readonly id: string;
  readonly ellipsoid: Ellipsoid;
  /** Fills and returns `out`, or else a new point. */
  forward(latitude: number, longitude: number, out?: GridPoint): GridPoint;
  inverse(easting: number, northing: number, out?: GridPoint): GridPoint;
  /** Fills the arrays that are given, of which `convergence` and `scale` may be left out. */
  forwardMany(latitudes: Float64Array, longitudes: Float64Array, out: Batch<'easting' | 'northing'>): void;
  inverseMany(eastings: Float64Array, northings: Float64Array, out: Batch<'latitude' | 'longitude'>): void;
}

export type Batch<Key extends keyof GridPoint> = Pick<GridPoints, Key> &
  Partial<Pick<GridPoints, 'convergence' | 'scale'>>;

/** A point to reuse as `out`, so that projecting allocates nothing. */
export function createGridPoint(): GridPoint {
  return { latitude: NaN, longitude: NaN, easting: NaN, northing: NaN, convergence: NaN, scale: NaN };
}

function copy(position: Position, out: GridPoint): GridPoint {
  out.latitude = position.latitude;
  out.longitude = position.longitude;
  out.easting = position.easting;
  out.northing = position.northing;
  out.convergence = position.convergence;
  out.scale = position.scale;
  return out;
}

function requireOneLength(needed: Float64Array[], optional: (Float64Array | undefined)[]): void {
  if ([...needed, ...optional.filter(Boolean)].some((array) => array?.length !== needed[0].length)) {
    throw new GridfixError('invalid-option', 'a batch needs two arrays in and two out, all of one length');
  }
}

/**
 * @param id A grid's id, `epsg:<code>`, a UTM zone such as `utm35n`, or a PROJ string.
 * `identifySystem` gives the id for an official name or WKT.
 */
export function createProjector(id: string): Projector {
  const grid = gridByIdOrString(id) ?? refuseGrid(id);
  const { forward, inverse } = projectionOf(grid);
  const position = new Position();

  function project(): void {
    if (!(Math.abs(position.latitude) <= 90 && Math.abs(position.longitude) <= 180)) position.latitude = NaN;
    forward(position);
  }

  return {
    id: grid.id,
    ellipsoid: { ...grid.frame.ellipsoid },
    forward(latitude, longitude, out = createGridPoint()) {
      // A record's null would otherwise count as zero.
      position.latitude = typeof latitude === 'number' ? latitude : NaN;
      position.longitude = typeof longitude === 'number' ? longitude : NaN;
      project();
      return copy(position, out);
    },
    inverse(easting, northing, out = createGridPoint()) {
      position.easting = typeof easting === 'number' ? easting : NaN;
      position.northing = typeof northing === 'number' ? northing : NaN;
      inverse(position);
      return copy(position, out);
    },
    forwardMany(latitudes, longitudes, { easting, northing, convergence, scale }) {
      requireOneLength([latitudes, longitudes, easting, northing], [convergence, scale]);
      for (let index = 0; index < latitudes.length; index++) {
        position.latitude = latitudes[index];
        position.longitude = longitudes[index];
        project();
        easting[index] = position.easting;
        northing[index] = position.northing;
        if (convergence) convergence[index] = position.convergence;
        if (scale) scale[index] = position.scale;
      }
    },
    inverseMany(eastings, northings, { latitude, longitude, convergence, scale }) {
      requireOneLength([eastings, northings, latitude, longitude], [convergence, scale]);
      for (let index = 0; index < eastings.length; index++) {
        position.easting = eastings[index];
        position.northing = northings[index];
        inverse(position);
        latitude[index] = position.latitude;
        longitude[index] = position.longitude;
        if (convergence) convergence[index] = position.convergence;
        if (scale) scale[index] = position.scale;
      }
    },
  };
}
