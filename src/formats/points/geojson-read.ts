// GeoJSON: longitude and latitude as RFC 7946 has them, or a grid named in the older `crs` member.

import { parse as parseLoosely, type ParseError } from 'jsonc-parser';
import type { Corner } from '../../survey/objects';
import { isSameGrid } from '../../survey/same-grid';
import { atLine, refuseFile } from '../file-notices';
import { columnsFor } from '../table/names';
import { brief } from '../wording';
import { decodeFile } from './decode';
import { decimalOf, type Findings, noFindings, noticeFor, type Reader } from './format';
import { adoptSystem, isGeographic, projectWgs84 } from './grids';
import { notice, type Which } from './notices';

type Json = Record<string, unknown>;
type Role = 'id' | 'code' | 'height';

/** WGS 84 in two and in three dimensions. */
const WGS84 = [4326, 4979];
/** GDAL rounds RFC 7946 coordinates to seven decimals. */
const UNMOVED_DEGREES = 0.51e-7;
const GEOMETRY = /^((Multi)?(Point|LineString|Polygon)|GeometryCollection)$/;

const objectOf = (value: unknown): Json => (typeof value === 'object' && value ? (value as Json) : {});
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';
const numberOf = (value: unknown): number =>
  typeof value === 'number' ? value : decimalOf(textOf(value).trim());

function attempt(parse: () => unknown): unknown {
  try {
    return parse();
  } catch {
    return undefined;
  }
}

/** One JSON value; or one a line, as in a text sequence; or one that was edited, with comments and last commas. */
function parse(text: string, name: string): Json {
  const errors: ParseError[] = [];
  const value =
    attempt(() => JSON.parse(text)) ??
    attempt(() => JSON.parse(`[${text.replaceAll('\x1e', '').replace(/\}[ \t]*[\r\n]\s*\{/g, '},{')}]`)) ??
    attempt(() => parseLoosely(text, errors, { allowTrailingComma: true }));
  if (value === undefined || errors.length > 0) {
    const line = text.slice(0, errors[0]?.offset ?? 0).split('\n').length;
    refuseFile(name, atLine(line, notice('json-damaged')));
  }
  return Array.isArray(value) ? { type: 'FeatureCollection', features: value } : objectOf(value);
}

function featuresOf(root: Json, name: string): unknown[] {
  if (root.type === 'FeatureCollection') return listOf(root.features);
  if (root.type === 'Feature') return [root];
  if (GEOMETRY.test(textOf(root.type))) return [{ geometry: root }];
  return refuseFile(name, notice('geojson-expected'));
}

/** Undefined where the file has no `crs` member. Of a compound system, the horizontal part. */
function declaredEpsg({ crs }: Json, name: string): number | undefined {
  if (crs === undefined || crs === null) return undefined;
  const properties = objectOf(objectOf(crs).properties);
  const text = textOf(crs) || textOf(properties.name) || `EPSG:${textOf(properties.code)}`;
  if (/CRS:?84/i.test(text)) return WGS84[0];
  const code = /EPSG(?::[\d.]*:|:|\/[\d.]+\/)(\d+)/i.exec(text)?.[1];
  return code ? Number(code) : refuseFile(name, notice('geojson-no-epsg', { crs: brief(text) }));
}

function memoized<T>(make: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => known.get(key) ?? known.set(key, make(key)).get(key)!;
}

/** The properties that may hold each role, under the titles that a table would have. "h" is ellipsoidal. */
function keysByRole(joined: string): Record<Role, string[]> {
  const keys = joined.split('\0').filter((key) => key !== 'h');
  const find = (role: Role): string[] => columnsFor(role, keys).map(({ index }) => keys[index]);
  return { id: find('id'), code: find('code'), height: find('height') };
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
class Collector {
  readonly findings = noFindings();
  /** The points and corners that still need their file's coordinate system. */
  readonly foreign: Corner[] = [];
  /** Whether any height is a position's third number. */
  hasThirds = false;
  readonly otherKinds = new Set<string | null>();
  readonly doubtfulHeights: Which[] = [];
  private readonly keysOf = memoized(keysByRole);
  private readonly isOurGrid = memoized((id) => isSameGrid(id, this.crs));

  constructor(private readonly crs: string) {}

  add(feature: Json, number: number): void {
    const properties = objectOf(feature.properties);
    const keys = this.keysOf(Object.keys(properties).join('\0'));
    const valuesOf = (role: Role): unknown[] =>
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
      const height = this.heightOf(valuesOf('height')[0], position[2], where);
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

  private positionsOf(whole: Json, properties: Json): unknown[][] {
    if (whole.type === 'Point') return [listOf(whole.coordinates)];
    if (whole.type === undefined && this.gridCoordinatesOf(properties, [])) return [[]];
    return (whole.geometries ? listOf(whole.geometries).map(objectOf) : [whole]).flatMap(
      ({ type, coordinates }) => {
        if (type === 'Point' || type === 'MultiPoint')
          return (type === 'Point' ? [coordinates] : listOf(coordinates)).map(listOf);
        if (!/LineString|Polygon/.test(textOf(type)))
          this.otherKinds.add(GEOMETRY.test(textOf(type)) ? textOf(type) : null);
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
    const heights = [titled, titled !== undefined && third === 0 ? null : third]
      .filter((value) => value !== undefined && value !== null)
      .map((value) => (typeof value === 'number' ? value : numberOf(textOf(value).replace(',', '.'))));
    if (heights.length === 0) return null;
    if (heights.every((height) => Math.abs(height - heights[0]) < 0.001)) {
      this.hasThirds ||= titled === undefined;
      return heights[0];
    }
    this.doubtfulHeights.push(where);
    return null;
  }
}

export const read: Reader = async (bytes, options): Promise<Findings> => {
  const { name, crs } = options;
  const root = parse(decodeFile(bytes, options), name);
  const collector = new Collector(crs);
  featuresOf(root, name).forEach((feature, index) => collector.add(objectOf(feature), index + 1));
  const { findings, foreign } = collector;
  const { notices } = findings;
  notices.push(
    ...noticeFor(collector.otherKinds, (kinds) => notice('features-passed', { kinds })),
    ...noticeFor(collector.doubtfulHeights, (features) => notice('heights-doubtful', { features })),
  );
  if (foreign.length === 0) return findings;

  const epsg = declaredEpsg(root, name) ?? WGS84[0];
  const isWgs84 = WGS84.includes(epsg);
  if (
    isWgs84 &&
    foreign.every(({ easting, northing }) => Math.abs(easting) > 180 || Math.abs(northing) > 180)
  ) {
    notices.push(notice('geojson-not-degrees', { grid: crs }));
    return findings;
  }
  notices.push(
    ...(isWgs84 ? [await projectWgs84(foreign, options)] : await adoptSystem(foreign, epsg, options)),
  );
  if (collector.hasThirds && (isWgs84 || isGeographic(epsg))) {
    notices.push(notice('height-third-coordinate'));
  }
  return findings;
};
