import type { Clock } from '../clock';
import type { Fix } from '../fix';
import type { Sink } from '../link/sink';
import type { Notice } from '../notice';
import { withoutPasswords } from '../printable';
import type { FixRecord, StatusRecord } from '../records';
import type { Snapshot } from './protocol';
import type { FieldSession } from './types';

/** The longest that a request for the state waits for news. */
const HEARTBEAT_MS = 300;
/** A longer gap between two heartbeats means that the process or the machine was asleep. */
const STALL_MS = 1500;
const MAX_NOTICES = 8;
/** What the page already shows from a fix, a status, the state or an action's result. Any other notice is news. */
const NO_NEWS = [
  /^(warning|setup|antenna|check|source|baud)-/,
  /^(point-stored|point-not-stored|points-recomputed|import-undone|fit-applied)$/,
  /^(design-far|design-all-staked|objects-held|object-from-job|guidance-resumed)$/,
  /^(model-not-found|job-model-missing|geoid-unknown|base-distance|mqtt-(publishing|retrying|slow))$/,
];

/** A link repeats itself with new figures, and only the latest holds. A file's notices share their codes. */
const subjectOf = ({ code, message }: Notice): string =>
  /^(stream|ntrip|relay|mqtt|corrections)-/.test(code) ? code : message;

const withSecretsHidden = (notice: Notice): Notice =>
  JSON.parse(
    JSON.stringify(notice, (_, value: unknown) =>
      typeof value === 'string' ? withoutPasswords(value) : value,
    ),
  ) as Notice;

export interface FeedParts {
  session: FieldSession;
  clock: Clock;
  /** Any text that differs each time a session is opened. */
  run: string;
  replay: boolean;
  /** The states of the side links, by name. */
  links: ReadonlyMap<string, string>;
  /** By default the fix's own record, with every digit. */
  recordOf?: (fix: Fix) => FixRecord;
}

/**
 * The present state, for whoever asks. Nothing is pushed, so no fix ever waits in a queue or in a socket's buffer:
 * a slow page asks less often, and each page knows that an answer is no older than its question.
 */
export class Feed implements Sink {
  private readonly stopListening: () => void;
  private stopHeartbeat = (): void => {};
  private readonly waiting: ((snapshot: Snapshot) => void)[] = [];
  private serial = 0;
  private latestFix: FixRecord | null = null;
  private latestStatus: StatusRecord = { type: 'status', state: 'disconnected' };
  private notices: Snapshot['notices'] = [];
  private latestReason: Notice | null = null;
  private comingReason: Notice | null = null;
  private latestBase: Snapshot['base'] = null;
  private settings = '';
  private datum = '';
  private outdated = false;
  private releaseDue = false;
  private closed = false;
  /** By the calendar, because the steady clock stops while the machine is suspended. */
  private awakeAt: number;

  constructor(protected readonly parts: FeedParts) {
    this.awakeAt = parts.clock.date();
    this.stopListening = parts.session.onChange(() => this.sessionChanged());
    this.sessionChanged();
    this.beat();
  }

  fix(fix: Fix): void {
    this.latestFix = this.parts.recordOf?.(fix) ?? fix.toRecord();
    this.outdated = false;
    this.changed();
  }

  status({ reason, ...status }: StatusRecord): void {
    this.latestStatus = { ...status, reason: reason && withoutPasswords(reason) };
    this.latestReason = reason ? this.comingReason : null;
    this.comingReason = null;
    this.latestFix = null;
    this.changed();
  }

  /** The reason of the status that comes next. */
  reason(notice: Notice): void {
    this.comingReason = withSecretsHidden(notice);
  }

  base(base: Snapshot['base']): void {
    this.latestBase = base;
  }

  /** Give it every notice of the run. One that is news replaces an earlier one on its subject. */
  tell(notice: Notice): void {
    const { code } = notice;
    if (NO_NEWS.some((known) => known.test(code))) return;
    // Corrections that flow are no news, but they end the news of their trouble.
    const isRelief = code === 'ntrip-flowing';
    const others = this.notices.filter((old) =>
      isRelief ? !/^(ntrip|relay)-/.test(old.notice.code) : subjectOf(old.notice) !== subjectOf(notice),
    );
    const told = {
      serial: this.serial + 1,
      date: this.parts.clock.date(),
      notice: withSecretsHidden(notice),
    };
    this.notices = isRelief ? others : [...others, told].slice(-MAX_NOTICES);
    this.changed();
  }

  close(): Promise<void> {
    this.closed = true;
    this.stopHeartbeat();
    this.stopListening();
    this.latestStatus = { type: 'status', state: 'disconnected', reason: 'gridfix has stopped' };
    this.latestReason = null;
    this.latestFix = null;
    this.serial++;
    this.release();
    return Promise.resolve();
  }

  /** Whether one who has seen the snapshot numbered `after` would have to wait for the next. */
  isCurrent(after: number): boolean {
    return after === this.serial && !this.closed;
  }

  state(after: number): Promise<Snapshot> {
    if (!this.isCurrent(after)) return Promise.resolve(this.snapshot());
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  private beat(): void {
    this.release();
    this.stopHeartbeat = this.parts.clock.after(HEARTBEAT_MS, () => this.beat());
  }

  private sessionChanged(): void {
    const { setup, ...state } = this.parts.session.state();
    const settings = JSON.stringify({ ...state, setup, averaging: null, farPoints: null });
    const datum = JSON.stringify(
      setup && [setup.crs, setup.receiverFrame, setup.shift, setup.epoch, setup.velocity, setup.site],
    );
    if (settings !== this.settings) this.outdated = true;
    if (datum !== this.datum) this.latestFix &&= { ...this.latestFix, easting: null, northing: null };
    this.settings = settings;
    this.datum = datum;
    this.changed();
  }

  /** The answers wait until the bytes in hand are read, so that of a backlog only the last fix is seen. */
  private changed(): void {
    this.serial++;
    if (this.releaseDue || this.waiting.length === 0) return;
    this.releaseDue = true;
    this.parts.clock.after(0, () => this.release());
  }

  private release(): void {
    this.releaseDue = false;
    this.forgetFixAfterStall();
    if (this.waiting.length === 0) return;
    const snapshot = this.snapshot();
    for (const answer of this.waiting.splice(0)) answer(snapshot);
  }

  /** On waking, a request may be served before the source has noticed that its last fix is old. */
  private forgetFixAfterStall(): void {
    const now = this.parts.clock.date();
    if (now - this.awakeAt > STALL_MS) this.latestFix = null;
    this.awakeAt = now;
  }

  private snapshot(): Snapshot {
    this.forgetFixAfterStall();
    const { session, run, replay, links } = this.parts;
    return {
      fix: this.latestFix,
      run,
      serial: this.serial,
      replay,
      status: this.latestStatus,
      outdated: this.outdated,
      verdict: session.verdict(),
      field: session.state(),
      links: Object.fromEntries(links),
      notices: this.notices,
      reason: this.latestReason,
      base: this.latestBase,
    };
  }
}
