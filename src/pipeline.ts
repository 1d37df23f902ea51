import { createLocator, type LocatorOptions } from './crs/locator';
import { routeOptionNames } from './crs/route';
import { normalId } from './crs/systems';
import { GridfixError, requireInRange } from './errors';
import { Fix, type FixStep } from './fix';
import { decimalYear } from './nmea/calendar';
import type { Counts, RejectKind, RejectSample } from './nmea/counts';
import type { EpochHandler } from './nmea/epochs';
import { ABSENT } from './nmea/fields';
import { NmeaReader } from './nmea/reader';
import type { Reading } from './nmea/reading';
import { checkOptionNames, type OptionNames } from './option-names';
import type { Rivalry } from './nmea/receivers';
import { RtkChecks } from './nmea/rtk-checks';
import type { State, StatusRecord } from './records';
import { LOCAL_DATUM, NO_SEPARATION, SIMULATED } from './warnings';

export interface PipelineOptions extends LocatorOptions {
  /** The decimal year of observation, in place of the stream's date. */
  epoch?: number;
  /** Metres from the mark up to the antenna. */
  antennaHeight?: number;
  /** Admits sentences without a checksum. One with a wrong checksum is never admitted. */
  allowMissingChecksum?: boolean;
  /** A site calibration. */
  site?: FixStep;
  /** Adds `stake` to each fix. */
  stakeout?: FixStep;
  /** Gets one reused object for each epoch that has a position. */
  onFix?: (fix: Fix) => void;
  /** Gets each change of state. */
  onStatus?: (status: StatusRecord) => void;
}

export const pipelineOptionNames = (): OptionNames<PipelineOptions> => ({
  ...routeOptionNames(),
  crs: true,
  receiverFrame: true,
  epoch: true,
  antennaHeight: true,
  allowMissingChecksum: true,
  site: true,
  stakeout: true,
  onFix: true,
  onStatus: true,
});

/** @internal */
export interface Evidence {
  readonly samples: Partial<Record<RejectKind, RejectSample>>;
  readonly rivalry: Rivalry;
}

export interface Pipeline {
  readonly counts: Readonly<Counts>;
  /** @internal Counts epochs with or without a position, including the open one. */
  readonly epochsBegun: number;
  /** @internal Asked of each epoch, with its milliseconds since midnight. One that fails is left out. */
  isCurrent: ((time: number) => boolean) | undefined;
  /** @internal What stands behind the counts of rejects and of a second receiver. */
  readonly evidence: Evidence;
  /** Takes a receiver's bytes, cut anywhere. */
  push(bytes: Uint8Array): void;
  /** Takes one line, with or without its end. */
  pushLine(text: string): void;
  /** Delivers the open epoch. Call it when the input has ended or gone quiet.
   * With `pause`, for a short silence, an epoch stays open if its GGA is likely to come with the next burst. */
  flush(reason?: 'pause'): void;
  /**
   * Reports the state of the link. The pipeline has no clock, so it cannot detect silence itself.
   * After `disconnected`, earlier bytes are never joined to later ones.
   */
  mark(state: Exclude<State, 'no-fix'>, reason?: string): void;
  /** Applies from the next fix on. */
  setAntennaHeight(metres: number): void;
  /** @internal Takes another grid, frame, shift, epoch, geoid and site from the next fix on. The stream goes on unbroken. */
  relocate(options: LocatorOptions & Pick<PipelineOptions, 'epoch' | 'site'>): void;
}

class NmeaPipeline implements Pipeline, EpochHandler {
  readonly counts: Counts;
  isCurrent: Pipeline['isCurrent'] = undefined;
  readonly evidence: Evidence;
  private readonly rtkChecks = new RtkChecks();
  private readonly reader: NmeaReader;
  private locator!: FixStep;
  private readonly fix = new Fix();
  private frameDeclared = false;
  private antennaHeight = NaN;
  private day = ABSENT;
  /** Whether the last complete epoch had no ellipsoidal height. */
  private lacksSeparation = false;
  private state: State | undefined;

  constructor(private options: PipelineOptions) {
    this.relocate(options);
    this.reader = new NmeaReader(this, options.allowMissingChecksum);
    this.counts = this.reader.counts;
    this.evidence = { samples: this.reader.framer.samples, rivalry: this.reader.receivers.rivalry };
    this.setAntennaHeight(options.antennaHeight ?? 0);
    if (options.epoch !== undefined) requireInRange('the epoch', options.epoch, 1980, 2100);
  }

  get epochsBegun(): number {
    return this.reader.epochs.begun + Math.min(this.reader.sequencer.held.length, 1);
  }

  push(bytes: Uint8Array): void {
    if (!ArrayBuffer.isView(bytes)) {
      throw new GridfixError('invalid-input', 'push takes a Uint8Array; give text to pushLine');
    }
    this.reader.framer.push(bytes);
  }

  pushLine(text: string): void {
    if (typeof text !== 'string')
      throw new GridfixError('invalid-input', 'pushLine takes text; give bytes to push');
    this.reader.framer.pushLine(text);
  }

  flush(reason?: 'pause'): void {
    this.reader.flush(reason === 'pause');
  }

  mark(state: State, reason?: string): void {
    if (state === 'disconnected') this.reader.reset();
    if (state === this.state) return;
    this.state = state;
    this.options.onStatus?.(
      reason === undefined ? { type: 'status', state } : { type: 'status', state, reason },
    );
  }

  setAntennaHeight(metres: number): void {
    // Negative for a mark above the antenna, as in a soffit.
    this.antennaHeight = requireInRange('the antenna height', metres, -1000, 1000);
  }

  relocate(options: Parameters<Pipeline['relocate']>[0]): void {
    const { stakeout, onFix, onStatus } = this.options;
    this.locator = createLocator(options);
    this.frameDeclared = normalId(options.receiverFrame ?? 'auto') !== 'auto';
    this.options = { ...options, stakeout, onFix, onStatus };
    this.fix.site = null;
    this.fix.epoch = options.epoch ?? decimalYear(this.fix.day);
  }

  epoch(epoch: Reading): void {
    if (this.isCurrent !== undefined && !this.isCurrent(epoch.time)) return;
    if (epoch.quality === null) {
      this.counts.noFix++;
      return this.mark('no-fix');
    }
    const { fix, options } = this;
    fix.quality = epoch.quality;
    this.fill(epoch);
    if (epoch.quality === 'simulated' && epoch.actedQuality !== null) {
      fix.quality = epoch.actedQuality;
      fix.warningBits |= SIMULATED;
    }
    this.rtkChecks.apply(fix, epoch);
    this.locator.apply(fix);
    // A lost GGA does not mean that the receiver gives no separation. Before the first one, nothing is known.
    if (!epoch.isPartial) this.lacksSeparation = Number.isNaN(epoch.ellipsoidalHeight);
    else if (!this.lacksSeparation) fix.warningBits &= ~NO_SEPARATION;
    options.site?.apply(fix);
    options.stakeout?.apply(fix);
    this.counts.fixes++;
    if (this.state !== 'connected') this.mark('connected');
    options.onFix?.(fix);
  }

  private fill(epoch: Reading): void {
    const { fix } = this;
    if (epoch.day !== this.day) this.setDay(epoch.day);
    // V8 boxes the result of a conditional whose NaN branch has never run, and a minifier makes one of an if-else.
    fix.timeOfDay = epoch.time / 1000;
    if (epoch.time === ABSENT) fix.timeOfDay = NaN;
    fix.latitude = epoch.latitude;
    fix.longitude = epoch.longitude;
    fix.receiverAltitude = epoch.altitude;
    fix.receiverEllipsoidalHeight = epoch.ellipsoidalHeight;
    fix.antennaHeight = this.antennaHeight;
    fix.sigmaEast = epoch.sigmaEast;
    fix.sigmaNorth = epoch.sigmaNorth;
    fix.sigmaUp = epoch.sigmaUp;
    fix.hdop = epoch.hdop;
    fix.satellites = epoch.satellites;
    fix.correctionAge = epoch.correctionAge;
    fix.speed = epoch.speed;
    fix.course = epoch.course;
    fix.isOnBase = epoch.isOnBase;
    fix.warningBits = epoch.localDatum && !this.frameDeclared ? LOCAL_DATUM : 0;
  }

  private setDay(day: number): void {
    this.day = day;
    this.fix.day = day === ABSENT ? NaN : day;
    if (this.options.epoch === undefined) this.fix.epoch = decimalYear(this.fix.day);
  }
}

/** From a receiver's bytes to grid coordinates. Once warm, the path from `push` to `onFix` allocates nothing. */
export function createPipeline(options: PipelineOptions): Pipeline {
  checkOptionNames(options, pipelineOptionNames());
  return new NmeaPipeline({ ...options });
}
