// Which format a file is in. Its content tells, since an upload's or a pipe's name says nothing.

import { refuseFile } from '../file-notices';
import { fromLatin1 } from '../text/bytes';
import { decodeLines } from '../text/decoder';
import type { ReadOptions } from '../findings/format';
import { isGt } from './gt';
import { notice, type UnreadFormat } from '../findings/notices';

/** A zip is a workbook or holds Shapefiles, which only its directory tells. */
export type Container = 'csv' | 'geojson' | 'landxml' | 'dxf' | 'gt' | 'zip' | 'shp';

/** How much of a file's start tells its format. */
export const SNIFF_BYTES = 8192;

const SHAPEFILE_CODE = '\0\0\x27\x0a';
const UNREAD_BYTES: [string, UnreadFormat][] = [
  ['SQLite format 3\0', 'geopackage'],
  ['\xd0\xcf\x11\xe0', 'xls'],
];
const UNREAD_TEXTS: [RegExp, UnreadFormat][] = [
  // Leica's words: an index of two digits, four signs of information, a sign, and 8 or 16 characters.
  [/^\*?\d\d[\d.]{4}[+-]\S{8}(\S{8})?( \d\d[\d.]{4}[+-]\S{8}| *$)/m, 'gsi'],
  [/^(<[?!][^>]*>\s*)*<(\w+:)?kml[\s>]/, 'kml'],
  [/^(<[?!][^>]*>\s*)*<gpx[\s>]/, 'gpx'],
];

/** Refuses by name the formats that are known but not read. Only GT, which is a table too, needs the file's name. */
export function sniff(bytes: Uint8Array, options: ReadOptions): Container {
  const { name } = options;
  const refuse = (format: UnreadFormat | undefined): void =>
    format && refuseFile(name, notice('format-unread', { format }));
  const start = fromLatin1(bytes.subarray(0, 16));
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) return 'zip';
  if (/\.(shx|dbf|prj|cpg)$/i.test(name)) refuse('shapefile-part');
  if (start.startsWith(SHAPEFILE_CODE)) return 'shp';
  refuse(UNREAD_BYTES.find(([signature]) => start.startsWith(signature))?.[1]);

  const lines = decodeLines(bytes.subarray(0, SNIFF_BYTES), options);
  if (bytes.length > SNIFF_BYTES && lines.length > 1) lines.pop();
  const head = lines.join('\n').replace('\x1e', '').trimStart();
  refuse(UNREAD_TEXTS.find(([pattern]) => pattern.test(head))?.[1]);
  if (/^(\[\s*)?\{\s*["}]|"type"\s*:\s*"Feature/.test(head)) return 'geojson';
  if (/^<([?!]|[\w:]+[\s>])/.test(head)) return 'landxml';
  if (/^(999 *\n.*\n *)*0 *\nSECTION\b/.test(head)) return 'dxf';
  const isNamedGt = /\.gt$/i.test(name);
  return (isNamedGt || !options.columns) && isGt(lines, isNamedGt) ? 'gt' : 'csv';
}
