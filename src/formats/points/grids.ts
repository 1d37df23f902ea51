// The way between a file's coordinate system and the grid in use.

import { findFrame, findGrid, lookUpFrame, lookUpGrid } from '../../crs/catalogue';
import { ITRF2020 } from '../../crs/global';
import { createTransformer, type Transformer } from '../../crs/transformer';
import { type Frame, frameOf, type Grid, isGrid, type System } from '../../crs/types';
import { isSameGrid } from '../../survey/same-grid';
import type { DesignPoint } from '../../survey/design-point';
import { fetchCommand } from '../../../device/node/files/model-words';
import { type DataOptions, loadModels } from '../../../device/node/files/models';
import { type ReadOptions, refuseFile } from './format';

/** ETRS89 / UTM zone 35N and its north-first twin are ETRS-TM35FIN under other codes. */
const ALIASES: Record<string, string> = { 'epsg:25835': 'tm35fin', 'epsg:3047': 'tm35fin' };

/**
 * The frame that stands for "WGS 84" in a file without an epoch: the one that EPSG, and so GDAL and QGIS,
 * take to be the same as it. They shift CR05 to CR-SIRGAS, by about 7 cm.
 */
export function wgs84Beside({ frame }: Grid): Frame {
  if (frame.toWgs84 !== undefined) return ITRF2020;
  const modern = frame.modern ?? frame;
  return modern.id === 'cr05' ? findFrame('cr-sirgas') : modern;
}

export async function openTransformer(
  from: string,
  to: string,
  { dataDir }: DataOptions,
): Promise<Transformer> {
  return createTransformer({ from, to, models: await loadModels({ from, to, dataDir }) });
}

/** What a shift between two frames costs, from one point that has taken it. */
export function describeShift(
  result: ReturnType<Transformer['transform']>,
  { dataDir }: DataOptions,
): string {
  if (result.shift === 'none') return 'unshifted';
  const accuracy = Number.isNaN(result.shiftAccuracy) ? '' : `, good to ${result.shiftAccuracy} m`;
  const better = result.warnings.includes('model-missing')
    ? ` ("${fetchCommand('ykj', dataDir)}" gets the official triangulation)`
    : '';
  return `shifted by ${result.shift}${accuracy}${better}`;
}

/** Moves points into the grid in place. In a frame, their eastings are longitudes. One out of reach gets NaN. */
async function move(points: DesignPoint[], from: string, to: string, options: DataOptions): Promise<string> {
  const transformer = await openTransformer(from, to, options);
  let shift: string | undefined;
  for (const point of points) {
    const { easting, northing, height } = point;
    const isPlane = transformer.from.kind === 'grid';
    const result = transformer.transform(
      isPlane ? { easting, northing, height } : { longitude: easting, latitude: northing, height },
    );
    point.easting = result.easting;
    point.northing = result.northing;
    if (!Number.isNaN(result.easting)) shift ??= describeShift(result, options);
  }
  return shift ?? 'unshifted';
}

/** For longitudes and latitudes that are said to be in WGS 84. Returns a warning that says what was taken. */
export async function projectWgs84(points: DesignPoint[], options: ReadOptions): Promise<string> {
  const { crs } = options;
  const grid = findGrid(crs);
  const frame = wgs84Beside(grid);
  const shift = await move(points, frame.id, crs, options);
  return (
    `longitude and latitude were taken to be in ${frame.id}, and converted to ${grid.id} ${shift}; ` +
    'true WGS 84 can be 1 m from that, so for centimetres use grid coordinates'
  );
}

function lookUpSystem(id: string): System | undefined {
  return lookUpFrame(id) ?? lookUpGrid(ALIASES[id] ?? id);
}

export const isGeographic = (epsg: number): boolean => lookUpFrame(`epsg:${epsg}`) !== undefined;

/**
 * Brings points from the system that their file declares into the grid. That is exact within one frame.
 * Between frames it is refused: which shift to take, at a cost of up to metres, is the user's choice.
 * Returns the warnings.
 */
export async function adoptSystem(
  points: DesignPoint[],
  epsg: number,
  options: ReadOptions,
): Promise<string[]> {
  const { name, crs } = options;
  const declared = lookUpSystem(`epsg:${epsg}`);
  if (!declared) {
    if (crs.includes('=')) return [`EPSG:${epsg} was taken to be the grid in use`];
    refuseFile(
      name,
      `it is in another grid, EPSG:${epsg}; save it in ${crs}, or give --crs that grid's PROJ string`,
    );
  }
  if (isSameGrid(declared.id, crs)) return [];
  const said = `it is in ${declared.id} (EPSG:${epsg})`;
  const grid = findGrid(crs);
  if (frameOf(declared) !== grid.frame) {
    const use = isGrid(declared) ? `use --crs ${declared.id}, or ` : '';
    const convert = `"gridfix convert --from ${declared.id}"`;
    refuseFile(name, `${said}, on another datum than ${grid.id}; ${use}shift it as a table with ${convert}`);
  }
  await move(points, declared.id, crs, options);
  return [`${said}, and was converted to ${grid.id} on the same datum`];
}
