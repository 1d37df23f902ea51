import type { Clock } from '../clock';
import type { Fix } from '../fix';
import type { StoredPoint } from '../formats/job/records';
import { withGeoidMark } from '../formats/job/verdict';
import type { ModelSource } from '../formats/models/source';
import { connect, type Connection, type ConnectOptions } from '../link/connection';
import type { Source } from '../link/source';
import { type Notice, NoticeError, type Word } from '../notice';
import type { Measurement } from '../survey/measurement';
import type { Stakeout } from '../survey/stakeout';
import { FarPoints } from './far-points';
import { type FieldSink, FixFlow } from './fix-flow';
import type { Loaded } from './georeference';
import { lostAntennaHeight, markStaked, pointsOf } from './job-design';
import { fileNameOf } from './job-store';
import type { Journal } from './journal';
import { checkNames, identify } from './naming';
import type { News } from './news';
import { notice } from './notices';
import type { PointReader } from './options';
import type { Setup } from './setup';
import { pointSetupOf } from './stored-setup';
import { storedNotice, Storing } from './storing';
import type * as field from './types';

interface SessionParts {
  setup: Setup;
  loaded: Loaded;
  /** Undefined where the set-up has the default. */
  givenAntennaHeight: number | undefined;
  stakeout: Stakeout;
  journal: Journal | undefined;
  models: ModelSource;
  clock: Clock;
  readPoints: PointReader;
  allowMissingChecksum: boolean | undefined;
  news: News;
  word: Word;
}

export class Session implements field.FieldSession {
  readonly storedPoints: StoredPoint[];
  private readonly stakeout: Stakeout;
  private readonly news: News;
  private readonly flow: FixFlow;
  private readonly storing: Storing;
  private readonly farPoints: FarPoints;
  private readonly connections: Connection[] = [];
  private antennaHeight: number;
  private formerAntennaHeight: number | null;
  private revision = 0;

  constructor(private readonly parts: SessionParts) {
    const { stakeout, news, setup, allowMissingChecksum } = parts;
    const records = parts.journal?.records ?? [];
    this.stakeout = stakeout;
    this.news = news;
    this.antennaHeight = setup.antennaHeight;
    this.formerAntennaHeight = lostAntennaHeight(records, parts.givenAntennaHeight);
    this.storedPoints = pointsOf(records);
    this.storing = new Storing(news, parts.word);
    this.farPoints = new FarPoints(news.tell);
    this.flow = new FixFlow(
      { ...parts.loaded.options, stakeout, antennaHeight: setup.antennaHeight, allowMissingChecksum },
      { fix: (fix) => this.take(fix), lost: () => this.storing.abandon({ reason: 'no-fix' }) },
    );
    markStaked(stakeout, this.storedPoints);
    const former = this.formerAntennaHeight;
    if (former !== null) news.tell(notice('antenna-in-doubt', { height: this.antennaHeight, former }));
  }

  get input(): field.FieldInput {
    return this.flow.pipeline;
  }

  connect(source: Source, options: Pick<ConnectOptions, 'recorder' | 'ready'> = {}): Connection {
    const { clock, word } = this.parts;
    const connection = connect(source, this.input, { ...options, clock, word, tell: this.news.tell });
    this.connections.push(connection);
    return connection;
  }

  addSink(sink: FieldSink): () => void {
    return this.flow.addSink(sink);
  }

  get designPoints(): readonly field.DesignPoint[] {
    return this.stakeout.points;
  }

  get stakedIds(): ReadonlySet<string> {
    return this.stakeout.stakedIds;
  }

  state(): field.FieldState {
    const { setup, journal } = this.parts;
    return {
      crs: setup.crs,
      job: journal ? fileNameOf(journal.name) : null,
      target: this.stakeout.target,
      antennaHeight: this.antennaHeight,
      formerAntennaHeight: this.formerAntennaHeight,
      tolerance: this.stakeout.tolerance,
      epochs: setup.epochs,
      averaging: this.storing.progress,
      revision: this.revision,
      storedCount: this.storedPoints.length,
      farPoints: this.farPoints.far,
    };
  }

  verdict(): field.Refusal | null {
    const { latest } = this.flow;
    if (!latest) return { reason: 'no-fix' };
    return Number.isNaN(latest.easting + latest.northing)
      ? { reason: 'no-position' }
      : this.stakeout.check(latest);
  }

  async importPoints(bytes: Uint8Array, name: string): Promise<field.ImportResult> {
    const { setup, journal, readPoints, word } = this.parts;
    const { points, notices } = await readPoints(bytes, { name, crs: setup.crs });
    await journal?.append({ type: 'design', origin: 'import', source: fileNameOf(name), points });
    const counts = this.stakeout.addPoints(points);
    markStaked(this.stakeout, this.storedPoints);
    this.revision++;
    this.news.changed();
    return { ...counts, warnings: notices.map(word), notices };
  }

  setTarget(target: field.Target | null): void {
    this.retarget(() => this.stakeout.setTarget(target));
  }

  next(): void {
    this.retarget(() => this.stakeout.next());
  }

  previous(): void {
    this.retarget(() => this.stakeout.previous());
  }

  nearest(): void {
    this.retarget(() => this.stakeout.nearest());
  }

  async setAntennaHeight(metres: number): Promise<void> {
    this.flow.pipeline.setAntennaHeight(metres);
    if (metres === this.antennaHeight && this.formerAntennaHeight === null) return;
    this.storing.abandon({ reason: 'antenna-changed' });
    this.antennaHeight = metres;
    this.formerAntennaHeight = null;
    this.news.changed();
    this.news.tell(notice('antenna-set', { height: metres }));
    await this.parts.journal?.append({ type: 'antenna', antennaHeight: metres }).catch((error: unknown) => {
      if (!(error instanceof NoticeError)) throw error;
      this.news.tell(error.notice);
    });
  }

  setTolerance(metres: number): void {
    this.stakeout.setTolerance(metres);
    this.news.changed();
  }

  async store(request: field.StoreRequest = {}): Promise<field.StoreResult> {
    checkNames(request);
    const override = request.override === true;
    const refusal = this.refusalAtOnce(override);
    if (refusal) return this.storing.refuse(refusal);
    const { epochs, gate, maxSpread } = this.parts.setup;
    return this.storing.start({ epochs, gate, maxSpread, override }, (measured) =>
      this.write(measured, request),
    );
  }

  cancel(): void {
    this.storing.abandon({ reason: 'cancelled' });
  }

  async export(format: field.ExportFormat): Promise<field.ExportedFile & { warnings: string[] }> {
    const { exportPoints } = await import('./export');
    const { setup, models, clock, journal, word } = this.parts;
    const name = fileNameOf(journal?.name ?? 'job').replace(/(?<=.)\.[^.]*$/, '');
    const file = await exportPoints(this.storedPoints, format, {
      crs: setup.crs,
      name,
      models,
      date: clock.date(),
    });
    return { ...file, warnings: file.notices.map(word) };
  }

  onChange(listener: () => void): () => void {
    return this.news.onChange(listener);
  }

  onNotice(listener: (notice: Notice) => void): () => void {
    return this.news.onNotice(listener);
  }

  async close(): Promise<void> {
    await Promise.all(this.connections.map((connection) => connection.close()));
    this.flow.latest = null;
    this.storing.abandon({ reason: 'no-fix' });
    await this.storing.written();
    await this.parts.journal?.close();
  }

  private take(fix: Fix): void {
    if (this.farPoints.update(this.stakeout.points, fix)) this.news.changed();
    this.storing.add(fix);
  }

  private refusalAtOnce(override: boolean): field.Refusal | null {
    if (!this.parts.journal) return { reason: 'no-job' };
    if (this.storing.isBusy) return { reason: 'busy' };
    if (this.formerAntennaHeight !== null) return { reason: 'antenna-unconfirmed' };
    const verdict = this.verdict();
    const yields = verdict?.reason !== 'no-fix' && verdict?.reason !== 'no-position';
    return override && yields ? null : verdict;
  }

  private async write(measurement: Measurement, request: field.StoreRequest): Promise<field.StoreResult> {
    const { stakeout, storedPoints, news } = this;
    const { id, code, design } = identify(measurement, request, stakeout, storedPoints);
    const point = withGeoidMark<StoredPoint>({ type: 'point', id, code, ...measurement, design });
    try {
      await this.parts.journal!.append({ ...point, setup: pointSetupOf(this.parts.setup) });
    } catch (error) {
      return this.storing.refuseUnwritten(error);
    }
    const stakedBefore = stakeout.stakedIds.size;
    storedPoints.push(point);
    markStaked(stakeout, [point]);
    news.tell(storedNotice(point));
    const { size } = stakeout.stakedIds;
    if (size > stakedBefore && size === stakeout.points.length) news.tell(notice('design-all-staked'));
    this.flow.publish(point);
    return { stored: true, point };
  }

  /** The epochs in hand were for the old target, and must not be stored under the new one's name. */
  private retarget(change: () => void): void {
    change();
    this.cancel();
    this.news.changed();
  }
}
