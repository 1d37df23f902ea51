import type { Quality } from '../records';

/** Why a fix fails the quality gate. `value` and `limit` are metres, or seconds for `correction-age`. */
export type GateFailure =
  | { reason: 'quality'; quality: Quality; needed: Quality }
  | { reason: 'sigma-horizontal' | 'sigma-vertical' | 'correction-age'; value: number; limit: number };

/** An epoch lay `value` metres from the mean: the pole moved, or the solution jumped. */
export interface SpreadFailure {
  reason: 'spread-horizontal' | 'spread-vertical';
  value: number;
  limit: number;
}

/** What no override cures: the epochs would not be of one point, measured one way. */
export interface Interruption {
  reason: 'no-position' | 'quality-changed' | 'antenna-changed' | 'frame-changed';
}
