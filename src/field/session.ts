import { basename, parse } from 'node:path';
import type { Fix } from '../fix';
import type { StatusRecord } from '../records';
import { type Average, type AverageOptions, createAverage } from '../survey/average';
import { EPOCHS } from '../survey/defaults';
import type { Measurement } from '../survey/measurement';
import type { Stakeout } from '../survey/stakeout';
import type { JobFile } from '../../device/node/files/job';
import type { Setup } from '../formats/job/format';
import type { Reporter, Sink } from '../link/sink';
import { withGeoidMark } from './as-staked';
import { FarPoints } from './far-points';
import { lostAntennaHeight, markStaked, pointsOf } from './job-design';
import {
  askAntenna,
  describeBriefly,
  describeLostAntenna,
  describeProgress,
  describeRefusal,
  describeStored,
} from './messages';
import { checkNames, identify } from './naming';
import { modelsOnDisk } from '../../device/node/files/models';
import { inEnglish } from '../notice';
import { readPointsAside } from '../../device/node/read-aside';
import type * as field from './types';

export interface SessionParts {
  crs: string;
  dataDir: string | undefined;
  stakeout: Stakeout;
  job: JobFile | undefined;
  setup: Setup;
  averaging: AverageOptions;
  /** The option. */
  antennaHeight: number | undefined;
  pipeline: { setAntennaHeight(metres: number): void };
  reporter: Reporter;
}

interface Storing {
  average: Average;
  request: field.StoreRequest;
  resolve: (result: field.StoreResult) => void;
  /** Set once the epochs are in. From then on nothing cancels it. */
  writing?: Promise<void>;
}

export class Session implements field.FieldSession, Sink {
  readonly storedPoints: field.StoredPoint[];
  private readonly stakeout: Stakeout;
  private readonly farPoints: FarPoints;
  private readonly listeners = new Set<() => void>();
  private publish?: (point: field.StoredPoint) => void;
  private antennaHeight: number;
  private formerAntennaHeight: number | null;
  private revision = 0;
  /** The pipeline's reused fix, while it is live. */
  private latest: Fix | null = null;
  private storing: Storing | null = null;

  constructor(private readonly parts: SessionParts) {
    this.stakeout = parts.stakeout;
    const records = parts.job?.records ?? [];
    this.antennaHeight = parts.antennaHeight ?? 0;
    this.formerAntennaHeight = lostAntennaHeight(records, parts.antennaHeight);
    this.storedPoints = pointsOf(records);
    this.farPoints = new FarPoints((message) => parts.reporter.say(message));
    markStaked(this.stakeout, this.storedPoints);
    if (this.formerAntennaHeight === null) return;
    parts.reporter.alarm?.(askAntenna(this.antennaHeight, this.formerAntennaHeight));
    parts.reporter.say(describeLostAntenna(this.antennaHeight, this.formerAntennaHeight));
  }

  get designPoints(): readonly field.DesignPoint[] {
    return this.stakeout.points;
  }

  get stakedIds(): ReadonlySet<string> {
    return this.stakeout.stakedIds;
  }

  state(): field.FieldState {
    const { crs, job, averaging } = this.parts;
    const average = this.storing?.average;
    return {
      crs,
      job: job ? basename(job.path) : null,
      target: this.stakeout.target,
      antennaHeight: this.antennaHeight,
      formerAntennaHeight: this.formerAntennaHeight,
      tolerance: this.stakeout.tolerance,
      epochs: averaging.epochs ?? EPOCHS,
      averaging: average ? { count: average.count, epochs: average.epochs, spread: average.spread } : null,
      revision: this.revision,
      storedCount: this.storedPoints.length,
      farPoints: this.farPoints.far,
    };
  }

  verdict(): field.Refusal | null {
    const { latest } = this;
    if (!latest) return { reason: 'no-fix' };
    return Number.isNaN(latest.easting + latest.northing)
      ? { reason: 'no-position' }
      : this.stakeout.check(latest);
  }

  async importPoints(bytes: Uint8Array, name: string): Promise<field.ImportResult> {
    const { crs, dataDir } = this.parts;
    const { points, notices } = await readPointsAside(bytes, { name, crs, dataDir });
    await this.parts.job?.append({ type: 'design', origin: 'import', source: basename(name), points });
    const counts = this.stakeout.addPoints(points);
    markStaked(this.stakeout, this.storedPoints);
    this.revision++;
    this.changed();
    return { ...counts, warnings: notices.map(inEnglish) };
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

  setAntennaHeight(metres: number): void {
    const { pipeline, job, reporter } = this.parts;
    pipeline.setAntennaHeight(metres);
    if (metres === this.antennaHeight && this.formerAntennaHeight === null) return;
    this.abandon({ reason: 'antenna-changed' });
    this.antennaHeight = metres;
    this.formerAntennaHeight = null;
    reporter.alarm?.(null);
    reporter.say(`the antenna height is now ${metres.toFixed(3)} m`);
    job
      ?.append({ type: 'antenna', antennaHeight: metres })
      .catch((error: Error) => reporter.say(error.message));
    this.changed();
  }

  setTolerance(metres: number): void {
    this.stakeout.setTolerance(metres);
    this.changed();
  }

  async store(request: field.StoreRequest = {}): Promise<field.StoreResult> {
    checkNames(request);
    const override = request.override === true;
    const refusal = this.refusalAtOnce(override);
    if (refusal) {
      const result = this.refuse(refusal);
      if (!this.storing) this.finish(result);
      return result;
    }
    const average = createAverage({ ...this.parts.averaging, override });
    return new Promise((resolve) => {
      this.storing = { average, request, resolve };
      this.progressed(average);
    });
  }

  cancel(): void {
    this.abandon({ reason: 'cancelled' });
  }

  async export(format: field.ExportFormat): Promise<field.ExportedFile & { warnings: string[] }> {
    const { exportPoints } = await import('./export');
    const { crs, dataDir, job } = this.parts;
    const warnings: string[] = [];
    const file = await exportPoints(this.storedPoints, format, {
      crs,
      models: modelsOnDisk(this.parts.dataDir),
      name: parse(job?.path ?? 'job').name,
      say: (message) => warnings.push(message),
    });
    return { ...file, warnings };
  }

  onChange(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** The one listener gets each point once it is on the disk. */
  onStored(listener: (point: field.StoredPoint) => void): void {
    this.publish = listener;
  }

  fix(fix: Fix): void {
    this.latest = fix;
    if (this.farPoints.update(this.stakeout.points, fix)) this.changed();
    if (this.storing && !this.storing.writing) this.average(fix, this.storing);
  }

  status({ state }: StatusRecord): void {
    if (state === 'connected') return;
    this.latest = null;
    this.abandon({ reason: 'no-fix' });
  }

  /** The fixes have ended: resolves once the point in hand is stored or refused. */
  async settle(): Promise<void> {
    this.latest = null;
    this.abandon({ reason: 'no-fix' });
    await this.storing?.writing;
  }

  async close(): Promise<void> {
    await this.settle();
    await this.parts.job?.close();
  }

  private refusalAtOnce(override: boolean): field.Refusal | null {
    if (!this.parts.job) return { reason: 'no-job' };
    if (this.storing) return { reason: 'busy' };
    if (this.formerAntennaHeight !== null) return { reason: 'antenna-unconfirmed' };
    const verdict = this.verdict();
    const yields = verdict?.reason !== 'no-fix' && verdict?.reason !== 'no-position';
    return override && yields ? null : verdict;
  }

  private average(fix: Fix, storing: Storing): void {
    const outcome = storing.average.add(fix);
    if (outcome?.refusal) return this.abandon(outcome.refusal);
    if (outcome) storing.writing = this.write(outcome.measurement, storing.request);
    this.progressed(storing.average);
  }

  private async write(measurement: Measurement, request: field.StoreRequest): Promise<void> {
    const { stakeout, storedPoints } = this;
    const { job, setup, reporter } = this.parts;
    const { id, code, design } = identify(measurement, request, stakeout, storedPoints);
    const point = withGeoidMark<field.StoredPoint>({ type: 'point', id, code, ...measurement, design });
    try {
      await job!.append({ ...point, setup });
    } catch (error) {
      const { message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
      return this.finish(this.refuse({ reason: 'write-failed', detail: cause?.code ?? 'EIO' }, message));
    }
    const stakedBefore = stakeout.stakedIds.size;
    storedPoints.push(point);
    markStaked(stakeout, [point]);
    reporter.say(describeStored(point));
    const { size } = stakeout.stakedIds;
    if (size > stakedBefore && size === stakeout.points.length) reporter.say('every design point is staked');
    this.publish?.(point);
    this.finish({ stored: true, point });
  }

  /** The epochs in hand were for the old target, and must not be stored under the new one's name. */
  private retarget(change: () => void): void {
    change();
    this.cancel();
    this.changed();
  }

  private abandon(refusal: field.Refusal): void {
    if (this.storing && !this.storing.writing) this.finish(this.refuse(refusal));
  }

  private refuse(refusal: field.Refusal, message = describeRefusal(refusal)): field.StoreResult {
    this.parts.reporter.say(`NOT stored: ${message}`);
    return { stored: false, refusal, message };
  }

  private finish(result: field.StoreResult): void {
    this.storing?.resolve(result);
    this.storing = null;
    this.parts.reporter.link('Job', describeBriefly(result));
    this.changed();
  }

  private progressed(average: Average): void {
    this.parts.reporter.link('Job', describeProgress(average));
    this.changed();
  }

  private changed(): void {
    for (const listener of this.listeners) listener();
  }
}
