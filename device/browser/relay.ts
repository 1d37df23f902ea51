// Corrections through the relay of `gridfix serve`. The relay keeps the connection to the caster.

import type { Clock } from '../../src/clock';
import type { Fix } from '../../src/fix';
import { invalidSetting } from '../../src/link/endpoint';
import { ntripNotice } from '../../src/link/ntrip/notices';
import {
  HEARTBEAT_MS,
  NO_POSITION,
  RELAY_PATH,
  type RelayNews,
  STREAM_LIST,
  type StreamList,
} from '../../src/link/ntrip/relay-protocol';
import type { Listener, Sink } from '../../src/link/sink';
import { causeOf } from '../../src/link/source';
import { encodeGga } from '../../src/nmea/encoder';
import { type Notice, NoticeError } from '../../src/notice';
import { checkOptionNames, type OptionNames } from '../../src/option-names';
import type { StatusRecord } from '../../src/records';
import { systemClock } from '../clock';

export interface RelayAddress {
  /** The address that `gridfix serve` printed, with or without its token. */
  url: string;
  token?: string;
}

export interface RelayOptions extends RelayAddress {
  /** One of those that `listStreams` gives. */
  stream: string;
  /** Takes corrections for the receiver, as a connection's `write` does. */
  write: (bytes: Uint8Array) => void;
  listener: Listener;
  clock?: Clock;
}

const OPTION_NAMES: OptionNames<RelayOptions> = {
  url: true,
  token: true,
  stream: true,
  write: true,
  listener: true,
  clock: true,
};
const ANSWER_MS = 10_000;
const DEAD_MS = 2.5 * HEARTBEAT_MS;
const POSITION_MS = 1000;
/** The wait doubles from the first to the second. A connection that has lasted the third starts that afresh. */
const RETRY_MS = { first: 1000, longest: 30_000, steady: 20_000 };

function urlOf({ url, token }: RelayAddress, name: string): URL {
  const typed = String(url)
    .trim()
    .replace(/^ws(s?):/i, 'http$1:');
  try {
    const app = new URL(/^\w+:\/\//.test(typed) ? typed : `https://${typed}`);
    if (!/^https?:$/.test(app.protocol) || app.username !== '')
      throw new TypeError('not the address of a page');
    const folder = app.pathname.replace(/\/(index\.html)?$/, '');
    const relay = new URL(`${app.origin}${folder}/${RELAY_PATH}${encodeURIComponent(name)}`);
    const key = token?.trim() || app.searchParams.get('token');
    if (key) relay.searchParams.set('token', key);
    return relay;
  } catch {
    throw invalidSetting(ntripNotice('relay-address-invalid'));
  }
}

async function ask(address: RelayAddress): Promise<StreamList> {
  const url = urlOf(address, STREAM_LIST);
  const refusal = (
    code: 'relay-unreachable' | 'relay-wrong-token' | 'relay-not-there',
    cause?: unknown,
  ): NoticeError => new NoticeError(code, ntripNotice(code, { relay: url.host }), { cause });
  const response = await fetch(url, { signal: AbortSignal.timeout(ANSWER_MS) }).catch((cause: unknown) => {
    throw refusal('relay-unreachable', cause);
  });
  const answer = (await response.json().catch(() => null)) as (StreamList & { code?: string }) | null;
  if (response.ok && Array.isArray(answer?.streams)) return answer;
  if (answer?.code === 'wrong-token') throw refusal('relay-wrong-token');
  throw refusal(response.status === 403 || response.status >= 500 ? 'relay-unreachable' : 'relay-not-there');
}

/** The names of a relay's streams. Rejects with a `NoticeError` that says why not. */
export async function listStreams(address: RelayAddress): Promise<string[]> {
  return (await ask(address)).streams.map(String);
}

/**
 * Sends a stream's corrections to the receiver until it is closed, and reconnects when they stop.
 * Give it each fix and status: a virtual base needs the position.
 */
export function openRelay(options: RelayOptions): Sink {
  checkOptionNames(options, OPTION_NAMES);
  return new RelayClient(options);
}

class RelayClient implements Sink {
  private readonly clock: Clock;
  private readonly url: URL;
  private socket: WebSocket | undefined;
  /** Of the next try, or of giving the present one up. */
  private cancelTimer = (): void => {};
  private startedAt = 0;
  private failures = 0;
  private state = '';
  private trouble = '';
  private gga = NO_POSITION;
  private positionAt = -Infinity;
  private closed = false;

  constructor(private readonly options: RelayOptions) {
    this.clock = options.clock ?? systemClock;
    this.url = urlOf(options, options.stream);
    this.url.protocol = this.url.protocol.replace('http', 'ws');
    this.show('connecting');
    this.connect();
  }

  fix(fix: Fix): void {
    if (this.gga !== NO_POSITION && this.clock.now() - this.positionAt < POSITION_MS) return;
    this.positionAt = this.clock.now();
    this.gga = encodeGga(fix);
    this.sendPosition();
  }

  status({ state }: StatusRecord): void {
    if (state === 'connected' || this.gga === NO_POSITION) return;
    this.gga = NO_POSITION;
    this.sendPosition();
  }

  close(): Promise<void> {
    this.closed = true;
    this.hangUp();
    return Promise.resolve();
  }

  private connect(): void {
    this.startedAt = this.clock.now();
    this.expectNewsIn(ANSWER_MS);
    try {
      this.socket = new WebSocket(this.url);
    } catch {
      // A page on https: may not open ws: to another machine.
      return void this.recover();
    }
    this.socket.binaryType = 'arraybuffer';
    this.socket.onopen = () => this.sendPosition();
    this.socket.onmessage = ({ data }) => this.hear(data as ArrayBuffer | string);
    // A `close` follows each error.
    this.socket.onerror = () => {};
    this.socket.onclose = () => void this.recover();
  }

  private expectNewsIn(ms: number): void {
    this.cancelTimer();
    this.cancelTimer = this.clock.after(ms, () => void this.recover());
  }

  private hear(data: ArrayBuffer | string): void {
    const { write, listener } = this.options;
    this.expectNewsIn(DEAD_MS);
    if (typeof data !== 'string') return write(new Uint8Array(data));
    const news = newsIn(data);
    if (news?.type === 'notice') listener.tell(news.notice);
    if (news?.type === 'base') listener.base?.(news.base);
    if (news?.type !== 'state') return;
    if (news.state === 'streaming' && this.trouble) {
      listener.tell(ntripNotice('ntrip-flowing', { caster: this.options.stream }));
      this.trouble = '';
    }
    this.show(news.state);
  }

  private sendPosition(): void {
    const { socket, gga } = this;
    // Positions do not pile up behind a slow network, but the loss of one is always told.
    const hasRoom = socket?.bufferedAmount === 0 || gga === NO_POSITION;
    if (socket?.readyState === WebSocket.OPEN && hasRoom) socket.send(gga);
  }

  private hangUp(): void {
    const { socket } = this;
    this.cancelTimer();
    this.socket = undefined;
    if (!socket) return;
    socket.onopen = socket.onmessage = socket.onclose = null;
    socket.close();
    this.options.listener.base?.(null);
  }

  private async recover(): Promise<void> {
    this.hangUp();
    this.show('down');
    if (this.clock.now() - this.startedAt >= RETRY_MS.steady) this.failures = 0;
    const cause = await this.findCause();
    if (this.closed) return;
    const wait = Math.min(RETRY_MS.first * 2 ** this.failures++, RETRY_MS.longest);
    this.cancelTimer = this.clock.after(wait, () => this.connect());
    if (/^relay-(wrong-token|unknown-stream|full)$/.test(cause.code)) this.show('refused');
    if (cause.code !== this.trouble) this.options.listener.tell(cause);
    this.trouble = cause.code;
  }

  /** A browser tells a page nothing of why a WebSocket was refused, so the relay is asked over HTTP. */
  private async findCause(): Promise<Notice> {
    const { stream } = this.options;
    const relay = this.url.host;
    try {
      const { streams, isFull } = await ask(this.options);
      if (!streams.includes(stream)) return ntripNotice('relay-unknown-stream', { relay, stream, streams });
      return ntripNotice(isFull ? 'relay-full' : 'relay-lost', { relay });
    } catch (error) {
      return causeOf(error);
    }
  }

  private show(state: string): void {
    if (state !== this.state) this.options.listener.link('NTRIP', (this.state = state));
  }
}

function newsIn(text: string): RelayNews | undefined {
  try {
    return JSON.parse(text) as RelayNews;
  } catch {
    return undefined;
  }
}
