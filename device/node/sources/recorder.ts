import { createWriteStream, openSync, rmSync, type WriteStream } from 'node:fs';
import { finished } from 'node:stream/promises';
import { GridfixError } from '../../../src/errors';
import type { Recorder } from '../../../src/link/connection';
import { linkNotice } from '../../../src/link/notices';
import { messageOf } from '../../../src/link/source';
import type { Notice } from '../../../src/notice';

/** Three minutes of a full link at 921,600 baud. */
const QUEUE_BYTES = 16 * 2 ** 20;

const CAUSES: Record<string, string> = {
  EEXIST: 'it exists already and is never overwritten; choose another name',
  ENOENT: 'its folder does not exist; make it first',
  EACCES: 'permission denied; choose another folder',
  EISDIR: 'it is a folder; name a new file',
  EROFS: 'the disk is read-only; choose another',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is as large as the system allows',
};

const causeOf = (error: unknown): string =>
  CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);

/** Keeps the raw bytes in a new file. Once started, trouble stops the recording and nothing else. */
export class FileRecorder implements Recorder {
  private readonly file: WriteStream;
  private stopped = false;
  private empty = true;

  constructor(
    private readonly path: string,
    private readonly tell: (notice: Notice) => void,
  ) {
    try {
      this.file = createWriteStream(path, { fd: openSync(path, 'wx'), highWaterMark: QUEUE_BYTES / 2 });
    } catch (cause) {
      throw new GridfixError('cannot-record', `cannot record to ${path}: ${causeOf(cause)}`, { cause });
    }
    this.file.on('error', (error) => this.stop(causeOf(error)));
  }

  write(bytes: Uint8Array): void {
    if (this.stopped) return;
    this.empty = false;
    if (this.file.writableLength > QUEUE_BYTES) this.stop('the disk is too slow');
    else this.file.write(Buffer.from(bytes));
  }

  /** Settles when the queue has room, for a source that can wait. */
  async ready(): Promise<void> {
    if (this.file.writableNeedDrain) await new Promise((done) => this.file.write('', done));
  }

  /** A file that got no byte is removed, so that the same command can be given again. */
  async close(): Promise<void> {
    await finished(this.file.end()).catch(() => {});
    if (this.empty) rmSync(this.path, { force: true });
  }

  private stop(detail: string): void {
    const cause = linkNotice('link-error', { detail });
    if (!this.stopped) this.tell(linkNotice('recording-stopped', { path: this.path, cause }));
    this.stopped = true;
  }
}
