// The text format of the International Service for the Geoid, versions 1.0 to 2.0: comments, a header of
// "key : value" and "key = value" lines, and then the values row by row from the north.

import type { Area } from '../../geodesy/area';
import type { Raster } from '../../geodesy/models';
import { decodeUnicode } from '../text/unicode';
import { notice, refuseModel } from './notices';
import { chooseWindow } from './raster-limits';

/** The comments and the header together. */
const HEAD_BYTES = 65_536;
const HEADER = /begin_of_head.*([^]*?)end_of_head.*/i;
const FOOT = 0.3048;

/** What a header may say, where it says anything. */
const READABLE: Record<string, RegExp> = {
  'data type': /geoid/,
  'data format': /^grid/,
  'data ordering': /^n-to-s\W+w-to-e$/,
  'coord type': /^geodetic/,
  'data units': /^(met(er|re)s?|m|feet)$/,
  units: /^(met(er|re)s?|m|feet)$/,
};

type Header = ReadonlyMap<string, string>;

export const isIsg = (bytes: Uint8Array): boolean =>
  /begin_of_head/i.test(decodeUnicode(bytes.subarray(0, HEAD_BYTES)));

function readHeader(text: string): Header {
  const entries = [...text.toLowerCase().matchAll(/^([^:=\r\n]+)[:=](.*)/gm)];
  const header = new Map(entries.map(([, key, value]) => [key.trim().replace(/\s+/g, ' '), value.trim()]));
  for (const [key, value] of header) {
    if (/^-*$/.test(value)) header.delete(key);
    else if (Object.hasOwn(READABLE, key) && !READABLE[key].test(value))
      refuseModel(notice('isg-other-kind', { key, value: value.slice(0, 40) }));
  }
  return header;
}

/** Degrees, from a decimal or from 9°30'00", and half of the last digit that was printed. */
function readAngle(header: Header, key: string): { degrees: number; rounding: number } {
  const text = header.get(key) ?? '';
  const parts = /^[+-]?\d*\.?\d+(e[+-]?\d+)?$/.test(text)
    ? [text]
    : /^[+-]?\d+\D+\d+\D+[\d.]+\D*$/.test(text)
      ? text.match(/[\d.]+/g)!
      : [];
  if (parts.length === 0) refuseModel(notice('isg-header-lacks', { key }));
  const size = parts.reduce((sum, part, index) => sum + Math.abs(+part) / 60 ** index, 0);
  const decimals = parts.at(-1)!.split('.')[1]?.length ?? 0;
  return {
    degrees: text.startsWith('-') ? -size : size,
    rounding: 0.5 / 10 ** decimals / 60 ** (parts.length - 1),
  };
}

/**
 * The bounds are those of the cells in some files and of the nodes in others, half a step apart.
 * The count tells which. The step is taken from the bounds, since the header's own is rounded.
 */
function readAxis(header: Header, name: string, count: number): { least: number; step: number } {
  const [least, most, delta] = [`${name} min`, `${name} max`, `delta ${name}`].map((key) =>
    readAngle(header, key),
  );
  const span = most.degrees - least.degrees;
  const missOf = (steps: number): number => Math.abs(span / steps - delta.degrees);
  // Bounds that are whole degrees are exact, however few decimals they have.
  const rounding = Math.min(delta.rounding, 1e-4) + (2 * Math.min(least.rounding, 1e-4)) / count;
  const fitting = [count, count - 1].filter((steps) => missOf(steps) <= rounding);
  // Where the rounding hides it, a real step is a whole number of seconds.
  const offSeconds = (steps: number): number => Math.abs((((3600 * span) / steps + 0.5) % 1) - 0.5);
  const [steps] = fitting.sort((one, other) => offSeconds(one) - offSeconds(other));
  if (steps === undefined) refuseModel(notice('isg-bounds', { name }));
  const step = span / steps;
  return { least: least.degrees + (steps === count ? step / 2 : 0), step };
}

export function parseIsg(bytes: Uint8Array, area?: Area): Raster {
  const text = decodeUnicode(bytes);
  const head = HEADER.exec(text.slice(0, HEAD_BYTES));
  if (!head) refuseModel(notice('isg-header-lacks', { key: 'end_of_head' }));
  const header = readHeader(head[1]);
  const [rows, columns] = ['nrows', 'ncols'].map((key) => Number(header.get(key)));
  if (![rows, columns].every(Number.isInteger))
    refuseModel(notice('isg-header-lacks', { key: Number.isInteger(rows) ? 'ncols' : 'nrows' }));
  const latitudes = readAxis(header, 'lat', rows);
  const longitudes = readAxis(header, 'lon', columns);
  const { net, left, top } = chooseWindow(
    {
      west: longitudes.least,
      north: latitudes.least + (rows - 1) * latitudes.step,
      longitudeStep: longitudes.step,
      latitudeStep: latitudes.step,
      columns,
      rows,
    },
    area,
  );
  const noData = Number(header.get('nodata'));
  const unit = (header.get('data units') ?? header.get('units')) === 'feet' ? FOOT : 1;

  const plane = new Float32Array(net.rows * net.columns);
  let count = 0;
  // A text editor of the DOS kind ends a file with Ctrl-Z.
  // eslint-disable-next-line no-control-regex
  for (const [word] of text.slice(head.index + head[0].length).matchAll(/[^\s\x1a]+/g)) {
    const row = Math.floor(count / columns) - top;
    const column = (count++ % columns) - left;
    const value = Number(word);
    if (Number.isNaN(value) && !/^nan$/i.test(word))
      refuseModel(notice('isg-not-number', { text: word.slice(0, 20) }));
    if (row < 0 || row >= net.rows || column < 0 || column >= net.columns) continue;
    plane[row * net.columns + column] = value === noData ? NaN : value * unit;
  }
  if (count !== rows * columns) refuseModel(notice('isg-count', { count, stated: rows * columns }));
  return { ...net, planes: [plane] };
}
