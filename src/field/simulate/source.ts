// The simulator as a receiver that sends in its own time.

import type { Clock } from '../../clock';
import { routeOptionNames } from '../../crs/route';
import { requireInRange } from '../../errors';
import type { Source } from '../../link/source';
import { sleep } from '../../link/timing';
import { decimalYear, SECONDS_PER_DAY } from '../../nmea/calendar';
import { checkOptionNames, type OptionNames } from '../../option-names';
import type { DesignPoint } from '../../survey/design-point';
import { type Aim, type AimOptions, createAim } from './aim';
import { type ReceiverOptions, type Route, simulate } from './receiver';
import { squareIn } from './square';

export const SIMULATOR_DEFAULTS = { rate: 5, dwell: 10, seed: 1, noise: 0.004 };
/** After a longer hold-up the walk goes on from where it is, and does not rush to catch up. */
const MAX_LAG_MS = 250;

/** The grid's options are those of the pipeline that reads it, so that the walk arrives. */
export interface SimulatorOptions extends AimOptions, Partial<ReceiverOptions> {
  /**
   * Points to visit in order, or a function that gives the place to walk to just now.
   * The default is a square of 10 m.
   */
  route?: Route;
  /** 1, the default, is real time. */
  speed?: number;
}

/** Whether the way from the receiver's frame to the grid gets to the point. */
export function isReachable(
  point: DesignPoint,
  aim: Aim,
  { start, epoch }: Pick<ReceiverOptions, 'start' | 'epoch'>,
): boolean {
  const year = epoch ?? decimalYear(Math.floor(start / SECONDS_PER_DAY));
  return !Number.isNaN(aim({ ...point, height: point.height ?? 0 }, 'rtk-fixed', year).latitude);
}

export interface Pace {
  /** Milliseconds from one epoch to the next. */
  interval: number;
  clock: Clock;
  signal: AbortSignal;
  /** Awaited before each epoch. */
  ready?: () => Promise<void>;
}

/** Each epoch's sentences when their time has come. A silent epoch gives nothing, but takes its time. */
export async function* inTime(
  epochs: Iterable<string>,
  { interval, clock, signal, ready }: Pace,
): AsyncGenerator<string> {
  let due = -Infinity;
  for (const sentences of epochs) {
    await ready?.();
    const now = clock.now();
    due = now - due > MAX_LAG_MS + interval ? now : due + interval;
    if (due > now) await sleep(clock, due - now, signal);
    if (signal.aborted) return;
    if (sentences !== '') yield sentences;
  }
}

async function* encoded(texts: AsyncIterable<string>): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder();
  for await (const text of texts) yield encoder.encode(text);
}

/** A made-up receiver for `connect`. Its fixes carry the warning `simulated`. It ends with its walk. */
export function simulatorSource(options: SimulatorOptions): Source {
  checkOptionNames(options, {
    ...routeOptionNames(),
    crs: true,
    receiverFrame: true,
    antennaHeight: true,
    site: true,
    route: true,
    speed: true,
    rate: true,
    dwell: true,
    steady: true,
    loop: true,
    seed: true,
    noise: true,
    start: true,
    epoch: true,
  } satisfies OptionNames<SimulatorOptions>);
  const { crs, route = squareIn(crs), start, epoch, steady, loop } = options;
  const settings = {
    rate: requireInRange('the rate', options.rate ?? SIMULATOR_DEFAULTS.rate, 1, 100),
    dwell: requireInRange('the dwell', options.dwell ?? SIMULATOR_DEFAULTS.dwell, 0.01, 86_400),
    noise: requireInRange('the noise', options.noise ?? SIMULATOR_DEFAULTS.noise, 0, 1),
    seed: options.seed ?? SIMULATOR_DEFAULTS.seed,
  };
  const interval = 1000 / settings.rate / requireInRange('the speed', options.speed ?? 1, 0.001, 1e6);
  const aim = createAim(options);
  return {
    name: 'the simulator',
    writable: false,
    reopens: false,
    live: true,
    open({ clock }) {
      const closing = new AbortController();
      const when = { start: start ?? Math.floor(clock.date() / 1000), epoch };
      const epochs = simulate(route, aim, { ...settings, ...when, steady, loop });
      return Promise.resolve({
        chunks: encoded(inTime(epochs, { interval, clock, signal: closing.signal })),
        close: () => Promise.resolve(closing.abort()),
      });
    },
  };
}
