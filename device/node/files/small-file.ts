import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { GridfixError } from '../../../src/errors';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file; check the path',
  EACCES: 'permission denied; let this user read it',
  EISDIR: 'it is a folder; name a file',
};

/** The whole of a file that `option` named. No more than the limit is read, also from a pipe or a device. */
export async function readSmallFile(path: string, option: string, limitKiB: number): Promise<Buffer> {
  const refuse = (problem: string, cause?: unknown): never => {
    throw new GridfixError('unreadable-file', `cannot read ${option} ${path}: ${problem}`, { cause });
  };
  const limit = limitKiB * 1024;
  async function read(): Promise<Buffer | undefined> {
    const facts = await stat(path);
    // A stream's bytes are copied twice, which a large design cannot afford.
    if (!facts.isFile() || facts.size === 0) return buffer(createReadStream(path, { end: limit }));
    return facts.size > limit ? undefined : readFile(path);
  }
  const bytes = await read().catch((error: NodeJS.ErrnoException) =>
    refuse(CAUSES[error.code ?? ''] ?? error.message, error),
  );
  const size = limitKiB > 10_240 ? `${limitKiB / 1024} MiB` : `${limitKiB} KiB`;
  return bytes && bytes.length <= limit ? bytes : refuse(`it is over ${size}; is it the right file?`);
}
