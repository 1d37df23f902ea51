import { statSync } from 'node:fs';
import { devNull } from 'node:os';
import { GridfixError } from '../../../src/errors';
import { readUnpacked } from './file-bytes';

/** How the packed files start that are not read here. They would else pass for a receiver that sends no NMEA. */
const PACKINGS = {
  zip: 'PK\x03\x04',
  '7z': '7z\xbc\xaf',
  xz: '\xfd7zXZ',
  bzip2: 'BZh91A',
  zstd: '(\xb5/\xfd',
};

function isReceiver(path: string): boolean {
  if (path === '-' || path === devNull) return false;
  try {
    return statSync(path).isCharacterDevice();
  } catch {
    return /^(tcp|udp|gpsd):\/\//i.test(path);
  }
}

function refusePacked(head: Uint8Array): void {
  const start = String.fromCharCode(...head.subarray(0, 6));
  const [packing] = Object.entries(PACKINGS).find(([, signature]) => start.startsWith(signature)) ?? [];
  if (packing) throw new GridfixError('not-a-log', `the log is packed with ${packing}; unpack it first`);
}

/** The bytes of a saved log, plain or gzipped. `-` is stdin. A chunk is valid until the next is asked for. */
export async function* readLog(path: string, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  if (isReceiver(path))
    throw new GridfixError('not-a-log', `${path} is not a saved log; read a receiver with "gridfix live"`);
  let isFirst = true;
  for await (const chunk of readUnpacked(path, signal)) {
    if (signal.aborted) return;
    if (isFirst) refusePacked(chunk);
    isFirst = false;
    yield chunk;
  }
}
