import {
  createPipeline,
  createSite,
  createStakeout,
  type DesignObject,
  type PipelineOptions,
  type Raster,
} from 'gridfix';
import { madeUpEpochs } from './inputs';
import { bytesAllocated, quantile, type Row } from './measure';

/** A made-up model over Finland. */
function raster(planes: number): Raster {
  const plane = Float32Array.from({ length: 200 * 200 }, (_, index) => 18 + Math.sin(index));
  const layout = { west: 18, north: 72, longitudeStep: 0.1, latitudeStep: 0.1, columns: 200, rows: 200 };
  return { ...layout, planes: Array<Float32Array>(planes).fill(plane) };
}

const shifted = (): PipelineOptions => ({
  crs: 'tm35fin',
  models: { velocity: raster(3) },
  geoid: { name: 'made-up', raster: raster(1) },
});

const points = Array.from({ length: 100 }, (_, index) => ({
  id: `P${index}`,
  easting: 370_000 + 10_000 * (index % 10),
  northing: 6_820_000 + 2300 * index,
  height: index % 2 === 0 ? 90 : null,
  code: '',
}));

const site = {
  name: 'made-up',
  from: points[50],
  to: { easting: points[50].easting + 0.3, northing: points[50].northing - 0.2 },
  rotation: 0.001,
  scale: 1.00001,
  heightOffset: 0.1,
  reach: 1e5,
};

const objects: DesignObject[] = [
  {
    kind: 'polyline',
    name: 'road',
    code: '',
    corners: points
      .filter((_, index) => index % 22 === 0)
      .map((point, index) => ({ ...point, bulge: index % 2 })),
  },
  {
    kind: 'surface',
    name: 'ground',
    code: '',
    vertices: new Float64Array([0, 6e6, 80, 2e6, 6e6, 90, 0, 9e6, 100]),
    faces: new Uint32Array([0, 1, 2]),
  },
];

/** test/allocation.test.ts holds each of these to zero. */
export const SETUPS: [string, () => PipelineOptions][] = [
  ['Heap for each fix', () => ({ crs: 'tm35fin', receiverFrame: 'euref-fin' })],
  [
    'The same with a shift, a geoid and a target',
    () => ({ ...shifted(), stakeout: createStakeout({ points }) }),
  ],
  [
    'The same with a site and a line',
    () => ({
      ...shifted(),
      site: createSite(site),
      stakeout: createStakeout({ points, target: { kind: 'line', from: 'P0', to: 'P98' } }),
    }),
  ],
  ...[undefined, 20_000].map((interval): [string, () => PipelineOptions] => [
    `The same with a surface, and a parallel to ${interval ? 'the stations of ' : ''}a line with arcs`,
    () => ({
      ...shifted(),
      stakeout: createStakeout({
        objects,
        target: { kind: 'polyline', name: 'road', offset: 2.5, interval },
        surface: { name: 'ground', thickness: 0.1 },
        verticalTolerance: 0.03,
      }),
    }),
  ]),
];

/** One figure for each round. */
export function bytesPerFix(
  options: PipelineOptions,
  { epochs = 50_000, warmUps = 3, rounds = 5 } = {},
): number[] {
  // One push for each epoch, as from a port, with a quality that keeps changing.
  const chunks = Array.from(madeUpEpochs(epochs, ['rtk-fixed', 'autonomous', 'rtk-float']), (text) =>
    Buffer.from(text),
  );
  const sum = new Float64Array(1);
  const pipeline = createPipeline({
    ...options,
    onFix: (fix) => void (sum[0] += fix.easting + fix.height + (fix.stake ? fix.stake.distance : 0)),
  });
  const round = (): void => chunks.forEach((bytes) => pipeline.push(bytes));
  const bytes = Array.from({ length: warmUps + rounds }, () => bytesAllocated(round) / epochs);
  if (!(sum[0] > 0) || pipeline.counts.fixes < epochs * (warmUps + rounds) - 1)
    throw new Error('fixes are missing');
  return bytes.slice(warmUps);
}

export function* measure(): Generator<Row> {
  for (const [work, options] of SETUPS) {
    const bytes = bytesPerFix(options());
    const ours = `${quantile(bytes, 0.5).toFixed(2)} bytes (at most ${Math.max(...bytes).toFixed(2)})`;
    yield { work, ours, peer: '', result: '' };
  }
}
