import { POSITION_SENTENCES } from './reading';

// Epochs in a row that must lack a sentence before it is no longer waited for. Going on without a
// position sentence would lose its height and quality, so one that comes only now and then is still awaited.
const PATIENCE = 3;
const POSITION_PATIENCE = 30;

/** Learns what a receiver sends in an epoch, so that the epoch can end with its own last sentence. */
export class Cycle {
  private expected = 0;
  private lacking = 0;

  isComplete(contents: number): boolean {
    return this.expected !== 0 && (this.expected & ~contents) === 0;
  }

  forget(): void {
    this.expected = this.lacking = 0;
  }

  /** Takes all that a past epoch held, late sentences included. */
  learn(contents: number): void {
    const missing = this.expected & ~contents;
    this.expected |= contents;
    if (missing === 0) this.lacking = 0;
    else if (++this.lacking >= (missing & POSITION_SENTENCES ? POSITION_PATIENCE : PATIENCE)) {
      this.expected = contents;
      this.lacking = 0;
    }
  }
}
