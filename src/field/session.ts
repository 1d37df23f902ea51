// The face of a day's work. Each part of the work has a file of its own; this one joins them.

import type { Fix } from '../fix';
import type { TableOptions } from '../formats/table';
import { connect, type Connection, type ConnectOptions } from '../link/connection';
import type { Source } from '../link/source';
import type { Notice } from '../notice';
import { createStakeout } from '../survey/stakeout';
import { between, findNamed } from './between';
import { CheckWork } from './check-work';
import { type Day, requireSetup } from './day';
import { DesignWork } from './design-work';
import { FarPoints } from './far-points';
import { type FieldSink, FixFlow } from './fix-flow';
import { fileNameOf, fileStemOf } from './job-store';
import { Mending } from './mending';
import type { PointReader } from './options';
import type { Parcel } from './parcel/measure';
import { PointWork } from './point-work';
import { defaultSetup } from './setup';
import type { InForce } from './setup-start';
import { SetupWork } from './setup-work';
import { applySite, controlPairsOf, fitSite } from './site-work';
import type * as field from './types';
import type { DesignObject } from '../survey/objects';
import type { SurfaceChoice } from '../survey/target';
import { ObjectWork, type PolylineRequest } from './objects/work';

interface SessionParts extends Omit<Day, 'stakeout' | 'flow' | 'refresh'> {
  given: field.SetupOptions;
  modelFolder: string | undefined;
  readPoints: PointReader;
  allowMissingChecksum: boolean | undefined;
}

export class Session implements field.FieldSession {
  readonly day: Day;
  readonly setup: SetupWork;
  readonly design: DesignWork;
  readonly checks: CheckWork;
  readonly objects: ObjectWork;
  private readonly points: PointWork;
  private readonly mending: Mending;
  private readonly farPoints: FarPoints;
  private readonly connections: Connection[] = [];
  /** What the pipeline has been given. */
  private applied: InForce | null = null;
  private closed: Promise<void> | undefined;

  constructor({ given, modelFolder, readPoints, allowMissingChecksum, ...parts }: SessionParts) {
    const stakeout = createStakeout();
    const flow = new FixFlow(
      { stakeout, allowMissingChecksum },
      { fix: (fix) => this.take(fix), lost: () => this.points.storing.abandon({ reason: 'no-fix' }) },
    );
    const day = (this.day = { ...parts, stakeout, flow, refresh: () => this.refresh() });
    this.setup = new SetupWork(day, given, modelFolder);
    this.design = new DesignWork(day, readPoints);
    this.checks = new CheckWork(day, this.setup);
    this.points = new PointWork(day, this.design, this.checks);
    this.objects = new ObjectWork(day);
    this.mending = new Mending(day);
    this.farPoints = new FarPoints(day.news.tell);
  }

  get input(): field.FieldInput {
    return this.day.flow.pipeline;
  }

  get designPoints(): readonly field.DesignPoint[] {
    return this.day.stakeout.points;
  }

  get designObjects(): readonly DesignObject[] {
    return this.day.stakeout.objects;
  }

  get stakedIds(): ReadonlySet<string> {
    return this.day.stakeout.stakedIds;
  }

  get storedPoints(): readonly field.JobPoint[] {
    return this.job.points;
  }

  get job(): field.JobState {
    return this.day.book.fold;
  }

  connect(source: Source, options: Pick<ConnectOptions, 'recorder' | 'ready'> = {}): Connection {
    const { clock, word, news } = this.day;
    const connection = connect(source, this.input, { ...options, clock, word, tell: news.tell });
    this.connections.push(connection);
    return connection;
  }

  addSink = (sink: FieldSink): (() => void) => this.day.flow.addSink(sink);
  onChange = (listener: () => void): (() => void) => this.day.news.onChange(listener);
  onNotice = (listener: (notice: Notice) => void): (() => void) => this.day.news.onNotice(listener);
  close = (): Promise<void> => (this.closed ??= this.shutDown());

  state(): field.FieldState {
    const { book, standing, stakeout } = this.day;
    const setup = standing.inForce?.setup ?? null;
    const { crs, antennaHeight, tolerance, verticalTolerance, epochs } =
      setup ?? standing.missing?.setup ?? defaultSetup('');
    const { next: nextName, recentCodes } = this.points.naming;
    const { missing, conflict: differences, formerAntennaHeight } = standing;
    return {
      crs,
      job: book.name === null ? null : fileNameOf(book.name),
      target: stakeout.target,
      surface: stakeout.surface,
      objectCount: stakeout.objects.length,
      ...{ antennaHeight, formerAntennaHeight, tolerance, epochs },
      averaging: this.points.storing.progress,
      revision: this.design.revision,
      storedCount: book.fold.points.length,
      farPoints: this.farPoints.far,
      ...{ setup, missing, verticalTolerance, nextName, recentCodes },
      conflict: differences && { job: this.setup.jobsSetup, given: setup!, differences },
      canChangeGrid: this.setup.canChangeGrid,
      checkDue: this.checks.due,
      check: this.checks.latest,
      jobRevision: book.fold.revision,
      outdatedCount: this.mending.outdatedCount,
      lastImport: book.fold.imports.findLast(({ undone }) => !undone) ?? null,
    };
  }

  verdict = (): field.Refusal | null => this.points.verdict();

  setTarget = (target: field.Target | null): void => this.retarget(() => this.day.stakeout.setTarget(target));
  setSurface = (surface: SurfaceChoice | null): void =>
    this.retarget(() => this.day.stakeout.setSurface(surface));
  next = (): void => this.retarget(() => this.day.stakeout.next());
  previous = (): void => this.retarget(() => this.day.stakeout.previous());
  nearest = (): void => this.retarget(() => this.day.stakeout.nearest());

  changeSetup = (change: field.SetupOptions): Promise<void> =>
    this.judged(this.inTurn(() => this.setup.change(change ?? {})));
  chooseSetup = (choice: 'job' | 'given'): Promise<void> =>
    this.judged(this.inTurn(() => this.setup.choose(choice)));
  setTolerance = (metres: number): Promise<void> => this.changeSetup({ tolerance: metres ?? NaN });

  setAntennaHeight(metres: number): Promise<void> {
    // The pole has changed already, so the epochs in hand must not wait for the disk.
    const isOther = Number.isFinite(metres) && metres !== this.applied?.setup.antennaHeight;
    if (isOther) this.points.storing.abandon({ reason: 'antenna-changed' });
    return this.inTurn(() => this.setup.setAntennaHeight(metres ?? NaN));
  }

  store = (request: field.StoreRequest = {}): Promise<field.StoreResult> => this.points.store(request);
  cancel = (): void => this.points.storing.abandon({ reason: 'cancelled' });
  storeByDistances = (request: field.DistancesRequest): Promise<field.StoreResult> =>
    this.points.storeByDistances(request);

  declineCheck = (): Promise<void> => this.checks.decline();
  applyCause = (choice: { cause: number; slip?: number }): Promise<void> => this.checks.applyCause(choice);

  importPoints = (bytes: Uint8Array, name: string): Promise<field.ImportResult> =>
    this.design.importAtOnce(bytes, name);
  previewImport = (bytes: Uint8Array, name: string, table?: TableOptions): Promise<field.ImportPreview> =>
    this.design.preview(bytes, name, table);
  reviseImport = (request: { token: string } & TableOptions): Promise<field.ImportPreview> =>
    this.design.revise(request);
  acceptImport = (token: string): Promise<field.ImportResult> => this.design.accept(token);
  discardImport = (): void => this.design.discard();
  undoImport = (key?: string): Promise<void> => this.design.undo(key);
  addDesignPoint = (point: field.TypedPoint): Promise<field.ImportResult> => this.design.addTyped(point);

  addPolyline = (request: PolylineRequest): Promise<void> => this.objects.addPolyline(request);

  editPoint = (request: field.PointEdit): Promise<void> => this.judged(this.mending.edit(request));
  deletePoint = (key: string): Promise<void> => this.mending.setDeleted(key, true);
  restorePoint = (key: string): Promise<void> => this.judged(this.mending.setDeleted(key, false));
  correctAntennaHeight = (request: field.AntennaCorrection): Promise<field.Recomputed> =>
    this.judged(this.mending.correctAntennaHeight(request));
  recompute = ({ keys }: { keys?: string[] } = {}): Promise<field.Recomputed> =>
    this.judged(this.mending.recompute(keys));

  between(from: field.PointName, to: field.PointName): field.Between {
    const named = { points: this.storedPoints, design: this.designPoints };
    return between(findNamed(named, from), findNamed(named, to), requireSetup(this.day));
  }

  async parcel(corners: field.PointName[]): Promise<Parcel> {
    const setup = requireSetup(this.day);
    const { parcelOfJob } = await import('./parcel/of-job');
    return parcelOfJob(
      { crs: setup.crs, setup, points: this.storedPoints, design: this.designPoints },
      corners,
    );
  }

  controlPairs = (): field.ControlPair[] => controlPairsOf(this.day);
  fitSite = (request: field.SiteRequest): field.SiteFit => fitSite(this.day, request);
  applySite = (request: field.SiteRequest & { name?: string }): Promise<void> =>
    applySite(this.day, this.setup, request);

  export: field.FieldSession['export'] = async (format, { language } = {}) => {
    const { book, models, clock, word } = this.day;
    // A job that lacks its geoid here can still be exported.
    if (book.fold.crs === '') requireSetup(this.day);
    const { exportJob, exportJobFile } = await import('./export');
    const name = fileStemOf(book.name ?? 'job');
    const file =
      format === 'job'
        ? exportJobFile(book.job, name)
        : await exportJob(book.fold, format, { name, language, models, date: clock.date() });
    return { ...file, warnings: file.notices.map(word) };
  };

  private inTurn(change: () => Promise<void>): Promise<void> {
    return this.day.book.inTurn(change);
  }

  /** For a change that may bear on the causes of the standing check. */
  private async judged<Result>(change: Promise<Result>): Promise<Result> {
    const result = await change;
    if (await this.checks.judge()) this.day.news.changed();
    return result;
  }

  private take(fix: Fix): void {
    if (this.farPoints.update(this.day.stakeout.points, fix)) this.day.news.changed();
    this.checks.watch(fix);
    this.points.storing.add(fix);
  }

  private refresh(): void {
    const { standing, stakeout, flow, news } = this.day;
    const { inForce, conflict, formerAntennaHeight } = standing;
    const { storing } = this.points;
    if (inForce) {
      const { antennaHeight, tolerance, verticalTolerance, gate } = inForce.setup;
      if (inForce.loaded !== this.applied?.loaded) {
        storing.abandon({ reason: 'setup-changed' });
        flow.relocate(inForce.loaded);
      }
      if (antennaHeight !== this.applied?.setup.antennaHeight) storing.abandon({ reason: 'antenna-changed' });
      flow.pipeline.setAntennaHeight(antennaHeight);
      stakeout.setTolerance(tolerance);
      // While the pole's height is in doubt, so is every cut and fill.
      stakeout.setVerticalTolerance(formerAntennaHeight === null ? verticalTolerance : null);
      stakeout.setGate(gate);
    }
    this.applied = inForce;
    stakeout.withholdVerdicts(conflict !== null);
    const { target, points, surface } = stakeout;
    this.design.load();
    if (points !== stakeout.points) this.farPoints.forget();
    if (JSON.stringify([target, surface]) !== JSON.stringify([stakeout.target, stakeout.surface]))
      this.cancel();
    news.changed();
  }

  /** The epochs in hand were for the old target, and must not be stored under the new one's name. */
  private retarget(change: () => void): void {
    change();
    this.cancel();
    this.objects.rememberSoon();
    this.day.news.changed();
  }

  private async shutDown(): Promise<void> {
    await Promise.all(this.connections.map((connection) => connection.close()));
    this.day.flow.latest = null;
    this.points.storing.abandon({ reason: 'no-fix' });
    await this.points.storing.written();
    await this.day.book.close();
  }
}
