import { ABSENT } from './fields';

const DAY = 86_400_000;
// Spans of time, in milliseconds.
/** Some receivers give one sentence's time to thousandths and round another's to hundredths. */
export const SAME_TIME = 10;
/** For how long a sentence's values stay valid for other epochs. */
export const LIFETIME = 2000;
/** How far one kind of sentence can fall behind another, in a gateway's queue or at a slow rate. */
export const MAX_DELAY = 10_000;
/** The times in neighbouring sentences of one receiver differ by less than this. */
export const MAX_SKEW = 60_000;
/** A longer step in time probably means that another log begins. */
const LONGEST_PAUSE = 6 * 3_600_000;
/** 1981-01-01. A receiver that does not know the date counts from the GPS epoch, in January 1980. */
const FIRST_PLAUSIBLE_DAY = 4018;

/** Milliseconds from one time of day to another, the short way round midnight. */
export function elapsed(from: number, to: number): number {
  const step = to - from;
  if (step >= -DAY / 2 && step <= DAY / 2) return step;
  // A time in a leap second shows that its day is a second longer.
  const day = from >= DAY || to >= DAY ? DAY + 1000 : DAY;
  return step < 0 ? step + day : step - day;
}

/** Carries the stream's date to the epochs that have none, and turns it over at midnight. */
export class DateKeeper {
  private day = ABSENT;
  /** The time of day at which the date was given. */
  time = 0;

  /** Notes the date at a time of day. */
  set(day: number, time: number): void {
    this.day = day;
    this.time = time;
  }

  clear(): void {
    this.day = ABSENT;
  }

  /** ABSENT when no date has come, or when time has gone back or far ahead, as it does in joined logs. */
  dayAt(time: number): number {
    const { day } = this;
    if (day === ABSENT || time === ABSENT) return ABSENT;
    const step = time - this.time;
    if (step > DAY - MAX_SKEW) return day - 1;
    if (step >= -MAX_SKEW) return step <= LONGEST_PAUSE ? day : ABSENT;
    return step + DAY <= LONGEST_PAUSE ? day + 1 : ABSENT;
  }
}

export function isPlausibleDay(day: number): boolean {
  return day >= FIRST_PLAUSIBLE_DAY;
}
