// A serial port as a source, with the search for its baud rate. How the port is opened is the host's part.

import { requireInRange } from '../errors';
import { type Baud, BaudSearch, LEAST_BAUD, MOST_BAUD } from './baud';
import { linkNotice } from './notices';
import type { Link, OpenContext, Source } from './source';

/** An open port. */
export interface SerialLine extends Pick<Link, 'chunks' | 'isLost' | 'close'> {
  write(bytes: Uint8Array): Promise<void>;
  /** `chunks` goes on at the new rate, even if the port must be closed and opened for that. */
  setBaud(rate: number): Promise<void>;
}

/** A rate that was found is tried first when the port is opened again. */
export function serialSource(
  name: string,
  baud: Baud,
  openLine: (rate: number, context: OpenContext) => Promise<SerialLine>,
): Source {
  const rate =
    baud === 'auto' ? new BaudSearch() : Math.round(requireInRange('baud', baud, LEAST_BAUD, MOST_BAUD));
  async function open(context: OpenContext): Promise<Link> {
    const line = await openLine(typeof rate === 'number' ? rate : rate.rate, context);
    return new SerialLink(line, name, rate, context);
  }
  return { name, writable: true, reopens: true, live: true, open };
}

class SerialLink implements Link {
  readonly chunks: AsyncIterable<Uint8Array>;
  private cancelWait = (): void => {};
  private closed = false;

  constructor(
    private readonly line: SerialLine,
    private readonly name: string,
    private readonly rate: number | BaudSearch,
    private readonly context: OpenContext,
  ) {
    this.chunks = typeof rate === 'number' ? line.chunks : this.watch(rate);
    if (typeof rate === 'number') return;
    rate.begin(context.clock.now());
    this.awaitVerdict(rate);
  }

  get baud(): number {
    return typeof this.rate === 'number' ? this.rate : this.rate.rate;
  }

  get searching(): boolean {
    return this.rate instanceof BaudSearch && !this.rate.found;
  }

  write(bytes: Uint8Array): Promise<void> {
    return this.line.write(bytes);
  }

  async isLost(): Promise<boolean> {
    return (await this.line.isLost?.()) ?? false;
  }

  close(): Promise<void> {
    this.closed = true;
    this.cancelWait();
    return this.line.close();
  }

  private async *watch(search: BaudSearch): AsyncGenerator<Uint8Array> {
    for await (const bytes of this.line.chunks) {
      if (this.closed) return;
      search.hear(bytes, this.context.clock.now());
      this.awaitVerdict(search);
      yield bytes;
    }
  }

  private awaitVerdict(search: BaudSearch): void {
    const { clock } = this.context;
    this.cancelWait();
    // NaN while nothing speaks against the present rate.
    const wait = search.deadline - clock.now();
    if (wait <= 0) this.tryNextRate(search);
    else if (wait > 0) this.cancelWait = clock.after(wait, () => this.tryNextRate(search));
  }

  private tryNextRate(search: BaudSearch): void {
    search.next(this.context.clock.now());
    this.awaitVerdict(search);
    if (search.exhausted) this.context.tell(linkNotice('baud-not-found', { source: this.name }));
    // A rate that the adapter lacks leaves the old one in force, and is passed over in its turn.
    this.line.setBaud(search.rate).catch(() => {});
  }
}
