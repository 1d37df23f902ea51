import { paced } from '../../src/link/log-pace';
import type { Link, OpenContext, Source } from '../../src/link/source';
import { NoticeError } from '../../src/notice';
import { notice } from './notices';
import { chunksOf } from './streams';

async function* readFile(file: File): AsyncGenerator<Uint8Array> {
  try {
    yield* chunksOf(file.stream());
  } catch (cause) {
    throw new NoticeError('read-failed', notice('picked-file-unreadable', { name: file.name }), { cause });
  }
}

/** A saved log, played once at the pace at which it was recorded. */
export function savedLog(file: File): Source {
  function open({ clock }: OpenContext): Promise<Link> {
    const closing = new AbortController();
    return Promise.resolve({
      chunks: paced(readFile(file), { speed: 1, clock, signal: closing.signal }),
      close: () => Promise.resolve(closing.abort()),
    });
  }
  return { name: file.name, writable: false, reopens: false, live: false, open };
}
