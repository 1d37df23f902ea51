import { GridfixError } from './errors';
import { createPipeline, type PipelineOptions } from './pipeline';
import type { FixRecord } from './records';

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;
}

/** Every fix of a log, as records. The same log gives the same records on any day and in any time zone. */
export function replay(log: string | Uint8Array, options: Omit<PipelineOptions, 'onFix'>): FixRecord[] {
  const records: FixRecord[] = [];
  const pipeline = createPipeline({ ...options, onFix: (fix) => records.push(fix.toRecord()) });
  if (typeof log === 'string') pipeline.pushLine(log);
  else if (!ArrayBuffer.isView(log))
    throw new GridfixError('invalid-input', "replay takes a log's text, or its bytes as a Uint8Array");
  else if (isGzip(log)) throw new GridfixError('invalid-input', 'the log is gzipped; unpack it first');
  else {
    pipeline.push(log);
    pipeline.pushLine('');
  }
  pipeline.flush();
  return records;
}
