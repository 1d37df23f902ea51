const encoder = new TextEncoder();
const POINT = 46;
const MINUS = 45;
const ZERO = 48;
const POWERS_OF_TEN = Array.from({ length: 13 }, (_, power) => 10 ** power);
/** The most that `decimal` writes: 21 digits, a sign, a point and 12 decimals. */
const LONGEST_NUMBER = 40;

/** "0000" to "9999" as little-endian words: one store writes four digits. */
const QUADS = fourDigitWords();

/** Each word is an earlier one with one digit counted up. Dividing would add a millisecond to the command's start. */
function fourDigitWords(): Int32Array {
  const words = new Int32Array(10_000).fill(0x30303030);
  for (let place = 1, one = 1 << 24; place < 10_000; place *= 10, one >>= 8) {
    for (let n = place; n < 10 * place; n++) words[n] = words[n - place] + one;
  }
  return words;
}

/** A text encoded once, to be copied eight bytes at a time. */
export class Literal {
  readonly length: number;
  // UTF-8 has no byte FF and the text no byte 7F, so no piece is a NaN, whose bits a copy might change.
  readonly pieces: Float64Array;

  constructor(text: string) {
    const bytes = encoder.encode(text.replaceAll('\x7f', '\ufffd'));
    this.length = bytes.length;
    const padded = new Uint8Array(8 * Math.ceil(bytes.length / 8));
    padded.set(bytes);
    const view = new DataView(padded.buffer);
    this.pieces = new Float64Array(padded.length / 8).map((_, index) => view.getFloat64(8 * index, true));
  }
}

/** Builds UTF-8 text without making strings, which is several times quicker than `toFixed` and joining. */
export class ByteWriter {
  length = 0;
  private bytes = new Uint8Array(4096);
  private view = new DataView(this.bytes.buffer);

  /** What has been written; valid until the next write. */
  contents(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  text(text: string): void {
    this.reserve(3 * text.length);
    const { bytes } = this;
    let at = this.length;
    // Most texts are short and ASCII, and for those a loop is quicker than a call to the encoder.
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 0x7f) {
        at += encoder.encodeInto(text.slice(index), bytes.subarray(at)).written;
        break;
      }
      bytes[at++] = code;
    }
    this.length = at;
  }

  literal({ pieces, length }: Literal): void {
    this.reserve(length + 8);
    const { view, length: at } = this;
    for (let index = 0; index < pieces.length; index++) view.setFloat64(at + 8 * index, pieces[index], true);
    this.length = at + length;
  }

  byte(code: number): void {
    this.reserve(1);
    this.bytes[this.length++] = code;
  }

  /** A whole number from 0 to 2³¹, in exactly `count` digits. */
  digits(value: number, count: number): void {
    this.reserve(count);
    let at = (this.length += count);
    for (; count >= 4; count -= 4) {
      const rest = (value / 10_000) | 0;
      this.view.setInt32((at -= 4), QUADS[value - rest * 10_000], true);
      value = rest;
    }
    for (; count > 0; count--) {
      const rest = (value / 10) | 0;
      this.bytes[--at] = ZERO + value - rest * 10;
      value = rest;
    }
  }

  /** A finite number with up to 12 decimals, never as `-0`. With `trim`, zeros at the end are left off. */
  decimal(value: number, decimals: number, trim = false): void {
    const size = Math.abs(value);
    if (size >= 1e9) return this.text(value.toFixed(decimals));
    this.reserve(LONGEST_NUMBER);
    const unit = POWERS_OF_TEN[decimals];
    let whole = size | 0;
    let fraction = Math.floor((size - whole) * unit + 0.5);
    if (fraction === unit) {
      whole++;
      fraction = 0;
    }
    if (value < 0 && whole + fraction > 0) this.bytes[this.length++] = MINUS;
    let count = 1;
    while (whole >= POWERS_OF_TEN[count]) count++;
    this.digits(whole, count);
    if (decimals === 0 || (trim && fraction === 0)) return;
    this.bytes[this.length++] = POINT;
    if (decimals > 8) {
      const upper = (fraction / 1e8) | 0;
      this.digits(upper, decimals - 8);
      this.digits((fraction - upper * 1e8) | 0, 8);
    } else this.digits(fraction | 0, decimals);
    if (trim) while (this.bytes[this.length - 1] === ZERO) this.length--;
  }

  private reserve(more: number): void {
    if (this.length + more > this.bytes.length) this.grow(more);
  }

  private grow(more: number): void {
    const larger = new Uint8Array(2 * (this.length + more));
    larger.set(this.contents());
    this.bytes = larger;
    this.view = new DataView(this.bytes.buffer);
  }
}
