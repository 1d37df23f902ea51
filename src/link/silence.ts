// All times are milliseconds on a monotonic clock.

/** Longer than the gaps inside an epoch: a line at 4,800 baud takes 170 ms, and Bluetooth stalls as long. */
const QUIET_MS = 500;
const QUIET_IN_MID_LINE_MS = 1000;
/** No epoch lasts longer, even if other data leaves the link no pause. */
const LONGEST_EPOCH_MS = 2000;
/** For a receiver at 1 Hz or faster. */
const STALE_MS = 1500;
/** How late a slower receiver may be. */
const LATE_MS = 1000;
/** A link may open just after an epoch's position, and lose the next while its baud rate is found. */
const FIRST_EPOCH_MS = 3000;
const DEAD_MS = 6000;
const SLOWEST_INTERVAL_MS = 65_000;

/** What the passing of time means on one source: an epoch is over, the fix is stale, the link is dead. */
export class Silence {
  private lastByteAt = NaN;
  private lastEpochAt = NaN;
  private staleAt = Infinity;
  private quietAt = Infinity;
  private overdueAt = Infinity;
  private openedAt = NaN;
  private lastGap = NaN;
  private isFirstEpoch = false;
  /** Between epochs, if the receiver has shown itself steadily slower than 1 Hz; else 0. */
  private interval = 0;

  /** A link has opened where there was none. */
  connected(now: number): void {
    this.staleAt = now + STALE_MS;
    this.isFirstEpoch = false;
    this.lastByteAt = this.lastEpochAt = NaN;
  }

  opened(now: number): void {
    this.openedAt = now;
  }

  heard(now: number, endsLine: boolean): void {
    if (Number.isNaN(this.lastByteAt)) this.staleAt = now + FIRST_EPOCH_MS;
    this.lastByteAt = now;
    this.quietAt = now + (endsLine ? QUIET_MS : QUIET_IN_MID_LINE_MS);
  }

  /** Epochs have begun in the bytes just heard. They are as old as those, however late they are delivered. */
  epochs(count: number): void {
    const gap = (this.lastByteAt - this.lastEpochAt) / count;
    // One long gap is a dropout. Two alike are the receiver's rate.
    const steady = Math.abs(gap - this.lastGap) < 0.2 * gap;
    if (gap < 0.8 * STALE_MS) this.interval = 0;
    else if (steady && gap < SLOWEST_INTERVAL_MS) this.interval = Math.min(gap, this.lastGap);
    else if (gap < 0.8 * this.interval) this.interval = gap;
    this.lastGap = gap;
    this.isFirstEpoch = count === 1 && Number.isNaN(this.lastEpochAt);
    this.lastEpochAt = this.lastByteAt;
    this.overdueAt = this.lastByteAt + LONGEST_EPOCH_MS;
    this.staleAt = this.lastByteAt + Math.max(STALE_MS, this.interval + LATE_MS);
  }

  /** The source was kept waiting for this long, which is no silence of its own. */
  excuse(duration: number): void {
    this.lastByteAt += duration;
    this.lastEpochAt += duration;
    this.quietAt += duration;
    this.overdueAt += duration;
    this.staleAt += duration;
  }

  /** Whether the latest epoch can get no more sentences. */
  isEpochOver(now: number): boolean {
    return now >= this.quietAt || now >= this.overdueAt;
  }

  /** True once for each time that the epochs stop. */
  turnedStale(now: number): boolean {
    // While a link's first epoch is still coming, no position is on show.
    if (now < this.staleAt || (this.isFirstEpoch && !this.isEpochOver(now))) return false;
    this.staleAt = Infinity;
    return true;
  }

  isQuiet(now: number): boolean {
    return !(now - this.lastByteAt < QUIET_MS);
  }

  /** Whether bytes have come lately, whatever they hold. */
  isTalking(now: number): boolean {
    return now - this.lastByteAt < QUIET_IN_MID_LINE_MS;
  }

  isDead(now: number): boolean {
    const since = this.lastByteAt > this.openedAt ? this.lastByteAt : this.openedAt;
    return now - since > Math.max(DEAD_MS, 2.5 * this.interval);
  }
}
