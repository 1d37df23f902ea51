// Made-up fixes, and the built command with a made-up receiver on its stdin.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, onTestFinished } from 'vitest';
import { Fix } from '../../src/fix';
import { jsonLines, ROOT, scratchFolder, startGridfix } from '../support/command';
import { clock, gga, gst, rmc, sentence, TAMPERE } from '../support/nmea';
import { until } from '../support/peers';

export const GRID = ['--crs', 'tm35fin', '--receiver-frame', 'euref-fin'];
export const JOB_V1 = join(ROOT, 'fixtures/survey/version-1.job');
export const SITE_V1 = join(ROOT, 'fixtures/survey/version-1.site');

/** Where the receiver of support/nmea.ts stands: `echo 61.5 23.75 | cs2cs -d 4 EPSG:4258 EPSG:3067`. */
export const HERE = { easting: 327041.2803, northing: 6822794.3144, height: 112.345 };

export const point = (id, east, north, height = null) => ({
  id,
  easting: HERE.easting + east,
  northing: HERE.northing + north,
  height,
  code: '',
});

export const fixAt = (east, north, more = {}) =>
  Object.assign(new Fix(), {
    quality: 'rtk-fixed',
    crs: 'tm35fin',
    latitude: 61.5,
    longitude: 23.75,
    easting: HERE.easting + east,
    northing: HERE.northing + north,
    antennaHeight: 0,
    ...more,
  });

/** An epoch at a latitude and longitude, to 0.002 mm, with 18.76 m from the geoid down to the ellipsoid. */
export function epochAt(seconds, latitude, longitude, altitude = 112.345) {
  const angle = (degrees, digits) => {
    const [whole, minutes] = [Math.floor(Math.abs(degrees)), (Math.abs(degrees) % 1) * 60];
    return String(whole).padStart(digits, '0') + minutes.toFixed(9).padStart(12, '0');
  };
  const place = `${angle(latitude, 2)},N,${angle(longitude, 3)},${longitude < 0 ? 'W' : 'E'}`;
  const rest = `4,18,0.6,${altitude.toFixed(4)},M,18.760,M,0.8,0001`;
  return rmc(seconds, '020726', place) + sentence(`GNGGA,${clock(seconds)},${place},${rest}`);
}

export const standing =
  (quality = 4) =>
  (seconds) =>
    rmc(seconds) + gga(seconds, quality, TAMPERE) + gst(seconds);

export function scratchFile(name, contents = undefined) {
  const path = join(scratchFolder(), name);
  if (contents !== undefined) writeFileSync(path, contents);
  return path;
}

export const pointsFile = (points) =>
  scratchFile(
    'points.csv',
    `id,easting,northing,height\n${points
      .map(
        ({ id, easting, northing, height }) =>
          `${id},${easting.toFixed(6)},${northing.toFixed(6)},${height?.toFixed(6) ?? ''}\n`,
      )
      .join('')}`,
  );

export const rowsOf = (csv) => parse<Record<string, string>>(csv, { columns: true, bom: true });
export const storedIn = (job) => jsonLines(readFileSync(job, 'utf8')).filter(({ type }) => type === 'point');
export const expectNear = (actual, expected, within = 0.0003) =>
  expect(Math.abs(Number(actual ?? NaN) - expected), `${actual} for ${expected}`).toBeLessThanOrEqual(within);

/** Park and Miller's generator, and from it Box and Muller's normal deviates. */
export function seeded(seed) {
  const uniform = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  return { uniform, normal: () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()) };
}

/** `gridfix live`, driven as the page drives it. The receiver sends what `field.receiver` gives, every 5 ms. */
export async function startField(args, receiver = standing()) {
  const run = startGridfix(['live', '-', '--web', '0', ...args]);
  let ticks = 0;
  const feed = setInterval(() => run.child.stdin.write(field.receiver(36_000 + ticks++ / 10)), 5);
  void run.exited.then(() => clearInterval(feed));
  onTestFinished(() => clearInterval(feed));
  const origin = () => /http:\/\/127\.0\.0\.1:\d+/.exec(run.stderr)?.[0];
  const post = async (path, body) => {
    const headers = { 'content-type': 'application/json', origin: origin() };
    return (await fetch(origin() + path, { method: 'POST', headers, body: JSON.stringify(body) })).json();
  };
  const field = {
    run,
    receiver,
    control: (body) => post('/api/control', body),
    /** A busy machine may starve the feed, and the fix then goes stale for a moment. */
    async store(request = {}) {
      let result;
      await until(async () => (result = await post('/api/stored', request)).refusal?.reason !== 'no-fix');
      return result;
    },
    async moveTo(next) {
      field.receiver = next;
      const from = 36_000 + ticks / 10;
      await until(() => run.records().at(-1)?.timeOfDay >= from);
    },
    async stop() {
      run.child.kill('SIGTERM');
      expect(await run.exited, run.stderr).toBe(0);
    },
  };
  await until(() => origin() || run.child.exitCode !== null);
  expect(origin(), run.stderr).toBeDefined();
  return field;
}
