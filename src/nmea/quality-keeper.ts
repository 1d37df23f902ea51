import type { Quality } from '../records';
import { elapsed, LIFETIME, MAX_DELAY, MAX_SKEW } from './date-keeper';
import { ABSENT } from './fields';
import { isRtk, worseOf } from './quality';
import { BRIDGED, GGK, GNS, PLAIN, PPP, type Reading, RMC } from './reading';

/**
 * Carries the quality and the frame of the stream's main sentence, usually GGA, to the epochs that lack it.
 * RMC's mode cannot stand in for it: RTKLIB writes R for float, and other receivers write D all through RTK.
 */
export class QualityKeeper {
  /** Flag of the main sentence: the highest-priority position sentence of the stream. */
  mainKind = 0;
  private mainQuality: Quality | null = null;
  private mainTime = ABSENT;
  /** The quality of the main sentence that follows the open epoch, once that is known. */
  private nextQuality: Quality | null = null;
  private epochTime = ABSENT;
  private hasReconnected = false;

  private rmcFixedTime = ABSENT;
  /** RMC has said fixed where the main sentence said float. */
  private rmcOverstates = false;

  /** What the latest GGK said of the kind of solution. GGA cannot tell PPP or xFill from RTK. */
  private solution = PLAIN;
  private solutionTime = ABSENT;
  private wasOnBase: boolean | null = null;

  /** What follows is from another receiver, or another log. */
  forget(): void {
    this.mainKind = 0;
    this.rmcOverstates = this.hasReconnected = false;
    this.solution = PLAIN;
    this.wasOnBase = null;
  }

  /** It is probably the same receiver, so what is known is kept while its time runs on. */
  reconnect(): void {
    this.hasReconnected = true;
  }

  /** An epoch has begun at this time. */
  advance(time: number): void {
    const step = elapsed(this.epochTime, time);
    if (this.epochTime !== ABSENT && (step < 0 || step > MAX_SKEW)) this.forget();
    else if (this.hasReconnected && this.isOlderThan(MAX_SKEW, time)) this.forget();
    this.epochTime = time;
    this.nextQuality = null;
  }

  /** Takes every position sentence. `counts` is false for one that loses to another of its epoch. */
  note(sentence: Reading, kind: number, counts: boolean): void {
    const { quality, time } = sentence;
    if (kind === RMC && quality === 'rtk-fixed') this.rmcFixedTime = time;
    if (kind === GGK) {
      this.solution = sentence.solution;
      this.solutionTime = time;
    }
    if (!counts) return;
    // GGK and GNS grade a fix as well as GGA does, so they take over once it is turned off.
    if (kind < this.mainKind && !(kind >= GNS && this.isOlderThan(MAX_SKEW, time))) return;
    this.mainKind = kind;
    this.mainQuality = quality;
    this.mainTime = time;
    this.hasReconnected = false;
  }

  /** Takes a sentence of an epoch that is over. */
  noteLate(sentence: Reading, kind: number): void {
    this.note(sentence, kind, kind > this.mainKind || this.isOlderThan(0, sentence.time));
  }

  /** Takes a sentence of a later epoch before the open one is judged. At a stream's start there is no earlier one. */
  foresee(sentence: Reading, kind: number): void {
    const ahead = elapsed(this.epochTime, sentence.time);
    if (kind < GNS || sentence.quality === null || ahead < 0 || ahead > MAX_DELAY) return;
    if (this.mainKind < GNS) this.note(sentence, kind, true);
    else if (kind === this.mainKind) this.nextQuality = sentence.quality;
  }

  /** Settles an epoch's quality and frame. `leader` is the flag of the sentence that gave its position. */
  judge(epoch: Reading, leader: number): void {
    epoch.isPartial = leader < this.mainKind;
    if (epoch.quality === null) return;
    let stated = epoch.quality;
    if (epoch.isPartial) {
      if (this.mainQuality === null && !this.isOlderThan(LIFETIME, epoch.time)) {
        epoch.quality = null;
        return;
      }
      stated = this.mainQuality ?? 'autonomous';
      epoch.quality = worseOf(worseOf(epoch.quality, stated), this.nextQuality ?? stated);
      if (this.rmcOverstates && leader === RMC) epoch.quality = worseOf(epoch.quality, 'rtk-float');
    } else if (stated === 'rtk-float' && this.rmcFixedTime === epoch.time) this.rmcOverstates = true;

    if (this.solution !== PLAIN && elapsed(this.solutionTime, epoch.time) > MAX_DELAY) this.solution = PLAIN;
    if (this.solution === BRIDGED) epoch.quality = worseOf(epoch.quality, 'rtk-float');
    if (stated === 'simulated') stated = epoch.actedQuality ?? stated;
    // xFill and dead reckoning carry the last position on, in its own frame.
    const carriesOn = this.solution === BRIDGED || stated === 'estimated';
    if (!carriesOn || this.wasOnBase === null) this.wasOnBase = isRtk(stated) && this.solution !== PPP;
    epoch.isOnBase = this.wasOnBase;
  }

  /** Whether the main sentence came over `span` milliseconds before the time. */
  private isOlderThan(span: number, time: number): boolean {
    return this.mainTime === ABSENT || elapsed(this.mainTime, time) > span;
  }
}
