import { elapsed, MAX_DELAY, SAME_TIME } from './date-keeper';
import type { EpochAssembler } from './epochs';
import { ABSENT } from './fields';
import { GGA, GNS, POSITION_SENTENCES, type Reading } from './reading';
import { ReadingQueue } from './reading-queue';

/** GGA comes at least once a second, if it comes at all. */
const FIRST_WAIT = 1000;

/**
 * Puts a sentence that has overtaken its GGA back behind it. While the open epoch still waits for GGA, the RMC
 * of a later epoch is held, with what follows it. Sentences that come in order pass straight through.
 */
export class Sequencer {
  readonly held = new ReadingQueue();
  /** Whether the latest GGA came after a sentence of a later epoch. */
  isBehind = false;

  constructor(private readonly epochs: EpochAssembler) {}

  add(sentence: Reading): void {
    const { held, epochs } = this;
    const kind = sentence.contents & POSITION_SENTENCES;
    while (
      kind !== 0 &&
      held.length > 0 &&
      !this.mustWait(sentence, kind) &&
      !isBefore(sentence, held.first)
    ) {
      epochs.foresee(sentence, kind);
      this.releaseEpoch();
    }
    if (kind >= GNS)
      this.isBehind = held.length > 0 || (kind > epochs.leader && isBefore(sentence, epochs.epoch));
    const followsHeld = held.length > 0 && (sentence.time === ABSENT || isBefore(epochs.epoch, sentence));
    if (kind !== 0 ? this.mustWait(sentence, kind) : followsHeld) held.push(sentence);
    else epochs.add(sentence);
    while (held.length > 0 && epochs.isDelivered) this.releaseEpoch();
  }

  /** In a mere pause, an epoch stays open if its GGA is likely to come with the next burst. */
  flush(isPause: boolean): void {
    const { held, epochs } = this;
    if (isPause && epochs.awaitsMoreThan(0) && (this.isBehind || (epochs.isYoung && held.length === 0)))
      return;
    while (held.length > 0) epochs.add(held.shift());
    epochs.flush();
  }

  /** The sentences that follow are another receiver's, from this time on. */
  changeReceiver(time: number): void {
    this.held.length = 0;
    this.epochs.changeReceiver(time);
  }

  /** Passes on the oldest epoch that is held. */
  private releaseEpoch(): void {
    const { held, epochs } = this;
    do epochs.add(held.shift());
    while (
      held.length > 0 &&
      !(held.first.contents & POSITION_SENTENCES && isBefore(epochs.epoch, held.first))
    );
  }

  /** One epoch may be held, and more once GGA is behind. A stream that often lacks GGA is not held up. */
  private mustWait(sentence: Reading, kind: number): boolean {
    const { held, epochs } = this;
    const { epoch } = epochs;
    if (kind === GGA || !epochs.awaitsMoreThan(kind) || !isBefore(epoch, sentence)) return false;
    if (this.isBehind || (epochs.isYoung && elapsed(epoch.time, sentence.time) <= FIRST_WAIT)) return true;
    return !epoch.isPartial && (held.length === 0 || !isBefore(held.first, sentence));
  }
}

/** False also where a time is missing, or where they are so far apart that another log has begun. */
function isBefore(first: Reading, second: Reading): boolean {
  const step = elapsed(first.time, second.time);
  return first.time !== ABSENT && second.time !== ABSENT && step >= SAME_TIME && step <= MAX_DELAY;
}
