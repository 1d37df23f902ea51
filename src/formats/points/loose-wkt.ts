// Older GIS programs had no CR05 or EUREF-FIN, so many a .prj has the national projection on "WGS 84" or on no datum.

import { lookUpGrid } from '../../crs/catalogue';
import { isSameEllipsoid, isSameProjection } from '../../crs/likeness';
import { isWkt } from '../../crs/systems';
import { readWkt, type WktDefinition } from '../../crs/wkt';
import { GridfixError } from '../../errors';
import { fitsSystem, systemNamedIn } from '../system-names';
import { axesFor } from '../table/axes';

const STAND_IN = /wgs|world.geodetic|euref|unknown|unnamed|undefined|not.specified|user|custom/i;
/** Metres. */
const ROUNDING = 0.002;

function definitionOf(text: string): WktDefinition | undefined {
  try {
    return isWkt(text) ? readWkt(text) : undefined;
  } catch (error) {
    if (error instanceof GridfixError) return undefined;
    throw error;
  }
}

/** The WKT, if it is the grid `crs` in all but a datum that says nothing, and its name is not another grid's. */
export function looselyOf(text: string, crs: string): WktDefinition | undefined {
  const [wkt, grid] = [definitionOf(text), crs.includes('=') ? undefined : lookUpGrid(crs)];
  if (!wkt?.projection || !grid || !STAND_IN.test(wkt.datum)) return undefined;
  const named = systemNamedIn(wkt.name);
  const isAlike =
    isSameProjection(wkt.projection, grid.projection, ROUNDING) &&
    isSameEllipsoid(wkt.ellipsoid, grid.frame.ellipsoid);
  return isAlike && (!named || fitsSystem(named, axesFor(crs))) ? wkt : undefined;
}
