import type { Counts, RejectKind, RejectSample } from './counts';
import { MAX_PIECE, MAX_SENTENCE, windowBytes, windowWords } from './window';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const CR_LF = 0x0d0a;
const SPACE = 32;
const DOLLAR = 36;
const STAR = 42;
const COMMA = 44;
/** Stands after the last byte, so that no loop needs a second test for the end. */
const END_MARK = 255;

/** Receives each valid sentence: it lies in the window from `start`, just after the `$`, up to a `*`. */
export interface SentenceHandler {
  sentence(start: number): void;
}

/** Sets the top bit of the first byte that is not ASCII or is below `+`, such as `$`, `*` or a line end. */
const stopsIn = (word: number): number => ((word - 0x2b2b2b2b) | word) & 0x80808080;

/** By character code; far below zero for any other. A table avoids an unpredictable branch. */
const HEX_VALUES = /* @__PURE__ */ Int16Array.from({ length: 256 }, (_, code) => {
  const value = parseInt(String.fromCharCode(code), 16);
  return value >= 0 ? value : -256;
});

const isLineEnd = (byte: number): boolean => byte === CARRIAGE_RETURN || byte === LINE_FEED;

/** Whether any framer is in the middle of the window. */
let isScanning = false;

/** Finds the sentences in a stream of bytes, however it is cut, and checks their checksums. */
export class Framer {
  readonly samples: Partial<Record<RejectKind, RejectSample>> = {};
  /** Where the sentence that is being checked starts, and where it ends after its checksum. */
  private dollar = 0;
  private end = 0;
  /** The unfinished sentence at the end of the last piece, and its length. */
  private readonly unfinished = new Uint8Array(MAX_SENTENCE);
  private kept = 0;

  constructor(
    private readonly handler: SentenceHandler,
    private readonly counts: Counts,
    private readonly allowMissingChecksum = false,
  ) {}

  push(bytes: Uint8Array): void {
    const length = bytes.length;
    this.counts.bytes += length;
    for (let from = 0; from < length; from += MAX_PIECE) {
      const piece = length > MAX_PIECE ? bytes.subarray(from, from + MAX_PIECE) : bytes;
      this.take(piece, piece.length);
    }
  }

  /** Takes a text and a line end after it. */
  pushLine(text: string): void {
    const length = text.length + 1;
    this.counts.bytes += length;
    for (let from = 0; from < length; from += MAX_PIECE)
      this.take(text.slice(from), Math.min(length - from, MAX_PIECE));
  }

  /** Forgets an unfinished sentence, so that it cannot join the bytes of another connection. */
  reset(): void {
    this.kept = 0;
  }

  /** Counts the sentence that is being checked. Only the first of a kind is kept, so later ones allocate nothing. */
  reject(kind: RejectKind, fieldsAt = 0, field = 0): void {
    const { dollar, end } = this;
    if (this.counts[kind]++ > 0) return;
    const text = String.fromCharCode(...windowBytes.subarray(dollar, Math.min(end, dollar + MAX_SENTENCE)));
    this.samples[kind] = { text, from: fieldsAt - dollar, field };
  }

  /** Scans a piece after the unfinished sentence. A text that is shorter than `length` gets a line end. */
  private take(piece: Uint8Array | string, length: number): void {
    const window = windowBytes;
    const { unfinished, kept } = this;
    // A push from another framer's handler gives back the part of the window that it uses.
    const interrupted = isScanning ? window.slice(0, kept + length + 1) : undefined;
    isScanning = true;
    try {
      for (let at = 0; at < kept; at++) window[at] = unfinished[at];
      if (typeof piece !== 'string') window.set(piece, kept);
      else {
        for (let at = 0; at < length; at++)
          window[kept + at] = at < piece.length ? Math.min(piece.charCodeAt(at), END_MARK) : LINE_FEED;
      }
      this.scan(kept + length);
    } finally {
      if (interrupted) window.set(interrupted);
      else isScanning = false;
    }
  }

  private scan(end: number): void {
    const window = windowBytes;
    const words = windowWords;
    window[end] = END_MARK;
    this.kept = 0;
    let at = 0;
    for (;;) {
      while (at < end && window[at] !== DOLLAR) at++;
      if (at >= end) return;
      const dollar = at++;

      let sum = 0;
      let byte: number;
      for (;;) {
        // Four bytes a step and two steps a round, so that an unused sentence costs little.
        let word = words.getInt32(at, true);
        while (stopsIn(word) === 0) {
          sum ^= word;
          word = words.getInt32((at = (at + 4) | 0), true);
          if (stopsIn(word) !== 0) break;
          sum ^= word;
          word = words.getInt32((at = (at + 4) | 0), true);
        }
        // The bytes before the first stop are masked off, which spares a loop of unpredictable length.
        const before = ((stopsIn(word) & -stopsIn(word)) >>> 7) - 1;
        sum ^= word & before;
        at += (32 - Math.clz32(before)) >> 3;
        byte = window[at];
        if (byte < SPACE || byte >= STAR || byte === DOLLAR) break;
        sum ^= byte;
        at++;
      }

      const last = byte === STAR ? at + 2 : at;
      this.dollar = dollar;
      this.end = byte === STAR ? at + 3 : at;
      if (last - dollar >= MAX_SENTENCE) {
        if (this.hasAddress(dollar)) this.reject('tooLong');
      } else if (last >= end) {
        const { unfinished } = this;
        for (at = dollar; at < end; at++) unfinished[at - dollar] = window[at];
        this.kept = end - dollar;
        return;
      } else if (byte === 0 || (byte === STAR && (window[at + 1] === 0 || window[last] === 0))) {
        end = this.dropZeros(at, end);
        at = dollar;
      } else {
        sum ^= sum >> 16;
        const isValid = this.check(dollar, at, (sum ^ (sum >> 8)) & 255);
        if (isValid) at = last + (words.getUint16(last + 1) === CR_LF ? 3 : 1);
      }
    }
  }

  private check(dollar: number, stop: number, sum: number): boolean {
    const byte = windowBytes[stop];
    const endsLine = isLineEnd(byte);
    const isValid =
      byte === STAR
        ? this.checksumAfter(stop) === sum && stop > dollar + 1
        : endsLine && this.allowMissingChecksum && this.hasAddress(dollar);
    if (isValid) {
      windowBytes[stop] = STAR;
      this.counts.sentences++;
      this.handler.sentence(dollar + 1);
    } else if (this.hasAddress(dollar)) {
      this.reject(byte === STAR ? 'badChecksum' : endsLine ? 'missingChecksum' : 'truncated');
    }
    return isValid;
  }

  /** Negative if there is none. Some firmware leaves out a leading zero, which is safe to accept at a line's end. */
  private checksumAfter(star: number): number {
    const first = HEX_VALUES[windowBytes[star + 1]];
    const second = windowBytes[star + 2];
    return isLineEnd(second) ? first : first * 16 + HEX_VALUES[second];
  }

  /** Tells a sentence from a `$` among binary bytes, which is not worth counting as a reject. */
  private hasAddress(dollar: number): boolean {
    let at = dollar + 1;
    for (let byte = windowBytes[at]; byte >= 48 && byte <= 90; byte = windowBytes[at]) at++;
    return at > dollar + 4 && windowBytes[at] === COMMA;
  }

  /** Zero bytes mean nothing to NMEA or its checksum. Without them, UTF-16 of either byte order is ASCII. */
  private dropZeros(from: number, end: number): number {
    const window = windowBytes;
    let to = from;
    for (let at = from; at <= end; at++) if (window[at] !== 0) window[to++] = window[at];
    return to - 1;
  }
}
