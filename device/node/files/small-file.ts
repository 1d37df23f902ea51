import { createReadStream } from 'node:fs';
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
  const bytes = await buffer(createReadStream(path, { end: limitKiB * 1024 })).catch(
    (error: NodeJS.ErrnoException) => refuse(CAUSES[error.code ?? ''] ?? error.message, error),
  );
  return bytes.length > limitKiB * 1024 ? refuse(`it is over ${limitKiB} KiB; is it the right file?`) : bytes;
}
