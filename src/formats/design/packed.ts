// Design objects as JSON, for a job. Long lists of numbers are the base64 of their bytes, least significant first,
// as every machine that runs JavaScript holds them. That is exact, and a million faces take 32 MB.

import { isDesignObject } from '../../survey/object-list';
import type { Alignment, Corner, DesignObject, NamedObject } from '../../survey/objects';

export interface PackedPolyline extends NamedObject {
  kind: 'polyline';
  group?: string;
  /** Four doubles for each: easting, northing, height or NaN, and the bulge, or NaN for a side that failed. */
  corners: string;
}

export interface PackedSurface extends NamedObject {
  kind: 'surface';
  /** Doubles. */
  vertices: string;
  /** Unsigned integers of 32 bits. */
  faces: string;
}

export type PackedObject = PackedPolyline | Alignment | PackedSurface;

// Written out because Node 20's `atob` takes seconds over a surface, and `Buffer` is not portable.
const DIGITS = new TextEncoder().encode('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');
const PADDING = 0x3d;

function toBase64({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  const text = new Uint8Array(4 * Math.ceil(byteLength / 3));
  for (let from = 0, to = 0; from < byteLength; from += 3) {
    const bits = (bytes[from] << 16) | (bytes[from + 1] << 8) | bytes[from + 2];
    for (let shift = 18; shift >= 0; shift -= 6) text[to++] = DIGITS[(bits >> shift) & 63];
  }
  return new TextDecoder().decode(text.fill(PADDING, Math.ceil((4 * byteLength) / 3)));
}

const VALUES = Int8Array.from({ length: 128 }, (_, code) => DIGITS.indexOf(code));

function fromBase64(text: string): ArrayBuffer {
  const length = text.length - (text.endsWith('==') ? 2 : text.endsWith('=') ? 1 : 0);
  const bytes = new Uint8Array(Math.floor((3 * length) / 4));
  for (let from = 0, to = 0, bits = 0; from < length; from++) {
    const value = VALUES[text.charCodeAt(from)];
    if (!(value >= 0)) throw new RangeError('not base64');
    bits = ((bits << 6) | value) & 0xfff;
    if (from % 4 > 0) bytes[to++] = bits >> (6 - 2 * (from % 4));
  }
  return bytes.buffer;
}

function packedOf(object: DesignObject): PackedObject {
  if (object.kind === 'alignment') return object;
  if (object.kind === 'surface')
    return { ...object, vertices: toBase64(object.vertices), faces: toBase64(object.faces) };
  const numbers = new Float64Array(4 * object.corners.length);
  for (const [index, { easting, northing, height, bulge = 0, failed }] of object.corners.entries()) {
    numbers.set([easting, northing, height ?? NaN, failed ? NaN : bulge], 4 * index);
  }
  return { ...object, corners: toBase64(numbers) };
}

function cornersOf(numbers: Float64Array): Corner[] {
  return Array.from({ length: Math.ceil(numbers.length / 4) }, (_, index) => {
    const [easting, northing, height, bulge] = numbers.subarray(4 * index, 4 * index + 4);
    const side = Number.isNaN(bulge) ? { failed: true } : bulge !== 0 && { bulge };
    return { easting, northing, height: Number.isNaN(height) ? null : height, ...side };
  });
}

function unpacked(packed: PackedObject): DesignObject {
  if (packed.kind === 'polyline')
    return { ...packed, corners: cornersOf(new Float64Array(fromBase64(packed.corners))) };
  if (packed.kind !== 'surface') return packed;
  const vertices = new Float64Array(fromBase64(packed.vertices));
  return { ...packed, vertices, faces: new Uint32Array(fromBase64(packed.faces)) };
}

/** A job is read once, and its objects are asked for after every import. */
const known = new WeakMap<PackedObject, DesignObject>();

export function pack(object: DesignObject): PackedObject {
  const result = packedOf(object);
  known.set(result, object);
  return result;
}

/** Undefined for one that is damaged. */
export function unpack(packed: PackedObject): DesignObject | undefined {
  try {
    if (known.has(packed)) return known.get(packed);
    const object = unpacked(packed);
    if (!isDesignObject(object) || typeof object.code !== 'string') return undefined;
    known.set(packed, object);
    return object;
  } catch (error) {
    if (error instanceof RangeError || error instanceof TypeError) return undefined;
    throw error;
  }
}

/** Roughly how many corners and vertices the objects have. */
export const placesIn = (objects: readonly PackedObject[]): number =>
  objects.reduce((sum, object) => {
    if (object.kind === 'alignment') return sum + object.elements.length;
    return sum + (object.kind === 'surface' ? object.vertices : object.corners).length / 32;
  }, 0);
