import { X509Certificate } from 'node:crypto';
import { decodeUnicode } from '../../../src/formats/text/unicode';
import { type Endpoint, invalidSetting } from '../../../src/link/endpoint';
import { linkNotice } from '../../../src/link/notices';
import { NoticeError } from '../../../src/notice';

/** What a file holds, as text (PEM) or as bytes (PEM or DER). */
export type Pem = string | Uint8Array;

export interface Certificates {
  /** The certificate of the server's authority, which is then trusted instead of Node's own. */
  ca?: Pem;
}

/** The same, checked and in PEM, as Node's TLS takes them. */
export interface TlsSettings {
  ca?: string[];
}

/** For messages: the setting that gave a certificate, and its file. */
export type Origins = { [Key in keyof Certificates]?: { setting: string; file: string } };

const PEM_CERTIFICATE = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g;

export function requireEncrypted({ secure }: Endpoint, setting: string): void {
  if (!secure) throw invalidSetting(linkNotice('address-not-encrypted', { setting }));
}

function certificatesIn(given: Pem, origin: { setting: string; file?: string }): string[] {
  try {
    const text = typeof given === 'string' ? given : decodeUnicode(given);
    return (text.match(PEM_CERTIFICATE) ?? [given]).map((one) => new X509Certificate(one).toString());
  } catch (cause) {
    throw new NoticeError('invalid-certificate', linkNotice('certificate-unreadable', origin), { cause });
  }
}

export function tlsSettings(endpoint: Endpoint, { ca }: Certificates, origins: Origins = {}): TlsSettings {
  if (ca === undefined) return {};
  requireEncrypted(endpoint, 'ca');
  return { ca: certificatesIn(ca, origins.ca ?? { setting: 'ca' }) };
}
