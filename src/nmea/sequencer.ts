import { elapsed, MAX_DELAY, SAME_TIME } from './date-keeper';
import type { EpochAssembler } from './epochs';
import { ABSENT } from './fields';
import { GNS, POSITION_SENTENCES, type Reading } from './reading';
import { ReadingQueue } from './reading-queue';

/** GGA comes at least once a second, if it comes at all. */
const FIRST_WAIT = 1000;

/**
 * Puts a sentence that has overtaken its GGA back behind it. While the open epoch still waits for GGA, the RMC
 * of a later epoch is held, with what follows it. Sentences that come in order pass straight through.
 */
export class Sequencer {
  private readonly held = new ReadingQueue();
  /** The time and the flag of the latest position sentence. */
  private newestTime = ABSENT;
  private newestKind = 0;
  /** The most that GGA has been behind, in milliseconds. */
  private lag = 0;
  /** Whether the latest GGA was behind. */
  private isBehind = false;

  constructor(private readonly epochs: EpochAssembler) {}

  /** How many epochs have begun, including one that is held. */
  get begun(): number {
    return this.epochs.begun + (this.held.length > 0 ? 1 : 0);
  }

  add(sentence: Reading): void {
    const { held, epochs } = this;
    const kind = sentence.contents & POSITION_SENTENCES;
    if (kind !== 0 && sentence.time !== ABSENT) this.measureLag(sentence.time, kind);
    if (held.length > 0) return this.addBehindHeld(sentence, kind);
    if (kind !== 0 && this.mustWait(sentence, kind)) held.push(sentence);
    else epochs.add(sentence);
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
    this.held.length = this.lag = 0;
    this.isBehind = false;
    this.epochs.changeReceiver(time);
  }

  private measureLag(time: number, kind: number): void {
    const behind = elapsed(time, this.newestTime);
    const isLate = this.newestTime !== ABSENT && behind >= SAME_TIME && behind <= MAX_DELAY;
    if (kind >= GNS) this.isBehind = isLate && kind > this.newestKind;
    if (!isLate) {
      this.newestTime = time;
      this.newestKind = kind;
    } else if (kind > this.newestKind && behind > this.lag) this.lag = behind;
  }

  private addBehindHeld(sentence: Reading, kind: number): void {
    const { held, epochs } = this;
    const isTimed = sentence.time !== ABSENT;
    if (kind !== 0) {
      while (held.length > 0 && !this.mustWait(sentence, kind) && this.comesAfterHeld(sentence)) {
        epochs.foresee(sentence, kind);
        this.releaseEpoch();
      }
    }
    const waits =
      kind !== 0 ? this.mustWait(sentence, kind) : held.length > 0 && (!isTimed || this.isAhead(sentence));
    if (waits) held.push(sentence);
    else epochs.add(sentence);
    while (held.length > 0 && epochs.isDelivered) this.releaseEpoch();
  }

  /** True also where time is missing or has jumped back, as in joined logs. */
  private comesAfterHeld({ time }: Reading): boolean {
    const ahead = elapsed(this.held.first.time, time);
    return time === ABSENT || ahead > -SAME_TIME || ahead < -MAX_DELAY;
  }

  /** Passes on the oldest epoch that is held. */
  private releaseEpoch(): void {
    const { held, epochs } = this;
    do epochs.add(held.shift());
    while (held.length > 0 && !(held.first.contents & POSITION_SENTENCES && this.isAhead(held.first)));
  }

  private isAhead({ time }: Reading): boolean {
    return time !== ABSENT && this.epochs.time !== ABSENT && elapsed(this.epochs.time, time) >= SAME_TIME;
  }

  /** One epoch may be held, or as many as GGA has been behind. A stream that often lacks GGA is not held up. */
  private mustWait(sentence: Reading, kind: number): boolean {
    const { held, epochs } = this;
    if (!epochs.awaitsMoreThan(kind) || !this.isAhead(sentence)) return false;
    const ahead = elapsed(epochs.time, sentence.time);
    if (ahead < SAME_TIME + (epochs.isYoung ? Math.max(this.lag, FIRST_WAIT) : this.lag)) return true;
    const isNextEpoch = held.length === 0 || Math.abs(held.first.time - sentence.time) < SAME_TIME;
    return isNextEpoch && ahead <= MAX_DELAY && !epochs.followsPartial;
  }
}
