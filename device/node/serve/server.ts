// The server of `gridfix serve`: the app at /, the models under /models/, and the relay under /relay/.

import { createHash, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { linkNotice } from '../../../src/link/notices';
import { RELAY_PATH, STREAM_LIST } from '../../../src/link/ntrip/relay-protocol';
import { causeOf, messageOf } from '../../../src/link/source';
import { NoticeError } from '../../../src/notice';
import { listeningCause } from '../net/causes';
import type { TlsSettings } from '../net/certificates';
import { Access, isSame } from '../web/access';
import { refuse, Refusal, sendJson, urlOf } from '../web/http';
import { type AppFiles, builtApp, Files } from './files';
import { Relay, type RelaySettings } from './relay';

export interface ServerSettings extends RelaySettings {
  host: string;
  /** 0 takes any that is free. */
  port: number;
  token?: string;
  /** With a certificate and its key, it speaks TLS. */
  tls?: TlsSettings;
  /** Host names by which it is reached, besides the machine's own and those in its certificate. */
  names?: string[];
  /** Other sites whose pages may use it. */
  origins?: string[];
  dataDir?: string;
  app?: AppFiles;
}

export interface AppServer {
  readonly address: AddressInfo;
  /** Those that were given, and then those in the certificate. */
  readonly names: string[];
  readonly models: string[];
  close(): Promise<void>;
}

const MODELS_PATH = '/models/';
/** A browser opens six connections to one server. */
const CONNECTIONS_PER_CLIENT = 8;
const LIMITS = { headersTimeout: 10_000, requestTimeout: 30_000, connectionsCheckingInterval: 2000 };
const IDLE_MS = 30_000;
/** A browser fetches these without its cookies when it installs the app. */
const OPEN_FILES = /^\/(manifest\.webmanifest|icon[\w-]*\.(png|svg))$/;
const COOKIE = 'gridfix-app';
/** The longest that Chrome keeps one. */
const COOKIE_SECONDS = 400 * 86_400;

function namesIn({ cert }: TlsSettings = {}): string[] {
  const names = cert === undefined ? '' : (new X509Certificate(cert).subjectAltName ?? '');
  return [...names.matchAll(/(?:^|, )DNS:([\w.-]+)(?=,|$)/g)].map(([, name]) => name.toLowerCase());
}

class Site {
  private readonly access: Access;
  /**
   * A page cannot add the token to the addresses of its own scripts, so a request with the token earns a cookie.
   * Cookies also go to the host's other ports: this one opens the files only, and the token cannot be had from it.
   */
  private readonly pass: string | undefined;

  constructor(
    private readonly settings: ServerSettings,
    names: string[],
    private readonly files: Files,
    private readonly relay: Relay,
  ) {
    const { token, tls, origins } = settings;
    this.access = new Access(token, { names, origins, isSecure: tls?.cert !== undefined });
    this.pass = token && createHash('sha256').update(`${COOKIE} ${token}`).digest('base64url');
  }

  async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = urlOf(request);
    const { pathname: path } = url;
    this.access.checkSite(request, url);
    response.setHeader('vary', 'origin, accept-encoding');
    // Also on a refusal, so that an admitted page can read why.
    if (request.headers.origin !== undefined)
      response.setHeader('access-control-allow-origin', request.headers.origin);
    if (request.method === 'OPTIONS') {
      // Chrome asks this before a public site may reach a private address.
      return void response.writeHead(204, { 'access-control-allow-private-network': 'true' }).end();
    }
    const isRelay = path.startsWith(`/${RELAY_PATH}`);
    if (isRelay || url.searchParams.has('token') || !(OPEN_FILES.test(path) || this.hasPass(request))) {
      this.access.checkToken(url);
      this.givePass(response);
    }
    if (request.method !== 'GET' && request.method !== 'HEAD')
      throw new Refusal(405, 'wrong-method', 'only GET is served');
    if (path === `/${RELAY_PATH}${STREAM_LIST}`) return sendJson(response, JSON.stringify(this.relay.list));
    if (isRelay)
      throw new Refusal(426, 'not-web-socket', 'open a stream as a WebSocket; relay/streams lists them');
    if (path.startsWith(MODELS_PATH)) return this.files.sendModel(path.slice(MODELS_PATH.length), response);
    return this.files.sendApp(path.slice(1) || 'index.html', request, response);
  }

  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    socket.on('error', () => {});
    try {
      const url = urlOf(request);
      this.access.check(request, url);
      const name = url.pathname.startsWith(`/${RELAY_PATH}`) ? url.pathname.slice(1 + RELAY_PATH.length) : '';
      this.relay.admit(name, request, socket, head);
    } catch (error) {
      const { status, code } = error instanceof Refusal ? error : { status: 500, code: 'failed' };
      const body = JSON.stringify({ code, message: messageOf(error) });
      const headers = `content-type: application/json\r\ncontent-length: ${Buffer.byteLength(body)}\r\nconnection: close`;
      socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${headers}\r\n\r\n${body}`, () =>
        socket.destroy(),
      );
    }
  }

  private hasPass({ headers }: IncomingMessage): boolean {
    const given = new RegExp(`(?:^|; *)${COOKIE}=([\\w-]+)`).exec(headers.cookie ?? '')?.[1];
    return this.pass !== undefined && given !== undefined && isSame(given, this.pass);
  }

  private givePass(response: ServerResponse): void {
    if (this.pass === undefined) return;
    const secure = this.settings.tls?.cert === undefined ? '' : '; Secure';
    response.setHeader(
      'set-cookie',
      `${COOKIE}=${this.pass}; Path=/; Max-Age=${COOKIE_SECONDS}; HttpOnly; SameSite=Lax${secure}`,
    );
  }
}

export async function startServer(settings: ServerSettings): Promise<AppServer> {
  const { host, port, tls, app = builtApp, dataDir, maxClients } = settings;
  const names = [...new Set([...(settings.names ?? []), ...namesIn(tls)])];
  const files = new Files(app, dataDir);
  const relay = new Relay(settings);
  const site = new Site(settings, names, files, relay);

  const server =
    tls?.cert === undefined
      ? createServer(LIMITS)
      : createSecureServer({ ...LIMITS, ...tls, handshakeTimeout: LIMITS.headersTimeout });
  server.setTimeout(IDLE_MS);
  server.maxConnections = CONNECTIONS_PER_CLIENT * (maxClients + 1);
  server.on('request', (request: IncomingMessage, response: ServerResponse) => {
    site.answer(request, response).catch((error: unknown) => refuse(request, response, error));
  });
  server.on('upgrade', (request: IncomingMessage, socket: Duplex, head: Buffer) =>
    site.upgrade(request, socket, head),
  );
  // Node's own list lacks those that are in their TLS handshake.
  const sockets = new Set<Duplex>();
  server.on('connection', (socket: Duplex) =>
    sockets.add(socket.once('close', () => sockets.delete(socket))),
  );

  await once(server.listen(port, host), 'listening').catch((error: Error) => {
    const values = { source: `${host}:${port}`, cause: listeningCause(error) ?? causeOf(error) };
    throw new NoticeError('port-unavailable', linkNotice('source-not-opened', values), { cause: error });
  });
  server.on('error', (error) => settings.tell(causeOf(error)));
  return {
    address: server.address() as AddressInfo,
    names,
    models: files.models,
    async close() {
      const closed = once(server.close(), 'close');
      relay.close();
      for (const socket of sockets) socket.destroy();
      await closed;
    },
  };
}
