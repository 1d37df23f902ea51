import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { GridfixError } from '../../src/errors';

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

/** By the byte-order mark, or without one by the zero byte of a first character in ASCII. */
export function unicodeEncodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0) return 'utf-16be';
  return (bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0 ? 'utf-16le' : 'utf-8';
}

/** UTF-8 or UTF-16, with or without a byte-order mark. What is neither gives U+FFFD. */
export function decodeUnicode(bytes: Uint8Array): string {
  return new TextDecoder(unicodeEncodingOf(bytes)).decode(bytes);
}
