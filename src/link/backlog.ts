// Tells a present position from one that has waited in a queue. Bytes queue up while a page is frozen or busy,
// and in a radio link that stalls. They then arrive in any number of chunks, so their arrival proves nothing.
//
// An epoch's lag is this machine's clock minus the receiver's. The least lag seen is that of an epoch that did
// not wait, so what a later one has above it is its age. Neither clock need be right.
// All times are in milliseconds.

import type { Clock } from '../clock';
import { elapsed } from '../nmea/date-keeper';
import { ABSENT } from '../nmea/fields';

/** An older epoch is late, and those after it are too, until one has half this age. */
const MAX_AGE = 1000;
/** This long without a look at the clock is a stall. A hidden page that is not frozen gets a timer each second. */
const STALL = 1200;
/** After a stall or an opening, an epoch must be this much younger than that moment. */
const SETTLE = 250;
/** If the least lag itself falls by this much meanwhile, a queue is still draining, and is given more time. */
const DRAINING = 250;
const MORE_TIME = 1000;
/** A log that is played faster than it was recorded drains for ever. */
const LONGEST_HOLD = 3000;
/** A queue drains or grows. A lag that is the same in two such windows is a clock that has been set. */
const WINDOW = 2000;
const SAME_LAG = 100;
/** How fast the two clocks may part: 200 ppm. */
const DRIFT = 2e-4;

export class Backlog {
  /** Goes on while the machine sleeps, and never steps back. */
  private now = 0;
  private steadyAt: number;
  private calendarAt: number;

  private timeOfDay = ABSENT;
  private receiverClock = 0;
  private leastLag = Infinity;
  private age = 0;
  private isLate = false;
  private wasCurrent = false;

  private holdFrom = -Infinity;
  private holdUntil = -Infinity;
  private leastLagAtHold = Infinity;

  private windowFrom = NaN;
  private windowLag = Infinity;
  private formerWindowLag = Infinity;

  /** @param onLate Called when the latest fix is no longer the present position. */
  constructor(
    private readonly clock: Pick<Clock, 'now' | 'date'>,
    private readonly onLate: () => void,
  ) {
    this.steadyAt = clock.now();
    this.calendarAt = clock.date();
  }

  /** Call it several times a second while a link is open. */
  tick(): void {
    if (this.hasStalled()) this.onLate();
  }

  /** A link has opened. The system may have kept bytes for it. */
  opened(): void {
    this.hasStalled();
    this.hold(SETTLE);
  }

  /** Whether the epoch that is delivered now is the present one. Its time is since midnight, or ABSENT. */
  readonly isCurrent = (timeOfDay: number): boolean => {
    this.tick();
    if (timeOfDay === ABSENT) return this.now >= this.holdUntil;
    const lag = this.lagOf(timeOfDay);
    const isHeld = this.now - this.age < this.holdUntil;
    if (isHeld) this.waitForDraining();
    this.isLate = this.age > (this.isLate ? MAX_AGE / 2 : MAX_AGE);
    if (this.isLate) this.watchForSetClock(lag);
    else this.forgetWindows();
    if (this.isLate || (isHeld && this.wasCurrent)) this.onLate();
    return (this.wasCurrent = !isHeld && !this.isLate);
  };

  private hasStalled(): boolean {
    const [steadyAt, calendarAt] = [this.clock.now(), this.clock.date()];
    const [awake, byCalendar] = [steadyAt - this.steadyAt, calendarAt - this.calendarAt];
    // Only the calendar tells of sleep, but it is too coarse for small steps.
    const step = byCalendar - awake > SETTLE ? byCalendar : awake;
    this.steadyAt = steadyAt;
    this.calendarAt = calendarAt;
    this.now += step;
    this.leastLag += DRIFT * step;
    if (step <= STALL) return false;
    // With no lag to compare to, only the draining can tell a queue, and that takes time to see.
    this.hold(this.leastLag === Infinity ? MORE_TIME : SETTLE);
    return true;
  }

  private lagOf(timeOfDay: number): number {
    const step = this.timeOfDay === ABSENT ? 0 : elapsed(this.timeOfDay, timeOfDay);
    this.timeOfDay = timeOfDay;
    this.receiverClock += step;
    const lag = this.now - this.receiverClock;
    // No queue turns time back: the receiver has set its clock, or it is another receiver.
    if (step < 0) this.leastLag = this.leastLagAtHold = lag - this.age;
    this.leastLag = Math.min(this.leastLag, lag);
    this.age = lag - this.leastLag;
    return lag;
  }

  private hold(duration: number): void {
    this.wasCurrent = false;
    this.holdFrom = this.now;
    this.holdUntil = this.now + duration;
    this.leastLagAtHold = this.leastLag;
    this.forgetWindows();
  }

  private waitForDraining(): void {
    if (this.leastLagAtHold === Infinity) this.leastLagAtHold = this.leastLag;
    if (this.leastLagAtHold - this.leastLag < DRAINING) return;
    this.leastLagAtHold = this.leastLag;
    this.holdUntil = Math.min(this.now + MORE_TIME, this.holdFrom + LONGEST_HOLD);
  }

  private watchForSetClock(lag: number): void {
    if (Number.isNaN(this.windowFrom)) this.windowFrom = this.now;
    this.windowLag = Math.min(this.windowLag, lag);
    if (this.now - this.windowFrom < WINDOW) return;
    if (Math.abs(this.windowLag - this.formerWindowLag) <= SAME_LAG) this.leastLag = this.windowLag;
    this.formerWindowLag = this.windowLag;
    this.windowLag = Infinity;
    this.windowFrom = this.now;
  }

  private forgetWindows(): void {
    this.windowFrom = NaN;
    this.windowLag = this.formerWindowLag = Infinity;
  }
}
