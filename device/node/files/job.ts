import { constants } from 'node:fs';
import { type FileHandle, open, rm, stat } from 'node:fs/promises';
import { GridfixError } from '../../../src/errors';
import { type JobStore, MAX_JOB_MIB } from '../../../src/field/job-store';
import { notice } from '../../../src/field/notices';
import { NoticeError } from '../../../src/notice';
import { syncFolderOf, WRITE_TROUBLES, writeDurably } from './durable';
import { lock, LOCK_FLAGS } from './job-lock';

const IN_USE = 'another gridfix is writing to it; stop that one, or name another job';
const CAUSES: Record<string, string> = {
  EADDRINUSE: IN_USE,
  EAGAIN: IN_USE,
  ...WRITE_TROUBLES,
  EFBIG: 'it has reached the size limit; start a new job',
  ESTALE: 'another program has changed or replaced it; start gridfix again',
};

const systemError = (code: string): Error => Object.assign(new Error(code), { code });

function jobError(path: string, cause: unknown): GridfixError {
  if (cause instanceof GridfixError) return cause;
  const { code = '', message } = cause as NodeJS.ErrnoException;
  const trouble = CAUSES[code] ?? `${message}; check the disk`;
  const told = notice('job-unwritable', { path, code: code || 'EIO', trouble });
  return new NoticeError(trouble === IN_USE ? 'job-in-use' : 'write-failed', told, { cause });
}

/** A job in a file, which this process alone appends to. It is made when a session opens it, if there is none. */
export function jobFile(path: string): JobStore {
  let held: HeldFile;
  const guarded = <Result>(work: Promise<Result>): Promise<Result> =>
    work.catch((error: unknown) => Promise.reject(jobError(path, error)));

  async function openAndRead(): Promise<Uint8Array> {
    const isNew = !(await stat(path).catch(() => undefined));
    const file = new HeldFile(path, await open(path, constants.O_RDWR | constants.O_CREAT | LOCK_FLAGS));
    try {
      const bytes = await file.lockAndRead(isNew);
      held = file;
      return bytes;
    } catch (error) {
      await file.close();
      throw error;
    }
  }

  return {
    name: path,
    open: () => guarded(openAndRead()),
    append: (bytes) => guarded(held.write(bytes)),
    truncate: (length) => guarded(held.setTailAside(length)),
    close: () => held.close(),
  };
}

class HeldFile {
  private length = 0;
  /** A failed write may have left bytes after `length`. */
  private hasRemnant = false;
  private isNew = false;
  private unlock = (): void => {};

  constructor(
    private readonly path: string,
    private readonly file: FileHandle,
  ) {}

  async lockAndRead(isNew: boolean): Promise<Uint8Array> {
    const { path, file } = this;
    this.unlock = await lock(file, path);
    const facts = await file.stat();
    if (!facts.isFile()) throw new NoticeError('not-a-job', notice('job-not-plain', { path }));
    if (facts.size > MAX_JOB_MIB * 2 ** 20) throw systemError('EFBIG');
    const bytes = await file.readFile();
    this.length = bytes.length;
    this.isNew = isNew;
    await syncFolderOf(path);
    return bytes;
  }

  async setTailAside(length: number): Promise<string> {
    const aside = `${this.path}.torn`;
    const tail = Buffer.alloc(this.length - length + 1, '\n');
    await this.file.read(tail, 0, this.length - length, length);
    await writeDurably(aside, tail, 'a');
    await this.file.truncate(length);
    this.length = length;
    return aside;
  }

  /** A new job that never got its first line is removed, so that a mistyped option leaves no file. */
  async close(): Promise<void> {
    const isUnused =
      this.isNew &&
      this.length === 0 &&
      (await this.requireUnchanged().then(
        () => true,
        () => false,
      ));
    if (isUnused) await rm(this.path, { force: true }).catch(() => {});
    this.unlock();
    await this.file.close();
  }

  async write(bytes: Uint8Array): Promise<void> {
    if (this.hasRemnant) await this.dropRemnant();
    await this.requireUnchanged();
    if (this.length + bytes.length > MAX_JOB_MIB * 2 ** 20) throw systemError('EFBIG');
    try {
      for (let done = 0; done < bytes.length;) {
        done += (await this.file.write(bytes, done, bytes.length - done, this.length + done)).bytesWritten;
      }
      await this.file.sync();
      this.length += bytes.length;
    } catch (error) {
      this.hasRemnant = true;
      await this.dropRemnant().catch(() => {});
      throw error;
    }
  }

  private async dropRemnant(): Promise<void> {
    await this.file.truncate(this.length);
    this.hasRemnant = false;
  }

  /** The lock binds neither an editor nor another machine, and a write to a deleted file succeeds. */
  private async requireUnchanged(): Promise<void> {
    const [held, named] = await Promise.all([this.file.stat(), stat(this.path)]);
    if (held.ino !== named.ino || held.size !== this.length) throw systemError('ESTALE');
  }
}
