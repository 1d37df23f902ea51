import type { Notice } from '../../notice';
import { fitOf, isInside, isTooSmall, readMetres } from './axes';
import type { Cut } from './cells';
import { holdsCoordinate } from './header';
import { fitsLayout, isHeader } from './later-header';
import { type Layout, measuredColumns } from './layout';
import { coordinateReader, isEllipsoidal, readHeight } from './measures';
import { wordsOf } from './names';
import { notice } from './notices';
import { Habits, type Mark, readNumeral } from './numbers';
import { textOf } from './places';
import { countOrders, type Sample } from './position-columns';
import { SEPARATOR_LINE } from './separators';
import { createGridCheck } from './statements';
import type { Structure } from './structure';

export interface PointRow {
  line: number;
  cells: string[];
  /** Metres on a grid, degrees in a frame. */
  east: number;
  north: number;
  /** NaN if unknown. */
  height: number;
  ellipsoidalHeight: number;
  /** Whether the height was dropped, being the same as the ellipsoidal one. */
  hadFalseHeight: boolean;
}

export interface BadRow {
  line: number;
  problem: Notice;
}

/** A title, a comment, a total or the like. */
export interface SkippedRow {
  line: number;
  skipped: string;
}

export type Row = PointRow | BadRow | SkippedRow;

export const COMMENT = /^\s*"?(#|\/\/|[!%*])/;
const RULE = /^([\s\-=_+|:;,*]*|```\w*)$/;
const UNITS =
  /^([([]?(m|met(er|re|ro)s?|metriä|msnm|deg(rees)?|grados|[dgs]|min(ut[eo]s)?|se[cgk](onds|undos)?|°|'|"|-)?[)\]]?)$/i;
const TOTAL =
  /^((grand |sub)?total(es|s)?|sum(m?a)?|count|average|mean|promedio|yhteensa|yht|keskiarvo)( (\d+|of|de|points|puntos|pistetta|general))*$/;
const END = /^\W*(end|eof|fin|loppu)\W*$/i;

/** What the sample's coordinates and heights show of the two marks. */
export function learnHabits(
  { axes, rows }: Sample,
  layout: Layout,
  separator: string,
  declared?: Mark,
): Habits {
  const habits = new Habits(declared);
  const small: Mark[] = [];
  for (const index of measuredColumns(layout)) {
    const isHeight = index === layout.height || index === layout.ellipsoidalHeight;
    for (const { [index]: cell = '' } of rows) {
      const numeral = isHeight || axes.isGrid ? readMetres(cell) : undefined;
      if (numeral) habits.learn(numeral);
      else if (!isHeight && !axes.isGrid) habits.learn({ decimalMark: /\d([.,])\d/.exec(cell)?.[1] as Mark });
      if (!numeral?.doubtfulMark) continue;
      if (!isHeight && isTooSmall(axes, 'east', numeral.value)) small.push(numeral.doubtfulMark);
      if (isHeight && Math.abs(numeral.value) >= 10) habits.learn({ decimalMark: numeral.doubtfulMark });
    }
  }
  // A coordinate of 385.123 is grouped, unless the file's decimals look the same.
  for (const groupMark of small) if (!habits.decimalMarks.has(groupMark)) habits.learn({ groupMark });
  // Those who group with a point write decimal commas, and so separate with neither commas nor spaces.
  const isPointUnknown = habits.decimalMarks.size === 0 && habits.useOf('.') === undefined;
  if (isPointUnknown && [',', ' ', ''].includes(separator)) habits.learn({ decimalMark: '.' });
  return habits;
}

/** Whether the commas of a row may be decimal ones: it is longer than expected, and whole numbers precede digits. */
function createSplitCheck({ axes, titles, rows }: Sample, layout: Layout): (cells: string[]) => boolean {
  const measured = measuredColumns(layout);
  const last = Math.max(...measured);
  const lengths = rows.map((cells) => cells.length).filter((length) => length > last);
  const usual = lengths.sort((a, b) => a - b)[(lengths.length - 1) >> 1] ?? last + 1;
  const expected = titles.length || Math.max(usual, (layout.code ?? last) + 1);
  const isWhole = (cell = ''): boolean => /^-?\d+$/.test(cell);
  const hasWholeDegrees = (cells: string[]): boolean =>
    !axes.isGrid &&
    titles.length === 0 &&
    layout.basis !== 'option' &&
    layout.east.count === 1 &&
    cells.length > last + 1 &&
    [...measured, last + 1].every((index) => isWhole(cells[index]));
  const isLong = (cells: string[]): boolean =>
    cells.length > expected || (titles.length === 0 && /^[\d.]+$/.test(cells[usual] ?? ''));
  return (cells) =>
    hasWholeDegrees(cells) ||
    (isLong(cells) &&
      layout.east.count === 1 &&
      measured.some((index) => isWhole(cells[index]) && /^(\d+|\d{3}\.\d+)$/.test(cells[index + 1] ?? '')));
}

/** Undefined for a line that is empty, the header, or a mere ornament. */
export type RowReader = (cut: Cut) => Row | undefined;

export function createRowReader(
  sample: Sample,
  structure: Structure,
  layout: Layout,
  habits: Habits,
): RowReader {
  const { axes, titles } = sample;
  const { header, separator } = structure;
  const width = layout.names.length;
  const readEast = coordinateReader(axes, 'east', titles[layout.east.start] ?? '', habits);
  const readNorth = coordinateReader(axes, 'north', titles[layout.north.start] ?? '', habits);
  const mayBeSplit = separator === ',' ? createSplitCheck(sample, layout) : () => false;
  const namesOtherGrid = createGridCheck(sample, layout);
  const votes = countOrders(sample, layout.east, layout.north);
  const isOrderForced = layout.basis === 'option' && votes.given + votes.either === 0;
  const swapped = notice('row-swapped', {
    axes,
    better: votes.swapped > votes.given ? [layout.north.start + 1, layout.east.start + 1] : null,
  });
  let hasBegun = false;
  /** Set under a later header with other columns. */
  let otherTable: Notice | undefined;

  function checkLength(cells: string[]): Notice | undefined {
    if (mayBeSplit(cells)) return notice('row-split-number');
    if (cells.length <= width) return undefined;
    return notice('row-extra-cells', {
      cells: cells.length,
      columns: width,
      hasHeader: header !== undefined,
    });
  }

  function readPoint({ line, cells }: Cut): PointRow | Notice {
    const east = readEast(textOf(cells, layout.east));
    const north = readNorth(textOf(cells, layout.north));
    const problem = checkLength(cells) ?? namesOtherGrid(cells);
    if (problem !== undefined) return problem;
    if ('message' in east) return east;
    if ('message' in north) return north;
    const fit = fitOf(axes, east, north);
    const isLettered = east.axis === 'north' || north.axis === 'east';
    if (isLettered || (fit < 2 && !isOrderForced && fitOf(axes, north, east) > fit)) return swapped;
    if (!axes.isGrid && Math.abs(north.value) > 90)
      return notice('row-beyond-pole', { latitude: north.value });
    if (fit === 0 && !axes.isGrid && fitOf(axes, { value: -east.value }, north) === 2 && east.value > 0) {
      return notice('row-not-west', { longitude: east.value });
    }
    const height = readHeight(cells[layout.height ?? width], habits);
    const ellipsoidalHeight = readHeight(cells[layout.ellipsoidalHeight ?? width], habits);
    if (typeof height !== 'number') return height;
    if (typeof ellipsoidalHeight !== 'number') return ellipsoidalHeight;
    const hadFalseHeight = isEllipsoidal(height, ellipsoidalHeight);
    return {
      line,
      cells,
      east: east.value,
      north: north.value,
      height: hadFalseHeight ? NaN : height,
      ellipsoidalHeight,
      hadFalseHeight,
    };
  }

  /** What a line that holds no point is, if it was never meant to hold one. */
  function excuse({ line, text, cells }: Cut): string | undefined {
    if (text.trim() === header?.text.trim()) return 'the header again';
    if (END.test(text)) return 'the end';
    if (titles[0] === 'type' && cells[0] === 'status') return 'a status';
    if (header && line < header.line) return 'a title';
    if (COMMENT.test(text) && (separator === ' ' || /^\W+\s/.test(text) || !holdsCoordinate(axes, cells)))
      return 'a comment';
    if (hasBegun || holdsCoordinate(axes, cells)) return undefined;
    if (header) return cells.every((cell) => UNITS.test(cell)) ? 'units' : undefined;
    const positionCells = [layout.east, layout.north].map((span) => textOf(cells, span));
    const isNumbered = /^\S*\d\S*$/.test(cells[0]);
    const isRowLike =
      separator === ' '
        ? positionCells.every((cell) => readNumeral(cell))
        : (isNumbered && cells.length > Math.max(layout.east.start, layout.north.start)) ||
          (positionCells.every(Boolean) && readNumeral(cells[layout.height ?? width] ?? '') !== undefined);
    return isRowLike ? undefined : 'a title';
  }

  return (cut) => {
    const { line, text, cells } = cut;
    if (line === header?.line || (line === 1 && SEPARATOR_LINE.test(text))) return undefined;
    if (cells.length === 0 && !cut.problem) return undefined;
    const point = cut.problem ?? otherTable ?? readPoint(cut);
    if (hasBegun && !('cells' in point) && isHeader(sample, cells)) {
      const isSame = text.trim() === header?.text.trim() || fitsLayout(sample, layout, cells);
      otherTable = isSame ? undefined : notice('row-other-table', { header: line });
      return { line, skipped: isSame ? 'the header again' : 'a title' };
    }
    // A sum of coordinates is far away. Their mean, or a point named Total, is a point like any other.
    const isPlaced = 'cells' in point && isInside(axes, point.east, point.north);
    if (!isPlaced && TOTAL.test(wordsOf(cells.find(Boolean) ?? '').join(' ')))
      return { line, skipped: 'a total' };
    // "#7" is a point's name, but "# 7" is a row that was commented out.
    if ('cells' in point && !/^(#+ |\/\/)/.test(text)) {
      hasBegun = true;
      return point;
    }
    if (text !== '' && RULE.test(text)) return undefined;
    const skipped = text === '' ? undefined : excuse(cut);
    return skipped ? { line, skipped } : { line, problem: point as Notice };
  };
}
