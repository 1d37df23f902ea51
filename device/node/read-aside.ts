// A large file takes seconds to read, in which no fix would flow and the panel would stand still on LIVE.

import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { GridfixError } from '../../src/errors';
import type { PointList } from '../../src/formats/points';
import type { ReadOptions } from '../../src/formats/points/format';

export interface Question {
  bytes: Uint8Array;
  options: ReadOptions;
}

/** An error's class and code do not pass between threads. */
export type Answer = PointList | Pick<GridfixError, 'code' | 'message'>;

/** `readPoints`, on a thread of its own. */
export async function readPointsAside(bytes: Uint8Array, options: ReadOptions): Promise<PointList> {
  // From `dist/cli/`, where this code runs.
  const worker = new Worker(new URL('read-thread.cjs', import.meta.url), {
    workerData: { bytes, options } satisfies Question,
  });
  const answered = once(worker, 'message') as Promise<[Answer]>;
  // A run that is stopped does not wait for it.
  worker.unref();
  const [answer] = await answered;
  if ('code' in answer) throw new GridfixError(answer.code, answer.message);
  return answer;
}
