import { GridfixError } from '../errors';
import { costaRica, costaRicaGrids } from './costa-rica';
import { finland, finlandGrids } from './finland';
import { ITRF2014, ITRF2020, utmGrid } from './global';
import { parseProjString } from './proj-string';
import { type Country, type Frame, frameOf, type Grid, type System } from './types';

// A country's file is named here and, for its prose, in describe.ts. Grids and routes are
// listed apart, and built on first use, so that a bundle which only projects carries no routes.
let grids: Grid[] | undefined;
let countries: Country[] | undefined;
export const allGrids = (): Grid[] => (grids ??= [...costaRicaGrids(), ...finlandGrids()]);
export const allCountries = (): Country[] => (countries ??= [costaRica(), finland()]);

export const allFrames = (): Frame[] => [
  ...allCountries().flatMap(({ frames }) => frames),
  ITRF2020,
  ITRF2014,
];

export function countryOf(system: System): Country | undefined {
  const frame = frameOf(system);
  return allCountries().find(({ frames }) => frames.includes(frame.modern ?? frame));
}

/** Ids are matched in any letter case. */
export const normalId = (id: unknown): string => String(id).trim().toLowerCase();

function lookUp<T extends System>(systems: T[], id: string): T | undefined {
  const key = normalId(id);
  return systems.find((system) => system.id === key || system.epsg?.some((code) => key === `epsg:${code}`));
}

export const frameById = (id: string): Frame | undefined =>
  normalId(id) === 'wgs84' ? ITRF2020 : lookUp(allFrames(), id);

/** A UTM zone has no frame of its own, and takes `utmFrame`. */
export function gridById(id: string, utmFrame = ITRF2020): Grid | undefined {
  const key = normalId(id);
  const [, zone, hemisphere] =
    /^utm(\d\d?)([ns])$/.exec(key.replace(/^epsg:326(..)$/, 'utm$1n').replace(/^epsg:327(..)$/, 'utm$1s')) ??
    [];
  if (+zone >= 1 && +zone <= 60) return utmGrid(+zone, hemisphere === 's', utmFrame);
  return lookUp(allGrids(), key);
}

/** WKT is told by the bracket after its first word. */
export const isWkt = (text: string): boolean => /^\w*(cr?s)\s*[[(]/.test(normalId(text).slice(0, 40));

export function gridByIdOrString(id: string, utmFrame?: Frame): Grid | undefined {
  const key = normalId(id);
  if (key === 'utm') throw new GridfixError('unknown-grid', 'utm needs a zone here, as in utm35n or utm16s');
  return key.includes('=') && !isWkt(key) ? parseProjString(id) : gridById(key, utmFrame);
}

/** The twins of the GK zones are left out, to keep a message short. */
export const idsOf = (systems: System[]): string =>
  systems.flatMap(({ id }) => (id.endsWith('-short') ? [] : id)).join(', ');

export function refuseGrid(id: string): never {
  throw new GridfixError(
    'unknown-grid',
    isWkt(id)
      ? 'this call takes no WKT; give it identifySystem(wkt).id'
      : `unknown grid "${id}"; use ${idsOf(allGrids())}, utm, epsg:<code> or a PROJ string`,
  );
}
