import { createSocket, type RemoteInfo, type Socket as UdpSocket } from 'node:dgram';
import { on, once } from 'node:events';
import { connect, isIPv6, type Socket } from 'node:net';
import { linkNotice } from '../../../src/link/notices';
import { type Link, type OpenContext, Outage, type Source } from '../../../src/link/source';
import { listeningCause, socketCause } from '../net/causes';

export interface Address {
  host: string;
  port: number;
}

const CONNECT_LIMIT_MS = 4000;
const MULTICAST = /^(2(2[4-9]|3\d)(\.\d+){3}$|ff[\da-f]{2}:)/i;

function explained(source: string, error: unknown): Error {
  const cause = listeningCause(error as Error) ?? socketCause(error as Error);
  return new Outage(linkNotice('source-not-opened', { source, cause }), { cause: error });
}

export async function connectTo(name: string, address: Address, signal: AbortSignal): Promise<Socket> {
  const socket = connect({ ...address, noDelay: true });
  // Errors reach whoever reads or writes. This keeps one that comes between those from being fatal.
  socket.on('error', () => {});
  const giveUp = (): void => void socket.destroy(Object.assign(new Error(), { code: 'ETIMEDOUT' }));
  const timer = setTimeout(giveUp, CONNECT_LIMIT_MS);
  try {
    await once(socket, 'connect', { signal });
    return socket;
  } catch (error) {
    socket.destroy();
    throw explained(name, error);
  } finally {
    clearTimeout(timer);
  }
}

export function closeSocket(socket: Socket): Promise<void> {
  socket.destroy();
  return Promise.resolve();
}

export function tcpSource(name: string, address: Address): Source {
  async function open({ signal }: OpenContext): Promise<Link> {
    const socket = await connectTo(name, address, signal);
    return {
      chunks: socket,
      write: (bytes) =>
        new Promise((done, fail) => socket.write(bytes, (error) => (error ? fail(error) : done()))),
      close: () => closeSocket(socket),
    };
  }
  return { name, writable: true, reopens: true, live: true, open };
}

/** Listens at the address, or joins it if it is a multicast group. */
export function udpSource(name: string, { host, port }: Address): Source {
  async function open(context: OpenContext): Promise<Link> {
    const isGroup = MULTICAST.test(host);
    const socket = createSocket({ type: isIPv6(host) ? 'udp6' : 'udp4', reuseAddr: isGroup });
    const close = (): Promise<void> => new Promise((done) => socket.close(done));
    try {
      const listening = once(socket, 'listening');
      socket.bind(port, isGroup ? undefined : host);
      await listening;
      if (isGroup) socket.addMembership(host);
    } catch (error) {
      await close();
      throw explained(name, error);
    }
    return { chunks: fromOneSender(socket, context), close };
  }
  return { name, writable: false, reopens: true, live: true, open };
}

// Two receivers on one port would give a position that jumps between them.
async function* fromOneSender(socket: UdpSocket, context: OpenContext): AsyncGenerator<Uint8Array> {
  const datagrams = on(socket, 'message', { close: ['close'] }) as AsyncIterable<[Buffer, RemoteInfo]>;
  let sender: string | undefined;
  let told = false;
  for await (const [bytes, { address }] of datagrams) {
    if (sender === undefined && bytes.includes('$')) sender = address;
    if (address === (sender ?? address)) yield bytes;
    else if (!told) {
      context.tell(linkNotice('udp-second-sender', { read: sender ?? '', ignored: address }));
      told = true;
    }
  }
}
