import { connect as connectPlain, isIP, type Socket } from 'node:net';
import { connect as connectSecure } from 'node:tls';
import type { Endpoint } from '../../../src/link/endpoint';
import type { TlsSettings } from './certificates';

export interface Server extends Endpoint {
  tls?: TlsSettings;
}

/** Starts to connect. Over TLS, nothing that is written leaves before the server's certificate has passed. */
export function openSocket({ host, port, secure, tls }: Server): Socket {
  const socket = secure
    ? connectSecure({ host, port, ...tls, servername: isIP(host) ? undefined : host })
    : connectPlain({ host, port });
  // Nagle's algorithm would hold a small message for up to 40 ms.
  return socket.setNoDelay(true);
}
