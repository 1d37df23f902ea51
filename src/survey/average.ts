import { GridfixError, requireInRange } from '../errors';
import { type Fix, orNull } from '../fix';
import { RECEIVER_GEOID, warningCodes } from '../warnings';
import { EPOCHS, MAX_EPOCHS, SPREAD } from './defaults';
import { Gate, GATE_OPTIONS, type GateLimits } from './gate';
import type { Measurement, Spread } from './measurement';
import type { GateFailure, Interruption, SpreadFailure } from './refusal';
import { checkOptionNames, type OptionNames } from '../option-names';

export interface AverageOptions {
  epochs?: number;
  gate?: GateLimits;
  /** The farthest that an epoch may lie from the mean, in metres. */
  maxSpread?: { horizontal?: number; vertical?: number };
  /** Takes the point in spite of the gate and the spread, and lists in it what it failed. */
  override?: boolean;
}

export type AverageOutcome =
  | { measurement: Measurement; refusal?: undefined }
  | { measurement?: undefined; refusal: GateFailure | SpreadFailure | Interruption };

/** The measuring of one point. Whoever feeds it drops it when the fix goes stale or the link is lost. */
export interface Average {
  readonly count: number;
  readonly epochs: number;
  readonly spread: Spread;
  /** Null while more epochs are needed. Once there is an outcome, later fixes do not change it. */
  add(fix: Fix): AverageOutcome | null;
}

/** A copy of a fix's fields. */
type Sample = Omit<Fix, 'time' | 'warnings' | 'toRecord' | 'toJSON'>;
type NumberField = { [Name in keyof Sample]: Sample[Name] extends number ? Name : never }[keyof Sample];

const withinHalfTurn = (degrees: number): number => degrees - 360 * Math.round(degrees / 360);

function interruption(first: Sample, fix: Fix): Interruption['reason'] | undefined {
  if (Number.isNaN(fix.easting + fix.northing)) return 'no-position';
  if (fix.quality !== first.quality) return 'quality-changed';
  if (fix.antennaHeight !== first.antennaHeight) return 'antenna-changed';
  if (fix.receiverFrame !== first.receiverFrame || fix.shift !== first.shift) return 'frame-changed';
}

class EpochAverage implements Average {
  readonly epochs: number;
  spread: Spread = { horizontal: 0, vertical: null };
  private readonly gate: Gate;
  private readonly maxSpread: { horizontal: number; vertical: number };
  private readonly overrides: boolean;
  private readonly samples: Sample[] = [];
  private readonly overridden = new Set<Measurement['override'][number]>();
  private outcome: AverageOutcome | null = null;

  constructor({ epochs = EPOCHS, gate, maxSpread, override }: AverageOptions) {
    const limit = (axis: keyof Spread): number =>
      requireInRange(`the ${axis} spread`, maxSpread?.[axis] ?? SPREAD[axis], 0, 10_000);
    this.epochs = requireInRange('the number of epochs', epochs, 1, MAX_EPOCHS);
    if (!Number.isInteger(epochs)) throw new GridfixError('invalid-option', 'give a whole number of epochs');
    this.gate = new Gate(gate);
    this.maxSpread = { horizontal: limit('horizontal'), vertical: limit('vertical') };
    this.overrides = override === true;
  }

  get count(): number {
    return this.samples.length;
  }

  add(fix: Fix): AverageOutcome | null {
    return (this.outcome ??= this.take(fix));
  }

  private take(fix: Fix): AverageOutcome | null {
    const failure = this.gate.failure(fix);
    if (failure && !this.overrides) return { refusal: failure };
    const reason = interruption(this.samples[0] ?? fix, fix);
    if (reason) return { refusal: { reason } };
    if (failure) this.overridden.add(failure.reason);
    this.samples.push({ ...fix });
    this.spread = this.findSpread();
    if (this.count < this.epochs) return null;

    for (const axis of ['horizontal', 'vertical'] as const) {
      const refusal = {
        reason: `spread-${axis}`,
        value: this.spread[axis] ?? 0,
        limit: this.maxSpread[axis],
      } as const;
      if (refusal.value <= refusal.limit) continue;
      if (!this.overrides) return { refusal };
      this.overridden.add(refusal.reason);
    }
    return { measurement: this.measurement(fix) };
  }

  /** NaN if any epoch lacks the value. Summed as differences from the first, which keeps every digit. */
  private mean(name: NumberField, reduce = (difference: number): number => difference): number {
    const first = this.samples[0][name];
    return first + this.samples.reduce((sum, sample) => sum + reduce(sample[name] - first), 0) / this.count;
  }

  private worst(name: NumberField, pick = Math.max): number | null {
    const given = this.samples.map((sample) => sample[name]).filter(Number.isFinite);
    return given.length > 0 ? pick(...given) : null;
  }

  private findSpread(): Spread {
    const farthest = (away: (sample: Sample) => number): number => Math.max(...this.samples.map(away));
    const [easting, northing] = [this.mean('easting'), this.mean('northing')];
    const heightField = Number.isNaN(this.mean('height')) ? 'receiverEllipsoidalHeight' : 'height';
    const height = this.mean(heightField);
    return {
      horizontal: farthest((sample) => Math.hypot(sample.easting - easting, sample.northing - northing)),
      vertical: orNull(farthest((sample) => Math.abs(sample[heightField] - height))),
    };
  }

  private measurement(last: Fix): Measurement {
    const height = orNull(this.mean('height'));
    const warningBits = this.samples.reduce((bits, sample) => bits | sample.warningBits, 0);
    return {
      time: last.time,
      timeOfDay: orNull(last.timeOfDay),
      quality: last.quality,
      crs: last.crs,
      easting: this.mean('easting'),
      northing: this.mean('northing'),
      height,
      heightSource: height === null ? null : last.heightSource,
      ellipsoidalHeight: orNull(this.mean('ellipsoidalHeight')),
      site: last.site,
      latitude: this.mean('latitude'),
      longitude: withinHalfTurn(this.mean('longitude', withinHalfTurn)),
      receiverEllipsoidalHeight: orNull(this.mean('receiverEllipsoidalHeight')),
      receiverAltitude: orNull(this.mean('receiverAltitude')),
      antennaHeight: last.antennaHeight,
      receiverFrame: last.receiverFrame,
      epoch: orNull(last.epoch),
      shift: last.shift,
      shiftAccuracy: this.worst('shiftAccuracy'),
      epochs: this.count,
      spread: this.spread,
      sigmaEast: this.worst('sigmaEast'),
      sigmaNorth: this.worst('sigmaNorth'),
      sigmaUp: this.worst('sigmaUp'),
      hdop: this.worst('hdop'),
      satellites: this.worst('satellites', Math.min),
      correctionAge: this.worst('correctionAge'),
      baseStation:
        this.samples
          .map((sample) => sample.baseStation)
          .filter(Number.isFinite)
          .at(-1) ?? null,
      // That warning is about a cut or fill, which a measurement alone does not have.
      warnings: warningCodes(warningBits & ~RECEIVER_GEOID),
      override: [...this.overridden],
    };
  }
}

/** Averages the epochs on one mark, each through the quality gate. */
export function createAverage(options: AverageOptions = {}): Average {
  checkOptionNames(options, {
    epochs: true,
    gate: GATE_OPTIONS,
    maxSpread: { horizontal: true, vertical: true },
    override: true,
  } satisfies OptionNames<AverageOptions>);
  return new EpochAverage(options);
}
