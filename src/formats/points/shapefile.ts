// The points and lines of Shapefiles. Their attributes are read as a GeoJSON feature's properties are.

import { NoticeError } from '../../notice';
import { notice as archiveNotice } from '../archive/notices';
import { inFile, refuseFile } from '../file-notices';
import { readAttributes } from '../shapefile/attributes';
import { readShapes } from '../shapefile/shapes';
import { decodeUnicode } from '../text/unicode';
import { brief } from '../wording';
import { Collector } from './features';
import { type Findings, MAX_POINTS, noFindings, type ReadOptions } from '../findings/format';
import { notice } from '../findings/notices';

export interface ShapefileParts {
  shp: Uint8Array;
  shx?: Uint8Array;
  dbf?: Uint8Array;
  prj?: Uint8Array;
  cpg?: Uint8Array;
}

/** Far more than any WKT needs. */
const MAX_PRJ_BYTES = 1 << 16;
const MAX_SHP_MIB = 64;

function guarded<Result>(name: string, part: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return refuseFile(name, archiveNotice('shapefile-damaged', { part }));
  }
}

async function readLayer(
  { shp, shx, dbf, prj, cpg }: ShapefileParts,
  options: ReadOptions,
): Promise<Findings> {
  const { name, crs } = options;
  const attributes = dbf && guarded(name, 'dbf', () => readAttributes(dbf, cpg, options));
  // A layer with Z has no way to leave one out, and GDAL writes 0.
  const collector = new Collector(options, { isZeroUnknown: true });
  let count = 0;
  guarded(name, 'shp', () => {
    for (const geometry of readShapes(shp, shx)) {
      if (++count > MAX_POINTS) refuseFile(name, notice('points-too-many', { limit: MAX_POINTS }));
      const properties = attributes && count <= attributes.count ? attributes.row(count - 1) : {};
      if (properties) collector.add({ geometry, properties }, count);
    }
  });
  if (attributes && attributes.count !== count) {
    refuseFile(name, archiveNotice('shapefile-mismatch', { shapes: count, rows: attributes.count }));
  }
  const wkt = prj && decodeUnicode(prj.subarray(0, MAX_PRJ_BYTES)).trim();
  const findings = await collector.finish(wkt || undefined);
  if (!dbf) findings.notices.push(archiveNotice('shapefile-no-dbf'));
  if (!wkt) findings.notices.push(archiveNotice('shapefile-no-prj', { grid: crs }));
  return findings;
}

/** All the layers as one file. Each has a .prj of its own. */
export async function readShapefiles(
  layers: { name: string; open(): ShapefileParts }[],
  options: ReadOptions,
): Promise<Findings> {
  const found: Findings[] = [];
  let size = 0;
  for (const layer of layers) {
    const parts = layer.open();
    size += parts.shp.length;
    if (size > MAX_SHP_MIB * 2 ** 20)
      refuseFile(options.name, notice('points-too-large', { mebibytes: MAX_SHP_MIB }));
    if (layers.length === 1) return readLayer(parts, options);
    const name = brief(layer.name);
    const findings = await readLayer(parts, { ...options, name }).catch((error: unknown) => {
      if (error instanceof NoticeError) refuseFile(options.name, error.notice);
      throw error;
    });
    found.push({ ...findings, notices: findings.notices.map((inner) => inFile(name, inner)) });
  }
  const [crs, heightSystem] = (['crs', 'heightSystem'] as const).map((key) => [
    ...new Set(found.flatMap(({ declared }) => declared[key] ?? [])),
  ]);
  if (heightSystem.length > 1)
    refuseFile(options.name, archiveNotice('shapefile-mixed-heights', { systems: heightSystem }));
  return {
    ...noFindings(),
    points: found.flatMap(({ points }) => points),
    objects: found.flatMap(({ objects }) => objects),
    problems: found.flatMap(({ problems }) => problems),
    notices: found.flatMap(({ notices }) => notices),
    declared: { crs: crs.length === 1 ? crs[0] : null, heightSystem: heightSystem[0] ?? null },
  };
}
