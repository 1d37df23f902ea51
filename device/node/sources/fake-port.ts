import { Duplex } from 'node:stream';
import { requireInRange } from '../../../src/errors';
import { paced } from '../../../src/link/log-pace';
import { checkOptionNames, type OptionNames } from '../../../src/option-names';
import { systemClock } from '../../clock';

export interface FakePortOptions {
  /** Paces the log by its own times: 1 is as recorded. Without it, the bytes come as fast as they are read. */
  speed?: number;
}

/** As much as a USB serial adapter hands over at once, so that sentences come cut as they do from a real port. */
const CHUNK_BYTES = 64;

function* inChunks(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
}

/**
 * A stream that stands in for a serial port in tests. It gives the log's bytes and then ends.
 * What is written to it comes back as `written` events.
 */
export function createFakePort(log: string | Uint8Array, options: FakePortOptions = {}): Duplex {
  checkOptionNames(options, { speed: true } satisfies OptionNames<FakePortOptions>);
  const { speed } = options;
  const stop = new AbortController();
  const bytes = Buffer.from(log);
  const chunks =
    speed === undefined
      ? inChunks(bytes)
      : paced([bytes], {
          speed: requireInRange('the speed', speed, 0.001, 1e6),
          clock: systemClock,
          signal: stop.signal,
        });
  return new Duplex({
    allowHalfOpen: false,
    read() {
      void Promise.resolve(chunks.next()).then((next) => this.push(next.done ? null : next.value));
    },
    write(written: Buffer, _encoding, done) {
      this.emit('written', written);
      done();
    },
    destroy(error, done) {
      stop.abort();
      done(error);
    },
  });
}
