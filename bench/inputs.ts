// Made-up inputs, the same in every run.

import { encodeEpoch, encodeSentence } from '../src/nmea/encoder';
import type { Quality } from '../src/records';

export interface Box {
  south: number;
  north: number;
  west: number;
  east: number;
}

export const FINLAND: Box = { south: 59.7, north: 70.1, west: 19.1, east: 31.6 };
export const COSTA_RICA: Box = { south: 5.5, north: 11.2, west: -87.1, east: -82.5 };

/** Park and Miller's generator: numbers between 0 and 1. */
export function seeded(seed: number): () => number {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}

export function scatter(box: Box, count: number): { latitudes: Float64Array; longitudes: Float64Array } {
  const random = seeded(154);
  return {
    latitudes: Float64Array.from({ length: count }, () => box.south + random() * (box.north - box.south)),
    longitudes: Float64Array.from({ length: count }, () => box.west + random() * (box.east - box.west)),
  };
}

/** A receiver's GST also has the error ellipse, which the encoder leaves empty. */
function withEllipse(epoch: string, random: () => number): string {
  const [rms, major, minor] = [1, 0.02, 0.01].map((most) => (most * random()).toFixed(3));
  return epoch.replace(/\$GPGST,([^,]*),,,,,([^*]*).*/s, (_, time: string, sigmas: string) =>
    encodeSentence('GPGST', time, rms, major, minor, (180 * random()).toFixed(0), sigmas),
  );
}

/** RMC, GGA and GST, some 225 bytes, of a receiver that wanders through central Finland at 20 Hz. */
export function* madeUpEpochs(count: number, qualities: Quality[] = ['rtk-fixed']): Generator<string> {
  const random = seeded(35);
  for (let step = 0; step < count; step++) {
    const altitude = 80 + 40 * random();
    const epoch = encodeEpoch({
      day: 20_636 + Math.floor(step / 1_728_000),
      timeOfDay: (step % 1_728_000) / 20,
      quality: qualities[Math.floor(step / 50) % qualities.length],
      latitude: 62.5 + Math.sin(step / 9000) + 1e-6 * random(),
      longitude: 25.5 + Math.cos(step / 7000) + 1e-6 * random(),
      receiverAltitude: altitude,
      receiverEllipsoidalHeight: altitude + 18.76,
      satellites: 12 + Math.floor(12 * random()),
      hdop: 0.5 + random(),
      correctionAge: 2 * random(),
      speed: 2 * random(),
      course: 360 * random(),
      sigmaEast: 0.005 + 0.01 * random(),
      sigmaNorth: 0.005 + 0.01 * random(),
      sigmaUp: 0.01 + 0.02 * random(),
    });
    yield withEllipse(epoch, random);
  }
}
