import type { Endpoint } from '../../src/link/endpoint';
import { parseBroker, topicPrefix } from '../../src/link/mqtt/address';
import { type MqttContext, MqttSink, type Publisher } from '../../src/link/mqtt/publisher';
import { requireInRange } from '../../src/errors';
import { systemClock } from '../clock';
import { type LinkCallbacks, listenerFor } from './callbacks';
import type { Certificates } from './net/certificates';
import type { Server } from './net/socket';
import { checkOptionNames, type OptionNames } from '../../src/option-names';

export interface MqttOptions extends LinkCallbacks, Certificates {
  /** What every topic starts with. The default is `gridfix`. */
  topic?: string;
  /** For an address that has a user name but no password. The default is `GRIDFIX_MQTT_PASSWORD`. */
  password?: string;
  /** The default is a random one. */
  clientId?: string;
  /** False for a broker that takes no retained messages. */
  retain?: boolean;
  /** Of coordinates and heights in a fix. The default is 4. */
  decimals?: number;
  /**
   * For a log: it waits for the broker, and every fix reaches it if `ready()` is awaited between chunks.
   * Otherwise `ready` and `close` reject. By default fixes are dropped while the broker is away.
   */
  lossless?: boolean;
}

const OPTION_NAMES: OptionNames<MqttOptions> = {
  topic: true,
  password: true,
  clientId: true,
  retain: true,
  decimals: true,
  lossless: true,
  ca: true,
  cert: true,
  key: true,
  onNotice: true,
  onState: true,
};

export function brokerAt(address: string, password = process.env.GRIDFIX_MQTT_PASSWORD): Endpoint {
  return parseBroker(address, password);
}

export async function publishTo(broker: Server, context: Omit<MqttContext, 'clock'>): Promise<Publisher> {
  const { mqttTransport } = await import('./net/mqtt-transport');
  return MqttSink.open(await mqttTransport(broker), { clock: systemClock, ...context });
}

/**
 * Publishes the topics of `gridfix live --mqtt`. Give it each fix, status and stored point, and close it at the end.
 * A broker that is away is tried again and again.
 */
export async function openMqtt(address: string, options: MqttOptions = {}): Promise<Publisher> {
  checkOptionNames(options, OPTION_NAMES);
  const { topic, password, clientId, retain, decimals = 4, lossless = false } = options;
  const broker = brokerAt(address, password);
  const { tlsSettings } = await import('./net/certificates');
  const { createFixEncoder } = await import('../../src/formats/records/formats');
  return publishTo(
    { ...broker, tls: tlsSettings(broker, options) },
    {
      listener: listenerFor('MQTT', options),
      prefix: topicPrefix(topic),
      encode: createFixEncoder(Math.round(requireInRange('decimals', decimals, 0, 9))),
      lossless,
      clientId,
      retain,
    },
  );
}
