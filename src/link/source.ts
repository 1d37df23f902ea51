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
  /** Throws a `GridfixError` for what retrying cannot cure, and a plain `Error` for what it may. */
  open(context: OpenContext): Promise<Link>;
}

export interface OpenContext {
  say(message: string): void;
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

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
