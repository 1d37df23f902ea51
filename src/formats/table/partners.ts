// Where a table has several positions, which east column goes with which north one.

import { type Axes, isTooSmall, readRoughly } from './axes';
import { wordsOf } from './names';

/** The east and the north title of one habit. */
const FAMILIES = [
  ['e', 'n'],
  ['i', 'p'],
  ['x', 'y'],
  ['east', 'north'],
  ['easting', 'northing'],
  ['este', 'norte'],
  ['ita', 'pohjoinen'],
  ['lon', 'lat'],
  ['longitude', 'latitude'],
  ['longitud', 'latitud'],
  ['pituus', 'leveys'],
];
const AXIS_WORDS = new Set(FAMILIES.flat());
/** Rows that show whether a column holds coordinates. */
const TRIAL_ROWS = 50;

/** Higher for titles that are alike but for the axis, as "E_GK25" and "N_GK25". */
function likeness(east: string, north: string): number {
  const [one, other] = [east, north].map(wordsOf);
  const restOf = (words: string[]): string => words.filter((word) => !AXIS_WORDS.has(word)).join();
  const isOneFamily = FAMILIES.some(([first, second]) => one.includes(first) && other.includes(second));
  return 2 * Number(restOf(one) === restOf(other)) + Number(isOneFamily);
}

/**
 * Whether two columns may be one position. Each column that holds coordinates has one partner: the one with the
 * most like title, else the nearest, else the first. Axes from two grids can be kilometres off and still in the area.
 */
export function createPartnerCheck(
  axes: Axes,
  [easts, norths]: number[][],
  titles: string[],
  rows: string[][],
): (east: number, north: number) => boolean {
  if (easts.length * norths.length <= 1) return () => true;
  const trial = rows.slice(0, TRIAL_ROWS);
  const holdsCoordinates = (index: number): boolean =>
    trial.length === 0 ||
    trial.some((cells) => {
      const value = readRoughly(axes, cells[index])?.value;
      return value !== undefined && !isTooSmall(axes, 'east', value);
    });
  const [filledEasts, filledNorths] = [easts, norths].map((indexes) => indexes.filter(holdsCoordinates));
  const candidates = filledEasts
    .flatMap((east) =>
      filledNorths.map((north) => ({ east, north, score: likeness(titles[east], titles[north]) })),
    )
    .sort(
      (one, other) =>
        other.score - one.score ||
        orderGap(one) - orderGap(other) ||
        Math.abs(one.east - one.north) - Math.abs(other.east - other.north) ||
        one.east + one.north - other.east - other.north,
    );

  /** With as many columns of each axis, the first goes with the first, as in E, E, N, N. */
  function orderGap({ east, north }: { east: number; north: number }): number {
    if (filledEasts.length !== filledNorths.length) return 0;
    const placeOf = (index: number, all: number[]): number => all.filter((other) => other < index).length;
    return Math.abs(placeOf(east, filledEasts) - placeOf(north, filledNorths));
  }

  const partners = new Map<number, number>();
  for (const { east, north } of candidates) {
    if (!partners.has(east) && !partners.has(north)) partners.set(east, north).set(north, east);
  }
  return (east, north) =>
    partners.get(east) === north || !filledEasts.includes(east) || !filledNorths.includes(north);
}
