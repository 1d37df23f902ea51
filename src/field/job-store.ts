import { joinBytes } from '../formats/text/bytes';

/** The same in every store, so that a job can always move to another. */
export const MAX_JOB_MIB = 256;

/**
 * Where a job is kept. A store knows bytes, not records: all that was appended, joined, is the job file.
 * A session opens it, makes one call at a time, and closes it.
 */
export interface JobStore {
  /** Such as `day.job`, or a path. */
  readonly name: string;
  /** Takes the job for this writer alone, and gives its bytes: none for a new job. */
  open(): Promise<Uint8Array>;
  /** Resolves once the bytes would outlast a power cut. If it rejects, the job is as it was. */
  append(bytes: Uint8Array): Promise<void>;
  /** Cuts off a torn last line. Resolves to where it was set aside, if anywhere. */
  truncate(length: number): Promise<string | undefined>;
  close(): Promise<void>;
}

/** A job that is kept in memory only, for tests and demonstrations. `open` gives its bytes at any time. */
export function memoryJob(name: string, bytes: Uint8Array = new Uint8Array()): JobStore {
  let parts = [bytes];
  return {
    name,
    open: () => Promise.resolve(joinBytes(parts)),
    append: (more) => Promise.resolve(void parts.push(more)),
    truncate(length) {
      parts = [joinBytes(parts).subarray(0, length)];
      return Promise.resolve(undefined);
    },
    close: () => Promise.resolve(),
  };
}

/** Without its folder. */
export const fileNameOf = (path: string): string => path.replace(/^.*[/\\]/s, '');

/** Without its folder and its extension. */
export const fileStemOf = (path: string): string => fileNameOf(path).replace(/(?<=.)\.[^.]*$/, '');
