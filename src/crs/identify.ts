// From WKT to a catalogued id. The projector and the pipeline do without this, so that their bundles stay small.

import { isSameEllipsoid, isSameProjection } from './likeness';
import { byName, heightsNamed, identifyName, type Identity, lettersOf } from './names';
import { allGrids, gridById, isWkt } from './systems';
import { type Frame, frameOf, type Grid } from './types';
import { readWkt, refuseWkt } from './wkt';

/** Metres. A WKT's angles have as few as 8 decimals. */
const WKT_ROUNDING = 0.002;

/** The long names that EPSG and ESRI give to datums, without spaces and signs. */
const DATUMS: [RegExp, string][] = [
  [/^europeanterrestrialreferencesystem1989/, 'etrs89'],
  [/^kartastokoordinaattija?rjestelma?1966/, 'kkj'],
  [/^costarica2005/, 'cr05'],
  [/^(wgs|worldgeodeticsystem)1984/, 'wgs84'],
  [/^internationalterrestrialreferenceframe/, 'itrf'],
];

function frameOfDatum(datum: string): Frame | undefined {
  const letters = lettersOf(datum.replace(/^D_| ensemble$/gi, ''));
  const named = byName(DATUMS.reduce((name, spelling) => name.replace(...spelling), letters));
  // A datum that EPSG lacks goes by its frame's id, as in the .prj files that gridfix writes.
  const system = named ?? allGrids().find((grid) => lettersOf(grid.frame.id) === letters);
  return system && frameOf(system);
}

function byWkt(text: string): Identity {
  const { name, datum, ellipsoid, projection, heights } = readWkt(text);
  const frame = frameOfDatum(datum);
  const zones = [...'ns'].map((side) =>
    gridById(`utm${Math.round(((projection?.centralMeridian ?? 0) + 183) / 6)}${side}`),
  );
  const candidates = projection
    ? [...allGrids(), ...zones].filter(
        (grid) => grid && isSameProjection(grid.projection, projection, WKT_ROUNDING),
      )
    : [frame];
  const system = candidates.find(
    (one) => one && frameOf(one) === frame && isSameEllipsoid(frameOf(one).ellipsoid, ellipsoid),
  );
  if (system) return { id: system.id, heights: heightsNamed(heights) };
  const [like] = projection ? (candidates as Grid[]) : [];
  const hint = like ? `: it has the projection of ${like.id}, but on the datum "${datum}"` : '';
  return refuseWkt(`describes "${name}", which gridfix does not know${hint}`);
}

/**
 * The grid or frame that an id, an official name, an EPSG code or WKT stands for.
 * Undefined for any other text, such as a PROJ string. Any other WKT is refused.
 */
export function identifySystem(text: string): Identity | undefined {
  return isWkt(text) ? byWkt(text) : identifyName(text);
}

/** A text that a pipeline takes for the same grid and heights. All but WKT stays as it is. */
export function withoutWkt(text: string): string {
  if (!isWkt(text)) return text;
  const { id, heights } = byWkt(text);
  return /^(n\d+|dacr52)$/.test(heights ?? '') ? `${id} + ${heights}` : id;
}
