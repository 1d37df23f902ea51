// The thread of read-aside.ts. It is an entry of the build.

import { parentPort, workerData } from 'node:worker_threads';
import { GridfixError } from '../../src/errors';
import { NoticeError } from '../../src/notice';
import { readPointsLocally } from './files/points';
import type { Answer, Question } from './read-aside';

const { bytes, options } = workerData as Question;

void readPointsLocally(bytes, options)
  .catch((error: unknown): Answer => {
    if (!(error instanceof GridfixError)) throw error;
    const { code, message } = error;
    return { code, message, notice: error instanceof NoticeError ? error.notice : undefined };
  })
  .then((answer) => parentPort!.postMessage(answer));
