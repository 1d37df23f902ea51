// Tells that a PROJ string is a national grid's, and how far its coordinates lie from that grid's.

import { lookUpGrid } from '../crs/catalogue';
import { createLocator, type LocatorOptions } from '../crs/locator';
import { createTransformer, type SourcePoint, type TransformerOptions } from '../crs/transformer';
import { twinsOf } from '../crs/twins';
import type { Grid } from '../crs/types';
import { GridfixError } from '../errors';
import { Fix, orNull } from '../fix';
import { readModels } from '../formats/models/load';
import type { ModelSource } from '../formats/models/source';
import { isInside } from '../geodesy/area';
import type { Notice } from '../notice';
import { distanceBetween } from '../survey/design-point';
import { notice } from './twin-notices';

export function twinsOfText(text: string): Grid[] {
  const grid = text.includes('=') ? lookUpGrid(text) : undefined;
  // Two ids of one EPSG code are one grid.
  return (grid ? twinsOf(grid) : []).filter(
    ({ epsg }, index, twins) =>
      !twins.slice(0, index).some((earlier) => epsg?.[0] && earlier.epsg?.[0] === epsg[0]),
  );
}

const told = (twins: Grid[], metres: number): Notice =>
  notice('twin-grid', { grids: twins.map(({ id }) => id), metres: orNull(metres) });

/** For a grid that is only being chosen, so with no distance. Null unless it is such a string. */
export function twinNoticeOf(crs: string): Notice | null {
  const twins = twinsOfText(crs);
  return twins.length > 0 ? told(twins, NaN) : null;
}

/** The twin may be out of the route's reach, as from a frame of another country. */
async function unlessRefused<Value>(work: () => Value | Promise<Value>): Promise<Value | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof GridfixError) return undefined;
    throw error;
  }
}

/** For a conversion: what to tell at a point. Undefined where neither end is such a string. */
export async function compareRoute(
  route: TransformerOptions,
  source: ModelSource,
): Promise<((point: SourcePoint) => Notice) | undefined> {
  const end = twinsOfText(route.to).length > 0 ? 'to' : 'from';
  const twins = twinsOfText(route[end]);
  if (twins.length === 0) return undefined;
  const ends = { from: route.from, to: route.to, epoch: route.epoch, [end]: twins[0].id };
  const official = await unlessRefused(async () =>
    createTransformer({ ...ends, models: await readModels(ends, source) }),
  );
  const own = await unlessRefused(() => createTransformer(route));
  return (point) => {
    if (!own || !official) return told(twins, NaN);
    const [one, other] = [own.transform(point), official.transform(point)];
    if (own.to.kind === 'grid') return told(twins, distanceBetween(one, other));
    // A degree of latitude is 111 km, to the half percent that two decimals need.
    const east = (one.longitude - other.longitude) * Math.cos((one.latitude * Math.PI) / 180);
    return told(twins, 111_200 * Math.hypot(east, one.latitude - other.latitude));
  };
}

/** For a receiver. The distance depends on the fix's frame, so there is a notice for the first fix of each quality. */
export async function compareFixes(
  options: LocatorOptions,
  source: ModelSource,
): Promise<((fix: Fix) => Notice | undefined) | undefined> {
  const { crs, receiverFrame = 'auto' } = options;
  const twins = twinsOfText(crs);
  if (twins.length === 0) return undefined;
  const [{ id, area }] = twins;
  const official = await unlessRefused(async () =>
    createLocator({
      crs: id,
      receiverFrame,
      models: await readModels({ from: receiverFrame, to: id }, source),
    }),
  );
  const own = await unlessRefused(() => createLocator(options));
  const seen = new Set<string>();
  const said = new Set<string>();
  return (fix) => {
    if (seen.has(fix.quality)) return undefined;
    seen.add(fix.quality);
    const [one, other] = [own, official].map((locator) => {
      const copy = Object.assign(new Fix(), fix, { easting: NaN });
      locator?.apply(copy);
      return copy;
    });
    const result = told(twins, distanceBetween(one, other));
    if (!isInside(area, fix) || said.has(result.message)) return undefined;
    said.add(result.message);
    return result;
  };
}
