import { windowBytes, windowWords } from './window';

const STAR = 42;
const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;

/** Nine digits fit a 32-bit integer, whose arithmetic is several times quicker than a double's. */
const MAX_DIGITS = 9;
const POWERS_OF_TEN = /* @__PURE__ */ Float64Array.of(1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9);
/** What the last `read` gave, for up to 15 fields. They are numbered from 1, as in the standard. */
export const values = /* @__PURE__ */ new Float64Array(16);

/** Stands for a missing time, date or code. */
export const ABSENT = -1;

// The kinds of field, and the value that each gives.

/** Anything. The value is where it starts, for `Fields.start`. */
export const TEXT = 0;
/** One character's code, or 0. */
export const LETTER = 1;
/** `hhmmss.sss` as milliseconds since midnight, or ABSENT. */
export const TIME = 2;
/** Six digits as a number, or ABSENT. */
export const SHORT_DATE = 3;
/** A whole number, or ABSENT. */
export const CODE = 4;
/** A whole number. This and the rest give NaN for an empty field. */
export const COUNT = 5;
/** `ddmm.mmm` as degrees. */
export const ANGLE = 6;
/** A station's number. Some receivers write a name here, which gives NaN. */
export const STATION = 7;
export const UNSIGNED = 8;
/** For a sigma or a dilution, where receivers write 0 for "not computed". */
export const POSITIVE = 9;
export const SIGNED = 10;

/** The value of an empty field, by kind. */
const EMPTY = [NaN, 0, ABSENT, ABSENT, ABSENT, NaN, NaN, NaN, NaN, NaN, NaN];

/** From `hhmmss`; ABSENT if there is no such time. 23:59:60 is a leap second. */
function secondsOfDay(clock: number): number {
  const hours = (clock / 10_000) | 0;
  const hundreds = (clock / 100) | 0;
  const minutes = (hundreds - Math.imul(100, hours)) | 0;
  const seconds = (clock - Math.imul(100, hundreds)) | 0;
  const exists = (hours < 24 && minutes < 60 && seconds < 60) || clock === 235_960;
  return exists ? (Math.imul(hours, 3600) + Math.imul(minutes, 60) + seconds) | 0 : ABSENT;
}

function digitsAt(from: number, count: number): number {
  let number = 0;
  for (let at = from; at < from + count; at++) number = number * 10 + windowBytes[at] - ZERO;
  return number;
}

/** Reads a sentence's fields from left to right. Past the last, every field is empty. */
class Fields {
  /** The number of the first field with the wrong format, or 0. The values are then meaningless. */
  fault = 0;
  /** Where the field numbered 1 starts, for `fault`. */
  faultBase = 0;
  /** Of a minute of arc: the most in any angle of the last `read`. */
  decimals = 0;
  private at = 0;

  start(at: number): void {
    this.at = at;
  }

  /** Marks a field of the last `read` as malformed. */
  reject(field: number): void {
    if (this.fault === 0) this.fault = field;
  }

  skip(count: number): void {
    const bytes = windowBytes;
    let { at } = this;
    while (count > 0 && bytes[at] !== STAR) if (bytes[at++] === COMMA) count--;
    this.at = at;
  }

  /** The next character's code without leaving the field, or 0 at the field's end. */
  character(): number {
    const byte = windowBytes[this.at];
    if (byte === COMMA || byte === STAR) return 0;
    this.at++;
    return byte;
  }

  /** Skips the text, and returns true, if it comes next in the sentence. */
  accept(text: string): boolean {
    for (let index = 0; index < text.length; index++) {
      if (windowBytes[this.at + index] !== text.charCodeAt(index)) return false;
    }
    this.at += text.length;
    return true;
  }

  /**
   * Reads one field for each kind into `values`.
   * It is one loop, because that keeps its state in registers: with a call for each field, the pipeline was a
   * fifth slower. `| 0` spares V8 a check for overflow, and the local names let it fold the arrays.
   */
  read(kinds: readonly number[]): void {
    const bytes = windowBytes;
    const powers = POWERS_OF_TEN;
    const results = values;
    const words = windowWords;
    let { at } = this;
    if (this.fault === 0) this.faultBase = at;
    this.decimals = 0;
    for (let index = 0; index < kinds.length; index++) {
      const kind = kinds[index] | 0;
      let byte = bytes[at];
      let value: number;
      if (kind === TEXT) {
        value = at;
        while (byte > COMMA || (byte !== COMMA && byte !== STAR)) byte = bytes[(at = (at + 1) | 0)];
      } else if (byte <= COMMA && (byte === COMMA || byte === STAR)) {
        value = EMPTY[kind];
      } else if (kind === LETTER) {
        value = byte;
        byte = bytes[++at];
      } else {
        if (kind === SIGNED && (byte === MINUS || byte === PLUS)) byte = bytes[++at];
        const start = at;
        let whole = 0;
        for (; (byte - ZERO) >>> 0 < 10; byte = bytes[(at = (at + 1) | 0)])
          whole = (Math.imul(whole, 10) + byte - ZERO) | 0;
        const digits = (at - start) | 0;
        let fraction = 0;
        let decimals = 0;
        if (byte === POINT) {
          const from = (at = (at + 1) | 0);
          // An angle has many decimals, so they go four a step. With '0' taken off, a byte is a digit if adding 0x76
          // leaves its top bit clear.
          while (kind === ANGLE) {
            const word = words.getInt32(at, true) ^ 0x30303030;
            if (((word + 0x76767676) | word) & 0x80808080) break;
            const pairs = (Math.imul(word, 0xa01) >>> 8) & 0xff00ff;
            fraction = (Math.imul(fraction, 10_000) + (Math.imul(pairs, 0x640001) >>> 16)) | 0;
            at = (at + 4) | 0;
          }
          for (byte = bytes[at]; (byte - ZERO) >>> 0 < 10; byte = bytes[(at = (at + 1) | 0)])
            fraction = (Math.imul(fraction, 10) + byte - ZERO) | 0;
          decimals = (at - from) | 0;
          // Decimals past the ninth are dropped: 2 µm in minutes of arc.
          if (decimals > MAX_DIGITS) {
            decimals = MAX_DIGITS;
            fraction = digitsAt(from, MAX_DIGITS);
          }
        }
        if (digits > MAX_DIGITS && kind !== STATION) this.reject(index + 1);

        // One division of two exact integers rounds as `Number` does.
        const scale = powers[decimals];
        if (kind >= UNSIGNED) {
          value = (whole * scale + fraction) / scale;
          if (kind === SIGNED && bytes[start - 1] === MINUS) value = 0 - value;
          if (kind === POSITIVE && value === 0) value = EMPTY[kind];
          // A sign alone is an empty field; a point alone is not.
          if ((digits | decimals) === 0) {
            value = EMPTY[kind];
            if (at > start) this.reject(index + 1);
          }
        } else if (kind === ANGLE) {
          const degrees = (whole / 100) | 0;
          const minutes = whole - 100 * degrees;
          value = ((degrees * 60 + minutes) * scale + fraction) / (60 * scale);
          if (digits < 2 || minutes > 59) this.reject(index + 1);
          if (decimals > this.decimals) this.decimals = decimals;
        } else if (kind === TIME) {
          const seconds = secondsOfDay(whole);
          value = seconds * 1000 + (((fraction * 1000) / scale) | 0);
          if (digits !== 6 || seconds === ABSENT) this.reject(index + 1);
        } else if (kind === STATION) {
          value = whole;
          if (digits > MAX_DIGITS || at > start + digits || (byte !== COMMA && byte !== STAR))
            value = EMPTY[kind];
          while (byte !== COMMA && byte !== STAR) byte = bytes[++at];
        } else if (kind === SHORT_DATE && digits === 4 && byte === MINUS && bytes[at + 1] === ZERO + 1) {
          // Some Telit modules give the year as -1 since the week rollover of 2019.
          value = ABSENT;
          byte = bytes[(at += 2)];
        } else {
          value = whole;
          if (fraction !== 0 || digits === 0 || (kind === SHORT_DATE && digits !== 6)) this.reject(index + 1);
        }
      }
      results[index + 1] = value;
      if (byte === COMMA) at++;
      else if (byte !== STAR) this.reject(index + 1);
    }
    this.at = at;
  }
}

/** One serves every reader, because a sentence is parsed to its end before anything else runs. */
export const fields = /* @__PURE__ */ new Fields();
