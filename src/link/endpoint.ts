import { type Notice, NoticeError } from '../notice';
import { linkNotice, type Service } from './notices';

/** A server to connect to, and who we are there. */
export interface Endpoint {
  /** In lower case. */
  scheme: string;
  host: string;
  port: number;
  secure: boolean;
  /** Host and port: all of the address that may be shown. */
  name: string;
  /** What follows the first slash, as it was typed. */
  path: string;
  username?: string;
  password?: string;
}

export interface AddressForm {
  service: Service;
  example: string;
  /** The first is taken when the address has none. */
  schemes: Record<string, { port: number; secure: boolean }>;
}

// Not the URL class: people leave `@`, `/`, `#` and `?` unescaped in passwords, so all up to the last `@` is the login.
const ADDRESS =
  /^(?:([a-z][a-z\d+.-]*):\/\/)?(?:([^:]*)(?::(.*))?@)?(\[[\da-f:.]+\]|[\p{L}\d_.-]+)(?::(\d{1,5}))?(?:\/([^@]*))?$/iu;
const MAX_ADDRESS_LENGTH = 8192;

/**
 * Its errors never quote the address: in one that is malformed, any part may be the password.
 * @param sparePassword For an address that has a user name but no password.
 */
export function parseEndpoint(address: string, form: AddressForm, sparePassword?: string): Endpoint {
  const hint = { service: form.service, example: form.example };
  const isText = typeof address === 'string' && address.length <= MAX_ADDRESS_LENGTH;
  const parts = isText ? ADDRESS.exec(address.trim()) : null;
  if (!parts) throw invalidSetting(linkNotice('address-malformed', hint));

  const schemes = Object.keys(form.schemes);
  const [, typedScheme = schemes[0], username, password, host, portText, path = ''] = parts;
  const scheme = typedScheme.toLowerCase();
  if (!schemes.includes(scheme)) throw invalidSetting(linkNotice('address-scheme', { ...hint, schemes }));
  const { secure, port: usualPort } = form.schemes[scheme];
  const port = portText ? Number(portText) : usualPort;
  if (port < 1 || port > 65535) throw invalidSetting(linkNotice('address-port', hint));

  const endpoint = {
    scheme,
    host: host.replace(/^\[|\]$/g, ''),
    port,
    secure,
    name: `${host}:${port}`,
    path,
  };
  if (!username) return endpoint;
  return {
    ...endpoint,
    username: percentDecoded(username),
    password: password ? percentDecoded(password) : sparePassword || undefined,
  };
}

export function invalidSetting(notice: Notice): NoticeError {
  return new NoticeError('invalid-option', notice);
}

/** Text that is not valid percent-encoding was not encoded, and is taken as typed. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
