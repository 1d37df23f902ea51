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
  /** Flag of the main sentence: the highest-priority position sentence of the stream. 0 before the first. */
  mainKind = 0;
  mainQuality: Quality | null = null;
  private mainTime = ABSENT;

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
    this.rmcOverstates = false;
    this.solution = PLAIN;
    this.mainQuality = this.wasOnBase = null;
  }

  /** Milliseconds since the main sentence; more than any limit if it had no time. */
  ageAt(time: number): number {
    return this.mainTime === ABSENT ? MAX_SKEW + 1 : elapsed(this.mainTime, time);
  }

  /** Takes every position sentence. `counts` is false for one that loses to another of its epoch. */
  note({ quality, time, solution }: Reading, kind: number, counts: boolean): void {
    if (kind === RMC && quality === 'rtk-fixed') this.rmcFixedTime = time;
    if (kind === GGK) {
      this.solution = solution;
      this.solutionTime = time;
    }
    // GGK and GNS grade a fix as well as GGA does, so they take over once it is turned off.
    if (!counts || (kind < this.mainKind && !(kind >= GNS && this.ageAt(time) > MAX_SKEW))) return;
    this.mainKind = kind;
    this.mainQuality = quality;
    this.mainTime = time;
  }

  /** Takes the next epoch's sentence before the open one is judged. At a stream's start there is no earlier one. */
  foresee(sentence: Reading, kind: number): void {
    if (kind < GNS || sentence.quality === null) return;
    if (this.mainKind < GNS) this.note(sentence, kind, true);
    else this.mainQuality &&= worseOf(this.mainQuality, sentence.quality);
  }

  /** Settles an epoch's quality and frame. `leader` is the flag of the sentence that gave its position. */
  judge(epoch: Reading, leader: number): void {
    epoch.isPartial = leader < this.mainKind;
    if (epoch.isPartial && this.mainQuality === null && this.ageAt(epoch.time) <= LIFETIME)
      epoch.quality = null;
    if (epoch.quality === null) return;
    let stated = epoch.quality;
    if (epoch.isPartial) stated = this.mainQuality ?? 'autonomous';
    else if (stated === 'rtk-float' && this.rmcFixedTime === epoch.time) this.rmcOverstates = true;
    if (this.solution !== PLAIN && elapsed(this.solutionTime, epoch.time) > MAX_DELAY) this.solution = PLAIN;

    // These carry the last position on, in its own frame. `estimated` is dead reckoning.
    const carriesOn = epoch.isPartial || this.solution === BRIDGED || stated === 'estimated';
    if (carriesOn) {
      const isDoubtful = this.solution === BRIDGED || (this.rmcOverstates && leader === RMC);
      epoch.quality = worseOf(epoch.quality, isDoubtful ? worseOf(stated, 'rtk-float') : stated);
    }
    if (!carriesOn || this.wasOnBase === null) {
      this.wasOnBase =
        this.solution !== PPP && isRtk(stated === 'simulated' ? (epoch.actedQuality ?? stated) : stated);
    }
    epoch.isOnBase = this.wasOnBase;
  }
}
