// Makes walk.nmea: `npx tsx examples/make-walk.ts > examples/walk.nmea`

import { dayNumber } from '../src/nmea/calendar';
import { encodeEpoch } from '../src/nmea/encoder';

const RATE = 2;
const SECONDS = 30;
const FLOAT_SECONDS = 3;
const SPEED = 1.2;
const RADIUS = 25;
/** Metres in a degree at 61.5° N. */
const NORTH_DEGREE = 111_437;
const EAST_DEGREE = 53_255;

process.stdout.write('# A made-up RTK walk along an arc in Tampere. No receiver recorded it.\r\n');
for (let step = 0; step < SECONDS * RATE; step++) {
  const seconds = step / RATE;
  const turned = (seconds * SPEED) / RADIUS;
  const fixed = seconds >= FLOAT_SECONDS;
  const sigma = fixed ? 0.01 : 0.25 - 0.05 * seconds;
  const altitude = 112.345 + 0.02 * seconds;
  const epoch = encodeEpoch({
    day: dayNumber(2026, 7, 2),
    timeOfDay: 36_900 + seconds,
    quality: fixed ? 'rtk-fixed' : 'rtk-float',
    latitude: 61.5 + (RADIUS * Math.sin(turned)) / NORTH_DEGREE,
    longitude: 23.75 + (RADIUS * (1 - Math.cos(turned))) / EAST_DEGREE,
    receiverAltitude: altitude,
    receiverEllipsoidalHeight: altitude + 18.76,
    satellites: 18,
    hdop: 0.6,
    correctionAge: 0.5 + (seconds % 1),
    speed: SPEED,
    course: (turned * 180) / Math.PI,
    sigmaEast: 0.8 * sigma,
    sigmaNorth: sigma,
    sigmaUp: 1.9 * sigma,
  });
  process.stdout.write(epoch);
}
