import { open, realpath, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { GridfixError } from '../../../src/errors';

/** By the system's code, why a file cannot be written and the way out. */
export const WRITE_TROUBLES: Record<string, string> = {
  EEXIST: 'it exists, and gridfix overwrites nothing; name a new file',
  ENOENT: 'it or its folder does not exist; check the path',
  EACCES: 'permission denied; let this user write to it',
  EISDIR: 'it is a folder; name a file',
  EROFS: 'the disk is read-only; put it on another',
  ENOSPC: 'the disk is full; free some space',
  EDQUOT: 'the quota is used up; free some space',
};

/** A new file's name is safe only once its folder is synced too. */
export async function syncFolderOf(path: string): Promise<void> {
  // Windows cannot open a folder, and journals names by itself.
  if (process.platform === 'win32') return;
  const folder = await open(dirname(await realpath(path)), 'r');
  try {
    await folder.sync();
  } catch (error) {
    // Some file systems have no such call.
    if (!/^(EINVAL|ENOTSUP)$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
  } finally {
    await folder.close();
  }
}

/** Resolves once the bytes and the file's name are on the disk. A new file that is not whole is removed. */
export async function writeDurably(
  path: string,
  bytes: Uint8Array | string,
  flags: 'a' | 'wx',
  mode?: number,
): Promise<void> {
  const file = await open(path, flags, mode);
  try {
    await file.writeFile(bytes);
    await file.sync();
  } catch (error) {
    if (flags === 'wx') await rm(path, { force: true });
    throw error;
  } finally {
    await file.close();
  }
  await syncFolderOf(path);
}

/** For `--output`. */
export async function writeNewFile(path: string, bytes: Uint8Array | string): Promise<void> {
  await writeDurably(path, bytes, 'wx').catch((cause: NodeJS.ErrnoException) => {
    const trouble = WRITE_TROUBLES[cause.code ?? ''] ?? cause.message;
    throw new GridfixError('write-failed', `cannot write ${path}: ${trouble}`, { cause });
  });
}
