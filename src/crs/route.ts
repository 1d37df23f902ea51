import { GridfixError, requireInRange } from '../errors';
import { WGS84 } from '../geodesy/ellipsoid';
import { checkHelmert, HELMERT_OPTIONS } from '../geodesy/helmert';
import { checkMolodensky } from '../geodesy/molodensky';
import { EPOCH_UNKNOWN, MODEL_MISSING } from '../warnings';
import { countryOf } from './systems';
import { ITRF_LINK } from './global';
import {
  type Frame,
  frameOf,
  type Link,
  type OwnShift,
  type PlanOptions,
  type RouteOptions,
  type System,
} from './types';
import type { OptionNames } from '../option-names';

export interface Leg {
  readonly link: Link;
  /** Against the published direction. */
  readonly reversed: boolean;
}

/** Which links lead from one frame to another, and how good they are together. */
export interface Route {
  readonly legs: readonly Leg[];
  /** The sum of the links' accuracies, as PROJ reckons a chain; NaN if any is unknown. */
  readonly accuracy: number;
  readonly warningBits: number;
}

/** In metres: about how far ITRF has moved from the frames that stand in for it when the epoch is unknown. */
const UNDATED_ACCURACY = 1;

export const SHIFT_METHODS = ['helmert', 'molodensky', 'polynomial', 'triangulation', 'none'];

export const routeOptionNames = (): OptionNames<RouteOptions> => ({
  shift: { ...HELMERT_OPTIONS, method: true, inverse: true, accuracy: true, abridged: true },
  velocity: { east: true, north: true },
  geoid: { name: true, raster: true },
  models: { velocity: true, ykj: true, n60n2000: true },
});

export const startOf = ({ link, reversed }: Leg): Frame => (reversed ? link.to : link.from);
export const endOf = ({ link, reversed }: Leg): Frame => (reversed ? link.from : link.to);

/** A route goes by the method that leads to its old datum, if it has one. */
export function methodOf({ legs }: Route): Link['method'] | 'none' {
  const leg = legs.find(({ link }) => link.isChoice) ?? legs.find(({ link }) => 'grids' in link) ?? legs[0];
  return leg?.link.method ?? 'none';
}

export const needsEpoch = ({ link }: Leg): boolean =>
  link.method === 'helmert' && (link.drift !== undefined || link.helmerts.some(({ rates }) => rates));

export const accuracyOf = (link: Link, { models }: PlanOptions): number =>
  (link.method === 'helmert' && !models?.velocity && link.accuracyWithoutModel) || link.accuracy;

function ownLeg(source: Frame, target: Frame, shift: OwnShift): Leg {
  const { method, inverse, accuracy, ...parameters } = shift;
  const base = {
    id: 'own',
    from: inverse ? target : source,
    to: inverse ? source : target,
    accuracy: accuracy === undefined ? NaN : requireInRange('the shift’s accuracy', accuracy, 0, 1000),
  };
  if (method === 'helmert') {
    checkHelmert(parameters);
    return { link: { ...base, method, helmerts: [parameters] }, reversed: !!inverse };
  }
  if (method !== 'molodensky')
    throw new GridfixError('unknown-shift', 'parameters need a method: helmert or molodensky');
  checkMolodensky(parameters as typeof shift);
  return { link: { ...base, method, parameters: parameters as typeof shift }, reversed: !!inverse };
}

/** PROJ's WGS 84 is any modern frame, so a string's frame hangs on the other end's. */
function towgs84Leg(frame: Frame, wgs84: Frame, reversed: boolean): Leg[] {
  const { toWgs84, ellipsoid } = frame;
  if (toWgs84) {
    const link = { id: 'towgs84', from: frame, to: wgs84, accuracy: NaN, helmerts: [toWgs84] };
    return [{ link: { ...link, method: 'helmert' }, reversed }];
  }
  // GRS80 passes for WGS 84: they differ by 0.1 mm.
  if (toWgs84 === null && (ellipsoid.a !== WGS84.a || Math.abs(ellipsoid.f - WGS84.f) > 1e-9)) {
    throw new GridfixError(
      'no-route',
      'a grid on another ellipsoid than WGS 84’s needs +towgs84, or shift none',
    );
  }
  return [];
}

/** Breadth first, so that the fewest links win. */
function search(links: Link[], source: Frame, target: Frame): Leg[] | undefined {
  const paths = new Map<Frame, Leg[]>([[source, []]]);
  for (const [frame, path] of paths) {
    for (const link of links) {
      const leg = { link, reversed: link.to === frame };
      if (startOf(leg) === frame && !paths.has(endOf(leg))) paths.set(endOf(leg), [...path, leg]);
    }
  }
  return paths.get(target);
}

/** The links to an old datum at either end. A cubic serves only the grid that it was fitted to. */
function choicesFor(source: System, target: System): Link[] {
  const oldEnds = [source, target].filter((end) => frameOf(end).modern);
  return oldEnds.flatMap(
    (end) =>
      countryOf(end)?.links.filter(
        (link) =>
          link.isChoice &&
          (link.method === 'polynomial'
            ? link.grids[0] === end
            : [link.from, link.to].includes(frameOf(end))),
      ) ?? [],
  );
}

function publishedRoute(source: System, target: System, options: PlanOptions): Route {
  const { shift, models = {} } = options;
  const [from, to] = [source, target].map(frameOf);
  const choices = from === to ? [] : choicesFor(source, target);
  const wanted = choices.find(({ method }) => method === shift) ?? choices[0];
  const isMissing = wanted?.method === 'triangulation' && !models[wanted.model];
  if (isMissing && shift === wanted.method) {
    throw new GridfixError('model-missing', `the triangulation needs the model ${wanted.model}`);
  }
  const method = isMissing ? 'helmert' : wanted?.method;

  const [start, end] = [from, to].map((frame, index) => {
    const other = index ? from : to;
    if (frame.toWgs84 === undefined) return frame;
    return other.toWgs84 === undefined ? (other.modern ?? other) : ITRF_LINK.from;
  });
  const links = (countryOf(start) ?? countryOf(end))?.links ?? [];
  const usable = links.filter((link) => !link.isChoice || (link.method === method && choices.includes(link)));
  const path = search([...usable, ITRF_LINK], start, end);
  if (!path) {
    throw new GridfixError('no-route', `${source.id} and ${target.id} are in different countries; use one`);
  }
  const legs = [...towgs84Leg(from, start, false), ...path, ...towgs84Leg(to, end, true)];

  const isShort = isMissing || legs.some(({ link }) => accuracyOf(link, options) > link.accuracy);
  const accuracy = legs.reduce(
    (sum, { link }) => sum + accuracyOf(link, options),
    start === from && end === to ? 0 : NaN,
  );
  return { legs, accuracy: Math.round(accuracy * 1000) / 1000, warningBits: isShort ? MODEL_MISSING : 0 };
}

function planRoute(source: System, target: System, options: PlanOptions): Route {
  const { shift } = options;
  const [from, to] = [source, target].map(frameOf);
  if (shift && typeof shift === 'object') {
    const leg = ownLeg(from, to, shift);
    return { legs: [leg], accuracy: leg.link.accuracy, warningBits: 0 };
  }
  if (shift !== undefined && !SHIFT_METHODS.includes(shift)) {
    throw new GridfixError('unknown-shift', `unknown shift "${shift}"; use ${SHIFT_METHODS.join(', ')}`);
  }
  if (shift === 'none') return { legs: [], accuracy: from === to ? 0 : NaN, warningBits: 0 };
  return publishedRoute(source, target, options);
}

/** Without an epoch, an end in ITRF is taken to be in its country's latest fixed frame already. */
export function planRouteAt(
  source: System,
  target: System,
  options: PlanOptions,
  isDated: boolean,
): Route & { readonly frame: Frame } {
  const route = planRoute(source, target, options);
  if (isDated || !route.legs.some(needsEpoch)) return { ...route, frame: frameOf(source) };
  // A user's own rates, and those between two ITRFs, are left at their reference epoch instead.
  const standIn =
    typeof options.shift === 'object' ? undefined : (countryOf(target) ?? countryOf(source))?.undatedFrame;
  const [from, to] = [source, target].map((end) => (standIn && !countryOf(end) ? standIn : end));
  const { legs, accuracy, warningBits } = planRoute(from, to, options);
  return {
    legs,
    frame: frameOf(from),
    accuracy: standIn ? Math.max(accuracy, UNDATED_ACCURACY) : NaN,
    warningBits: warningBits | EPOCH_UNKNOWN,
  };
}

/** Refuses a method or a velocity that would have no effect between these ends. */
export function checkOptionsApply(source: System, target: System, options: PlanOptions): void {
  const { shift, velocity } = options;
  const route = planRoute(source, target, options);
  const choices = choicesFor(source, target).map(({ method }) => method);
  const methods = new Set<unknown>(
    choices.length > 0 ? choices : [route.legs.length > 0 ? methodOf(route) : 'helmert'],
  );
  if (typeof shift === 'string' && !methods.add('none').has(shift)) {
    throw new GridfixError(
      'no-route',
      `${shift} has no parameters from ${source.id} to ${target.id}; use ${[...methods].join(' or ')}`,
    );
  }
  if (!velocity) return;
  requireInRange('the velocity east (mm a year)', velocity.east, -500, 500);
  requireInRange('the velocity north (mm a year)', velocity.north, -500, 500);
  const links = (countryOf(target) ?? countryOf(source))?.links;
  if (!links?.some((link) => link.method === 'helmert' && link.drift?.velocity)) {
    throw new GridfixError('invalid-option', `no route to ${target.id} takes a velocity; leave it out`);
  }
}
