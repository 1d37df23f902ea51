import assert from 'node:assert/strict';
import { readBaseStations } from '../../src/link/ntrip/rtcm';
import { cutUp } from './cutting';

/** RTCM 10403's example of message 1005. */
const EXAMPLE = Buffer.from('d300133ed7d30202980edeef34b4bd62ac0941986f33360b98', 'hex');

export const seeds = [
  EXAMPLE,
  EXAMPLE.subarray(3, -3),
  Buffer.concat([EXAMPLE.subarray(0, 9), EXAMPLE, EXAMPLE]),
].map((bytes) => bytes.toString('latin1'));

/** A message with its header and CRC-24Q. The CRC is a long division of its own, not the product's. */
export function framed(message: Uint8Array): Buffer {
  const head = Buffer.concat([Buffer.from([0xd3, message.length >> 8, message.length & 255]), message]);
  let rest = BigInt(`0x${head.toString('hex')}000000`);
  for (let shift = BigInt(8 * head.length - 1); shift >= 0n; shift--) {
    if (rest >> (shift + 24n)) rest ^= 0x1864cfbn << shift;
  }
  return Buffer.concat([head, Buffer.from(rest.toString(16).padStart(6, '0'), 'hex')]);
}

export function basesIn(pieces: Iterable<Uint8Array>) {
  const bases = [];
  const push = readBaseStations((base) => bases.push(base));
  for (const piece of pieces) push(piece);
  return bases;
}

/** The same fields, cut from a text of bits. */
function expectedOf(message: Buffer) {
  const bits = [...message].map((byte) => byte.toString(2).padStart(8, '0')).join('');
  const field = (first: number, width: number) => BigInt(`0b0${bits.slice(first, first + width)}`);
  const length = { 1005: 152, 1006: 168 }[Number(field(0, 12))];
  if (!length || bits.length < length) return [];
  const [x, y, z] = [34, 74, 114].map((first) => Number(BigInt.asIntN(38, field(first, 38))) / 1e4);
  if (Math.abs(Math.hypot(x, y, z) - 6_370_000) > 20_000) return [];
  return [{ station: Number(field(12, 12)), isVirtual: bits[33] === '1', x, y, z }];
}

export function fuzz(bytes: Buffer): void {
  const whole = basesIn([bytes]);
  assert.deepEqual(basesIn(cutUp(bytes, 1)), whole);
  assert.deepEqual(basesIn(cutUp(bytes, 23)), whole);
  // No fuzzer guesses a CRC, so the bytes are also tried as the message of a sound frame.
  const message = bytes.subarray(0, 64);
  assert.deepEqual(basesIn([framed(message)]), expectedOf(message));
}
