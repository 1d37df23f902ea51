// In a binary, in place of device/node/built.ts: the same files, as assets of Node's single executable.
import { getAsset } from 'node:sea';
import { Worker } from 'node:worker_threads';

export async function readBuilt(path: string): Promise<Buffer> {
  try {
    return Buffer.from(getAsset(path));
  } catch (cause) {
    throw Object.assign(new Error(`this gridfix holds no file ${path}`, { cause }), { code: 'ENOENT' });
  }
}

export function startReadThread(workerData: unknown): Worker {
  return new Worker(getAsset('read-thread.cjs', 'utf8'), { eval: true, workerData });
}
