// Features with properties and a geometry, as GeoJSON has them and as a Shapefile is read.

import { lookUpFrame } from '../../crs/catalogue';
import { nationalGeoid } from '../../crs/heights';
import type { Corner } from '../../survey/objects';
import { isSameGrid } from '../../survey/same-grid';
import { soleHeightSystem } from '../system-names';
import { isEllipsoidal } from '../table/measures';
import { columnsFor } from '../table/names';
import { brief } from '../wording';
import { adoptDeclared } from './declared';
import { decimalOf, type Findings, noFindings, noticeFor, type ReadOptions } from '../findings/format';
import { projectWgs84 } from './grids';
import { notice, type Which } from '../findings/notices';

export type Json = Record<string, unknown>;
type Role = 'id' | 'code' | 'height' | 'ellipsoidalHeight';

/** In two and in three dimensions, by its code or its WKT. */
const WGS84 = /^epsg:(4326|4979)\b|^(COMP\w+\["[^"]*",\s*)?GEO[GD]CR?S\["(GCS_)?WGS[ _]?(19)?84/i;
/** GDAL rounds RFC 7946 coordinates to seven decimals. */
const UNMOVED_DEGREES = 0.51e-7;
export const GEOMETRY = /^((Multi)?(Point|LineString|Polygon)|GeometryCollection)$/;

export const objectOf = (value: unknown): Json => (typeof value === 'object' && value ? (value as Json) : {});
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';
const numberOf = (value: unknown): number =>
  typeof value === 'number' ? value : decimalOf(textOf(value).trim());

const heightIn = (value: unknown): number =>
  typeof value === 'number' ? value : numberOf(textOf(value).replace(',', '.'));

function memoized<T>(make: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => known.get(key) ?? known.set(key, make(key)).get(key)!;
}

/** The properties that may hold each role, under the titles that a table would have. "h" is ellipsoidal. */
function keysByRole(joined: string, wanted: string | undefined): Record<Role, string[]> {
  const keys = joined.split('\0').map((key) => (key === 'h' ? '' : key));
  const find = (role: Role): string[] => columnsFor(role, keys).map(({ index }) => keys[index]);
  // Heights in one system must not fill the gaps of those in another.
  const heights = find('height');
  const systems = heights.map((key) => soleHeightSystem([key]));
  const system = wanted && systems.includes(wanted) ? wanted : systems[0];
  return {
    id: find('id'),
    code: find('code'),
    height: heights.filter((_, index) => systems[index] === system),
    ellipsoidalHeight: [...find('ellipsoidalHeight'), 'h'],
  };
}

/** The lists of positions of a geometry's lines and rings. */
function linesOf(whole: Json): unknown[] {
  return (whole.geometries ? listOf(whole.geometries).map(objectOf) : [whole]).flatMap(
    ({ type, coordinates }) => {
      if (type === 'LineString') return [coordinates];
      if (type === 'MultiLineString' || type === 'Polygon') return listOf(coordinates);
      return type === 'MultiPolygon' ? listOf(coordinates).flatMap(listOf) : [];
    },
  );
}

/** Gathers the points and lines of features, with longitudes in place of eastings where the file has them. */
export class Collector {
  private readonly findings = noFindings();
  /** The points and corners that still need their file's coordinate system. */
  private readonly foreign: Corner[] = [];
  /** Whether any height is a position's third number. */
  private hasThirds = false;
  private zeros = 0;
  private readonly otherKinds = new Set<string | null>();
  private readonly doubtfulHeights: Which[] = [];
  private readonly falseHeights: string[] = [];
  private readonly heightKeys = new Set<string>();
  private readonly keysOf = memoized((joined) =>
    keysByRole(joined, nationalGeoid({ name: this.options.geoid ?? '' })?.heights),
  );
  private readonly isOurGrid = memoized((id) => isSameGrid(id, this.options.crs));

  constructor(
    private readonly options: ReadOptions,
    private readonly format: { isZeroUnknown?: boolean } = {},
  ) {}

  get needsSystem(): boolean {
    return this.foreign.length > 0;
  }

  add(feature: Json, number: number): void {
    const properties = objectOf(feature.properties);
    const keys = this.keysOf(Object.keys(properties).join('\0'));
    const valuesOf = (role: Role): unknown[] =>
      keys[role].map((key) => properties[key]).filter((value) => textOf(value) !== '');
    const ids = valuesOf('id');
    // GIS programs add a row's number as "id" beside the name that people use.
    const id = textOf(ids.find((value) => typeof value === 'string') ?? ids[0] ?? feature.id);
    const where = { id, number };
    for (const key of keys.height) this.heightKeys.add(key);
    for (const position of this.positionsOf(objectOf(feature.geometry), properties)) {
      const own = this.gridCoordinatesOf(properties, position);
      const [easting, northing] = own ?? [numberOf(position[0]), numberOf(position[1])];
      if (!Number.isFinite(easting + northing)) {
        this.findings.problems.push(notice('geojson-bad-position', where));
        continue;
      }
      let height = this.heightOf(valuesOf('height')[0], position[2], where);
      if (isEllipsoidal(height ?? NaN, heightIn(valuesOf('ellipsoidalHeight')[0]))) {
        this.falseHeights.push(brief(id || String(number)));
        height = null;
      }
      const point = { id, easting, northing, height, code: textOf(valuesOf('code')[0]) };
      this.findings.points.push(point);
      if (!own) this.foreign.push(point);
    }
    for (const line of linesOf(objectOf(feature.geometry))) {
      const corners = listOf(line)
        .map(listOf)
        .map(([easting, northing, third]) => {
          const height = Number.isFinite(numberOf(third)) ? numberOf(third) : null;
          return { easting: numberOf(easting), northing: numberOf(northing), height };
        });
      this.hasThirds ||= corners.some(({ height }) => height);
      for (const corner of corners)
        if (Number.isFinite(corner.easting + corner.northing)) this.foreign.push(corner);
      this.findings.objects.push({ kind: 'polyline', name: id, code: textOf(valuesOf('code')[0]), corners });
    }
  }

  /** @param code Of the features' coordinate system, as an EPSG code or WKT; undefined for the grid in use. */
  async finish(code: string | undefined): Promise<Findings> {
    const { findings, foreign, options } = this;
    const { notices, declared } = findings;
    notices.push(
      ...noticeFor(this.otherKinds, (kinds) => notice('features-passed', { kinds })),
      ...noticeFor(this.doubtfulHeights, (features) => notice('heights-doubtful', { features })),
      ...noticeFor(this.falseHeights, (ids) => notice('heights-equal-ellipsoidal', { ids })),
      ...(this.zeros > 0 ? [notice('dxf-flat', { count: this.zeros })] : []),
    );
    declared.heightSystem = soleHeightSystem([...this.heightKeys]);
    if (code === undefined || foreign.length === 0) return findings;
    if (!WGS84.test(code))
      await adoptDeclared(findings, { code }, { places: foreign, samples: foreign }, options);
    else if (foreign.some(({ easting, northing }) => Math.abs(easting) <= 180 && Math.abs(northing) <= 180)) {
      declared.crs = 'wgs84';
      // A frame in use is the user's word on what "WGS 84" stands for.
      if (!lookUpFrame(options.crs)) notices.push(await projectWgs84(foreign, options));
    } else notices.push(notice('geojson-not-degrees', { grid: options.crs }));
    if (this.hasThirds && declared.heightSystem === null && declared.crs && lookUpFrame(declared.crs)) {
      notices.push(notice('height-third-coordinate'));
    }
    return findings;
  }

  private positionsOf(whole: Json, properties: Json): unknown[][] {
    if (whole.type === 'Point') return [listOf(whole.coordinates)];
    if (whole.type === undefined && this.gridCoordinatesOf(properties, [])) return [[]];
    return (whole.geometries ? listOf(whole.geometries).map(objectOf) : [whole]).flatMap(
      ({ type, coordinates }) => {
        if (type === 'Point' || type === 'MultiPoint')
          return (type === 'Point' ? [coordinates] : listOf(coordinates)).map(listOf);
        if (!/LineString|Polygon/.test(textOf(type)))
          this.otherKinds.add(GEOMETRY.test(textOf(type)) || type === 'MultiPatch' ? textOf(type) : null);
        return [];
      },
    );
  }

  /**
   * gridfix writes grid coordinates among the properties, with the longitude and latitude that they belong to.
   * They hold, whatever the frame or the shift was, until someone moves the point.
   */
  private gridCoordinatesOf(properties: Json, position: unknown[]): number[] | undefined {
    const { easting, northing, longitude, latitude, crs } = properties;
    if (typeof easting !== 'number' || typeof northing !== 'number') return undefined;
    const isUnmoved = [longitude, latitude].every((angle, axis) =>
      angle === null
        ? position.length === 0
        : Math.abs(numberOf(angle) - numberOf(position[axis])) <= UNMOVED_DEGREES,
    );
    return isUnmoved && this.isOurGrid(textOf(crs)) ? [easting, northing] : undefined;
  }

  /** A property called height may be a mast's, and a third number the ellipsoid's: where they differ, neither holds. */
  private heightOf(titled: unknown, third: unknown, where: Which): number | null {
    if (this.format.isZeroUnknown && titled === undefined && third === 0) {
      this.zeros++;
      return null;
    }
    const heights = [titled, titled !== undefined && third === 0 ? null : third]
      .filter((value) => value !== undefined && value !== null)
      .map(heightIn);
    if (heights.length === 0) return null;
    if (heights.every((height) => Math.abs(height - heights[0]) < 0.001)) {
      this.hasThirds ||= titled === undefined;
      return heights[0];
    }
    this.doubtfulHeights.push(where);
    return null;
  }
}
