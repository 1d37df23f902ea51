import { createPrivateKey, type KeyObject, X509Certificate } from 'node:crypto';
import { decodeUnicode } from '../../../src/formats/text/unicode';
import { type Endpoint, invalidSetting } from '../../../src/link/endpoint';
import { linkNotice } from '../../../src/link/notices';
import { type Notice, NoticeError } from '../../../src/notice';

/** Each is what a file holds: text (PEM) or bytes (PEM or DER). */
export interface Certificates {
  /** The certificate of the server's authority, which is then trusted instead of Node's own. */
  ca?: string | Uint8Array;
  /** Our own certificate, and after it those of its authorities. */
  cert?: string | Uint8Array;
  /** Its private key, without a passphrase. It may also stand in `cert`. */
  key?: string | Uint8Array;
}

/** The same, checked and in PEM, as Node's TLS takes them. */
export interface TlsSettings {
  ca?: string[];
  cert?: string;
  key?: string;
}

/** For messages: what the settings' names start with, and the files that they named. */
export interface Origins {
  prefix: string;
  files: { [Key in keyof Certificates]?: string };
}

type Origin = { setting: string; file?: string };

const PEM_CERTIFICATE = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g;

const textOf = (given: string | Uint8Array): string =>
  (typeof given === 'string' ? given : decodeUnicode(given)).replace(/\r\n?/g, '\n');
const invalid = (notice: Notice, cause?: unknown): NoticeError =>
  new NoticeError('invalid-certificate', notice, { cause });

export function requireEncrypted({ secure }: Pick<Endpoint, 'secure'>, setting: string): void {
  if (!secure) throw invalidSetting(linkNotice('address-not-encrypted', { setting }));
}

function certificatesIn(given: string | Uint8Array, origin: Origin): X509Certificate[] {
  try {
    return (textOf(given).match(PEM_CERTIFICATE) ?? [given]).map((one) => new X509Certificate(one));
  } catch (cause) {
    throw invalid(linkNotice('certificate-unreadable', origin), cause);
  }
}

function keyIn(given: string | Uint8Array): KeyObject | undefined {
  const text = textOf(given);
  // OpenSSL would ask for the passphrase on the terminal.
  if (text.includes('ENCRYPTED')) return undefined;
  const inDer = (['pkcs8', 'pkcs1', 'sec1'] as const).map((type) => ({
    key: Buffer.from(given),
    format: 'der' as const,
    type,
  }));
  for (const form of [text, ...inDer]) {
    try {
      return createPrivateKey(form);
    } catch {
      // It may be in the next form.
    }
  }
  return undefined;
}

export function tlsSettings(
  endpoint: Pick<Endpoint, 'secure'>,
  given: Certificates,
  { prefix, files }: Origins = { prefix: '', files: {} },
): TlsSettings {
  const originOf = (name: keyof Certificates): Origin => ({ setting: prefix + name, file: files[name] });
  for (const name of ['ca', 'cert', 'key'] as const)
    if (given[name] !== undefined) requireEncrypted(endpoint, prefix + name);
  const { ca, cert, key } = given;
  const trust = ca === undefined ? {} : { ca: certificatesIn(ca, originOf('ca')).map(String) };
  if (cert === undefined && key === undefined) return trust;

  const pair = { cert: `${prefix}cert`, key: `${prefix}key` };
  if (cert === undefined) throw invalidSetting(linkNotice('certificate-pair-incomplete', pair));
  const chain = certificatesIn(cert, originOf('cert'));
  const privateKey = keyIn(key ?? cert);
  if (!privateKey && key === undefined) throw invalidSetting(linkNotice('certificate-pair-incomplete', pair));
  if (!privateKey) throw invalid(linkNotice('certificate-key-unreadable', originOf('key')));
  if (!chain[0].checkPrivateKey(privateKey)) throw invalid(linkNotice('certificate-pair-mismatched', pair));
  return {
    ...trust,
    cert: chain.map(String).join(''),
    key: String(privateKey.export({ type: 'pkcs8', format: 'pem' })),
  };
}
