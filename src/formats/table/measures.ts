// Reads the cells that hold a row's position and heights. A notice in place of a number says what is wrong.

import type { Notice } from '../../notice';
import { brief, type Measure } from '../wording';
import { type Axis, type Coordinate, readAngle } from './angles';
import { type Axes, isTooSmall, readMetres } from './axes';
import { isCountedBackwards } from './names';
import { notice } from './notices';
import { groupedValue, type Habits, isBlank, type Numeral, readNumeral } from './numbers';

/** No ground is higher, so 12.345 is not twelve thousand. */
const HIGHEST_GROUND = 9000;
/** Outside these, a height is a code for "none" such as -9999, or a coordinate in the wrong column. */
const HEIGHTS = [-9000, 99_000];

const doubt = (measure: Measure, cell: string, numeral: Numeral): Notice =>
  notice('cell-ambiguous', { measure, cell, readings: [numeral.value, groupedValue(numeral)] });

const notNumber = (measure: Measure, cell: string): Notice =>
  notice('cell-not-number', { measure, cell: brief(cell) });

/** Metres: rounding to one decimal, and no more. The geoid is metres above the ellipsoid in both countries. */
const SAME_HEIGHT = 0.051;

/** A collector that has no geoid writes the ellipsoidal height as the elevation too. */
export const isEllipsoidal = (height: number, ellipsoidalHeight: number): boolean =>
  Math.abs(height - ellipsoidalHeight) < SAME_HEIGHT;

export function readHeight(cell: string | undefined, habits: Habits): number | Notice {
  if (cell === undefined || isBlank(cell)) return NaN;
  const numeral = readNumeral(cell);
  if (!numeral) return notNumber('height', cell);
  let { value } = numeral;
  if (numeral.doubtfulMark) {
    const use = habits.useOf(numeral.doubtfulMark);
    const mayBeGrouped = Math.abs(groupedValue(numeral)) < HIGHEST_GROUND;
    if (use === 'group' && (mayBeGrouped || habits.declared)) value = groupedValue(numeral);
    else if (use === 'group' || (use === undefined && mayBeGrouped)) return doubt('height', cell, numeral);
  }
  if (value >= HEIGHTS[0] && value <= HEIGHTS[1]) return value;
  return notice('cell-not-height', { cell });
}

function readGridCoordinate(axes: Axes, axis: Axis, cell: string, habits: Habits): Coordinate | Notice {
  const name = axes.names[axis];
  const metres = readMetres(cell);
  if (!metres || !Number.isFinite(metres.value)) return notNumber(name, cell);
  if ((metres.resolution ?? 0) > 1) {
    return notice('cell-rounded', { axis: name, cell });
  }
  const isSmall = isTooSmall(axes, axis, metres.value);
  if (metres.doubtfulMark) {
    const use = habits.useOf(metres.doubtfulMark);
    if (use === 'group') return { value: groupedValue(metres), axis: metres.axis };
    if (use === undefined) return doubt(name, cell, metres);
  }
  return isSmall ? notice('cell-too-small', { axis: name, cell, grid: axes.id }) : metres;
}

function readGeographic(axes: Axes, axis: Axis, cell: string, title: Title): Coordinate | Notice {
  const name = axes.names[axis];
  const angle = readAngle(cell);
  if (!angle || Math.abs(angle.value) > 180) {
    return notice('cell-not-angle', { axis: name, cell: brief(cell) });
  }
  if (title.isSexagesimal && /^-?\d+[.,]\d+$/.test(cell)) {
    return notice('cell-packed-angle', { axis: name, cell });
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
): (cell: string) => Coordinate | Notice {
  const title = {
    isBackwards: isCountedBackwards(name),
    isSexagesimal: /(?<![a-z])[dg]ms(?![a-z])/i.test(name),
  };
  return (cell) => {
    if (cell === '') return notice('cell-missing', { axis: axes.names[axis] });
    return axes.isGrid
      ? readGridCoordinate(axes, axis, cell, habits)
      : readGeographic(axes, axis, cell, title);
  };
}
