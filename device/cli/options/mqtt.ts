import { type Command, InvalidArgumentError } from 'commander';
import { DEFAULT_PREFIX, topicPrefix } from '../../../src/link/mqtt/address';
import type { MqttContext, Publisher } from '../../../src/link/mqtt/publisher';
import type { Listener } from '../../../src/link/sink';

export interface MqttOptions {
  mqtt?: string;
  topic?: string;
  mqttCa?: string;
  mqttCert?: string;
  mqttKey?: string;
  mqttClientId?: string;
  mqttRetain?: boolean;
}

// --mqtt has no parser here because commander would quote a bad value, password and all.
export function addMqttOptions(command: Command): Command {
  return command
    .optionsGroup('Publishing to an MQTT broker:')
    .option(
      '--mqtt <url>',
      'publish to mqtt[s]://[user@]host[:port] or ws[s]://…; put the password in GRIDFIX_MQTT_PASSWORD',
    )
    .option('--topic <prefix>', 'the first part of every topic', parsePrefix, DEFAULT_PREFIX)
    .option('--mqtt-ca <file>', 'a CA certificate to trust for the broker')
    .option('--mqtt-cert <file>', 'a client certificate, for a broker that asks for one')
    .option('--mqtt-key <file>', "the client certificate's private key")
    .option('--mqtt-client-id <id>', 'a fixed client id (default: a random one)')
    .option('--no-mqtt-retain', 'send no retained messages, for a broker that forbids them');
}

/** Undefined without `--mqtt`. With `lossless` it waits for the broker, and rejects if none comes. */
export async function openMqttSink(
  options: MqttOptions,
  { reporter, ...context }: { reporter: Listener } & Pick<MqttContext, 'lossless' | 'encode' | 'signal'>,
): Promise<Publisher | undefined> {
  if (options.mqtt === undefined) return undefined;
  const { brokerAt, publishTo } = await import('../../node/mqtt');
  const { readCertificates } = await import('./certificates');
  const { topic: prefix = DEFAULT_PREFIX, mqttClientId: clientId, mqttRetain: retain } = options;
  const broker = brokerAt(options.mqtt);
  const tls = await readCertificates(broker, '--mqtt-', {
    ca: options.mqttCa,
    cert: options.mqttCert,
    key: options.mqttKey,
  });
  return publishTo({ ...broker, tls }, { ...context, listener: reporter, prefix, clientId, retain });
}

function parsePrefix(text: string): string {
  try {
    return topicPrefix(text);
  } catch {
    throw new InvalidArgumentError('Give a name such as site/rover1, without +, # or a leading $.');
  }
}
