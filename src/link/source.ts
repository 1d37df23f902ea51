import type { Clock } from '../clock';
import type { Notice } from '../notice';
import { linkNotice } from './notices';

/** Where a receiver's bytes come from. It knows how to open one link; when to open it is for `connect`. */
export interface Source {
  /** For messages. */
  readonly name: string;
  /** Whether bytes can be sent to the receiver. */
  readonly writable: boolean;
  /** Whether `open` may be called again after a link has ended. */
  readonly reopens: boolean;
  /** A live source goes on whether or not it is read. Any other can be kept waiting and loses nothing. */
  readonly live: boolean;
  /** Its bytes pile up while nobody reads them, as in a frozen page. The epochs that waited are then left out. */
  readonly queues?: boolean;
  /** Throws a `GridfixError` for what retrying cannot cure, and an `Outage` or any other error for what it may. */
  open(context: OpenContext): Promise<Link>;
}

export interface OpenContext {
  readonly clock: Clock;
  readonly tell: (notice: Notice) => void;
  /** Gives up an opening that takes long. */
  readonly signal: AbortSignal;
}

/** One opening of a source. */
export interface Link {
  /** Ends or throws when the link is lost. A chunk is valid until the next is asked for. */
  readonly chunks: AsyncIterable<Uint8Array>;
  /** Of a serial port: the rate it is read at just now. */
  readonly baud?: number;
  /** Whether that rate is still a guess. */
  readonly searching?: boolean;
  /** Settles when the bytes have left this process. Calls never overlap. */
  write?(bytes: Uint8Array): Promise<void>;
  /** Asked of a quiet link, for a loss that `chunks` cannot see. */
  isLost?(): Promise<boolean>;
  close(): Promise<void>;
}

/** A failure that may pass, so the source is tried again. */
export class Outage extends Error {
  constructor(
    readonly notice: Notice,
    options?: { cause?: unknown },
  ) {
    super(notice.message, options);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The error's own notice, or else its message as one. */
export function causeOf(error: unknown): Notice {
  return (
    (error as Partial<Outage> | undefined)?.notice ?? linkNotice('link-error', { detail: messageOf(error) })
  );
}
