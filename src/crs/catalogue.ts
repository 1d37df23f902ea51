// Grids and frames by whatever names them.

import { GridfixError } from '../errors';
import { allFrames, frameById, gridByIdOrString, idsOf, refuseGrid } from './systems';
import { identifySystem } from './identify';
import { identifyName } from './names';
import type { Frame, Grid } from './types';

const idOf = (text: string): string => identifySystem(text)?.id ?? text;

export const lookUpFrame = (text: string): Frame | undefined => frameById(idOf(text));

/** A UTM zone has no frame of its own, and takes `utmFrame`. */
export const lookUpGrid = (text: string, utmFrame?: Frame): Grid | undefined =>
  gridByIdOrString(idOf(text), utmFrame);

export const findGrid = (text: string, utmFrame?: Frame): Grid =>
  lookUpGrid(text, utmFrame) ?? refuseGrid(idOf(text));

/** The same for all but WKT, whose parser then stays out of a bundle. */
export const findNamedGrid = (text: string, utmFrame?: Frame): Grid =>
  gridByIdOrString(identifyName(text)?.id ?? text, utmFrame) ?? refuseGrid(text);

export function findFrame(text: string): Frame {
  const frame = frameById(identifyName(text)?.id ?? text);
  if (frame) return frame;
  throw new GridfixError('unknown-frame', `unknown frame "${text}"; use ${idsOf(allFrames())} or wgs84`);
}
