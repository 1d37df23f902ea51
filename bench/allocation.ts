import { createPipeline, createSite, createStakeout, type PipelineOptions, type Raster } from 'gridfix';
import { madeUpEpochs } from './inputs';
import { bytesAllocated, quantile, type Row } from './measure';

const EPOCHS = 50_000;
const WARM_UPS = 3;
const ROUNDS = 5;

/** A made-up model over Finland. */
function raster(planes: number): Raster {
  const plane = Float32Array.from({ length: 200 * 200 }, (_, index) => 18 + Math.sin(index));
  const layout = { west: 18, north: 72, longitudeStep: 0.1, latitudeStep: 0.1, columns: 200, rows: 200 };
  return { ...layout, planes: Array<Float32Array>(planes).fill(plane) };
}

function perFix(work: string, options: PipelineOptions): Row {
  // One push for each epoch, as from a port, with a quality that keeps changing.
  const epochs = Array.from(madeUpEpochs(EPOCHS, ['rtk-fixed', 'autonomous', 'rtk-float']), (text) =>
    Buffer.from(text),
  );
  const sum = new Float64Array(1);
  const pipeline = createPipeline({
    ...options,
    onFix: (fix) => void (sum[0] += fix.easting + fix.height + (fix.stake ? fix.stake.distance : 0)),
  });
  const round = (): void => epochs.forEach((bytes) => pipeline.push(bytes));
  const bytes = Array.from({ length: WARM_UPS + ROUNDS }, () => bytesAllocated(round) / EPOCHS).slice(
    WARM_UPS,
  );
  if (!(sum[0] > 0)) throw new Error(`${work} gave no coordinates`);
  return {
    work,
    ours: `${quantile(bytes, 0.5).toFixed(2)} bytes (at most ${Math.max(...bytes).toFixed(2)})`,
    peer: '',
    result: '',
  };
}

export function* measure(): Generator<Row> {
  yield perFix('Heap for each fix', { crs: 'tm35fin', receiverFrame: 'euref-fin' });
  const shifted = {
    crs: 'tm35fin',
    models: { velocity: raster(3) },
    geoid: { name: 'made-up', raster: raster(1) },
  };
  const points = Array.from({ length: 100 }, (_, index) => ({
    id: `P${index}`,
    easting: 370_000 + 10_000 * (index % 10),
    northing: 6_820_000 + 2300 * index,
    height: index % 2 === 0 ? 90 : null,
    code: '',
  }));
  yield perFix('The same with a shift, a geoid and a target', {
    ...shifted,
    stakeout: createStakeout({ points }),
  });
  const [from, to] = [points[50], { easting: points[50].easting + 0.3, northing: points[50].northing - 0.2 }];
  yield perFix('The same with a site and a line', {
    ...shifted,
    site: createSite({
      name: 'made-up',
      from,
      to,
      rotation: 0.001,
      scale: 1.00001,
      heightOffset: 0.1,
      reach: 1e5,
    }),
    stakeout: createStakeout({ points, target: { kind: 'line', from: 'P0', to: 'P98' } }),
  });
}
