// From a file of any format to its points, lines and surfaces, tidied and checked.

import type { Notice } from '../../notice';
import type { DesignPoint } from '../../survey/design-point';
import type { DesignObject } from '../../survey/objects';
import { fileNotice, inFile, refuseFile } from '../file-notices';
import { looksLikeJob } from '../job/format';
import type { Axes } from '../table/axes';
import { findSlip } from '../table/slips';
import type { Declared } from '../table/statements';
import { some } from '../wording';
import { warnOfFarPoints } from './area';
import { checkHeightSystem } from './declared';
import {
  type Findings,
  MAX_POINTS,
  MAX_POINTS_MIB,
  noticeFor,
  type Reader,
  type ReadOptions,
  type TablePreview,
} from '../findings/format';
import { notice } from '../findings/notices';
import { type Container, sniff } from './sniff';
import { tidy } from '../findings/tidy';

export type PointFormat = 'csv' | 'geojson' | 'landxml' | 'dxf' | 'gt' | 'xlsx' | 'shapefile';

/** Plain data. */
export interface PointList {
  points: DesignPoint[];
  /** Its polylines, alignments and surfaces. */
  objects: DesignObject[];
  /** What was assumed, changed or left out. */
  notices: Notice[];
  format: PointFormat;
  declared: Declared;
  /** Null unless the file is a table or a workbook. */
  table: TablePreview | null;
}

/** Of the formats that cannot hold a surface. */
const MAX_OTHER_MIB = 64;

// Loaded on demand, so that a table does not wait for the XML parser.
const TEXT_READERS: Record<Exclude<Container, 'zip' | 'shp'>, () => Promise<{ read: Reader }>> = {
  csv: () => import('./table'),
  geojson: () => import('./geojson-read'),
  landxml: () => import('./landxml'),
  dxf: () => import('./dxf-read'),
  gt: () => import('./gt'),
};

async function findIn(
  bytes: Uint8Array,
  axes: Axes,
  options: ReadOptions,
): Promise<Findings & { format: PointFormat }> {
  const { name } = options;
  if (looksLikeJob(bytes)) refuseFile(name, notice('points-are-job'));
  const container = sniff(bytes, options);
  const mebibytes = ['landxml', 'dxf', 'zip'].includes(container) ? MAX_POINTS_MIB : MAX_OTHER_MIB;
  if (bytes.length > mebibytes * 2 ** 20) refuseFile(name, notice('points-too-large', { mebibytes }));
  if (container === 'zip') return (await import('./zipped')).readZipped(bytes, options);
  if (container === 'shp') {
    const { readShapefiles } = await import('./shapefile');
    return {
      ...(await readShapefiles([{ name, open: () => ({ shp: bytes }) }], options)),
      format: 'shapefile',
    };
  }
  if (!axes.isGrid && container !== 'geojson')
    refuseFile(name, notice('points-need-grid', { frame: axes.frame }));
  const { read } = await TEXT_READERS[container]();
  return { ...(await read(bytes, options)), format: container };
}

/** @param axes Those of `options.crs`. For `convert` that may be a frame, and eastings are then longitudes. */
export async function readDesign(bytes: Uint8Array, axes: Axes, options: ReadOptions): Promise<PointList> {
  const { name } = options;
  const found = await findIn(bytes, axes, options);
  if (found.points.length > MAX_POINTS) refuseFile(name, notice('points-too-many', { limit: MAX_POINTS }));
  const design = found.objects.length > 0 ? await import('../design/tidy') : undefined;
  const samples = design ? (await import('../design/places')).samplesOf(found) : found.points;
  const slip = findSlip(
    axes,
    samples.map(({ easting, northing }) => [easting, northing]),
  );
  if (slip) refuseFile(name, slip);
  const hadContents = found.points.length + found.objects.length > 0;
  checkHeightSystem(found, options.geoid);
  if (hadContents && found.points.length + found.objects.length === 0) refuseFile(name, found.notices[0]);

  const { points, problems, notices, declared, table = null } = tidy(found);
  const objects = axes.isGrid
    ? (design?.tidyObjects(found.objects, name, axes, notices) ?? [])
    : found.objects;
  if (points.length + objects.length === 0) {
    const causes = some(problems.length > 0 ? problems : notices);
    refuseFile(name, design?.nothingToStake(notices) ?? fileNotice('points-none', { causes }));
  }
  const total = points.length + problems.length;
  const lost = noticeFor(problems, (causes) => fileNotice('points-left-out', { causes, total }));
  const far = axes.isGrid ? warnOfFarPoints(points, axes) : [];
  const told = [...lost, ...far, ...notices].map((inner) => inFile(name, inner));
  return { points, objects, notices: told, format: found.format, declared, table };
}
