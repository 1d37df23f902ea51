import type { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import { GridfixError, requireInRange } from '../../../src/errors';
import { type Baud, BaudSearch, LEAST_BAUD, MOST_BAUD } from '../../../src/link/baud';
import { STABLE_NAMES, stableName } from './port-names';
import { explainOpenFailure, requirePortOrNothing } from './port-trouble';
import { type Link, messageOf, type OpenContext, type Source } from '../../../src/link/source';

/** The part of serialport's binding interface that is used here. Its mock binding fits too. */
export interface SerialBinding {
  open(options: { path: string; baudRate: number }): Promise<BoundPort>;
}

interface BoundPort {
  read(buffer: Buffer, offset: number, length: number): Promise<{ bytesRead: number }>;
  write(buffer: Buffer): Promise<void>;
  update(options: { baudRate: number }): Promise<void>;
  getBaudRate(): Promise<unknown>;
  close(): Promise<void>;
  poller?: EventEmitter & { poll(events?: number): void };
}

interface SerialOptions {
  baud?: Baud;
  binding?: SerialBinding;
  stableNames?: string;
}

const READ_BYTES = 16_384;

export function serialSource(path: string, options: SerialOptions = {}): Source {
  const { baud = 'auto', stableNames = STABLE_NAMES } = options;
  const rate =
    baud === 'auto' ? new BaudSearch() : Math.round(requireInRange('baud', baud, LEAST_BAUD, MOST_BAUD));
  let stablePath: string | undefined;

  async function open(context: OpenContext): Promise<Link> {
    const binding = options.binding ?? ((await loadSerialPort()).binding as SerialBinding);
    const device = stablePath !== undefined && existsSync(stablePath) ? stablePath : path;
    await requirePortOrNothing(device);
    const baudRate = typeof rate === 'number' ? rate : rate.rate;
    const port = await binding.open({ path: device, baudRate }).catch((error: unknown) => {
      throw explainOpenFailure(path, error);
    });
    stablePath = await stableName(device, stableNames);
    return new SerialLink(port, path, rate, await answers(port), context);
  }
  return { name: path, writable: true, reopens: true, live: true, open };
}

export async function loadSerialPort(): Promise<typeof import('serialport').SerialPort> {
  try {
    return (await import('serialport')).SerialPort;
  } catch (cause) {
    const why = messageOf(cause).split('\n')[0];
    throw new GridfixError('no-serial-driver', `serialport does not load (${why}); run "npm rebuild"`, {
      cause,
    });
  }
}

function answers(port: BoundPort): Promise<boolean> {
  return port.getBaudRate().then(
    () => true,
    () => false,
  );
}

class SerialLink implements Link {
  readonly chunks = this.read();
  private searchTimer: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(
    private readonly port: BoundPort,
    private readonly name: string,
    private readonly rate: number | BaudSearch,
    private readonly answeredAtFirst: boolean,
    private readonly context: OpenContext,
  ) {
    pollBothWays(port);
    if (typeof rate === 'number') return;
    rate.begin(performance.now());
    this.awaitVerdict(rate);
  }

  get baud(): number {
    return typeof this.rate === 'number' ? this.rate : this.rate.rate;
  }

  get searching(): boolean {
    return this.rate instanceof BaudSearch && !this.rate.found;
  }

  write(bytes: Uint8Array): Promise<void> {
    return this.port.write(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  }

  /**
   * After a hang-up between two reads, serialport reads nothing for ever and never says so.
   * Such a port fails every ioctl, which tells it from a silent one without closing it.
   */
  async isLost(): Promise<boolean> {
    return this.answeredAtFirst && !(await answers(this.port));
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.searchTimer);
    await this.port.close();
  }

  private async *read(): AsyncGenerator<Uint8Array> {
    const buffer = Buffer.alloc(READ_BYTES);
    for (;;) {
      // The system's words for a pulled plug ("bad file descriptor") would only mislead.
      const result = await this.port.read(buffer, 0, buffer.length).catch(() => undefined);
      if (!result?.bytesRead || this.closed) return;
      const bytes = buffer.subarray(0, result.bytesRead);
      if (this.rate instanceof BaudSearch) this.search(this.rate, bytes);
      yield bytes;
    }
  }

  private search(search: BaudSearch, bytes: Buffer): void {
    search.hear(bytes, performance.now());
    this.awaitVerdict(search);
  }

  private awaitVerdict(search: BaudSearch): void {
    clearTimeout(this.searchTimer);
    const wait = search.deadline - performance.now();
    if (wait <= 0) this.tryNextRate(search);
    else if (wait > 0) this.searchTimer = setTimeout(() => this.tryNextRate(search), wait);
  }

  private tryNextRate(search: BaudSearch): void {
    search.next(performance.now());
    this.awaitVerdict(search);
    if (search.exhausted) {
      this.context.say(
        `${this.name} sends no NMEA at any rate from 4800 to 921600; turn NMEA on, or give --baud`,
      );
    }
    // A rate that the adapter lacks leaves the old one in force, and is passed over in its turn.
    this.port.update({ baudRate: search.rate }).catch(() => {});
  }
}

/**
 * serialport's poller waits for one direction at a time, so a receiver that does not take its corrections
 * would stop the reading too.
 */
function pollBothWays({ poller }: BoundPort): void {
  if (!poller) return;
  const poll = poller.poll.bind(poller);
  const awaited = (event: string, flag: number): number => (poller.listenerCount(event) > 0 ? flag : 0);
  poller.poll = (events = 0) => poll(events | awaited('readable', 0b01) | awaited('writable', 0b10));
}
