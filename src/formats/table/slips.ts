// Coordinates that lie outside their grid for a reason that can be named.

import { lookUpGrid } from '../../crs/catalogue';
import { allGrids } from '../../crs/systems';
import type { Notice } from '../../notice';
import { type Axes, axesFor, isInside } from './axes';
import { notice } from './notices';

/** Two numbers of one point, in either order. */
export type NumberPair = readonly [number, number];

/** A Gauss-Krüger easting has its zone's number in front, as millions. */
const ZONE_METRES = 1e6;
/** Degrees around a grid's area. */
const MARGIN = 1;

const eitherWay = ([one, other]: NumberPair, holds: (east: number, north: number) => boolean): boolean =>
  holds(one, other) || holds(other, one);

/** A western longitude is often written without its minus. */
function areDegrees({ degrees }: Axes, pair: NumberPair): boolean {
  if (!degrees) return false;
  const { west, east, south, north } = degrees;
  const within = (value: number, least: number, most: number): boolean =>
    value >= least - MARGIN && value <= most + MARGIN;
  return eitherWay(
    pair,
    (longitude, latitude) =>
      within(latitude, south, north) &&
      (within(longitude, west, east) || within(-Math.abs(longitude), west, east)),
  );
}

/**
 * Why points of which none lies in the grid's area lie outside it: they are degrees, or their eastings lack or have
 * the zone's number. Neither is mended here: the frame of degrees is unknown, and a short easting fits TM35FIN too.
 */
export function findSlip(axes: Axes, pairs: readonly NumberPair[]): Notice | undefined {
  const fits = (pair: NumberPair, added = 0, others = axes): boolean =>
    eitherWay(pair, (east, north) => isInside(others, east + added, north));
  const holdsForMost = (holds: (pair: NumberPair) => boolean): boolean =>
    2 * pairs.filter(holds).length > pairs.length;
  const grid = axes.id;
  if (!axes.isGrid || pairs.length === 0 || pairs.some((pair) => fits(pair))) return undefined;
  // A site's own grid may have a few small numbers that look like degrees, but hardly nothing else.
  const isSmall = (pair: NumberPair): boolean => Math.hypot(...pair) < 1000 && Math.hypot(...pair) > 0;
  if (holdsForMost(isSmall) && pairs.filter(isSmall).every((pair) => areDegrees(axes, pair))) {
    return notice('slip-degrees', { grid, example: [...pairs.find(isSmall)!] });
  }
  if (!allGrids().some(({ id }) => id === grid)) return undefined;

  const twin = grid.endsWith('-short') ? grid.replace('-short', '') : undefined;
  if (twin) {
    const full = axesFor(twin);
    return holdsForMost((pair) => fits(pair, 0, full)) ? notice('slip-has-zone', { grid, twin }) : undefined;
  }
  const zone = Math.floor(lookUpGrid(grid)!.projection.falseEasting / ZONE_METRES);
  if (zone === 0 || !holdsForMost((pair) => fits(pair, zone * ZONE_METRES))) return undefined;
  return notice('slip-no-zone', { grid, zone, twin: lookUpGrid(`${grid}-short`)?.id ?? null });
}
