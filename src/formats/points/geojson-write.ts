import { findGrid } from '../../crs/catalogue';
import type { Notice } from '../../notice';
import { fileNotice } from '../file-notices';
import { openTransformer } from '../models/load';
import { toUtf8 } from '../text/bytes';
import { fixed, noticeFor, type Writer } from '../findings/format';
import { describeShift, wgs84Beside } from './grids';
import { notice } from '../findings/notices';

/** A micrometre. */
const ANGLE_DECIMALS = 11;

/** The height is a property: a third coordinate would by RFC 7946 be above the ellipsoid. */
export const write: Writer = async (points, { crs, decimals, models }) => {
  const grid = findGrid(crs);
  const frame = wgs84Beside(grid);
  const transformer = await openTransformer(crs, frame.id, models);
  const unplaced: string[] = [];
  let shift: Notice | undefined;
  const features = points.map(({ id, easting, northing, height, code }) => {
    const result = transformer.transform({ easting, northing });
    const rounded = (value: number, places = decimals): number => Number(fixed(value, places));
    const [longitude, latitude] = [result.longitude, result.latitude].map((angle) =>
      rounded(angle, ANGLE_DECIMALS),
    );
    const isPlaced = !Number.isNaN(longitude + latitude);
    if (isPlaced) shift ??= describeShift(result, models);
    else unplaced.push(id);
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
    bytes: toUtf8(`{"type":"FeatureCollection","features":[\n${features.join(',\n')}\n]}\n`),
    notices: [
      ...(shift && frame !== grid.frame ? [fileNotice('wgs84-written', { frame: frame.id, shift })] : []),
      ...noticeFor(unplaced, (ids) => notice('geojson-no-geometry', { ids, grid: grid.id })),
    ],
  };
};
