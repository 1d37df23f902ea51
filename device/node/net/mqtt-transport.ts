import { MqttClient } from 'mqtt';
import type { MqttTransport } from '../../../src/link/mqtt/transport';
import { socketCause } from './causes';
import { openSocket, type Server } from './socket';

export function mqttTransport(broker: Server): MqttTransport {
  const { name, username, password } = broker;
  return {
    name,
    connect(options, { onBytes, onError }) {
      const socket = openSocket(broker).on('error', onError);
      const client = new MqttClient(() => socket, {
        ...options,
        username,
        // Under DEBUG=*, the packet writer prints strings but not buffers.
        password: password === undefined ? undefined : Buffer.from(password),
      });
      socket.on('data', ({ length }: Buffer) => onBytes(length));
      return { client, release: () => void socket.once('finish', () => socket.destroy()).unref() };
    },
    causeOf: (error) => socketCause(error, 'mqtt'),
  };
}
