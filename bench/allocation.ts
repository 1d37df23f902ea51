import { createPipeline, type PipelineOptions, type Raster } from 'gridfix';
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
  yield perFix('The same with a shift, a geoid and a target', {
    crs: 'tm35fin',
    models: { velocity: raster(3) },
    geoid: { name: 'made-up', raster: raster(1) },
  });
}
