import { BinaryFrames } from './binary-frames';
import { fromLatin1 } from '../bytes';

export type Baud = number | 'auto';

export const LEAST_BAUD = 300;
export const MOST_BAUD = 4_000_000;

/** In the order of search: the rates that receivers leave the factory with come first. */
export const BAUD_RATES = [115_200, 9600, 38_400, 4800, 57_600, 19_200, 230_400, 460_800, 921_600];

/** The first round gives each rate the time of one sentence at 4,800 baud. */
const GLANCE_MS = 200;
/** Later rounds give it a whole cycle, since a receiver may open each with a long binary message. */
const CYCLE_MS = 1200;
/** A rate that has worked is given up after this long with bytes but no sentence. */
const DOUBT_MS = 3000;
/** Read far too slowly, a receiver may give no byte at all. Later rounds wait out one that speaks every 5 s. */
const DEAF_MS = 2200;
const LONG_DEAF_MS = 5500;
/** Fewer bytes than these may be the click of a plug, and start no search unless more come after a pause. */
const EVIDENCE_BYTES = 16;
const PAUSE_MS = 500;
const TAIL_BYTES = 256;

// Random bytes match about once in 10^10 positions. No checksum is asked for: some receivers send none.
const SENTENCE_START = /[$!][A-Z][A-Z\d]{3,8},[\w.,+ -]{6}/;
const NMEA_CHARACTERS = /^[\w.,*$+\r\n -]*$/;

/**
 * Finds a port's rate by watching the bytes go by. It holds none back, so none is lost at the right rate,
 * nor on a USB or Bluetooth port, where every rate is right. Only unreadable bytes start a round of the rates,
 * and a round ends where it began. Times are milliseconds on a monotonic clock.
 */
export class BaudSearch {
  rate = BAUD_RATES[0];
  /** Whether sentences or sound binary messages have been seen at `rate`. */
  found = false;
  private tried = 0;
  private triedSince = NaN;
  private binary = new BinaryFrames();
  /** The latest bytes since the last sign that the rate is right. */
  private tail = '';
  private heardAt = NaN;
  private suspectSince = NaN;

  hear(bytes: Uint8Array, now: number): void {
    const text = this.tail + fromLatin1(bytes);
    if (SENTENCE_START.test(text) || this.binary.push(bytes) > 0) {
      this.found = true;
      this.tried = 0;
      this.clearSuspicion();
      return;
    }
    const recurs = !this.found && !this.looksLikeNmea && now - this.heardAt > PAUSE_MS;
    this.heardAt = now;
    this.tail = text.slice(-TAIL_BYTES);
    const suspect = this.inRound || recurs || (text.length >= EVIDENCE_BYTES && !this.looksLikeNmea);
    if (suspect && Number.isNaN(this.suspectSince)) this.suspectSince = now;
  }

  /** When the present rate is to be given up; NaN while nothing speaks against it. */
  get deadline(): number {
    const firstRound = this.tried < BAUD_RATES.length;
    if (this.found) return this.suspectSince + DOUBT_MS;
    if (this.inRound && this.tail === '') return this.triedSince + (firstRound ? DEAF_MS : LONG_DEAF_MS);
    return this.suspectSince + (firstRound && !this.looksLikeNmea ? GLANCE_MS : CYCLE_MS);
  }

  /** Whether every rate has just had its second, longer try. */
  get exhausted(): boolean {
    return this.tried === 2 * BAUD_RATES.length;
  }

  next(now: number): void {
    this.rate = BAUD_RATES[(BAUD_RATES.indexOf(this.rate) + 1) % BAUD_RATES.length];
    this.tried++;
    this.begin(now);
  }

  /** Tries the present rate afresh, as when the port is opened: another receiver may be there now. */
  begin(now: number): void {
    this.found = false;
    this.triedSince = now;
    this.binary = new BinaryFrames();
    this.clearSuspicion();
  }

  private get inRound(): boolean {
    return this.tried % BAUD_RATES.length !== 0;
  }

  /** Whether the latest bytes could be the end of a sentence whose start was missed. */
  private get looksLikeNmea(): boolean {
    return this.tail.length < TAIL_BYTES && NMEA_CHARACTERS.test(this.tail);
  }

  private clearSuspicion(): void {
    this.tail = '';
    this.suspectSince = NaN;
  }
}
