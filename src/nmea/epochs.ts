import type { Quality } from '../records';
import { Cycle } from './cycle';
import { DateKeeper, elapsed, isPlausibleDay, MAX_SKEW } from './date-keeper';
import { ABSENT } from './fields';
import {
  DATE,
  DATUM,
  MOTION,
  POSITION_SENTENCES,
  Reading,
  RMC,
  SECOND_TRY,
  SIGMAS,
  SIMULATION,
} from './reading';

/** For how many milliseconds a sentence's values stay valid for other epochs. */
const LIFETIME = 2000;
/** Some receivers give one sentence's time to thousandths and round another's to hundredths. */
const SAME_TIME = 10;

export interface EpochHandler {
  /** Called once for each epoch, with a reused object. Its quality is null if it has no position. */
  epoch(epoch: Reading): void;
}

/** Gathers sentences into epochs. Only position sentences begin one; the others are matched to it. */
export class EpochAssembler {
  /** How many epochs have begun, including the open one. */
  begun = 0;
  private readonly epoch = new Reading();
  /** Flag of the highest-priority position sentence so far. */
  private leader = 0;
  private delivered = true;

  // Receivers that run faster than 1 Hz add their slower sentences on the whole second.
  private readonly onTheSecond = new Cycle();
  private readonly between = new Cycle();
  private cycle = this.onTheSecond;

  // Until its first fix a receiver's clock may run from a default, so a date is confirmed only by a fix.
  private readonly reportedDate = new DateKeeper();
  private readonly confirmedDate = new DateKeeper();
  /** The latest GST. */
  private readonly sigmas = new Reading();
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

  /** Of the latest epoch: milliseconds since midnight, or ABSENT. */
  get time(): number {
    return this.epoch.time;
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
    if (this.delivered) return;
    this.delivered = true;
    const { epoch } = this;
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
    this.sigmas.clear();
    this.earlyMotion.clear();
    this.reportedDate.clear();
    this.confirmedDate.clear();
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
      // A slower sentence that comes after the next epoch has begun gives no new fix, but its date is used.
      if (kind < this.leader && sentence.time !== ABSENT && this.isRecent(sentence.time)) {
        if (sentence.quality !== null) this.addDate(sentence);
        return;
      }
      this.begin();
    }
    if (epoch.time === ABSENT && sentence.time !== ABSENT) this.setTime(sentence.time);
    epoch.contents |= sentence.contents;
    const isSecondTry = kind === this.leader && epoch.quality === null && sentence.quality !== null;
    if (isSecondTry) epoch.contents |= SECOND_TRY;
    this.addDate(sentence);
    if (this.delivered) return;

    if (sentence.quality === null) {
      // The void status of RMC and GLL applies to that sentence only.
      if (kind > this.leader && kind > RMC) this.lead(sentence, kind);
      return;
    }
    const leads = kind > this.leader || isSecondTry;
    if (leads) this.lead(sentence, kind);
    epoch.merge(sentence, leads);
  }

  private lead(sentence: Reading, kind: number): void {
    this.leader = kind;
    if (sentence.time !== ABSENT) this.epoch.time = sentence.time;
    this.epoch.quality = sentence.quality;
    this.epoch.latitude = sentence.latitude;
    this.epoch.longitude = sentence.longitude;
  }

  private belongs(sentence: Reading, kind: number): boolean {
    const { epoch } = this;
    if (!(epoch.contents & POSITION_SENTENCES)) return false;
    if (sentence.time !== ABSENT && epoch.time !== ABSENT)
      return Math.abs(sentence.time - epoch.time) < SAME_TIME;
    // Without times to compare, a kind of sentence that comes again begins the next epoch.
    if (epoch.contents & kind) return false;
    return sentence.time === ABSENT || (!this.delivered && epoch.quality !== null);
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
    this.delivered = false;
    this.begun++;
  }

  private setTime(time: number): void {
    const { epoch } = this;
    epoch.time = time;
    const isUsable = this.lastQuality !== null || this.reportedDate.time === time;
    epoch.day = isUsable ? this.reportedDate.dayAt(time) : ABSENT;
    if (epoch.day === ABSENT) epoch.day = this.confirmedDate.dayAt(time);
    this.reportedDate.clear();
    if (time % 1000 !== 0) this.cycle = this.between;
    if (!this.takeSigmas()) this.sigmas.time = ABSENT;
    if (this.lastTime === ABSENT || this.isRecent(this.lastTime)) return;
    this.earlyMotion.clear();
    // Time jumps where logs are joined.
    const step = elapsed(this.lastTime, time);
    if (step < 0 || step > MAX_SKEW) this.forgetCycles();
  }

  private addSigmas(sentence: Reading): void {
    this.sigmas.time = sentence.time;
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
    if (!this.delivered) this.epoch.merge(sentence, false);
    else if (sentence.contents === MOTION) this.earlyMotion.merge(sentence, true);
  }
}
