import { cutOf, type Cutter } from './cells';

const POINT = /^POINT ?Z? ?\( ?(\S+) (\S+?)(?: (\S+?))? ?\)$/i;

/** GDAL and QGIS write a geometry as a first column named WKT. It becomes the three columns X, Y and Z. */
export function withGeometryExpanded(cut: Cutter): Cutter {
  let hasGeometry: boolean | undefined;
  return (lines, isLast) => {
    const cuts = cut(lines, isLast);
    if (cuts.length > 0) hasGeometry ??= /^wkt(_geom)?$/i.test(cuts[0].cells[0] ?? '');
    if (!hasGeometry) return cuts;
    return cuts.map((row) => {
      const [geometry = '', ...others] = row.cells;
      const [, x = geometry, y = '', z = ''] = POINT.exec(geometry) ?? [];
      return cutOf(row, [...(/^wkt/i.test(geometry) ? ['X', 'Y', 'Z'] : [x, y, z]), ...others]);
    });
  };
}
