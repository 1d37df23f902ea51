// Guidance on a made-up road over a surface of a million faces, and the command's loading of that surface.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createStakeout, type PathTarget } from 'gridfix';
import { Fix } from '../src/fix';
import { encodeEpoch } from '../src/nmea/encoder';
import { endOf, split } from '../src/survey/paths/curve';
import { seeded } from './inputs';
import { madeUpRoad, madeUpSurface, writeLandXml } from './made-up-road';
import { bytesAllocated, interleave, quantile, type Row, spread } from './measure';

/** 61.5° N, 23.75° E lies 2 km in from it. */
const CORNER = { easting: 325_041, northing: 6_820_794 };
const FACES = 1_000_000;
const BUDGET_MICROSECONDS = 20;
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

function* guidance(): Generator<Row> {
  const objects = [madeUpRoad(CORNER), madeUpSurface(CORNER, FACES)] as const;
  const random = seeded(3);
  const drive = objects[0].elements.flatMap((element) => split(element, 2).map((part) => endOf(part).end));
  const anywhere = drive.map(() => ({
    easting: CORNER.easting + 4000 * random(),
    northing: CORNER.northing + 4000 * random(),
  }));
  const cases: [string, typeof drive, Partial<PathTarget>][] = [
    ['Guidance on 1,000 elements and a million faces, driving', drive, {}],
    [
      'The same, to stations at an offset, with a new name every ten fixes',
      drive,
      { interval: 20, offset: 3.5 },
    ],
    ['The same, with a jump to anywhere at every fix', anywhere, {}],
  ];
  for (const [work, places, more] of cases) {
    const stakeout = createStakeout({
      objects,
      target: { kind: 'alignment', name: 'road', ...more },
      surface: { name: 'ground' },
    });
    const fix = Object.assign(new Fix(), { quality: 'rtk-fixed', height: 100 });
    const coordinates = new Float64Array(
      places.flatMap(({ easting, northing }) => [easting + 1.5, northing]),
    );
    let heights = 0;
    const walk = (): number => {
      heights = 0;
      for (let at = 0; at < coordinates.length; at += 2) {
        fix.easting = coordinates[at];
        fix.northing = coordinates[at + 1];
        stakeout.apply(fix);
        if (fix.stake!.designHeight > 0) heights++;
      }
      return heights;
    };
    const times = interleave([walk], places.length, 5, 2)[0].map((time) => time / 1000);
    if (heights < 0.9 * places.length) throw new Error(`${work} left the surface`);
    yield {
      work,
      ours: `${spread(times, ' µs')} and ${(bytesAllocated(walk) / places.length).toFixed(1)} bytes a fix`,
      peer: '',
      result: `${((100 * quantile(times, 0.5)) / BUDGET_MICROSECONDS).toFixed(0)}% of ${BUDGET_MICROSECONDS} µs`,
    };
  }
}

/** From the command's start to its exit, after one fix with a design height. */
function load(work: string, log: string, options: string[]): Row {
  const grid = ['--crs', 'tm35fin', '--receiver-frame', 'euref-fin'];
  const start = performance.now();
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [
      '--import',
      REPORT_MEMORY,
      'dist/cli/gridfix.cjs',
      'replay',
      log,
      ...grid,
      '--format',
      'jsonl',
      ...options,
    ],
    { encoding: 'utf8' },
  );
  const seconds = (performance.now() - start) / 1000;
  if (!/"designHeight":\d/.test(stdout)) throw new Error(`${work} gave no height: ${stderr}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(
    stderr.trim().split('\n').at(-1)!,
  ) as NodeJS.ResourceUsage;
  const processor = ((userCPUTime + systemCPUTime) / 1e6).toFixed(2);
  const ours = `${seconds.toFixed(2)} s (${processor} s of processor), ${((maxRSS * 1024) / 1e6).toFixed(0)} MB`;
  return { work, ours, peer: '', result: '' };
}

function* loading(): Generator<Row> {
  const folder = mkdtempSync(join(tmpdir(), 'gridfix-'));
  try {
    const [log, file, job] = ['one.nmea', 'ground.xml', 'day.job'].map((name) => join(folder, name));
    writeFileSync(
      log,
      encodeEpoch({
        timeOfDay: 0,
        latitude: 61.5,
        longitude: 23.75,
        receiverAltitude: 101,
        quality: 'rtk-fixed',
      }),
    );
    for (const count of [FACES / 10, FACES]) {
      writeLandXml(file, madeUpSurface(CORNER, count));
      const size = `${count.toLocaleString('en')} faces, ${Math.round(statSync(file).size / 1e6)} MB`;
      yield load(`Load a surface of ${size}`, log, ['--surface', file]);
    }
    yield load('The same into a job', log, ['--surface', file, '--job', job]);
    yield load('Resume that job without the file', log, ['--surface', 'ground', '--job', job]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function* measure(): Generator<Row> {
  // First, because a child's peak memory starts from what its parent holds.
  yield* loading();
  yield* guidance();
}
