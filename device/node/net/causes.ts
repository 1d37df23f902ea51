// The system's error codes as notices.

import { linkNotice, type Service } from '../../../src/link/notices';
import { causeOf } from '../../../src/link/source';
import type { Notice } from '../../../src/notice';

const UNTRUSTED = /SELF_SIGNED|^UNABLE_TO_(VERIFY|GET_ISSUER)|^CERT_(SIGNATURE_FAILURE|UNTRUSTED)/;

/** TLS alerts by which a server refuses our certificate, or the lack of one. */
const NOT_ADMITTED = /^ERR_SSL_.*ALERT_(.*CERTIFICATE.*|UNKNOWN_CA)$/;

const CONNECTING = [
  [/^ECONNREFUSED$/, 'peer-not-listening'],
  [/^(ENOTFOUND|EAI_AGAIN)$/, 'peer-name-unknown'],
  [/^(ENETUNREACH|EHOSTUNREACH|ENETDOWN|ETIMEDOUT)$/, 'peer-unreachable'],
  [/^(ECONNRESET|EPIPE)$/, 'peer-closed'],
  [/^ERR_TLS_CERT_ALTNAME_INVALID$/, 'peer-certificate-misnamed'],
  [/^CERT_(HAS_EXPIRED|NOT_YET_VALID)$/, 'peer-certificate-outdated'],
  [/^(EPROTO|ERR_SSL_.*)$/, 'peer-tls-failed'],
] as const;

const LISTENING = [
  ['EADDRINUSE', 'listen-port-taken'],
  ['EADDRNOTAVAIL', 'listen-address-foreign'],
  ['EACCES', 'listen-forbidden'],
] as const;

export function socketCause(error: NodeJS.ErrnoException, service?: Service): Notice {
  const code = String(error.code);
  if (UNTRUSTED.test(code)) return linkNotice('peer-certificate-untrusted', { service });
  if (NOT_ADMITTED.test(code)) return linkNotice('peer-wants-certificate', { service });
  const known = CONNECTING.find(([pattern]) => pattern.test(code));
  return known ? linkNotice(known[1]) : causeOf(error);
}

export function listeningCause(error: NodeJS.ErrnoException): Notice | undefined {
  const known = LISTENING.find(([code]) => code === error.code);
  return known && linkNotice(known[1]);
}
