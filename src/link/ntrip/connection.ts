import type { Socket } from 'node:net';
import type { Endpoint } from '../../../device/node/net/endpoint';
import { describeSocketError, openSocket } from '../../../device/node/net/socket';
import { VERSION } from '../../version';
import { type Outcome, ReplyParser } from './reply';

const REPLY_SECONDS = 10;
const GGA_SECONDS = 10;
// GGA follows the caster's 200, since some take it for a broken request; but some hold their 200 until they have one.
const GGA_UNASKED_SECONDS = 2;
const SILENT_SECONDS = 5;
const GIVE_UP_SECONDS = 20;

export type Ending = Outcome | { kind: 'failed'; problem: string };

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
  private readonly socket: Socket;
  private readonly parser: ReplyParser;
  private readonly clock = setInterval(() => this.tick(), 1000);
  private seconds = 0;
  private quietSince = 0;
  private lastGga = -Infinity;
  private state: 'asking' | 'waiting' | 'streaming' | 'silent' | 'over' = 'asking';
  /** Why the connection was given up, if the reply does not tell. */
  private problem: string | undefined;

  constructor(
    caster: Endpoint,
    private readonly mountpoint: string,
    private readonly listener: ConnectionListener,
  ) {
    this.parser = new ReplyParser({
      onAccepted: () => this.accept(),
      onCorrections: (bytes) => this.forward(bytes),
      onEnd: (outcome) => this.finish(outcome),
    });
    this.socket = openSocket(caster)
      .on('data', (bytes: Buffer) => this.parser.push(bytes))
      .on('error', (error) => this.giveUp(describeSocketError(error, '--ntrip-ca')))
      .on('close', () => this.parser.end());
    this.socket.write(request(caster, mountpoint));
  }

  /** Sends the position if the caster is due one. */
  offerGga(): void {
    const isWanted = this.state === 'asking' ? this.seconds >= GGA_UNASKED_SECONDS : this.state !== 'over';
    if (!isWanted || this.mountpoint === '' || this.seconds - this.lastGga < GGA_SECONDS) return;
    const gga = this.listener.gga();
    if (gga === undefined || this.socket.writableLength > 0) return;
    // A virtual base cannot be blamed for its silence before it has had a position.
    if (this.lastGga === -Infinity && this.state === 'waiting') this.quietSince = this.seconds;
    this.lastGga = this.seconds;
    this.socket.write(gga);
  }

  close(): void {
    this.state = 'over';
    clearInterval(this.clock);
    this.socket.destroy();
  }

  private tick(): void {
    const quiet = ++this.seconds - this.quietSince;
    if (this.state === 'asking' && quiet >= REPLY_SECONDS) return this.giveUp('it does not answer');
    if (quiet >= GIVE_UP_SECONDS) {
      const excuse = this.lastGga === -Infinity ? '; a virtual base needs a fix from the receiver first' : '';
      return this.giveUp(`it has sent no corrections for ${GIVE_UP_SECONDS} s${excuse}`);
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

  private giveUp(problem: string): void {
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
    lines.push(`Authorization: Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`);
  }
  return `${lines.join('\r\n')}\r\n\r\n`;
}
