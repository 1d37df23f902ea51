// A column of geometries in well-known text, as GDAL, QGIS and PostGIS write it. It becomes the columns X, Y and Z.

import { type Cut, cutOf, type Cutter } from './cells';

export const GEOMETRY_START = /(^|[\t,;|]\s*)"?(SRID=\d+;)?(MULTI)?POINT ?(ZM?|M)? ?\(/i;
const POINT =
  /^(?:SRID=(\d+);)?(?:MULTI)?POINT ?(ZM?|M)? ?\({1,2} ?([^\s(),]+) +([^\s(),]+)(?: +([^\s(),]+))?(?: +[^\s(),]+)? ?\){1,2}$/i;

export interface GeometryColumn {
  index: number;
  /** The header's line, if there is one. */
  header?: number;
  /** The EPSG code that PostGIS puts before a geometry. */
  srid?: string;
}

/** GDAL's own place and title. */
export const startsWithGeometry = (cuts: Cut[]): boolean => /^wkt(_geom)?$/i.test(cuts[0]?.cells[0] ?? '');

export function findGeometry(cuts: Cut[]): GeometryColumn | undefined {
  const at = cuts.findIndex(({ cells }) => cells.some((cell) => POINT.test(cell)));
  if (at < 0) return startsWithGeometry(cuts) ? { index: 0, header: cuts[0].line } : undefined;
  const index = cuts[at].cells.findIndex((cell) => POINT.test(cell));
  const isTitle = (cell = ''): boolean => /\p{L}/u.test(cell) && !/\(.*\d|empty$/i.test(cell);
  const header = cuts.slice(0, at).findLast(({ cells }) => isTitle(cells[index]));
  return { index, header: header?.line, srid: POINT.exec(cuts[at].cells[index])![1] };
}

export function withGeometryExpanded(cut: Cutter, { index, header, srid }: GeometryColumn): Cutter {
  const system = srid ? ` (EPSG:${srid})` : '';
  function cellsOf({ line, cells: { [index]: geometry } }: Cut): string[] {
    if (line === header) return [`X${system}`, `Y${system}`, 'Z'];
    const [, , kind = '', x = geometry, y = '', third = ''] = POINT.exec(geometry) ?? [];
    // The third number of a POINT M is a measure along a route.
    return [x, y, kind.toUpperCase() === 'M' ? '' : third];
  }
  return (lines, isLast) =>
    cut(lines, isLast).map((row) =>
      index < row.cells.length
        ? cutOf(row, [...row.cells.slice(0, index), ...cellsOf(row), ...row.cells.slice(index + 1)])
        : row,
    );
}
