import { fstatSync } from 'node:fs';
import { Socket } from 'node:net';
import { Readable } from 'node:stream';
import { GridfixError } from '../../../src/errors';
import { readLog } from './log-file';
import type { Link, Source } from '../../../src/link/source';

/** A Node stream, a web stream, an async generator. Text counts as its bytes. */
export type ByteStream = AsyncIterable<Uint8Array | string>;

/** A stream that somebody else has opened. It is read once, and released by `close`. */
export function streamSource(stream: ByteStream, name = 'the input'): Source {
  return {
    name,
    writable: false,
    reopens: false,
    live: isPortLike(stream),
    open: () => Promise.resolve(streamLink(stream)),
  };
}

export function stdinSource(): Source {
  return {
    name: 'standard input',
    writable: false,
    reopens: false,
    live: false,
    open() {
      if (fstatSync(0).isDirectory())
        throw new GridfixError('not-a-port', 'standard input is a folder; pipe in a receiver or a log');
      const closing = new AbortController();
      const close = (): Promise<void> => Promise.resolve(closing.abort());
      return Promise.resolve({ chunks: readLog('-', closing.signal), close });
    },
  };
}

function isPortLike(stream: ByteStream): boolean {
  return 'isOpen' in stream || (stream instanceof Socket && (stream.connecting || !!stream.remoteAddress));
}

function streamLink(stream: ByteStream): Link {
  return { chunks: bytesOf(stream), close: () => release(stream) };
}

async function* bytesOf(stream: ByteStream): AsyncGenerator<Uint8Array> {
  try {
    for await (const chunk of stream) {
      if (chunk instanceof Uint8Array) yield chunk;
      else if (typeof chunk === 'string') yield Buffer.from(chunk);
      else throw new GridfixError('invalid-input', `the source gave a ${typeof chunk}; give bytes or text`);
    }
  } catch (error) {
    // A serial port never ends: it closes, which Node takes for a stream cut short.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  }
}

interface PortStream extends Readable {
  isOpen?: boolean;
  opening?: boolean;
  close?(done: () => void): void;
}

async function release(stream: ByteStream): Promise<void> {
  if (!(stream instanceof Readable)) return;
  // Destroying a SerialPort leaves its device open.
  const port: PortStream = stream;
  if (port.opening) await new Promise((done) => port.once('open', done).once('error', done));
  if (port.isOpen && port.close) await new Promise<void>((done) => port.close?.(done));
  stream.destroy();
}
