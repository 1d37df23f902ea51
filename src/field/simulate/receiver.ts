// A made-up receiver on the walker's pole: it adds the noise, and writes the sentences.

import { decimalYear, SECONDS_PER_DAY } from '../../nmea/calendar';
import { encodeEpoch } from '../../nmea/encoder';
import type { DesignPoint } from '../../survey/design-point';
import type { Aim } from './aim';
import { Random } from './random';
import { follow, type Goal, walk, type WalkOptions } from './walk';

/** Points to visit in order, or a function that gives the place to walk to just now. */
export type Route = readonly DesignPoint[] | (() => Goal);

export interface ReceiverOptions extends WalkOptions {
  seed: number;
  /** Metres: the sigma of a fixed solution's easting, and of its northing. */
  noise: number;
  /** Seconds since 1970, of the first epoch. */
  start: number;
  /** The decimal year to take in place of the date's. */
  epoch?: number;
}

const SOLUTIONS = {
  'rtk-fixed': { noisier: 1, satellites: 22, hdop: 0.6 },
  'rtk-float': { noisier: 40, satellites: 14, hdop: 1.1 },
  autonomous: { noisier: 300, satellites: 9, hdop: 1.6 },
};
const VERTICAL_RATIO = 2;
/** Seconds over which the error is correlated: a real receiver's error drifts, and does not jump. */
const CORRELATION_TIME = 2;
/** GST has three decimals, and a sigma of 0 reads as unknown. */
const LEAST_SIGMA = 0.001;

/** The sentences of each epoch in turn; an empty text while the receiver is silent. */
export function* simulate(route: Route, aim: Aim, options: ReceiverOptions): Generator<string> {
  const { rate, seed, noise, start } = options;
  const random = new Random(seed);
  const kept = Math.exp(-1 / (rate * CORRELATION_TIME));
  let errors = [random.normal(), random.normal(), random.normal()];
  let count = 0;
  const steps = typeof route === 'function' ? follow(route, options) : walk(route, options, random);
  for (const step of steps) {
    const hundredths = Math.round(100 * start + (100 * count++) / rate);
    const day = Math.floor(hundredths / (100 * SECONDS_PER_DAY));
    const timeOfDay = (hundredths % (100 * SECONDS_PER_DAY)) / 100;
    errors = errors.map((error) => kept * error + Math.sqrt(1 - kept * kept) * random.normal());
    const { reception } = step;
    if (reception === 'silent' || reception === 'no-fix') {
      const unfixed = { day, timeOfDay, quality: null, latitude: NaN, longitude: NaN, satellites: 3 };
      yield reception === 'silent' ? '' : encodeEpoch(unfixed);
      continue;
    }

    const { noisier, satellites, hdop } = SOLUTIONS[reception];
    const sigma = noise * noisier;
    const measured = {
      easting: step.easting + sigma * errors[0],
      northing: step.northing + sigma * errors[1],
      height: step.height + VERTICAL_RATIO * sigma * errors[2],
    };
    const fix = aim(measured, reception, options.epoch ?? decimalYear(day));
    const stated = Math.max(sigma, LEAST_SIGMA);
    yield encodeEpoch({
      day,
      timeOfDay,
      quality: Number.isNaN(fix.latitude) ? null : 'simulated',
      actedQuality: reception,
      latitude: fix.latitude,
      longitude: fix.longitude,
      receiverAltitude: fix.receiverAltitude,
      receiverEllipsoidalHeight: fix.receiverEllipsoidalHeight,
      satellites,
      hdop,
      correctionAge: reception === 'autonomous' ? NaN : 0.4 + (timeOfDay % 1),
      speed: step.speed,
      course: (step.bearing + fix.convergence + 720) % 360,
      sigmaEast: stated,
      sigmaNorth: stated,
      sigmaUp: VERTICAL_RATIO * stated,
    });
  }
}
