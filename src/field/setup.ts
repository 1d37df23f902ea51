// The set-up: everything that decides a coordinate and a verdict, as one plain value.

import { findFrame, findGrid } from '../crs/catalogue';
import { normalId } from '../crs/systems';
import { requireGeoidOf } from '../crs/heights';
import { withoutWkt } from '../crs/identify';
import { checkOptionsApply } from '../crs/route';
import type { OwnShift, ShiftMethod, Velocity } from '../crs/types';
import { requireInRange } from '../errors';
import { type SiteFile, siteInGrid } from '../formats/site';
import { NoticeError } from '../notice';
import { checkOptionNames, type OptionNames } from '../option-names';
import { createAverage } from '../survey/average';
import { EPOCHS, GATE, SPREAD, TOLERANCE } from '../survey/defaults';
import type { GateLimits } from '../survey/gate';
import { createSite } from '../survey/site';
import { notice } from './notices';

/** The part of a set-up that leads from the receiver's position to coordinates. Null is the default, or none. */
export interface Georeference {
  /** The grid's id, or a PROJ string. */
  crs: string;
  /** The frame of the receiver's positions, or `auto`. */
  receiverFrame: string;
  shift: ShiftMethod | OwnShift | null;
  /** The decimal year of observation, in place of the stream's date. */
  epoch: number | null;
  velocity: Velocity | null;
  /** A model's name, such as `fin2023n2000`, or a file that the model source has. */
  geoid: string | null;
  site: SiteFile | null;
}

/** Lengths are in metres. */
export interface Setup extends Georeference {
  /** From the mark up to the antenna. */
  antennaHeight: number;
  /** Horizontal. */
  tolerance: number;
  /** Null gives height no verdict, except in a check. */
  verticalTolerance: number | null;
  /** What a fix must meet to be within tolerance, or to be stored. */
  gate: Required<GateLimits>;
  /** How many are averaged for a point. */
  epochs: number;
  /** The farthest that an epoch may lie from the mean. */
  maxSpread: { horizontal: number; vertical: number };
}

/** Part of a set-up. What is left out keeps its value, and null takes a value off. */
export interface SetupOptions extends Partial<Omit<Setup, 'gate' | 'maxSpread'>> {
  gate?: GateLimits;
  maxSpread?: Partial<Setup['maxSpread']>;
}

const DEFAULTS: Omit<Setup, 'crs'> = {
  receiverFrame: 'auto',
  shift: null,
  epoch: null,
  velocity: null,
  geoid: null,
  site: null,
  antennaHeight: 0,
  tolerance: TOLERANCE,
  verticalTolerance: null,
  gate: GATE,
  epochs: EPOCHS,
  maxSpread: SPREAD,
};

export const SETUP_OPTIONS: OptionNames<SetupOptions> = {
  crs: true,
  receiverFrame: true,
  shift: true,
  epoch: true,
  velocity: { east: true, north: true },
  geoid: true,
  site: true,
  antennaHeight: true,
  tolerance: true,
  verticalTolerance: true,
  gate: { quality: true, sigmaHorizontal: true, sigmaVertical: true, correctionAge: true },
  epochs: true,
  maxSpread: { horizontal: true, vertical: true },
};

export const defaultSetup = (crs: string): Setup => ({ crs, ...DEFAULTS });

/** The options of both, with those of `change` winning. */
export function mergedOptions(base: SetupOptions, change: SetupOptions): SetupOptions {
  const given = Object.entries(change).filter(([, value]) => value !== undefined);
  return { ...base, ...Object.fromEntries(given) };
}

/** The values of `base`, with those that `change` gives in their place. Its other keys are left behind. */
export function overlaid<Values extends object>(base: Values, change: Partial<Values> | undefined): Values {
  const entries = Object.entries(base).map(([key, value]: [string, unknown]) => {
    const given = change?.[key as keyof Values];
    return [key, given === undefined ? value : given];
  });
  return Object.fromEntries(entries) as Values;
}

/**
 * The one check of a set-up, whether it comes from a program, the command, the page or a job.
 * Whether its models are at hand shows when they are loaded.
 */
export function checkSetup(options: SetupOptions, base: Setup | null = null): Setup {
  checkOptionNames(options, SETUP_OPTIONS);
  const crs = options.crs ?? base?.crs;
  if (crs === undefined) throw new NoticeError('invalid-option', notice('setup-needs-grid'));
  const before: Setup = { ...defaultSetup(crs), ...base, crs };
  const setup = overlaid(before, {
    ...options,
    gate: overlaid(before.gate, options.gate),
    maxSpread: overlaid(before.maxSpread, options.maxSpread),
  });
  const isAuto = normalId(setup.receiverFrame) === 'auto';
  const frame = findFrame(isAuto ? 'itrf2020' : setup.receiverFrame);
  // The first fix may choose the zone, but a site must know it.
  const isAnyZone = normalId(crs) === 'utm' && setup.site === null;
  const grid = findGrid(isAnyZone ? 'utm1n' : crs, frame);
  if (typeof setup.geoid === 'string') requireGeoidOf(withoutWkt(crs), { name: setup.geoid });
  setup.crs = isAnyZone ? 'utm' : grid.id;
  setup.receiverFrame = isAuto ? 'auto' : frame.id;
  checkOptionsApply(frame, grid, { shift: setup.shift ?? undefined, velocity: setup.velocity ?? undefined });
  if (setup.epoch !== null) requireInRange('the epoch', setup.epoch, 1980, 2100);
  if (setup.geoid !== null && typeof setup.geoid !== 'string') {
    throw new NoticeError('invalid-option', notice('setup-geoid-not-name'));
  }
  if (setup.site !== null) {
    createSite(setup.site);
    setup.site = siteInGrid(setup.site, setup.crs);
  }
  requireInRange('the antenna height', setup.antennaHeight, -1000, 1000);
  requireInRange('the tolerance', setup.tolerance, 0.001, 1000);
  if (setup.verticalTolerance !== null)
    requireInRange('the vertical tolerance', setup.verticalTolerance, 0.001, 1000);
  createAverage({ epochs: setup.epochs, gate: setup.gate, maxSpread: setup.maxSpread });
  // A copy, so that the caller's objects cannot change a set-up that is in force.
  return JSON.parse(JSON.stringify(setup)) as Setup;
}
