import { NoticeError } from '../../src/notice';
import { notice } from './notices';

/** A picked file cannot be read once it has changed, or while it is only in a cloud drive. */
export async function readPicked(file: File, mebibytes: number): Promise<Uint8Array> {
  if (file.size > mebibytes * 2 ** 20)
    throw new NoticeError('too-large', notice('picked-file-too-large', { name: file.name, mebibytes }));
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    throw new NoticeError('read-failed', notice('picked-file-unreadable', { name: file.name }), { cause });
  }
}
