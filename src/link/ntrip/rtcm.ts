// Where the base station is, from RTCM 3's messages 1005 and 1006 (RTCM 10403.3, section 3.5.3).

import type { Geocentric } from '../../geodesy/geocentric';
import { BinaryFrames } from '../binary-frames';

/** The antenna's reference point, in the frame of the corrections. */
export interface BaseStation extends Geocentric {
  station: number;
  /** A network has computed it. */
  isVirtual: boolean;
}

/** The sync byte and the length come before a message, and its CRC after it. */
const HEADER_BYTES = 3;
const CRC_BYTES = 3;
const MESSAGE_BYTES: Record<number, number> = { 1005: 19, 1006: 21 };

/** Each field's first bit and width. */
const FIELDS = {
  type: [0, 12],
  station: [12, 12],
  isVirtual: [33, 1],
  x: [34, 38],
  y: [74, 38],
  z: [114, 38],
} as const;
const UNITS_PER_METRE = 10_000;
/** Metres from the Earth's centre to any ground. A base that has not yet found its place sends 0, 0, 0. */
const RADIUS = { least: 6_350_000, most: 6_390_000 };

/** High bit first. By arithmetic, because JavaScript's shifts stop at 32 bits. */
function unsigned(message: Uint8Array, [first, width]: readonly [number, number]): number {
  let value = 0;
  for (let bit = first; bit < first + width; bit++)
    value = 2 * value + ((message[bit >> 3] >> (7 - (bit & 7))) & 1);
  return value;
}

function metres(message: Uint8Array, field: readonly [number, number]): number {
  const value = unsigned(message, field);
  const range = 2 ** field[1];
  return (value >= range / 2 ? value - range : value) / UNITS_PER_METRE;
}

function baseStationIn(message: Uint8Array): BaseStation | undefined {
  if (!(message.length >= MESSAGE_BYTES[unsigned(message, FIELDS.type)])) return undefined;
  const [x, y, z] = [FIELDS.x, FIELDS.y, FIELDS.z].map((field) => metres(message, field));
  const radius = Math.hypot(x, y, z);
  if (radius < RADIUS.least || radius > RADIUS.most) return undefined;
  return {
    station: unsigned(message, FIELDS.station),
    isVirtual: unsigned(message, FIELDS.isVirtual) === 1,
    x,
    y,
    z,
  };
}

/** Returns the way to push corrections, cut anywhere. It holds at most 8 KiB of them. */
export function readBaseStations(onBase: (base: BaseStation) => void): (bytes: Uint8Array) => void {
  const frames = new BinaryFrames((protocol, frame) => {
    const base = protocol === 'RTCM 3' && baseStationIn(frame.subarray(HEADER_BYTES, -CRC_BYTES));
    if (base) onBase(base);
  });
  return (bytes) => void frames.push(bytes);
}
