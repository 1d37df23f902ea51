// NTRIP over WebSocket. Each client has its own connection to the caster, since a virtual base is made for one place.

import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { type WebSocket, WebSocketServer } from 'ws';
import type { Clock } from '../../../src/clock';
import type { Caster } from '../../../src/link/ntrip/address';
import type { LoginRecord } from '../../../src/link/ntrip/client';
import { HEARTBEAT_MS, type RelayNews, type StreamList } from '../../../src/link/ntrip/relay-protocol';
import type { Listener } from '../../../src/link/sink';
import { every } from '../../../src/link/timing';
import type { ReceiverEpoch } from '../../../src/nmea/encoder';
import { ABSENT } from '../../../src/nmea/fields';
import { NmeaReader } from '../../../src/nmea/reader';
import type { Notice } from '../../../src/notice';
import type { Server } from '../net/socket';
import { takeCorrections } from '../ntrip';
import { Refusal } from '../web/http';

/** A client sends one sentence at a time. */
const MAX_MESSAGE_BYTES = 1024;
/** Some twenty seconds of corrections. A client that is further behind is cut off, and starts afresh. */
const MAX_QUEUED_BYTES = 64 * 1024;
/** Casters ban an address that hammers them, and to a caster all clients have ours. */
const MINUTE_MS = 60_000;
const STARTS_A_MINUTE_PER_CLIENT = 6;

export interface RelaySettings {
  /** By the names that clients know them by. */
  streams: ReadonlyMap<string, Caster & Server>;
  maxClients: number;
  clock: Clock;
  /** Gets the casters' troubles, for the operator. */
  tell: (notice: Notice) => void;
}

/** The position in a sentence. Only its numbers go on, so a client can send nothing else to the caster. */
function positionIn(sentence: string): ReceiverEpoch | undefined {
  let position: ReceiverEpoch | undefined;
  const reader = new NmeaReader({
    epoch({
      time,
      quality,
      latitude,
      longitude,
      altitude,
      ellipsoidalHeight,
      satellites,
      hdop,
      correctionAge,
    }) {
      if (quality === null) return;
      const heights = { receiverAltitude: altitude, receiverEllipsoidalHeight: ellipsoidalHeight };
      const timeOfDay = time === ABSENT ? NaN : time / 1000;
      position = { timeOfDay, quality, latitude, longitude, ...heights, satellites, hdop, correctionAge };
    },
  });
  reader.framer.pushLine(sentence);
  reader.flush();
  return position;
}

export class Relay {
  private readonly sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  private readonly logins = new Map<string, LoginRecord>();
  /** When each connection of the last minute was made. */
  private starts: number[] = [];

  constructor(private readonly settings: RelaySettings) {}

  get list(): StreamList {
    const { streams, maxClients, clock } = this.settings;
    this.starts = this.starts.filter((at) => clock.now() - at < MINUTE_MS);
    const isFull =
      this.sockets.clients.size >= maxClients ||
      this.starts.length >= STARTS_A_MINUTE_PER_CLIENT * maxClients;
    return { streams: [...streams.keys()], isFull };
  }

  /** Throws a `Refusal` unless the stream exists and there is room. */
  admit(name: string, request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const caster = this.settings.streams.get(name);
    if (!caster)
      throw new Refusal(404, 'unknown-stream', 'there is no such stream; relay/streams lists them');
    if (this.list.isFull)
      throw new Refusal(503, 'too-many-clients', 'the relay is full; try again in a minute');
    this.starts.push(this.settings.clock.now());
    this.sockets.handleUpgrade(request, socket, head, (client) => this.serve(client, name, caster));
  }

  close(): void {
    for (const client of this.sockets.clients) client.terminate();
  }

  private serve(client: WebSocket, name: string, caster: Caster & Server): void {
    const { clock, tell } = this.settings;
    const send = (data: Uint8Array | string): void =>
      client.bufferedAmount > MAX_QUEUED_BYTES ? client.terminate() : client.send(data);
    const report = (news: RelayNews): void => send(JSON.stringify(news));
    let state = '';
    const listener: Listener = {
      link: (_, latest) => report({ type: 'state', state: (state = latest) }),
      base: (base) => report({ type: 'base', base }),
      tell(notice) {
        report({ type: 'notice', notice });
        // Where a client stands is not for the operator's log.
        if (!/^(base-distance|ntrip-nearest)$/.test(notice.code)) tell(notice);
      },
    };
    const login = this.logins.get(name) ?? { hasWorked: false };
    this.logins.set(name, login);
    const ntrip = takeCorrections(caster, { listener, write: send, clock, login, label: name });

    let hasAnswered = true;
    const stopHeartbeat = every(clock, HEARTBEAT_MS, () => {
      if (!hasAnswered) return client.terminate();
      hasAnswered = false;
      client.ping();
      report({ type: 'state', state });
    });
    client.on('pong', () => (hasAnswered = true));
    client.on('message', (data: Buffer) => {
      const position = positionIn(data.toString('latin1'));
      if (position) ntrip.fix(position);
      else ntrip.status({ type: 'status', state: 'no-fix' });
    });
    // A `close` follows each error.
    client.on('error', () => client.terminate());
    client.on('close', () => {
      stopHeartbeat();
      void ntrip.close();
    });
  }
}
