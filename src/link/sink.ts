import type { Fix } from '../fix';
import type { StatusRecord } from '../records';

/** Where fixes go. `fix` and `status` never block and never throw: one sink's trouble is not another's. */
export interface Sink {
  /** The fix is reused: take what is needed before returning. */
  fix(fix: Fix): void;
  status(status: StatusRecord): void;
  /** Settles when the sink can take more. A replay awaits it and loses nothing; a live run never does. */
  ready?(): Promise<void>;
  /** Writes out what is pending. A run that `failed` before its first record leaves no empty table or frame. */
  close(failed?: boolean): Promise<void>;
}

/** How the parts of a run speak to the person running it. */
export interface Reporter {
  /** One line on stderr, or above the panel. */
  say(message: string): void;
  /** The present state of a side link, in a word or two, for the displays: `('NTRIP', 'streaming')`. */
  link(name: string, state: string): void;
  /** A line that the panel shows in red until it is taken away with null. */
  alarm?(text: string | null): void;
  /** Keeps lines in sight to the right of the panel, and one under it. False where they do not fit. */
  pin?(beside: string[], below: string): boolean;
}
