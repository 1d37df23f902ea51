// Which of a workbook's sheets holds the points.

import { type Notice, NoticeError } from '../../notice';
import { refuseFile } from '../file-notices';
import { openTable, type TableSource } from '../table';
import { type Axes, isInside } from '../table/axes';
import { chunksOf, toUtf8 } from '../text/bytes';
import { brief, some } from '../wording';
import { notice } from './notices';
import { openWorkbook, type Sheet, WORKBOOK } from './workbook';
import type { Archive } from './zip';

/** A sheet as a text file, with the options that read it. */
export interface SheetTable {
  bytes: Uint8Array;
  options: TableSource;
  notices: Notice[];
}

/** Further sheets are named, but not tried. */
const MAX_SHEETS_TRIED = 32;

export const isWorkbook = ({ paths }: Archive): boolean => paths.includes(WORKBOOK);

function asTable({ name, text, hasNumbersAsText }: Sheet, options: TableSource): Omit<SheetTable, 'notices'> {
  const decimalMark = hasNumbersAsText ? options.decimalMark : '.';
  return {
    bytes: toUtf8(text),
    options: { ...options, separator: '\t', encoding: undefined, decimalMark, sheet: brief(name) },
  };
}

/** 2 where its first rows lie in the area, 1 where it is a table of points at all, else 0. */
async function fitOf({ bytes, options }: Omit<SheetTable, 'notices'>, axes: Axes): Promise<number> {
  try {
    const table = await openTable(chunksOf(bytes), axes, options);
    const first = await table.rows.next();
    const rows = first.done ? [] : first.value;
    return rows.some((row) => 'cells' in row && isInside(axes, row.east, row.north)) ? 2 : 1;
  } catch (error) {
    if (!(error instanceof NoticeError)) throw error;
    // Any other refusal is about a sheet that has coordinates, and says more than that of a cover sheet.
    const { inner } = error.notice.values as { inner?: Notice };
    return inner?.code === 'table-no-position' ? 0 : 0.5;
  }
}

/** The first sheet that has points in the area, or else the one that comes nearest to that. The others are named. */
export async function chooseSheet(archive: Archive, axes: Axes, options: TableSource): Promise<SheetTable> {
  const { names, read } = openWorkbook(archive, options.name);
  const filled: string[] = [];
  let best: { sheet: string; table: Omit<SheetTable, 'notices'>; fit: number } | undefined;
  for (const [index, name] of names.entries()) {
    const sheet = index < MAX_SHEETS_TRIED ? read(index) : undefined;
    if (sheet?.text === '') continue;
    filled.push(name);
    if (!sheet || best?.fit === 2) continue;
    const table = asTable(sheet, options);
    const fit = await fitOf(table, axes);
    if (!best || fit > best.fit) best = { sheet: name, table, fit };
  }
  if (!best) refuseFile(options.name, notice('workbook-empty'));
  const { sheet, table } = best;
  const others = filled.filter((name) => name !== sheet).map(brief);
  return {
    ...table,
    notices: others.length > 0 ? [notice('sheets-passed', { sheet: brief(sheet), names: some(others) })] : [],
  };
}
