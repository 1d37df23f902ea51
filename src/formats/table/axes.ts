import { findGrid, lookUpFrame } from '../../crs/catalogue';
import { normalId } from '../../crs/systems';
import { describeEnd, type End } from '../../crs/ends';
import type { Area } from '../../geodesy/area';
import { type Axis, type Coordinate, readAngle } from './angles';
import { groupedValue, MAX_NUMBER_LENGTH, type Numeral, readNumeral } from './numbers';

type Range = readonly [number, number];

/** What a table's two coordinates are, and where they are expected to lie. */
export interface Axes extends Record<Axis, Range> {
  id: string;
  isGrid: boolean;
  frame: string;
  /** A grid's area in degrees. */
  degrees?: Area;
  /** A grid from before satellites, whose users had no ellipsoidal heights. */
  isOldGrid?: boolean;
  names: { east: 'easting' | 'longitude'; north: 'northing' | 'latitude' };
}

export type AxisName = Axes['names'][Axis];

/** About 1,000 km, beyond which nothing is converted. */
const REACH = { metres: 1e6, degrees: 9 };
const SMALL = 1000;

/** A global frame has no area of its own, and borrows that of the end it is converted to. */
export function axesOf(end: End, other?: End): Axes {
  const { id, frame, eastings, northings } = end;
  if (eastings && northings) {
    return {
      id,
      isGrid: true,
      frame,
      degrees: end.area ?? undefined,
      isOldGrid: lookUpFrame(end.frame)?.modern !== undefined,
      names: { east: 'easting', north: 'northing' },
      east: eastings,
      north: northings,
    };
  }
  const { west, east, south, north } = end.area ??
    other?.area ?? { west: -180, east: 180, south: -90, north: 90 };
  return {
    id: end.area || !other?.area ? id : other.id,
    isGrid: false,
    frame,
    names: { east: 'longitude', north: 'latitude' },
    east: [west, east],
    north: [south, north],
  };
}

/** Where the grid's coordinates lie. Those of `utm`, whose zone the first fix chooses, lie alike in every zone. */
export function axesFor(crs: string): Axes {
  if (normalId(crs) !== 'utm') return axesOf(describeEnd(findGrid(crs)));
  const [north, south] = [axesFor('utm1n'), axesFor('utm1s')];
  return { ...north, id: 'utm', degrees: undefined, north: [north.north[0], south.north[1]] };
}

const within = ([least, most]: Range, value: number, margin = 0): boolean =>
  value >= least - margin && value <= most + margin;

/** Whether a value is a height, an angle or a placeholder rather than a coordinate of this grid. */
export const isTooSmall = (axes: Axes, axis: Axis, value: number): boolean =>
  axes.isGrid && Math.abs(value) < SMALL && axes[axis][0] > 10 * SMALL;

export function isNear(axes: Axes, axis: Axis, value: number): boolean {
  return (
    within(axes[axis], value, axes.isGrid ? REACH.metres : REACH.degrees) && !isTooSmall(axes, axis, value)
  );
}

export const isInside = (axes: Axes, east: number, north: number): boolean =>
  within(axes.east, east) && within(axes.north, north);

/** 2 inside the area, 1 near it, 0 neither. */
export function fitOf(axes: Axes, east: Coordinate, north: Coordinate): number {
  if (east.axis === 'north' || north.axis === 'east') return 0;
  if (isInside(axes, east.value, north.value)) return 2;
  return isNear(axes, 'east', east.value) && isNear(axes, 'north', north.value) ? 1 : 0;
}

const LABELLED = /^(?:([NEXY])[ :=]{0,3}(.+)|(.+?) ?([NE]))$/;
const LABELS: Record<string, Axis> = { N: 'north', E: 'east' };

/** A grid coordinate, which may carry its letter as in `N 6672000` or `385000 mE`. */
export function readMetres(cell: string): (Numeral & Coordinate) | undefined {
  const numeral = readNumeral(cell);
  if (numeral || cell.length > MAX_NUMBER_LENGTH) return numeral;
  const match = LABELLED.exec(cell);
  const labelled = match && readNumeral(match[2] ?? match[3]);
  return labelled ? { ...labelled, axis: LABELS[match[1] ?? match[4]] } : undefined;
}

/** For finding the columns, while the file's habits are unknown: 385.123 counts as what could be a coordinate. */
export function readRoughly(axes: Axes, cell = ''): Coordinate | undefined {
  if (!axes.isGrid) return readAngle(cell);
  const metres = readMetres(cell);
  const isGrouped = metres?.doubtfulMark && isTooSmall(axes, 'east', metres.value);
  return isGrouped ? { value: groupedValue(metres), axis: metres.axis } : metres;
}

/** The better fit of two cells' two orders. */
export function fitOfCells(axes: Axes, first?: string, second?: string): number {
  const one = readRoughly(axes, first);
  const other = one && readRoughly(axes, second);
  return other ? Math.max(fitOf(axes, one, other), fitOf(axes, other, one)) : 0;
}
