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
  private settings = '';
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
    this.latestFix = null;
    this.changed();
  }

  /** Shows a notice on every page until it is dismissed there. It replaces an earlier one with the same code. */
  tell(notice: Notice): void {
    const others = this.notices.filter((told) => told.notice.code !== notice.code);
    this.notices = [...others, { serial: this.serial + 1, notice }].slice(-MAX_NOTICES);
    this.changed();
  }

  close(): Promise<void> {
    this.closed = true;
    this.stopHeartbeat();
    this.stopListening();
    this.latestStatus = { type: 'status', state: 'disconnected', reason: 'gridfix has stopped' };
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
    const { target, revision, storedCount, tolerance, antennaHeight } = this.parts.session.state();
    const settings = JSON.stringify([target, revision, storedCount, tolerance, antennaHeight]);
    if (settings !== this.settings) this.outdated = true;
    this.settings = settings;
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
    };
  }
}
