// GeoJSON: longitude and latitude as RFC 7946 has them, or a grid named in the older `crs` member.

import { findGrid } from '../../../src/crs/catalogue';
import { GridfixError } from '../../../src/errors';
import type { DesignPoint } from '../../../src/survey/design-point';
import { quote } from '../table/measures';
import { columnsFor } from '../table/names';
import { linesOf } from './decode';
import {
  counted,
  decimalOf,
  type Findings,
  fixed,
  noFindings,
  type Reader,
  type ReadOptions,
  refuseFile,
  warningFor,
  type Writer,
} from './format';
import {
  adoptSystem,
  describeShift,
  isGeographic,
  isSameGrid,
  isZoneOpen,
  openTransformer,
  projectWgs84,
  wgs84Beside,
} from './grids';

type Json = Record<string, unknown>;

/** WGS 84 in two and in three dimensions. */
const WGS84 = [4326, 4979];
/** GDAL rounds RFC 7946 coordinates to seven decimals. */
const UNMOVED_DEGREES = 0.51e-7;
const ANGLE_DECIMALS = 11;

const objectOf = (value: unknown): Json => (typeof value === 'object' && value ? (value as Json) : {});
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';
const numberOf = (value: unknown): number =>
  typeof value === 'number' ? value : decimalOf(textOf(value).trim());

/** One JSON value, or one a line, as in a GeoJSON text sequence. */
function parse(lines: string[], name: string): Json {
  try {
    const filled = lines.map((line) => line.replace('\x1e', '').trim()).filter(Boolean);
    const isSequence =
      filled.length > 1 && filled.every((line) => line.startsWith('{') && line.endsWith('}'));
    const value: unknown = JSON.parse(isSequence ? `[${filled.join()}]` : filled.join('\n'));
    return Array.isArray(value) ? { type: 'FeatureCollection', features: value } : objectOf(value);
  } catch (error) {
    return refuseFile(
      name,
      `it is not whole JSON (${(error as Error).message.replace(/\s+/g, ' ')}); save it again`,
    );
  }
}

/** Undefined where the file has no `crs` member. Of a compound system, the horizontal part. */
function declaredEpsg({ crs }: Json, name: string): number | undefined {
  if (crs === undefined || crs === null) return undefined;
  const properties = objectOf(objectOf(crs).properties);
  const text = textOf(crs) || textOf(properties.name) || `EPSG:${textOf(properties.code)}`;
  if (/CRS:?84/i.test(text)) return WGS84[0];
  const code = /EPSG(?::[\d.]*:|:|\/[\d.]+\/)(\d+)/i.exec(text)?.[1];
  return code ? Number(code) : refuseFile(name, `its crs ${quote(text)} has no EPSG code; save it with one`);
}

/** Finds a feature's name, code and height under the titles that a table would have. */
function createLabelFinder(): (properties: Json, role: 'id' | 'code' | 'height') => unknown {
  let keys: string[] = [];
  let found: Record<string, string[]> = {};
  return (properties, role) => {
    const own = Object.keys(properties);
    if (own.length !== keys.length || own.some((key, index) => key !== keys[index]))
      [keys, found] = [own, {}];
    found[role] ??= columnsFor(role, keys).map(({ index }) => keys[index]);
    // GIS programs add a row number as "id" beside the name that people use.
    const name = role === 'id' ? found.id.find((key) => /^(name|nombre|nimi)$/i.test(key)) : undefined;
    return [name ?? '', ...found[role]].map((key) => properties[key]).find((value) => textOf(value) !== '');
  };
}

interface Survey extends Findings {
  /** The properties of each point. */
  properties: Json[];
  /** How many heights are a position's third number. */
  thirds: number;
}

function collect(root: Json, name: string): Survey {
  const type = textOf(root.type);
  if (!/^(Feature|FeatureCollection|(Multi)?(Point|LineString|Polygon)|GeometryCollection)$/.test(type)) {
    refuseFile(name, 'it is JSON, but not GeoJSON; save the points as GeoJSON or CSV');
  }
  const features =
    type === 'FeatureCollection' ? listOf(root.features) : [type === 'Feature' ? root : { geometry: root }];
  const survey: Survey = { ...noFindings(), properties: [], thirds: 0 };
  const findLabel = createLabelFinder();
  const others = new Map<string, number>();
  for (const [index, value] of features.entries()) {
    const feature = objectOf(value);
    const properties = objectOf(feature.properties);
    const whole = objectOf(feature.geometry);
    const id = textOf(findLabel(properties, 'id') ?? feature.id);
    const titled = findLabel(properties, 'height');
    for (const geometry of (whole.geometries ? listOf(whole.geometries) : [whole]).map(objectOf)) {
      const kind = textOf(geometry.type) || 'empty feature';
      if (kind !== 'Point' && kind !== 'MultiPoint') {
        others.set(kind, (others.get(kind) ?? 0) + 1);
        continue;
      }
      for (const position of kind === 'Point' ? [geometry.coordinates] : listOf(geometry.coordinates)) {
        const [east, north, third = null] = listOf(position);
        const given = titled ?? third;
        const [easting, northing] = [east, north].map(numberOf);
        const height = given === null ? null : numberOf(given);
        if (Number.isFinite(easting + northing + (height ?? 0))) {
          survey.points.push({ id, easting, northing, height, code: textOf(findLabel(properties, 'code')) });
          survey.properties.push(properties);
          if (titled === undefined && height !== null) survey.thirds++;
        } else {
          const part = Number.isFinite(easting + northing)
            ? 'height is not a number'
            : 'position is not two numbers';
          survey.problems.push(`feature ${index + 1}: its ${part}`);
        }
      }
    }
  }
  const kinds = [...others].map(([kind, count]) => counted(count, kind.slice(0, 40)));
  survey.warnings.push(...warningFor(kinds, 'what is not a point was passed over'));
  return survey;
}

/**
 * gridfix writes grid coordinates among the properties, with the longitude and latitude that they belong to.
 * They hold, whatever the frame or the shift was, until someone moves the point.
 */
function restoreGridCoordinates(
  point: DesignPoint,
  properties: Json,
  isOurGrid: (id: string) => boolean,
): boolean {
  const [easting, northing] = [properties.easting, properties.northing].map(numberOf);
  const isUnmoved =
    Math.abs(numberOf(properties.longitude) - point.easting) <= UNMOVED_DEGREES &&
    Math.abs(numberOf(properties.latitude) - point.northing) <= UNMOVED_DEGREES;
  if (!isUnmoved || !Number.isFinite(easting + northing) || !isOurGrid(textOf(properties.crs))) return false;
  Object.assign(point, { easting, northing });
  return true;
}

async function adoptWgs84({ points, properties, warnings }: Survey, options: ReadOptions): Promise<void> {
  const verdicts = new Map<string, boolean>();
  const isOurGrid = (id: string): boolean =>
    verdicts.get(id) ?? verdicts.set(id, isSameGrid(id, options.crs)).get(id)!;
  const rest = points.filter((point, index) => !restoreGridCoordinates(point, properties[index], isOurGrid));
  if (rest.length > 0) warnings.push(await projectWgs84(rest, options));
}

export const read: Reader = async (bytes, options) => {
  const root = parse(linesOf(bytes, options), options.name);
  const survey = collect(root, options.name);
  const epsg = declaredEpsg(root, options.name);
  const isWgs84 = epsg === undefined || WGS84.includes(epsg);
  const hasDegrees = survey.points.some(
    ({ easting, northing }) => Math.abs(easting) <= 180 && Math.abs(northing) <= 180,
  );
  if (survey.points.length === 0) return survey;
  if (isWgs84 && !hasDegrees) {
    survey.warnings.push(
      `it names no grid, but its coordinates are not degrees; they were taken as ${options.crs}`,
    );
    return survey;
  }
  await (isWgs84 ? adoptWgs84(survey, options) : adoptSystem(survey, epsg, options));
  if (survey.thirds > 0 && (isWgs84 || isGeographic(epsg))) {
    survey.warnings.push(
      'the third coordinate was taken as the height above sea level, not above the ellipsoid',
    );
  }
  return survey;
};

/** The height is a property: a third coordinate would by RFC 7946 be above the ellipsoid. */
export const write: Writer = async (points, options) => {
  const { crs, decimals } = options;
  if (isZoneOpen(crs)) throw new GridfixError('invalid-option', 'GeoJSON needs the UTM zone, as in utm35n');
  const grid = findGrid(crs);
  const frame = wgs84Beside(grid);
  const transformer = await openTransformer(crs, frame.id, options);
  const unplaced: string[] = [];
  let shift: string | undefined;
  const features = points.map(({ id, easting, northing, height, code }) => {
    const result = transformer.transform({ easting, northing });
    const rounded = (value: number, places = decimals): number => Number(fixed(value, places));
    const [longitude, latitude] = [result.longitude, result.latitude].map((angle) =>
      rounded(angle, ANGLE_DECIMALS),
    );
    const isPlaced = !Number.isNaN(longitude + latitude);
    if (isPlaced) shift ??= describeShift(result, options);
    else unplaced.push(quote(id));
    return JSON.stringify({
      type: 'Feature',
      geometry: isPlaced ? { type: 'Point', coordinates: [longitude, latitude] } : null,
      properties: {
        id,
        code,
        crs: grid.id,
        easting: rounded(easting),
        northing: rounded(northing),
        height: height === null ? null : rounded(height),
        frame: frame.id,
        longitude,
        latitude,
      },
    });
  });
  return {
    bytes: Buffer.from(`{"type":"FeatureCollection","features":[\n${features.join(',\n')}\n]}\n`),
    warnings: [
      ...(shift && frame !== grid.frame ? [`longitude and latitude are in ${frame.id}, ${shift}`] : []),
      ...warningFor(
        unplaced,
        `points too far from ${grid.id}'s area for a longitude and latitude have no geometry`,
      ),
    ],
  };
};
