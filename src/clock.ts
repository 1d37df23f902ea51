/** Time, for code that has none of its own. A test passes one that it moves by hand. */
export interface Clock {
  /** Milliseconds that never step back. They may stand still while the machine sleeps. */
  now(): number;
  /** Milliseconds since 1970 by the machine's calendar, which can be wrong and can be set. */
  date(): number;
  /** Calls `action` once, after `ms`. Returns the way to cancel that. */
  after(ms: number, action: () => void): () => void;
}
