// A large file takes seconds to read, in which no fix would flow and the panel would stand still on LIVE.

import { once } from 'node:events';
import { GridfixError } from '../../src/errors';
import type { PointList } from '../../src/formats/points';
import { type Notice, NoticeError } from '../../src/notice';
import type { LocalReadOptions } from './files/points';
import { startReadThread } from './built';

export interface Question {
  bytes: Uint8Array;
  options: LocalReadOptions;
}

/** An error's class and code do not pass between threads. */
export type Answer = PointList | { code: string; message: string; notice?: Notice };

/** `readPoints`, on a thread of its own. */
export async function readPointsAside(bytes: Uint8Array, options: LocalReadOptions): Promise<PointList> {
  const worker = startReadThread({ bytes, options } satisfies Question);
  const answered = once(worker, 'message') as Promise<[Answer]>;
  // A run that is stopped does not wait for it.
  worker.unref();
  const [answer] = await answered;
  if (!('code' in answer)) return answer;
  const { code, message, notice } = answer;
  throw notice ? new NoticeError(code, notice) : new GridfixError(code, message);
}
