// From what people paste to a catalogued id: an official name, an EPSG code in any spelling, or WKT.

import { allGrids, frameById, gridById, isWkt, normalId } from './systems';
import { isSameEllipsoid, isSameProjection } from './likeness';
import { frameOf, type Grid, type System } from './types';
import { readWkt, refuseWkt } from './wkt';

/** A system that a text names. */
export interface Identity {
  readonly id: string;
  /** `n60`, `n2000` or another height system's name in lower case, where the text names one too. */
  readonly heights: string | null;
}

/** Metres. A WKT's angles have as few as 8 decimals. */
const WKT_ROUNDING = 0.002;

/** By EPSG's codes: a compound system's two parts, and height systems. */
const COMPOUNDS: Record<string, string[]> = {
  3901: ['2393', '5717'],
  3902: ['5048', '5717'],
  3903: ['5048', '3900'],
  8912: ['8908', '8911'],
};
const HEIGHT_SYSTEMS: Record<string, string> = { 3900: 'n2000', 5717: 'n60', 8675: 'n43', 8911: 'dacr52' };

/** The names of EPSG, ESRI and the two countries' standards, without spaces and signs. The first that fits holds. */
const NAMES: [RegExp, string][] = [
  [/^(etrs\d*|euref|fin)*(tm35(fin)?|utmzone35n)(en|ne)?$/, 'tm35fin'],
  [/^(etrs\d+|euref|fin)+etrsgk(\d\d)fin$/, 'gk$2-short'],
  [/^(etrs\d*|euref|fin)*gk(\d\d)(fin)?$/, 'gk$2'],
  [/^(kkj)?(ykj|finlanduniformcoordinatesystem)$/, 'ykj'],
  [/^(kkj|finland)+(zone|kaista)?(\d)$/, 'kkj$3'],
  [/^(cr05)?crtm05(cr05)?$/, 'crtm05'],
  [/^(cr(sirgas|14)crtm05|crtm05crsirgas)$/, 'crtm05-sirgas'],
  [/^(ocotepeque(1935)?|lambert|costarica)+(norte|sur)$/, 'lambert-$3'],
  [/^wgs(19)?84utm(zone)?(\d\d?[ns])$/, 'utm$3'],
  [/^d?(etrs(19)?89(fin)?|eureffin|europeanterrestrialreferencesystem1989)+(ensemble)?$/, 'euref-fin'],
  [/^d?(kkj|kartastokoordinaattijrjestelm1966|kartastokoordinaattijarjestelma1966)$/, 'kkj'],
  [/^d?(cr05|costarica2005)$/, 'cr05'],
  [/^d?cr(sirgas|14)$/, 'cr-sirgas'],
  [/^d?ocotepeque(1935)?$/, 'ocotepeque'],
  [/^d?(wgs(19)?84|worldgeodeticsystem1984)(ensemble)?$/, 'wgs84'],
  [/^d?(itrf|internationalterrestrialreferenceframe)(2014|2020)$/, 'itrf$2'],
];

const EPSG_CODE =
  /^(?:\+?init=|urn:\S*:|http\S*\/)?(?:epsg\W*(?:[\d.]+[:/])?)?(\d{4,5})(?:\+(?:epsg:)?(\d{4}))?(?:\s+-.*|(?:\s+\+(?:no_defs|units=m|type=crs))*)$/;

const byId = (id: string): System | undefined => frameById(id) ?? gridById(id);

const lettersOf = (name: string): string => normalId(name).replace(/[\W_]/g, '');

function byName(name: string): System | undefined {
  const letters = lettersOf(name);
  const entry = NAMES.find(([pattern]) => pattern.test(letters));
  return entry && byId(letters.replace(...entry));
}

function heightsNamed(name: string | undefined): string | null {
  return name === undefined ? null : (/n(2000|60|43)(?!\d)|dacr52/i.exec(name)?.[0] ?? name).toLowerCase();
}

function byWkt(text: string): Identity {
  const { name, datum, ellipsoid, projection, heights } = readWkt(text);
  // A datum that EPSG lacks goes by its frame's id, as in the .prj files that gridfix writes.
  const frame =
    byName(datum) ?? allGrids().find((grid) => lettersOf(datum) === lettersOf(`D_${grid.frame.id}`))?.frame;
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

/** Undefined for a text that names no catalogued system, such as a PROJ string. Any such WKT is refused. */
export function identifySystem(text: string): Identity | undefined {
  const key = normalId(text);
  if (isWkt(key)) return byWkt(text);
  if (key.length > 200) return undefined;
  const [, code, second] = EPSG_CODE.exec(key) ?? [];
  const [plane, vertical] = COMPOUNDS[code] ?? [code, second];
  const [name, heights] = key.split(/\s*\+\s*(?=n\d|dacr)/);
  const system = code ? byId(`epsg:${plane}`) : (byId(name) ?? byName(name));
  const heightSystem = vertical ? (HEIGHT_SYSTEMS[vertical] ?? `epsg:${vertical}`) : heightsNamed(heights);
  return system && { id: system.id, heights: heightSystem };
}
