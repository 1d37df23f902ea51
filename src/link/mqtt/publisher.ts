import { randomBytes } from 'node:crypto';
import { GridfixError } from '../../errors';
import type { Fix } from '../../fix';
import type { StatusRecord } from '../../records';
import type { Endpoint } from '../../../device/node/net/endpoint';
import { KEEPALIVE_SECONDS, MqttSession } from '../../../device/node/mqtt-session';
import type { Reporter, Sink } from '../sink';

const RETRY_MS = 1000;
const RETRY_REFUSED_MS = 5000;
const MAX_WAITING_POINTS = 1000;

// Live: past either limit the broker is behind, and fixes are dropped.
const MAX_LAG_MS = 2000;
const MAX_UNCONFIRMED_BYTES = 1024 * 1024;
const LIVE_START_MS = 500;
const LIVE_CLOSE_MS = 1000;

const REPLAY_START_MS = 10_000;
/** A source that can wait does so while this much is unconfirmed. */
const WINDOW_BYTES = 256 * 1024;

export interface MqttContext {
  reporter: Reporter;
  /** For a replay: every fix reaches the broker, or `ready` and `close` reject. */
  lossless: boolean;
  encode: (fix: Fix) => string;
  /** Ends a replay's wait for the broker. */
  signal?: AbortSignal;
}

/** Publishes `fix`, `status`, `availability` and `point` under one prefix. */
export class MqttSink implements Sink {
  // Kept over reconnects, so that the broker ends the old connection, and sends its will, before the new one speaks.
  private readonly clientId = `gridfix${randomBytes(8).toString('hex')}`;
  private session: MqttSession;
  private timer: NodeJS.Timeout | undefined;
  private readonly waiters = new Set<() => void>();
  // Replaces the `connected` that a killed run leaves retained.
  private latestStatus: StatusRecord = { type: 'status', state: 'disconnected', reason: 'starting' };
  private isStatusSent = false;
  private readonly waitingPoints = new Set<{ payload: string }>();
  private droppedFixes = 0;
  private trouble = '';
  private failure: GridfixError | undefined;
  private closing: Promise<void> | undefined;

  private constructor(
    private readonly endpoint: Endpoint,
    private readonly prefix: string,
    private readonly context: MqttContext,
  ) {
    context.reporter.link('MQTT', 'connecting');
    this.session = this.connect();
  }

  /** A replay waits for the broker; a live run gives it a moment, so that a near one gets the first fix. */
  static async open(endpoint: Endpoint, prefix: string, context: MqttContext): Promise<MqttSink> {
    const sink = new MqttSink(endpoint, prefix, context);
    if (context.lossless) await sink.awaitBroker();
    else await sink.until(() => sink.session.isOpen || sink.trouble !== '', LIVE_START_MS);
    return sink;
  }

  fix(fix: Fix): void {
    if (this.canSend()) this.session.send(`${this.prefix}/fix`, this.context.encode(fix));
    else this.droppedFixes++;
  }

  status(status: StatusRecord): void {
    this.latestStatus = { ...status };
    this.isStatusSent = false;
    if (this.canSend()) this.sendStatus();
  }

  /** A stored point. It is kept until the broker acknowledges it, and so may arrive twice. */
  point(record: object): void {
    if (this.waitingPoints.size >= MAX_WAITING_POINTS) {
      this.say(`${MAX_WAITING_POINTS} points are waiting for it already, so this one will not be published`);
      return;
    }
    const point = { payload: JSON.stringify(record) };
    this.waitingPoints.add(point);
    if (this.session.isOpen) this.sendPoint(point);
  }

  async ready(): Promise<void> {
    const hasRoom = (): boolean => !this.session.isOpen || this.session.unconfirmedBytes < WINDOW_BYTES;
    if (this.context.lossless) await this.until(hasRoom);
    // A log piped into a live run outruns any broker. A receiver never fills the window before the broker is late.
    else if (!hasRoom() && !this.isBehind()) await this.until(hasRoom, MAX_LAG_MS);
  }

  close(): Promise<void> {
    return (this.closing ??= this.signOff());
  }

  private connect(): MqttSession {
    return new MqttSession({
      endpoint: this.endpoint,
      clientId: this.clientId,
      will: { topic: `${this.prefix}/availability`, payload: 'offline' },
      onOpen: () => this.greet(),
      onProgress: () => this.catchUp(),
      onLost: (reason, loginRefused) => this.recover(reason, loginRefused),
    });
  }

  private greet(): void {
    const sayOnline = (): void => this.session.deliver(`${this.prefix}/availability`, 'online', true);
    this.sendStatus();
    sayOnline();
    for (const point of this.waitingPoints) this.sendPoint(point);
    // The will of an earlier run that lost power comes when its keep-alive runs out, which may be after our greeting.
    this.timer = setTimeout(sayOnline, 2 * KEEPALIVE_SECONDS * 1000);
    this.reportWell();
    this.wake();
  }

  private catchUp(): void {
    if (this.session.isOpen && !this.isBehind() && !this.closing) {
      if (!this.isStatusSent) this.sendStatus();
      if (this.trouble) this.reportWell();
    }
    this.wake();
  }

  private recover(reason: string, loginRefused: boolean): void {
    clearTimeout(this.timer);
    const { lossless } = this.context;
    if (lossless && loginRefused) this.fail(reason);
    else if (lossless && this.isStatusSent)
      this.fail(`${reason}, so fixes are missing; run the replay again`);
    else if (!this.closing) {
      this.reportTrouble(loginRefused ? 'refused' : 'down', reason, 'retrying');
      this.timer = setTimeout(
        () => (this.session = this.connect()),
        loginRefused ? RETRY_REFUSED_MS : RETRY_MS,
      );
    }
    this.wake();
  }

  private async awaitBroker(): Promise<void> {
    const { signal } = this.context;
    signal?.addEventListener('abort', () => this.wake());
    if (await this.until(() => this.session.isOpen || signal?.aborted === true, REPLAY_START_MS)) return;
    clearTimeout(this.timer);
    this.session.abort();
    throw this.fail(`no connection in ${REPLAY_START_MS / 1000} s: ${this.trouble}`);
  }

  private async signOff(): Promise<void> {
    const { session } = this;
    let isAcknowledged = false;
    clearTimeout(this.timer);
    if (session.isOpen) {
      if (this.latestStatus.state !== 'disconnected' || this.latestStatus.reason === 'starting') {
        this.latestStatus = { type: 'status', state: 'disconnected', reason: 'gridfix has stopped' };
        this.isStatusSent = false;
      }
      if (!this.isStatusSent) this.sendStatus();
      session.deliver(`${this.prefix}/availability`, 'offline', true, () => (isAcknowledged = true));
    }
    const isDone = (): boolean => isAcknowledged && this.waitingPoints.size === 0;
    await this.until(() => isDone() || !session.isOpen, this.context.lossless ? undefined : LIVE_CLOSE_MS);
    if (isDone()) session.end();
    else session.abort();
    if (this.droppedFixes > 0) this.say(`fixes not published: ${this.droppedFixes}`);
    if (this.waitingPoints.size > 0) this.say(`stored points not published: ${this.waitingPoints.size}`);
  }

  private isBehind(): boolean {
    return this.session.lag > MAX_LAG_MS || this.session.unconfirmedBytes > MAX_UNCONFIRMED_BYTES;
  }

  private canSend(): boolean {
    if (!this.session.isOpen || this.closing) return false;
    if (this.context.lossless || !this.isBehind()) return true;
    this.reportTrouble('slow', 'it does not keep up', 'dropping fixes until it does');
    return false;
  }

  private sendStatus(): void {
    this.isStatusSent = true;
    this.session.deliver(`${this.prefix}/status`, JSON.stringify(this.latestStatus), true);
  }

  private sendPoint(point: { payload: string }): void {
    this.session.deliver(`${this.prefix}/point`, point.payload, false, () =>
      this.waitingPoints.delete(point),
    );
  }

  /** Resolves to whether the condition came to hold in time; rejects once a replay has failed. */
  private until(holds: () => boolean, limitMs?: number): Promise<boolean> {
    return new Promise((resolve, reject) => {
      const finish = (): void => {
        clearTimeout(deadline);
        this.waiters.delete(check);
        if (this.failure) reject(this.failure);
        else resolve(holds());
      };
      const check = (): void => {
        if (this.failure || holds()) finish();
      };
      const deadline = limitMs === undefined ? undefined : setTimeout(finish, limitMs);
      this.waiters.add(check);
      check();
    });
  }

  private wake(): void {
    for (const check of this.waiters) check();
  }

  private fail(reason: string): GridfixError {
    return (this.failure = new GridfixError('mqtt-failed', `MQTT broker ${this.endpoint.name}: ${reason}`));
  }

  private reportTrouble(state: string, reason: string, remedy: string): void {
    if (reason === this.trouble) return;
    this.trouble = reason;
    this.context.reporter.link('MQTT', state);
    this.say(`${reason} (${remedy})`);
  }

  private reportWell(): void {
    if (this.trouble) this.say('publishing');
    this.trouble = '';
    this.context.reporter.link('MQTT', 'connected');
  }

  private say(message: string): void {
    this.context.reporter.say(`MQTT broker ${this.endpoint.name}: ${message}`);
  }
}
