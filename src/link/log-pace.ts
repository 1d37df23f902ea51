import type { Clock } from '../clock';
import { elapsed } from '../nmea/date-keeper';
import { ABSENT } from '../nmea/fields';
import { NmeaReader } from '../nmea/reader';
import { sleep } from './timing';

const DOLLAR = 36;
/** A longer gap, as between joined logs, is played as this many milliseconds. */
const LONGEST_PAUSE = 10_000;
/** Longer than this between two epochs, by the log's own times, and a live run would have said `stale`. */
const STALE_GAP = 2000;

export interface PaceOptions {
  /** 1 is the pace at which the log was recorded. */
  speed: number;
  clock: Clock;
  signal?: AbortSignal;
  /** Called in the course of a gap that is long for this log. */
  onGap?: () => Promise<void>;
}

/** Gives the same bytes as the log, each epoch's when its time has come. */
export async function* paced(
  log: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  { speed, clock, signal, onGap }: PaceOptions,
): AsyncGenerator<Uint8Array> {
  // Reads each sentence ahead of the consumer, to see whether it begins an epoch.
  const scout = new NmeaReader({ epoch() {} }, true);
  let lastTime = ABSENT;
  let lastGap = 0;
  let due = clock.now();
  const wait = async (milliseconds: number): Promise<void> => {
    // Counted from when the last was due, so that the pace does not drift.
    due += milliseconds / speed;
    if (due > clock.now()) await sleep(clock, due - clock.now(), signal);
  };

  for await (const chunk of log) {
    for (let from = 0; from < chunk.length && !signal?.aborted;) {
      const next = chunk.indexOf(DOLLAR, from + 1);
      const piece = chunk.subarray(from, (from = next < 0 ? chunk.length : next));
      scout.framer.push(piece);
      const { time } = scout.epochs.epoch;
      if (time !== ABSENT && time !== lastTime) {
        const gap = lastTime === ABSENT ? 0 : Math.min(Math.max(elapsed(lastTime, time), 0), LONGEST_PAUSE);
        const patience = Math.max(STALE_GAP, lastGap + STALE_GAP / 2);
        await wait(Math.min(gap, patience));
        if (gap > patience) await onGap?.();
        await wait(Math.max(gap - patience, 0));
        lastTime = time;
        lastGap = gap;
      }
      yield piece;
    }
    if (signal?.aborted) return;
  }
}
