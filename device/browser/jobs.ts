// Jobs in IndexedDB. A job is the same bytes here as on a disk, so it moves to and from the command as a file.

import { type JobStore, MAX_JOB_MIB } from '../../src/field/job-store';
import { fromLatin1, joinBytes } from '../../src/formats/text/bytes';
import { NoticeError } from '../../src/notice';
import { type JobRow, reading, type Transaction, writing } from './database';
import { notice } from './notices';

export interface JobEntry {
  name: string;
  changed: Date;
  /** The size of its file. */
  bytes: number;
  /** Points and edits that were stored after its last export. They exist nowhere else. */
  unexported: number;
}

const LONGEST_NAME = 80;
/** The name must also do for a file on Windows and Android. */
const UNUSABLE_NAME = /[/\\:*?"<>|\p{Cc}]|^\s*(\.job)?$/u;
/** After a reload, the page that was here may hold the lock a moment longer. */
const LOCK_WAIT_MS = 1000;
const WORK = /^\{"type":"(point|edit)"/;
const LINE_FEED = 10;
const STORES = ['jobs' as const, 'jobParts' as const];

const partsOf = (name: string): IDBKeyRange => IDBKeyRange.bound([name, 0], [name, Infinity]);
const emptyJob = (name: string): JobRow => ({
  name,
  changedAt: Date.now(),
  length: 0,
  work: 0,
  exportedWork: 0,
});

function countWork(lines: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < lines.length; at = lines.indexOf(LINE_FEED, at) + 1 || lines.length) {
    if (WORK.test(fromLatin1(lines.subarray(at, at + 20)))) count++;
  }
  return count;
}

/** Resolves to the way to unlock. The browser unlocks by itself when the page closes or crashes. */
async function lock(name: string): Promise<() => void> {
  if (!isSecureContext) throw new NoticeError('unsupported', notice('page-not-secure'));
  const signal = AbortSignal.timeout(LOCK_WAIT_MS);
  return new Promise((locked, refused) => {
    navigator.locks
      .request(`gridfix job ${name}`, { signal }, () => new Promise<void>((unlock) => locked(unlock)))
      .catch((cause: Error) => {
        const trouble = signal.aborted
          ? new NoticeError('job-in-use', notice('job-in-other-tab', { name }))
          : new NoticeError('write-failed', notice('device-storage-failed', { detail: cause.name }), {
              cause,
            });
        refused(trouble);
      });
  });
}

async function addPart(transaction: Transaction<'readwrite'>, job: JobRow, bytes: Uint8Array): Promise<void> {
  const { name } = job;
  const length = job.length + bytes.length;
  if (length > MAX_JOB_MIB * 2 ** 20)
    throw new NoticeError('write-failed', notice('job-at-limit', { name, mebibytes: MAX_JOB_MIB }));
  // A view would be stored with all of its buffer.
  const part = bytes.length === bytes.buffer.byteLength ? bytes : bytes.slice();
  await Promise.all([
    part.length > 0 && transaction.objectStore('jobParts').add(part, [name, job.length]),
    transaction.objectStore('jobs').put({ ...job, length, changedAt: Date.now() }),
  ]);
}

async function createJob(
  transaction: Transaction<'readwrite'>,
  name: string,
  bytes: Uint8Array,
): Promise<void> {
  if (name.length > LONGEST_NAME + '.job'.length || UNUSABLE_NAME.test(name))
    throw new NoticeError('invalid-option', notice('job-name-unusable', { longest: LONGEST_NAME }));
  // Two names that differ only in case would be one file when they are exported.
  const names = await transaction.objectStore('jobs').getAllKeys();
  const taken = names.find((other) => other.toLowerCase() === name.toLowerCase());
  if (taken) throw new NoticeError('name-taken', notice('job-name-in-use', { name: taken }));
  await addPart(transaction, emptyJob(name), bytes);
}

class BrowserJob implements JobStore {
  private length = 0;
  private unlock = (): void => {};

  constructor(readonly name: string) {}

  async open(): Promise<Uint8Array> {
    const { name } = this;
    this.unlock = await lock(name);
    try {
      const isThere = await reading(['jobs'], (transaction) => transaction.objectStore('jobs').getKey(name));
      if (!isThere) await addJob(name);
      const bytes = await jobBytes(name);
      this.length = bytes.length;
      return bytes;
    } catch (error) {
      this.unlock();
      throw error;
    }
  }

  async append(bytes: Uint8Array): Promise<void> {
    await writing(STORES, async (transaction) => {
      const job = await this.unchanged(transaction);
      await addPart(transaction, { ...job, work: job.work + countWork(bytes) }, bytes);
    });
    this.length += bytes.length;
  }

  async truncate(length: number): Promise<undefined> {
    await writing(STORES, async (transaction) => {
      const job = await this.unchanged(transaction);
      const parts = transaction.objectStore('jobParts');
      const kept = joinBytes(await parts.getAll(partsOf(this.name))).subarray(0, length);
      await parts.delete(partsOf(this.name));
      await addPart(transaction, { ...job, length: 0 }, kept);
    });
    this.length = length;
  }

  close(): Promise<void> {
    return Promise.resolve(this.unlock());
  }

  /** The lock does not stop a user from clearing the site's data. What followed would be a job with no beginning. */
  private async unchanged(transaction: Transaction<'readwrite'>): Promise<JobRow> {
    const job = await transaction.objectStore('jobs').get(this.name);
    if (job?.length === this.length) return job;
    throw new NoticeError('write-failed', notice('job-left-device', { name: this.name }));
  }
}

/** A job for `openFieldSession`, made if there is none. One tab at a time can have it open. */
export const browserJob = (name: string): JobStore => new BrowserJob(name);

/** Makes an empty job, or one from the bytes of a job file. It never replaces a job. */
export const addJob = (name: string, bytes: Uint8Array = new Uint8Array()): Promise<void> =>
  writing(STORES, (transaction) => createJob(transaction, name, bytes));

/** The job's file, also while it is open. It is empty if there is no such job. */
export const jobBytes = async (name: string): Promise<Uint8Array> =>
  joinBytes(
    await reading(['jobParts'], (transaction) => transaction.objectStore('jobParts').getAll(partsOf(name))),
  );

/** The latest first. */
export async function listJobs(): Promise<JobEntry[]> {
  const jobs = await reading(['jobs'], (transaction) => transaction.objectStore('jobs').getAll());
  return jobs
    .sort((a, b) => b.changedAt - a.changedAt)
    .map(({ name, changedAt, length, work, exportedWork }) => ({
      name,
      changed: new Date(changedAt),
      bytes: length,
      unexported: work - exportedWork,
    }));
}

/** Runs `save`, and if that resolves to true, counts the work that the job had before it as exported. */
export async function exportingJob(name: string, save: () => Promise<boolean>): Promise<void> {
  // A full or broken storage must not stop an export, which is the way out of it.
  const before = await reading(['jobs'], (transaction) => transaction.objectStore('jobs').get(name)).catch(
    () => {},
  );
  if (!(await save()) || !before) return;
  await writing(['jobs'], async (transaction) => {
    const jobs = transaction.objectStore('jobs');
    const job = await jobs.get(name);
    if (job) await jobs.put({ ...job, exportedWork: before.work });
  }).catch(() => {});
}

/** It refuses a job that is open. */
export async function deleteJob(name: string): Promise<void> {
  const unlock = await lock(name);
  await writing(STORES, (transaction) =>
    Promise.all([
      transaction.objectStore('jobs').delete(name),
      transaction.objectStore('jobParts').delete(partsOf(name)),
    ]),
  ).finally(unlock);
}
