import type { Clock } from '../../clock';
import type { Fix } from '../../fix';
import { type Notice, NoticeError } from '../../notice';
import type { StatusRecord } from '../../records';
import { linkNotice } from '../notices';
import type { Listener, Sink } from '../sink';
import { checkClientId } from './address';
import { mqttNotice } from './notices';
import { KEEPALIVE_SECONDS, MqttSession } from './session';
import type { MqttTransport } from './transport';

const RETRY_MS = 1000;
const RETRY_REFUSED_MS = 5000;
const MAX_WAITING_POINTS = 1000;
/** MQTT 3.1.1 has no way for a broker to say why it hangs up. After so many short connections, causes are suggested. */
const SHORT_CONNECTIONS = { count: 3, ms: 5000 };

// Live: past either limit the broker is behind, and fixes are dropped.
const MAX_LAG_MS = 2000;
const MAX_UNCONFIRMED_BYTES = 1024 * 1024;
const LIVE_START_MS = 500;
const LIVE_CLOSE_MS = 1000;

const REPLAY_START_MS = 10_000;
/** A source that can wait does so while this much is unconfirmed. */
const WINDOW_BYTES = 256 * 1024;

export interface Publisher extends Sink {
  /** A stored point. It is kept until the broker acknowledges it, and so may arrive twice. */
  point(record: object): void;
  ready(): Promise<void>;
}

export interface MqttContext {
  clock: Clock;
  listener: Listener;
  /** What every topic starts with. */
  prefix: string;
  /** The default is a random one. */
  clientId?: string;
  /** False for a broker that takes no retained messages. */
  retain?: boolean;
  /** For a replay: every fix reaches the broker, or `ready` and `close` reject. */
  lossless: boolean;
  encode: (fix: Fix) => string;
  /** Ends a replay's wait for the broker. */
  signal?: AbortSignal;
}

/** Publishes `fix`, `status`, `availability` and `point` under one prefix. */
export class MqttSink implements Publisher {
  // Kept over reconnects, so that the broker ends the old connection, and sends its will, before the new one speaks.
  private readonly clientId: string;
  private readonly retain: boolean;
  private readonly prefix: string;
  private readonly named: { broker: string };
  private session: MqttSession;
  private cancelTimer = (): void => {};
  private readonly waiters = new Set<() => void>();
  // Replaces the `connected` that a killed run leaves retained.
  private latestStatus: StatusRecord = { type: 'status', state: 'disconnected', reason: 'starting' };
  private isStatusSent = false;
  private readonly waitingPoints = new Set<{ payload: string }>();
  private droppedFixes = 0;
  private startedAt = 0;
  private shortConnections = 0;
  private trouble: Notice | undefined;
  private lastCause = linkNotice('peer-silent');
  private failure: NoticeError | undefined;
  private closing: Promise<void> | undefined;

  private constructor(
    private readonly transport: MqttTransport,
    private readonly context: MqttContext,
  ) {
    this.clientId = checkClientId(context.clientId ?? randomClientId());
    this.retain = context.retain !== false;
    this.prefix = context.prefix;
    this.named = { broker: transport.name };
    context.listener.link('MQTT', 'connecting');
    this.session = this.connect();
  }

  /** A replay waits for the broker; a live run gives it a moment, so that a near one gets the first fix. */
  static async open(transport: MqttTransport, context: MqttContext): Promise<MqttSink> {
    const sink = new MqttSink(transport, context);
    if (context.lossless) await sink.awaitBroker();
    else await sink.until(() => sink.session.isOpen || sink.trouble !== undefined, LIVE_START_MS);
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

  point(record: object): void {
    if (this.waitingPoints.size >= MAX_WAITING_POINTS) {
      this.tellCount('mqtt-queue-full', MAX_WAITING_POINTS);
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
    this.startedAt = this.context.clock.now();
    return new MqttSession({
      transport: this.transport,
      clock: this.context.clock,
      clientId: this.clientId,
      will: { topic: `${this.prefix}/availability`, payload: 'offline', retain: this.retain },
      onOpen: () => this.greet(),
      onProgress: () => this.catchUp(),
      onLost: (cause, loginRefused) => this.recover(cause, loginRefused),
    });
  }

  private greet(): void {
    const sayOnline = (): void => this.session.deliver(`${this.prefix}/availability`, 'online', this.retain);
    this.sendStatus();
    sayOnline();
    for (const point of this.waitingPoints) this.sendPoint(point);
    // The will of an earlier run that lost power comes when its keep-alive runs out, which may be after our greeting.
    this.cancelTimer = this.context.clock.after(2 * KEEPALIVE_SECONDS * 1000, sayOnline);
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

  private recover(cause: Notice, loginRefused: boolean): void {
    this.cancelTimer();
    const { lossless, clock } = this.context;
    const values = { ...this.named, cause };
    if (lossless && loginRefused) this.fail(mqttNotice('mqtt-refused', values));
    else if (lossless && this.isStatusSent) this.fail(mqttNotice('mqtt-interrupted', values));
    else if (!this.closing) {
      this.lastCause = cause;
      this.reportTrouble(loginRefused ? 'refused' : 'down', mqttNotice('mqtt-retrying', values));
      this.countShortConnection(cause);
      const wait = loginRefused ? RETRY_REFUSED_MS : RETRY_MS;
      this.cancelTimer = clock.after(wait, () => (this.session = this.connect()));
    }
    this.wake();
  }

  private countShortConnection(cause: Notice): void {
    const isShort =
      cause.code === 'peer-closed' && this.context.clock.now() - this.startedAt < SHORT_CONNECTIONS.ms;
    this.shortConnections = isShort ? this.shortConnections + 1 : 0;
    if (this.shortConnections === SHORT_CONNECTIONS.count)
      this.context.listener.tell(mqttNotice('mqtt-keeps-closing', this.named));
  }

  private async awaitBroker(): Promise<void> {
    const { signal } = this.context;
    signal?.addEventListener('abort', () => this.wake());
    if (await this.until(() => this.session.isOpen || signal?.aborted === true, REPLAY_START_MS)) return;
    this.cancelTimer();
    this.session.abort();
    const seconds = REPLAY_START_MS / 1000;
    throw this.fail(mqttNotice('mqtt-not-reached', { ...this.named, seconds, cause: this.lastCause }));
  }

  private async signOff(): Promise<void> {
    const { session } = this;
    let isAcknowledged = false;
    this.cancelTimer();
    if (session.isOpen) {
      if (this.latestStatus.state !== 'disconnected' || this.latestStatus.reason === 'starting') {
        this.latestStatus = { type: 'status', state: 'disconnected', reason: 'gridfix has stopped' };
        this.isStatusSent = false;
      }
      if (!this.isStatusSent) this.sendStatus();
      session.deliver(`${this.prefix}/availability`, 'offline', this.retain, () => (isAcknowledged = true));
    }
    const isDone = (): boolean => isAcknowledged && this.waitingPoints.size === 0;
    await this.until(() => isDone() || !session.isOpen, this.context.lossless ? undefined : LIVE_CLOSE_MS);
    if (isDone()) session.end();
    else session.abort();
    if (this.droppedFixes > 0) this.tellCount('mqtt-fixes-dropped', this.droppedFixes);
    if (this.waitingPoints.size > 0) this.tellCount('mqtt-points-dropped', this.waitingPoints.size);
  }

  private isBehind(): boolean {
    return this.session.lag > MAX_LAG_MS || this.session.unconfirmedBytes > MAX_UNCONFIRMED_BYTES;
  }

  private canSend(): boolean {
    if (!this.session.isOpen || this.closing) return false;
    if (this.context.lossless || !this.isBehind()) return true;
    this.reportTrouble('slow', mqttNotice('mqtt-slow', this.named));
    return false;
  }

  private sendStatus(): void {
    this.isStatusSent = true;
    this.session.deliver(`${this.prefix}/status`, JSON.stringify(this.latestStatus), this.retain);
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
        cancelDeadline?.();
        this.waiters.delete(check);
        if (this.failure) reject(this.failure);
        else resolve(holds());
      };
      const check = (): void => {
        if (this.failure || holds()) finish();
      };
      const cancelDeadline = limitMs === undefined ? undefined : this.context.clock.after(limitMs, finish);
      this.waiters.add(check);
      check();
    });
  }

  private wake(): void {
    for (const check of this.waiters) check();
  }

  private fail(notice: Notice): NoticeError {
    return (this.failure = new NoticeError('mqtt-failed', notice));
  }

  private reportTrouble(state: string, trouble: Notice): void {
    if (trouble.message === this.trouble?.message) return;
    this.trouble = trouble;
    this.context.listener.link('MQTT', state);
    this.context.listener.tell(trouble);
  }

  private reportWell(): void {
    if (this.trouble) this.context.listener.tell(mqttNotice('mqtt-publishing', this.named));
    this.trouble = undefined;
    this.context.listener.link('MQTT', 'connected');
  }

  private tellCount(
    code: 'mqtt-queue-full' | 'mqtt-fixes-dropped' | 'mqtt-points-dropped',
    count: number,
  ): void {
    this.context.listener.tell(mqttNotice(code, { ...this.named, count }));
  }
}

/** 23 letters and digits, the most that every broker must accept (MQTT 3.1.1, section 3.1.3.1). */
function randomClientId(): string {
  return `gridfix${Array.from({ length: 16 }, () => Math.floor(16 * Math.random()).toString(16)).join('')}`;
}
