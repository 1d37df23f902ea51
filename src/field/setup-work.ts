// Changing the set-up in a running day. Each change is loaded, then recorded, and only then in force.

import { findGrid } from '../crs/catalogue';
import { isSameProjection } from '../crs/likeness';
import { GridfixError } from '../errors';
import type { PointChange, SetupRecord } from '../formats/job/records';
import { NoticeError } from '../notice';
import { isSameGrid } from '../survey/same-grid';
import { type Day, requireSetup } from './day';
import { createLoader } from './georeference';
import { notice } from './notices';
import type { ConflictingValue } from './sentences';
import { changeBetween } from './point-history';
import { createRecomputer } from './recompute';
import { checkSetup, mergedOptions, type Setup, type SetupOptions } from './setup';
import { differencesBetween, georeferencePart, shortValueOf } from './setup-differences';
import { type InForce, loadAsInJob, SETTLED, type Standing } from './setup-start';
import { storedSetupOf } from './stored-setup';

type Occasion = Pick<SetupRecord, 'reason' | 'calibration' | 'recomputed'> & { rejected?: Setup };

const isSameSetup = (one: Setup, other: Setup): boolean =>
  JSON.stringify(storedSetupOf(one)) === JSON.stringify(storedSetupOf(other));

export class SetupWork {
  /**
   * @param waiting What was given at a start without a grid. It joins the first set-up.
   * @param modelFolder Where the host keeps its models, for the next start.
   */
  constructor(
    private readonly day: Day,
    private readonly waiting: SetupOptions,
    private readonly modelFolder: string | undefined,
  ) {}

  get canChangeGrid(): boolean {
    const { pointHistory, designs } = this.day.book.fold;
    return pointHistory.isEmpty && designs.length === 0;
  }

  /** The other side of a conflict: the job's georeference, with the pole, gate and tolerances in force. */
  get jobsSetup(): Setup {
    const setup = requireSetup(this.day);
    return { ...setup, ...georeferencePart(this.day.book.fold.setup!), crs: setup.crs };
  }

  /** The conflict's two sides, in short. */
  get conflictingValues(): ConflictingValue[] {
    const { standing } = this.day;
    return standing.conflict!.map((what) => ({
      what,
      job: shortValueOf(this.jobsSetup, what),
      given: shortValueOf(standing.inForce!.setup, what),
    }));
  }

  /** Records what the start has changed. An unchanged job is not written to. */
  async recordStart(): Promise<void> {
    const { standing, book, news } = this.day;
    const { inForce, conflict, formerAntennaHeight: former } = standing;
    if (!inForce) return;
    const { setup: before, models, modelFolder } = book.fold;
    const gained = Object.keys(inForce.loaded.fingerprints).filter(
      (use) => models && !conflict && !models[use],
    );
    const isMoved = models !== null && this.modelFolder !== undefined && this.modelFolder !== modelFolder;
    const settled = this.settledPart(standing);
    const isSame = before && isSameSetup(before, settled);
    if (!isSame || isMoved || gained.length > 0)
      await this.record(standing, { reason: before ? 'options' : 'start' });
    for (const model of gained) news.tell(notice('job-model-gained', { model }));
    if (former !== null)
      news.tell(notice('antenna-in-doubt', { height: inForce.setup.antennaHeight, former }));
  }

  /** Call it in turn. */
  async change(change: SetupOptions, occasion: Occasion = { reason: 'changed' }): Promise<void> {
    const { standing, book } = this.day;
    const before = standing.inForce?.setup ?? standing.missing?.setup ?? null;
    const setup = checkSetup(before ? change : mergedOptions(this.waiting, change), before);
    if (book.name !== null) findGrid(setup.crs);
    const isOtherGrid = before !== null && !isSameGrid(before.crs, setup.crs);
    if (isOtherGrid) this.requireGridFree(before, setup, occasion);
    const isMoved = !before || isOtherGrid || differencesBetween(before, setup).length > 0;
    const inForce = { setup, loaded: await this.load(setup, change) };
    const next: Standing = {
      ...SETTLED,
      inForce,
      // To set the georeference by hand is to choose.
      conflict: isMoved ? null : standing.conflict,
      formerAntennaHeight: change.antennaHeight === undefined ? standing.formerAntennaHeight : null,
    };
    const rejected = standing.conflict && isMoved ? this.jobsSetup : undefined;
    const recomputed =
      isOtherGrid && !book.fold.pointHistory.isEmpty ? await this.intoGrid(setup.crs) : undefined;
    const isNew = !book.fold.setup || !isSameSetup(book.fold.setup, this.settledPart(next));
    const isOtherModel =
      !next.conflict &&
      book.fold.models !== null &&
      JSON.stringify(book.fold.models) !== JSON.stringify(inForce.loaded.fingerprints);
    if (isNew || isOtherModel || rejected || occasion.calibration) {
      await this.record(next, { ...occasion, ...(!before && { reason: 'start' }), rejected, recomputed });
    }
    this.putInForce(next);
  }

  /** Call it in turn. */
  async choose(choice: 'job' | 'given'): Promise<void> {
    const { standing, book, models } = this.day;
    if (choice !== 'job' && choice !== 'given') {
      throw new GridfixError('invalid-option', `the choice is "${String(choice)}"; give job or given`);
    }
    if (!standing.conflict) throw new NoticeError('invalid-option', notice('setup-no-conflict'));
    const [given, jobs] = [standing.inForce!, this.jobsSetup];
    const inForce: InForce =
      choice === 'given' ? given : { setup: jobs, loaded: await loadAsInJob(jobs, book.fold, models) };
    const next = { ...standing, inForce, conflict: null };
    await this.record(
      next,
      choice === 'job' ? { reason: 'kept', rejected: given.setup } : { reason: 'replaced', rejected: jobs },
    );
    this.putInForce(next);
    this.day.news.tell(notice('setup-chosen', { choice }));
  }

  /** Call it in turn. It is a record of its own, which every release reads. */
  async setAntennaHeight(antennaHeight: number): Promise<void> {
    const { standing, book, news } = this.day;
    const before = requireSetup(this.day);
    const setup = checkSetup({ antennaHeight }, before);
    if (setup.antennaHeight === before.antennaHeight && standing.formerAntennaHeight === null) return;
    await book.write({ type: 'antenna', antennaHeight: setup.antennaHeight, time: book.now() });
    this.putInForce({ ...standing, inForce: { ...standing.inForce!, setup }, formerAntennaHeight: null });
    news.tell(notice('antenna-set', { height: setup.antennaHeight }));
  }

  /** A new tolerance never depends on a file. An empty change reads the models again, for one that has just come. */
  private async load(setup: Setup, change: SetupOptions): Promise<InForce['loaded']> {
    const { standing, book, models } = this.day;
    const before = standing.inForce?.setup ?? standing.missing?.setup;
    const isKept =
      before && JSON.stringify(georeferencePart(setup)) === JSON.stringify(georeferencePart(before));
    if (!isKept || change.geoid !== undefined) return createLoader(models)(setup);
    if (standing.inForce && (standing.conflict || Object.keys(change).length > 0))
      return standing.inForce.loaded;
    return loadAsInJob(setup, book.fold, models);
  }

  /** Only a failed check can show that the design's numbers were in another realisation of the grid all along. */
  private requireGridFree(before: Setup, after: Setup, { reason }: Occasion): void {
    if (this.canChangeGrid) return;
    if (
      reason === 'cause' &&
      isSameProjection(findGrid(before.crs).projection, findGrid(after.crs).projection, 0)
    )
      return;
    throw new NoticeError('wrong-grid', notice('setup-grid-fixed', { own: before.crs, crs: after.crs }));
  }

  /** A job has one grid, so its points go along, in the same record. */
  private async intoGrid(crs: string): Promise<PointChange[]> {
    const { fold } = this.day.book;
    const recompute = createRecomputer(fold.crs, this.day.models, fold.designs);
    const changes: PointChange[] = [];
    for (const point of fold.pointHistory.all) {
      changes.push(changeBetween(point, await recompute(point, { crs, receiverFrame: point.receiverFrame })));
    }
    return changes;
  }

  /** The set-up in force, but with the job's own values wherever the user has yet to choose. */
  private settledPart({ inForce, conflict, formerAntennaHeight }: Standing): Setup {
    const { setup } = inForce!;
    return {
      ...setup,
      ...(conflict && georeferencePart(this.day.book.fold.setup!)),
      antennaHeight: formerAntennaHeight ?? setup.antennaHeight,
    };
  }

  private record(standing: Standing, { reason, rejected, calibration, recomputed }: Occasion): Promise<void> {
    const { book } = this.day;
    return book.write({
      type: 'setup',
      time: book.now(),
      reason,
      setup: storedSetupOf(this.settledPart(standing)),
      models: standing.conflict ? undefined : standing.inForce!.loaded.fingerprints,
      modelFolder: this.modelFolder,
      rejected: rejected && storedSetupOf(rejected),
      calibration,
      recomputed,
    });
  }

  private putInForce(standing: Standing): void {
    this.day.standing = standing;
    this.day.refresh();
  }
}
