// Reads a table of points as people save and type it, as a stream.

import { GridfixError } from '../../errors';
import type { Axes } from './axes';
import { type ChosenColumns, parseColumns } from './columns-option';
import { findLayout, type Layout } from './layout';
import { createLineReader, type Line } from './lines';
import type { Habits, Mark } from './numbers';
import { labelOf, type Sample } from './position-columns';
import { createRowReader, learnHabits, type Row } from './rows';
import { SEPARATORS } from './separators';
import { findStructure, type Structure } from './structure';

/** Each overrides what would be detected. */
export interface TableOptions {
  /** `point,northing,easting,height`, `PNEZD`, or `northing=X,easting=Y`. */
  columns?: string;
  separator?: string;
  decimalMark?: Mark;
  encoding?: string;
}

export interface Table {
  layout: Layout;
  habits: Habits;
  /** The cells of the first rows. */
  sample: string[][];
  /** What was taken, in a line or two. */
  notes: string[];
  /** Every line with something on it, in order and in batches. */
  rows: AsyncGenerator<Row[]>;
  /** After the last row: what was taken only late in the file. */
  lateNotes(): string[];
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
    throw new GridfixError(
      'unclear-table',
      long ? `${name}, line ${long.line}: ${long.problem}` : `${name} is empty`,
    );
  }
  if (/^\s*(\{\s*$|\[\s*(\{|$)|\{.*"FeatureCollection"|<[?a-z])/i.test(lines[0].text)) {
    throw new GridfixError('unclear-table', `${name} is a JSON or XML document; save its points as CSV`);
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

function describe({ structure, sample, layout, habits }: Plan, encoding: string): string[] {
  const { axes, titles } = sample;
  const separator =
    Object.entries(SEPARATORS).find(([, sign]) => sign === structure.separator)?.[0] ?? structure.separator;
  const form = [
    encoding,
    `${separator}s between cells`,
    ...(habits.useOf(',') === 'decimal' ? ['decimal commas'] : []),
    structure.header ? `header on line ${structure.header.line}` : 'no header',
  ];
  const roles = [
    [axes.names.east, layout.east.start],
    [axes.names.north, layout.north.start],
    ['height above sea level', layout.height],
    ['ellipsoidal height', layout.ellipsoidalHeight],
  ] as const;
  const taken = roles.flatMap(([role, index]) =>
    index === undefined ? [] : [`${labelOf(titles, index)} as ${role}`],
  );
  const lacks = (layout.height ?? layout.ellipsoidalHeight) === undefined ? ', no height' : '';
  const basis = layout.basis === 'values' ? ' (axes told by their values; --columns overrides)' : '';
  return [
    `read as ${separator ? form.join(', ') : 'JSON lines'}`,
    `took ${taken.join(', ')}${lacks}${basis}`,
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

async function takesLong(promise: Promise<unknown>): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const pause = new Promise<boolean>((resolve) => (timer = setTimeout(resolve, PAUSE_MS, true)));
  return Promise.race([promise.then(() => false), pause]).finally(() => clearTimeout(timer));
}

/** @param name The file's, for messages. */
export async function openTable(
  input: AsyncIterable<Uint8Array>,
  name: string,
  axes: Axes,
  options: TableOptions & { isLive?: boolean },
): Promise<Table> {
  const chosen = parseColumns(options.columns, axes);
  const reader = createLineReader(name, options.encoding);
  const chunks = input[Symbol.asyncIterator]();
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
    if (options.isLive && (await takesLong(pending)) && (early = planEarly())) break;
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
    sample: sample.rows,
    notes: describe(plan, encoding),
    rows: rows(),
    lateNotes: () =>
      reader.encoding() === encoding ? [] : [`lines that are not UTF-8 were read as ${reader.encoding()}`],
  };
}
