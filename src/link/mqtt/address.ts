import { type AddressForm, type Endpoint, invalidSetting, parseEndpoint } from '../endpoint';
import { mqttNotice } from './notices';

export const DEFAULT_PREFIX = 'gridfix';
const MAX_PREFIX_LENGTH = 1024;
const MAX_CLIENT_ID_LENGTH = 256;
/** Most brokers listen there, and Mosquitto on any path. */
const USUAL_PATH = 'mqtt';

const WEB_SOCKETS = { wss: { port: 443, secure: true }, ws: { port: 80, secure: false } };

const ANY_BROKER: AddressForm = {
  service: 'mqtt',
  example: 'mqtt://host:1883 or mqtt://user@host:1883',
  schemes: { mqtt: { port: 1883, secure: false }, mqtts: { port: 8883, secure: true }, ...WEB_SOCKETS },
};

/** A page can reach no other kind. */
export const WEB_BROKER: AddressForm = {
  service: 'mqtt',
  example: 'wss://host:8884/mqtt',
  schemes: WEB_SOCKETS,
};

/** @param sparePassword For an address that has a user name but no password. */
export function parseBroker(address: string, sparePassword?: string, form = ANY_BROKER): Endpoint {
  const endpoint = parseEndpoint(address, form, sparePassword);
  if (endpoint.path !== '' && !webSocketUrl(endpoint)) throw invalidSetting(mqttNotice('mqtt-address-path'));
  return endpoint;
}

/** Without the login, which MQTT itself carries. Undefined for a broker on a plain socket. */
export function webSocketUrl({ scheme, name, path }: Endpoint): string | undefined {
  return scheme in WEB_SOCKETS
    ? `${scheme}://${name}/${path.replaceAll('#', '%23') || USUAL_PATH}`
    : undefined;
}

/** A broker drops a client that publishes to a wildcard or a control character, and keeps `$` topics for itself. */
export function topicPrefix(text = DEFAULT_PREFIX): string {
  const prefix = String(text).replace(/\/$/, '');
  if (prefix.length <= MAX_PREFIX_LENGTH && /^(?!\$)[^+#\p{Cc}\p{NChar}]+$/u.test(prefix)) return prefix;
  throw invalidSetting(mqttNotice('mqtt-topic-invalid'));
}

export function checkClientId(id: string): string {
  if (typeof id === 'string' && id.length <= MAX_CLIENT_ID_LENGTH && /^[^\p{Cc}\p{NChar}]+$/u.test(id))
    return id;
  throw invalidSetting(mqttNotice('mqtt-client-id-invalid', { limit: MAX_CLIENT_ID_LENGTH }));
}
