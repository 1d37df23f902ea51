// The formats that are zip archives: a workbook, and Shapefiles with their parts.

import { notice as archiveNotice } from '../archive/notices';
import { isWorkbook, chooseSheet } from '../archive/sheet-table';
import { type Archive, openArchive } from '../archive/zip';
import { refuseFile } from '../file-notices';
import { axesFor } from '../table/axes';
import { brief, some } from '../wording';
import { type Findings, noticeFor, type ReadOptions } from '../findings/format';
import { notice, type UnreadFormat } from '../findings/notices';
import { readShapefiles, type ShapefileParts } from './shapefile';
import { read as readTable, tableSourceOf } from './table';

const UNREAD: [RegExp, UnreadFormat][] = [
  [/\.kml$/i, 'kml'],
  [/\.gpkg$/i, 'geopackage'],
  [/^(content\.xml|xl\/workbook\.bin)$/, 'spreadsheet'],
];
/** What belongs to a Shapefile, or is an index or a style that holds no points. */
const COMPANION = /\.(sh[px]|dbf|prj|cpg|sb[nx]|qix|qpj|qmd|qml|fix|shp\.xml)$/i;

function shapefilesIn(archive: Archive): { name: string; open(): ShapefileParts }[] {
  const paths = new Map(archive.paths.map((path) => [path.toLowerCase(), path]));
  return archive.paths
    .filter((path) => /\.shp$/i.test(path))
    .map((path) => ({
      name: path.replace(/^.*\//, ''),
      open() {
        const [shx, dbf, prj, cpg] = ['shx', 'dbf', 'prj', 'cpg']
          .map((extension) => paths.get(path.toLowerCase().slice(0, -3) + extension))
          .map((part) => (part === undefined ? undefined : archive.read(part)));
        return { shp: archive.read(path), shx, dbf, prj, cpg };
      },
    }));
}

export async function readZipped(
  bytes: Uint8Array,
  options: ReadOptions,
): Promise<Findings & { format: 'xlsx' | 'shapefile' }> {
  const { name } = options;
  const archive = openArchive(bytes, name);
  if (isWorkbook(archive)) {
    const sheet = await chooseSheet(archive, axesFor(options.crs), tableSourceOf(options));
    const found = await readTable(sheet.bytes, { ...options, ...sheet.options });
    return { ...found, notices: [...sheet.notices, ...found.notices], format: 'xlsx' };
  }
  const layers = shapefilesIn(archive);
  const others = archive.paths.filter((path) => layers.length === 0 || !COMPANION.test(path));
  if (layers.length === 0) {
    const [, format] = UNREAD.find(([pattern]) => others.some((path) => pattern.test(path))) ?? [];
    refuseFile(
      name,
      format
        ? notice('format-unread', { format })
        : archiveNotice('zip-no-points', { names: some(others.map(brief)) }),
    );
  }
  const found = await readShapefiles(layers, options);
  found.notices.push(...noticeFor(others.map(brief), (names) => archiveNotice('zip-others', { names })));
  return { ...found, format: 'shapefile' };
}
