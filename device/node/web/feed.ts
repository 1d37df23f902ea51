import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { Fix } from '../../../src/fix';
import type { StatusRecord } from '../../../src/records';
import type { FieldSession } from '../../../src/field/types';
import { createFixEncoder } from '../../../src/formats/records/formats';
import type { Sink } from '../../../src/link/sink';
import { withoutPasswords } from '../../../src/printable';
import { Refusal, sendJson } from './http';
import { HEARTBEAT_MS, type Snapshot } from '../../../src/field/protocol';

const MAX_WAITING = 16;
/** A longer gap between two heartbeats means that the process or the machine was asleep. */
const STALL_MS = 1500;
/** Whatever `--decimals` says: the page shows millimetres. */
const DECIMALS = 6;

export interface FeedContext {
  session: FieldSession;
  replay: boolean;
  links: ReadonlyMap<string, string>;
}

/**
 * The present state, for whoever asks. Nothing is pushed, so no fix ever waits in a queue or in a socket's buffer:
 * a slow page asks less often, and each page knows that an answer is no older than its question.
 */
export class Feed implements Sink {
  private readonly run = randomUUID();
  private readonly encode = createFixEncoder(DECIMALS);
  private readonly waiting = new Set<ServerResponse>();
  private readonly heartbeat = setInterval(() => this.release(), HEARTBEAT_MS);
  private readonly stopListening: () => void;
  private serial = 0;
  private latestFix = 'null';
  private latestStatus: StatusRecord = { type: 'status', state: 'disconnected' };
  private settings = '';
  private outdated = false;
  private releaseDue = false;
  /** By the wall clock, because the monotonic one stops while the machine is suspended. */
  private awakeAt = Date.now();

  constructor(private readonly context: FeedContext) {
    this.stopListening = context.session.onChange(() => this.sessionChanged());
    this.sessionChanged();
  }

  fix(fix: Fix): void {
    this.latestFix = this.encode(fix);
    this.outdated = false;
    this.changed();
  }

  status({ reason, ...status }: StatusRecord): void {
    this.latestStatus = { ...status, reason: reason && withoutPasswords(reason) };
    this.latestFix = 'null';
    this.changed();
  }

  close(): Promise<void> {
    clearInterval(this.heartbeat);
    this.stopListening();
    this.status({ type: 'status', state: 'disconnected', reason: 'gridfix has stopped' });
    this.release();
    return Promise.resolve();
  }

  /** Answers at once, unless the asker has already seen the snapshot numbered `after`. */
  answer(response: ServerResponse, after: string | null): void {
    if (this.waiting.size >= MAX_WAITING) {
      throw new Refusal(503, 'too-many-pages', `${MAX_WAITING} pages are open already; close one`);
    }
    if (after !== String(this.serial)) return sendJson(response, this.snapshot());
    this.waiting.add(response);
    response.once('close', () => this.waiting.delete(response));
  }

  private sessionChanged(): void {
    const { target, revision, storedCount, tolerance, antennaHeight } = this.context.session.state();
    const settings = JSON.stringify([target, revision, storedCount, tolerance, antennaHeight]);
    if (settings !== this.settings) this.outdated = true;
    this.settings = settings;
    this.changed();
  }

  /** The answers wait until the bytes in hand are read, so that of a backlog only the last fix is seen. */
  private changed(): void {
    this.serial++;
    if (this.releaseDue || this.waiting.size === 0) return;
    this.releaseDue = true;
    setImmediate(() => this.release());
  }

  private release(): void {
    this.releaseDue = false;
    this.forgetFixAfterStall();
    if (this.waiting.size === 0) return;
    const snapshot = this.snapshot();
    for (const response of this.waiting) sendJson(response, snapshot);
    this.waiting.clear();
  }

  /** On waking, a request may be served before the source has noticed that its last fix is old. */
  private forgetFixAfterStall(): void {
    const now = Date.now();
    if (now - this.awakeAt > STALL_MS) this.latestFix = 'null';
    this.awakeAt = now;
  }

  private snapshot(): string {
    this.forgetFixAfterStall();
    const { session, replay, links } = this.context;
    const rest: Omit<Snapshot, 'fix'> = {
      run: this.run,
      serial: this.serial,
      replay,
      status: this.latestStatus,
      outdated: this.outdated,
      verdict: session.verdict(),
      field: session.state(),
      links: Object.fromEntries(links),
    };
    return `{"fix":${this.latestFix},${JSON.stringify(rest).slice(1)}`;
  }
}
