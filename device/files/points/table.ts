import { Readable } from 'node:stream';
import { inertCell } from '../spreadsheet';
import { openTable, type TableOptions } from '../table';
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

const CHUNK_BYTES = 1 << 16;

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

async function readRows(bytes: Uint8Array, options: ReadOptions): Promise<Findings & { layout: Layout }> {
  const table = await openTable(Readable.from(chunksOf(bytes)), options.name, axesFor(options.crs), options);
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

/** The options that hold a table to its header where all its values speak against it. */
function asTitled({ east, north }: Layout): TableOptions {
  return { columns: `easting=${east.start + 1},northing=${north.start + 1}` };
}

export const read: Reader = async (bytes, options) => {
  const found = await readRows(bytes, options);
  const isHeaderInDoubt = found.points.length === 0 && found.problems.length > 0 && !options.columns;
  // Swapped points are loaded as they stand and warned of, as in every other format.
  return isHeaderInDoubt ? readRows(bytes, { ...options, ...asTitled(found.layout) }) : found;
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
    quoted_match: /[;\t\r]/,
  });
  return { bytes: Buffer.from(text), warnings: [] };
};
