import { GridfixError } from '../../../src/errors';
import type { PointReader } from '../../../src/field/options';
import type { PointList } from '../../../src/formats/points';
import { type Notice, NoticeError } from '../../../src/notice';
import { notice } from '../../browser/notices';

export interface Question {
  bytes: Uint8Array;
  options: Parameters<PointReader>[1];
}

/** An error's own fields. Its class does not pass between threads. */
interface Failure {
  message: string;
  code?: unknown;
  notice?: Notice;
}

export type Answer = Pick<PointList, 'points'> | { rest: Omit<PointList, 'points'> } | { failure: Failure };

function errorOf(failure: Failure, name: string): GridfixError {
  const { code, message } = failure;
  if (typeof code !== 'string')
    return new NoticeError('read-failed', notice('reader-failed', { name }), { cause: failure });
  return Object.assign(
    failure.notice ? new NoticeError(code, failure.notice) : new GridfixError(code, message),
    failure,
  );
}

/** `readPoints` in a worker of its own, which takes the readers' memory with it when it ends. */
export const readAside: PointReader = (bytes, options) => {
  const script = document.querySelector<HTMLMetaElement>('meta[name=import-worker]')!.content;
  const worker = new Worker(script, { type: 'module' });
  const points: PointList['points'] = [];
  return new Promise<PointList>((resolve, reject) => {
    worker.onerror = ({ message }) => reject(errorOf({ message }, options.name));
    worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      if ('points' in data) points.push(...data.points);
      else if ('rest' in data) resolve({ ...data.rest, points });
      else reject(errorOf(data.failure, options.name));
    };
    worker.postMessage({ bytes, options } satisfies Question);
  }).finally(() => worker.terminate());
};
