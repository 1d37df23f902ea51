import { type Area, isInside, isNear, uniform } from '../geodesy/area';
import { OUTSIDE_AREA, OUTSIDE_MODEL } from '../warnings';
import { createSeparationReader, type SeparationReader } from './heights';
import type { Passage } from './passage';
import { projectionOf } from './projection';
import { methodOf, planRouteAt } from './route';
import { compileRoute } from './steps';
import { isGrid, type RouteOptions, type ShiftMethod, type System } from './types';

/** From latitude and longitude in the source's frame to the target. The locator and the transformer share it. */
export interface Conversion {
  /** The source frame taken, which without an epoch may not be the one given. */
  readonly frame: string;
  readonly shift: ShiftMethod;
  /** Reads latitude, longitude, epoch and both heights; writes every field. */
  readonly apply: (passage: Passage) => void;
}

function loseGrid(passage: Passage): void {
  passage.easting = passage.northing = passage.convergence = passage.scale = NaN;
}

function lose(passage: Passage): void {
  loseGrid(passage);
  passage.latitude = passage.longitude = passage.accuracy = NaN;
}

/** Warns outside any of the areas; false if the angles are out of range or over 1,000 km outside. */
function isWithinReach(areas: Area[], passage: Passage): boolean {
  let isWithin = Math.abs(passage.latitude) <= 90 && Math.abs(passage.longitude) <= 180;
  if (!isWithin) passage.warningBits |= OUTSIDE_AREA;
  for (let index = 0; isWithin && index < areas.length; index++) {
    if (isInside(areas[index], passage)) continue;
    passage.warningBits |= OUTSIDE_AREA;
    isWithin = isNear(areas[index], passage);
  }
  return isWithin;
}

/** Finds `height` from `seaHeight`, and the ellipsoidal height too where the route can carry one. */
export function reverseGeoid(passage: Passage, geoid: SeparationReader, sourceHasHeight: boolean): void {
  if (Number.isNaN(passage.seaHeight)) return;
  // The separation depends on the height by a few ppm, so the second reading is exact.
  for (let round = 0; round < 2; round++) {
    geoid.read(passage);
    if (Number.isNaN(passage.separation)) return;
    passage.height = passage.seaHeight + passage.separation;
  }
  if (geoid.takesSourceHeight || !sourceHasHeight) passage.ellipsoidalHeight = passage.height;
}

/** @param reversal `reverseGeoid` lets a geoid work backwards. Not for a receiver: its altitude rests on its own. */
export function createConversion(
  source: System,
  target: System,
  options: RouteOptions,
  isDated: boolean,
  reversal?: typeof reverseGeoid,
): Conversion {
  const route = planRouteAt(source, target, options, isDated);
  const { legs, accuracy, warningBits } = route;
  const shift = legs.length > 0 ? compileRoute(route, options) : undefined;
  const project = isGrid(target) ? projectionOf(target).forward : loseGrid;
  const areas = [source.area, target.area].filter((area) => area !== undefined).map(uniform);
  // A user's own velocity holds wherever they say.
  const linkArea = legs.find(({ link }) => link.area && !('drift' in link && options.velocity))?.link.area;
  const validArea = linkArea && uniform(linkArea);
  // A plane method has no height on its old datum. What it carries through is the modern frame's.
  const sourceHasHeight = !legs.some(({ link, reversed }) => 'grids' in link && !reversed);
  const targetHasHeight = !legs.some(({ link, reversed }) => 'grids' in link && (reversed || link.to.modern));
  const geoid = options.geoid && createSeparationReader(source, target, options, options.geoid, isDated);

  function findHeights(passage: Passage): void {
    const hasEllipsoidal = !Number.isNaN(passage.ellipsoidalHeight);
    passage.height = hasEllipsoidal ? passage.ellipsoidalHeight : passage.seaHeight;
    if (Number.isNaN(passage.height)) passage.height = 0;
    passage.isFromGeoid = false;
    if (geoid && hasEllipsoidal && geoid.takesSourceHeight) {
      geoid.read(passage);
      passage.seaHeight = passage.ellipsoidalHeight - passage.separation;
      passage.isFromGeoid = true;
    } else if (geoid && !hasEllipsoidal) reversal?.(passage, geoid, sourceHasHeight);
  }

  function apply(passage: Passage): void {
    passage.warningBits = warningBits;
    passage.accuracy = accuracy;
    const isWithin = isWithinReach(areas, passage);
    if (!sourceHasHeight || (!isWithin && shift)) passage.ellipsoidalHeight = NaN;
    findHeights(passage);
    if (!isWithin) return lose(passage);
    if (shift) {
      if (validArea && !isInside(validArea, passage)) {
        passage.warningBits |= OUTSIDE_MODEL;
        passage.accuracy = NaN;
      }
      shift(passage);
      const isLost = Number.isNaN(passage.latitude);
      if (isLost || !targetHasHeight) passage.ellipsoidalHeight = NaN;
      if (!Number.isNaN(passage.ellipsoidalHeight)) passage.ellipsoidalHeight = passage.height;
      if (isLost) {
        passage.warningBits |= OUTSIDE_MODEL;
        return lose(passage);
      }
    }
    project(passage);
  }

  return { frame: route.frame.id, shift: methodOf(route), apply };
}
