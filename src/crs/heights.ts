import { GridfixError } from '../errors';
import type { Geoid } from '../geodesy/models';
import { Position } from '../geodesy/position';
import { createSampler } from '../geodesy/raster';
import { OUTSIDE_MODEL } from '../warnings';
import { allCountries, countryOf, normalId } from './systems';
import type { Passage } from './passage';
import { ITRF2020 } from './global';
import { identifyName } from './names';
import { planRouteAt } from './route';
import { compileRoute } from './steps';
import {
  type Frame,
  frameOf,
  type NationalGeoid,
  type PlanOptions,
  type RouteOptions,
  type System,
} from './types';

export function nationalGeoid(geoid: Pick<Geoid, 'name'> | undefined): NationalGeoid | undefined {
  return allCountries()
    .flatMap(({ geoids = [] }) => geoids)
    .find(({ name }) => normalId(geoid?.name).includes(name));
}

/** The frame whose heights a geoid takes: a national geoid's own, else the modern one nearest the target. */
export function geoidFrame(source: System, target: System, geoid: Pick<Geoid, 'name'>): Frame {
  const end = countryOf(target) ? target : source;
  const own = nationalGeoid(geoid)?.frame;
  if (own && (countryOf(end) ?? countryOf(own)) === countryOf(own)) return own;
  const frame = frameOf(end);
  return frame.toWgs84 === undefined ? (frame.modern ?? frame) : ITRF2020;
}

/** A user's parameters lead to the target's frame, and to no other. */
export function optionsTowards(end: System, target: System, options: PlanOptions): PlanOptions {
  return typeof options.shift === 'object' && frameOf(end) !== frameOf(target)
    ? { ...options, shift: undefined }
    : options;
}

export interface SeparationReader {
  /** False where the way to the geoid's frame is a plane method, which takes no height from its old datum. */
  readonly takesSourceHeight: boolean;
  /** Sets `separation` from the position in the source's frame. */
  readonly read: (passage: Passage) => void;
}

/** Takes a copy of the point to the geoid's frame, whatever the target: an old datum's h can be 60 m away. */
export function createSeparationReader(
  source: System,
  target: System,
  options: RouteOptions,
  geoid: Geoid,
  isDated: boolean,
): SeparationReader {
  if (typeof geoid.name !== 'string' || !geoid.raster) {
    throw new GridfixError('invalid-option', 'a geoid is a name and a raster; gridfix/device reads its file');
  }
  const frame = geoidFrame(source, target, geoid);
  const route = planRouteAt(source, frame, optionsTowards(frame, target, options), isDated);
  const shift = compileRoute(route, options);
  const sample = createSampler(geoid.raster, 1);
  const copy = new Position();
  return {
    takesSourceHeight: !route.legs.some(({ link }) => 'grids' in link),
    read(passage) {
      copy.latitude = passage.latitude;
      copy.longitude = passage.longitude;
      copy.height = passage.height;
      copy.epoch = passage.epoch;
      shift(copy);
      passage.separation = passage.height - copy.height + sample(copy)[0];
      passage.warningBits |= Number.isNaN(passage.separation) ? OUTSIDE_MODEL : route.warningBits;
    },
  };
}

/** A compound system, such as EPSG:3903, names its heights. A national geoid that gives others is refused. */
export function requireGeoidOf(crs: string, geoid: Pick<Geoid, 'name'> | undefined): void {
  const named = identifyName(crs)?.heights;
  const given = nationalGeoid(geoid)?.heights;
  if (!named || !given || named === given) return;
  throw new GridfixError(
    'invalid-option',
    `the grid's heights are ${named}, but ${geoid!.name} gives ${given}; change one`,
  );
}
