// The built command with its page, and a made-up receiver that stands where a test puts it.

import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import proj4 from 'proj4';
import { onTestFinished } from 'vitest';
import { scratchFolder, startGridfix } from '../support/command';
import { gga, gst, rmc } from '../support/nmea';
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

function nmeaPlace(easting, northing) {
  const [longitude, latitude] = toDegrees.forward([easting, northing]);
  const minutes = (degrees) => Math.floor(degrees) + ((degrees % 1) * 60).toFixed(8).padStart(11, '0');
  return `${minutes(latitude)},N,0${minutes(longitude)},E`;
}

/** Ten epochs a second. `east` and `north` are metres from P1. */
export async function startReceiver() {
  const { port, sockets } = await serve(() => {});
  const receiver = { url: `tcp://127.0.0.1:${port}`, east: 0, north: 0, quality: FIXED, silent: false };
  let tenths = 360_000;
  const timer = setInterval(() => {
    const [seconds, place] = [tenths++ / 10, nmeaPlace(EAST + receiver.east, NORTH + receiver.north)];
    const epoch = rmc(seconds, '020726', place) + gga(seconds, receiver.quality, place) + gst(seconds);
    if (!receiver.silent) for (const socket of sockets) socket.write(epoch);
  }, 100);
  onTestFinished(() => clearInterval(timer));
  return receiver;
}

export const liveArguments = (source) => [
  ...['live', source, '--crs', 'tm35fin', '--receiver-frame', 'euref-fin'],
  ...['--antenna-height', '2', '--format', 'jsonl'],
];

export async function startPage(source, args, options = {}) {
  const run = startGridfix([...liveArguments(source), ...args], options);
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
  const restart = () => startPage(receiver.url, ['--web', run.url.port, ...job, ...args], { env });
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
