import { BinaryFrames } from './binary-frames';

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
/** Fewer bytes than these may be the click of a plug. */
const EVIDENCE_BYTES = 16;
const TAIL_BYTES = 256;

// Garbled bytes match about once in 10^10 positions. No checksum is asked for: some receivers send none.
const SENTENCE_START = /[$!][A-Z][A-Z\d]{3,8},[\w.,+ -]{6}/;

/**
 * Finds a port's rate by watching the bytes go by. It holds none back, so none is lost at the right rate,
 * nor on a USB or Bluetooth port, where every rate is right. Silence tells nothing and changes nothing.
 */
export class BaudSearch {
  rate = BAUD_RATES[0];
  /** Whether sentences or sound binary messages have been seen at `rate`. */
  found = false;
  private tried = 0;
  private tail = '';
  private binary = new BinaryFrames();
  private unreadableBytes = 0;
  private unreadableSince = NaN;

  hear(bytes: Buffer, now: number): void {
    const text = this.tail + bytes.toString('latin1');
    if (SENTENCE_START.test(text) || this.binary.push(bytes) > 0) {
      this.found = true;
      this.tried = 0;
      this.acquit();
      return;
    }
    this.tail = text.slice(-TAIL_BYTES);
    this.unreadableBytes += bytes.length;
    // The rest of a good sentence is not the start of trouble.
    if (this.unreadableBytes >= EVIDENCE_BYTES && Number.isNaN(this.unreadableSince) && !isText(text)) {
      this.unreadableSince = now;
    }
  }

  /** When the present rate is to be given up; NaN while nothing speaks against it. */
  get deadline(): number {
    const patience = this.found ? DOUBT_MS : this.tried < BAUD_RATES.length ? GLANCE_MS : CYCLE_MS;
    return this.unreadableSince + patience;
  }

  /** Whether every rate has just had its second, longer try. */
  get exhausted(): boolean {
    return this.tried === 2 * BAUD_RATES.length;
  }

  next(): void {
    this.rate = BAUD_RATES[(BAUD_RATES.indexOf(this.rate) + 1) % BAUD_RATES.length];
    this.found = false;
    this.tried++;
    this.restart();
  }

  private restart(): void {
    this.binary = new BinaryFrames();
    this.acquit();
  }

  private acquit(): void {
    this.tail = '';
    this.unreadableBytes = 0;
    this.unreadableSince = NaN;
  }

  /** The port was opened anew. The last rate is tried first, but another receiver may be there now. */
  reopened(): void {
    this.found = false;
    this.restart();
  }
}

function isText(text: string): boolean {
  return text.length < TAIL_BYTES && /^[\w.,*$+\r\n -]*$/.test(text);
}
