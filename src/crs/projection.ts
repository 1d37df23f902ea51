import { createLambert } from '../geodesy/lambert';
import type { Projection } from '../geodesy/position';
import { createTransverseMercator } from '../geodesy/transverse-mercator';
import type { Grid } from './types';

const built = /* @__PURE__ */ new WeakMap<Grid, Projection>();

function build({ frame: { ellipsoid }, projection }: Grid): Projection {
  if (projection.parallels) return createLambert(ellipsoid, projection, projection.parallels);
  return createTransverseMercator(ellipsoid, projection);
}

/** Built once for each grid. */
export function projectionOf(grid: Grid): Projection {
  const projection = built.get(grid) ?? build(grid);
  built.set(grid, projection);
  return projection;
}
