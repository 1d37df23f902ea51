import { Readable } from 'node:stream';
import { inertCell } from '../text/spreadsheet';
import { openTable } from '../table';
import { type Axes, isInside } from '../table/axes';
import type { Layout } from '../table/layout';
import { labelOf } from '../table/position-columns';
import { axesFor } from './area';
import {
  type Findings,
  fixed,
  noFindings,
  type Reader,
  type ReadOptions,
  warningFor,
  type Writer,
} from './format';
import { MAX_COORDINATE } from './tidy';

const CHUNK_BYTES = 1 << 16;
/** A name that would pass for a comment, were it not quoted. */
const COMMENT_START = /^[#/]/;

function* chunksOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES)
    yield bytes.subarray(start, start + CHUNK_BYTES);
}

/** Takes off the apostrophe that keeps a spreadsheet from running the text. */
const textOf = (cell = ''): string => (inertCell(cell.slice(1)) === cell ? cell.slice(1) : cell);

function describeHeights({ names, height, ellipsoidalHeight, isHeightDoubtful }: Layout): string[] {
  if (height === undefined && ellipsoidalHeight !== undefined) {
    const column = labelOf(names, ellipsoidalHeight);
    return [
      `${column} is an ellipsoidal height, and was left out; title it "height" if it is above sea level`,
    ];
  }
  return isHeightDoubtful ? [`${labelOf(names, height!)} was taken as the height above sea level`] : [];
}

async function readRows(
  bytes: Uint8Array,
  axes: Axes,
  options: ReadOptions,
): Promise<Findings & { layout: Layout }> {
  const table = await openTable(Readable.from(chunksOf(bytes)), options.name, axes, options);
  const { layout } = table;
  const { points, problems, warnings } = noFindings();
  const commented: string[] = [];
  for await (const rows of table.rows) {
    for (const row of rows) {
      if ('problem' in row) problems.push(`line ${row.line}: ${row.problem}`);
      else if ('cells' in row) {
        points.push({
          id: textOf(row.cells[layout.id ?? -1]),
          easting: row.east,
          northing: row.north,
          height: Number.isNaN(row.height) ? null : row.height,
          code: textOf(row.cells[layout.code ?? -1]),
        });
      } else if (points.length > 0 && row.skipped === 'a comment') commented.push(`line ${row.line}`);
    }
  }
  if (layout.basis === 'values') warnings.push(table.notes.at(-1)!);
  warnings.push(
    ...describeHeights(layout),
    ...warningFor(commented, 'comments among the points were passed over'),
  );
  return { points, problems, warnings, layout };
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

export const write: Writer = async (points, { crs, decimals }) => {
  const { stringify } = await import('csv-stringify/sync');
  const grid = inertCell(axesFor(crs).id);
  const rows = points.map(({ id, easting, northing, height, code }) => [
    inertCell(id),
    ...[easting, northing, height].map((metres) => (metres === null ? '' : fixed(metres, decimals))),
    inertCell(code),
    grid,
  ]);
  // A spreadsheet that separates with semicolons or tabs would start a new cell, and perhaps a formula, at one.
  const text = stringify([['id', 'easting', 'northing', 'height', 'code', 'crs'], ...rows], {
    quoted_match: [/[;\t\r]/, COMMENT_START],
  });
  return { bytes: Buffer.from(text), warnings: [] };
};
