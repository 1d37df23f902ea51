import type { Clock } from '../clock';
import { type Job, JOB_VERSION } from '../formats/job/format';
import type { JobRecord } from '../formats/job/records';
import type { JobFold } from './job-state';
import type { Journal } from './journal';

/** The one way in which a session changes: a record is made durable, and only then takes effect. */
export class JobBook {
  private queue: Promise<unknown> = Promise.resolve();
  private readonly records: JobRecord[];

  /** @param journal Without one, the records are kept in memory only. */
  constructor(
    readonly fold: JobFold,
    private readonly journal: Journal | undefined,
    private readonly clock: Clock,
  ) {
    this.records = [...(journal?.records ?? [])];
  }

  /** Null without a job store. */
  get name(): string | null {
    return this.journal?.name ?? null;
  }

  get job(): Job {
    return { version: this.journal?.version ?? JOB_VERSION, crs: this.fold.crs, records: this.records };
  }

  /** By the host's calendar. It only dates the history, and is in no coordinate. */
  now(): string {
    return new Date(this.clock.date()).toISOString();
  }

  /** Runs changes one after another, so that each decides on the state that the one before has left. */
  inTurn<Result>(change: () => Result | Promise<Result>): Promise<Result> {
    const done = this.queue.then(change);
    this.queue = done.catch(() => {});
    return done;
  }

  /** Call it in turn. If it rejects, nothing has changed. */
  async write(record: JobRecord): Promise<void> {
    await this.keep(record);
    this.fold.apply(record);
  }

  /** Makes durable a record that the fold has already. */
  async keep(record: JobRecord): Promise<void> {
    await this.journal?.append(record, record.type === 'setup' ? record.setup.crs : this.fold.crs);
    this.records.push(record);
  }

  close(): Promise<void> {
    return this.inTurn(() => this.journal?.close());
  }
}
