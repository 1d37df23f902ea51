const POINT = 46;
const MINUS = 45;
const ZERO = 48;
const POWERS_OF_TEN = Array.from({ length: 13 }, (_, power) => 10 ** power);
/** The most that `decimal` writes: 21 digits, a sign, a point and 12 decimals. */
const LONGEST_NUMBER = 40;

/** "0000" to "9999" as little-endian words: one store writes four digits. */
const QUADS = new Int32Array(10_000);
for (let n = 0; n < 10_000; n++) {
  QUADS[n] = 0x30303030 | (n / 1000) | (((n / 100) % 10) << 8) | (((n / 10) % 10) << 16) | ((n % 10) << 24);
}

/** A text encoded once, to be copied eight bytes at a time. */
export class Literal {
  readonly length: number;
  // UTF-8 has no byte FF and the text no byte 7F, so no piece is a NaN, whose bits a copy might change.
  readonly pieces: Float64Array;

  constructor(text: string) {
    const bytes = Buffer.from(text.replaceAll('\x7f', '\ufffd'));
    this.length = bytes.length;
    this.pieces = new Float64Array(Math.ceil(bytes.length / 8));
    for (let index = 0; index < this.pieces.length; index++) {
      this.pieces[index] = Buffer.concat([bytes.subarray(index * 8)], 8).readDoubleLE();
    }
  }
}

/** Builds UTF-8 text without making strings, which is several times quicker than `toFixed` and joining. */
export class ByteWriter {
  length = 0;
  private bytes: Buffer = Buffer.alloc(4096);
  private view = new DataView(this.bytes.buffer, this.bytes.byteOffset);

  /** What has been written; valid until the next write. */
  contents(): Buffer {
    return this.bytes.subarray(0, this.length);
  }

  text(text: string): void {
    this.reserve(3 * text.length);
    this.length += this.bytes.write(text, this.length);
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
    this.bytes = Buffer.concat([this.contents()], 2 * (this.length + more));
    this.view = new DataView(this.bytes.buffer, this.bytes.byteOffset);
  }
}
