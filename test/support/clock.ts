/** Lets all that is ready run: promises, and what streams in this process have queued. */
export const settle = () => new Promise((done) => setImmediate(done));

/** A `Clock` that stands still until the test moves it. */
export function handClock(date = Date.UTC(2026, 5, 1)) {
  const timers = new Set();
  let now = 0;
  const dueBy = (time) =>
    [...timers].filter(({ at }) => at <= time).sort((one, other) => one.at - other.at)[0];
  const run = (timer) => {
    timers.delete(timer);
    now = Math.max(now, timer.at);
    timer.action();
  };
  return {
    now: () => now,
    date: () => date + now,
    after(ms, action) {
      const timer = { at: now + ms, action };
      timers.add(timer);
      return () => void timers.delete(timer);
    },
    get pending() {
      return timers.size;
    },
    setDate: (milliseconds) => void (date = milliseconds - now),
    /** Runs the timers in order, with nothing else between them. */
    advance(ms) {
      const end = now + ms;
      for (let timer; (timer = dueBy(end));) run(timer);
      now = end;
    },
    /** Runs the timers in order, and after each all that it has set going. */
    async pass(ms) {
      const end = now + ms;
      await settle();
      for (let timer; (timer = dueBy(end)); await settle()) run(timer);
      now = end;
    },
  };
}
