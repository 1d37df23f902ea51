// Features with properties and a geometry, as GeoJSON has them and as a Shapefile is read.

import { lookUpFrame } from '../../crs/catalogue';
import type { Corner } from '../../survey/objects';
import { isSameGrid } from '../../survey/same-grid';
import { columnsFor } from '../table/names';
import { adoptDeclared } from './declared';
import { FeatureHeights } from './feature-heights';
import { decimalOf, type Findings, noFindings, noticeFor, type ReadOptions } from '../findings/format';
import { projectWgs84 } from './grids';
import { notice } from '../findings/notices';

export type Json = Record<string, unknown>;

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

function memoized<T>(make: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => known.get(key) ?? known.set(key, make(key)).get(key)!;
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
  private readonly otherKinds = new Set<string | null>();
  private readonly heights: FeatureHeights;
  /** The properties that may hold each role, under the titles that a table would have. */
  private readonly keysOf = memoized((joined) => {
    const keys = joined.split('\0');
    const [id, code] = (['id', 'code'] as const).map((role) =>
      columnsFor(role, keys).map(({ index }) => keys[index]),
    );
    return { id, code, heights: this.heights.keysAmong(keys) };
  });
  private readonly isOurGrid = memoized((id) => isSameGrid(id, this.options.crs));

  constructor(
    private readonly options: ReadOptions,
    format: { isZeroUnknown?: boolean } = {},
  ) {
    this.heights = new FeatureHeights(options.geoid, format.isZeroUnknown);
  }

  get needsSystem(): boolean {
    return this.foreign.length > 0;
  }

  add(feature: Json, number: number): void {
    const properties = objectOf(feature.properties);
    const keys = this.keysOf(Object.keys(properties).join('\0'));
    const valuesOf = (role: 'id' | 'code'): unknown[] =>
      keys[role].map((key) => properties[key]).filter((value) => textOf(value) !== '');
    const ids = valuesOf('id');
    // GIS programs add a row's number as "id" beside the name that people use.
    const id = textOf(ids.find((value) => typeof value === 'string') ?? ids[0] ?? feature.id);
    const where = { id, number };
    for (const position of this.positionsOf(objectOf(feature.geometry), properties)) {
      const own = this.gridCoordinatesOf(properties, position);
      const [easting, northing] = own ?? [numberOf(position[0]), numberOf(position[1])];
      if (!Number.isFinite(easting + northing)) {
        this.findings.problems.push(notice('geojson-bad-position', where));
        continue;
      }
      const point = { id, easting, northing, height: null, code: textOf(valuesOf('code')[0]) };
      this.heights.levelPoint(point, position[2], properties, keys.heights, where);
      this.findings.points.push(point);
      if (!own) this.foreign.push(point);
    }
    for (const line of linesOf(objectOf(feature.geometry))) {
      const corners = listOf(line)
        .map(listOf)
        .map(([easting, northing, third]) => {
          const corner = { easting: numberOf(easting), northing: numberOf(northing), height: null };
          this.heights.levelCorner(corner, third, properties, keys.heights);
          return corner;
        });
      for (const corner of corners)
        if (Number.isFinite(corner.easting + corner.northing)) this.foreign.push(corner);
      this.findings.objects.push({ kind: 'polyline', name: id, code: textOf(valuesOf('code')[0]), corners });
    }
  }

  /** @param code Of the features' coordinate system, as an EPSG code or WKT; undefined for the grid in use. */
  async finish(code: string | undefined): Promise<Findings> {
    const { findings, foreign, options } = this;
    const { notices, declared } = findings;
    notices.push(...noticeFor(this.otherKinds, (kinds) => notice('features-passed', { kinds })));
    this.heights.finish(findings);
    if (code === undefined || foreign.length === 0) return findings;
    if (!WGS84.test(code))
      await adoptDeclared(findings, { code }, { places: foreign, samples: foreign }, options);
    else if (foreign.some(({ easting, northing }) => Math.abs(easting) <= 180 && Math.abs(northing) <= 180)) {
      declared.crs = 'wgs84';
      // A frame in use is the user's word on what "WGS 84" stands for.
      if (!lookUpFrame(options.crs)) notices.push(await projectWgs84(foreign, options));
    } else notices.push(notice('geojson-not-degrees', { grid: options.crs }));
    if (
      this.heights.hasThirds &&
      declared.heightSystem === null &&
      declared.crs &&
      lookUpFrame(declared.crs)
    ) {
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
}
