// The built command with its page, and a made-up receiver that stands where a test puts it.

import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import proj4 from 'proj4';
import { onTestFinished } from 'vitest';
import { scratchFolder, startGridfix } from '../support/command';
import { clock, gst, rmc, sentence } from '../support/nmea';
import { serve, until } from '../support/peers';

export const [EAST, NORTH] = [327_000, 6_822_800];
export const [FIXED, FLOAT] = [4, 5];
/** The receiver's antenna is at 112.345 m, so that on a pole of 2 m the mark is at 110.345 m. */
export const POINTS = `id,easting,northing,height,code
P1,${EAST},${NORTH},110.245,corner
P2,${EAST + 30},${NORTH + 40},110.545,corner
Mojón 3,${EAST - 25},${NORTH + 10},,boundary
`;

const toDegrees = proj4('+proj=utm +zone=35 +ellps=GRS80', '+proj=longlat +ellps=GRS80');

function nmeaPlace({ latitude, longitude }) {
  const text = (degrees, width, [positive, negative]) => {
    const size = Math.abs(degrees);
    const minutes = ((size % 1) * 60).toFixed(8).padStart(11, '0');
    return `${String(Math.floor(size)).padStart(width, '0')}${minutes},${degrees < 0 ? negative : positive}`;
  };
  return `${text(latitude, 2, 'NS')},${text(longitude, 3, 'EW')}`;
}

/** The geoid separation that the receiver reports. Its altitude is the ellipsoidal height less this. */
export const SEPARATION = 18.76;

/**
 * Ten epochs a second, and one more at each `send()`. `east`, `north` and `rise` are metres from P1. With `antenna`, a
 * latitude, longitude and ellipsoidalHeight, it is there instead.
 */
export async function startReceiver() {
  const { port, sockets } = await serve(() => {});
  let tenths = 360_000;
  const receiver = {
    url: `tcp://127.0.0.1:${port}`,
    east: 0,
    north: 0,
    rise: 0,
    antenna: undefined,
    quality: FIXED,
    base: '0001',
    silent: false,
    /** Sentences that each epoch starts with. */
    more: '',
    send() {
      const [longitude, latitude] = toDegrees.forward([EAST + receiver.east, NORTH + receiver.north]);
      const antenna = receiver.antenna ?? {
        latitude,
        longitude,
        ellipsoidalHeight: 112.345 + SEPARATION + receiver.rise,
      };
      const [seconds, place] = [tenths++ / 10, nmeaPlace(antenna)];
      const heights = `${(antenna.ellipsoidalHeight - SEPARATION).toFixed(4)},M,${SEPARATION.toFixed(3)},M`;
      const gga = `GNGGA,${clock(seconds)},${place},${receiver.quality},18,0.6,${heights},0.8,${receiver.base}`;
      const epoch = receiver.more + rmc(seconds, '020726', place) + sentence(gga) + gst(seconds);
      if (!receiver.silent) for (const socket of sockets) socket.write(epoch);
    },
  };
  const timer = setInterval(receiver.send, 100);
  onTestFinished(() => clearInterval(timer));
  return receiver;
}

export const liveArguments = (source) => [
  ...['live', source, '--crs', 'tm35fin', '--receiver-frame', 'euref-fin'],
  ...['--antenna-height', '2', '--format', 'jsonl'],
];

export const startPage = (source, args, options = {}) =>
  startServing([...liveArguments(source), ...args], options);

/** Resolves once the command has said where its page is. */
export async function startServing(args, options = {}) {
  const run = startGridfix(args, options);
  const address = () => /the page is at (\S+)/.exec(run.stderr)?.[1];
  await until(() => address() || run.child.exitCode !== null);
  if (!address()) throw new Error(run.stderr);
  return Object.assign(run, { url: new URL(address()) });
}

/** A receiver, a job, and a page on a free port. */
export async function startField({ points = undefined, args = [], env = {} } = {}) {
  const folder = scratchFolder();
  const receiver = await startReceiver();
  const job = ['--job', join(folder, 'day.job')];
  if (points) writeFileSync(join(folder, 'points.csv'), points);
  const design = points ? ['--points', join(folder, 'points.csv')] : [];
  const run = await startPage(receiver.url, ['--web', '0', ...job, ...design, ...args], { env });
  const restart = (more = []) =>
    startPage(receiver.url, ['--web', run.url.port, ...job, ...args, ...more], { env });
  return { receiver, run, url: run.url, restart };
}

/** Unlike `fetch`, it sends whatever headers it is given, and unpacks nothing. */
export function ask(url, path, { method = 'GET', headers = {}, body = undefined } = {}) {
  return new Promise((resolve, reject) => {
    const options = { host: url.hostname, port: url.port, path, method, headers, agent: false };
    const asking = request(options, async (response) => {
      const bytes = Buffer.concat(await response.toArray());
      const json =
        response.headers['content-type'] === 'application/json' ? JSON.parse(`${bytes}`) : undefined;
      resolve({ status: response.statusCode, headers: response.headers, bytes, json });
    });
    asking.on('error', reject).end(body);
  });
}

export const post = (url, path, value, headers = {}) =>
  ask(url, path, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(value),
  });
