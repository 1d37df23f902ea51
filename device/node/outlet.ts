// Where the simulator's sentences go: stdout, or every client of a TCP port.

import { EventEmitter, once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { GridfixError } from '../../src/errors';

export interface Outlet {
  /** Settles when there is a reader that can take more. */
  ready(): Promise<void>;
  write(text: string): void;
  close(): void;
}

const MAX_CLIENTS = 16;
/** A client that is this far behind another loses epochs, as on a real receiver. */
const MAX_QUEUED_BYTES = 1 << 18;
/** For a client to read the last of the walk and hang up. */
const LINGER_MS = 10_000;

const CAUSES: Record<string, string> = {
  EADDRINUSE: 'the port is in use; give another with --port',
  EACCES: 'this user may not listen there; give a port above 1023',
};

export function openStdout(): Outlet {
  const { stdout } = process;
  return {
    ready: () =>
      new Promise((resolve) =>
        stdout.writableNeedDrain ? stdout.once('drain', resolve) : setImmediate(resolve),
      ),
    write: (text) => void stdout.write(text),
    close() {},
  };
}

export async function openPort(host: string, port: number): Promise<Outlet & { url: string }> {
  const clients = new Set<Socket>();
  const changes = new EventEmitter();
  const server = createServer({ noDelay: true, allowHalfOpen: true }, (client) => {
    clients.add(client);
    client.on('error', () => {});
    client.on('close', () => clients.delete(client));
    client.on('drain', () => changes.emit('change'));
    // Corrections that a client sends are dropped.
    client.resume();
    changes.emit('change');
  });
  server.maxConnections = MAX_CLIENTS;
  await once(server.listen(port, host), 'listening').catch((cause: NodeJS.ErrnoException) => {
    const problem = CAUSES[cause.code ?? ''] ?? `${cause.message}; give --host an address of this machine`;
    throw new GridfixError('port-unavailable', `cannot listen on ${host}:${port}: ${problem}`, { cause });
  });
  const bound = server.address() as AddressInfo;
  return {
    url: `tcp://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`,
    async ready() {
      await new Promise(setImmediate);
      while (![...clients].some((client) => client.writable && !client.writableNeedDrain))
        await once(changes, 'change');
    },
    write(text) {
      for (const client of clients) if (client.writableLength < MAX_QUEUED_BYTES) client.write(text);
    },
    close() {
      server.close();
      for (const client of clients) client.setTimeout(LINGER_MS, () => client.destroy()).end();
    },
  };
}
