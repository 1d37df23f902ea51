import { GridfixError, requireInRange } from '../errors';
import { type Ellipsoid, findEllipsoid } from '../geodesy/ellipsoid';
import type { HelmertParameters } from '../geodesy/helmert';
import { utmGrid } from './global';
import type { Frame, Grid } from './types';

/** Parameters that change nothing when written just so. */
const HARMLESS =
  /^(no_defs|wktext|type=crs|v?units=m|to_meter=1(\.0*)?|axis=enu|pm=(greenwich|0(\.0*)?)|title=.*)$/;

/** Hands out each parameter once, so that those left over can be refused by name. */
class Parameters {
  readonly left = new Map<string, string>();

  constructor(text: string) {
    for (const word of text.replace(/\s*([=,])\s*/g, '$1').split(/(?:^|\s)[\s+]*/)) {
      if (word === '' || HARMLESS.test(word)) continue;
      const [name, ...value] = word.split('=');
      if (this.left.has(name)) throw new GridfixError('invalid-option', `+${name} is given twice; keep one`);
      this.left.set(name, value.join('='));
    }
  }

  text(name: string): string | undefined {
    const value = this.left.get(name);
    this.left.delete(name);
    return value;
  }

  number(name: string, least: number, most: number): number | undefined {
    const text = this.text(name);
    return text === undefined ? text : parseNumber(name, text, least, most);
  }
}

function parseNumber(name: string, text: string, least: number, most: number): number {
  // Text that is no number goes through as it is, so that the message quotes it.
  return requireInRange(`+${name}`, (/^[\d.e+-]+$/i.test(text) ? +text : `"${text}"`) as number, least, most);
}

function refuse(name: string, value: string, wayOut: string): never {
  throw new GridfixError(
    'unsupported-parameter',
    `+${name}${value && '='}${value} is not supported; ${wayOut}`,
  );
}

function readEllipsoid(parameters: Parameters, defaultName: string): Ellipsoid {
  const name = parameters.text('ellps');
  const named = findEllipsoid(name ?? defaultName);
  const a = parameters.number('a', 6.3e6, 6.4e6);
  if (a === undefined) return named;
  const b = parameters.number('b', 0.995 * a, a);
  const f = b
    ? 1 - b / a
    : (parameters.number('f', 0, 0.005) ?? 1 / (parameters.number('rf', 200, 1e9) ?? NaN));
  // As in PROJ, an axis alone is a sphere's.
  return { a, f: f >= 0 ? f : name ? named.f : 0 };
}

function readToWgs84(parameters: Parameters): HelmertParameters | null {
  const text = parameters.text('towgs84');
  if (text === undefined) return null;
  const numbers = text.split(',').map((part) => parseNumber('towgs84', part, -1e4, 1e4));
  if (numbers.length !== 3 && numbers.length !== 7) refuse('towgs84', text, 'give 3 or 7 numbers');
  const [x, y, z, rx = 0, ry = 0, rz = 0, scale = 0] = numbers;
  return { convention: 'position-vector', translation: [x, y, z], rotation: [rx, ry, rz], scale };
}

function readProjection(parameters: Parameters, frame: Frame): Grid['projection'] {
  const kind = parameters.text('proj') ?? '';
  if (kind === 'utm') {
    const zone = parameters.text('zone') ?? '';
    if (/\D/.test(zone)) refuse('zone', zone, 'give a whole number, and +south if needed');
    // With any value but none, +south is left to be refused.
    const isSouth = parameters.left.get('south') === '' && parameters.left.delete('south');
    return utmGrid(parseNumber('zone', zone, 1, 60), isSouth, frame).projection;
  }
  if (!/^(e?tmerc|lcc)$/.test(kind)) refuse('proj', kind, 'use tmerc, utm or lcc');
  const origin = parameters.number('lat_0', -90, 90);
  const projection = {
    centralMeridian: parameters.number('lon_0', -180, 180) ?? 0,
    originLatitude: origin ?? 0,
    scale: parameters.number('k_0', 0.5, 2) ?? parameters.number('k', 0.5, 2) ?? 1,
    falseEasting: parameters.number('x_0', -1e8, 1e8) ?? 0,
    falseNorthing: parameters.number('y_0', -1e8, 1e8) ?? 0,
  };
  if (kind !== 'lcc') return projection;
  const first = parameters.number('lat_1', -89, 89) ?? 0;
  const second = parameters.number('lat_2', -89, 89);
  if (Math.abs(first + (second ?? first)) < 0.01)
    refuse('lat_1', `${first}`, 'give a northern or southern cone');
  if (origin === -90 * Math.sign(first + (second ?? first)))
    refuse('lat_0', `${origin}`, 'use the near pole');
  const originLatitude = origin ?? (second === undefined ? first : 0);
  return { ...projection, originLatitude, parallels: [first, second ?? first] };
}

/** A user's own transverse Mercator or Lambert grid. Whatever would be ignored is refused by name. */
export function parseProjString(text: string): Grid {
  const id = text.trim().replace(/\s+/g, ' ');
  const parameters = new Parameters(id);
  const datum = parameters.text('datum');
  if (datum !== undefined && datum !== 'WGS84') refuse('datum', datum, 'give +ellps and +towgs84');
  const frame = {
    id,
    ellipsoid: readEllipsoid(parameters, datum ?? 'GRS80'),
    toWgs84: readToWgs84(parameters),
  };
  const projection = readProjection(parameters, frame);
  for (const [name, value] of parameters.left) refuse(name, value, 'give a grid without it');

  // A string states no area, so take one as large as any national grid of its kind.
  const { centralMeridian, parallels } = projection;
  const reach = parallels ? 45 : 10;
  const area = {
    south: parallels ? Math.max(Math.min(...parallels) - 10, -89) : -90,
    north: parallels ? Math.min(Math.max(...parallels) + 10, 89) : 90,
    west: centralMeridian - reach,
    east: centralMeridian + reach,
  };
  return { id, frame, area, projection };
}
