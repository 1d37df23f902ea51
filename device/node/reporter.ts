import type { Judging } from '../../src/field/stake-doubt';
import type { Listener } from '../../src/link/sink';

/** The command's listener, which also takes finished text. */
export interface Reporter extends Listener {
  /** One line on stderr, or above the panel. */
  say(message: string): void;
  /** A line that the panel shows in red until it is taken away with null. */
  alarm?(text: string | null): void;
  /** The tolerance and the check that decide whether the panel may turn green. */
  judgeBy?(field: Judging): void;
  /** Keeps lines in sight to the right of the panel, and one under it. False where they do not fit. */
  pin?(beside: string[], below: string): boolean;
}
