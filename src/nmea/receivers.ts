// Lets one receiver through where a gateway has put two in one stream.
//
// The talker alone does not tell them apart: one receiver changes its talker as constellations come and go, and
// mixes talkers within an epoch. So a position from another talker is compared with the latest epoch's:
//
//   it agrees                        the same receiver: passed on
//   it differs, and is better        another receiver, which is followed from here on
//   it differs, at the same time     another receiver: ignored
//   it differs, at another time      held until our receiver speaks again, which settles it, or stays silent
//
// Two receivers under one talker show themselves by two different positions in one kind of sentence at one time.

import { DEGREE } from '../geodesy/angles';
import type { Quality } from '../records';
import type { Counts } from './counts';
import { elapsed, LIFETIME, SAME_TIME } from './date-keeper';
import type { EpochAssembler } from './epochs';
import { ABSENT } from './fields';
import { FLOAT_RANK, rankOf } from './quality';
import { GNS, POSITION_SENTENCES, type Reading, RMC, SECOND_TRY, SIGMAS } from './reading';
import { ReadingQueue } from './reading-queue';
import type { Sequencer } from './sequencer';

/** On a sphere, which is good to 0.5 % and enough to compare positions. */
const METRES_PER_DEGREE = 111_120;
/** How far two positions of one antenna may differ, besides their rounding. In metres. */
const RTK_MARGIN = 0.1;
const CODE_MARGIN = 1;
/** The most that cutting a position to whole minutes of arc moves it, in metres. */
const WHOLE_MINUTE = 2620;
/** Half of a pole's or a vehicle's acceleration, 2 m/s², in metres per square millisecond. */
const HALF_ACCELERATION = 1e-6;
/** Milliseconds past its next epoch after which our receiver has stopped. A new talker is probably the same one. */
const SILENCE = 1000;
const SILENCE_BEFORE_OTHER = 4000;

/** The latest disagreement. A talker is two character codes, the first in the high byte. */
export interface Rivalry {
  followed: number;
  ignored: number;
  /** Metres between the two. */
  distance: number;
  /** How many times the other receiver has been taken in place of the one followed. */
  switches: number;
}

/** Higher for a better solution; negative for none. RMC's R may be float, and RMC has no height. */
function scoreOf(kind: number, quality: Quality | null): number {
  return kind >= GNS ? 2 * rankOf(quality) + 1 : 2 * Math.min(rankOf(quality), FLOAT_RANK);
}

export class Receivers {
  readonly rivalry: Rivalry = { followed: 0, ignored: 0, distance: NaN, switches: 0 };
  /** By talker, of which there are under 10,000: whether it is known to be of our receiver, or of another. */
  private readonly isOurs = new Map<number, boolean>();
  /** The talkers of the stream's first position, and of the last that was passed on. */
  private firstTalker = ABSENT;
  private talker = ABSENT;
  /** Whether a second receiver has used our talker, and whether it spoke last. */
  private hasTwin = false;
  private twinSpokeLast = false;
  private readonly held = new ReadingQueue();
  /** The talker and time of the first position that has been held since our receiver spoke. */
  private suspect = ABSENT;
  private suspectTime = ABSENT;
  /** Metres, by the last comparison; NaN if either side was void. */
  private distance = NaN;

  constructor(
    private readonly next: Sequencer,
    private readonly epochs: EpochAssembler,
    private readonly counts: Counts,
  ) {}

  add(sentence: Reading): void {
    const { epochs, next } = this;
    const { epoch } = epochs;
    const kind = sentence.contents & POSITION_SENTENCES;
    const step = sentence.time - epoch.time;
    const isRepeat = step === 0 && (epoch.contents & kind) !== 0;
    const isInOrder = kind === 0 || (step === 0 ? !isRepeat : step > 0 && epochs.isDelivered);
    const isCalm = !this.hasTwin && !next.isBehind && this.held.length + next.held.length === 0;
    // One receiver's sentences in their order need neither this stage nor the next.
    if (isInOrder && isCalm && sentence.talker === this.talker) epochs.add(sentence);
    else this.sort(sentence, kind, isRepeat);
  }

  /** Without our receiver's next word, a new talker is ours if it came in place of our next epoch. */
  flush(isPause: boolean): void {
    const { suspect, epochs } = this;
    if (suspect === ABSENT || this.isOurs.get(suspect) === false) return;
    const epochsAhead = this.timeTo(this.suspectTime) / epochs.interval;
    if (isPause ? Math.abs(epochsAhead - 1) > 0.1 : this.isBetweenEpochs(this.suspectTime)) return;
    this.follow(suspect, false);
    this.settle(epochs.epoch, Infinity);
  }

  reset(): void {
    this.follow(ABSENT, false);
    this.held.length = 0;
    this.firstTalker = ABSENT;
  }

  /** Sigmas, dates and the like go the way of their talker's positions. */
  private addDetail(sentence: Reading): void {
    const { talker } = sentence;
    const { sigmas } = this.epochs;
    const isOurs = talker === this.talker ? !this.twinSpokeLast : this.isOurs.get(talker);
    const isSecondGst = sentence.contents === SIGMAS && sigmas.time !== ABSENT && sigmas.talker !== talker;
    if (isOurs ?? !(isSecondGst || talker === this.suspect)) this.next.add(sentence);
    else if (isOurs === undefined) this.held.push(sentence);
  }

  private sort(sentence: Reading, kind: number, isRepeat: boolean): void {
    if (kind === 0) return this.addDetail(sentence);
    const { epoch, keeper, interval } = this.epochs;
    const { talker, time } = sentence;
    const isTwin = talker === this.talker;
    const isOurs = isTwin || this.isOurs.get(talker);
    const isSameTime = time !== ABSENT && Math.abs(time - epoch.time) < SAME_TIME;
    const agrees = this.agrees(sentence, epoch);
    const differs = !agrees && this.distance > 0;
    const conflicts = differs && isSameTime && (!isTwin || isRepeat || this.hasTwin);
    const score = this.talker === ABSENT ? -1 : scoreOf(keeper.mainKind, keeper.mainQuality);
    const advantage =
      scoreOf(kind, sentence.quality) - score + (talker === this.firstTalker && !isTwin ? 0.5 : 0);
    const limit = interval + (isOurs === false ? SILENCE_BEFORE_OTHER : SILENCE);
    const isAlone = talker === this.suspect && (elapsed(this.suspectTime, time) >= limit || this.held.isFull);
    if (this.firstTalker === ABSENT) this.firstTalker = talker;
    if (isTwin && conflicts) this.hasTwin = true;
    if (isTwin) this.twinSpokeLast = false;

    if (agrees && isSameTime) this.isOurs.set(talker, true).set(this.talker, true);
    else if (conflicts || !(isOurs ?? agrees)) {
      const wins = sentence.quality === null ? score < 0 && isOurs === undefined : advantage > 0;
      if (!wins && !isAlone) {
        if (conflicts) this.ignore(sentence);
        else if (!isSameTime) this.hold(sentence);
        else if (isOurs === undefined && this.mayVoid(sentence)) this.next.add(sentence);
        return;
      }
      const isRival = conflicts || isOurs === false || (differs && this.isBetweenEpochs(time));
      if (isRival) this.next.changeReceiver(time);
      this.follow(talker, isRival);
      // The better of two under one talker comes second, so the next epochs must wait for it.
      if (isTwin) sentence.contents |= SECOND_TRY;
    }
    this.talker = talker;
    this.settle(sentence, this.timeTo(time));
    this.next.add(sentence);
  }

  private hold(sentence: Reading): void {
    this.held.push(sentence);
    if (this.suspect !== ABSENT) return;
    this.suspect = sentence.talker;
    this.suspectTime = sentence.time;
  }

  /** Judges what was held up to `span` milliseconds after the latest epoch, when our receiver is at `ours`. */
  private settle(ours: Reading, span: number): void {
    const { held } = this;
    const from = this.epochs.epoch.time;
    // Where there are no positions to compare, what fills a gap between our epochs is ours.
    const hasGap = span > 1.8 * this.epochs.interval;
    this.suspect = ABSENT;
    while (held.length > 0) {
      const beyond = elapsed(from, held.first.time) - span;
      if (held.first.time !== ABSENT && beyond >= SAME_TIME && beyond <= LIFETIME) return;
      const sentence = held.shift();
      const { talker } = sentence;
      const isSameTime = Math.abs(beyond) < SAME_TIME;
      let isOurs = talker === this.talker || this.isOurs.get(talker);
      if (sentence.contents & POSITION_SENTENCES && !isOurs) {
        const agrees = this.agrees(sentence, ours);
        if (agrees && isSameTime) this.isOurs.set(talker, (isOurs = true)).set(this.talker, true);
        isOurs ??= agrees || (!(this.distance > 0) && (isSameTime ? this.mayVoid(sentence) : hasGap));
        if (!isOurs) this.ignore(sentence);
      }
      if (isOurs ?? sentence.contents !== SIGMAS) this.next.add(sentence);
    }
  }

  /**
   * Whether the position is on the straight line from the latest epoch to `ours`, at its own time.
   * With acceleration a, a line through t₁ and t₂ is off by at most a/2 · |(t − t₁)(t − t₂)|.
   */
  private agrees(sentence: Reading, ours: Reading): boolean {
    const { epoch, keeper } = this.epochs;
    const ahead = this.timeTo(sentence.time);
    const span = this.timeTo(ours.time);
    const share = span === 0 ? 0 : ahead / span;
    const north = sentence.latitude - epoch.latitude - share * (ours.latitude - epoch.latitude);
    const east = sentence.longitude - epoch.longitude - share * (ours.longitude - epoch.longitude);
    const across = east * Math.cos(sentence.latitude * DEGREE);
    this.distance = Math.sqrt(north * north + across * across) * METRES_PER_DEGREE;
    if (sentence.quality === null || epoch.quality === null) this.distance = NaN;
    const isRtk = Math.max(rankOf(sentence.quality), rankOf(keeper.mainQuality)) >= FLOAT_RANK;
    const rounding = WHOLE_MINUTE * 0.1 ** Math.min(sentence.decimals, epoch.decimals, ours.decimals);
    const turn = HALF_ACCELERATION * Math.abs(share * span * (ahead - span));
    const isNear = ahead >= -LIFETIME && ahead <= span + LIFETIME;
    return isNear && this.distance <= (isRtk ? RTK_MARGIN : CODE_MARGIN) + rounding + turn;
  }

  /** Milliseconds from the latest epoch; 0 if either has no time. */
  private timeTo(time: number): number {
    const from = this.epochs.epoch.time;
    return time === ABSENT || from === ABSENT ? 0 : elapsed(from, time);
  }

  private isBetweenEpochs(time: number): boolean {
    return time !== ABSENT && Math.abs(this.timeTo(time)) < 0.9 * this.epochs.interval;
  }

  /** Another talker's void GGA must not void an epoch that our receiver has a GGA for. */
  private mayVoid({ contents }: Reading): boolean {
    const kind = contents & POSITION_SENTENCES;
    return kind <= RMC || kind > this.epochs.keeper.mainKind;
  }

  private ignore({ talker, quality }: Reading): void {
    if (talker === this.talker) this.twinSpokeLast = true;
    else this.isOurs.set(talker, false);
    if (quality === null) return;
    this.counts.otherReceiver++;
    this.noteRivalry(talker);
  }

  private noteRivalry(ignored: number): void {
    this.rivalry.followed = this.talker;
    this.rivalry.ignored = ignored;
    this.rivalry.distance = this.distance;
  }

  /** @param isRival False where the talker may be the same receiver under a new name. */
  private follow(talker: number, isRival: boolean): void {
    const before = this.talker;
    this.talker = talker;
    this.suspect = ABSENT;
    if (talker !== before) this.isOurs.clear();
    if (!isRival) return;
    this.held.length = 0;
    this.noteRivalry(before);
    if (talker === before) this.counts.otherReceiver++;
    else {
      this.isOurs.set(before, false);
      this.rivalry.switches++;
    }
  }
}
