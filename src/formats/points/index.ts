// Design points in and out: tables, GeoJSON, LandXML, DXF and Finnish GT.

import { GridfixError, requireInRange } from '../../errors';
import type { DesignPoint } from '../../survey/design-point';
import { looksLikeJob } from '../job/format';
import { readSmallFile } from '../../../device/node/files/small-file';
import { quote } from '../table/measures';
import { decodeLines } from '../text/decoder';
import { axesFor, warnOfFarPoints } from './area';
import {
  type Reader,
  type ReadOptions,
  refuseFile,
  someOf,
  type WriteOptions,
  type Writer,
  type Written,
} from './format';
import { isGt } from './gt';
import { MAX_COORDINATE, tidy } from './tidy';

export type PointFormat = 'csv' | 'geojson' | 'landxml' | 'dxf' | 'gt';

export interface PointList {
  points: DesignPoint[];
  /** What was assumed, changed or left out, a line each. */
  warnings: string[];
}

interface Codec {
  mediaType: string;
  extension: string;
  reader(): Promise<{ read: Reader }>;
  writer(): Promise<{ write: Writer }>;
}

const LIMITS = { mebibytes: 64, points: 1_000_000 };
/** How much of a file's start tells its format. */
const HEAD_BYTES = 8192;

// Loaded on demand, so that a table does not wait for the XML and DXF parsers.
const CODECS: Record<PointFormat, Codec> = {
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
    writer: () => import('./landxml'),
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
  const { lines } = decodeLines(bytes.subarray(0, HEAD_BYTES), options.name, options.encoding);
  if (bytes.length > HEAD_BYTES && lines.length > 1) lines.pop();
  const head = lines.join('\n').replace('\x1e', '').trimStart();
  if (/^(\[\s*)?\{\s*["}]|"type"\s*:\s*"Feature/.test(head)) return 'geojson';
  if (/^<([?!]|[\w:]+[\s>])/.test(head)) return 'landxml';
  if (/^(999 *\n.*\n *)*0 *\nSECTION\b/.test(head)) return 'dxf';
  const isNamedGt = /\.gt$/i.test(options.name);
  return (isNamedGt || !options.columns) && isGt(lines, isNamedGt) ? 'gt' : 'csv';
}

/** A file with no usable point is refused. In any other, what could not be read is told in a warning. */
export async function readPoints(bytes: Uint8Array, options: ReadOptions): Promise<PointList> {
  const { name, crs } = options;
  const axes = axesFor(crs);
  if (bytes.length > LIMITS.mebibytes * 2 ** 20)
    refuseFile(name, `it is over ${LIMITS.mebibytes} MiB; split it`);
  if (looksLikeJob(bytes))
    refuseFile(
      name,
      'it is a job; give it with --job, or take its points out with "gridfix export --format csv"',
    );
  const { read } = await CODECS[formatOf(bytes, options)].reader();
  const found = await read(bytes, options);
  if (found.points.length > LIMITS.points) refuseFile(name, `it has over ${LIMITS.points} points; split it`);
  const { points, problems, warnings } = tidy(found);
  if (points.length === 0) {
    const causes = problems.length > 0 ? problems : warnings;
    refuseFile(name, `it has no points${causes.length > 0 ? `; ${someOf(causes, '; ')}` : ''}`);
  }
  const total = points.length + problems.length;
  const lost =
    problems.length > 0 ? [`${problems.length} of ${total} points left out: ${someOf(problems, '; ')}`] : [];
  return {
    points,
    warnings: [...lost, ...warnOfFarPoints(points, axes), ...warnings].map(
      (warning) => `${name}: ${warning}`,
    ),
  };
}

export async function readPointsFile(path: string, options: Omit<ReadOptions, 'name'>): Promise<PointList> {
  return readPoints(await readSmallFile(path, 'the points', LIMITS.mebibytes * 1024), {
    ...options,
    name: path,
  });
}

/** Whatever a format cannot hold as it is, such as a long name in GT, is told in a warning. */
export async function writePoints(
  points: readonly DesignPoint[],
  format: PointFormat,
  options: Omit<WriteOptions, 'decimals'> & { decimals?: number },
): Promise<Written & Pick<Codec, 'mediaType' | 'extension'>> {
  if (!Object.hasOwn(CODECS, format)) {
    throw new GridfixError(
      'invalid-option',
      `unknown format "${format}"; use ${Object.keys(CODECS).join(', ')}`,
    );
  }
  const decimals = requireInRange('the number of decimals', options.decimals ?? 4, 0, 9);
  const unplaced = points.find(({ easting, northing, height }) =>
    [easting, northing, height ?? 0].some(
      (metres) => !Number.isFinite(metres) || Math.abs(metres) >= MAX_COORDINATE,
    ),
  );
  if (unplaced)
    throw new GridfixError('invalid-points', `the point ${quote(unplaced.id)} has no coordinates to write`);
  const { mediaType, extension } = CODECS[format];
  const { write } = await CODECS[format].writer();
  return { ...(await write(points, { ...options, decimals })), mediaType, extension };
}
