import { orNull } from '../fix';
import type { Ellipsoid } from '../geodesy/ellipsoid';
import type { HelmertParameters, HelmertTerms } from '../geodesy/helmert';
import { type Warning, warningCodes } from '../warnings';
import { allFrames, allGrids, countryOf } from './systems';
import { COSTA_RICA_NOTES } from './costa-rica';
import { describeEnd, type End, findEnds } from './ends';
import { FINLAND_NOTES } from './finland';
import { GLOBAL_NOTES } from './global';
import {
  accuracyOf,
  checkOptionsApply,
  endOf,
  type Leg,
  methodOf,
  needsEpoch,
  planRouteAt,
  startOf,
  routeOptionNames,
} from './route';
import { twinsOf } from './twins';
import {
  frameOf,
  type Grid,
  isGrid,
  type Link,
  type PlanOptions,
  type ShiftMethod,
  type System,
} from './types';
import { checkOptionNames } from '../option-names';

const NOTES = [COSTA_RICA_NOTES, FINLAND_NOTES, GLOBAL_NOTES];

export interface SystemInfo extends End {
  readonly name: string;
  /** Null for a global frame. */
  readonly country: string | null;
  readonly epsg: number[];
  readonly ellipsoid: Ellipsoid;
  /** A grid's projection and its parameters, in words. */
  readonly projection: string | null;
  /** For a PROJ string: the catalogued grids that have its projection and ellipsoid, and a datum of their own. */
  readonly resembles: string[];
}

export interface RouteStep {
  readonly from: string;
  readonly to: string;
  readonly method: ShiftMethod | 'projection';
  readonly description: string;
  /** As published, which is the other way round if `reversed`. */
  readonly parameters: string;
  readonly reversed: boolean;
  readonly source: string;
  /** In metres; null where none is stated. */
  readonly accuracy: number | null;
}

export interface RouteExplanation {
  readonly from: string;
  readonly to: string;
  readonly steps: RouteStep[];
  readonly shift: ShiftMethod;
  /** In metres, the sum of the steps'; null if one is unknown. */
  readonly shiftAccuracy: number | null;
  /** The route is as shown only if the epoch of observation is known. */
  readonly needsEpoch: boolean;
  readonly warnings: Warning[];
}

const tidy = (value: number): number => Number(value.toPrecision(12));

function describeProjection({ projection }: Grid): string {
  const { parallels, centralMeridian, originLatitude, scale, falseEasting, falseNorthing } = projection;
  return [
    parallels ? 'Lambert conformal conic' : 'transverse Mercator',
    parallels && `parallel ${[...new Set(parallels)].map(tidy).join('° and ')}°`,
    `meridian ${tidy(centralMeridian)}°`,
    originLatitude !== (parallels?.[0] ?? 0) && `origin ${tidy(originLatitude)}°`,
    `scale ${scale}`,
    `false easting ${falseEasting}`,
    falseNorthing !== 0 && `false northing ${falseNorthing}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function describeSystem(system: System): SystemInfo {
  const { id, epsg = [] } = system;
  const homeFrame = countryOf(system)?.frames[0] ?? system;
  const { country, names } = NOTES.find((notes) => homeFrame.id in notes.names) ?? GLOBAL_NOTES;
  return {
    ...describeEnd(system),
    name: names[id] ?? id.replace(/^\D+|-short$/g, (part) => names[part] ?? part),
    country,
    epsg: [...epsg],
    ellipsoid: { ...frameOf(system).ellipsoid },
    projection: isGrid(system) ? describeProjection(system) : null,
    resembles: twinsOf(system).map((twin) => twin.id),
  };
}

/** The catalogued grids, then the frames. UTM zones and PROJ strings come on top of these. */
export function listSystems(): SystemInfo[] {
  return [...allGrids(), ...allFrames()].map(describeSystem);
}

function describeTerms({ translation, rotation, scale }: HelmertTerms, suffix: string): string[] {
  return [
    translation && `translation ${translation.map(tidy).join(' ')} m${suffix}`,
    rotation && `rotation ${rotation.map((seconds) => Number(seconds.toFixed(8))).join(' ')}″${suffix}`,
    scale ? `scale ${scale} ppm${suffix}` : undefined,
  ].filter((text) => text !== undefined);
}

function describeHelmert(helmert: HelmertParameters): string {
  const { convention, pivot, rates, referenceEpoch } = helmert;
  return [
    ...describeTerms(helmert, ''),
    ...(rates ? describeTerms(rates, ` a year since ${referenceEpoch}`) : []),
    ...(pivot ? [`pivot ${pivot.join(' ')} m`] : []),
    ...(convention ? [convention] : []),
  ].join(', ');
}

function describeParameters(link: Link, options: PlanOptions): string {
  if ('grids' in link) return `between ${link.grids[0].id} and ${link.grids[1].id}`;
  if (link.method === 'molodensky') {
    return `${describeHelmert(link.parameters)}, ${link.parameters.abridged ? 'abridged' : 'standard'}`;
  }
  const parts = link.helmerts.map(describeHelmert);
  const velocity = link.drift?.velocity && (options.velocity ?? link.drift.velocity);
  if (velocity) parts.push(`${velocity.east} mm east and ${velocity.north} mm north a year`);
  else if (link.drift)
    parts.push(options.models?.velocity ? 'the velocity model' : 'the velocity model is missing');
  return parts.join('; ');
}

function shiftStep(leg: Leg, options: PlanOptions): RouteStep {
  const { link, reversed } = leg;
  const note = NOTES.map(({ links }) => links[link.id]).find(Boolean)!;
  return {
    from: startOf(leg).id,
    to: endOf(leg).id,
    method: link.method,
    ...note,
    parameters: describeParameters(link, options),
    reversed,
    accuracy: orNull(accuracyOf(link, options)),
  };
}

function projectionStep(grid: Grid, reversed: boolean): RouteStep {
  const { id } = grid;
  const isConic = grid.projection.parallels !== undefined;
  return {
    from: reversed ? id : grid.frame.id,
    to: reversed ? grid.frame.id : id,
    method: 'projection',
    description: reversed
      ? 'From the grid to latitude and longitude'
      : 'From latitude and longitude to the grid',
    parameters:
      id === 'utm' ? 'transverse Mercator, in the zone of the first point' : describeProjection(grid),
    reversed,
    source: isConic ? 'EPSG methods 9801 and 9802' : 'Krüger’s series, JHS 154 annex 1',
    accuracy: 0,
  };
}

/** The steps that a transformer or a locator takes with these options. `models` may hold just `true`s. */
export function explainRoute(options: PlanOptions & { from: string; to: string }): RouteExplanation {
  const { shift, velocity, models } = routeOptionNames();
  checkOptionNames(options, { from: true, to: true, shift, velocity, models });
  const [source, target] = findEnds(options.from, options.to);
  checkOptionsApply(source, target, options);
  const route = planRouteAt(source, target, options, true);
  return {
    from: source.id,
    to: target.id,
    steps: [
      ...(isGrid(source) ? [projectionStep(source, true)] : []),
      ...route.legs.map((leg) => shiftStep(leg, options)),
      ...(isGrid(target) ? [projectionStep(target, false)] : []),
    ],
    shift: methodOf(route),
    shiftAccuracy: orNull(route.accuracy),
    needsEpoch: route.legs.some(needsEpoch),
    warnings: warningCodes(route.warningBits),
  };
}
