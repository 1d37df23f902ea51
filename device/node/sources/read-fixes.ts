import { withoutWkt } from '../../../src/crs/identify';
import { GridfixError } from '../../../src/errors';
import { createPipeline, pipelineOptionNames, type PipelineOptions } from '../../../src/pipeline';
import type { FixRecord } from '../../../src/records';
import type { Baud } from '../../../src/link/baud';
import { FixQueue } from './fix-queue';
import { connectSource } from './receiver';
import { parseSource } from './parse-source';
import type { Source } from '../../../src/link/source';
import { type ByteStream, streamSource } from './stream';
import { checkOptionNames, type OptionNames } from '../../../src/option-names';

export interface ReadFixesOptions extends Omit<PipelineOptions, 'onFix'> {
  /** Of a serial port that is given by name. The default is `auto`. */
  baud?: Baud;
  /**
   * Whether a slow consumer skips old fixes (true) or keeps the source waiting (false).
   * Ports and sockets are live; other streams and `-` are not.
   */
  live?: boolean;
  /** Ends the loop, without an error, and closes the source. */
  signal?: AbortSignal;
}

/**
 * The fixes of a receiver, as records that are safe to keep. A source given by name, as to `gridfix live`,
 * is waited for and reconnected; a stream is read to its end. Leaving the loop closes either.
 */
export async function* readFixes(
  input: string | ByteStream,
  settings: ReadFixesOptions,
): AsyncGenerator<FixRecord, void> {
  checkOptionNames(settings, {
    ...pipelineOptionNames(),
    baud: true,
    live: true,
    signal: true,
  } satisfies OptionNames<ReadFixesOptions & PipelineOptions>);
  // Spread, so that options left out meet the pipeline's own refusal.
  const { baud, live, signal, onStatus, ...options } = { ...settings };
  const named = sourceOf(input, baud);
  const source = { ...named, live: live ?? named.live };
  const queue = new FixQueue(source.live, (status) => onStatus?.(status));
  const pipeline = createPipeline({
    ...options,
    crs: withoutWkt(options.crs),
    onFix: (fix) => queue.add(fix.toRecord()),
    onStatus: (status) => queue.add(status),
  });
  // What the command says on stderr, a program learns from the reasons of its statuses.
  const connection = connectSource(source, pipeline, { ready: () => queue.drained() });
  connection.ended.then(
    () => queue.end(),
    (error: unknown) => queue.end({ error }),
  );
  const stop = (): void => {
    queue.cancel();
    void connection.close();
  };
  signal?.addEventListener('abort', stop);
  if (signal?.aborted) stop();
  try {
    yield* queue.fixes();
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
    await connection.close();
  }
}

function sourceOf(input: string | ByteStream, baud: Baud | undefined): Source {
  if (typeof input === 'string') return parseSource(input, { baud });
  if (typeof input?.[Symbol.asyncIterator] === 'function') return streamSource(input);
  throw new GridfixError(
    'invalid-input',
    "readFixes takes a source's name, a stream or an async iterable of bytes",
  );
}
