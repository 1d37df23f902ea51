// Points as a zipped Shapefile. The layouts are those of the ESRI Shapefile Technical Description (1998) and dBASE III.

import { zipSync } from 'fflate';
import { findGrid } from '../../crs/catalogue';
import type { DesignPoint } from '../../survey/design-point';
import { fixed, noticeFor, type Writer } from '../findings/format';
import { toUtf8 } from '../text/bytes';
import { prjOf } from '../shapefile/prj';
import { notice } from '../archive/notices';

const HEADER_BYTES = 100;
const POINT = { type: 1, bytes: 20 };
/** With a height and no measure. */
const POINT_Z = { type: 11, bytes: 28 };
const LONGEST_TEXT = 254;
/** One date for every file, so that the same points give the same bytes. */
const DATE = '2000-01-01T00:00:00';

type Shape = typeof POINT;

/** The .shp and the .shx share one header. Lengths and offsets count 16-bit words. */
function withHeader(points: readonly DesignPoint[], shape: Shape, recordBytes: number): DataView {
  const view = new DataView(new ArrayBuffer(HEADER_BYTES + points.length * recordBytes));
  const range = (axis: 'easting' | 'northing' | 'height'): number[] =>
    [Math.min, Math.max].map((pick) =>
      points.reduce((bound, point) => pick(bound, point[axis] ?? 0), points[0]?.[axis] ?? 0),
    );
  const [[west, east], [south, north]] = [range('easting'), range('northing')];
  view.setInt32(0, 9994);
  view.setInt32(24, view.byteLength / 2);
  view.setInt32(28, 1000, true);
  view.setInt32(32, shape.type, true);
  const bounds = [west, south, east, north, ...(shape === POINT_Z ? range('height') : [])];
  bounds.forEach((bound, index) => view.setFloat64(36 + 8 * index, bound, true));
  return view;
}

function geometry(points: readonly DesignPoint[], shape: Shape): { shp: Uint8Array; shx: Uint8Array } {
  const shp = withHeader(points, shape, 8 + shape.bytes);
  const shx = withHeader(points, shape, 8);
  points.forEach(({ easting, northing, height }, index) => {
    const at = HEADER_BYTES + index * (8 + shape.bytes);
    shx.setInt32(HEADER_BYTES + 8 * index, at / 2);
    shx.setInt32(HEADER_BYTES + 8 * index + 4, shape.bytes / 2);
    shp.setInt32(at, index + 1);
    shp.setInt32(at + 4, shape.bytes / 2);
    shp.setInt32(at + 8, shape.type, true);
    shp.setFloat64(at + 12, easting, true);
    shp.setFloat64(at + 20, northing, true);
    if (shape === POINT_Z) shp.setFloat64(at + 28, height!, true);
  });
  return { shp: new Uint8Array(shp.buffer), shx: new Uint8Array(shx.buffer) };
}

interface Column {
  name: string;
  type: 'C' | 'N';
  width: number;
  decimals: number;
  cells: Uint8Array[];
}

/** Cut between two characters, never inside one. */
function cellOf(text: string): Uint8Array {
  const cell = new Uint8Array(Math.min(LONGEST_TEXT, 3 * text.length));
  return cell.subarray(0, new TextEncoder().encodeInto(text, cell).written);
}

function textColumn(name: string, texts: string[]): Column {
  const cells = texts.map(cellOf);
  return {
    name,
    type: 'C',
    width: cells.reduce((most, { length }) => Math.max(most, length), 1),
    decimals: 0,
    cells,
  };
}

/** Blanks are dBASE's unknown. */
function numberColumn(name: string, values: (number | null)[], decimals: number): Column {
  const width = 11 + decimals;
  const cells = values.map((value) => toUtf8((value === null ? '' : fixed(value, decimals)).padStart(width)));
  return { name, type: 'N', width, decimals, cells };
}

function attributes(columns: Column[], count: number): Uint8Array {
  const headerBytes = 32 * (columns.length + 1) + 1;
  const rowBytes = columns.reduce((sum, { width }) => sum + width, 1);
  const bytes = new Uint8Array(headerBytes + count * rowBytes + 1).fill(0x20, headerBytes);
  const view = new DataView(bytes.buffer);
  // The version, then `DATE` as years since 1900, month and day.
  bytes.set([3, 100, 1, 1]);
  view.setUint32(4, count, true);
  view.setUint16(8, headerBytes, true);
  view.setUint16(10, rowBytes, true);
  let offset = headerBytes + 1;
  columns.forEach(({ name, type, width, decimals, cells }, index) => {
    const at = 32 * (index + 1);
    bytes.set(toUtf8(name), at);
    bytes.set([type.charCodeAt(0), 0, 0, 0, 0, width, decimals], at + 11);
    cells.forEach((cell, row) => bytes.set(cell, offset + row * rowBytes));
    offset += width;
  });
  bytes[headerBytes - 1] = 0x0d;
  bytes[bytes.length - 1] = 0x1a;
  return bytes;
}

export const write: Writer = (points, { crs, decimals, name = '' }) => {
  // A shape's height cannot be unknown, so with one unknown the heights are in the table alone.
  const withHeight = points.filter(({ height }) => height !== null).length;
  const shape = withHeight > 0 && withHeight === points.length ? POINT_Z : POINT;
  const columns = [
    textColumn(
      'id',
      points.map(({ id }) => id),
    ),
    textColumn(
      'code',
      points.map(({ code }) => code),
    ),
    ...(['easting', 'northing', 'height'] as const).map((axis) =>
      numberColumn(
        axis,
        points.map((point) => point[axis]),
        decimals,
      ),
    ),
  ];
  const parts = {
    ...geometry(points, shape),
    dbf: attributes(columns, points.length),
    prj: toUtf8(prjOf(findGrid(crs))),
    cpg: toUtf8('UTF-8'),
  };
  const stem = name.replace(/[^\p{L}\d_-]/gu, '_').slice(0, 100) || 'points';
  const files = Object.entries(parts).map(([extension, bytes]) => [`${stem}.${extension}`, bytes] as const);
  const cut = points.filter(({ id, code }) => [id, code].some((text) => toUtf8(text).length > LONGEST_TEXT));
  return {
    bytes: zipSync(Object.fromEntries(files), { mtime: DATE }),
    notices: [
      ...(shape === POINT && withHeight > 0
        ? [notice('shapefile-flat', { count: points.length - withHeight })]
        : []),
      ...noticeFor(cut, ({ count }) => notice('shapefile-text-cut', { count, bytes: LONGEST_TEXT })),
    ],
  };
};
