import { createBands } from '../geodesy/bands';
import { createLambert } from '../geodesy/lambert';
import type { Projection } from '../geodesy/position';
import { createTransverseMercator } from '../geodesy/transverse-mercator';
import type { Grid } from './types';

const built = /* @__PURE__ */ new WeakMap<Grid, Projection>();

function build({ frame: { ellipsoid }, projection, area }: Grid): Projection {
  const exact = projection.parallels
    ? createLambert(ellipsoid, projection, projection.parallels)
    : createTransverseMercator(ellipsoid, projection);
  return createBands(exact, ellipsoid, projection, area);
}

/** Built once for each grid. */
export function projectionOf(grid: Grid): Projection {
  const projection = built.get(grid) ?? build(grid);
  built.set(grid, projection);
  return projection;
}
