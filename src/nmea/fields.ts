const STAR = 42;
const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;

/** Nine digits fit a 32-bit integer, whose arithmetic is several times quicker than a double's. */
const MAX_DIGITS = 9;
const POWERS_OF_TEN = /* @__PURE__ */ Float64Array.of(1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9);
/** What `read` returns, for up to 15 fields. V8 reads a module's constant without bounds or type checks. */
const values = /* @__PURE__ */ new Float64Array(16);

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
  const minutes = ((clock / 100) | 0) - 100 * hours;
  const seconds = clock - 10_000 * hours - 100 * minutes;
  const exists = (hours < 24 && minutes < 60 && seconds < 60) || clock === 235_960;
  return exists ? (hours * 60 + minutes) * 60 + seconds : ABSENT;
}

/** Reads a sentence's fields from left to right. Past the last, every field is empty. */
export class Fields {
  /** The number of the first field with the wrong format, or 0. The values are then meaningless. */
  fault = 0;
  /** Where the field numbered 1 starts, for `fault`. */
  faultBase = 0;
  /** Of a minute of arc: the most in any angle of the last `read`. */
  decimals = 0;
  private at = 0;

  /** A DataView, because V8 reads a byte from one in fewer instructions than from a Uint8Array. */
  constructor(private readonly bytes: DataView) {}

  start(at: number): void {
    this.at = at;
  }

  /** Marks a field of the last `read` as malformed. */
  reject(field: number): void {
    if (this.fault === 0) this.fault = field;
  }

  skip(count: number): void {
    const { bytes } = this;
    let { at } = this;
    while (count > 0 && bytes.getUint8(at) !== STAR) if (bytes.getUint8(at++) === COMMA) count--;
    this.at = at;
  }

  /** The next character's code without leaving the field, or 0 at the field's end. */
  character(): number {
    const byte = this.bytes.getUint8(this.at);
    if (byte === COMMA || byte === STAR) return 0;
    this.at++;
    return byte;
  }

  /** Skips the text, and returns true, if it comes next in the sentence. */
  accept(text: string): boolean {
    for (let index = 0; index < text.length; index++) {
      if (this.bytes.getUint8(this.at + index) !== text.charCodeAt(index)) return false;
    }
    this.at += text.length;
    return true;
  }

  /**
   * Reads one field for each kind. The values are numbered from 1, as in the standard, in a reused array.
   * It is one loop, because that keeps its state in registers: a call for each field took twice as long.
   */
  read(kinds: readonly number[]): Float64Array {
    const { bytes } = this;
    let { at } = this;
    if (this.fault === 0) this.faultBase = at;
    this.decimals = 0;
    for (let index = 0; index < kinds.length; index++) {
      const kind = kinds[index];
      const first = bytes.getUint8(at);
      let byte = first;
      let value: number;
      if (kind === TEXT) {
        value = at;
        while (byte !== COMMA && byte !== STAR) byte = bytes.getUint8(++at);
      } else if (byte === COMMA || byte === STAR) {
        value = EMPTY[kind];
      } else if (kind === LETTER) {
        value = byte;
        byte = bytes.getUint8(++at);
      } else {
        if (kind === SIGNED && (byte === MINUS || byte === PLUS)) byte = bytes.getUint8(++at);
        const start = at;
        let whole = 0;
        for (; (byte - ZERO) >>> 0 < 10; byte = bytes.getUint8(++at))
          whole = (Math.imul(whole, 10) + byte - ZERO) | 0;
        const digits = at - start;
        let fraction = 0;
        let decimals = 0;
        if (byte === POINT) {
          const from = ++at;
          // Four digits a step, twice at most. With '0' taken off, a byte is a digit if adding 0x76 leaves its top bit clear.
          for (; at - from < 8; at += 4) {
            const word = bytes.getInt32(at, true) ^ 0x30303030;
            if (((word + 0x76767676) | word) & 0x80808080) break;
            const pairs = (Math.imul(word, 0xa01) >>> 8) & 0xff00ff;
            fraction = (Math.imul(fraction, 10_000) + (Math.imul(pairs, 0x640001) >>> 16)) | 0;
          }
          // Decimals past the ninth are dropped: 2 µm in minutes of arc.
          for (byte = bytes.getUint8(at); (byte - ZERO) >>> 0 < 10; byte = bytes.getUint8(++at)) {
            if (at - from < MAX_DIGITS) fraction = (Math.imul(fraction, 10) + byte - ZERO) | 0;
          }
          decimals = Math.min(at - from, MAX_DIGITS);
        }
        if (digits > MAX_DIGITS && kind !== STATION) this.reject(index + 1);

        // One division of two exact integers rounds as `Number` does.
        const scale = POWERS_OF_TEN[decimals];
        if (kind >= UNSIGNED) {
          value = (whole * scale + fraction) / scale;
          if (first === MINUS) value = 0 - value;
          if (kind === POSITIVE && value === 0) value = EMPTY[kind];
          // A sign alone is an empty field; a point alone is not.
          if (digits + decimals === 0) {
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
          while (byte !== COMMA && byte !== STAR) byte = bytes.getUint8(++at);
        } else if (
          kind === SHORT_DATE &&
          digits === 4 &&
          byte === MINUS &&
          bytes.getUint8(at + 1) === ZERO + 1
        ) {
          // Some Telit modules give the year as -1 since the week rollover of 2019.
          value = ABSENT;
          byte = bytes.getUint8((at += 2));
        } else {
          value = whole;
          if (fraction !== 0 || digits === 0 || (kind === SHORT_DATE && digits !== 6)) this.reject(index + 1);
        }
      }
      values[index + 1] = value;
      if (byte === COMMA) at++;
      else if (byte !== STAR) this.reject(index + 1);
    }
    this.at = at;
    return values;
  }
}
