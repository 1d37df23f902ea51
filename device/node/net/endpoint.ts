import { GridfixError } from '../../../src/errors';

/** A server to connect to, and who we are there. */
export interface Endpoint {
  host: string;
  port: number;
  secure: boolean;
  /** Host and port: all of the address that may be shown. */
  name: string;
  /** What follows the first slash. */
  path: string;
  username?: string;
  password?: string;
  /** PEM certificates that are trusted instead of Node's own. */
  authorities?: string[];
}

export interface AddressForm {
  option: string;
  example: string;
  /** The first is taken when the address has none. */
  schemes: Record<string, { port: number; secure: boolean }>;
  /** The environment variable that holds the password when the address does not. */
  passwordVariable: string;
}

// Not the URL class: people leave `@`, `/`, `#` and `?` unescaped in passwords, so all up to the last `@` is the login.
const ADDRESS =
  /^(?:([a-z][a-z\d+.-]*):\/\/)?(?:([^:]*)(?::(.*))?@)?(\[[\da-f:.]+\]|[\p{L}\d_.-]+)(?::(\d{1,5}))?(?:\/([^@]*))?$/iu;
const MAX_ADDRESS_LENGTH = 8192;

/** Its errors never quote the address: in one that is malformed, any part may be the password. */
export function parseEndpoint(address: string, form: AddressForm): Endpoint {
  const refuse = (problem: string): never => {
    throw new GridfixError('invalid-option', `${form.option} ${problem}; write it as ${form.example}`);
  };
  const parts = address.length <= MAX_ADDRESS_LENGTH ? ADDRESS.exec(address.trim()) : null;
  if (!parts) return refuse('is not an address');

  const known = Object.keys(form.schemes);
  const [, scheme = known[0], username, password, host, portText, path = ''] = parts;
  if (!known.includes(scheme.toLowerCase())) refuse(`must start with one of ${known.join('://, ')}://`);
  const { secure, port: usualPort } = form.schemes[scheme.toLowerCase()];
  const port = portText ? Number(portText) : usualPort;
  if (port < 1 || port > 65535) refuse('needs a port from 1 to 65535');

  const endpoint = {
    host: host.replace(/^\[|\]$/g, ''),
    port,
    secure,
    name: `${host}:${port}`,
    path: percentDecoded(path),
  };
  if (!username) return endpoint;
  return {
    ...endpoint,
    username: percentDecoded(username),
    password: password ? percentDecoded(password) : process.env[form.passwordVariable] || undefined,
  };
}

/** Text that is not valid percent-encoding was not encoded, and is taken as typed. */
function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
