import { close, fstatSync, open, read } from 'node:fs';
import { Socket } from 'node:net';
import { addAbortSignal, pipeline, type Readable } from 'node:stream';
import { promisify } from 'node:util';
import { GridfixError } from '../../../src/errors';
import { isGzip } from '../../../src/replay';

const CHUNK_BYTES = 1 << 17;
const GZIP_HEADER_BYTES = 3;

function explain(error: NodeJS.ErrnoException, path: string): GridfixError {
  const fail = (code: string, message: string): GridfixError =>
    new GridfixError(code, message, { cause: error });
  if (error.code === 'ENOENT') return fail('file-missing', `there is no file ${path}; check the path`);
  if (error.code === 'EISDIR') return fail('file-unreadable', `${path} is a folder; name a file in it`);
  if (error.code === 'EACCES')
    return fail('file-unreadable', `you may not read ${path}; check its permissions`);
  if (error.code?.startsWith('Z_')) {
    return fail('file-damaged', `${path} is cut short or damaged (${error.message}); copy it again`);
  }
  return fail('file-unreadable', `cannot read ${path}: ${error.message}`);
}

/** One buffer serves the whole file: a stream's fresh ones would lie about as garbage by the tens of megabytes. */
async function* fileChunks(path: string, signal: AbortSignal): AsyncGenerator<Buffer> {
  const file = await promisify(open)(path, 'r');
  // A plain read of an idle pipe could not be stopped.
  if (fstatSync(file).isFIFO()) return yield* streamChunks(new Socket({ fd: file, writable: false }), signal);
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  try {
    while (!signal.aborted) {
      const { bytesRead } = await promisify(read)(file, buffer, 0, CHUNK_BYTES, null);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await promisify(close)(file);
  }
}

async function* streamChunks(stream: Readable, signal: AbortSignal): AsyncGenerator<Buffer, void> {
  yield* addAbortSignal(signal, stream) as AsyncIterable<Buffer>;
}

async function* gunzipped(head: Buffer, rest: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const { createGunzip } = await import('node:zlib');
  async function* copies(): AsyncGenerator<Buffer> {
    yield head;
    for await (const chunk of rest) yield Buffer.from(chunk);
  }
  // A failure on either side reaches the reader through the last stream.
  yield* pipeline(copies(), createGunzip(), () => {}) as AsyncIterable<Buffer>;
}

/** The bytes of a file, unpacked if it is gzip. `-` is stdin. A chunk is valid until the next is asked for. */
export async function* readUnpacked(path: string, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  const name = path === '-' ? 'standard input' : path;
  const chunks = path === '-' ? streamChunks(process.stdin, signal) : fileChunks(path, signal);
  try {
    let head = Buffer.alloc(0);
    while (head.length < GZIP_HEADER_BYTES) {
      const next = await chunks.next();
      if (next.done) break;
      head = Buffer.concat([head, next.value]);
    }
    if (isGzip(head)) yield* gunzipped(head, chunks);
    else {
      yield head;
      yield* chunks;
    }
  } catch (error) {
    if (!signal.aborted) throw explain(error as NodeJS.ErrnoException, name);
  } finally {
    await chunks.return(undefined);
  }
}
