import { type Command, InvalidArgumentError } from 'commander';
import { GridfixError } from '../../../src/errors';
import { type AddressForm, parseEndpoint } from '../../node/net/endpoint';
import type { MqttContext, MqttSink } from '../../../src/link/mqtt/publisher';

export interface MqttOptions {
  mqtt?: string;
  topic?: string;
  mqttCa?: string;
}

const DEFAULT_PREFIX = 'gridfix';
const MAX_PREFIX_LENGTH = 1024;
const BROKER: AddressForm = {
  option: '--mqtt',
  example: 'mqtt://host:1883 or mqtt://user@host:1883',
  schemes: { mqtt: { port: 1883, secure: false }, mqtts: { port: 8883, secure: true } },
  passwordVariable: 'GRIDFIX_MQTT_PASSWORD',
};

// --mqtt has no parser here because commander would quote a bad value, password and all.
export function addMqttOptions(command: Command): Command {
  return command
    .option('--mqtt <url>', `publish to mqtt[s]://[user@]host[:port]; password in ${BROKER.passwordVariable}`)
    .option('--topic <prefix>', 'what the MQTT topics start with', parsePrefix, DEFAULT_PREFIX)
    .option('--mqtt-ca <file>', "the certificate of the broker's authority");
}

/** Undefined without `--mqtt`. With `lossless` it waits for the broker, and rejects if none comes. */
export async function openMqttSink(
  options: MqttOptions,
  context: MqttContext,
): Promise<MqttSink | undefined> {
  if (options.mqtt === undefined) return undefined;
  const endpoint = parseEndpoint(options.mqtt, BROKER);
  if (endpoint.path !== '') {
    throw new GridfixError('invalid-option', '--mqtt takes no path; give the topic prefix with --topic');
  }
  const { trusting } = await import('../../node/net/authorities');
  const { MqttSink } = await import('../../../src/link/mqtt/publisher');
  const broker = await trusting(endpoint, options.mqttCa, '--mqtt-ca');
  return MqttSink.open(broker, options.topic ?? DEFAULT_PREFIX, context);
}

// A broker drops a client that publishes to a wildcard or a control character, and keeps `$` topics for itself.
function parsePrefix(text: string): string {
  const prefix = text.replace(/\/$/, '');
  if (prefix.length <= MAX_PREFIX_LENGTH && /^(?!\$)[^+#\p{Cc}\p{NChar}]+$/u.test(prefix)) return prefix;
  throw new InvalidArgumentError('Give a name such as site/rover1, without +, # or a leading $.');
}
