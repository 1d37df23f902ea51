// The storing of one point at a time: averaging, then writing. Only the averaging can be interrupted.

import type { Fix } from '../fix';
import type { StoredPoint } from '../formats/job/records';
import { isWithinTolerance, isWithinVerticalTolerance } from '../formats/job/verdict';
import { type Notice, NoticeError, type Word } from '../notice';
import { type Average, type AverageOptions, createAverage } from '../survey/average';
import { distanceBetween } from '../survey/design-point';
import type { Measurement } from '../survey/measurement';
import type { News } from './news';
import { notice } from './notices';
import type { Refusal } from './refusal';
import type { Progress, StoreResult } from './requests';

type Write = (measurement: Measurement) => Promise<StoreResult>;

interface Task {
  average: Average;
  write: Write;
  resolve: (result: StoreResult | Promise<StoreResult>) => void;
  /** Set once the epochs are in. */
  writing?: Promise<unknown>;
}

export function storedNotice(point: StoredPoint): Notice {
  const { id, spread, antennaHeight, design, override } = point;
  return notice('point-stored', {
    ...{ id, antennaHeight, override, spread: spread.horizontal },
    design: design && {
      id: design.id,
      distance: distanceBetween(point, design),
      isWithin: isWithinTolerance(point, design),
      cutBeyond: isWithinVerticalTolerance(point) === false ? point.height! - design.height! : null,
    },
  });
}

export class Storing {
  private task: Task | null = null;

  constructor(
    private readonly news: News,
    private readonly word: Word,
  ) {}

  get isBusy(): boolean {
    return this.task !== null;
  }

  get progress(): Progress | null {
    const average = this.task?.average;
    return average ? { count: average.count, epochs: average.epochs, spread: average.spread } : null;
  }

  start(options: AverageOptions, write: Write): Promise<StoreResult> {
    const average = createAverage(options);
    return new Promise((resolve) => {
      this.task = { average, write, resolve };
      this.news.changed();
    });
  }

  add(fix: Fix): void {
    const { task } = this;
    if (!task || task.writing) return;
    const outcome = task.average.add(fix);
    if (outcome?.refusal) return this.abandon(outcome.refusal);
    this.news.changed();
    // A listener may have cancelled it.
    if (!outcome || this.task !== task) return;
    const written = task.write(outcome.measurement).finally(() => this.end());
    task.writing = written.catch(() => {});
    task.resolve(written);
  }

  abandon(refusal: Refusal): void {
    const { task } = this;
    if (!task || task.writing) return;
    this.task = null;
    task.resolve(this.refuse(refusal));
    this.news.changed();
  }

  /** Resolves once no point is on its way into the job. */
  async written(): Promise<void> {
    await this.task?.writing;
  }

  refuse(refusal: Refusal, cause: Notice = notice('point-refused', refusal)): StoreResult {
    this.news.tell(notice('point-not-stored', { refusal, cause }));
    return { stored: false, refusal, message: this.word(cause), notice: cause };
  }

  /** For what a job store has rejected with. */
  refuseUnwritten(error: unknown): StoreResult {
    const { cause = error } = Object(error) as { cause?: unknown };
    const { code, name } = Object(cause) as { code?: unknown; name?: string };
    const detail = typeof code === 'string' ? code : name && name !== 'Error' ? name : 'EIO';
    return this.refuse(
      { reason: 'write-failed', detail },
      error instanceof NoticeError ? error.notice : undefined,
    );
  }

  private end(): void {
    this.task = null;
    this.news.changed();
  }
}
