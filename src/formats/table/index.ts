// Reads a table of points as people save and type it, as a stream.

import type { Clock } from '../../clock';
import { GridfixError } from '../../errors';
import { type Notice, NoticeError } from '../../notice';
import { fileNotice } from '../file-notices';
import { systemNamedIn } from '../system-names';
import type { TextOptions } from '../text/decoder';
import { labelOf } from '../wording';
import type { Axes } from './axes';
import { captionsOf } from './captions';
import { type ChosenColumns, type ColumnChoice, parseColumns } from './columns-option';
import { type Choice, findLayout, type Layout } from './layout';
import { createLineReader, type Line } from './lines';
import { describe, type Plan, tellChoice } from './notes';
import { notice } from './notices';
import type { Habits, Mark } from './numbers';
import { createRowReader, learnHabits, type Row } from './rows';
import { type Declared, readStatements } from './statements';
import { findStructure } from './structure';

/** Each overrides what would be detected. */
export interface TableOptions {
  /** `point,northing,easting,height`, `PNEZD`, `northing=X,easting=Y`, or the columns' numbers. */
  columns?: string | Partial<ColumnChoice>;
  separator?: string;
  decimalMark?: Mark;
  encoding?: string;
}

export interface TableSource extends TableOptions, TextOptions {
  /** The name of the workbook's sheet that it comes from. */
  sheet?: string;
  /** The height system that is wanted, where the table has heights in several. */
  heightSystem?: string;
}

export interface Table {
  layout: Layout;
  habits: Habits;
  /** The header's cells; none without one. */
  titles: string[];
  /** The cells of the first rows. */
  sample: string[][];
  /** How it is written, and which columns were taken. */
  notes: [form: Notice, columns: Notice];
  declared: Declared;
  /** What it says of itself that does not fit. */
  doubts: Notice[];
  /** Which columns were taken, if the table left a choice for one of these roles. */
  tellChoice(roles: Choice[]): Notice[];
  /** Every line with something on it, in order and in batches. */
  rows: AsyncGenerator<Row[]>;
  /** After the last row: what was taken only late in the file. */
  lateNotes(): Notice[];
  /** After the last row: the heights that were dropped. */
  lateDoubts(): Notice[];
}

/** How much is read before the table is judged. */
const LOOK_AHEAD = { lines: 1000, characters: 1 << 20 };
/** A pipe that has been silent for so long is judged by what it has sent, if that is enough. */
const PAUSE_MS = 1000;

type FullPlan = Plan & ReturnType<typeof readStatements>;

function planTable(
  name: string,
  axes: Axes,
  lines: Line[],
  chosen: ChosenColumns,
  options: TableSource,
): FullPlan {
  if (lines.every(({ text }) => text.trim() === '')) {
    const long = lines.find(({ problem }) => problem);
    throw new NoticeError(
      'unclear-table',
      long
        ? fileNotice('in-file-line', { name, line: long.line, inner: long.problem! })
        : notice('table-empty', { name }),
    );
  }
  if (/^\s*(\{\s*$|\[\s*(\{|$)|\{.*"FeatureCollection"|<[?a-z])/i.test(lines[0].text)) {
    throw new NoticeError('unclear-table', notice('table-is-document', { name }));
  }
  const structure = findStructure(axes, lines, chosen, options.separator);
  const { header, rows } = structure;
  const captions = captionsOf(axes, lines, structure);
  // A sheet's name is often left from the file that it was copied from, so it counts only if nothing else is said.
  if (options.sheet && !captions.some(systemNamedIn)) captions.push(options.sheet);
  const above = header?.above ?? [];
  const sample = {
    name,
    axes,
    titles: header?.names ?? [],
    above,
    captions,
    rows,
    heightSystem: options.heightSystem,
  };
  const layout = findLayout(sample, chosen);
  return {
    structure,
    sample,
    layout,
    ...readStatements(sample, layout),
    habits: learnHabits(sample, layout, structure.separator, options.decimalMark),
  };
}

/** The first lines, within the look-ahead. Empty lines are free, but for a limit of their own. */
function windowOf(lines: Line[]): { window: Line[]; isFull: boolean } {
  let [filled, characters] = [0, 0];
  const end = lines.findIndex(({ text }) => {
    characters += text.length + 10;
    return (text !== '' && ++filled > LOOK_AHEAD.lines) || characters > LOOK_AHEAD.characters;
  });
  return { window: end < 0 ? lines : lines.slice(0, end), isFull: end >= 0 };
}

function takesLong(promise: Promise<unknown>, clock: Clock): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const cancel = clock.after(PAUSE_MS, () => resolve(true));
    promise.then(() => resolve(false), reject).finally(cancel);
  });
}

/** @param clock Given for a pipe, whose first rows are not kept waiting for more. */
export async function openTable(
  input: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  axes: Axes,
  options: TableSource,
  clock?: Clock,
): Promise<Table> {
  const { name } = options;
  const chosen = parseColumns(options.columns, axes);
  const reader = createLineReader(options);
  const chunks = Symbol.asyncIterator in input ? input[Symbol.asyncIterator]() : input[Symbol.iterator]();
  let hasEnded = false;
  async function nextLines(): Promise<Line[]> {
    const chunk = await chunks.next();
    hasEnded = chunk.done === true;
    return reader.read(chunk.done ? undefined : chunk.value);
  }

  let first: Line[] = [];
  let pending: Promise<Line[]> | undefined;
  const planNow = (): FullPlan => planTable(name, axes, windowOf(first).window, chosen, options);
  function planEarly(): FullPlan | undefined {
    try {
      const plan = planNow();
      return plan.sample.rows.length > 0 ? plan : undefined;
    } catch (error) {
      if (error instanceof GridfixError) return undefined;
      throw error;
    }
  }

  let early: FullPlan | undefined;
  while (!hasEnded && !windowOf(first).isFull) {
    pending = nextLines();
    if (clock && (await takesLong(pending, clock)) && (early = planEarly())) break;
    first = first.concat(await pending);
    pending = undefined;
  }
  const plan = early ?? planNow();
  const { structure, sample, layout, habits } = plan;
  const cut = structure.createCutter();
  const readRow = createRowReader(sample, structure, layout, habits);
  const dropped = { count: 0, line: 0 };
  function rowsOf(lines: Line[], isLast: boolean): Row[] {
    const rows = cut(lines, isLast)
      .map(readRow)
      .filter((row) => row !== undefined);
    if (layout.ellipsoidalHeight === undefined) return rows;
    for (const row of rows)
      if ('cells' in row && row.hadFalseHeight && dropped.count++ === 0) dropped.line = row.line;
    return rows;
  }

  async function* rows(): AsyncGenerator<Row[]> {
    yield rowsOf(first.splice(0), hasEnded && !pending);
    if (pending) yield rowsOf(await pending, hasEnded);
    while (!hasEnded) yield rowsOf(await nextLines(), hasEnded);
  }

  const encoding = reader.encoding();
  return {
    layout,
    habits,
    titles: sample.titles,
    sample: sample.rows,
    notes: describe(plan, encoding, options.sheet),
    declared: plan.declared,
    doubts: plan.notices,
    tellChoice: (roles) => tellChoice(sample, layout, roles),
    rows: rows(),
    lateDoubts: () =>
      dropped.count === 0
        ? []
        : [
            notice('column-equals-ellipsoidal', {
              ...dropped,
              column: labelOf(layout.names, layout.height!),
            }),
          ],
    lateNotes: () =>
      reader.encoding() === encoding ? [] : [notice('table-late-encoding', { encoding: reader.encoding() })],
  };
}
