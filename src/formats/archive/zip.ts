// A zip archive (PKWARE's APPNOTE 6.3), read by its central directory.
// fflate only inflates here: its own reader neither checks the CRC nor stops at a size that the archive lies about.

import { Inflate } from 'fflate';
import { NoticeError } from '../../notice';
import { refuseFile } from '../file-notices';
import { fromLatin1, joinBytes } from '../text/bytes';
import { fromCodePage } from '../text/code-pages';
import { utf8Of } from '../text/unicode';
import { notice } from './notices';

export interface Archive {
  /** The files' paths, without folders and the litter of macOS. */
  paths: string[];
  /** A file's bytes in pieces. Damage is refused, at the latest after the last piece. */
  stream(path: string, take: (bytes: Uint8Array) => void): void;
  read(path: string): Uint8Array;
}

interface Entry {
  isLocked: boolean;
  method: number;
  crc: number;
  packedSize: number;
  size: number;
  offset: number;
}

/** Of all that is unpacked from one archive. */
const MAX_UNPACKED_MIB = 256;
/** Deflate packs at most a thousandfold, so one step gives at most 16 MiB. */
const STEP_BYTES = 1 << 14;
const SIGNATURES = { local: 0x04034b50, central: 0x02014b50, end: 0x06054b50, locator: 0x07064b50 };
const METHODS = { stored: 0, deflated: 8 };
/** In a field of 32 bits: the number is among the Zip64 extras. */
const IN_EXTRAS = 0xffffffff;
const LITTER = /\/$|(^|\/)(__MACOSX\/|\.)/;

const CRC_TABLE = new Int32Array(256).map((_, value) => {
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

function crcOf(bytes: Uint8Array, before: number): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Where the central directory starts. The record that tells it is last, but for a comment of up to 64 KiB. */
function findDirectory(view: DataView): number {
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== SIGNATURES.end) end--;
  const offset = view.getUint32(end + 16, true);
  if (offset !== IN_EXTRAS || view.getUint32(end - 20, true) !== SIGNATURES.locator) return offset;
  return Number(view.getBigUint64(Number(view.getBigUint64(end - 12, true)) + 48, true));
}

function readDirectory(bytes: Uint8Array, view: DataView): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const short = (at: number): number => view.getUint16(at, true);
  for (let at = findDirectory(view); view.getUint32(at, true) === SIGNATURES.central;) {
    const extras = at + 46 + short(at + 28);
    const comment = extras + short(at + 30);
    let wide = extras;
    while (wide < comment && short(wide) !== 1) wide += 4 + short(wide + 2);
    wide -= 4;
    const [size, packedSize, offset] = [24, 20, 42]
      .map((field) => view.getUint32(at + field, true))
      .map((value) => (value === IN_EXTRAS ? Number(view.getBigUint64((wide += 8), true)) : value));
    const name = bytes.subarray(at + 46, extras);
    const path = (utf8Of(name) ?? fromCodePage(fromLatin1(name), '437')).replaceAll('\\', '/');
    const isLocked = (short(at + 8) & 1) === 1;
    entries.set(path, {
      isLocked,
      method: short(at + 10),
      crc: view.getUint32(at + 16, true),
      packedSize,
      size,
      offset,
    });
    at = comment + short(at + 32);
  }
  return entries;
}

/** @param name The archive's, for messages. */
export function openArchive(bytes: Uint8Array, name: string): Archive {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const refuseDamage = (): never => refuseFile(name, notice('zip-damaged'));
  /** A wrong offset or a broken stream throws an error that names only internals. */
  function guarded<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (error instanceof NoticeError) throw error;
      return refuseDamage();
    }
  }

  function packedBytes({ offset, packedSize }: Entry): Uint8Array {
    if (view.getUint32(offset, true) !== SIGNATURES.local) refuseDamage();
    const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
    return bytes.subarray(start, start + packedSize);
  }

  const entries = guarded(() => readDirectory(bytes, view));
  let unpacked = 0;

  function stream(path: string, take: (piece: Uint8Array) => void): void {
    const entry = entries.get(path)!;
    if (entry.isLocked) refuseFile(name, notice('zip-locked'));
    if (!Object.values(METHODS).includes(entry.method)) refuseFile(name, notice('zip-method'));
    // Many entries may share their packed bytes, so those count too.
    unpacked += Math.max(entry.size, entry.packedSize);
    if (unpacked > MAX_UNPACKED_MIB * 2 ** 20)
      refuseFile(name, notice('zip-too-large', { mebibytes: MAX_UNPACKED_MIB }));
    const packed = guarded(() => packedBytes(entry));
    const pieces: Uint8Array[] = [];
    const inflater = entry.method === METHODS.deflated && new Inflate((piece) => pieces.push(piece));
    let [size, crc] = [0, 0];
    for (let at = 0; at < packed.length; at += STEP_BYTES) {
      const step = packed.subarray(at, at + STEP_BYTES);
      if (inflater) guarded(() => inflater.push(step, at + STEP_BYTES >= packed.length));
      for (const piece of inflater ? pieces.splice(0) : [step]) {
        size += piece.length;
        if (size > entry.size) refuseDamage();
        crc = crcOf(piece, crc);
        take(piece);
      }
    }
    if (size !== entry.size || crc !== entry.crc) refuseDamage();
  }

  return {
    paths: [...entries.keys()].filter((path) => !LITTER.test(path)),
    stream,
    read(path) {
      const pieces: Uint8Array[] = [];
      stream(path, (piece) => pieces.push(piece));
      return joinBytes(pieces);
    },
  };
}
