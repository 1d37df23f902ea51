import { connect as connectPlain, isIP, type Socket } from 'node:net';
import { connect as connectSecure } from 'node:tls';
import type { Endpoint } from './endpoint';

/** Starts to connect. Over TLS, nothing that is written leaves before the server's certificate has passed. */
export function openSocket({ host, port, secure, authorities }: Endpoint): Socket {
  const socket = secure
    ? connectSecure({ host, port, ca: authorities, servername: isIP(host) ? undefined : host })
    : connectPlain({ host, port });
  // Nagle's algorithm would hold a small message for up to 40 ms.
  return socket.setNoDelay(true);
}

const CAUSES: [RegExp, string][] = [
  [/^ECONNREFUSED$/, 'nothing listens there; check the address and that the server runs'],
  [/^(ENOTFOUND|EAI_AGAIN)$/, 'the name is not found; check its spelling and the network'],
  [/^(ENETUNREACH|EHOSTUNREACH|ENETDOWN|ETIMEDOUT)$/, 'it cannot be reached; check the network'],
  [/^(ECONNRESET|EPIPE)$/, 'it closed the connection'],
  [/^ERR_TLS_CERT_ALTNAME_INVALID$/, 'its certificate is for another name; connect by the name in it'],
  [/^CERT_(HAS_EXPIRED|NOT_YET_VALID)$/, "its certificate is out of date; check this computer's clock"],
  [/^(EPROTO|ERR_SSL_.*)$/, 'TLS failed; check that this is its TLS port'],
];

/** A socket's error in plain words. `trustOption` is the option that names a CA file. */
export function describeSocketError(error: Error, trustOption: string): string {
  const code = String((error as NodeJS.ErrnoException).code);
  if (/SELF_SIGNED|^UNABLE_TO_(VERIFY|GET_ISSUER)|^CERT_(SIGNATURE_FAILURE|UNTRUSTED)/.test(code)) {
    return `its certificate is not trusted; give its authority's certificate with ${trustOption}`;
  }
  return CAUSES.find(([pattern]) => pattern.test(code))?.[1] ?? error.message;
}
