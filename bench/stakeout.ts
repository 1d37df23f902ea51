// Guidance among 100,000 made-up design points, for a pole that walks through them at 20 Hz.

import { createPipeline, createStakeout, type DesignPoint, type Stakeout } from 'gridfix';
import { encodeEpoch } from '../src/nmea/encoder';
import { seeded } from './inputs';
import { quantile, type Row } from './measure';

const POINTS = 100_000;
/** Ten minutes. */
const FIXES = 12_000;
const BUDGET_MICROSECONDS = 1000;
/** 61.5° N, 23.75° E, and the metres in a degree there. */
const CENTRE = { easting: 327_041, northing: 6_822_794 };
const [NORTH_DEGREE, EAST_DEGREE] = [111_437, 53_255];

function design(side: number): DesignPoint[] {
  const random = seeded(5);
  return Array.from({ length: POINTS }, (_, index) => ({
    id: `P${index}`,
    easting: CENTRE.easting + side * (random() - 0.5),
    northing: CENTRE.northing + side * (random() - 0.5),
    height: 100,
    code: '',
  }));
}

/** The guidance alone is timed, fix by fix and from cold. Every `stakeEvery` fixes its target is staked. */
function walk(work: string, side: number, speed: number, stakeEvery: number): Row {
  const stakeout: Stakeout = createStakeout({ points: design(side) });
  const times: number[] = [];
  const pipeline = createPipeline({
    crs: 'tm35fin',
    receiverFrame: 'euref-fin',
    onFix(fix) {
      const start = performance.now();
      stakeout.apply(fix);
      times.push(1000 * (performance.now() - start));
      if (times.length % stakeEvery === 0) stakeout.markStaked(fix.stake!.target);
    },
  });
  const radius = 0.4 * side;
  for (let step = 0; step < FIXES; step++) {
    const turned = (speed * step) / 20 / radius;
    const latitude = 61.5 + (radius * Math.cos(turned)) / NORTH_DEGREE;
    const longitude = 23.75 + (radius * Math.sin(turned)) / EAST_DEGREE;
    const epoch = { timeOfDay: step / 20, latitude, longitude, receiverAltitude: 101 };
    pipeline.push(Buffer.from(encodeEpoch({ ...epoch, quality: 'rtk-fixed' })));
  }
  pipeline.flush();
  if (stakeout.stakedIds.size !== FIXES / stakeEvery) throw new Error(`${work} gave no guidance`);
  const mean = times.reduce((sum, time) => sum + time) / times.length;
  return {
    work,
    ours: `${mean.toFixed(1)} µs a fix on average; 99% under ${quantile(times, 0.99).toFixed(0)} µs`,
    peer: '',
    result: `${((100 * mean) / BUDGET_MICROSECONDS).toFixed(1)}% of 1 ms`,
  };
}

export function* measure(): Generator<Row> {
  yield walk('The nearest of 100,000 points in 1 km², walking', 1000, 1.4, 200);
  yield walk('The same, with a search of them all at every fix', 1000, 1.4, 1);
  yield walk('The same in 100 m × 100 m, driving', 100, 15, 200);
}
