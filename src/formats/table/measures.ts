// Reads the cells that hold a row's position and heights. A string in place of a number says what is wrong.

import { type Axis, type Coordinate, readAngle } from './angles';
import { type Axes, isTooSmall, readMetres } from './axes';
import { isCountedBackwards } from './names';
import { groupedValue, type Habits, isBlank, type Numeral, readNumeral } from './numbers';

/** No ground is higher, so 12.345 is not twelve thousand. */
const HIGHEST_GROUND = 9000;
/** Outside these, a height is a code for "none" such as -9999, or a coordinate in the wrong column. */
const HEIGHTS = [-9000, 99_000];

export const quote = (cell: string): string => `"${cell.length > 40 ? `${cell.slice(0, 40)}…` : cell}"`;

const doubt = (name: string, cell: string, numeral: Numeral): string =>
  `the ${name} ${quote(cell)} is ambiguous: ${numeral.value} or ${groupedValue(numeral)}; give --decimal-mark point or comma`;

export function readHeight(cell: string | undefined, habits: Habits): number | string {
  if (cell === undefined || isBlank(cell)) return NaN;
  const numeral = readNumeral(cell);
  if (!numeral) return `the height ${quote(cell)} is not a number`;
  let { value } = numeral;
  if (numeral.doubtfulMark) {
    const use = habits.useOf(numeral.doubtfulMark);
    const mayBeGrouped = Math.abs(groupedValue(numeral)) < HIGHEST_GROUND;
    if (use === 'group' && (mayBeGrouped || habits.declared)) value = groupedValue(numeral);
    else if (use === 'group' || (use === undefined && mayBeGrouped)) return doubt('height', cell, numeral);
  }
  if (value >= HEIGHTS[0] && value <= HEIGHTS[1]) return value;
  return `${quote(cell)} is not a height in metres; leave an unknown height empty`;
}

function readGridCoordinate(axes: Axes, axis: Axis, cell: string, habits: Habits): Coordinate | string {
  const name = axes.names[axis];
  const metres = readMetres(cell);
  if (!metres || !Number.isFinite(metres.value)) return `the ${name} ${quote(cell)} is not a number`;
  if ((metres.resolution ?? 0) > 1) {
    return `the ${name} ${quote(cell)} has lost its last digits; save it again as a plain number`;
  }
  const isSmall = isTooSmall(axes, axis, metres.value);
  if (metres.doubtfulMark) {
    const use = habits.useOf(metres.doubtfulMark);
    if (use === 'group') return { value: groupedValue(metres), axis: metres.axis };
    if (use === undefined) return doubt(name, cell, metres);
  }
  return isSmall ? `the ${name} ${quote(cell)} is too small for ${axes.id}, in metres` : metres;
}

function readGeographic(axes: Axes, axis: Axis, cell: string, title: Title): Coordinate | string {
  const name = axes.names[axis];
  const angle = readAngle(cell);
  if (!angle || Math.abs(angle.value) > 180) {
    return `the ${name} ${quote(cell)} is not an angle such as 60.17 or 60°10'12.5"N`;
  }
  if (title.isSexagesimal && /^-?\d+[.,]\d+$/.test(cell)) {
    return `the ${name} ${quote(cell)} may be packed minutes and seconds, as its title says; put spaces between them`;
  }
  return title.isBackwards && !angle.axis ? { value: -Math.abs(angle.value) } : angle;
}

interface Title {
  isBackwards: boolean;
  isSexagesimal: boolean;
}

/** A reader for one coordinate's column, which is titled `name`. */
export function coordinateReader(
  axes: Axes,
  axis: Axis,
  name: string,
  habits: Habits,
): (cell: string) => Coordinate | string {
  const title = {
    isBackwards: isCountedBackwards(name),
    isSexagesimal: /(?<![a-z])[dg]ms(?![a-z])/i.test(name),
  };
  return (cell) => {
    if (cell === '') return `it has no ${axes.names[axis]}`;
    return axes.isGrid
      ? readGridCoordinate(axes, axis, cell, habits)
      : readGeographic(axes, axis, cell, title);
  };
}
