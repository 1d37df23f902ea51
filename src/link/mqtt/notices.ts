import { type Notice, noticesOf, type Word } from '../../notice';

type Named = { broker: string };
type Caused = Named & { cause: Notice };
type Counted = Named & { count: number };

export const MQTT_PHRASES = {
  'mqtt-publishing': ({ broker }: Named) => `MQTT broker ${broker}: publishing`,
  'mqtt-retrying': ({ broker, cause }: Caused, word: Word) =>
    `MQTT broker ${broker}: ${word(cause)} (retrying)`,
  'mqtt-slow': ({ broker }: Named) =>
    `MQTT broker ${broker}: it does not keep up (fixes are dropped while it is too slow)`,
  'mqtt-queue-full': ({ broker, count }: Counted) =>
    `MQTT broker ${broker}: ${count} points are waiting for it already, so this one will not be published`,
  'mqtt-fixes-dropped': ({ broker, count }: Counted) =>
    `MQTT broker ${broker}: fixes not published: ${count}`,
  'mqtt-points-dropped': ({ broker, count }: Counted) =>
    `MQTT broker ${broker}: stored points not published: ${count}`,
  'mqtt-topic-invalid': () =>
    'the topic prefix must be a name such as site/rover1, without +, # or a leading $',
  'mqtt-address-path': () => "the broker's address takes no path; give the topic prefix by itself",
  'mqtt-client-id-invalid': ({ limit }: { limit: number }) =>
    `the client id must be 1 to ${limit} printable characters`,
  'mqtt-needs-encryption': () => 'a page that came over HTTPS can reach a broker only at a wss:// address',
  'mqtt-keeps-closing': ({ broker }: Named) =>
    `MQTT broker ${broker}: it closes each connection at once; it may forbid retained messages or these topics, or another client may have the same id`,

  // What ends a replay.
  'mqtt-refused': ({ broker, cause }: Caused, word: Word) => `MQTT broker ${broker}: ${word(cause)}`,
  'mqtt-interrupted': ({ broker, cause }: Caused, word: Word) =>
    `MQTT broker ${broker}: ${word(cause)}, so fixes are missing; run the replay again`,
  'mqtt-not-reached': ({ broker, seconds, cause }: Caused & { seconds: number }, word: Word) =>
    `MQTT broker ${broker}: no connection in ${seconds} s: ${word(cause)}`,

  // The causes of a lost connection.
  'broker-refused-login': () => 'it refused the login; check the user name and password',
  'broker-refused-id': () => 'it refused the client id; give one that it knows',
  'broker-not-web-socket': () =>
    'it takes no MQTT over WebSocket at this address; check the port and the path',
  'broker-not-mqtt': () => 'it does not speak MQTT; check the port',
};

export const mqttNotice = noticesOf(MQTT_PHRASES);
