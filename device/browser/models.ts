// Geoids and other models in IndexedDB. Each is checked before it is kept, and then works with no network.

import { identifyModel, PUBLISHED_MODELS, type PublishedModel } from '../../src/formats/models/catalogue';
import type { ModelSource } from '../../src/formats/models/source';
import { joinBytes, sha256 } from '../../src/formats/text/bytes';
import { NoticeError } from '../../src/notice';
import { reading, writing } from './database';
import { readPicked } from './files';
import { notice } from './notices';
import { chunksOf } from './streams';

/** How long a server may stay silent: briefly where a job is waiting to open, and longer when asked. */
const PATIENCE_MS = { unasked: 4000, asked: 30_000 };
const LIMIT_MIB = 257;

const readKept = (file: string): Promise<Uint8Array | undefined> =>
  reading(['models'], (transaction) => transaction.objectStore('models').get(file));

const keep = (file: string, bytes: Uint8Array): Promise<unknown> =>
  writing(['models'], (transaction) => transaction.objectStore('models').put(bytes, file));

/** It stops soon after the model's size, however much the server has. */
async function receive(url: URL, size: number, patienceMs: number): Promise<Uint8Array> {
  const silence = new AbortController();
  const watch = (): number => setTimeout(() => silence.abort(), patienceMs);
  let timer = watch();
  try {
    // The cache is passed over, so that a damaged copy is not met twice.
    const options = { signal: silence.signal, cache: 'no-store', referrerPolicy: 'no-referrer' } as const;
    const { ok, body, status } = await fetch(url, options);
    if (!ok || !body) throw new Error(`HTTP ${status}`);
    const parts = [];
    let length = 0;
    for await (const part of chunksOf(body)) {
      clearTimeout(timer);
      timer = watch();
      parts.push(part);
      if ((length += part.length) > size) break;
    }
    return joinBytes(parts);
  } finally {
    clearTimeout(timer);
  }
}

async function download(
  model: PublishedModel,
  folder: string | URL,
  patienceMs: number,
): Promise<Uint8Array> {
  const url = new URL(model.file, new URL(folder, location.href));
  const bytes = await receive(url, model.bytes, patienceMs).catch((cause: unknown) => {
    const values = { name: model.name, host: url.host };
    throw new NoticeError('download-failed', notice('model-unreachable', values), { cause });
  });
  if ((await identifyModel(bytes)) !== model)
    throw new NoticeError('download-failed', notice('model-not-published', { name: url.href }));
  await keep(model.file, bytes);
  return bytes;
}

/**
 * The kept models, for `openFieldSession`.
 * @param folder Where on the page's own server a published model is looked for if it is not kept, as `models/`.
 */
export function browserModels(folder?: string | URL): ModelSource {
  return {
    async read(file) {
      const kept = await readKept(file);
      const model = PUBLISHED_MODELS.find((published) => published.file === file);
      if (kept || !model || folder === undefined) return kept;
      return download(model, folder, PATIENCE_MS.unasked).catch(() => undefined);
    },
  };
}

/** Fetches a published model from a folder on the web, checks it and keeps it. */
export async function fetchModel(model: PublishedModel, folder: string | URL): Promise<void> {
  await download(model, folder, PATIENCE_MS.asked);
}

/** Keeps a published model, whatever its file is called, or the user's own geoid. Resolves to its name. */
export async function addModel(file: File): Promise<string> {
  const { name } = file;
  const bytes = await readPicked(file, LIMIT_MIB);
  const published = await identifyModel(bytes);
  if (published) return keep(published.file, bytes).then(() => published.name);
  if (PUBLISHED_MODELS.some((model) => [model.file, model.name].includes(name.toLowerCase())))
    throw new NoticeError('invalid-model', notice('model-not-published', { name }));
  const { readGeoid } = await import('../../src/formats/models/load');
  await readGeoid(name, { read: () => Promise.resolve(bytes) });
  // A job knows its geoid by name, so other contents would change its heights in silence.
  const kept = await readKept(name);
  if (kept && (await sha256(kept)) !== (await sha256(bytes)))
    throw new NoticeError('name-taken', notice('model-name-in-use', { name }));
  return keep(name, bytes).then(() => name);
}

/** The names of the kept files. */
export const listModels = (): Promise<string[]> =>
  reading(['models'], (transaction) => transaction.objectStore('models').getAllKeys());

export const deleteModel = (file: string): Promise<void> =>
  writing(['models'], (transaction) => transaction.objectStore('models').delete(file));
