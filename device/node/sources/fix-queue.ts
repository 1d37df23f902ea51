import { setTimeout as sleep } from 'node:timers/promises';
import type { FixRecord, StatusRecord } from '../../../src/records';

/** Of a live source. Any other is kept waiting instead. */
const MAX_ENTRIES = 4096;
const MAX_AGE_MS = 1000;
/** A consumer that was away for longer goes on from the newest fix. */
const SLOW_TURN_MS = 250;
/** Time for bytes to arrive that lay unread while the consumer held the thread. */
const CATCH_UP_MS = 20;

interface Entry {
  record: FixRecord | StatusRecord;
  at: number;
}

/** Carries fixes from a pipeline to a consumer that has its own pace, with each status in its place among them. */
export class FixQueue {
  private entries: Entry[] = [];
  private ended = false;
  private failure: { error: unknown } | undefined;
  private announcing = false;
  private wakeConsumer = (): void => {};
  private wakeProducer = (): void => {};

  constructor(
    private readonly live: boolean,
    private readonly onStatus: (status: StatusRecord) => void,
  ) {}

  add(record: FixRecord | StatusRecord): void {
    if (this.ended) return;
    this.entries.push({ record, at: performance.now() });
    if (this.live && this.entries.length > MAX_ENTRIES) this.dropFixes(MAX_ENTRIES / 2);
    if (this.live && record.type === 'status') this.announceSoon();
    this.wakeConsumer();
  }

  /** Settles when the consumer has taken everything. */
  async drained(): Promise<void> {
    if (this.entries.length > 0) await new Promise<void>((resolve) => (this.wakeProducer = resolve));
  }

  /** Nothing more will come. The failure is thrown to the consumer after what is queued. */
  end(failure?: { error: unknown }): void {
    this.ended = true;
    this.failure ??= failure;
    this.wakeConsumer();
  }

  /** Nothing more is wanted. */
  cancel(): void {
    this.entries = [];
    this.end();
    this.wakeProducer();
  }

  async *fixes(): AsyncGenerator<FixRecord, void> {
    for (;;) {
      const entry = this.entries.shift();
      if (entry === undefined) {
        if (this.failure) throw this.failure.error;
        if (this.ended) return;
        this.wakeProducer();
        await new Promise<void>((resolve) => (this.wakeConsumer = resolve));
      } else if (entry.record.type === 'status') {
        this.onStatus(entry.record);
      } else if (!this.live || performance.now() - entry.at < MAX_AGE_MS) {
        const handedAt = performance.now();
        yield entry.record;
        if (this.live && performance.now() - handedAt > SLOW_TURN_MS) await this.catchUp();
      }
    }
  }

  private async catchUp(): Promise<void> {
    await sleep(CATCH_UP_MS);
    this.dropFixes(this.entries.findLastIndex(({ record }) => record.type === 'fix'));
  }

  private dropFixes(before: number): void {
    this.entries = this.entries.filter(({ record }, index) => index >= before || record.type === 'status');
  }

  /** News of a lost fix does not wait for a consumer that is busy, and voids the fixes before it. */
  private announceSoon(): void {
    if (this.announcing) return;
    this.announcing = true;
    setImmediate(() => {
      this.announcing = false;
      const due = this.entries.splice(
        0,
        1 + this.entries.findLastIndex(({ record }) => record.type === 'status'),
      );
      try {
        for (const { record } of due) if (record.type === 'status') this.onStatus(record);
      } catch (error) {
        this.end({ error });
      }
    });
  }
}
