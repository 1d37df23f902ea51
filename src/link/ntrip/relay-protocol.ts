// What `gridfix serve` and its clients say to each other. docs/routes.md describes it.
//
// On the WebSocket of a stream, binary messages from the relay are the caster's bytes and text ones are `RelayNews`.
// A client sends only text: a GGA sentence, or NO_POSITION.

import type { Notice } from '../../notice';
import type { BaseDistance } from '../sink';

/** Both are relative to the app's address. A stream's name follows the first. */
export const RELAY_PATH = 'relay/';
export const STREAM_LIST = 'streams';

export const NO_POSITION = '';

/** The relay repeats its state this often, so that a client can tell a dead connection from a quiet caster. */
export const HEARTBEAT_MS = 10_000;

export type RelayNews =
  | { type: 'state'; state: string }
  | { type: 'notice'; notice: Notice }
  | { type: 'base'; base: BaseDistance | null };

/** The answer at STREAM_LIST. */
export interface StreamList {
  streams: string[];
  /** Whether the relay has no room for another client just now. */
  isFull: boolean;
}
