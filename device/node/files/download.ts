import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { GridfixError } from '../../../src/errors';
import { identifyModel, type PublishedModel } from '../../../src/formats/models/catalogue';

export interface DownloadOptions {
  /** The folder on the web that holds the model's file. */
  baseUrl: URL;
  /** How long the server may stay silent. */
  timeoutSeconds: number;
  onProgress: (bytes: number) => void;
}

/** A fault in what the server sent, as opposed to one in reaching it. */
class BadAnswer extends Error {}

/** `fetch` refuses a login in the address, and drops the header if it is redirected to another host. */
function requestFor({ file }: PublishedModel, baseUrl: URL): Request {
  const url = new URL(baseUrl);
  const login = unescape(`${url.username}:${url.password}`);
  url.pathname = url.pathname.replace(/\/*$/, `/${file}`);
  url.username = url.password = '';
  return new Request(url, { headers: login === ':' ? {} : { authorization: `Basic ${btoa(login)}` } });
}

function describeTrouble(error: Error, received: number, { bytes }: PublishedModel): string {
  if (error instanceof BadAnswer) return error.message;
  if (received > 0) return `it was cut off after ${received} of ${bytes} bytes; try again`;
  const { code, message } = (error.cause ?? error) as NodeJS.ErrnoException;
  return `there is no connection (${code ?? message}); check the network, or name a mirror with --base-url`;
}

/** The model's bytes, checked. They are held in memory, and never more of them than the model has. */
async function download(model: PublishedModel, options: DownloadOptions): Promise<Uint8Array> {
  const { baseUrl, timeoutSeconds, onProgress } = options;
  const request = requestFor(model, baseUrl);
  const bytes = new Uint8Array(model.bytes);
  let received = 0;
  const stop = new AbortController();
  const silence = new BadAnswer(
    `the server sent nothing for ${timeoutSeconds} s; try again, or raise --timeout`,
  );
  const watchdog = setTimeout(() => stop.abort(silence), 1000 * timeoutSeconds);
  try {
    const { status, body } = await fetch(request, { signal: stop.signal });
    if (status !== 200 || !body)
      throw new BadAnswer(`the server answered ${status}; check --base-url, or try later`);
    for await (const chunk of body as AsyncIterable<Uint8Array>) {
      if (received + chunk.length > bytes.length) {
        throw new BadAnswer(
          `the server sent more than the model's ${bytes.length} bytes; name another with --base-url`,
        );
      }
      bytes.set(chunk, received);
      received += chunk.length;
      watchdog.refresh();
      onProgress(received);
    }
    if (received < bytes.length) {
      throw new BadAnswer(
        `it ended after ${received} of ${bytes.length} bytes; try again, or check --base-url`,
      );
    }
    if ((await identifyModel(bytes)) !== model) {
      throw new BadAnswer(
        'its SHA-256 is not the published one; try again, or name another server with --base-url',
      );
    }
    return bytes;
  } catch (cause) {
    const trouble = describeTrouble((stop.signal.reason ?? cause) as Error, received, model);
    throw new GridfixError('download-failed', `cannot fetch ${request.url}: ${trouble}`, { cause });
  } finally {
    clearTimeout(watchdog);
    stop.abort();
  }
}

/** Fetches a model into a folder. The file appears there whole and checked, or what was there stays. */
export async function fetchModel(
  model: PublishedModel,
  folder: string,
  options: DownloadOptions,
): Promise<void> {
  const refuse = (cause: NodeJS.ErrnoException): never => {
    const message = `cannot write ${model.file} in ${folder} (${cause.code}); choose another folder with --data-dir`;
    throw new GridfixError('write-failed', message, { cause });
  };
  await mkdir(folder, { recursive: true }).catch(refuse);
  const bytes = await download(model, options);
  const draft = join(folder, `.${model.file}.${randomUUID()}`);
  try {
    await writeFile(draft, bytes, { flag: 'wx', flush: true });
    await rename(draft, join(folder, model.file));
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => {});
    refuse(cause as NodeJS.ErrnoException);
  }
}
