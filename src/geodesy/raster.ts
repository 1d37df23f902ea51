import { GridfixError } from '../errors';
import type { Raster } from './models';
import type { Position } from './position';

/** In cells: keeps a point that lies on the edge from being rounded off it. */
const EDGE = 1e-9;

/** Returns one value a plane, in an array that it reuses. They are NaN outside the raster or beside a gap. */
export type Sampler = (position: Position) => Float64Array;

/** Bilinear interpolation in the raster's first planes. */
export function createSampler(raster: Raster, planeCount: number): Sampler {
  const { west, north, longitudeStep, latitudeStep, columns, rows, planes } = raster;
  const isWhole = planes?.length >= planeCount && planes.every((plane) => plane.length === columns * rows);
  if (!(isWhole && columns > 1 && rows > 1 && longitudeStep > 0 && latitudeStep > 0)) {
    throw new GridfixError('invalid-model', `a raster needs positive steps and ${planeCount} whole plane(s)`);
  }
  const values = new Float64Array(planeCount);
  const fullTurn = 360 / longitudeStep;
  // A raster that goes round the Earth has one more cell, from its last column to its first.
  const cellsAcross = Math.abs(columns - fullTurn) < 0.01 ? columns : columns - 1;

  return (position) => {
    const unwrapped = (position.longitude - west) / longitudeStep;
    const x = unwrapped - fullTurn * Math.floor((unwrapped + EDGE) / fullTurn);
    const y = (north - position.latitude) / latitudeStep;
    if (!(x <= cellsAcross + EDGE && y >= -EDGE && y <= rows - 1 + EDGE)) return values.fill(NaN);
    const column = Math.min(x | 0, cellsAcross - 1);
    const row = Math.min(y | 0, rows - 2);
    const left = row * columns + column;
    const right = row * columns + ((column + 1) % columns);
    for (let index = 0; index < planeCount; index++) {
      const plane = planes[index];
      const upper = plane[left] + (x - column) * (plane[right] - plane[left]);
      const lower = plane[left + columns] + (x - column) * (plane[right + columns] - plane[left + columns]);
      values[index] = upper + (y - row) * (lower - upper);
    }
    return values;
  };
}
