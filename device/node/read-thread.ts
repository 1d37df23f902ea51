// The thread of read-aside.ts. It is an entry of the build.

import { parentPort, workerData } from 'node:worker_threads';
import { GridfixError } from '../../src/errors';
import { readPoints } from '../../src/formats/points';
import type { Answer, Question } from './read-aside';

const { bytes, options } = workerData as Question;

void readPoints(bytes, options)
  .catch((error: unknown): Answer => {
    if (error instanceof GridfixError) return { code: error.code, message: error.message };
    throw error;
  })
  .then((answer) => parentPort!.postMessage(answer));
