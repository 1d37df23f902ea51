import { joinBytes } from '../bytes';

interface Protocol {
  name: string;
  sync: number;
  /** The frame's whole length by its header, or 0 if this is no header. */
  length(frame: Uint8Array): number;
  checksumHolds(frame: Uint8Array): boolean;
}

const HEADER_BYTES = 8;
const FRAME_LIMIT = 8192;

const littleEndian = (bytes: Uint8Array, at: number): number => bytes[at] | (bytes[at + 1] << 8);
const bigEndian = (bytes: Uint8Array, at: number): number => (bytes[at] << 8) | bytes[at + 1];

/** A CRC that starts from zero and takes the high bit first. */
function crc(bytes: Uint8Array, width: number, polynomial: number): number {
  let value = 0;
  for (const byte of bytes) {
    value ^= byte << (width - 8);
    for (let bit = 0; bit < 8; bit++) value = (value << 1) ^ (value >> (width - 1) ? polynomial : 0);
  }
  return value;
}

function fletcher(bytes: Uint8Array): number {
  let low = 0;
  let high = 0;
  for (const byte of bytes) {
    low = (low + byte) & 255;
    high = (high + low) & 255;
  }
  return (high << 8) | low;
}

const PROTOCOLS: Protocol[] = [
  {
    name: 'UBX',
    sync: 0xb5,
    length: (frame) => (frame[1] === 0x62 ? littleEndian(frame, 4) + 8 : 0),
    checksumHolds: (frame) => fletcher(frame.subarray(2, -2)) === littleEndian(frame, frame.length - 2),
  },
  {
    name: 'RTCM 3',
    sync: 0xd3,
    length: (frame) => (frame[1] < 4 ? bigEndian(frame, 1) + 6 : 0),
    checksumHolds: (frame) => crc(frame, 24, 0x1864cfb) === 0,
  },
  {
    name: 'SiRF',
    sync: 0xa0,
    length: (frame) => (frame[1] === 0xa2 ? bigEndian(frame, 2) + 8 : 0),
    checksumHolds: (frame) =>
      bigEndian(frame, frame.length - 2) === 0xb0b3 &&
      (frame.subarray(4, -4).reduce((sum, byte) => sum + byte, 0) & 0x7fff) ===
        bigEndian(frame, frame.length - 4),
  },
  {
    name: 'SBF',
    sync: 0x24,
    length: (frame) =>
      frame[1] === 0x40 && frame[6] % 4 === 0 && littleEndian(frame, 6) > 8 ? littleEndian(frame, 6) : 0,
    checksumHolds: (frame) => crc(frame.subarray(4), 16, 0x11021) === littleEndian(frame, 2),
  },
];

const BY_SYNC = Array.from({ length: 256 }, (_, byte) => PROTOCOLS.find(({ sync }) => sync === byte));

/** Counts the sound messages of receivers' binary protocols in a stream, without decoding them. */
export class BinaryFrames {
  /** By the protocol's name. */
  readonly counts = new Map<string, number>();
  bytes = 0;
  private rest = new Uint8Array(0);

  /** @param onFrame Gets each message whole, with its header and checksum. */
  constructor(private readonly onFrame?: (protocol: string, frame: Uint8Array) => unknown) {}

  /** Returns how many messages these bytes have completed. */
  push(bytes: Uint8Array): number {
    return this.scan(joinBytes([this.rest, bytes]), false);
  }

  /** Looks behind a false header whose length reached past the end of the stream. */
  end(): void {
    this.scan(joinBytes([this.rest, new Uint8Array(HEADER_BYTES).fill(0xff)]), true);
  }

  private scan(bytes: Uint8Array, isLast: boolean): number {
    let found = 0;
    let at = 0;
    for (; at + HEADER_BYTES <= bytes.length; at++) {
      const protocol = BY_SYNC[bytes[at]];
      const length = protocol?.length(bytes.subarray(at));
      if (!protocol || !length || length > FRAME_LIMIT) continue;
      if (at + length > bytes.length) {
        if (isLast) continue;
        break;
      }
      if (!protocol.checksumHolds(bytes.subarray(at, at + length))) continue;
      this.counts.set(protocol.name, (this.counts.get(protocol.name) ?? 0) + 1);
      this.onFrame?.(protocol.name, bytes.subarray(at, at + length));
      this.bytes += length;
      found++;
      at += length - 1;
    }
    this.rest = bytes.slice(at);
    return found;
  }
}
