import { headerLine, parseJob, recordLine } from '../formats/job/format';
import { damageNotice } from '../formats/job/notices';
import type { JobRecord } from '../formats/job/records';
import { toUtf8 } from '../formats/text/bytes';
import type { Notice } from '../notice';
import type { JobStore } from './job-store';
import { notice } from './notices';

const LINE_FEED = 10;

/** The records of an open job. Nothing in its store is changed before `mend`, so a job that is refused stays as it was. */
export class Journal {
  private hasHeader: boolean;

  private constructor(
    private readonly store: JobStore,
    private readonly found: ReturnType<typeof parseJob>,
    private readonly tail: { tornBytes: number; lacksLineEnd: boolean },
  ) {
    this.hasHeader = found.crs !== null;
  }

  static async open(store: JobStore): Promise<Journal> {
    const bytes = await store.open();
    try {
      const found = parseJob(bytes, store.name);
      const lacksLineEnd = found.crs !== null && bytes[found.soundLength - 1] !== LINE_FEED;
      return new Journal(store, found, { tornBytes: bytes.length - found.soundLength, lacksLineEnd });
    } catch (error) {
      await store.close();
      throw error;
    }
  }

  get name(): string {
    return this.store.name;
  }

  /** Null for a new job. */
  get crs(): string | null {
    return this.found.crs;
  }

  get version(): number {
    return this.found.version;
  }

  /** What it held when it was opened. */
  get records(): readonly JobRecord[] {
    return this.found.records;
  }

  /** Tells of damage, and readies the job's end for the next record. */
  async mend(tell: (notice: Notice) => void): Promise<void> {
    const { name, store, found } = this;
    const { tornBytes, lacksLineEnd } = this.tail;
    if (found.damagedLines.length > 0) tell(damageNotice(name, found.damagedLines));
    if (tornBytes > 0) {
      const aside = (await store.truncate(found.soundLength)) ?? null;
      tell(notice('job-tail-cut', { name, bytes: tornBytes, aside }));
    }
    if (lacksLineEnd) await store.append(Uint8Array.of(LINE_FEED));
  }

  /**
   * Resolves once the record is durable. If it rejects, the job is as it was. Calls must not overlap.
   * @param crs For the header, which a new job gets with its first record.
   */
  async append(record: JobRecord, crs: string): Promise<void> {
    const { version } = this;
    const header = this.hasHeader ? '' : headerLine(version, crs);
    await this.store.append(toUtf8(header + recordLine(record, version)));
    this.hasHeader = true;
  }

  close(): Promise<void> {
    return this.store.close();
  }
}
