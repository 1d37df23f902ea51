import { type AddressForm, type Endpoint, invalidSetting, parseEndpoint } from '../endpoint';
import { mqttNotice } from './notices';

export const DEFAULT_PREFIX = 'gridfix';
const MAX_PREFIX_LENGTH = 1024;

const FORM: AddressForm = {
  service: 'mqtt',
  example: 'mqtt://host:1883 or mqtt://user@host:1883',
  schemes: { mqtt: { port: 1883, secure: false }, mqtts: { port: 8883, secure: true } },
};

/** @param sparePassword For an address that has a user name but no password. */
export function parseBroker(address: string, sparePassword?: string): Endpoint {
  const endpoint = parseEndpoint(address, FORM, sparePassword);
  if (endpoint.path !== '') throw invalidSetting(mqttNotice('mqtt-address-path'));
  return endpoint;
}

/** A broker drops a client that publishes to a wildcard or a control character, and keeps `$` topics for itself. */
export function topicPrefix(text = DEFAULT_PREFIX): string {
  const prefix = String(text).replace(/\/$/, '');
  if (prefix.length <= MAX_PREFIX_LENGTH && /^(?!\$)[^+#\p{Cc}\p{NChar}]+$/u.test(prefix)) return prefix;
  throw invalidSetting(mqttNotice('mqtt-topic-invalid'));
}
