import { joinBytes } from '../bytes';
import type { Link } from './source';

/** Some ten seconds of corrections. Older ones are of no use to a receiver. */
const QUEUE_BYTES = 32_768;

/** Bytes on their way to the receiver. They never wait for a link that is down, and never pile up. */
export class Outbox {
  droppedBytes = 0;
  private link: Link | undefined;
  private queue: Uint8Array[] = [];
  private queuedBytes = 0;
  private sending = false;

  constructor(private readonly onOverflow: () => void) {}

  /** Changes the link, or with none drops everything. */
  use(link?: Link): void {
    this.dropQueue();
    this.link = link;
    this.sending = false;
  }

  write(bytes: Uint8Array): void {
    if (!this.link?.write) {
      this.droppedBytes += bytes.length;
      return;
    }
    if (this.queuedBytes > 0 && this.queuedBytes + bytes.length > QUEUE_BYTES) {
      this.dropQueue();
      this.onOverflow();
    }
    this.queue.push(new Uint8Array(bytes));
    this.queuedBytes += bytes.length;
    if (!this.sending) void this.send(this.link);
  }

  private async send(link: Link): Promise<void> {
    this.sending = true;
    while (this.queue.length > 0) {
      const bytes = joinBytes(this.queue);
      this.queue = [];
      this.queuedBytes = 0;
      await link.write?.(bytes).catch(() => (this.droppedBytes += bytes.length));
      if (link !== this.link) return;
    }
    this.sending = false;
  }

  private dropQueue(): void {
    this.droppedBytes += this.queuedBytes;
    this.queue = [];
    this.queuedBytes = 0;
  }
}
