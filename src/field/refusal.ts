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
  /** See `FieldState.setup` and `conflict`. `setup-changed`: while averaging. */
  | { reason: 'no-setup' | 'setup-unconfirmed' | 'setup-changed' }
  /** A stake or a check has nothing to aim at. */
  | { reason: 'no-target' }
  /** Only with `supersede: false`. */
  | { reason: 'name-taken'; id: string }
  /** `detail` is the system's code, such as ENOSPC. */
  | { reason: 'write-failed'; detail: string };
