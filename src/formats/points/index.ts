// Design points in and out.

import { requireInRange } from '../../errors';
import { NoticeError } from '../../notice';
import { checkOptionNames, type OptionNames } from '../../option-names';
import type { DesignPoint } from '../../survey/design-point';
import { axesFor } from '../table/axes';
import type { ReadOptions, WriteOptions, Writer, Written } from '../findings/format';
import { notice } from '../findings/notices';
import { type PointList, readDesign } from './read';
import { MAX_COORDINATE } from '../findings/tidy';

export type { PointFormat, PointList } from './read';

export type WritableFormat = 'csv' | 'geojson' | 'landxml' | 'dxf' | 'gt' | 'inframodel' | 'shapefile';

export interface PointFile extends Written {
  mediaType: string;
  /** Without a dot. */
  extension: string;
}

interface Codec {
  mediaType: string;
  extension: string;
  writer(): Promise<{ write: Writer }>;
}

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
  name: true,
  crs: true,
  decimals: true,
  models: true,
  date: true,
  heightSystem: true,
};

// Loaded on demand.
const CODECS: Record<WritableFormat, Codec> = {
  csv: {
    mediaType: 'text/csv; charset=utf-8',
    extension: 'csv',
    writer: () => import('./table'),
  },
  geojson: {
    mediaType: 'application/geo+json',
    extension: 'geojson',
    writer: () => import('./geojson-write'),
  },
  landxml: {
    mediaType: 'application/xml',
    extension: 'xml',
    writer: () => import('./landxml-write'),
  },
  inframodel: {
    mediaType: 'application/xml',
    extension: 'xml',
    writer: () => import('./inframodel-write'),
  },
  dxf: {
    mediaType: 'image/vnd.dxf',
    extension: 'dxf',
    writer: () => import('./dxf-write'),
  },
  gt: {
    mediaType: 'text/plain; charset=windows-1252',
    extension: 'gt',
    writer: () => import('./gt'),
  },
  shapefile: {
    mediaType: 'application/zip',
    extension: 'zip',
    writer: () => import('./shapefile-write'),
  },
};

/** A file with no usable point or object is refused. In any other, what could not be read is told in a notice. */
export async function readPoints(bytes: Uint8Array, options: ReadOptions): Promise<PointList> {
  checkOptionNames(options, READ_OPTIONS);
  return readDesign(bytes, axesFor(options.crs), options);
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
