import type { Clock } from '../../clock';
import type { Notice } from '../../notice';
import { VERSION } from '../../version';
import { fromLatin1 } from '../../bytes';
import type { Endpoint } from '../endpoint';
import { linkNotice } from '../notices';
import { every } from '../timing';
import { ntripNotice } from './notices';
import { type Outcome, ReplyParser } from './reply';

const REPLY_SECONDS = 10;
const GGA_SECONDS = 10;
// GGA follows the caster's 200, since some take it for a broken request; but some hold their 200 until they have one.
const GGA_UNASKED_SECONDS = 2;
const SILENT_SECONDS = 5;
const GIVE_UP_SECONDS = 20;

export type Ending = Outcome | { kind: 'failed'; problem: Notice };

/** A socket to the caster. What is written before it has connected waits for that. */
export interface Channel {
  write(text: string): void;
  /** Whether something that was written has not left yet. */
  readonly isBusy: boolean;
  close(): void;
}

export interface ChannelEvents {
  onData(bytes: Uint8Array): void;
  onError(cause: Notice): void;
  onClose(): void;
}

export interface Network {
  clock: Clock;
  /** Starts to connect to the caster. No event comes before it has returned. */
  dial: (events: ChannelEvents) => Channel;
}

export interface ConnectionListener {
  /** The present position as a sentence with its line end, if there is one. */
  gga(): string | undefined;
  onCorrections(bytes: Uint8Array): void;
  onState(state: 'waiting' | 'streaming' | 'silent'): void;
  /** The last call. */
  onEnd(ending: Ending, secondsOpen: number): void;
}

/** One request to a caster, for a mountpoint or (with none) for its source table. */
export class CasterConnection {
  private readonly socket: Channel;
  private readonly parser: ReplyParser;
  private readonly stopTicking: () => void;
  private seconds = 0;
  private quietSince = 0;
  private lastGga = -Infinity;
  private state: 'asking' | 'waiting' | 'streaming' | 'silent' | 'over' = 'asking';
  /** Why the connection was given up, if the reply does not tell. */
  private problem: Notice | undefined;

  constructor(
    caster: Endpoint,
    private readonly mountpoint: string,
    { clock, dial }: Network,
    private readonly listener: ConnectionListener,
  ) {
    this.stopTicking = every(clock, 1000, () => this.tick());
    this.parser = new ReplyParser({
      onAccepted: () => this.accept(),
      onCorrections: (bytes) => this.forward(bytes),
      onEnd: (outcome) => this.finish(outcome),
    });
    this.socket = dial({
      onData: (bytes) => this.parser.push(bytes),
      onError: (cause) => this.giveUp(cause),
      onClose: () => this.parser.end(),
    });
    this.socket.write(request(caster, mountpoint));
  }

  /** Sends the position if the caster is due one. */
  offerGga(): void {
    const isWanted = this.state === 'asking' ? this.seconds >= GGA_UNASKED_SECONDS : this.state !== 'over';
    if (!isWanted || this.mountpoint === '' || this.seconds - this.lastGga < GGA_SECONDS) return;
    const gga = this.listener.gga();
    if (gga === undefined || this.socket.isBusy) return;
    // A virtual base cannot be blamed for its silence before it has had a position.
    if (this.lastGga === -Infinity && this.state === 'waiting') this.quietSince = this.seconds;
    this.lastGga = this.seconds;
    this.socket.write(gga);
  }

  close(): void {
    this.state = 'over';
    this.stopTicking();
    this.socket.close();
  }

  private tick(): void {
    const quiet = ++this.seconds - this.quietSince;
    if (this.state === 'asking' && quiet >= REPLY_SECONDS) return this.giveUp(linkNotice('peer-silent'));
    if (quiet >= GIVE_UP_SECONDS) {
      const hadPosition = this.lastGga !== -Infinity;
      return this.giveUp(ntripNotice('caster-quiet', { seconds: GIVE_UP_SECONDS, hadPosition }));
    }
    if (this.state === 'streaming' && quiet >= SILENT_SECONDS) this.enter('silent');
    this.offerGga();
  }

  private accept(): void {
    this.lastGga = -Infinity;
    this.enter('waiting');
    this.offerGga();
  }

  private forward(bytes: Uint8Array): void {
    if (this.state === 'over') return;
    this.quietSince = this.seconds;
    this.enter('streaming');
    this.listener.onCorrections(bytes);
  }

  private enter(state: 'waiting' | 'streaming' | 'silent'): void {
    if (this.state === state || this.state === 'over') return;
    this.state = state;
    this.listener.onState(state);
  }

  private giveUp(problem: Notice): void {
    this.problem = problem;
    this.parser.end();
  }

  private finish(outcome: Outcome): void {
    if (this.state === 'over') return;
    this.close();
    const { problem } = this;
    this.listener.onEnd(
      outcome.kind === 'closed' && problem ? { kind: 'failed', problem } : outcome,
      this.seconds,
    );
  }
}

/** A version 2 request. Casters of version 1 ignore what they do not know of it. */
function request({ name, username, password = '' }: Endpoint, mountpoint: string): string {
  const lines = [
    `GET /${encodeURI(mountpoint)} HTTP/1.1`,
    `Host: ${name}`,
    'Ntrip-Version: Ntrip/2.0',
    `User-Agent: NTRIP gridfix/${VERSION}`,
    'Connection: close',
  ];
  if (username !== undefined) {
    const login = new TextEncoder().encode(`${username}:${password}`);
    lines.push(`Authorization: Basic ${btoa(fromLatin1(login))}`);
  }
  return `${lines.join('\r\n')}\r\n\r\n`;
}
