// The files that the build puts beside the command. A binary holds them inside, and has
// scripts/binary/built.ts in place of this module. So nothing else may use `import.meta.url`.

import { readFile } from 'node:fs/promises';
import { Worker } from 'node:worker_threads';

/** This code runs from `dist/cli/`. */
const inDist = (path: string): URL => new URL(`../${path}`, import.meta.url);

/** @param path Under `dist/`, such as `web/page.js`; the caller has checked it. Rejects with ENOENT if there is none. */
export function readBuilt(path: string): Promise<Buffer> {
  return readFile(inDist(path));
}

/** Starts read-thread.ts. */
export function startReadThread(workerData: unknown): Worker {
  return new Worker(inDist('cli/read-thread.cjs'), { workerData });
}
