export { GridfixError } from './errors';
export type { Fix, Stake } from './fix';
export type { FixRecord, Quality, StakeRecord, State, StatusRecord } from './records';
export type { Warning } from './warnings';
