// A session in this process, with a made-up receiver that stands where a test puts it.

import proj4 from 'proj4';
import { onTestFinished } from 'vitest';
import { memoryJob, openFieldSession } from '../../src/field';
import { modelsOnDisk } from '../../device/node';
import { TEST_DATA } from '../support/needs';
import { handClock } from '../support/clock';
import { clock, rmc, sentence } from '../support/nmea';
import { FINLAND } from '../support/pipeline';
import { HERE } from '../survey/support';

export const MODELS = modelsOnDisk(`${TEST_DATA}/proj-data`);

/** A made-up flat geoid over Finland, as a GTX file. */
export function flatGeoid(metres) {
  const view = new DataView(new ArrayBuffer(56));
  [55, 15, 20, 20].forEach((value, index) => view.setFloat64(8 * index, value));
  [32, 36].forEach((at) => view.setInt32(at, 2));
  [40, 44, 48, 52].forEach((at) => view.setFloat32(at, metres));
  return new Uint8Array(view.buffer);
}

/** The files may be changed later. */
export const modelsOf = (files) => ({ read: async (name) => files[name] });

const toDegrees = proj4('+proj=utm +zone=35 +ellps=GRS80', '+proj=longlat +ellps=GRS80');

/** Metres from HERE in ETRS-TM35FIN, by proj4js. */
function placeAt(east, north, altitude = HERE.height) {
  const [longitude, latitude] = toDegrees.forward([HERE.easting + east, HERE.northing + north]);
  return { latitude, longitude, altitude };
}

/** The epochs are on 2 July 2026. */
function epochOf(seconds, { latitude, longitude, altitude, separation = 18.76, quality = 4, base = 1 }) {
  const angle = (degrees, digits) =>
    String(Math.floor(Math.abs(degrees))).padStart(digits, '0') +
    ((Math.abs(degrees) % 1) * 60).toFixed(9).padStart(12, '0');
  const place = `${angle(latitude, 2)},N,${angle(longitude, 3)},${longitude < 0 ? 'W' : 'E'}`;
  const rest = `${quality},18,0.6,${altitude.toFixed(4)},M,${separation.toFixed(4)},M,0.8,${String(base).padStart(4, '0')}`;
  return rmc(seconds, '020726', place) + sentence(`GNGGA,${clock(seconds)},${place},${rest}`);
}

export const bytesOf = (text) => new TextEncoder().encode(text);
export const textOf = (bytes) => new TextDecoder().decode(bytes);

export const tableOf = (points) =>
  bytesOf(
    `id,easting,northing,height\n${points.map(({ id, easting, northing, height }) => `${id},${easting},${northing},${height ?? ''}\n`).join('')}`,
  );

/** `setup` adds to FINLAND, unless `bare`. `points` is the file that the day starts with. */
export async function openDay({
  setup = {},
  bare = false,
  points = undefined,
  job = memoryJob('day.job'),
  ...options
} = {}) {
  const notices = [];
  const said = [];
  const session = await openFieldSession({
    setup: bare ? setup : { ...FINLAND, ...setup },
    job,
    clock: handClock(),
    design: points && { name: 'points.csv', bytes: tableOf(points) },
    onNotice: (notice) => (notices.push(notice), said.push(notice.message)),
    ...options,
  });
  let isOpen = true;
  const close = async () => void (isOpen && ((isOpen = false), await session.close()));
  onTestFinished(close);
  let tenths = 360_000;
  const day = {
    ...{ session, job, notices, said, close },
    receiver: placeAt(0, 0),
    fix: undefined,
    /** One more epoch, whose record it returns. */
    tick() {
      session.input.push(bytesOf(epochOf(++tenths / 10, day.receiver)));
      session.input.flush();
      return day.fix;
    },
    standAt(east, north, altitude = undefined) {
      day.receiver = { ...day.receiver, ...placeAt(east, north, altitude) };
      return day.tick();
    },
    store(request = {}) {
      day.tick();
      const result = session.store(request);
      for (let count = 0; count < session.state().epochs; count++) day.tick();
      return result;
    },
    /** The same job, opened again with nothing but `more`. */
    async reopen(more = {}) {
      await close();
      const next = await openDay({ bare: true, job, models: options.models, ...more });
      next.receiver = day.receiver;
      return next;
    },
  };
  session.addSink({ fix: (fix) => (day.fix = fix.toRecord()) });
  return day;
}
