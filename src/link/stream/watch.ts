import { type Fix, orNull } from '../../fix';
import { isRtk } from '../../nmea/quality';
import type { Notice } from '../../notice';
import type { StatusRecord } from '../../records';
import { BASE_CHANGED, type Warning, warningCodes } from '../../warnings';
import type { Sink } from '../sink';
import { notice } from './notices';
import { type Counted, countRejects, rejectsNotice } from './rejects';

const EXPLANATIONS: Record<Exclude<Warning, 'base-changed'>, (fix: Fix) => Notice> = {
  'frame-assumed': ({ quality, receiverFrame }) =>
    notice('warning-frame-assumed', { quality, frame: receiverFrame }),
  'epoch-unknown': () => notice('warning-epoch-unknown'),
  'model-missing': () => notice('warning-model-missing'),
  'outside-area': ({ crs }) => notice('warning-outside-area', { crs }),
  'outside-model': () => notice('warning-outside-model'),
  'local-datum': () => notice('warning-local-datum'),
  'receiver-geoid': () => notice('warning-receiver-geoid'),
  simulated: () => notice('warning-simulated'),
  'site-mismatch': ({ site }) => notice('warning-site-mismatch', { site: site ?? '' }),
  'outside-site': ({ site }) => notice('warning-outside-site', { site: site ?? '' }),
  'few-decimals': () => notice('warning-few-decimals'),
  'no-separation': () => notice('warning-no-separation'),
};

const GPS_ROLLOVER_DAYS = 1024 * 7;
/** Seconds of the stream in which the same change is not told again, as when RTK comes and goes under trees. */
const REPEAT_AFTER = 60;
const MAX_REMEMBERED = 100;
/** Metres. A smaller jump is lost in the noise of RTK. */
const LEAST_JUMP = 0.005;
/** How many fixes must have a separation of 0, and none another, before that is told. */
const ZERO_SEPARATIONS = 3;
/** In a live run, rejects are told once they pass this share. One cut sentence is normal where a link opens. */
const NOTABLE_REJECTS = 0.01;

/** Of a proprietary sentence it gives the first two letters. */
export const talkerName = (id: number): string =>
  String.fromCharCode(id >> 8, id & 255).replace(/[^!-~]/g, '?');

export interface StreamWatchOptions {
  pipeline: Counted;
  tell: (notice: Notice) => void;
  /** Days since 1970 by the host's clock, for a live run only: its rejects are told as they come. */
  today?: number;
}

/** Tells the surveyor what a stream's warnings mean, and what has changed under the coordinates. */
export class StreamWatch implements Sink {
  private explained = BASE_CHANGED;
  private today: number;
  private tellsRejects: boolean;
  private frame = '';
  private station = NaN;
  private time = NaN;
  /** When each change was last told, in seconds of the day. */
  private readonly toldAt = new Map<string, number>();
  private hasToldOfRival = false;
  private switches = 0;
  /** Negative once the matter is settled. */
  private zeroSeparations = 0;

  constructor(private readonly options: StreamWatchOptions) {
    this.today = options.today ?? NaN;
    this.tellsRejects = options.today !== undefined;
  }

  fix(fix: Fix): void {
    this.time = fix.timeOfDay;
    if (Math.abs(this.today - GPS_ROLLOVER_DAYS - fix.day) < 7) {
      this.options.tell(notice('stream-week-rollover'));
      this.today = NaN;
    }
    if (fix.warningBits & ~this.explained) this.explain(fix);
    this.watchFrame(fix);
    this.watchBase(fix);
    if (this.zeroSeparations >= 0) this.watchSeparation(fix);
    this.watchReceivers();
    if (this.tellsRejects) this.watchRejects();
  }

  /** Rejects may be why the fixes have stopped. */
  status({ state }: StatusRecord): void {
    if (this.tellsRejects && state === 'stale') this.watchRejects();
  }

  /** Tells what a short stream had no time for. */
  close(): Promise<void> {
    if (this.zeroSeparations > 0) this.tellOfZeroSeparation();
    this.watchReceivers();
    return Promise.resolve();
  }

  private explain(fix: Fix): void {
    const fresh = fix.warningBits & ~this.explained;
    this.explained |= fresh;
    for (const code of warningCodes(fresh))
      if (code !== 'base-changed') this.options.tell(EXPLANATIONS[code](fix));
  }

  private watchFrame(fix: Fix): void {
    const { receiverFrame: to, quality } = fix;
    const from = this.frame;
    this.frame = to;
    if (fix.frameJump >= LEAST_JUMP && from !== '') {
      this.tellChange(
        `${from} ${to}`,
        notice('stream-frame-changed', { from, to, quality, metres: fix.frameJump }),
      );
    }
  }

  private watchBase(fix: Fix): void {
    if (!isRtk(fix.quality) || Number.isNaN(fix.baseStation) || fix.baseStation === this.station) return;
    const [from, to] = [this.station, fix.baseStation];
    this.station = to;
    if (!Number.isNaN(from)) this.tellChange(`${from} ${to}`, notice('stream-base-changed', { from, to }));
  }

  private watchSeparation(fix: Fix): void {
    const separation = fix.receiverEllipsoidalHeight - fix.receiverAltitude;
    if (Math.abs(separation) > 0) this.zeroSeparations = -1;
    else if (separation === 0 && ++this.zeroSeparations === ZERO_SEPARATIONS) this.tellOfZeroSeparation();
  }

  private tellOfZeroSeparation(): void {
    this.zeroSeparations = -1;
    this.options.tell(notice('stream-zero-separation'));
  }

  private watchReceivers(): void {
    const { counts, evidence } = this.options.pipeline;
    const { rivalry } = evidence;
    const isNew = !this.hasToldOfRival && counts.otherReceiver + rivalry.switches > 0;
    if (!isNew && rivalry.switches === this.switches) return;
    const rivals = {
      followed: talkerName(rivalry.followed),
      ignored: talkerName(rivalry.ignored),
      metres: orNull(rivalry.distance),
    };
    if (isNew) this.options.tell(notice('stream-other-receiver', rivals));
    // A switch before the first fix moved nothing.
    if (rivalry.switches > this.switches && counts.fixes > 1) {
      this.tellChange(`${rivals.followed} ${rivals.ignored}`, notice('stream-receiver-switched', rivals));
    }
    this.hasToldOfRival = true;
    this.switches = rivalry.switches;
  }

  private watchRejects(): void {
    const { pipeline, tell } = this.options;
    const count = countRejects(pipeline);
    const rejects =
      count > 1 && count > NOTABLE_REJECTS * pipeline.counts.sentences && rejectsNotice(pipeline);
    if (!rejects) return;
    this.tellsRejects = false;
    tell(rejects);
  }

  private tellChange(key: string, change: Notice): void {
    const last = this.toldAt.get(key);
    // Without times, each change is told once.
    if (last !== undefined && !(Math.abs(this.time - last) >= REPEAT_AFTER)) return;
    if (this.toldAt.size === MAX_REMEMBERED) this.toldAt.clear();
    this.toldAt.set(key, this.time);
    this.options.tell(change);
  }
}
