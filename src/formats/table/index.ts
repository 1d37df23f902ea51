// Reads a table of points as people save and type it, as a stream.

import type { Clock } from '../../clock';
import { GridfixError } from '../../errors';
import { type Notice, NoticeError } from '../../notice';
import { fileNotice } from '../file-notices';
import type { TextOptions } from '../text/decoder';
import { type ColumnLabel, labelOf, type Measure } from '../wording';
import type { Axes } from './axes';
import { type ChosenColumns, type ColumnChoice, parseColumns } from './columns-option';
import { findLayout, type Layout } from './layout';
import { createLineReader, type Line } from './lines';
import { notice } from './notices';
import type { Habits, Mark } from './numbers';
import { type Sample } from './position-columns';
import { createRowReader, learnHabits, type Row } from './rows';
import { SEPARATORS } from './separators';
import { findStructure, type Structure } from './structure';

/** Each overrides what would be detected. */
export interface TableOptions {
  /** `point,northing,easting,height`, `PNEZD`, `northing=X,easting=Y`, or the columns' numbers. */
  columns?: string | Partial<ColumnChoice>;
  separator?: string;
  decimalMark?: Mark;
  encoding?: string;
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
  /** Every line with something on it, in order and in batches. */
  rows: AsyncGenerator<Row[]>;
  /** After the last row: what was taken only late in the file. */
  lateNotes(): Notice[];
}

/** How much is read before the table is judged. */
const LOOK_AHEAD = { lines: 1000, characters: 1 << 20 };
/** A pipe that has been silent for so long is judged by what it has sent, if that is enough. */
const PAUSE_MS = 1000;

type Plan = Pick<Table, 'layout' | 'habits'> & { structure: Structure; sample: Sample };

function planTable(
  name: string,
  axes: Axes,
  lines: Line[],
  chosen: ChosenColumns,
  options: TableOptions,
): Plan {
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
  const sample = { name, axes, titles: structure.header?.names ?? [], rows: structure.rows };
  const layout = findLayout(sample, chosen);
  return {
    structure,
    sample,
    layout,
    habits: learnHabits(sample, layout, structure.separator, options.decimalMark),
  };
}

function describe({ structure, sample, layout, habits }: Plan, encoding: string): Table['notes'] {
  const { axes, titles } = sample;
  const separator =
    Object.entries(SEPARATORS).find(([, sign]) => sign === structure.separator)?.[0] ?? structure.separator;
  const form = {
    encoding,
    separator,
    hasDecimalCommas: habits.useOf(',') === 'decimal',
    header: structure.header?.line ?? null,
  };
  const roles = [
    [axes.names.east, layout.east.start],
    [axes.names.north, layout.north.start],
    ['height', layout.height],
    ['ellipsoidalHeight', layout.ellipsoidalHeight],
  ] as const;
  const taken = roles.flatMap(([role, index]): [Measure, ColumnLabel][] =>
    index === undefined ? [] : [[role, labelOf(titles, index)]],
  );
  return [
    separator ? notice('table-form', form) : notice('table-json-lines'),
    notice('table-columns', { taken, isByValues: layout.basis === 'values' }),
  ];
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
  options: TableOptions & TextOptions,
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
  const planNow = (): Plan => planTable(name, axes, windowOf(first).window, chosen, options);
  function planEarly(): Plan | undefined {
    try {
      const plan = planNow();
      return plan.sample.rows.length > 0 ? plan : undefined;
    } catch (error) {
      if (error instanceof GridfixError) return undefined;
      throw error;
    }
  }

  let early: Plan | undefined;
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
  const rowsOf = (lines: Line[], isLast: boolean): Row[] =>
    cut(lines, isLast)
      .map(readRow)
      .filter((row) => row !== undefined);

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
    notes: describe(plan, encoding),
    rows: rows(),
    lateNotes: () =>
      reader.encoding() === encoding ? [] : [notice('table-late-encoding', { encoding: reader.encoding() })],
  };
}
