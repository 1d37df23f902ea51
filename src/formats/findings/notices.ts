import { noticesOf } from '../../notice';
import type { Axes } from '../table/axes';
import { type ColumnLabel, counted, describeRanges, listed, quote, type Some, titled } from '../wording';

type Count = { count: number };
type Ids = { ids: Some<string> };
/** Each is a text as it was, and as it is now. */
type Changes = { changes: Some<[string, string]> };
/** A point by its name, or by its number in the file if it has none. */
export type Which = { id: string; number: number };
type Declared = { declared: string; epsg: number | null; grid: string };

export interface FarPoints extends Ids {
  first: { id: string; easting: number; northing: number };
  isSwapped: boolean;
  /** Grids in whose area the first lies. */
  fitting: string[];
  axes: Axes;
}

export interface Shift {
  method: string;
  /** In metres. */
  accuracy: number | null;
  lacksModel: boolean;
  ownFolder?: string;
}

const coded = ({ declared, epsg }: Pick<Declared, 'declared' | 'epsg'>): string =>
  epsg === null ? declared : `${declared} (EPSG:${epsg})`;
const feature = ({ id, number }: Which): string => (id === '' ? `feature ${number}` : quote(id));
const change = ([before, after]: [string, string]): string => `${quote(before)} is ${quote(after)}`;

export const UNIT_NAMES = {
  inch: 'inches',
  foot: 'feet',
  millimetre: 'millimetres',
  centimetre: 'centimetres',
  metre: 'metres',
  kilometre: 'kilometres',
  decimetre: 'decimetres',
  usSurveyFoot: 'US survey feet',
};
export type UnitName = keyof typeof UNIT_NAMES;

const UNREAD_FORMATS = {
  gsi: 'Leica GSI, which is not read; export the points as CSV or LandXML from the instrument or its office program',
  geopackage:
    'a GeoPackage, which is not read; save the layer as a Shapefile or GeoJSON in its own grid, with QGIS or ogr2ogr',
  kml: 'KML or KMZ, which is not read; save it as GeoJSON with QGIS or ogr2ogr, or for centimetres ask for grid coordinates',
  gpx: 'GPX, which is not read; save its waypoints as GeoJSON with QGIS or ogr2ogr',
  xls: 'an old Excel workbook (.xls) or one with a password, which is not read; save it as .xlsx or CSV, without a password',
  spreadsheet:
    'an OpenDocument file (.ods) or a binary workbook (.xlsb), which is not read; save it as .xlsx or CSV',
  'shapefile-part': 'one part of a Shapefile; give the .shp file, or a zip of all the parts',
};
export type UnreadFormat = keyof typeof UNREAD_FORMATS;

export const PHRASES = {
  // Any format.
  'points-too-large': ({ mebibytes }: { mebibytes: number }) => `it is over ${mebibytes} MiB; split it`,
  'points-too-many': ({ limit }: { limit: number }) => `it has over ${limit} points; split it`,
  'points-are-job': () => 'it is a job; open it as one, or export its points first',
  'format-unread': ({ format }: { format: UnreadFormat }) => `it is ${UNREAD_FORMATS[format]}`,
  'points-unknown-format': ({ format, known }: { format: string; known: string[] }) =>
    `unknown format "${format}"; use ${known.join(', ')}`,
  'point-unplaced': ({ id }: { id: string }) => `the point ${quote(id)} has no coordinates to write`,
  'point-long-name': ({ id, limit }: { id: string; limit: number }) =>
    `point ${quote(id)}: its name is over ${limit} characters`,
  'point-too-far': ({ id, number }: Which) =>
    `point ${id ? quote(id) : number}: it lies too far from the grid to have coordinates in it; check for swapped axes or another grid`,
  'points-far': ({ ids, first, isSwapped, fitting, axes }: FarPoints) =>
    `${counted(ids.count, 'point')} outside the grid's area (${listed(ids, quote)}): ` +
    (isSwapped
      ? 'easting and northing look swapped'
      : `check for swapped axes or another grid${fitting.length > 0 ? `, such as ${fitting.join(' or ')}` : ''}`) +
    `; ${quote(first.id)} has easting ${first.easting.toFixed(0)} and northing ${first.northing.toFixed(0)}, ` +
    `but ${describeRanges(axes)}`,
  'points-unnamed': ({ count }: Count) =>
    `${counted(count, 'point')} without a name, numbered in the order of the file`,
  'points-repeated': ({ ids }: Ids) => `duplicate points were read once: ${listed(ids, quote)}`,
  'points-renamed': ({ changes }: Changes) =>
    'different points with a duplicate name were renamed: ' +
    listed(changes, ([before, after]) => `${quote(before)} is also ${quote(after)}`),
  'heights-placeholder': ({ cases }: { cases: Some<{ id: string; height: number }> }) =>
    'impossible heights were taken as unknown: ' +
    listed(cases, ({ id, height }) => `${quote(id)} has ${height}`),
  'heights-all-zero': () => 'every height is 0; if that means unknown, cut and fill will be wrong',

  // The grid that a file declares.
  'shift-none': () => 'unshifted',
  'shift-taken': ({ method, accuracy, lacksModel }: Shift) =>
    `shifted by ${method}${accuracy === null ? '' : `, good to ${accuracy} m`}` +
    (lacksModel ? ' (the model ykj has the official triangulation)' : ''),
  /** `system` is an EPSG code, or a WKT's name in quotation marks. */
  'declared-assumed': ({ system }: { system: string }) => `${system} was taken to be the grid in use`,
  'declared-loose-datum': ({ datum, grid }: { datum: string; grid: string }) =>
    `it has the projection of ${grid}, but names the datum ${quote(datum)}; it was read as ${grid}, unshifted, so check a known point`,
  'declared-unknown': ({ system, grid }: { system: string; grid: string }) =>
    `it is in another grid, ${system}; save it in ${grid}`,
  'declared-other-datum': (said: Declared & { isGrid: boolean }) =>
    `it is in ${coded(said)}, on another datum than ${said.grid}; ${said.isGrid ? `work in ${said.declared}, or ` : ''}convert it first`,
  'declared-converted': (said: Declared) =>
    `it is in ${coded(said)}, and was converted to ${said.grid} on the same datum`,
  'declared-wrong-code': ({ coded, title, grid }: { coded: string; title: string; grid: string }) =>
    `its EPSG code says ${coded}, but its coordinates and the name ${quote(title)} say ${grid}, which was taken; check a known point`,
  'points-need-grid': ({ frame }: { frame: string }) =>
    `this format has grid coordinates, but ${frame} is a frame; convert it from its grid`,
  'declared-other-name': ({ title, grid }: { title: string; grid: string }) =>
    `it names another grid, ${quote(title)}, but was read as ${grid}; check the grid`,

  // The heights that a file declares.
  'heights-other-system': ({
    declared,
    measured,
    geoid,
  }: {
    declared: string;
    measured: string;
    geoid: string;
  }) =>
    `its heights are in ${declared.toUpperCase()}, but the geoid ${geoid} gives ${measured.toUpperCase()}, so they were dropped and give no cut or fill; ` +
    'use a geoid of their system, or convert them',
  'heights-partly-other': ({ count, declared, measured }: Count & { declared: string; measured: string }) =>
    `${counted(count, 'height')} in ${declared.toUpperCase()} dropped, because the geoid gives ${measured.toUpperCase()}; there is no cut or fill there until they are converted`,
  'heights-ellipsoidal': () =>
    'it says that its heights are above the ellipsoid, so they were dropped and give no cut or fill; export heights above sea level',
  'heights-unchecked': ({ declared, geoid }: { declared: string; geoid: string }) =>
    `its heights are in ${quote(declared.toUpperCase())}, and it is unknown whether the geoid ${geoid} gives such heights; check a known height`,
  'heights-equal-ellipsoidal': ({ ids }: Ids) =>
    `heights that equal the ellipsoidal height beside them are not above sea level, and were dropped: ${listed(ids, quote)}`,

  // Tables.
  'height-ellipsoidal': ({ column }: { column: ColumnLabel }) =>
    `${titled(column)} is an ellipsoidal height, and was left out; title it "height" if it is above sea level`,
  'height-not-taken': ({ column }: { column: ColumnLabel }) =>
    `no column was taken as the height; if ${titled(column)} or another is the one to stake, choose it`,
  'height-assumed': ({ column }: { column: ColumnLabel }) =>
    `${titled(column)} was taken as the height above sea level`,
  'comments-passed': ({ lines }: { lines: Some<number> }) =>
    `comments among the points were skipped: ${listed(lines, (line) => `line ${line}`)}`,

  // GT.
  'gt-misaligned': () => "it is not in GT's columns of 8, 8, 8, 8, 14, 14 and 14",
  'gt-renamed': ({ changes }: Changes) =>
    'GT holds 8 Latin-1 characters, so other names became numbers, and are written in full in comment lines: ' +
    listed(changes, ([before, after]) => `${quote(before)} is ${after}`),
  'gt-recoded': ({ changes }: Changes) =>
    `GT holds 8 Latin-1 characters, so other codes were cut, and are written in full in comment lines: ${listed(changes, change)}`,

  // GeoJSON.
  'json-damaged': () => 'its JSON is damaged or cut short; save it again',
  'geojson-expected': () => 'it is JSON, but not GeoJSON; save the points as GeoJSON or CSV',
  'geojson-no-epsg': ({ crs }: { crs: string }) => `its crs ${quote(crs)} has no EPSG code; save it with one`,
  'geojson-bad-position': (which: Which) => `${feature(which)}: its position is not two numbers`,
  /** Each kind is a geometry's type, or null for a feature that has none. */
  'features-passed': ({ kinds }: { kinds: Some<string | null> }) =>
    `features without a point or a line were skipped: ${listed(kinds, (kind) => kind ?? 'no geometry')}`,
  'heights-doubtful': ({ features }: { features: Some<Which> }) =>
    `heights that are not numbers, or differ from the third coordinate, were taken as unknown: ${listed(features, feature)}`,
  'heights-unclear': ({ names }: { names: Some<string> }) =>
    `heights were taken as unknown, because their attributes differ or are not in metres: ${listed(names, quote)}; keep one, in metres above sea level`,
  'geojson-not-degrees': ({ grid }: { grid: string }) =>
    `it names no grid, but its coordinates are not degrees; they were taken as ${grid}`,
  'height-third-coordinate': () =>
    'the third coordinate was taken as the height above sea level, not above the ellipsoid',
  'geojson-no-geometry': ({ ids, grid }: Ids & { grid: string }) =>
    `points too far from ${grid}'s area for a longitude and latitude have no geometry: ${listed(ids, quote)}`,

  // LandXML.
  'xml-entities': () => 'it defines XML entities, which gridfix does not expand; save it without them',
  'xml-damaged': ({ line, detail }: { line: number; detail: string }) =>
    `its XML is damaged or cut short (line ${line}: ${detail}); save it again`,
  'landxml-expected': () => 'it is XML, but not LandXML; save the points as LandXML, GeoJSON or CSV',
  'landxml-unknown-unit': ({ unit }: { unit: string }) =>
    `its unit ${quote(unit)} is unknown; save it in metres`,
  'landxml-unread': ({ kinds }: { kinds: [tag: string, count: number][] }) =>
    `these elements were not read: ${kinds.map(([tag, number]) => `${tag} (${number})`).join(', ')}`,
  'landxml-units': ({ plane, height }: { plane: string; height: string }) =>
    `coordinates in ${plane} and heights in ${height} were converted to metres`,
  'landxml-bad-point': ({ id, number, content }: Which & { content: string }) =>
    `CgPoint ${id ? quote(id) : number}: ${quote(content)} is not "northing easting height" with decimal points`,
  'xml-controls': ({ ids }: Ids) =>
    `control characters, which XML cannot hold, were replaced: ${listed(ids, quote)}`,

  // DXF.
  'dxf-bad-code': ({ text }: { text: string }) => `${quote(text)} is not a DXF group code; save it again`,
  'dxf-bad-number': ({ text }: { text: string }) =>
    `${quote(text)} is not a number with a decimal point; save it again`,
  'dxf-cut-short': () => 'it is cut short, or has no ENTITIES section; save it again',
  'dxf-no-points': () =>
    'it has no POINT, block, line, arc, polyline or 3DFACE; draw one of these on each place to stake',
  'dxf-tilted': ({ type, after }: { type: string; after: number }) =>
    `the ${type} after point ${after}: it is tilted, or lacks X or Y`,
  'dxf-unit-converted': ({ unit }: { unit: UnitName }) =>
    `coordinates and heights in ${UNIT_NAMES[unit]} were converted to metres`,
  'dxf-unit-ignored': ({ unit }: { unit: UnitName }) =>
    `it declares ${UNIT_NAMES[unit]}, but was read in metres`,
  'dxf-blocks-passed': ({ count }: Count) =>
    `${counted(count, 'block')} skipped; if a block contains points, explode it in CAD`,
  'dxf-names-beside': ({ count, layer }: Count & { layer: string }) =>
    `${counted(count, 'name')} taken from the texts beside the points${layer && ` on layer ${quote(layer)}`}; check against the drawing`,
  'dxf-flat': ({ count }: Count) => `${counted(count, 'point')} at Z 0, taken to have no height`,
  'dxf-height-differs': ({ ids }: Ids) =>
    `blocks whose height attribute differs from their Z, which was taken: ${listed(ids, quote)}; check which is right`,
  'dxf-others-passed': ({ count }: Count) =>
    `${counted(count, 'other object')}, such as circles, splines or hatches, skipped`,
  'dxf-recoded': ({ changes }: Changes) =>
    `codes that are not valid layer names were changed: ${listed(changes, change)}`,
  'dxf-no-height': ({ ids }: Ids) =>
    `CAD programs will show points without a height at Z 0: ${listed(ids, quote)}`,
  'dxf-zero-height': ({ ids }: Ids) =>
    `a height of 0 in a DXF is read back as unknown: ${listed(ids, quote)}`,
};

export const notice = noticesOf(PHRASES);
