import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { GridfixError } from '../../../src/errors';
import type { FeedParts } from '../../../src/field/feed';
import { SessionHost } from '../../../src/field/host';
import { createFixEncoder } from '../../../src/formats/records/formats';
import type { Sink } from '../../../src/link/sink';
import type { Reporter } from '../reporter';
import type { Word } from '../../../src/notice';
import type { FixRecord } from '../../../src/records';
import { systemClock } from '../../clock';
import { Access, tokenFor } from './access';
import { announce } from './announce';
import { pageRoutes } from './document';
import { Refusal, refuse, urlOf } from './http';
import { apiRoutes, type Route } from './routes';

const MAX_CONNECTIONS = 64;
const LIMITS = { headersTimeout: 10_000, requestTimeout: 120_000, connectionsCheckingInterval: 2000 };
/** For a client that neither sends nor reads. */
const IDLE_MS = 30_000;
/** At the end of a run, for the answers that are on their way. */
const CLOSING_MS = 500;
/** Whatever the run's other outputs have: the page shows millimetres. */
const DECIMALS = 6;

export type Page = Sink & Pick<SessionHost, 'tell' | 'reason' | 'base'>;

export interface PageContext extends Omit<FeedParts, 'clock' | 'run' | 'recordOf'> {
  reporter: Reporter;
  /** For a refusal's `message`, which programs read. The page words its notice by itself. */
  word: Word;
}

function listenFailure(error: NodeJS.ErrnoException, address: string, port: number): GridfixError {
  const causes: Record<string, string> = {
    EADDRINUSE: `port ${port} is in use; stop what is using it, or give another port after --web`,
    EACCES: `this user may not listen on port ${port}; give a port above 1023 after --web`,
    EADDRNOTAVAIL: `${address} is not an address of this machine; give one of its own to --web-host`,
  };
  const cause = causes[error.code ?? ''] ?? error.message;
  return new GridfixError('web-unavailable', `cannot serve the page: ${cause}`, { cause: error });
}

function serve(server: Server, access: Access, routes: Record<string, Route>, word: Word): void {
  const handle = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const url = urlOf(request);
    access.check(request, url);
    const route = routes[`${request.method === 'HEAD' ? 'GET' : request.method} ${url.pathname}`];
    if (!route) throw new Refusal(404, 'not-found', 'there is no such route; the page is at /');
    // Averaging may take minutes, in which its request is silent.
    response.on('timeout', () => {
      if (!request.complete || response.headersSent) response.destroy();
    });
    await route(request, response, url.searchParams);
  };
  server.on('request', (request: IncomingMessage, response: ServerResponse) => {
    handle(request, response).catch((error: unknown) => refuse(request, response, error, word));
  });
}

async function stop(server: Server): Promise<void> {
  const timer = setTimeout(() => server.closeAllConnections(), CLOSING_MS);
  await new Promise((resolve) => server.close(resolve));
  clearTimeout(timer);
}

/** Serves the page until the sink is closed. Port 0 takes any that is free. */
export async function openPage(address: string, port: number, context: PageContext): Promise<Page> {
  const token = tokenFor(address, process.env.GRIDFIX_WEB_TOKEN);
  const page = await pageRoutes();
  const server = createServer(LIMITS).setTimeout(IDLE_MS);
  server.maxConnections = MAX_CONNECTIONS;
  try {
    await once(server.listen(port, address), 'listening');
  } catch (error) {
    throw listenFailure(error as NodeJS.ErrnoException, address, port);
  }
  server.on('error', (error) => context.reporter.say(`the page: ${error.message}`));

  const encode = createFixEncoder(DECIMALS);
  const host = new SessionHost({
    ...context,
    clock: systemClock,
    run: randomUUID(),
    recordOf: (fix) => JSON.parse(encode(fix)) as FixRecord,
  });
  serve(server, new Access(token), { ...page, ...apiRoutes(host) }, context.word);
  announce(server.address() as AddressInfo, token, context.reporter);
  return {
    fix: (fix) => host.fix(fix),
    status: (status) => host.status(status),
    tell: (notice) => host.tell(notice),
    reason: (notice) => host.reason(notice),
    base: (base) => host.base(base),
    close: () => host.close().then(() => stop(server)),
  };
}
