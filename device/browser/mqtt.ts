// MQTT over WebSocket. MQTT.js is about 100 kB gzipped, so it is fetched only when a broker is opened.

// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- every project that imports this file needs it
/// <reference path="./mqtt-bundle.d.ts" />

import { createFixEncoder } from '../../src/formats/records/formats';
import type { Clock } from '../../src/clock';
import { invalidSetting } from '../../src/link/endpoint';
import { parseBroker, topicPrefix, WEB_BROKER, webSocketUrl } from '../../src/link/mqtt/address';
import { mqttNotice } from '../../src/link/mqtt/notices';
import { MqttSink, type Publisher } from '../../src/link/mqtt/publisher';
import type { MqttTransport } from '../../src/link/mqtt/transport';
import { linkNotice } from '../../src/link/notices';
import type { Listener } from '../../src/link/sink';
import { checkOptionNames, type OptionNames } from '../../src/option-names';
import { systemClock } from '../clock';

export interface MqttOptions {
  /** What every topic starts with. The default is `gridfix`. */
  topic?: string;
  /** These two may also stand in the address. */
  username?: string;
  password?: string;
  /** The default is a random one. */
  clientId?: string;
  /** False for a broker that takes no retained messages. */
  retain?: boolean;
  listener: Listener;
  clock?: Clock;
}

const OPTION_NAMES: OptionNames<MqttOptions> = {
  topic: true,
  username: true,
  password: true,
  clientId: true,
  retain: true,
  listener: true,
  clock: true,
};
const DECIMALS = 4;
const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/i;

/**
 * Publishes the topics of `gridfix live --mqtt` to a `wss://` or `ws://` address.
 * Give it each fix, status and stored point, and close it at the end. A broker that is away is tried again and again.
 */
export async function openMqtt(address: string, options: MqttOptions): Promise<Publisher> {
  checkOptionNames(options, OPTION_NAMES);
  const { topic, clientId, retain, listener, clock = systemClock } = options;
  const broker = parseBroker(address, options.password, WEB_BROKER);
  if (!broker.secure && globalThis.location?.protocol === 'https:' && !LOOPBACK.test(broker.host))
    throw invalidSetting(mqttNotice('mqtt-needs-encryption'));
  const prefix = topicPrefix(topic || undefined);
  const username = broker.username ?? (options.username || undefined);
  // MQTT 3.1.1 allows no password without a user name.
  const password = username && (broker.password ?? (options.password || undefined));

  const { default: mqtt } = await import('mqtt/dist/mqtt.esm');
  const transport: MqttTransport = {
    name: broker.name,
    connect(settings, { onBytes }) {
      // The default timers run in a worker that is made from a blob, which a strict page forbids.
      const client = mqtt.connect(webSocketUrl(broker) ?? '', {
        ...settings,
        username,
        password,
        timerVariant: 'native',
      });
      client.stream.on('data', ({ length }) => onBytes(length));
      return { client };
    },
    // A browser tells a page nothing of why a WebSocket failed.
    causeOf: () => linkNotice('peer-unreachable'),
  };
  const encode = createFixEncoder(DECIMALS);
  return MqttSink.open(transport, {
    clock,
    listener,
    prefix,
    clientId: clientId || undefined,
    retain,
    encode,
    lossless: false,
  });
}
