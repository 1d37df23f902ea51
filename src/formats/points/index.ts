// Design points in and out: tables, GeoJSON, LandXML, DXF and Finnish GT.

import { requireInRange } from '../../errors';
import { type Notice, NoticeError } from '../../notice';
import { checkOptionNames, type OptionNames } from '../../option-names';
import type { DesignPoint } from '../../survey/design-point';
import type { DesignObject } from '../../survey/objects';
import { fileNotice, inFile, refuseFile } from '../file-notices';
import { looksLikeJob } from '../job/format';
import { decodeLines } from '../text/decoder';
import { some } from '../wording';
import { axesFor, warnOfFarPoints } from './area';
import {
  type Declared,
  noticeFor,
  type Reader,
  type ReadOptions,
  type TablePreview,
  type WriteOptions,
  type Writer,
  type Written,
} from './format';
import { isGt } from './gt';
import { notice } from './notices';
import { MAX_COORDINATE, tidy } from './tidy';

export type WritableFormat = 'csv' | 'geojson' | 'landxml' | 'dxf' | 'gt' | 'inframodel';
export type PointFormat = Exclude<WritableFormat, 'inframodel'>;

/** Plain data. */
export interface PointList {
  points: DesignPoint[];
  /** Its polylines, alignments and surfaces. */
  objects: DesignObject[];
  /** What was assumed, changed or left out. */
  notices: Notice[];
  format: PointFormat;
  declared: Declared;
  /** Null unless the file is a table. */
  table: TablePreview | null;
}

export interface PointFile extends Written {
  mediaType: string;
  /** Without a dot. */
  extension: string;
}

interface Codec {
  mediaType: string;
  extension: string;
  reader(): Promise<{ read: Reader }>;
  writer(): Promise<{ write: Writer }>;
}

/** Of LandXML and DXF, which may hold a surface. */
export const MAX_POINTS_MIB = 256;
const MAX_OTHER_MIB = 64;
const MAX_POINTS = 1_000_000;
/** How much of a file's start tells its format. */
const HEAD_BYTES = 8192;

const READ_OPTIONS: OptionNames<ReadOptions> = {
  name: true,
  crs: true,
  geoid: true,
  models: true,
  columns: true,
  separator: true,
  decimalMark: true,
  encoding: true,
  codePages: true,
};
const WRITE_OPTIONS: OptionNames<WriteOptions> = {
  crs: true,
  decimals: true,
  models: true,
  date: true,
  heightSystem: true,
};

// Loaded on demand, so that a table does not wait for the XML and DXF parsers.
const CODECS: Record<PointFormat | WritableFormat, Codec> = {
  csv: {
    mediaType: 'text/csv; charset=utf-8',
    extension: 'csv',
    reader: () => import('./table'),
    writer: () => import('./table'),
  },
  geojson: {
    mediaType: 'application/geo+json',
    extension: 'geojson',
    reader: () => import('./geojson-read'),
    writer: () => import('./geojson-write'),
  },
  landxml: {
    mediaType: 'application/xml',
    extension: 'xml',
    reader: () => import('./landxml'),
    writer: () => import('./landxml-write'),
  },
  inframodel: {
    mediaType: 'application/xml',
    extension: 'xml',
    reader: () => import('./landxml'),
    writer: () => import('../design/inframodel'),
  },
  dxf: {
    mediaType: 'image/vnd.dxf',
    extension: 'dxf',
    reader: () => import('./dxf-read'),
    writer: () => import('./dxf-write'),
  },
  gt: {
    mediaType: 'text/plain; charset=windows-1252',
    extension: 'gt',
    reader: () => import('./gt'),
    writer: () => import('./gt'),
  },
};

/** By content, since an upload's or a pipe's name says nothing. Only GT, which is a table too, needs the name. */
function formatOf(bytes: Uint8Array, options: ReadOptions): PointFormat {
  const lines = decodeLines(bytes.subarray(0, HEAD_BYTES), options);
  if (bytes.length > HEAD_BYTES && lines.length > 1) lines.pop();
  const head = lines.join('\n').replace('\x1e', '').trimStart();
  if (/^(\[\s*)?\{\s*["}]|"type"\s*:\s*"Feature/.test(head)) return 'geojson';
  if (/^<([?!]|[\w:]+[\s>])/.test(head)) return 'landxml';
  if (/^(999 *\n.*\n *)*0 *\nSECTION\b/.test(head)) return 'dxf';
  const isNamedGt = /\.gt$/i.test(options.name);
  return (isNamedGt || !options.columns) && isGt(lines, isNamedGt) ? 'gt' : 'csv';
}

/** A file with no usable point or object is refused. In any other, what could not be read is told in a notice. */
export async function readPoints(bytes: Uint8Array, options: ReadOptions): Promise<PointList> {
  checkOptionNames(options, READ_OPTIONS);
  const { name, crs } = options;
  const axes = axesFor(crs);
  if (looksLikeJob(bytes)) refuseFile(name, notice('points-are-job'));
  const format = formatOf(bytes, options);
  const mebibytes = format === 'landxml' || format === 'dxf' ? MAX_POINTS_MIB : MAX_OTHER_MIB;
  if (bytes.length > mebibytes * 2 ** 20) refuseFile(name, notice('points-too-large', { mebibytes }));
  const { read } = await CODECS[format].reader();
  const found = await read(bytes, options);
  if (found.points.length > MAX_POINTS) refuseFile(name, notice('points-too-many', { limit: MAX_POINTS }));
  const { points, problems, notices, declared, table = null } = tidy(found);
  const design = found.objects.length > 0 ? await import('../design/tidy') : undefined;
  const objects = design?.tidyObjects(found.objects, name, axes, notices) ?? [];
  if (points.length + objects.length === 0) {
    const causes = some(problems.length > 0 ? problems : notices);
    refuseFile(name, design?.nothingToStake(notices) ?? fileNotice('points-none', { causes }));
  }
  const total = points.length + problems.length;
  const lost = noticeFor(problems, (causes) => fileNotice('points-left-out', { causes, total }));
  const told = [...lost, ...warnOfFarPoints(points, axes), ...notices].map((inner) => inFile(name, inner));
  return { points, objects, notices: told, format, declared, table };
}

/** Whatever a format cannot hold as it is, such as a long name in GT, is told in a notice. */
export async function writePoints(
  points: readonly DesignPoint[],
  format: WritableFormat,
  options: Omit<WriteOptions, 'decimals'> & { decimals?: number },
): Promise<PointFile> {
  checkOptionNames(options, WRITE_OPTIONS);
  if (!Object.hasOwn(CODECS, format)) {
    throw new NoticeError(
      'invalid-option',
      notice('points-unknown-format', { format, known: Object.keys(CODECS) }),
    );
  }
  const decimals = requireInRange('the number of decimals', options.decimals ?? 4, 0, 9);
  const unplaced = points.find(({ easting, northing, height }) =>
    [easting, northing, height ?? 0].some(
      (metres) => !Number.isFinite(metres) || Math.abs(metres) >= MAX_COORDINATE,
    ),
  );
  if (unplaced) throw new NoticeError('invalid-points', notice('point-unplaced', { id: unplaced.id }));
  const { mediaType, extension } = CODECS[format];
  const { write } = await CODECS[format].writer();
  return { ...(await write(points, { ...options, decimals })), mediaType, extension };
}
