import { type Command, InvalidArgumentError } from 'commander';
import { DEFAULT_PREFIX, topicPrefix } from '../../../src/link/mqtt/address';
import type { MqttContext, Publisher } from '../../../src/link/mqtt/publisher';
import type { Listener } from '../../../src/link/sink';

export interface MqttOptions {
  mqtt?: string;
  topic?: string;
  mqttCa?: string;
}

// --mqtt has no parser here because commander would quote a bad value, password and all.
export function addMqttOptions(command: Command): Command {
  return command
    .option('--mqtt <url>', 'publish to mqtt[s]://[user@]host[:port]; password in GRIDFIX_MQTT_PASSWORD')
    .option('--topic <prefix>', 'what the MQTT topics start with', parsePrefix, DEFAULT_PREFIX)
    .option('--mqtt-ca <file>', "the certificate of the broker's authority");
}

/** Undefined without `--mqtt`. With `lossless` it waits for the broker, and rejects if none comes. */
export async function openMqttSink(
  options: MqttOptions,
  { reporter, ...context }: { reporter: Listener } & Pick<MqttContext, 'lossless' | 'encode' | 'signal'>,
): Promise<Publisher | undefined> {
  if (options.mqtt === undefined) return undefined;
  const { brokerAt, publishTo } = await import('../../node/mqtt');
  const { withCertificateFiles } = await import('./certificates');
  const broker = await withCertificateFiles(brokerAt(options.mqtt), 'mqtt', { ca: options.mqttCa });
  return publishTo(broker, { ...context, listener: reporter, prefix: options.topic ?? DEFAULT_PREFIX });
}

function parsePrefix(text: string): string {
  try {
    return topicPrefix(text);
  } catch {
    throw new InvalidArgumentError('Give a name such as site/rover1, without +, # or a leading $.');
  }
}
