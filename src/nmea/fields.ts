const HASH = 35;
const STAR = 42;
const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;

/** Nine digits fit a 32-bit integer, whose arithmetic is several times quicker than a double's. */
const MAX_DIGITS = 9;
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

/** What `integer` and `time` give for an empty field. */
export const ABSENT = -1;

/**
 * Reads a sentence's fields from left to right. Past the last, every field is empty.
 * A field that is not of the form asked for sets `malformed`, and what is returned is then meaningless.
 */
export class Fields {
  malformed = false;
  /** The number last read. It is not returned, since V8 boxes a double that a function returns. */
  value = NaN;
  private at = 0;
  // The digits last scanned: `whole`, then `fraction` over ten to the `decimals`.
  private whole = 0;
  private wholeDigits = 0;
  private fraction = 0;
  private decimals = 0;

  constructor(private readonly bytes: Uint8Array) {}

  start(at: number): void {
    this.at = at;
    this.malformed = false;
  }

  require(condition: boolean): void {
    if (!condition) this.malformed = true;
  }

  skip(count = 1): void {
    const { bytes } = this;
    let { at } = this;
    while (count > 0 && bytes[at] !== STAR) if (bytes[at++] === COMMA) count--;
    this.at = at;
  }

  /** The next character's code without leaving the field, or 0 at the field's end. */
  character(): number {
    const byte = this.bytes[this.at];
    if (byte === COMMA || byte === STAR) return 0;
    this.at++;
    return byte;
  }

  /** A field of one character: its code, or 0 if it is empty. */
  letter(): number {
    const code = this.character();
    this.endField();
    return code;
  }

  /** A field that is empty or holds just this character, such as a unit. */
  unit(code: number): void {
    const found = this.letter();
    this.require(found === code || found === 0);
  }

  /** Passes over the text if the sentence goes on with it. A `#` in it stands for any digit. */
  accept(text: string): boolean {
    for (let index = 0; index < text.length; index++) {
      const byte = this.bytes[this.at + index];
      const wanted = text.charCodeAt(index);
      if (wanted === HASH ? (byte - ZERO) >>> 0 > 9 : byte !== wanted) return false;
    }
    this.at += text.length;
    return true;
  }

  /** With `digits`, a field of any other length is malformed. */
  integer(digits = 0): number {
    if (!this.scanDigits()) return ABSENT;
    this.require(this.fraction === 0 && (digits === 0 || this.wholeDigits === digits));
    return this.whole;
  }

  /** `hhmmss.sss` as milliseconds since midnight. */
  time(): number {
    if (!this.scanDigits()) return ABSENT;
    const { whole, fraction, decimals } = this;
    const hours = (whole / 10_000) | 0;
    const minutes = ((whole / 100) | 0) % 100;
    const seconds = whole % 100;
    const leapSecond = whole === 235_960;
    this.require(this.wholeDigits === 6 && hours < 24 && minutes < 60 && (seconds < 60 || leapSecond));
    return (
      ((hours * 60 + minutes) * 60 + seconds) * 1000 + (((fraction * 1000) / POWERS_OF_TEN[decimals]) | 0)
    );
  }

  /** A number without a sign. This and the next three leave NaN in `value` for an empty field. */
  unsigned(): this {
    if (!this.scanDigits()) this.value = NaN;
    else {
      // One division of two exact integers rounds as `Number` does.
      const scale = POWERS_OF_TEN[this.decimals];
      this.value = (this.whole * scale + this.fraction) / scale;
    }
    return this;
  }

  /** For a sigma or a dilution, where receivers write 0 for "not computed". */
  positive(): this {
    if (this.unsigned().value === 0) this.value = NaN;
    return this;
  }

  signed(): this {
    const sign = this.bytes[this.at];
    if (sign === MINUS || sign === PLUS) this.at++;
    this.unsigned();
    if (sign === MINUS) this.value = 0 - this.value;
    return this;
  }

  /** Two fields, `ddmm.mmm` and the letter of a hemisphere, as degrees. */
  angle(limit: number, positive: number, negative: number): this {
    const present = this.scanDigits();
    const hemisphere = this.letter();
    if (!present) {
      this.value = NaN;
      return this;
    }
    const minutes = this.whole % 100;
    const scale = POWERS_OF_TEN[this.decimals];
    const degrees = ((((this.whole / 100) | 0) * 60 + minutes) * scale + this.fraction) / (60 * scale);
    this.require(this.wholeDigits >= 2 && minutes < 60 && degrees <= limit);
    this.require(hemisphere === positive || hemisphere === negative);
    this.value = hemisphere === negative ? 0 - degrees : degrees;
    return this;
  }

  /** Reads a field of digits with an optional point. False if it is empty. */
  private scanDigits(): boolean {
    const { bytes, at: start } = this;
    let at = start;
    let whole = 0;
    let fraction = 0;
    let decimals = 0;
    let digit: number;
    for (; (digit = bytes[at] - ZERO) >>> 0 < 10; at++) whole = (Math.imul(whole, 10) + digit) | 0;
    const wholeDigits = at - start;
    if (digit === POINT - ZERO) {
      // Decimals past the ninth are dropped: 2 µm in minutes of arc.
      for (at++; (digit = bytes[at] - ZERO) >>> 0 < 10; at++) {
        if (decimals === MAX_DIGITS) continue;
        fraction = (Math.imul(fraction, 10) + digit) | 0;
        decimals++;
      }
      this.require(wholeDigits + decimals > 0);
    }
    this.require(wholeDigits <= MAX_DIGITS);
    this.whole = whole;
    this.wholeDigits = wholeDigits;
    this.fraction = fraction;
    this.decimals = decimals;
    this.at = at;
    this.endField();
    return at > start;
  }

  private endField(): void {
    const byte = this.bytes[this.at];
    if (byte === COMMA) this.at++;
    else this.require(byte === STAR);
  }
}
