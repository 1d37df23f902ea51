import { POSITION_SENTENCES } from './reading';

// Stop waiting for a sentence once it is missing from this many epochs in a row. The limit is higher for a
// position sentence: ending an epoch before it comes would lose the height and the quality.
const MAX_MISSES = 3;
const MAX_POSITION_MISSES = 30;

/** Learns what a receiver sends in an epoch, so that the epoch can end with its own last sentence. */
export class Cycle {
  /** Flags of the sentences that an epoch should have; 0 until one has been seen. */
  expected = 0;
  private misses = 0;

  isComplete(contents: number): boolean {
    return this.expected !== 0 && (this.expected & ~contents) === 0;
  }

  forget(): void {
    this.expected = this.misses = 0;
  }

  /** Takes the flags of a finished epoch, including sentences that came late. */
  learn(contents: number): void {
    const missing = this.expected & ~contents;
    this.expected |= contents;
    if (missing === 0) this.misses = 0;
    else if (++this.misses >= (missing & POSITION_SENTENCES ? MAX_POSITION_MISSES : MAX_MISSES)) {
      this.expected = contents;
      this.misses = 0;
    }
  }
}
