import { nationalGeoid } from '../../crs/heights';
import type { Notice } from '../../notice';
import { atLine } from '../file-notices';
import { heightSystemsIn, isHeightSystemTitle } from '../system-names';
import { openTable, type Table, type TableSource } from '../table';
import { type Axes, axesFor, isInside } from '../table/axes';
import type { Layout } from '../table/layout';
import { mentionsHeight } from '../table/names';
import { previewOf } from '../table/position-columns';
import { chunksOf, toUtf8 } from '../text/bytes';
import { csvCell, inertCell } from '../text/spreadsheet';
import { brief, labelOf } from '../wording';
import {
  type Findings,
  fixed,
  noFindings,
  type Reader,
  type ReadOptions,
  type TablePreview,
  noticeFor,
  type Writer,
} from '../findings/format';
import { notice } from '../findings/notices';
import { OwnSystems } from './own-systems';
import { MAX_COORDINATE } from '../findings/tidy';

/** Also a name that would pass for a comment, were it not quoted. */
const NEEDS_QUOTES = /[",;\t\n\r]|^[#/]/;

/** Takes off the apostrophe that keeps a spreadsheet from running the text. */
const textOf = (cell = ''): string => (inertCell(cell.slice(1)) === cell ? cell.slice(1) : cell);

function describeHeights(
  { names, height, ellipsoidalHeight, isHeightDoubtful }: Layout,
  mayAdvise: boolean,
): Notice[] {
  if (height === undefined && ellipsoidalHeight !== undefined) {
    return [notice('height-ellipsoidal', { column: labelOf(names, ellipsoidalHeight) })];
  }
  const likely = height === undefined && mayAdvise ? names.findIndex(mentionsHeight) : -1;
  if (likely >= 0) return [notice('height-not-taken', { column: labelOf(names, likely) })];
  return isHeightDoubtful ? [notice('height-assumed', { column: labelOf(names, height!) })] : [];
}

function preview({ layout, titles, sample }: Table): TablePreview {
  const numberOf = (index: number | undefined): number | null => (index === undefined ? null : index + 1);
  return {
    titles: layout.names.map((_, index) => brief(titles[index] ?? '')),
    rows: previewOf(sample),
    columns: {
      id: numberOf(layout.id),
      easting: numberOf(layout.east.start),
      northing: numberOf(layout.north.start),
      height: numberOf(layout.height),
      code: numberOf(layout.code),
    },
  };
}

/** Of heights in several systems, those that suit the geoid are taken. */
export const tableSourceOf = (options: ReadOptions): TableSource => ({
  ...options,
  heightSystem: nationalGeoid({ name: options.geoid ?? '' })?.heights,
});

async function readRows(
  bytes: Uint8Array,
  axes: Axes,
  options: ReadOptions,
): Promise<Findings & { layout: Layout }> {
  const table = await openTable(chunksOf(bytes), axes, tableSourceOf(options));
  const { layout } = table;
  const { points, problems, notices } = noFindings();
  const commented: number[] = [];
  const systemColumn = layout.names.findIndex(isHeightSystemTitle);
  const own = new OwnSystems();
  for await (const rows of table.rows) {
    for (const row of rows) {
      if ('problem' in row) problems.push(atLine(row.line, row.problem));
      else if ('cells' in row) {
        points.push({
          id: textOf(row.cells[layout.id ?? -1]),
          easting: row.east,
          northing: row.north,
          height: Number.isNaN(row.height) ? null : row.height,
          code: textOf(row.cells[layout.code ?? -1]),
        });
        if (systemColumn >= 0) own.add(points.at(-1)!, row.cells[systemColumn]);
      } else if (points.length > 0 && row.skipped === 'a comment') commented.push(row.line);
    }
  }
  if (!heightSystemsIn(layout.names[layout.height ?? -1] ?? '').length)
    notices.push(...own.settle(table.declared, options.geoid));
  if (layout.basis === 'values') notices.push(table.notes[1]);
  notices.push(
    ...table.doubts,
    ...table.tellChoice(['position', 'id', 'height']),
    ...table.lateDoubts(),
    ...describeHeights(layout, options.columns === undefined),
    ...noticeFor(commented, (lines) => notice('comments-passed', { lines })),
  );
  return { points, objects: [], problems, notices, declared: table.declared, table: preview(table), layout };
}

/**
 * Where the header or the user has named the axes and no point lies in the grid's area, the rows are taken as
 * they stand and warned of, as in every other format: they are swapped, in another grid, or in a site's own.
 */
export const read: Reader = async (bytes, options) => {
  const axes = axesFor(options.crs);
  const found = await readRows(bytes, axes, options);
  const { points, problems, layout } = found;
  const isInArea = points.some(({ easting, northing }) => isInside(axes, easting, northing));
  if (isInArea || problems.length === 0 || layout.basis === 'values') return found;
  const anywhere = [-MAX_COORDINATE, MAX_COORDINATE] as const;
  return readRows(bytes, { ...axes, east: anywhere, north: anywhere }, options);
};

export const write: Writer = (points, { crs, decimals }) => {
  const grid = inertCell(axesFor(crs).id);
  const rows = points.map(({ id, easting, northing, height, code }) => [
    inertCell(id),
    ...[easting, northing, height].map((metres) => (metres === null ? '' : fixed(metres, decimals))),
    inertCell(code),
    grid,
  ]);
  const lines = [['id', 'easting', 'northing', 'height', 'code', 'crs'], ...rows].map(
    (cells) => `${cells.map((cell) => csvCell(cell, NEEDS_QUOTES)).join()}\n`,
  );
  return { bytes: toUtf8(lines.join('')), notices: [] };
};
