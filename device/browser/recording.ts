import { joinBytes } from '../../src/formats/text/bytes';
import type { Notice } from '../../src/notice';
import { notice } from './notices';

/** Some four hours of a receiver at 10 Hz that sends GGA, RMC and GST. */
const LIMIT_MIB = 32;
const PAGE_BYTES = 65_536;

/** A receiver's raw bytes, held in memory until they are saved. At its limit it keeps what it has. */
export class Recording {
  /** How many bytes it holds. */
  length = 0;
  /** Bluetooth LE gives 20 bytes at a time, which are too small to keep one by one. */
  private readonly pages: Uint8Array[] = [];

  constructor(private readonly onLimit: (notice: Notice) => void) {}

  private get isFull(): boolean {
    return this.length === LIMIT_MIB * 2 ** 20;
  }

  write(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length && !this.isFull;) {
      const used = this.length % PAGE_BYTES;
      if (used === 0) this.pages.push(new Uint8Array(PAGE_BYTES));
      const piece = bytes.subarray(at, at + PAGE_BYTES - used);
      this.pages.at(-1)!.set(piece, used);
      at += piece.length;
      this.length += piece.length;
      if (this.isFull) this.onLimit(notice('recording-at-limit', { mebibytes: LIMIT_MIB }));
    }
  }

  bytes(): Uint8Array {
    return joinBytes(this.pages).subarray(0, this.length);
  }
}
