// From an official name, or an EPSG code in any spelling, to a catalogued id.

import { frameById, gridById, normalId } from './systems';
import type { System } from './types';

/** A system that a text names. */
export interface Identity {
  readonly id: string;
  /** `n60`, `n2000` or another height system's name in lower case, where the text names one too. */
  readonly heights: string | null;
}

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
  [/^(etrs(19)?89(fin)?|eureffin)+$/, 'euref-fin'],
  [/^(wgs84|itrf20\d\d|cr05|kkj|ocotepeque)(1935)?$/, '$1'],
  [/^cr(sirgas|14)$/, 'cr-sirgas'],
];

const EPSG_CODE =
  /^(?:\+?init=|urn:\S*:|http\S*\/)?(?:epsg\W*(?:[\d.]+[:/])?)?(\d{4,5})(?:\+(?:epsg:)?(\d{4}))?(?:\s+-.*|(?:\s+\+(?:no_defs|units=m|type=crs))*)$/;

const byId = (id: string): System | undefined => frameById(id) ?? gridById(id);

export const lettersOf = (name: string): string => normalId(name).replace(/[\W_]/g, '');

export function byName(name: string): System | undefined {
  const letters = lettersOf(name);
  const entry = NAMES.find(([pattern]) => pattern.test(letters));
  return entry && byId(letters.replace(...entry));
}

export function heightsNamed(name: string | undefined): string | null {
  return name === undefined ? null : (/n(2000|60|43)(?!\d)|dacr52/i.exec(name)?.[0] ?? name).toLowerCase();
}

export function identifyName(text: string): Identity | undefined {
  const key = normalId(text);
  if (key.length > 200) return undefined;
  const [, code, second] = EPSG_CODE.exec(key) ?? [];
  const [plane, vertical] = COMPOUNDS[code] ?? [code, second];
  const [name, heights] = key.split(/\s*\+\s*(?=n\d|dacr)/);
  const system = code ? byId(`epsg:${plane}`) : (byId(name) ?? byName(name));
  const heightSystem = vertical ? (HEIGHT_SYSTEMS[vertical] ?? `epsg:${vertical}`) : heightsNamed(heights);
  return system && { id: system.id, heights: heightSystem };
}
