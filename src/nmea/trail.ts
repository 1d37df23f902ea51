import { DEGREE } from '../geodesy/angles';
import { elapsed, LIFETIME, MAX_DELAY, MAX_SKEW, SAME_TIME } from './date-keeper';
import { ABSENT } from './fields';
import { FLOAT_RANK, rankOf } from './quality';
import { GNS, type Reading } from './reading';

/** On a sphere, which is good to 0.5 % and enough to compare positions. */
const METRES_PER_DEGREE = 111_120;
/** How far two positions of one antenna may differ, besides their rounding. In metres. */
const RTK_MARGIN = 0.1;
const CODE_MARGIN = 1;
/** The most that rounding or cutting to whole minutes of arc moves a position, in metres. */
const WHOLE_MINUTE_ERROR = 2620;
/** Half of a pole's or a vehicle's acceleration, 2 m/s², in metres per square millisecond. */
const HALF_ACCELERATION = 1e-6;
/** Until a receiver has shown its rate. */
const USUAL_INTERVAL = 1000;

/** A receiver's last two positions and its quality, to tell whether another sentence is from the same antenna. */
export class Trail {
  /** Of the last position sentence. */
  time = ABSENT;
  /** Flags of the position sentences at that time. */
  kinds = 0;
  /** Flag of the highest-priority sentence so far, which gives the score. */
  mainKind = 0;
  /** Higher for a better solution; negative without a position. */
  score = -1;
  /** Milliseconds between epochs: the shorter of the last two steps, so that one lost epoch does not count. */
  interval = USUAL_INTERVAL;
  /** Metres from the trail to the sentence that was last compared with it; NaN if either is void. */
  distance = NaN;

  private latitude = NaN;
  private longitude = NaN;
  private decimals = 0;
  private earlierLatitude = NaN;
  private earlierLongitude = NaN;
  /** Milliseconds from the earlier position to the last; 0 if there is none. */
  private step = 0;

  /** Milliseconds from the last position to the sentence; 0 if either has no time. */
  timeTo({ time }: Reading): number {
    return time === ABSENT || this.time === ABSENT ? 0 : elapsed(this.time, time);
  }

  /** Whether the sentence has the time of one of the two positions. */
  hasTimeOf(sentence: Reading): boolean {
    if (sentence.time === ABSENT || this.time === ABSENT) return false;
    const ahead = this.timeTo(sentence);
    return Math.abs(ahead) < SAME_TIME || Math.abs(ahead + this.step) < SAME_TIME;
  }

  /** Whether a sentence of this kind has already come for this time. */
  isRepeat({ time, contents }: Reading): boolean {
    return time === this.time && time !== ABSENT && (this.kinds & contents) !== 0;
  }

  /** Whether the sentence comes sooner than this receiver's next epoch would. */
  isBetweenEpochs(sentence: Reading): boolean {
    const span = Math.abs(this.timeTo(sentence));
    return span >= SAME_TIME && span < 0.9 * this.interval;
  }

  /** Further back than this, the receiver's own time has gone back. */
  isLate(sentence: Reading): boolean {
    const age = 0 - this.timeTo(sentence);
    return age >= SAME_TIME && age <= (this.kinds & sentence.contents ? LIFETIME : MAX_DELAY);
  }

  note(sentence: Reading, kind: number): void {
    const ahead = this.timeTo(sentence);
    if (kind >= this.mainKind) {
      this.mainKind = kind;
      const rank = rankOf(sentence.quality);
      // RMC's R may be float, and RMC has no height.
      this.score = kind >= GNS ? 2 * rank + 1 : 2 * Math.min(rank, FLOAT_RANK);
    }
    if (this.isLate(sentence)) return;
    if (Math.abs(ahead) >= SAME_TIME) {
      const step = ahead > 0 && ahead < MAX_SKEW ? ahead : 0;
      this.interval = Math.min(step || USUAL_INTERVAL, this.step || MAX_SKEW);
      this.step = step;
      this.earlierLatitude = this.latitude;
      this.earlierLongitude = this.longitude;
      this.latitude = NaN;
      this.kinds = 0;
    }
    if (sentence.time !== ABSENT) this.time = sentence.time;
    if (sentence.quality !== null && 2 * kind > this.kinds) {
      this.latitude = sentence.latitude;
      this.longitude = sentence.longitude;
      this.decimals = sentence.decimals;
    }
    this.kinds |= kind;
  }

  /**
   * Whether the sentence's position is on the straight line through the last two, at its own time.
   * @param mayTurn Allows for acceleration: a line through t₁ and t₂ is off by at most a/2 · |(t − t₁)(t − t₂)|.
   */
  agreesWith(sentence: Reading, mayTurn: boolean): boolean {
    const ahead = this.timeTo(sentence);
    let north = sentence.latitude - this.latitude;
    let east = sentence.longitude - this.longitude;
    if (this.step > 0 && !Number.isNaN(this.earlierLatitude)) {
      north -= ((this.latitude - this.earlierLatitude) * ahead) / this.step;
      east -= ((this.longitude - this.earlierLongitude) * ahead) / this.step;
    }
    east *= Math.cos(sentence.latitude * DEGREE);
    this.distance = Math.sqrt(north * north + east * east) * METRES_PER_DEGREE;
    if (sentence.quality === null) this.distance = NaN;
    const isPrecise = this.score >= 2 * FLOAT_RANK || rankOf(sentence.quality) >= FLOAT_RANK;
    const rounding = WHOLE_MINUTE_ERROR * 0.1 ** Math.min(this.decimals, sentence.decimals);
    const turn = mayTurn ? HALF_ACCELERATION * Math.abs(ahead * (ahead + this.step)) : 0;
    const isNearInTime = ahead <= 2 * this.interval && ahead >= -this.step - 2 * this.interval;
    return isNearInTime && this.distance <= (isPrecise ? RTK_MARGIN : CODE_MARGIN) + rounding + turn;
  }
}
