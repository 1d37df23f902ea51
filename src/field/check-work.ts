// Checks on known marks: when one is asked for, and what is offered when it fails.

import type { Fix } from '../fix';
import type { CheckReason } from '../formats/job/records';
import { type Check, checkOf } from '../formats/job/verdict';
import { NoticeError } from '../notice';
import type { Cause } from './check-causes';
import { type Day, requireChosenSetup } from './day';
import { notice } from './notices';
import { createRecomputer } from './recompute';
import type { SetupWork } from './setup-work';

export class CheckWork {
  /** Of the latest RTK fix, or NaN. */
  private base = NaN;
  /** The first base of this run, which counts where the job knows none. */
  private firstBase = NaN;
  private judged: { point: object; causes: Cause[] } | undefined;

  constructor(
    private readonly day: Day,
    private readonly setup: SetupWork,
  ) {}

  get due(): CheckReason | null {
    const { book, standing } = this.day;
    if (book.name === null || !standing.inForce) return null;
    const checked = book.fold.baseStation ?? this.firstBase;
    return book.fold.checkDue ?? (Math.abs(this.base - checked) > 0 ? 'base-changed' : null);
  }

  get latest(): (Check & { causes: Cause[] }) | null {
    const point = this.standingPoint();
    return point
      ? { ...checkOf(point), causes: this.judged?.point === point ? this.judged.causes : [] }
      : null;
  }

  /** Allocates nothing. */
  watch(fix: Fix): void {
    const isRtk = fix.quality === 'rtk-fixed' || fix.quality === 'rtk-float';
    if (!isRtk || fix.baseStation === this.base || Number.isNaN(fix.baseStation)) return;
    const before = this.due;
    this.base = fix.baseStation;
    if (Number.isNaN(this.firstBase)) this.firstBase = this.base;
    if (this.due === before) return;
    this.day.news.changed();
    if (this.due === 'base-changed') this.day.news.tell(notice('check-due', { due: 'base-changed' }));
  }

  /** Looks for the causes of the standing check, if it has failed. Resolves to whether they are new. */
  async judge(): Promise<boolean> {
    const { book, standing, models } = this.day;
    const point = this.standingPoint();
    if (!point || point === this.judged?.point || !standing.inForce || standing.conflict) return false;
    const { distance, up, tolerance, verticalTolerance } = checkOf(point);
    // A check that fails only for its override or its unknown height has no miss to explain.
    if (distance <= tolerance && Math.abs(up ?? 0) <= verticalTolerance) return false;
    const { findCauses } = await import('./check-causes');
    const recompute = createRecomputer(book.fold.crs, models);
    const causes = await findCauses({
      ...{ point, tolerance, verticalTolerance, mark: point.design!, setup: standing.inForce.setup },
      previousAntennaHeight: book.fold.previousAntennaHeight,
      recompute: (change) => recompute(point, change),
    });
    this.judged = { point, causes };
    return true;
  }

  tellOutcome(): void {
    const { causes, ...check } = this.latest!;
    const { tell } = this.day.news;
    tell(notice('check-made', check));
    if (check.passed) return;
    if (causes.length === 0) tell(notice('check-unexplained'));
    let number = 1;
    for (const { slips } of causes) {
      tell(notice('check-cause', { first: number, slips: slips.map((slip) => slip.notice) }));
      number += slips.length;
    }
  }

  decline(): Promise<void> {
    const { book, news } = this.day;
    return book.inTurn(async () => {
      const { due } = this;
      if (due === null && !this.standingPoint()) return;
      const baseStation = Number.isNaN(this.base) ? null : this.base;
      await book.write({ type: 'check-declined', time: book.now(), due: due ?? 'failed', baseStation });
      news.changed();
    });
  }

  applyCause({ cause, slip = 0 }: { cause: number; slip?: number }): Promise<void> {
    return this.day.book.inTurn(async () => {
      requireChosenSetup(this.day);
      const chosen = this.latest?.causes[cause]?.slips?.[slip];
      if (!chosen) throw new NoticeError('invalid-option', notice('check-no-such-cause'));
      await this.setup.change(chosen.change, { reason: 'cause' });
      this.day.news.tell(notice('check-cause-applied', { slip: chosen.notice }));
    });
  }

  private standingPoint(): ReturnType<Day['book']['fold']['pointHistory']['find']> {
    const { standingCheck: key, pointHistory } = this.day.book.fold;
    return key === null || pointHistory.isDeleted(key) ? undefined : pointHistory.find(key);
  }
}
