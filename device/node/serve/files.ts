// The app's files and the published models. A request chooses among known names, and never gives a path.

import { readFile } from 'node:fs/promises';
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { extname } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { PUBLISHED_MODELS } from '../../../src/formats/models/catalogue';
import { readBuilt } from '../built';
import { findDataFile } from '../files/data-folders';
import { Refusal, send } from '../web/http';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.webmanifest': 'application/manifest+json',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.tif': 'image/tiff',
};
const MAX_PREPARED = 256;
const APP_FILE = /^\w[\w-]*(\.[\w-]+)+$/;
/** The app's first page has a policy of its own, but cannot forbid this by itself. */
const APP_HEADERS = {
  'content-security-policy': "frame-ancestors 'none'",
  'cache-control': 'private, no-cache',
};

/** Reads one of the app's files by its name. Rejects if there is none. */
export type AppFiles = (name: string) => Promise<Uint8Array>;

export const builtApp: AppFiles = (name) => readBuilt(`app/${name}`);

interface Prepared {
  plain: Uint8Array;
  gzipped: Uint8Array;
}

const typeOf = (name: string): OutgoingHttpHeaders => ({
  'content-type': TYPES[extname(name)] ?? 'application/octet-stream',
});

export class Files {
  private readonly prepared = new Map<string, Prepared>();

  constructor(
    private readonly app: AppFiles,
    private readonly dataDir: string | undefined,
  ) {}

  async sendApp(name: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { plain, gzipped } = this.prepared.get(name) ?? (await this.prepare(name));
    const headers = { ...APP_HEADERS, ...typeOf(name) };
    const packs =
      gzipped.length < plain.length && /\bgzip\b/.test(String(request.headers['accept-encoding']));
    if (packs) send(response, gzipped, { ...headers, 'content-encoding': 'gzip' });
    else send(response, plain, headers);
  }

  /** The app checks each against its hash. */
  async sendModel(name: string, response: ServerResponse): Promise<void> {
    const path = PUBLISHED_MODELS.some(({ file }) => file === name) && findDataFile(name, this.dataDir);
    if (!path) throw new Refusal(404, 'not-found', 'this server has no such model; "gridfix data" gets it');
    send(response, await readFile(path), typeOf(name));
  }

  /** The names of the published models that are on this machine. */
  get models(): string[] {
    return PUBLISHED_MODELS.filter(({ file }) => findDataFile(file, this.dataDir)).map(({ name }) => name);
  }

  private async prepare(name: string): Promise<Prepared> {
    const plain = APP_FILE.test(name) ? await this.app(name).catch(() => undefined) : undefined;
    if (!plain) throw new Refusal(404, 'not-found', 'there is no such file; the app is at /');
    const file = { plain, gzipped: await promisify(gzip)(plain) };
    if (this.prepared.size < MAX_PREPARED) this.prepared.set(name, file);
    return file;
  }
}
