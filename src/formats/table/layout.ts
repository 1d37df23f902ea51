// What each column of a table is.

import { heightSystemsIn } from '../system-names';
import { labelOf } from '../wording';
import { type ChosenColumns, refuseColumns } from './columns-option';
import { hasGtLabels, vertexColumn } from './name-column';
import { columnsFor, foreignUnitOf, hintsAtEllipsoid, meaningOf, type Role, saysEllipsoidal } from './names';
import { notice } from './notices';
import { readNumeral } from './numbers';
import type { Span } from './places';
import {
  findPositionColumns,
  type PositionColumns,
  refuseSlip,
  refuseTable,
  type Sample,
} from './position-columns';
import { spansAt } from './split-angles';

type Others = Partial<Record<'id' | 'code' | 'height' | 'ellipsoidalHeight', number>>;

export type Choice = 'position' | 'id' | 'height';

/** Columns by index from 0. */
export interface Layout extends PositionColumns, Others {
  /** One for each column; empty where it has none. */
  names: string[];
  /** Whether the file leaves open which kind of height it has. */
  isHeightDoubtful: boolean;
  /** Whether the user has said which column is the height above sea level. */
  isHeightChosen: boolean;
  /** The roles for which the table had more than one likely column. */
  choices: Choice[];
}

const indexesOf = ({ start, count }: Span): number[] => Array.from({ length: count }, (_, n) => start + n);

/** The columns that hold the position and the heights. */
export function measuredColumns({
  east,
  north,
  height,
  ellipsoidalHeight,
}: PositionColumns & Others): number[] {
  return [...indexesOf(east), ...indexesOf(north), height, ellipsoidalHeight].filter(
    (index) => index !== undefined,
  );
}

/** The chosen columns by index. A role that the user gave to no column is there as undefined. */
function resolve({ titles, rows }: Sample, { roles, list }: ChosenColumns): Partial<Record<Role, number>> {
  const width = Math.max(titles.length, list?.length ?? 0, ...rows.map((cells) => cells.length));
  const find = (column: number | string): number => {
    if (typeof column === 'number') {
      return column >= 0 && column < width
        ? column
        : refuseColumns(notice('columns-no-such', { number: column + 1 }));
    }
    const matching = (isSame: (title: string) => boolean): number[] =>
      [...titles.keys()].filter((index) => isSame(titles[index]));
    const exact = matching((title) => title === column);
    const found =
      exact.length > 0 ? exact : matching((title) => title.toLowerCase() === column.toLowerCase());
    if (found.length === 1) return found[0];
    return refuseColumns(notice('columns-by-title', { count: found.length, title: column }));
  };
  const entries = Object.entries(roles).map(
    ([role, column]) => [role, column === null ? undefined : find(column)] as const,
  );
  const indexes = entries.map(([, index]) => index).filter((index) => index !== undefined);
  if (new Set(indexes).size < indexes.length) refuseColumns(notice('columns-two-roles'));
  return Object.fromEntries(entries);
}

/** Geodesists write h above the ellipsoid and H above the sea; a header all in one letter case may mean neither. */
function readLetterH(
  { axes, titles }: Sample,
  { east, north }: PositionColumns,
  index: number,
): { isEllipsoidal: boolean; isSure: boolean } {
  const letterOf = (title: string): string | undefined => /^([hH])\s*([([]m[)\]]|_m)?$/.exec(title)?.[1];
  const letter = letterOf(titles[index]);
  if (!letter) return { isEllipsoidal: false, isSure: !hintsAtEllipsoid(titles[index]) };
  const hasRival = columnsFor('height', titles).some((other) => letterOf(titles[other.index]) !== letter);
  const coordinates = `${titles[east.start]}${titles[north.start]}`.replace(/[([].*?[)\]]/g, '');
  if (letter === 'H')
    return { isEllipsoidal: false, isSure: axes.isGrid || hasRival || /[a-z]/.test(coordinates) };
  const isEllipsoidal = !axes.isGrid || hasRival || (!axes.isOldGrid && /[A-Z]/.test(coordinates));
  return { isEllipsoidal, isSure: isEllipsoidal };
}

/** Whether two columns differ in more than the way that a number is written. */
function differ(rows: string[][], one: number, other: number): boolean {
  const valueOf = (cell = ''): number | string => readNumeral(cell)?.value ?? cell;
  return rows.some((cells) => valueOf(cells[one]) !== valueOf(cells[other]));
}

function namedColumns(
  sample: Sample,
  position: PositionColumns,
  chosen: Others,
): Others & Pick<Layout, 'isHeightDoubtful' | 'choices'> {
  const { titles, rows } = sample;
  const choices: Choice[] = [];
  const taken = new Set([...measuredColumns(position), ...Object.values(chosen)]);
  const free = (role: Role): { index: number; rank: number }[] =>
    columnsFor(role, titles).filter(({ index }) => !taken.has(index));
  // Beside a plain height, as in "Local H" and "WGS84 H", a hint is enough.
  const hasPlain = free('height').some(({ index }) => !hintsAtEllipsoid(titles[index]));
  const isEllipsoidal = ({ index }: { index: number }): boolean =>
    readLetterH(sample, position, index).isEllipsoidal || (hasPlain && hintsAtEllipsoid(titles[index]));

  function only(
    role: 'height' | 'ellipsoidalHeight',
    candidates: { index: number; rank: number }[],
  ): number | undefined {
    if (role in chosen) return chosen[role];
    const filled = candidates.filter(({ index }) => rows.some((cells) => cells[index]));
    const distinct = (filled.length > 0 ? filled : candidates).filter(
      ({ index }, place, all) => place === 0 || differ(rows, index, all[0].index),
    );
    if (distinct.length > 1 && role === 'height') choices.push(role);
    const wanted = distinct.filter(
      ({ index }) => heightSystemsIn(titles[index]).join() === sample.heightSystem,
    );
    // A GIS writes a Z of 0 for flat points, beside the attribute that has their heights.
    const levelled = distinct.filter(
      ({ index }) =>
        !/^z$/i.test(titles[index]) || rows.some((cells) => readNumeral(cells[index] ?? '')?.value),
    );
    const [best, ...others] = [wanted, levelled].find(({ length }) => length > 0) ?? distinct;
    const rival = others.find(({ rank }) => rank === best.rank);
    if (!rival) return best?.index;
    const [one, other] = [best, rival].map(({ index }) => labelOf(titles, index));
    return refuseTable(sample, notice('table-two-heights', { one, other, role }));
  }

  const height = only(
    'height',
    free('height').filter((column) => !isEllipsoidal(column)),
  );
  const isUnnamedId = !taken.has(0) && !/height|code/i.test(meaningOf(titles[0])?.role ?? '');
  const ids = free('id');
  const usual = ids[0]?.index ?? (isUnnamedId ? 0 : undefined);
  const id = vertexColumn(sample, position, taken) ?? usual;
  const hasRivalId = id !== usual || ids.some(({ index, rank }) => rank <= 1 && differ(rows, index, id));
  if (hasRivalId && !('id' in chosen)) choices.push('id');
  return {
    id,
    choices,
    code: (free('code').find(({ index }) => rows.some((cells) => cells[index])) ?? free('code').at(0))?.index,
    height,
    ellipsoidalHeight: only('ellipsoidalHeight', [
      ...free('ellipsoidalHeight'),
      ...free('height').filter(isEllipsoidal),
    ]),
    isHeightDoubtful:
      height !== undefined && !('height' in chosen) && !readLetterH(sample, position, height).isSure,
  };
}

/** Point, two coordinates, height, description. */
function unnamedColumns(
  sample: Sample,
  position: PositionColumns,
  chosen: Others,
  width: number,
): Others & Pick<Layout, 'choices'> {
  const { rows } = sample;
  const taken = new Set([...measuredColumns(position), ...Object.values(chosen)]);
  const first = Math.min(position.east.start, position.north.start);
  const next = Math.max(...measuredColumns(position)) + 1;
  const cells = rows.map((row) => row[next]).filter(Boolean);
  const numbers = cells.filter((cell) => readNumeral(cell));
  const isHeight = 2 * numbers.length >= cells.length || numbers.some((cell) => /[.,]/.test(cell));
  const ifFree = (index: number): number | undefined =>
    index < width && !taken.has(index) ? index : undefined;
  const height = isHeight ? ifFree(next) : undefined;
  if (!('id' in chosen) && hasGtLabels(sample, first))
    return { id: ifFree(3), code: ifFree(2), height, choices: ['id'] };
  return {
    choices: [],
    id: first > 0 ? ifFree(0) : undefined,
    height,
    code: ifFree(isHeight ? next + 1 : next) ?? (first > 1 ? ifFree(1) : undefined),
  };
}

/** Without a header, the longest row's. With one, columns that most rows have count too, though untitled. */
function widthOf({ titles, rows }: Sample, position: PositionColumns, list: string[] = []): number {
  const least = Math.max(...measuredColumns(position)) + 1;
  const lengths = rows
    .map((cells) => cells.length)
    .filter((length) => length >= least)
    .sort((a, b) => a - b);
  const usual = titles.length > 0 ? lengths[(lengths.length - 1) >> 1] : lengths.at(-1);
  return Math.max(least, titles.length, list.length, usual ?? 0);
}

function refuseForeignUnits(sample: Sample, layout: Layout, chosen: number[]): void {
  for (const index of measuredColumns(layout).filter((column) => !chosen.includes(column))) {
    const unit = foreignUnitOf(sample.titles[index] ?? '');
    if (unit) {
      refuseTable(sample, notice('table-foreign-unit', { column: labelOf(sample.titles, index), unit }));
    }
  }
}

/** Whether the only height is called ellipsoidal by the text around it. Our own title, "height", stands. */
function isCaptionedEllipsoidal(
  { titles, above, captions }: Sample,
  { height, ellipsoidalHeight }: Others,
): boolean {
  if (height === undefined || ellipsoidalHeight !== undefined || titles[height] === 'height') return false;
  return saysEllipsoidal([...captions, `${titles[height] ?? ''} ${above[height] ?? ''}`]);
}

export function findLayout(sample: Sample, chosenColumns: ChosenColumns): Layout {
  const { axes, titles, rows } = sample;
  const { [axes.names.east]: east, [axes.names.north]: north, ...rest } = resolve(sample, chosenColumns);
  const chosen: Others = rest;
  const given = east !== undefined && north !== undefined && spansAt(axes, [east, north], titles, rows);
  const position: PositionColumns = given
    ? { east: given[0], north: given[1], basis: 'option' }
    : findPositionColumns(sample);
  refuseSlip(sample, position.east.start, position.north.start);
  const width = widthOf(sample, position, chosenColumns.list);
  const found =
    titles.length > 0
      ? namedColumns(sample, position, chosen)
      : {
          ...unnamedColumns(sample, position, chosen, width),
          isHeightDoubtful: !axes.isGrid && !('height' in chosen),
        };
  const layout = { ...position, ...found, ...chosen };
  if (!('height' in chosen) && isCaptionedEllipsoidal(sample, layout))
    [layout.height, layout.ellipsoidalHeight] = [undefined, layout.height];
  const usual = (index: number): string =>
    index === layout.id ? 'point' : index === layout.code ? 'description' : '';
  const names = Array.from(
    { length: width },
    (_, index) => titles[index] || chosenColumns.list?.[index] || usual(index),
  );
  const whole = {
    ...layout,
    names,
    choices: position.hasRival ? ['position' as const, ...found.choices] : found.choices,
    isHeightChosen: chosen.height !== undefined,
    isHeightDoubtful: layout.isHeightDoubtful && layout.height !== undefined,
  };
  refuseForeignUnits(
    sample,
    whole,
    [east, north, ...Object.values(chosen)].filter((index) => index !== undefined),
  );
  return whole;
}
