import type { Raster } from '../../src/geodesy/models';

/** Holds EGM2008 at 2.5′, which has 37 million nodes. */
const MOST_NODES = 2 ** 26;
/** In metres. The real geoid lies from −107 to 86. */
const HIGHEST_GEOID = 150;
/** Files without a nodata tag mark their gaps with numbers such as 999, 9999 and −32768. */
const LEAST_GAP_MARK = 999;

export type Net = Omit<Raster, 'planes'>;

/** Throws unless the nodes lie on the Earth in degrees, and are few enough to be held. */
export function checkNet({ west, north, longitudeStep, latitudeStep, columns, rows }: Net): void {
  const south = north - (rows - 1) * latitudeStep;
  const fits =
    north <= 90.001 && south >= -90.001 && Math.abs(west) <= 361 && (columns - 2) * longitudeStep <= 361;
  if (!(fits && columns > 1 && rows > 1 && longitudeStep > 0 && latitudeStep > 0)) {
    throw new Error('it is not a net of latitudes and longitudes in degrees');
  }
  if (columns * rows > MOST_NODES) {
    throw new Error(
      `it has ${columns} × ${rows} nodes, over 67 million (gdal_translate -projwin cuts out a part)`,
    );
  }
}

/** Turns a geoid's untagged gaps into NaN, and throws if the rest cannot be a geoid's heights. */
export function screenGeoid(plane: Float32Array): void {
  let hasData = false;
  for (let index = 0; index < plane.length; index++) {
    const size = Math.abs(plane[index]);
    if (size <= HIGHEST_GEOID) hasData = true;
    else if (size >= LEAST_GAP_MARK) plane[index] = NaN;
    else if (size > HIGHEST_GEOID) {
      throw new Error(`it holds the value ${plane[index].toFixed(1)}, which is no geoid's height in metres`);
    }
  }
  if (!hasData) throw new Error("it holds no value that is a geoid's height in metres");
}
