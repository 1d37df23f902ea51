import type { Socket } from 'node:net';
import { MqttClient } from 'mqtt';
import type { Endpoint } from './net/endpoint';
import { describeSocketError, openSocket } from './net/socket';

// Either side gives a silent connection up after one and a half times this.
export const KEEPALIVE_SECONDS = 10;
const CONNECT_TIMEOUT_MS = 5000;
const PING_AFTER_BYTES = 16 * 1024;
const PING_AFTER_MS = 500;
// A broker sends us nothing but acknowledgements, of 4 bytes at most.
const MAX_UNPARSED_BYTES = 256 * 1024;
// CONNACK return codes, MQTT 3.1.1 table 3.1.
const BAD_LOGIN = 4;
const NOT_AUTHORIZED = 5;

export interface SessionSettings {
  endpoint: Endpoint;
  clientId: string;
  will: { topic: string; payload: string };
  onOpen: () => void;
  /** The broker has read more of what was sent. */
  onProgress: () => void;
  /** Called once, unless `end` or `abort` came first. */
  onLost: (reason: string, loginRefused: boolean) => void;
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
  private readonly socket: Socket;
  private readonly client: MqttClient;
  private readonly unansweredPings: { bytes: number; time: number }[] = [];
  private lastPing = { bytes: 0, time: -Infinity };
  private sentBytes = 0;
  private confirmedBytes = 0;
  private unparsedBytes = 0;

  constructor(private readonly settings: SessionSettings) {
    const { endpoint, clientId, will } = settings;
    this.socket = openSocket(endpoint);
    this.socket.on('error', (error) => this.fail(error));
    this.client = new MqttClient(() => this.socket, {
      clientId,
      username: endpoint.username,
      // Under DEBUG=*, the packet writer prints strings but not buffers, and the default log prints options.
      password: endpoint.password === undefined ? undefined : Buffer.from(endpoint.password),
      log: () => {},
      will: { ...will, qos: 1, retain: true },
      keepalive: KEEPALIVE_SECONDS,
      connectTimeout: CONNECT_TIMEOUT_MS,
      reconnectPeriod: 0,
      // The cache is 65,536 buffers, made at the first write.
      writeCache: false,
    });
    this.listen();
  }

  /** Payload that the broker is not yet known to have read. */
  get unconfirmedBytes(): number {
    return this.sentBytes - this.confirmedBytes;
  }

  /** For how many milliseconds the broker has owed an answer. */
  get lag(): number {
    return this.unansweredPings.length === 0 ? 0 : performance.now() - this.unansweredPings[0].time;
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
    this.socket.once('finish', () => this.socket.destroy()).unref();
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
      this.lastPing = { bytes: this.sentBytes, time: performance.now() };
      this.unansweredPings.push(this.lastPing);
    });
    this.client.on('packetreceive', ({ cmd }) => {
      this.unparsedBytes = 0;
      if (cmd !== 'pingresp') return;
      this.confirmedBytes = this.unansweredPings.shift()?.bytes ?? this.confirmedBytes;
      this.settings.onProgress();
    });
    this.client.on('error', (error) => this.fail(error));
    this.client.on('close', () => this.lose('it closed the connection'));
    this.socket.on('data', ({ length }: Buffer) => {
      this.unparsedBytes += length;
      if (this.unparsedBytes > MAX_UNPARSED_BYTES) this.lose('it does not speak MQTT; check the port');
    });
  }

  private count(payload: string): void {
    this.sentBytes += payload.length;
    const { bytes, time } = this.lastPing;
    const isDue = this.sentBytes - bytes >= PING_AFTER_BYTES || performance.now() - time >= PING_AFTER_MS;
    if (isDue) this.client.sendPing();
  }

  private fail(error: Error & { code?: unknown }): void {
    if (error.code === BAD_LOGIN || error.code === NOT_AUTHORIZED) {
      this.lose('it refused the login; check the user name and password', true);
    } else if (/^(connack|keepalive) timeout$/i.test(error.message)) {
      this.lose('it does not answer');
    } else if (/^malformed packet/i.test(error.message)) {
      this.lose('it does not speak MQTT; check the port');
    } else {
      this.lose(describeSocketError(error, '--mqtt-ca'));
    }
  }

  private lose(reason: string, loginRefused = false): void {
    if (this.isOver) return;
    this.abort();
    this.settings.onLost(reason, loginRefused);
  }
}
