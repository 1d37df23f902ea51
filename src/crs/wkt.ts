// Well-known text, versions 1 (OGC 01-009, and ESRI's spelling) and 2 (ISO 19162), as far as it names a system.

import { GridfixError } from '../errors';
import { DEGREE } from '../geodesy/angles';
import type { Ellipsoid } from '../geodesy/ellipsoid';
import type { ProjectionParameters } from '../geodesy/transverse-mercator';

/** What a WKT says, in degrees and metres. Its codes are not read: an edited text keeps the old ones. */
export interface WktDefinition {
  readonly name: string;
  readonly datum: string;
  readonly ellipsoid: Ellipsoid;
  /** Undefined for latitude and longitude. */
  readonly projection?: ProjectionParameters;
  /** The name of its height system, if it has one. */
  readonly heights?: string;
}

interface Element {
  readonly keyword: string;
  /** Its texts, numbers and bare words. */
  readonly values: string[];
  readonly children: Element[];
}

/** Real ones have up to 5,000 characters, and 7 levels. */
const MOST_CHARACTERS = 65_536;
const MOST_LEVELS = 32;
/** A name is quoted in a message of one line. */
const MOST_IN_NAME = 80;

export function refuseWkt(problem: string): never {
  throw new GridfixError(
    'unknown-grid',
    `this WKT ${problem}; give the grid's id or EPSG code, or your own grid as a PROJ string`,
  );
}

function parse(text: string): Element {
  const open: Element[] = [{ keyword: '', values: [], children: [] }];
  if (text.length > MOST_CHARACTERS) refuseWkt('is too long');
  for (const [token, quoted, word, bracket] of text.matchAll(
    /"((?:[^"]|"")*)"|([\w.+-]+)\s*([[(])?|[\])]/g,
  )) {
    const parent = open.at(-1)!;
    if (bracket) {
      const child = { keyword: word.toUpperCase(), values: [], children: [] };
      parent.children.push(child);
      open.push(child);
    } else if (/^[\])]/.test(token)) open.pop();
    else parent.values.push((quoted ?? word).replace(/\s+/g, ' ').slice(0, MOST_IN_NAME));
    if (open.length === 0 || open.length > MOST_LEVELS) break;
  }
  return open.length === 1 ? open[0] : refuseWkt('is cut short or damaged');
}

const childrenOf = (element: Element | undefined, keyword: RegExp): Element[] =>
  element?.children.filter((child) => keyword.test(child.keyword)) ?? [];

/** At any depth, in the text's order. A bound system's target and shift are passed over. */
const findAll = ({ children }: Element, keyword: RegExp): Element[] =>
  children.flatMap((child) =>
    keyword.test(child.keyword)
      ? [child]
      : /^(TARGET|ABRIDGED)/.test(child.keyword)
        ? []
        : findAll(child, keyword),
  );

/** Metres or radians in an element's own unit. */
const unitOf = (element: Element | undefined): number | undefined =>
  childrenOf(element, /UNIT$/).map(({ values }) => +values[1])[0];

function readProjection(system: Element): ProjectionParameters {
  const method = findAll(system, /^(PROJECTION|METHOD)$/)[0]?.values[0] ?? '';
  const isConic = /^lambert.(conformal.conic(.1sp)?|conic.conformal..1sp.)$/i.test(method);
  if (!isConic && !/^(transverse.mercator|gauss.kruger)$/i.test(method))
    refuseWkt(`has the projection "${method}"`);
  const parameters = findAll(system, /^PARAMETER$/);
  const read = (name: RegExp, unit: number, otherwise: number): number => {
    const parameter = parameters.find(({ values }) => name.test(values[0]));
    return parameter ? (+parameter.values[1] * (unitOf(parameter) ?? unit)) / unit : otherwise;
  };
  const originLatitude = read(/^latitude/i, DEGREE, 0);
  const parallel = read(/parallel.1/i, DEGREE, originLatitude);
  return {
    originLatitude,
    centralMeridian: read(/meridian|^longitude/i, DEGREE, 0),
    scale: read(/^scale/i, 1, 1),
    falseEasting: read(/easting/i, 1, 0),
    falseNorthing: read(/northing/i, 1, 0),
    parallels: isConic ? [parallel, read(/parallel.2/i, DEGREE, parallel)] : undefined,
  };
}

/** Refuses other units, and axes that point west, south or down. Their order is the file's matter, not the grid's. */
function requirePlainAxes(system: Element, unit: number): void {
  const axes = childrenOf(system, /^AXIS$/);
  const isBackwards = axes.some(({ values }) => /^(west|south|down)/i.test(values[1]));
  // The third axis of latitude and longitude is a height, in metres.
  const units = [system, ...axes.slice(0, 2)].map((element) => unitOf(element) ?? unit);
  if (isBackwards || !units.every((own) => Math.abs(own / unit - 1) < 1e-8)) {
    refuseWkt('is not in metres or degrees towards east, north and up');
  }
}

export function readWkt(text: string): WktDefinition {
  const root = parse(text);
  const [system] = findAll(root, /^(PROJ(ECTED)?CR?S|GEO(G|GRAPHIC|D|DETIC)CR?S|DERIVED.*|FITTED_CS)$/);
  const [spheroid] = system ? findAll(system, /^(SPHEROID|ELLIPSOID)$/) : [];
  const isCartesian = childrenOf(system, /^CS$/).some(({ values }) => /cartesian/i.test(values[0]));
  const isGrid = system?.keyword.startsWith('PROJ');
  if (!spheroid || !(isGrid || (system.keyword.startsWith('GEO') && !isCartesian))) {
    refuseWkt('describes neither a map grid nor latitude and longitude');
  }
  const [vertical] = findAll(root, /^VERT(_|ICAL)?CR?S$/);
  requirePlainAxes(system, isGrid ? 1 : DEGREE);
  for (const base of childrenOf(system, /^GEOGCS$/)) requirePlainAxes(base, DEGREE);
  if (vertical) requirePlainAxes(vertical, 1);
  if (findAll(system, /^PRIMEM/).some(({ values }) => +values[1] !== 0))
    refuseWkt('does not count from Greenwich');
  return {
    name: system.values[0] ?? '',
    datum: findAll(system, /^((GEODETIC)?DATUM|TRF|ENSEMBLE)$/)[0]?.values[0] ?? '',
    ellipsoid: { a: +spheroid.values[1], f: 1 / +spheroid.values[2] },
    projection: isGrid ? readProjection(system) : undefined,
    heights: vertical?.values[0],
  };
}
