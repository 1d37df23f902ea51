import { once } from 'node:events';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { GridfixError } from '../../../src/errors';
import type { Notice } from '../../../src/notice';
import { systemClock } from '../../clock';
import { userDataFolder } from '../../node/files/data-folders';
import type { AppServer } from '../../node/serve/server';
import { integerBetween } from '../options/arguments';
import { parseAddress } from '../options/web';
import { stopOnSignals } from '../stopping';
import { say, tell } from '../terminal';

interface ServeOptions {
  host: string;
  port: number;
  name?: string[];
  origin?: string[];
  cert?: string;
  key?: string;
  tokenFile?: string;
  stream?: string[];
  ntripCa?: string;
  maxClients: number;
  dataDir?: string;
}

/** With many clients, each would tell of the same trouble. */
const REPEAT_MS = 60_000;

const listOf =
  (parse: (text: string) => string) =>
  (text: string, earlier: string[] = []): string[] => [...earlier, parse(text.trim())];

function parseName(text: string): string {
  if (/^[\w-]+(\.[\w-]+)*$/.test(text)) return text.toLowerCase();
  throw new InvalidArgumentError('Give a host name such as gnss.example.com, without https:// or a port.');
}

function parseOrigin(text: string): string {
  if (/^https?:\/\/[^*]+$/i.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new InvalidArgumentError("Give the start of the page's address, such as https://app.example.com.");
}

// --stream is checked later, because commander would quote a bad value, password and all.
export function define(command: Command): void {
  command
    .description('serve the app and its models, and relay NTRIP corrections to it')
    .optionsGroup('Corrections:')
    .option(
      '--stream <name=url>',
      'relay ntrip[s]://[user@]host[:port]/MOUNTPOINT under this name; put the password in GRIDFIX_NTRIP_PASSWORD; can be repeated',
      listOf(String),
    )
    .option('--ntrip-ca <file>', 'a CA certificate to trust for the casters')
    .option('--max-clients <n>', 'how many devices may take corrections at once', integerBetween(1, 1000), 32)
    .optionsGroup('Where it listens:')
    .option(
      '--host <address>',
      'the address to listen on; with 0.0.0.0 other devices can connect, with a token',
      parseAddress,
      '127.0.0.1',
    )
    .option('--port <n>', 'the port; 0 takes a free one', integerBetween(0, 65_535), 8090)
    .option('--cert <file>', 'a certificate for HTTPS, which the app needs on another device')
    .option('--key <file>', "the certificate's private key")
    .optionsGroup('Access:')
    .option('--token-file <file>', 'where the token is kept (default: serve-token in the data folder)')
    .option(
      '--name <host>',
      'a host name of this server, such as that of its proxy; can be repeated',
      listOf(parseName),
    )
    .option(
      '--origin <url>',
      'another web site whose pages may use this server; can be repeated',
      listOf(parseOrigin),
    )
    .optionsGroup('Models:')
    .option('--data-dir <folder>', 'the first folder to search for geoids and other models')
    .action(serve);
}

/** Behind a proxy it listens on loopback, and is still open to others. */
async function tokenOf({ host, name, tokenFile }: ServeOptions): Promise<string | undefined> {
  const { isLoopback, tokenFor } = await import('../../node/web/access');
  const { keptToken } = await import('../../node/serve/token');
  const chosen = process.env.GRIDFIX_WEB_TOKEN;
  if (chosen && tokenFile === undefined) return tokenFor(host, chosen);
  if (isLoopback(host) && name === undefined && tokenFile === undefined) return undefined;
  return keptToken(tokenFile ?? join(userDataFolder(), 'serve-token'));
}

function tellingSeldom(): (notice: Notice) => void {
  const recent = new Set<string>();
  return (notice) => {
    if (recent.has(notice.message)) return;
    recent.add(notice.message);
    setTimeout(() => recent.delete(notice.message), REPEAT_MS).unref();
    tell(notice);
  };
}

async function announce(
  server: AppServer,
  token: string | undefined,
  options: ServeOptions,
  streams: string[],
): Promise<void> {
  const { isLoopback } = await import('../../node/web/access');
  const { addressHint, pageAddresses, qrCode } = await import('../../node/web/announce');
  const isSecure = options.cert !== undefined;
  const byNumber = pageAddresses(server.address, token).map((url) =>
    isSecure ? url.replace('http', 'https') : url,
  );
  // Without a certificate, a name is that of a proxy, which has one.
  const port = isSecure && server.address.port !== 443 ? `:${server.address.port}` : '';
  const byName = server.names.map(
    (name) => `https://${name}${port}/${token === undefined ? '' : `?token=${token}`}`,
  );
  const addresses =
    isLoopback(options.host) && !options.name ? [...byNumber, ...byName] : [...byName, ...byNumber];
  if (token !== undefined && process.stderr.isTTY) qrCode(addresses[0]).forEach(say);
  for (const address of addresses) say(`the app is at ${address}`);
  const hint = addressHint(server.address);
  if (hint) say(hint);
  say(
    streams.length > 0
      ? `streams: ${streams.join(', ')}`
      : 'no corrections are relayed; --stream adds a caster',
  );
  say(
    server.models.length > 0
      ? `models: ${server.models.join(', ')}`
      : 'no models are on this machine; "gridfix data" gets them',
  );
  if (!isSecure && !isLoopback(options.host) && !options.name)
    say('without HTTPS, a browser on another device cannot open a receiver; give --cert and --key');
}

async function serve(options: ServeOptions): Promise<void> {
  const { host, port, cert, key, maxClients, dataDir } = options;
  const { readCertificates } = await import('../options/certificates');
  const { readStreams } = await import('../options/streams');
  const { startServer } = await import('../../node/serve/server');
  if (dataDir !== undefined && !statSync(dataDir, { throwIfNoEntry: false })?.isDirectory())
    throw new GridfixError('invalid-option', `--data-dir ${dataDir} is not a folder; check the path`);
  const streams = await readStreams(options.stream ?? [], options.ntripCa);
  const tls = await readCertificates({ secure: true }, '--', { cert, key });
  const token = await tokenOf(options);
  const access = { token, tls, names: options.name, origins: options.origin };
  const server = await startServer({
    host,
    port,
    ...access,
    streams,
    maxClients,
    dataDir,
    clock: systemClock,
    tell: tellingSeldom(),
  });
  const stop = new AbortController();
  const stopped = once(stop.signal, 'abort');
  stopOnSignals(stop, 0);
  try {
    await announce(server, token, options, [...streams.keys()]);
    await stopped;
  } finally {
    await server.close();
  }
}
