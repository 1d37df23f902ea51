import { findGrid } from '../../crs/catalogue';
import { quote } from '../table/measures';
import { fixed, warningFor, type Writer } from './format';
import { describeShift, openTransformer, wgs84Beside } from './grids';

/** A micrometre. */
const ANGLE_DECIMALS = 11;

/** The height is a property: a third coordinate would by RFC 7946 be above the ellipsoid. */
export const write: Writer = async (points, options) => {
  const { crs, decimals } = options;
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
