import type { Clock } from '../../clock';
import type { Notice } from '../../notice';
import { linkNotice } from '../notices';
import { mqttNotice } from './notices';
import type { BrokerClient, BrokerConnection, MqttTransport } from './transport';

// Either side gives a silent connection up after one and a half times this.
export const KEEPALIVE_SECONDS = 10;
const CONNECT_TIMEOUT_MS = 5000;
const PING_AFTER_BYTES = 16 * 1024;
const PING_AFTER_MS = 500;
// A broker sends us nothing but acknowledgements, of 4 bytes at most.
const MAX_UNPARSED_BYTES = 256 * 1024;
// CONNACK return codes, MQTT 3.1.1 table 3.1.
const BAD_CLIENT_ID = 2;
const BAD_LOGIN = 4;
const NOT_AUTHORIZED = 5;

export interface SessionSettings {
  transport: MqttTransport;
  clock: Clock;
  clientId: string;
  will: { topic: string; payload: string; retain: boolean };
  onOpen: () => void;
  /** The broker has read more of what was sent. */
  onProgress: () => void;
  /** Called once, unless `end` or `abort` came first. */
  onLost: (cause: Notice, loginRefused: boolean) => void;
}

/**
 * One connection to a broker. Nothing outlives it, so nothing old is ever sent on the next one.
 *
 * The kernel takes megabytes for a broker that has stopped reading, and QoS 0 has no acknowledgement.
 * But a broker reads in order, so its answer to a ping proves that it has read all that went before.
 */
export class MqttSession {
  isOpen = false;
  private isOver = false;
  private readonly connection: BrokerConnection;
  private readonly client: BrokerClient;
  private readonly unansweredPings: { bytes: number; time: number }[] = [];
  private lastPing = { bytes: 0, time: -Infinity };
  private sentBytes = 0;
  private confirmedBytes = 0;
  private unparsedBytes = 0;

  constructor(private readonly settings: SessionSettings) {
    const { transport, clientId, will } = settings;
    const options = {
      clientId,
      will: { ...will, qos: 1 as const },
      keepalive: KEEPALIVE_SECONDS,
      connectTimeout: CONNECT_TIMEOUT_MS,
      reconnectPeriod: 0,
      // The default log prints the options, and so the password.
      log: () => {},
      // The cache is 65,536 buffers, made at the first write.
      writeCache: false,
    };
    this.connection = transport.connect(options, {
      onBytes: (count) => this.hear(count),
      onError: (error) => this.fail(error),
    });
    this.client = this.connection.client;
    this.listen();
  }

  /** Payload that the broker is not yet known to have read. */
  get unconfirmedBytes(): number {
    return this.sentBytes - this.confirmedBytes;
  }

  /** For how many milliseconds the broker has owed an answer. */
  get lag(): number {
    return this.unansweredPings.length === 0 ? 0 : this.settings.clock.now() - this.unansweredPings[0].time;
  }

  /** QoS 0. */
  send(topic: string, payload: string): void {
    this.client.publish(topic, payload);
    this.count(payload);
  }

  /** QoS 1. `onAcknowledged` is never called if the connection ends first. */
  deliver(topic: string, payload: string, retain: boolean, onAcknowledged?: () => void): void {
    this.client.publish(topic, payload, { qos: 1, retain }, (error) => {
      if (error) return;
      onAcknowledged?.();
      this.settings.onProgress();
    });
    this.count(payload);
  }

  /** Says goodbye, so that the broker discards the will. */
  end(): void {
    this.isOpen = false;
    this.isOver = true;
    this.connection.release?.();
    this.client.end();
  }

  abort(): void {
    this.isOpen = false;
    this.isOver = true;
    this.client.end(true);
  }

  private listen(): void {
    this.client.on('connect', () => {
      if (this.isOver) return;
      this.isOpen = true;
      this.settings.onOpen();
    });
    this.client.on('packetsend', ({ cmd }) => {
      if (cmd !== 'pingreq') return;
      this.lastPing = { bytes: this.sentBytes, time: this.settings.clock.now() };
      this.unansweredPings.push(this.lastPing);
    });
    this.client.on('packetreceive', ({ cmd }) => {
      this.unparsedBytes = 0;
      if (cmd !== 'pingresp') return;
      this.confirmedBytes = this.unansweredPings.shift()?.bytes ?? this.confirmedBytes;
      this.settings.onProgress();
    });
    this.client.on('error', (error) => this.fail(error));
    this.client.on('close', () => this.lose(linkNotice('peer-closed')));
  }

  private hear(byteCount: number): void {
    this.unparsedBytes += byteCount;
    if (this.unparsedBytes > MAX_UNPARSED_BYTES) this.lose(mqttNotice('broker-not-mqtt'));
  }

  private count(payload: string): void {
    this.sentBytes += payload.length;
    const { bytes, time } = this.lastPing;
    const isDue =
      this.sentBytes - bytes >= PING_AFTER_BYTES || this.settings.clock.now() - time >= PING_AFTER_MS;
    if (isDue) this.client.sendPing();
  }

  private fail(error: Error & { code?: unknown }): void {
    if (error.code === BAD_LOGIN || error.code === NOT_AUTHORIZED) {
      this.lose(mqttNotice('broker-refused-login'), true);
    } else if (error.code === BAD_CLIENT_ID) {
      this.lose(mqttNotice('broker-refused-id'), true);
    } else if (/^(connack|keepalive) timeout$/i.test(error.message)) {
      this.lose(linkNotice('peer-silent'));
    } else if (/^malformed packet/i.test(error.message)) {
      this.lose(mqttNotice('broker-not-mqtt'));
    } else {
      this.lose(this.settings.transport.causeOf(error));
    }
  }

  private lose(cause: Notice, loginRefused = false): void {
    if (this.isOver) return;
    this.abort();
    this.settings.onLost(cause, loginRefused);
  }
}
