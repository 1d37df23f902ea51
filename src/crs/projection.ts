import { createLambert } from '../geodesy/lambert';
import type { Projection } from '../geodesy/position';
import { createRegionalKernel } from '../geodesy/regional-kernel';
import { createTransverseMercator } from '../geodesy/transverse-mercator';
import type { Grid } from './types';

const built = /* @__PURE__ */ new WeakMap<Grid, Projection>();

function build({ frame: { ellipsoid }, projection, area }: Grid): Projection {
  if (projection.parallels) return createLambert(ellipsoid, projection, projection.parallels);
  const { forward, inverse } = createTransverseMercator(ellipsoid, projection);
  return { forward: createRegionalKernel(forward, ellipsoid, projection, area), inverse };
}

/** Built once for each grid. */
export function projectionOf(grid: Grid): Projection {
  const projection = built.get(grid) ?? build(grid);
  built.set(grid, projection);
  return projection;
}
