import type { Fix } from '../fix';
import type { Notice } from '../notice';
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

/** The base station of the corrections that pass through us. */
export interface BaseDistance {
  station: number;
  /** A network has computed it. */
  isVirtual: boolean;
  /** From the receiver, in whole metres. */
  metres: number;
}

/** How portable code speaks to the person running it. The host puts it into words. */
export interface Listener {
  tell(notice: Notice): void;
  /** The present state of a side link, in a word or two, for the displays: `('NTRIP', 'streaming')`. */
  link(name: string, state: string): void;
  /** Gets the reason of the status that comes next. */
  reason?(notice: Notice): void;
  /** Gets each change. Null while the base's place or the receiver's is unknown. */
  base?(base: BaseDistance | null): void;
}
