import type { Quality } from '../records';
import { Cycle } from './cycle';
import { DateKeeper, elapsed, isPlausibleDay, LIFETIME, MAX_DELAY, MAX_SKEW, SAME_TIME } from './date-keeper';
import { ABSENT } from './fields';
import { rankOf } from './quality';
import { QualityKeeper } from './quality-keeper';
import {
  DATE,
  DATUM,
  GNS,
  MOTION,
  POSITION_SENTENCES,
  Reading,
  RMC,
  SECOND_TRY,
  SIGMAS,
  SIMULATION,
} from './reading';

export interface EpochHandler {
  /** Called once for each epoch, with a reused object. Its quality is null if it has no position. */
  epoch(epoch: Reading): void;
}

/** Gathers sentences into epochs. Only position sentences begin one; the others are matched to it. */
export class EpochAssembler {
  /** How many epochs have begun, including the open one. */
  begun = 0;
  isDelivered = true;
  /** Milliseconds between epochs: the shorter of the last two steps, so that one lost epoch does not count. */
  interval = 1000;
  private lastStep = MAX_SKEW;
  /** The latest epoch. While it is open, `isPartial` is still that of the one before. */
  readonly epoch = new Reading();
  /** Flag of the highest-priority position sentence so far. */
  leader = 0;
  private leaderQuality: Quality | null = null;
  readonly keeper = new QualityKeeper();

  // Receivers that run faster than 1 Hz add their slower sentences on the whole second.
  private readonly onTheSecond = new Cycle();
  private readonly between = new Cycle();
  private cycle = this.onTheSecond;

  // Until its first fix a receiver's clock may run from a default, so a date is confirmed only by a fix.
  private readonly reportedDate = new DateKeeper();
  private readonly confirmedDate = new DateKeeper();
  /** The latest GST. */
  readonly sigmas = new Reading();
  /** How much older than the epoch its sigmas are; over LIFETIME if it has none. */
  private sigmaAge = 0;
  /** A VTG, which has no time, that came between two epochs. */
  private readonly earlyMotion = new Reading();
  private localDatum = false;

  private lastQuality: Quality | null = 'unknown';
  private lastTime = ABSENT;
  /** For how long the quality has been the same, up to LIFETIME. */
  private steadyFor = 0;

  constructor(private readonly handler: EpochHandler) {}

  /** Whether this is the stream's first epoch, so that its sentences are not known yet. */
  get isYoung(): boolean {
    return (this.onTheSecond.expected | this.between.expected) === 0;
  }

  /** Whether the open epoch should still get a position sentence of higher priority than its own and than `kind`. */
  awaitsMoreThan(kind: number): boolean {
    if (this.isDelivered) return false;
    const highest = Math.max(kind, this.leader);
    const awaited = (this.cycle.expected || this.keeper.mainKind) & POSITION_SENTENCES & ~this.epoch.contents;
    // A first epoch's RMC that claims corrections may give the wrong quality and frame, if the stream has GGA.
    return (
      (awaited > 0 && awaited >= 2 * highest) ||
      (this.isYoung && highest < GNS && rankOf(this.epoch.quality) > rankOf('autonomous'))
    );
  }

  /** Takes a position sentence of a later epoch, which may bound the open one's quality. */
  foresee(sentence: Reading, kind: number): void {
    const isNext = Math.abs(elapsed(this.epoch.time, sentence.time)) <= MAX_DELAY;
    if (!this.isDelivered && kind > this.leader && isNext) this.keeper.foresee(sentence, kind);
  }

  add(sentence: Reading): void {
    const { contents } = sentence;
    if (contents & POSITION_SENTENCES) this.addPosition(sentence);
    else if (contents === SIGMAS) this.addSigmas(sentence);
    else if (contents === DATE) this.addDate(sentence);
    else if (contents === DATUM) this.addDatum(sentence);
    else if (contents === SIMULATION) this.addSimulation(sentence);
    else if (contents !== 0) this.addUntimed(sentence);
    if (this.cycle.isComplete(this.epoch.contents)) this.flush();
  }

  /** Delivers the open epoch as it is. Its later sentences give no second fix. */
  flush(): void {
    if (this.isDelivered) return;
    this.isDelivered = true;
    const { epoch } = this;
    this.keeper.judge(epoch, this.leader);
    const step = elapsed(this.lastTime, epoch.time);
    const steady = epoch.quality === this.lastQuality && this.lastTime !== ABSENT && step > 0;
    this.steadyFor = steady ? Math.min(this.steadyFor + step, LIFETIME) : 0;
    this.lastQuality = epoch.quality;
    this.lastTime = epoch.time;
    if (this.sigmaAge > this.steadyFor) epoch.sigmaEast = epoch.sigmaNorth = epoch.sigmaUp = NaN;
    if (!(epoch.contents & MOTION)) epoch.merge(this.earlyMotion, false);
    this.earlyMotion.speed = this.earlyMotion.course = NaN;
    if (epoch.quality !== null && epoch.time !== ABSENT) this.confirmedDate.set(epoch.day, epoch.time);
    this.handler.epoch(epoch);
  }

  /** Forgets the stream: what follows may be another receiver, or another day. */
  reset(): void {
    this.flush();
    this.epoch.clear();
    this.reportedDate.clear();
    this.confirmedDate.clear();
    this.forgetReceiver();
  }

  /** The sentences that follow are another receiver's. It takes over an open epoch of about the same time. */
  changeReceiver(time: number): void {
    const { epoch } = this;
    const isSameEpoch = Math.abs(elapsed(epoch.time, time)) < (this.isDelivered ? SAME_TIME : LIFETIME / 2);
    if (!isSameEpoch) this.flush();
    else if (!this.isDelivered) {
      if (epoch.day !== ABSENT) this.confirmedDate.set(epoch.day, epoch.time);
      this.isDelivered = true;
      epoch.time = this.lastTime;
    }
    // Only the time of the last fix is kept, so that it is not given twice.
    epoch.contents = 0;
    this.keeper.forget();
    this.forgetReceiver();
  }

  private forgetReceiver(): void {
    this.sigmas.clear();
    this.earlyMotion.clear();
    this.forgetCycles();
    this.leader = 0;
    this.lastTime = ABSENT;
  }

  /** With another receiver's cycle, an epoch could end before its height, date or sigmas arrive. */
  private forgetCycles(): void {
    this.onTheSecond.forget();
    this.between.forget();
  }

  private addPosition(sentence: Reading): void {
    const { epoch } = this;
    const kind = sentence.contents & POSITION_SENTENCES;
    if (!this.belongs(sentence, kind)) {
      if (elapsed(epoch.time, sentence.time) <= 0 && this.isLate(sentence, kind))
        return this.addLate(sentence, kind);
      if (!this.isDelivered) this.foresee(sentence, kind);
      this.begin();
    }
    if (epoch.time === ABSENT && sentence.time !== ABSENT) this.setTime(sentence.time);
    epoch.contents |= sentence.contents;
    const isSecondTry = kind === this.leader && rankOf(sentence.quality) > rankOf(this.leaderQuality);
    if (isSecondTry) epoch.contents |= SECOND_TRY;
    this.addDate(sentence);

    // The void status of RMC and GLL applies to that sentence only.
    const leads = isSecondTry || (kind > this.leader && (sentence.quality !== null || kind > RMC));
    this.keeper.note(sentence, kind, leads);
    if (leads) {
      this.leader = kind;
      this.leaderQuality = sentence.quality;
    }
    if (this.isDelivered) return;
    if (leads) {
      if (sentence.time !== ABSENT) epoch.time = sentence.time;
      epoch.copyPosition(sentence);
    }
    if (sentence.quality !== null) epoch.merge(sentence, leads);
  }

  /** Whether the sentence belongs to an epoch that is over. Further back than this, another log has begun. */
  private isLate({ time, quality }: Reading, kind: number): boolean {
    const { epoch } = this;
    const age = elapsed(time, epoch.time);
    if (time === ABSENT || epoch.time === ABSENT) return false;
    // A receiver sets its clock with its first fix.
    if (epoch.quality === null && quality !== null && kind >= this.leader) return false;
    return age <= (epoch.contents & kind ? LIFETIME : MAX_DELAY);
  }

  /** It gives no new fix. Its date and its quality still count, and the next epochs wait for its kind. */
  private addLate(sentence: Reading, kind: number): void {
    if (sentence.quality !== null) this.addDate(sentence);
    const { keeper } = this;
    keeper.note(sentence, kind, kind > RMC && (kind > keeper.mainKind || keeper.ageAt(sentence.time) > 0));
    if (kind > this.leader && kind > RMC) this.cycleAt(sentence.time).expected |= kind;
  }

  private cycleAt(time: number): Cycle {
    return time % 1000 === 0 ? this.onTheSecond : this.between;
  }

  private belongs(sentence: Reading, kind: number): boolean {
    const { epoch } = this;
    if (sentence.time !== ABSENT && epoch.time !== ABSENT)
      return Math.abs(sentence.time - epoch.time) < SAME_TIME;
    // Without times to compare, a kind of sentence that comes again begins the next epoch.
    if (!(epoch.contents & POSITION_SENTENCES) || epoch.contents & kind) return false;
    return sentence.time === ABSENT || (!this.isDelivered && epoch.quality !== null);
  }

  /** Whether the time is the open epoch's, or up to LIFETIME before it. */
  private isRecent(time: number): boolean {
    const age = elapsed(time, this.epoch.time);
    return this.epoch.time !== ABSENT && age >= 0 && age <= LIFETIME;
  }

  private begin(): void {
    const { epoch } = this;
    this.flush();
    if (epoch.contents & POSITION_SENTENCES) this.cycle.learn(epoch.contents);
    epoch.clear();
    epoch.localDatum = this.localDatum;
    this.cycle = this.onTheSecond;
    this.leader = 0;
    this.sigmaAge = LIFETIME + 1;
    this.isDelivered = false;
    this.begun++;
  }

  private setTime(time: number): void {
    const { epoch } = this;
    epoch.time = time;
    const isUsable = this.lastQuality !== null || this.reportedDate.time === time;
    epoch.day = isUsable ? this.reportedDate.dayAt(time) : ABSENT;
    if (epoch.day === ABSENT) epoch.day = this.confirmedDate.dayAt(time);
    this.reportedDate.clear();
    this.cycle = this.cycleAt(time);
    if (!this.takeSigmas()) this.sigmas.time = ABSENT;
    // After a reconnect it is probably the same receiver, if its time runs on from the last GGA.
    const step = this.lastTime === ABSENT ? this.keeper.ageAt(time) : elapsed(this.lastTime, time);
    if (this.lastTime !== ABSENT && (step < 0 || step > LIFETIME)) this.earlyMotion.clear();
    if (step > 0 && step <= MAX_SKEW) {
      this.interval = Math.min(step, this.lastStep);
      this.lastStep = step;
    } else if (step !== 0) {
      // Time jumps where logs are joined.
      if (this.lastTime !== ABSENT) this.forgetCycles();
      this.keeper.forget();
    }
  }

  private addSigmas(sentence: Reading): void {
    this.sigmas.time = sentence.time;
    this.sigmas.talker = sentence.talker;
    this.sigmas.copySigmas(sentence);
    this.takeSigmas();
  }

  private takeSigmas(): boolean {
    const { epoch, sigmas } = this;
    if (sigmas.time === ABSENT || !this.isRecent(sigmas.time)) return false;
    this.sigmaAge = elapsed(sigmas.time, epoch.time);
    if (this.sigmaAge === 0) epoch.contents |= SIGMAS;
    epoch.copySigmas(sigmas);
    return true;
  }

  private addDate({ day, time }: Reading): void {
    const { epoch, reportedDate } = this;
    if (time === ABSENT || !isPlausibleDay(day)) return;
    reportedDate.set(day, time);
    if (epoch.time === ABSENT || Math.abs(elapsed(epoch.time, time)) > LIFETIME) return;
    epoch.day = reportedDate.dayAt(epoch.time);
    if (time === epoch.time) epoch.contents |= DATE;
  }

  private addDatum(sentence: Reading): void {
    this.localDatum = sentence.localDatum;
    if (sentence.localDatum) this.epoch.localDatum = true;
  }

  private addSimulation({ time, actedQuality }: Reading): void {
    if (time === this.epoch.time) this.epoch.actedQuality = actedQuality;
  }

  private addUntimed(sentence: Reading): void {
    this.epoch.contents |= sentence.contents;
    if (!this.isDelivered) this.epoch.merge(sentence, false);
    else if (sentence.contents === MOTION) this.earlyMotion.merge(sentence, true);
  }
}
