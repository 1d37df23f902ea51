// Who gets in: the token, and the checks that keep other sites' pages out.

import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import { GridfixError } from '../../../src/errors';
import { Refusal } from './http';

const TOKEN_BYTES = 16;
const OWN_NAMES = ['127.0.0.1', '::1', 'localhost'];

export const isLoopback = (address: string): boolean => OWN_NAMES.includes(address);
export const isToken = (text: string): boolean => /^[\w-]{20,64}$/.test(text);
export const newToken = (): string => randomBytes(TOKEN_BYTES).toString('base64url');

/** The token for a page that listens on `address`: the one chosen, else none on loopback, else a random one. */
export function tokenFor(address: string, chosen: string | undefined): string | undefined {
  if (!chosen) return isLoopback(address) ? undefined : newToken();
  if (isToken(chosen)) return chosen;
  throw new GridfixError(
    'invalid-option',
    'GRIDFIX_WEB_TOKEN must be 20 to 64 letters, digits, - or _; "openssl rand -hex 16" makes one',
  );
}

/** Digests are compared, so that the time taken tells nothing of the token, not even its length. */
export function isSame(given: string, token: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(given), digest(token));
}

/** What a server admits besides its own address over HTTP. */
export interface Admitted {
  /** Host names, in lower case. A proxy may serve each over HTTPS. */
  names?: string[];
  origins?: string[];
  isSecure?: boolean;
}

export class Access {
  private readonly names: string[];
  private readonly origins: string[];
  private readonly scheme: string;

  constructor(
    private readonly token: string | undefined,
    { names = [], origins = [], isSecure = false }: Admitted = {},
  ) {
    this.names = [...OWN_NAMES, ...names];
    this.origins = [...origins, ...(isSecure ? [] : names.map((name) => `https://${name}`))];
    this.scheme = isSecure ? 'https' : 'http';
    const machine = hostname().toLowerCase();
    if (token !== undefined) this.names.push(machine, `${machine.split('.')[0]}.local`);
  }

  /** Throws a `Refusal` unless the request may be served. */
  check(request: IncomingMessage, url: URL): void {
    this.checkSite(request, url);
    this.checkToken(url);
  }

  /** Host and Origin. */
  checkSite({ headers, method }: IncomingMessage, url: URL): void {
    const host = headers.host?.toLowerCase() ?? '';
    if (!this.isOwnHost(host)) {
      throw new Refusal(403, 'wrong-host', 'open the page at the address that gridfix printed');
    }
    const origin = headers.origin?.toLowerCase();
    if (origin !== undefined && this.origins.includes(origin)) return;
    // A link on another site may open the page itself, and nothing else.
    const opensPage = method === 'GET' && url.pathname === '/';
    const fromElsewhere = /^(cross|same)-site$/.test(headers['sec-fetch-site'] ?? '') && !opensPage;
    if (fromElsewhere || (origin !== undefined && origin !== `${this.scheme}://${host}`)) {
      throw new Refusal(403, 'wrong-origin', 'requests from other sites are not served');
    }
  }

  checkToken(url: URL): void {
    if (this.token !== undefined && !isSame(url.searchParams.get('token') ?? '', this.token)) {
      throw new Refusal(
        403,
        'wrong-token',
        'scan the QR code, or open the whole address that gridfix printed',
      );
    }
  }

  /** A foreign name that resolves to this machine is DNS rebinding. Any port will do: it may be forwarded. */
  private isOwnHost(host: string): boolean {
    const [, bracketed, plain] = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/.exec(host) ?? [];
    const name = bracketed ?? plain ?? '';
    return this.names.includes(name) || (this.token !== undefined && isIP(name) !== 0);
  }
}
