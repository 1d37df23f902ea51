import { GridfixError } from '../errors';
import type { Geoid, Models } from '../geodesy/models';
import type { Position } from '../geodesy/position';
import { createTriangleMap } from '../geodesy/triangulation';
import { allCountries, countryOf } from './systems';
import { createConversion } from './conversion';
import { Passage } from './passage';
import { nationalGeoid } from './heights';
import { identifySystem } from './identify';
import { type Country, frameOf, type HeightSystem, type System } from './types';

export interface HeightOptions {
  /** The system of the given heights above sea level. By default the geoid's. */
  fromHeight?: HeightSystem;
  /** The system that they are wanted in. By default they stay in theirs. */
  toHeight?: HeightSystem;
}

/** A change of height system, from the first to the second. */
export type Change = readonly [HeightSystem, HeightSystem];

/** Which changes of height system a conversion makes. One that is not needed is undefined. */
export interface HeightPlan {
  readonly levelling: NonNullable<Country['levelling']>;
  readonly inputToOutput?: Change;
  readonly inputToGeoid?: Change;
  readonly geoidToOutput?: Change;
}

const change = (from?: HeightSystem, to?: HeightSystem): Change | undefined =>
  from && to && from !== to ? [from, to] : undefined;

type PlannedOptions = HeightOptions & { from: string; to: string; geoid?: Pick<Geoid, 'name'> };

/** A compound end, such as EPSG:3903, names a height system too. That counts where the other side's is known. */
function heightSystemsOf(options: PlannedOptions): HeightOptions {
  const [from, to] = [options.from, options.to].map((end) => identifySystem(end)?.heights ?? undefined);
  const { fromHeight = from, toHeight = to } = options;
  if ((from && from !== fromHeight) || (to && to !== toHeight)) {
    throw new GridfixError(
      'invalid-option',
      'the height system differs from that of the compound code; give one',
    );
  }
  const known = new Set([fromHeight, toHeight, nationalGeoid(options.geoid)?.heights].filter(Boolean));
  const isAsked = (options.fromHeight ?? options.toHeight) !== undefined;
  return isAsked || known.size > 1 ? ({ fromHeight, toHeight } as HeightOptions) : {};
}

/** Undefined if no height changes its system. */
export function planHeights(source: System, target: System, options: PlannedOptions): HeightPlan | undefined {
  const { geoid } = options;
  const { fromHeight, toHeight } = heightSystemsOf(options);
  if (fromHeight === undefined && toHeight === undefined) return undefined;
  const refuse = (message: string): GridfixError => new GridfixError('invalid-option', message);
  const country = countryOf(target) ?? countryOf(source) ?? allCountries().find(({ levelling }) => levelling);
  const levelling = country?.levelling;
  if (!levelling)
    throw refuse(`there are no height systems to choose from between ${source.id} and ${target.id}`);
  const choice = `${levelling.from} or ${levelling.to}`;
  for (const system of [fromHeight, toHeight]) {
    const isKnown = system === undefined || system === levelling.from || system === levelling.to;
    if (!isKnown) throw refuse(`unknown height system "${String(system)}"; use ${choice}`);
  }
  const geoidHeight = nationalGeoid(geoid)?.heights;
  if (geoid && !geoidHeight)
    throw refuse(`the geoid ${geoid.name} is not known to give ${choice}; use a national one`);
  const inputHeight = fromHeight ?? geoidHeight;
  if (!inputHeight)
    throw refuse(`heights in ${toHeight} need the system that they come from (${choice}), or a geoid`);

  const changes = {
    inputToOutput: change(inputHeight, toHeight),
    inputToGeoid: change(inputHeight, geoidHeight),
    geoidToOutput: change(geoidHeight, toHeight),
  };
  return Object.values(changes).some(Boolean) ? { levelling, ...changes } : undefined;
}

export interface Leveller {
  /** Finds the two systems' difference at a position in the source's frame. */
  locate(position: Position): void;
  /** The height after the change, there. Outside the triangles it is NaN. */
  shift(height: number, change: Change | undefined): number;
}

export function createLeveller(source: System, { levelling }: HeightPlan, models: Models = {}): Leveller {
  const model = models[levelling.model];
  if (!model) {
    throw new GridfixError(
      'model-missing',
      `${levelling.from} to ${levelling.to} needs the model ${levelling.model}`,
    );
  }
  // The difference changes by micrometres over the metre or two that an undated Helmert can miss by.
  const shift = frameOf(source).toWgs84 === null ? 'none' : 'helmert';
  const toGrid = createConversion(source, levelling.grid, { shift }, false);
  const readHeights = createTriangleMap(model, false);
  const probe = new Passage();
  let rise = NaN;
  return {
    locate({ latitude, longitude }) {
      probe.latitude = latitude;
      probe.longitude = longitude;
      toGrid.apply(probe);
      readHeights(probe);
      // The model's last two columns, which the map leaves as easting and northing, are the two heights.
      rise = probe.northing - probe.easting;
    },
    shift(height, change) {
      if (!change) return height;
      return change[0] === levelling.from ? height + rise : height - rise;
    },
  };
}
