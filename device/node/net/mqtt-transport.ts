import type { Duplex } from 'node:stream';
import { MqttClient } from 'mqtt';
import { webSocketUrl } from '../../../src/link/mqtt/address';
import { mqttNotice } from '../../../src/link/mqtt/notices';
import type { MqttTransport } from '../../../src/link/mqtt/transport';
import { socketCause } from './causes';
import { openSocket, type Server } from './socket';

/** A broker sends us nothing but acknowledgements. */
const MAX_MESSAGE_BYTES = 256 * 1024;

interface Pipe {
  stream: Duplex;
  /** Lets the process end without waiting for the broker to hang up. */
  release(): void;
}

function plainPipe(broker: Server): Pipe {
  const socket = openSocket(broker);
  return { stream: socket, release: () => void socket.once('finish', () => socket.destroy()).unref() };
}

async function webSocketPipes(broker: Server, url: string): Promise<() => Pipe> {
  const { createWebSocketStream, WebSocket } = await import('ws');
  return () => {
    const socket = openSocket(broker);
    const options = {
      createConnection: () => socket,
      perMessageDeflate: false,
      maxPayload: MAX_MESSAGE_BYTES,
    };
    const stream = createWebSocketStream(new WebSocket(url, 'mqtt', options));
    // After MQTT's own goodbye nothing more is owed, and ws would wait 30 s for the broker's.
    stream.once('finish', () => socket.destroy()).once('close', () => socket.destroy());
    return { stream, release: () => void socket.unref() };
  };
}

export async function mqttTransport(broker: Server): Promise<MqttTransport> {
  const { name, username, password } = broker;
  const url = webSocketUrl(broker);
  const openPipe = url === undefined ? (): Pipe => plainPipe(broker) : await webSocketPipes(broker, url);
  return {
    name,
    connect(options, { onBytes, onError }) {
      const pipe = openPipe();
      pipe.stream.on('error', onError);
      const client = new MqttClient(() => pipe.stream, {
        ...options,
        username,
        // Under DEBUG=*, the packet writer prints strings but not buffers.
        password: password === undefined ? undefined : Buffer.from(password),
      });
      pipe.stream.on('data', ({ length }: Buffer) => onBytes(length));
      return { client, release: () => pipe.release() };
    },
    causeOf(error) {
      const isHandshake =
        url !== undefined &&
        /^(Unexpected server response|Parse Error|Server sent|socket hang up)/.test(error.message);
      return isHandshake ? mqttNotice('broker-not-web-socket') : socketCause(error, 'mqtt');
    },
  };
}
