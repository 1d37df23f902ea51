// Mending stored points. Each edit is one more record, which holds its results: reading a job needs no model.

import { requireInRange } from '../errors';
import type { EditRecord, JobPoint, PointChange, PointSetup } from '../formats/job/records';
import { withGeoidMark } from '../formats/job/verdict';
import { NoticeError } from '../notice';
import { checkOptionNames } from '../option-names';
import { type Day, requireChosenSetup } from './day';
import { asMark, checkTexts, tidyName } from './naming';
import { notice } from './notices';
import { changeBetween, rounded } from './point-history';
import { createRecomputer, summaryOfChanges } from './recompute';
import type { AntennaCorrection, PointEdit, Recomputed } from './requests';
import type { SetupOptions } from './setup';
import { differencesBetween, georeferencePart } from './setup-differences';
import { georeferenceOf } from './stored-setup';

export class Mending {
  private counted: { revision: number; setup: object | undefined; count: number } | undefined;

  constructor(private readonly day: Day) {}

  get outdatedCount(): number {
    const [{ revision }, setup] = [this.day.book.fold, this.day.standing.inForce?.setup];
    if (this.counted?.revision !== revision || this.counted.setup !== setup) {
      this.counted = { revision, setup, count: this.outdated().length };
    }
    return this.counted.count;
  }

  edit(request: PointEdit): Promise<void> {
    return this.day.book.inTurn(async () => {
      checkOptionNames(request, { key: true, id: true, code: true, note: true, supersede: true });
      checkTexts(request);
      const before = this.find(request.key);
      const id = request.id === undefined ? before.id : tidyName(request.id);
      if (id === '') throw new NoticeError('invalid-option', notice('point-needs-name'));
      const after = id === before.id ? { ...before } : this.renamed(before, id, request.supersede === true);
      after.code = request.code?.trim() ?? after.code;
      if (request.note !== undefined && request.note.trim() !== (before.note ?? ''))
        after.note = request.note.trim();
      const change = changeBetween(before, after);
      if (Object.keys(change.set).length > 0) await this.write('amend', [change]);
    });
  }

  setDeleted(key: string, isDeleted: boolean): Promise<void> {
    const { book } = this.day;
    return book.inTurn(async () => {
      this.find(key);
      if (book.fold.pointHistory.isDeleted(key) === isDeleted) return;
      await this.write(isDeleted ? 'delete' : 'restore', [{ key, set: {} }]);
    });
  }

  correctAntennaHeight({ from, to, metres }: AntennaCorrection): Promise<Recomputed> {
    const { book } = this.day;
    return book.inTurn(() => {
      requireInRange('the antenna height', metres, -1000, 1000);
      // The deleted ones too: they were measured with the same pole, and may be restored.
      const { all } = book.fold.pointHistory;
      const [first, last] = [from, to]
        .map((key) => all.indexOf(this.find(key)))
        .sort((one, other) => one - other);
      const run = all.slice(first, last + 1).filter(({ antennaHeight }) => antennaHeight !== metres);
      return this.computeAgain('antenna-height', run, { antennaHeight: metres });
    });
  }

  recompute(keys: string[] | undefined): Promise<Recomputed> {
    return this.day.book.inTurn(() => {
      const change = georeferencePart(requireChosenSetup(this.day));
      const points = keys ? [...new Set(keys)].map((key) => this.find(key)) : this.outdated();
      return this.computeAgain('recompute', points, change);
    });
  }

  /** A check is left as it was judged: it is evidence of the set-up of its time. */
  private outdated(): JobPoint[] {
    const { standing, book } = this.day;
    if (!standing.inForce || standing.conflict) return [];
    const { setup } = standing.inForce;
    const verdicts = new Map<PointSetup, boolean>();
    return book.fold.points.filter(({ purpose, setup: own }) => {
      if (!verdicts.has(own))
        verdicts.set(own, differencesBetween(georeferenceOf(own, setup.crs), setup).length > 0);
      return purpose !== 'check' && verdicts.get(own);
    });
  }

  /** The name decides what a point stakes, as it did when the point was stored. */
  private renamed(point: JobPoint, id: string, supersedes: boolean): JobPoint {
    const { stakeout, book } = this.day;
    const named = stakeout.findPoint(id);
    if (point.purpose === 'check') {
      if (!named) throw new NoticeError('unknown-point', notice('check-mark-unknown', { id }));
      return withGeoidMark({ ...point, id, design: asMark(named, stakeout) });
    }
    if (!supersedes && book.fold.points.some((other) => other.id === id && other.purpose !== 'check')) {
      throw new NoticeError('name-taken', notice('point-refused', { reason: 'name-taken', id }));
    }
    if (named && !point.offset) {
      const design = point.design?.id === id ? point.design : stakeout.designAt(point, id);
      return withGeoidMark({ ...point, id, code: point.code || named.code, purpose: 'stake', design });
    }
    // A stake under a name of its own was stored as one on purpose, and stays one.
    const wasByName = point.design?.id === point.id;
    return withGeoidMark(wasByName ? { ...point, id, purpose: 'measure', design: null } : { ...point, id });
  }

  private async computeAgain(
    action: EditRecord['action'],
    points: JobPoint[],
    change: SetupOptions,
  ): Promise<Recomputed> {
    const { book, models, news } = this.day;
    const recompute = createRecomputer(book.fold.crs, models, book.fold.designs);
    const pairs: [JobPoint, JobPoint][] = [];
    for (const point of points) pairs.push([point, rounded(await recompute(point, change))]);
    if (pairs.length > 0)
      await this.write(
        action,
        pairs.map((pair) => changeBetween(...pair)),
      );
    const summary = summaryOfChanges(pairs);
    const told = notice('points-recomputed', summary);
    news.tell(told);
    return { count: summary.count, moved: summary.moved, rise: summary.rise, notices: [told] };
  }

  private find(key: string): JobPoint {
    const point = this.day.book.fold.pointHistory.find(key);
    if (point) return point;
    throw new NoticeError('unknown-point', notice('point-unknown', { id: String(key) }));
  }

  private async write(action: EditRecord['action'], changes: PointChange[]): Promise<void> {
    const { book } = this.day;
    await book.write({ type: 'edit', time: book.now(), action, changes });
    this.day.refresh();
  }
}
