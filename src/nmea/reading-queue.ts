import { Reading } from './reading';

/** Two seconds of a 20 Hz receiver's sentences fit. */
const CAPACITY = 256;

/** Copies of sentences that wait, oldest first. Its objects are reused, so it soon stops allocating. */
export class ReadingQueue {
  length = 0;
  private readonly ring: Reading[] = [];
  private head = 0;

  get first(): Reading {
    return this.ring[this.head];
  }

  get isFull(): boolean {
    return this.length === CAPACITY;
  }

  /** When it is full, the sentence is dropped. */
  push(sentence: Reading): void {
    if (this.isFull) return;
    if (this.length === 0) this.head = 0;
    (this.ring[(this.head + this.length++) % CAPACITY] ??= new Reading()).copy(sentence);
  }

  /** The result is valid until the next `push`. */
  shift(): Reading {
    const { first } = this;
    this.head = (this.head + 1) % CAPACITY;
    this.length--;
    return first;
  }
}
