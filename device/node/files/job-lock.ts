// The lock is held by the kernel, not written in a file, so neither a kill nor a power cut can leave it behind.

import { once } from 'node:events';
import { constants } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { createServer } from 'node:net';

const LOCKS_ON_OPEN = /darwin|bsd/.test(process.platform);
const O_EXLOCK = 0x20;
/** Node's versions pad a shorter abstract name differently, and would not see each other's locks. */
const ABSTRACT_NAME_LENGTH = 108;

/** For `open`, which with them fails with EAGAIN on macOS and the BSDs while another process has the file. */
export const LOCK_FLAGS = LOCKS_ON_OPEN ? O_EXLOCK | constants.O_NONBLOCK : 0;

/**
 * Elsewhere the lock is a local socket's name, made of the file's identity so that every path to it shares one.
 * Rejects with EADDRINUSE while another process has it; resolves to the way to release it.
 */
export async function lock(file: FileHandle): Promise<() => void> {
  if (LOCKS_ON_OPEN) return () => {};
  const { dev, ino } = await file.stat({ bigint: true });
  const name = `gridfix-job-${dev}-${ino}`;
  const server = createServer((socket) => socket.destroy()).unref();
  server.listen(
    process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : `\0${name}`.padEnd(ABSTRACT_NAME_LENGTH, '-'),
  );
  await once(server, 'listening');
  return () => void server.close();
}
