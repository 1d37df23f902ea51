import { constants } from 'node:fs';
import { type FileHandle, open, stat } from 'node:fs/promises';
import { GridfixError } from '../../../src/errors';
import { isSameGrid } from '../../../src/survey/same-grid';
import { syncFolderOf, WRITE_TROUBLES, writeDurably } from './durable';
import {
  headerLine,
  type JobContents,
  type JobRecord,
  parseJob,
  recordLine,
} from '../../../src/formats/job/format';
import { lock, LOCK_FLAGS } from './job-lock';
import { decodeUnicode } from '../../../src/formats/text/unicode';

export const MAX_JOB_MIB = 256;

type Say = (message: string) => void;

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
  const problem = CAUSES[code] ?? `${message}; check the disk`;
  return new GridfixError(
    problem === IN_USE ? 'job-in-use' : 'write-failed',
    `cannot write the job ${path}: ${problem}`,
    { cause },
  );
}

function reportDamage({ damagedLines }: JobContents, path: string, say: Say): void {
  if (damagedLines.length === 0) return;
  const lines = damagedLines.slice(0, 10).join(', ') + (damagedLines.length > 10 ? ' and more' : '');
  say(`the job ${path} is damaged at line ${lines}; what stood there is left out, and the rest is read`);
}

/** Reads a job without changing it, also while it is being written. */
export function readJob(bytes: Uint8Array, path: string, say: Say): JobContents & { crs: string } {
  const text = Buffer.from(decodeUnicode(bytes));
  const job = parseJob(text, path);
  if (job.crs === null)
    throw new GridfixError('not-a-job', `the job ${path} is empty; store points with --job first`);
  reportDamage(job, path, say);
  if (job.soundLength < text.length) say(`the last line of the job ${path} is torn, and is left out`);
  return { ...job, crs: job.crs };
}

/** A job that this process alone appends to. */
export class JobFile {
  /** What it held when it was opened. */
  records: readonly JobRecord[] = [];
  private length = 0;
  /** A failed write may have left bytes after `length`. */
  private hasRemnant = false;
  private queue: Promise<unknown> = Promise.resolve();
  private unlock = (): void => {};

  private constructor(
    readonly path: string,
    private readonly file: FileHandle,
  ) {}

  /** Creates the job if there is none. A file that is refused is left as it was. */
  static async open(path: string, crs: string, say: Say): Promise<JobFile> {
    let job: JobFile | undefined;
    try {
      job = new JobFile(path, await open(path, constants.O_RDWR | constants.O_CREAT | LOCK_FLAGS));
      job.unlock = await lock(job.file, path);
      await job.load(crs, say);
      return job;
    } catch (error) {
      await job?.close();
      throw jobError(path, error);
    }
  }

  /** Resolves once the record is on the disk. If it rejects, the job is as it was. */
  append(record: JobRecord): Promise<void> {
    const written = this.queue.then(() => this.write(recordLine(record)));
    this.queue = written.catch(() => {});
    return written.catch((error: unknown) => Promise.reject(jobError(this.path, error)));
  }

  async close(): Promise<void> {
    await this.queue;
    this.unlock();
    await this.file.close();
  }

  private async load(crs: string, say: Say): Promise<void> {
    const { path } = this;
    const facts = await this.file.stat();
    if (!facts.isFile())
      throw new GridfixError('not-a-job', `the job ${path} is not a plain file; name one on a disk`);
    if (facts.size > MAX_JOB_MIB * 2 ** 20) throw systemError('EFBIG');
    const bytes = await this.file.readFile();
    const job = parseJob(bytes, path);
    if (job.crs !== null && !isSameGrid(job.crs, crs)) {
      throw new GridfixError(
        'wrong-grid',
        `the job ${path} is in ${job.crs}, not ${crs}; give --crs ${job.crs}, or name another job`,
      );
    }
    reportDamage(job, path, say);
    this.records = job.records;
    this.length = job.soundLength;
    if (this.length < bytes.length) {
      const torn = bytes.subarray(this.length);
      await writeDurably(`${path}.torn`, Buffer.concat([torn, Buffer.from('\n')]), 'a');
      await this.file.truncate(this.length);
      say(
        `the last line of the job ${path} was torn; its ${torn.length} bytes are set aside in ${path}.torn`,
      );
    }
    if (job.crs === null) await this.write(headerLine(crs));
    else if (bytes.toString('latin1', this.length - 1, this.length) !== '\n') await this.write('\n');
    await syncFolderOf(path);
  }

  private async write(text: string): Promise<void> {
    const bytes = Buffer.from(text);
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
