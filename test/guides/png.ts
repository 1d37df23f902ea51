// A PNG with a small palette: a third of the size of Chromium's own, and the pictures ship in the package.

import zlib from 'node:zlib';

const MOST_COLOURS = 48;
/** Colours nearer than this in each channel share a place in the palette. */
const ALIKE = 14;

const channels = (colour) => [colour >> 16, (colour >> 8) & 255, colour & 255];
const apart = (one, other) =>
  Math.max(...channels(one).map((value, i) => Math.abs(value - channels(other)[i])));

function chunk(type, data) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(zlib.crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** `rgba` has four bytes for each pixel, as a canvas gives them. */
export function palettePng(rgba, width) {
  const pixels = Array.from({ length: rgba.length / 4 }, (_, i) => rgba.readUIntBE(4 * i, 3));
  const counts = new Map();
  for (const colour of pixels) counts.set(colour, (counts.get(colour) ?? 0) + 1);

  const palette = [];
  for (const [colour] of [...counts].sort((one, other) => other[1] - one[1]))
    if (palette.length < MOST_COLOURS && palette.every((taken) => apart(colour, taken) > ALIKE))
      palette.push(colour);
  const places = new Map();
  for (const colour of counts.keys()) {
    const distances = palette.map((taken) => apart(colour, taken));
    places.set(colour, distances.indexOf(Math.min(...distances)));
  }

  // Each row starts with its filter, 0 for none.
  const height = pixels.length / width;
  const rows = Buffer.alloc((width + 1) * height);
  pixels.forEach((colour, i) => (rows[i + Math.floor(i / width) + 1] = places.get(colour)));
  // Width, height, 8 bits, indexed colour.
  const header = Buffer.from([0, 0, width >> 8, width & 255, 0, 0, height >> 8, height & 255, 8, 3, 0, 0, 0]);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', header),
    chunk('PLTE', Buffer.from(palette.flatMap(channels))),
    chunk('IDAT', zlib.deflateSync(rows, { level: 9 })),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}
