import type { Writable } from 'node:stream';
import type { Fix } from '../../src/fix';
import type { StatusRecord } from '../../src/records';
import { ByteWriter } from '../../src/formats/records/byte-writer';
import type { Format } from '../../src/formats/records/formats';
import type { Sink } from '../../src/link/sink';
import type { Reporter } from './reporter';

/** What a live run lets wait for a reader that has stopped: over a minute at 20 Hz. Past it, fixes are dropped. */
const MAX_QUEUED_BYTES = 1 << 20;

export interface TextSinkOptions {
  /** Gathers records until `ready` and drops none. Otherwise each is written as it comes. */
  batched: boolean;
  /** Which statuses are written. A table or a map wants only those that end or resume a live track. */
  statuses: 'all' | 'after-first-fix' | 'none';
  reporter: Reporter;
}

/** Writes records to a stream in one of the text formats. */
export class TextSink implements Sink {
  private out = new ByteWriter();
  /** Writers whose bytes the stream has finished with. Reusing them keeps a long replay's memory flat. */
  private readonly spare: ByteWriter[] = [];
  private written: Promise<void> = Promise.resolve();
  private anyRecord = false;
  private dropped = 0;
  private statusOwed: StatusRecord | undefined;

  constructor(
    private readonly stream: Writable,
    private readonly format: Format,
    private readonly options: TextSinkOptions,
  ) {
    this.out.text(format.head);
  }

  fix(fix: Fix): void {
    this.anyRecord = true;
    if (this.isBlocked()) {
      if (this.dropped++ === 0)
        this.options.reporter.say('the output is not being read, so fixes are dropped');
      return;
    }
    this.format.fix(this.out, fix);
    if (!this.options.batched) this.send();
  }

  status(status: StatusRecord): void {
    const { statuses, batched } = this.options;
    if (statuses === 'none' || (statuses === 'after-first-fix' && !this.anyRecord)) return;
    this.anyRecord = true;
    this.statusOwed = this.isBlocked() ? status : undefined;
    if (this.statusOwed) return;
    this.format.status(this.out, status);
    if (!batched) this.send();
  }

  ready(): Promise<void> {
    if (this.anyRecord) this.send();
    return this.written;
  }

  async close(failed = false): Promise<void> {
    if (failed && !this.anyRecord) return;
    if (this.statusOwed) this.format.status(this.out, this.statusOwed);
    this.out.text(this.format.tail);
    if (this.dropped > 0) this.options.reporter.say(`${this.dropped} fixes were dropped from the output`);
    this.send();
    await this.written;
  }

  private isBlocked(): boolean {
    return !this.options.batched && this.stream.writableLength > MAX_QUEUED_BYTES;
  }

  private send(): void {
    const { out } = this;
    if (out.length === 0) return;
    this.out = this.spare.pop() ?? new ByteWriter();
    // A failure reaches the stream's owner as its `error` event.
    this.written = new Promise((resolve) => {
      this.stream.write(out.contents(), () => {
        out.length = 0;
        this.spare.push(out);
        if (this.statusOwed) this.status(this.statusOwed);
        resolve();
      });
    });
  }
}
