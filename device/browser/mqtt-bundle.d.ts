// MQTT.js's bundle for browsers. The package's own declarations would bring Node's types in with them.
declare module 'mqtt/dist/mqtt.esm' {
  type Client = import('../../src/link/mqtt/transport').BrokerClient & {
    stream: { on(event: 'data', handler: (bytes: Uint8Array) => void): void };
  };
  const mqtt: { connect(url: string, options: object): Client };
  export default mqtt;
}
