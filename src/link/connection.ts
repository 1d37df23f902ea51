import type { Clock } from '../clock';
import { GridfixError } from '../errors';
import { inEnglish, type Notice, NoticeError, type Word } from '../notice';
import { Backlog } from './backlog';
import { linkNotice } from './notices';
import { Outbox } from './outbox';
import { Silence } from './silence';
import { causeOf, type Link, type Source } from './source';
import { every, sleep } from './timing';
import { checkOptionNames, type OptionNames } from '../option-names';

/** The side of a pipeline that faces the receiver. */
export interface Intake {
  /** @internal Also those without a position: a receiver that says it has no fix is not stale. */
  readonly epochsBegun: number;
  /** @internal Set while a source that queues is connected. */
  isCurrent?: (time: number) => boolean;
  push(bytes: Uint8Array): void;
  flush(reason?: 'pause'): void;
  mark(state: 'connected' | 'stale' | 'disconnected', reason?: string): void;
}

/** Gets every byte that the receiver sends, before the pipeline does. */
export interface Recorder {
  /** The bytes are valid only during the call. */
  write(bytes: Uint8Array): void;
  /** Settles when there is room for more. Only a source that can wait asks. */
  ready?(): Promise<void>;
  close(): Promise<void>;
}

export interface ConnectOptions {
  clock: Clock;
  /** Gets each trouble once, and the news that it is over. */
  tell: (notice: Notice) => void;
  /** Puts the `reason` of a status into words. The default is English. */
  word?: Word;
  /** Gets that reason as a notice, just before the status. */
  onReason?: (notice: Notice) => void;
  /** It is closed with the connection. */
  recorder?: Recorder;
  /** Awaited between the chunks of a source that can wait, such as a log on stdin, so that nothing is lost. */
  ready?: () => Promise<unknown>;
}

export interface Connection {
  readonly source: Source;
  /** Sends corrections to the receiver. They are dropped and counted while the link is down or slow. */
  write(bytes: Uint8Array): void;
  readonly droppedBytes: number;
  /** What is behind the latest `stale` or `disconnected` status. It is set before that status is given. */
  readonly reason: Notice | undefined;
  /** Settles when a stream has ended, or after `close`. Rejects on what retrying cannot cure. */
  readonly ended: Promise<void>;
  close(): Promise<void>;
}

const RETRY_MS = 250;
const TICK_MS = 100;
/** The most that a source that can wait pushes before it asks whether the consumer is ready. */
const SLICE_BYTES = 16_384;
/** No sentence can hold this byte, so none spans a link that is reopened without a word. */
const BREAK = Uint8Array.of(0xff);
const REMEMBERED_MESSAGES = 32;

/** Keeps a source flowing into a pipeline: the one reconnect policy and the one silence timer. */
export function connect(source: Source, pipeline: Intake, options: ConnectOptions): Connection {
  checkOptionNames(options, {
    clock: true,
    tell: true,
    word: true,
    onReason: true,
    recorder: true,
    ready: true,
  } satisfies OptionNames<ConnectOptions>);
  return new Supervisor(source, pipeline, options);
}

/** Why the reading of a link stopped. */
type Outcome = { kind: 'ended' | 'silent' | 'closed' } | { kind: 'broken' | 'failed'; error: unknown };

class Supervisor implements Connection {
  readonly ended: Promise<void>;
  reason: Notice | undefined;
  private readonly clock: Clock;
  private readonly closing = new AbortController();
  private readonly silence = new Silence();
  private readonly outbox: Outbox;
  private readonly backlog: Backlog | undefined;
  /** What has been said since the last fix, and so is not said again. */
  private readonly told = new Set<string>();
  private link: Link | undefined;
  private finish: (outcome: Outcome) => void = () => {};
  private up = false;
  private toldOfLoss = false;
  private toldOfOverflow = false;
  private waiting = false;
  private probing = false;
  private lastTickAt = 0;
  private epochsSeen: number;

  constructor(
    readonly source: Source,
    private readonly pipeline: Intake,
    private readonly options: ConnectOptions,
  ) {
    this.clock = options.clock;
    this.outbox = new Outbox(() => {
      if (!this.toldOfOverflow) options.tell(linkNotice('corrections-too-fast', { source: source.name }));
      this.toldOfOverflow = true;
    });
    if (source.queues) {
      const onLate = (): void => this.mark('stale', linkNotice('source-late', { source: source.name }));
      this.backlog = new Backlog(this.clock, onLate);
      pipeline.isCurrent = this.backlog.isCurrent;
    }
    this.epochsSeen = pipeline.epochsBegun;
    this.ended = this.run();
  }

  get droppedBytes(): number {
    return this.outbox.droppedBytes;
  }

  write(bytes: Uint8Array): void {
    this.outbox.write(bytes);
  }

  async close(): Promise<void> {
    this.closing.abort();
    this.finish({ kind: 'closed' });
    await this.ended.catch(() => {});
  }

  private async run(): Promise<void> {
    const { signal } = this.closing;
    try {
      while (!signal.aborted) {
        const link = await this.open();
        const outcome = link && (await this.read(link));
        if (outcome) this.conclude(outcome);
        if (!this.source.reopens) return;
        if (outcome?.kind !== 'silent') await sleep(this.clock, RETRY_MS, signal);
      }
    } finally {
      if (this.pipeline.isCurrent === this.backlog?.isCurrent) this.pipeline.isCurrent = undefined;
      await this.options.recorder?.close();
    }
  }

  private async open(): Promise<Link | undefined> {
    const { signal } = this.closing;
    try {
      return await this.source.open({ clock: this.clock, tell: (notice) => this.tellOnce(notice), signal });
    } catch (error) {
      if (error instanceof GridfixError) throw error;
      if (!signal.aborted) this.lose(causeOf(error));
      return undefined;
    }
  }

  private async read(link: Link): Promise<Outcome> {
    const stopTicking = every(this.clock, TICK_MS, () => this.guarded(() => this.tick(link)));
    const outcome = await new Promise<Outcome>((resolve) => {
      this.finish = (outcome) => {
        this.link = undefined;
        resolve(outcome);
      };
      if (this.closing.signal.aborted) return resolve({ kind: 'closed' });
      this.guarded(() => this.begin(link));
      // Not awaited: a link that has hung may never give another chunk, nor its end.
      void this.pump(link).then((outcome) => this.link === link && this.finish(outcome));
    });
    stopTicking();
    this.outbox.use();
    await link.close().catch(() => {});
    return outcome;
  }

  private begin(link: Link): void {
    const now = (this.lastTickAt = this.clock.now());
    this.link = link;
    this.outbox.use(link);
    this.silence.opened(now);
    this.backlog?.opened();
    if (this.up) return this.pipeline.push(BREAK);
    this.up = true;
    this.silence.connected(now);
    this.pipeline.mark('connected');
  }

  private async pump(link: Link): Promise<Outcome> {
    try {
      for await (const chunk of link.chunks) {
        for (let at = 0; at < chunk.length && this.link === link; at += SLICE_BYTES) {
          this.guarded(() => this.take(chunk.subarray(at, at + SLICE_BYTES)));
          if (!this.source.live) await this.waitForRoom();
        }
        if (this.link !== link) break;
      }
      return { kind: 'ended' };
    } catch (error) {
      return { kind: 'broken', error };
    }
  }

  /** An error thrown by the consumer's callbacks ends the connection; it is not the link's fault. */
  private guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.finish({ kind: 'failed', error });
    }
  }

  private take(bytes: Uint8Array): void {
    const last = bytes[bytes.length - 1];
    this.silence.heard(this.clock.now(), last === 0x0a || last === 0x0d);
    this.options.recorder?.write(bytes);
    this.pipeline.push(bytes);
    this.countEpochs();
  }

  private async waitForRoom(): Promise<void> {
    const since = this.clock.now();
    this.waiting = true;
    await this.options.recorder?.ready?.();
    await this.options.ready?.();
    this.waiting = false;
    this.silence.excuse(this.clock.now() - since);
  }

  private countEpochs(): void {
    const count = this.pipeline.epochsBegun - this.epochsSeen;
    if (count === 0) return;
    this.epochsSeen += count;
    this.silence.epochs(count);
    if (this.toldOfLoss) {
      this.options.tell(linkNotice('source-reading', { source: this.source.name }));
      this.told.clear();
    }
    this.toldOfLoss = false;
  }

  private tick(link: Link): void {
    const now = this.clock.now();
    const late = now - this.lastTickAt > 3 * TICK_MS;
    this.lastTickAt = now;
    this.backlog?.tick();
    // After a stall of this process, bytes may be waiting unread: the silence was ours.
    if (late || this.waiting) return;
    if (this.silence.isEpochOver(now)) this.pipeline.flush('pause');
    if (this.silence.turnedStale(now)) this.markStale(link, now);
    if (this.source.reopens && this.silence.isDead(now)) this.finish({ kind: 'silent' });
    else if (this.silence.isQuiet(now)) void this.probe(link);
  }

  private async probe(link: Link): Promise<void> {
    if (this.probing || !link.isLost) return;
    this.probing = true;
    if ((await link.isLost()) && this.link === link) this.finish({ kind: 'ended' });
    this.probing = false;
  }

  private markStale(link: Link, now: number): void {
    // An epoch still in hand would else come out as live when the next one begins, however much later.
    this.pipeline.flush();
    const talking = this.silence.isTalking(now);
    const searching = talking && link.searching;
    const reason = searching
      ? linkNotice('baud-searching', { source: this.source.name })
      : this.whyStale(now);
    this.mark('stale', reason);
    if (talking && !searching && this.epochsSeen === 0) this.tellOnce(reason);
  }

  private whyStale(now: number): Notice {
    const code = this.silence.isTalking(now) ? 'source-without-position' : 'source-silent';
    return linkNotice(code, { source: this.source.name });
  }

  private conclude(outcome: Outcome): void {
    const { name: source, reopens } = this.source;
    if (outcome.kind === 'failed') throw outcome.error;
    if (outcome.kind === 'closed') return this.pipeline.flush();
    if (outcome.kind === 'silent') return this.tellOfLoss(this.whyStale(this.clock.now()));
    const cause = outcome.kind === 'broken' ? causeOf(outcome.error) : undefined;
    if (reopens) return this.lose(linkNotice('source-lost', { source, cause }));
    this.mark('disconnected', linkNotice('source-ended', { source, cause }));
    if (outcome.kind !== 'broken') return;
    const { error } = outcome;
    if (error instanceof GridfixError) throw error;
    const notice = linkNotice('source-unreadable', { source, cause: causeOf(error) });
    throw new NoticeError('read-failed', notice, { cause: error });
  }

  private mark(state: 'stale' | 'disconnected', reason: Notice): void {
    this.reason = reason;
    this.options.onReason?.(reason);
    this.pipeline.mark(state, (this.options.word ?? inEnglish)(reason));
  }

  private lose(reason: Notice): void {
    this.up = false;
    this.mark('disconnected', reason);
    this.tellOfLoss(reason);
  }

  private tellOfLoss(cause: Notice): void {
    this.tellOnce(linkNotice('source-retrying', { cause }));
    this.toldOfLoss = true;
  }

  private tellOnce(notice: Notice): void {
    if (this.told.has(notice.message)) return;
    if (this.told.size === REMEMBERED_MESSAGES) this.told.clear();
    this.told.add(notice.message);
    this.options.tell(notice);
  }
}
