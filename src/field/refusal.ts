import type { GateFailure, Interruption, SpreadFailure } from '../survey/refusal';

/** Why nothing can be stored now, or was not. Only a `GateFailure` or a `SpreadFailure` yields to an override. */
export type Refusal =
  | GateFailure
  | SpreadFailure
  | Interruption
  /** `no-fix`: none is live, or it was lost while averaging. `no-job`: the session was opened without one. */
  | { reason: 'no-fix' | 'no-job' | 'busy' | 'cancelled' }
  /** See `FieldState.formerAntennaHeight`. */
  | { reason: 'antenna-unconfirmed' }
  /** `detail` is the system's code, such as ENOSPC. */
  | { reason: 'write-failed'; detail: string };
