// A grid as the WKT 1 of a .prj file, in ESRI's spelling, which ArcGIS, QGIS and GDAL all read.

import type { Grid } from '../../crs/types';

/** ESRI's names. A frame that it lacks goes by its id, and so is taken for no other. */
const DATUMS: Record<string, string> = {
  'euref-fin': 'ETRS_1989',
  kkj: 'KKJ',
  cr05: 'Costa_Rica_2005',
  'cr-sirgas': 'CR-SIRGAS',
  ocotepeque: 'Ocotepeque_1935',
  itrf2020: 'WGS_1984',
};
const SPHEROIDS: Record<string, string> = {
  '298.257222': 'GRS_1980',
  '298.257224': 'WGS_1984',
  '297.000000': 'International_1924',
  '294.978698': 'Clarke_1866',
};
const WGS84_INVERSE_FLATTENING = 298.257223563;

const tidy = (value: number): number => Number(value.toPrecision(15));

function geographic({ frame }: Grid): string {
  const { id, ellipsoid, toWgs84 } = frame;
  const datum = toWgs84 === undefined ? (DATUMS[id] ?? id) : 'unknown';
  // UTM goes by WGS 84 in other programs. Its ellipsoid is within 0.1 mm of ITRF's.
  const inverse = datum === 'WGS_1984' ? WGS84_INVERSE_FLATTENING : ellipsoid.f && tidy(1 / ellipsoid.f);
  const spheroid = `SPHEROID["${SPHEROIDS[inverse.toFixed(6)] ?? 'unknown'}",${ellipsoid.a},${inverse}]`;
  const shift = toWgs84 ? `,TOWGS84[${[toWgs84.translation, toWgs84.rotation, toWgs84.scale].join()}]` : '';
  return `GEOGCS["GCS_${datum}",DATUM["D_${datum}",${spheroid}${shift}],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]`;
}

function epsgCodeOf({ id, epsg }: Grid): number | undefined {
  const [, zone, side] = /^utm(\d+)([ns])$/.exec(id) ?? [];
  return zone ? (side === 'n' ? 32_600 : 32_700) + Number(zone) : epsg?.[0];
}

export function prjOf(grid: Grid): string {
  const { falseEasting, falseNorthing, centralMeridian, scale, originLatitude, parallels } = grid.projection;
  const [first, second] = parallels ?? [];
  const parameters = Object.entries({
    False_Easting: falseEasting,
    False_Northing: falseNorthing,
    Central_Meridian: centralMeridian,
    Standard_Parallel_1: first,
    Standard_Parallel_2: second === first && first === originLatitude ? undefined : second,
    Scale_Factor: scale,
    Latitude_Of_Origin: originLatitude,
  }).flatMap(([name, value]) => (value === undefined ? [] : `PARAMETER["${name}",${tidy(value)}]`));
  const name = grid.frame.toWgs84 === undefined ? grid.id : 'unknown';
  const method = parallels ? 'Lambert_Conformal_Conic' : 'Transverse_Mercator';
  const code = epsgCodeOf(grid);
  const authority = code ? `,AUTHORITY["EPSG","${code}"]` : '';
  return `PROJCS["${name}",${geographic(grid)},PROJECTION["${method}"],${parameters.join()},UNIT["Meter",1]${authority}]`;
}
