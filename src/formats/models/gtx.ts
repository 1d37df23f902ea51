// NOAA's GTX: a big-endian header, then float32 nodes row by row from the south.

import type { Area } from '../../geodesy/area';
import type { Raster } from '../../geodesy/models';
import { notice, refuseModel } from './notices';
import { chooseWindow } from './raster-limits';

const HEADER_BYTES = 40;
const NO_DATA = Math.fround(-88.8888);

/** The format has no signature: a file is one only if its header accounts for its length. */
export function parseGtx(bytes: Uint8Array, area?: Area): Raster {
  if (bytes.length < HEADER_BYTES) refuseModel(notice('model-too-short', { bytes: bytes.length }));
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [south, west, latitudeStep, longitudeStep] = [0, 8, 16, 24].map((at) => view.getFloat64(at));
  const [rows, columns] = [32, 36].map((at) => view.getInt32(at));
  if (bytes.length !== HEADER_BYTES + 4 * rows * columns) {
    refuseModel(notice('model-not-raster'));
  }
  const north = south + (rows - 1) * latitudeStep;
  const { net, left, top } = chooseWindow({ west, north, longitudeStep, latitudeStep, columns, rows }, area);

  const plane = new Float32Array(net.rows * net.columns);
  for (let row = 0; row < net.rows; row++) {
    const start = HEADER_BYTES + 4 * ((rows - 1 - top - row) * columns + left);
    for (let column = 0; column < net.columns; column++) {
      const value = view.getFloat32(start + 4 * column);
      plane[row * net.columns + column] = value === NO_DATA ? NaN : value;
    }
  }
  return { ...net, planes: [plane] };
}
