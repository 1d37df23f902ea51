// What the publisher needs of MQTT.js, which the host loads and connects in its own way.

import type { Notice } from '../../notice';

export interface BrokerClient {
  publish(topic: string, payload: string): unknown;
  publish(
    topic: string,
    payload: string,
    options: { qos: 1; retain: boolean },
    done: (error?: Error) => void,
  ): unknown;
  sendPing(): void;
  end(force?: boolean): unknown;
  on(event: 'connect' | 'close', handler: () => void): unknown;
  on(event: 'packetsend' | 'packetreceive', handler: (packet: { cmd: string }) => void): unknown;
  on(event: 'error', handler: (error: Error) => void): unknown;
}

/** To be passed on to MQTT.js, with the login. */
interface ClientOptions {
  clientId: string;
  will: { topic: string; payload: string; qos: 1; retain: boolean };
  keepalive: number;
}

export interface BrokerConnection {
  readonly client: BrokerClient;
  /** Called before a clean end. From then on, the connection must not keep the process alive. */
  release?(): void;
}

export interface MqttTransport {
  /** The broker's host and port, for messages. */
  readonly name: string;
  /** Starts to connect. No event comes before it has returned. */
  connect(
    options: ClientOptions,
    events: { onBytes: (count: number) => void; onError: (error: Error) => void },
  ): BrokerConnection;
  /** For an error of the network under MQTT. */
  causeOf(error: Error): Notice;
}
