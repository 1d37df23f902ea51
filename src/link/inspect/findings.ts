import type { Notice } from '../../notice';
import type { Quality } from '../../records';
import { rejectsOf } from '../stream/rejects';
import type { ConstellationCount } from './sky';
import type { Tally } from './tally';

/** What was seen of one stream. */
export interface Observation {
  source: string;
  tally: Tally;
  /** A serial port's rate, or the one given for a log. */
  baud?: number;
  /** Of a live source: how long it was heard, by this computer's clock. */
  seconds?: number;
  isSerial?: boolean;
  /** Of a live source: milliseconds since 1970 by this computer's calendar. */
  today?: number;
}

/** The figures of an inspection. Unknown is null. */
export interface Findings {
  source: string;
  baud: number | null;
  /** The least standard rate that carries the stream with room to spare. */
  baudNeeded: number | null;
  bytes: number;
  /** The time that the stream covers, less its long breaks. */
  seconds: number | null;
  bytesPerSecond: number | null;
  epochs: number;
  /** Epochs a second. */
  rate: number | null;
  fixes: number;
  qualities: Partial<Record<Quality, number>>;
  /** Of a minute of arc. */
  decimals: number | null;
  sentences: Record<string, { count: number; rate: number | null }>;
  binary: Record<string, number>;
  rejects: Record<'badChecksum' | 'missingChecksum' | 'truncated' | 'tooLong' | 'malformed', number>;
  satellites: Record<string, ConstellationCount>;
  /** The first sentence of the commonest kind of reject, and its fault. */
  rejectSample: Notice | null;
  /** Positions from a second receiver, which were ignored. */
  otherReceiver: number;
}

/** A start bit, eight of data and a stop bit. */
export const BITS_PER_BYTE = 10;
/** Above this share of a link, an epoch with a few more satellites runs into the next. */
export const FULL_LOAD = 0.9;
const STANDARD_RATES = [4800, 9600, 19_200, 38_400, 57_600, 115_200, 230_400, 460_800, 921_600];

const rounded = (value: number): number | null =>
  Number.isFinite(value) ? Number(value.toPrecision(3)) : null;

export function findingsOf({ source, tally, baud, seconds: heardFor }: Observation): Findings {
  const { bytes, badChecksum, missingChecksum, truncated, tooLong, malformed } = tally.counts;
  // The receiver's own clock is the better one: bursts and a late start do not disturb it.
  const interval = usualStep(tally.steps) / 1000;
  const seconds = tally.epochs * interval || (heardFor ?? NaN);
  // A log may hold timestamps and comments that never crossed the link.
  const carried = heardFor === undefined ? tally.sentenceBytes + tally.binary.bytes : bytes;
  const bytesPerSecond = carried / seconds;
  const isReadable = tally.sentenceBytes + tally.binary.bytes > 0;
  const sentences = [...tally.sentences].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1));
  return {
    source,
    baud: baud ?? null,
    baudNeeded:
      STANDARD_RATES.find((rate) => isReadable && bytesPerSecond * BITS_PER_BYTE <= rate * FULL_LOAD) ?? null,
    bytes,
    seconds: Number.isNaN(seconds) ? null : Math.round(seconds * 10) / 10,
    bytesPerSecond: rounded(bytesPerSecond),
    epochs: tally.epochs,
    rate: rounded(1 / interval),
    fixes: tally.fixes,
    qualities: Object.fromEntries(tally.qualities),
    decimals: tally.fixes > 0 ? (tally.decimals ?? null) : null,
    sentences: Object.fromEntries(
      sentences.map(([name, count]) => [name, { count, rate: rounded(count / seconds) }]),
    ),
    binary: Object.fromEntries(tally.binary.counts),
    rejects: { badChecksum, missingChecksum, truncated, tooLong, malformed },
    satellites: tally.sky.counts(),
    rejectSample: rejectsOf(tally)?.sample ?? null,
    otherReceiver: tally.counts.otherReceiver,
  };
}

/** The mean of the steps near their median: jitter evens out, and dropouts do not count. NaN without steps. */
function usualStep(steps: Map<number, number>): number {
  const sorted = [...steps].sort(([a], [b]) => a - b);
  const countOf = (entries: typeof sorted): number => entries.reduce((sum, [, count]) => sum + count, 0);
  let toMiddle = countOf(sorted) / 2;
  const median = sorted.find(([, count]) => (toMiddle -= count) <= 0)?.[0] ?? NaN;
  const usual = sorted.filter(([step]) => step < 1.9 * median);
  return usual.reduce((sum, [step, count]) => sum + step * count, 0) / countOf(usual);
}
