import { fstatSync } from 'node:fs';
import { type Command, InvalidArgumentError } from 'commander';
import { normalId } from '../../../src/crs/systems';
import { createProjector } from '../../../src/crs/projector';
import { GridfixError } from '../../../src/errors';
import { dayNumber, SECONDS_PER_DAY } from '../../../src/nmea/calendar';
import type { DesignPoint } from '../../../src/survey/design-point';
import { counted, listed, some } from '../../../src/formats/wording';
import type { TableOptions } from '../../../src/formats/table';
import { type Aim, createAim } from '../../../src/field/simulate/aim';
import { openPort, openStdout } from '../../node/outlet';
import { type ReceiverOptions, simulate } from '../../../src/field/simulate/receiver';
import { squareIn } from '../../../src/field/simulate/square';
import { say, tell } from '../terminal';
import { antennaHeightOption, integerBetween, numberBetween } from '../options/arguments';
import { addDatumOptions, type DatumOptions, resolveDatumOptions } from '../options/datum';
import { stdoutClosed } from '../stdout';
import { addOwnShiftOptions } from '../options/own-shift';
import { addTableOptions } from '../options/table';
import { inTime, isReachable, SIMULATOR_DEFAULTS as USUAL } from '../../../src/field/simulate/source';
import { systemClock } from '../../clock';

interface SimulateOptions extends DatumOptions, ReceiverOptions, TableOptions {
  crs?: string;
  points?: string;
  target?: string;
  receiverFrame?: string;
  antennaHeight?: number;
  site?: string;
  speed?: number;
  port?: number;
  host?: string;
}

/** Not the clock's, so that a seed always gives the same bytes. */
const START = '2026-06-01T09:00:00Z';
const LOOPBACK = '127.0.0.1';

function parseStart(text: string): number {
  const parts = /^(\d{4})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?Z?)?$/.exec(text);
  const [year, month, date, hours, minutes, seconds] = parts?.slice(1).map((part) => Number(part ?? 0)) ?? [];
  // RMC's year has two digits.
  const day = year < 2080 ? dayNumber(year, month, date) : -1;
  if (day < 0) throw new InvalidArgumentError(`Give a time in UTC from 1980 to 2079, such as ${START}.`);
  return day * SECONDS_PER_DAY + 3600 * hours + 60 * minutes + seconds;
}

function parseSpeed(text: string): number {
  if (text === 'max') return Infinity;
  try {
    return numberBetween(0.001, 1e6)(text);
  } catch {
    throw new InvalidArgumentError('Give a factor from 0.001 to 1000000, or max.');
  }
}

export function define(command: Command): void {
  command
    .description('simulate a receiver that walks to the design points; the data is made up')
    .optionsGroup('The walk:')
    .option('--crs <id>', 'the grid of the points (default without points: tm35fin)')
    .option('--points <file>', 'design points, visited in order (default: a square of 10 m)')
    .option('--target <id>', 'visit this point only')
    .option(
      '--dwell <s>',
      'how long to stand on each point, with RTK fixed',
      numberBetween(0.01, 86_400),
      USUAL.dwell,
    )
    .option('--loop', 'begin again after the last point')
    .optionsGroup('The receiver:')
    .option(
      '--seed <n>',
      'the random seed; the same seed gives the same data',
      integerBetween(0, 2 ** 32 - 1),
      USUAL.seed,
    )
    .option(
      '--noise <m>',
      'the sigma of RTK fixed positions, east and north',
      numberBetween(0, 1),
      USUAL.noise,
    )
    .option('--steady', 'always RTK fixed: no quality changes and no dropouts')
    .option('--rate <hz>', 'epochs per second', numberBetween(1, 100), USUAL.rate)
    .option('--start <time>', `the time of the first epoch (default: ${START})`, parseStart)
    .optionsGroup('Output:')
    .option(
      '--speed <factor|max>',
      'how fast to run; 1 is real time (default: 1, but max into a file)',
      parseSpeed,
    )
    .option(
      '--port <n>',
      "send to this TCP port's clients, not to stdout; 0 takes a free one",
      integerBetween(0, 65_535),
    )
    .option('--host <address>', `the address that --port listens on (default: ${LOOPBACK})`)
    .optionsGroup('Give these as to "gridfix live", or the walk misses the points:')
    .option('--receiver-frame <frame>', 'the frame of the positions (default: auto)')
    .addOption(antennaHeightOption())
    .option('--site <file>', 'a calibration from "gridfix calibrate"');
  addDatumOptions(command);
  addTableOptions(command, '--points');
  addOwnShiftOptions(command).action((options: SimulateOptions) =>
    run({ ...options, start: options.start ?? parseStart(START) }),
  );
}

function refuse(problem: string): never {
  throw new GridfixError('invalid-option', problem);
}

function gridOf({ crs, points }: SimulateOptions): string {
  if (points !== undefined)
    return crs ?? refuse('name the grid of the points with --crs, such as crtm05 or tm35fin');
  return crs === undefined || normalId(crs) === 'utm' ? 'tm35fin' : crs;
}

async function readRoute(
  { points: path, target, ...options }: SimulateOptions,
  crs: string,
): Promise<DesignPoint[]> {
  const { points, notices } =
    path === undefined
      ? { points: squareIn(crs), notices: [] }
      : await (await import('../../node/files/points')).readPointsFile(path, { ...options, crs });
  notices.forEach(tell);
  if (target === undefined) return points;
  const point = points.find(({ id }) => id === target.trim().normalize());
  return [point ?? refuse(`there is no design point "${target}"; the list starts with ${points[0].id}`)];
}

function reachable(points: DesignPoint[], aim: Aim, options: SimulateOptions): DesignPoint[] {
  const lost: string[] = [];
  const kept = points.filter((point) => {
    const isLost = !isReachable(point, aim, options);
    if (isLost) lost.push(point.id);
    return !isLost;
  });
  if (kept.length === 0) {
    throw new GridfixError(
      'invalid-points',
      'no point can be reached in this grid; check for swapped axes or another grid',
    );
  }
  if (lost.length > 0) say(`points that cannot be reached in this grid are skipped: ${listed(some(lost))}`);
  return kept;
}

async function run(options: SimulateOptions): Promise<void> {
  const { receiverFrame, antennaHeight, port, host, rate } = options;
  const speed = options.speed ?? (port === undefined && fstatSync(1).isFile() ? Infinity : 1);
  if (host !== undefined && port === undefined) refuse('--host needs --port; give that, or leave it out');
  if (host?.trim() === '') refuse(`--host is empty; give an address, such as ${LOOPBACK}`);
  if (options.loop && options.speed === undefined && speed === Infinity) {
    refuse('--loop into a file would fill the disk; give --speed, or leave it out');
  }
  const crs = gridOf(options);
  const { id } = createProjector(crs);
  const route = await resolveDatumOptions(options, { from: receiverFrame ?? 'auto', to: crs });
  const site =
    options.site === undefined
      ? undefined
      : await (await import('../options/setup')).readSiteFile(options.site, id);
  const aim = createAim({ ...route, crs, receiverFrame, antennaHeight, site });
  const points = reachable(await readRoute(options, crs), aim, options);

  const server = port === undefined ? undefined : await openPort(host ?? LOOPBACK, port);
  const [{ easting, northing }] = points;
  const first = `E ${easting.toFixed(3)} N ${northing.toFixed(3)} in ${id}`;
  say(
    `simulating a walk to ${counted(points.length, 'point')} from ${first}; the data is made up: do not use it as survey data`,
  );
  if (server) say(`listening on ${server.url}; the walk goes on while a client is connected`);
  const outlet = server ?? openStdout();
  const stop = new AbortController();
  const pace = {
    interval: 1000 / rate / speed,
    clock: systemClock,
    signal: stop.signal,
    ready: () => outlet.ready(),
  };
  const send = async (): Promise<void> => {
    for await (const sentences of inTime(simulate(points, aim, options), pace)) outlet.write(sentences);
  };
  try {
    await Promise.race([send(), stdoutClosed()]);
  } finally {
    stop.abort();
    outlet.close();
  }
}
