// What a job's records add up to. A running session and a reopened job go through this one fold, so they cannot differ.

import type {
  CalibrationEvidence,
  CheckReason,
  DeclineRecord,
  DesignRecord,
  Guidance,
  JobPoint,
  JobRecord,
  PointRecord,
  SetupRecord,
} from '../formats/job/records';
import { type Check, checkOf } from '../formats/job/verdict';
import type { DesignPoint } from '../survey/design-point';
import { DesignHistory, type ImportEntry } from './design-history';
import { type Edit, PointHistory } from './point-history';
import { defaultSetup, type Setup } from './setup';
import { differencesBetween } from './setup-differences';
import { georeferenceOf, setupOfStored } from './stored-setup';

export interface SetupEntry extends Pick<SetupRecord, 'reason' | 'calibration'> {
  /** Null in a version 1 job, if the stream gave no date. */
  time: string | null;
  setup: Setup;
  /** The other one, where the user chose between two. */
  rejected?: Setup;
}

/** A job as it stands, and how it came to. Every list is oldest first. */
export interface JobState {
  readonly crs: string;
  /** Null until the job has one. */
  readonly setup: Setup | null;
  /** After edits, and without the deleted. */
  readonly points: readonly JobPoint[];
  readonly deleted: readonly JobPoint[];
  /** The newest revision of each design point. */
  readonly design: readonly DesignPoint[];
  /** Those that are neither undone nor replaced. */
  readonly designs: readonly DesignRecord[];
  readonly imports: readonly ImportEntry[];
  readonly checks: readonly Check[];
  readonly declined: readonly Pick<DeclineRecord, 'time' | 'due'>[];
  readonly setups: readonly SetupEntry[];
  /** Of the site in force, if it was made in this job. */
  readonly calibration: CalibrationEvidence | null;
  readonly edits: readonly Edit[];
}

export class JobFold implements JobState {
  setup: Setup | null = null;
  readonly setups: SetupEntry[] = [];
  readonly declined: Pick<DeclineRecord, 'time' | 'due'>[] = [];
  calibration: CalibrationEvidence | null = null;
  guidance: Guidance = {};
  readonly pointHistory = new PointHistory();
  readonly designHistory = new DesignHistory();

  /** The fingerprints of the set-up's models, by their use. Null in a job that never recorded them. */
  models: Record<string, string> | null = null;
  modelFolder: string | undefined;
  /** The last; a version 1 job may have one and no set-up. */
  antennaHeight: number | null = null;
  previousAntennaHeight: number | null = null;
  /** The last that was set in the field, not given at a start. */
  fieldAntennaHeight: number | null = null;
  checkDue: CheckReason | null = 'start';
  /** The key of the latest check, until the set-up changes or a check is declined. */
  standingCheck: string | null = null;
  /** The base station at the last check that was passed or declined. */
  baseStation: number | null = null;
  /** How many records it has taken. */
  revision = 0;

  constructor(public crs: string) {}

  get points(): readonly JobPoint[] {
    return this.pointHistory.standing;
  }

  get deleted(): readonly JobPoint[] {
    return this.pointHistory.deleted;
  }

  get edits(): readonly Edit[] {
    return this.pointHistory.edits;
  }

  get design(): readonly DesignPoint[] {
    return this.designHistory.points();
  }

  get designs(): readonly DesignRecord[] {
    return this.designHistory.standing;
  }

  get imports(): readonly ImportEntry[] {
    return this.designHistory.imports;
  }

  get checks(): readonly Check[] {
    return this.points.filter(({ purpose }) => purpose === 'check').map(checkOf);
  }

  apply(record: JobRecord): void {
    this.revision++;
    switch (record.type) {
      case 'point':
        return this.takePoint(record);
      case 'edit':
        return this.pointHistory.edit(record);
      case 'design':
        return this.designHistory.add(record);
      case 'guidance':
        this.guidance = { target: record.target, surface: record.surface };
        return;
      case 'undo':
        return this.designHistory.undo(record.key);
      case 'setup':
        return this.takeSetup(record);
      case 'antenna': {
        const { antennaHeight, time = null } = record;
        this.fieldAntennaHeight = antennaHeight;
        if (!this.setup) this.antennaHeight = antennaHeight;
        else if (antennaHeight !== this.antennaHeight) {
          this.adopt({ time, reason: 'changed', setup: { ...this.setup, antennaHeight } });
        }
        return;
      }
      case 'check-declined':
        this.declined.push({ time: record.time, due: record.due });
        this.checkDue = this.standingCheck = null;
        this.baseStation = record.baseStation ?? this.baseStation;
    }
  }

  private takeSetup({ time, reason, calibration, recomputed, ...record }: SetupRecord): void {
    const setup = setupOfStored(record.setup);
    const isInField = reason === 'changed' || reason === 'cause';
    if (isInField && setup.antennaHeight !== this.antennaHeight)
      this.fieldAntennaHeight = setup.antennaHeight;
    const { models: before } = this;
    this.models = record.models ?? before;
    this.modelFolder = record.modelFolder ?? this.modelFolder;
    const rejected = record.rejected && { rejected: setupOfStored(record.rejected) };
    this.adopt({ time, reason, setup, ...rejected, ...(calibration && { calibration }) });
    if (before && JSON.stringify(before) !== JSON.stringify(this.models)) this.doubtChecks();
    if (recomputed) this.pointHistory.edit({ type: 'edit', time, action: 'recompute', changes: recomputed });
  }

  private takePoint(record: PointRecord): void {
    const point = this.pointHistory.add(record);
    // A corner from two distances has the set-up of an earlier point.
    if (!(point.offset && 'distances' in point.offset)) this.followPoint(record, point);
    if (record.purpose === undefined) this.checkDue = null;
    this.baseStation ??= point.baseStation ?? null;
    if (point.purpose !== 'check') return;
    this.standingCheck = point.key;
    if (!checkOf(point).passed) return;
    this.checkDue = null;
    this.baseStation = point.baseStation ?? this.baseStation;
  }

  /** A point says what was in force. In a version 1 job nothing else does, and elsewhere it makes up for a damaged line. */
  private followPoint({ purpose }: PointRecord, point: JobPoint): void {
    const before = this.setup ?? defaultSetup(this.crs);
    const isVersion1 = purpose === undefined;
    const setup: Setup = {
      ...before,
      ...georeferenceOf(point.setup, this.crs),
      antennaHeight: point.antennaHeight,
      ...(isVersion1 && {
        tolerance: point.design?.tolerance ?? before.tolerance,
        epochs: point.epochs ?? before.epochs,
      }),
    };
    const isMoved = differencesBetween(before, setup).length > 0;
    const isSame = (['antennaHeight', 'tolerance', 'epochs'] as const).every(
      (name) => before[name] === setup[name],
    );
    if (this.setup && isSame && !isMoved) return;
    if (isMoved) this.models = null;
    this.adopt({ time: point.time, reason: this.setup ? 'options' : 'start', setup });
  }

  private adopt(entry: SetupEntry): void {
    const { setup } = entry;
    const before = this.setup;
    const differences = before ? differencesBetween(before, setup) : [];
    const isOtherPole = setup.antennaHeight !== this.antennaHeight;
    if (before && (isOtherPole || differences.length > 0 || setup.crs !== before.crs)) this.doubtChecks();
    if (isOtherPole) this.previousAntennaHeight = this.antennaHeight;
    if (entry.calibration || differences.includes('site')) this.calibration = entry.calibration ?? null;
    this.antennaHeight = setup.antennaHeight;
    this.crs = setup.crs;
    this.setup = setup;
    this.setups.push(entry);
  }

  private doubtChecks(): void {
    this.checkDue ??= 'setup-changed';
    this.standingCheck = null;
  }
}

export function foldJob({ crs, records }: { crs: string; records: readonly JobRecord[] }): JobFold {
  const fold = new JobFold(crs);
  for (const record of records) fold.apply(record);
  return fold;
}

/** What the records of `readJob` add up to. */
export const jobStateOf = (job: { crs: string; records: readonly JobRecord[] }): JobState => foldJob(job);
