// The way between a file's coordinate system and the grid in use.

import { findFrame, findGrid } from '../../crs/catalogue';
import { ITRF2020 } from '../../crs/global';
import type { Transformer } from '../../crs/transformer';
import { type Frame, type Grid } from '../../crs/types';
import type { Notice } from '../../notice';
import type { Movable } from '../design/places';
import { fileNotice } from '../file-notices';
import { publishedModel } from '../models/catalogue';
import { openTransformer } from '../models/load';
import type { ModelSource } from '../models/source';
import type { ReadOptions } from '../findings/format';
import { notice } from '../findings/notices';

/**
 * The frame that stands for "WGS 84" in a file without an epoch: the one that EPSG, and so GDAL and QGIS,
 * take to be the same as it. They shift CR05 to CR-SIRGAS, by about 7 cm.
 */
export function wgs84Beside({ frame }: Grid): Frame {
  if (frame.toWgs84 !== undefined) return ITRF2020;
  const modern = frame.modern ?? frame;
  return modern.id === 'cr05' ? findFrame('cr-sirgas') : modern;
}

/** What a shift between two frames costs, from one point that has taken it. */
export function describeShift(
  result: ReturnType<Transformer['transform']>,
  models: ModelSource | undefined,
): Notice {
  if (result.shift === 'none') return notice('shift-none');
  const lacksModel = result.warnings.includes('model-missing');
  return notice('shift-taken', {
    method: String(result.shift),
    accuracy: Number.isNaN(result.shiftAccuracy) ? null : result.shiftAccuracy,
    lacksModel,
    ownFolder: lacksModel ? models?.locate?.(publishedModel('ykj')!.file, 'published').ownFolder : undefined,
  });
}

/** Moves points into the grid in place. In a frame, their eastings are longitudes. One out of reach gets NaN. */
export async function move(
  points: Iterable<Movable>,
  from: string,
  { crs, models }: ReadOptions,
): Promise<Notice> {
  const transformer = await openTransformer(from, crs, models);
  let shift: Notice | undefined;
  for (const point of points) {
    const { easting, northing, height } = point;
    const isPlane = transformer.from.kind === 'grid';
    const result = transformer.transform(
      isPlane ? { easting, northing, height } : { longitude: easting, latitude: northing, height },
    );
    point.easting = transformer.to.kind === 'grid' ? result.easting : result.longitude;
    point.northing = transformer.to.kind === 'grid' ? result.northing : result.latitude;
    if (!Number.isNaN(point.easting)) shift ??= describeShift(result, models);
  }
  return shift ?? notice('shift-none');
}

/** For longitudes and latitudes that are said to be in WGS 84. Returns a notice that says what was taken. */
export async function projectWgs84(points: Iterable<Movable>, options: ReadOptions): Promise<Notice> {
  const { crs } = options;
  const grid = findGrid(crs);
  const frame = wgs84Beside(grid);
  const shift = await move(points, frame.id, options);
  return fileNotice('wgs84-taken', { frame: frame.id, grid: grid.id, shift });
}
