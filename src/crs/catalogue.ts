// Grids and frames by whatever names them. The projector alone keeps to ids, so that its bundle stays small.

import { GridfixError } from '../errors';
import { allFrames, frameById, gridByIdOrString, idsOf, refuseGrid } from './systems';
import { identifySystem } from './identify';
import type { Frame, Grid } from './types';

export { allCountries, allFrames, allGrids, countryOf, idsOf, normalId } from './systems';

const idOf = (text: string): string => identifySystem(text)?.id ?? text;

export const lookUpFrame = (text: string): Frame | undefined => frameById(idOf(text));

/** A UTM zone has no frame of its own, and takes `utmFrame`. */
export const lookUpGrid = (text: string, utmFrame?: Frame): Grid | undefined =>
  gridByIdOrString(idOf(text), utmFrame);

export const findGrid = (text: string, utmFrame?: Frame): Grid =>
  lookUpGrid(text, utmFrame) ?? refuseGrid(idOf(text));

export function findFrame(text: string): Frame {
  const frame = lookUpFrame(text);
  if (frame) return frame;
  throw new GridfixError(
    'unknown-frame',
    `unknown frame "${idOf(text)}"; use ${idsOf(allFrames())} or wgs84`,
  );
}
