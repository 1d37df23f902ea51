// The lock is held by the kernel, not written in a file, so neither a kill nor a power cut can leave it behind.

import { once } from 'node:events';
import { closeSync, constants, openSync } from 'node:fs';
import { type FileHandle, realpath } from 'node:fs/promises';
import { createServer } from 'node:net';

const LOCKS_ON_OPEN = /darwin|bsd/.test(process.platform);
const O_EXLOCK = 0x20;
/** libuv's UV_FS_O_EXLOCK and UV_FS_O_TEMPORARY on Windows: share with nobody, and delete on closing. */
const WINDOWS_EXCLUSIVE = 0x1000_0000;
const WINDOWS_TEMPORARY = 0x40;
/** Node's versions pad a shorter abstract name differently, and would not see each other's locks. */
const ABSTRACT_NAME_LENGTH = 108;

type Release = () => void;

/** For `open`, which with them fails with EAGAIN on macOS and the BSDs while another process has the file. */
export const LOCK_FLAGS = LOCKS_ON_OPEN ? O_EXLOCK | constants.O_NONBLOCK : 0;

async function holdSocket(name: string): Promise<Release> {
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen(name), 'listening');
  return () => void server.close();
}

/**
 * Holds a file beside the job open for this process alone. The job itself must stay readable, for `export`.
 * Only the open handle locks: a file that a power cut left behind stops nobody.
 */
async function holdFileBeside(path: string): Promise<Release> {
  const flags = constants.O_RDWR | constants.O_CREAT | WINDOWS_EXCLUSIVE | WINDOWS_TEMPORARY;
  try {
    const descriptor = openSync(`${await realpath(path).catch(() => path)}.gridfix-lock`, flags);
    return () => closeSync(descriptor);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EBUSY')
      throw Object.assign(error as Error, { code: 'EADDRINUSE' });
    // The folder takes no new file. The pipe still guards the job on this machine.
    return () => {};
  }
}

/**
 * Elsewhere the lock is a local socket's name, made of the file's identity so that every path to it shares one.
 * Wine lets two processes listen on one pipe, so Windows holds a file as well.
 * Rejects with EADDRINUSE while another process has the job; resolves to the way to release it.
 */
export async function lock(file: FileHandle, path: string): Promise<Release> {
  if (LOCKS_ON_OPEN) return () => {};
  const { dev, ino } = await file.stat({ bigint: true });
  const name = `gridfix-job-${dev}-${ino}`;
  if (process.platform !== 'win32') return holdSocket(`\0${name}`.padEnd(ABSTRACT_NAME_LENGTH, '-'));

  const releases = [await holdFileBeside(path)];
  // Each runs once: a second close could hit a descriptor that has been given to another file.
  const release = (): void => releases.splice(0).forEach((each) => each());
  try {
    releases.push(await holdSocket(`\\\\.\\pipe\\${name}`));
  } catch (error) {
    release();
    throw error;
  }
  return release;
}
