// Why a check on a known mark failed: the shot is computed again under each likely slip, one at a time.
// Two slips at once are not tried, since some pair would fit almost any miss.

import { findGrid } from '../crs/catalogue';
import { ITRF2014, ITRF2020 } from '../crs/global';
import { nationalGeoid } from '../crs/heights';
import { isSameProjection } from '../crs/likeness';
import { allGrids, countryOf } from '../crs/systems';
import { GridfixError } from '../errors';
import type { Notice } from '../notice';
import type { DesignPoint } from '../survey/design-point';
import type { Measurement } from '../survey/measurement';
import { notice } from './check-notices';
import type { Setup, SetupOptions } from './setup';

/** A mistake in the set-up, and the change that would mend it. */
export interface Slip {
  kind:
    'receiver-frame' | 'realisation' | 'height-system' | 'receiver-geoid' | 'previous-antenna' | 'no-antenna';
  change: SetupOptions;
  notice: Notice;
}

/** Slips that give the same result, so that a check cannot tell them apart, and the miss that they leave. */
export interface Cause {
  slips: Slip[];
  east: number;
  north: number;
  up: number | null;
}

type Shot = Pick<
  Measurement,
  'easting' | 'northing' | 'height' | 'heightSource' | 'receiverFrame' | 'antennaHeight'
>;
type Miss = Omit<Cause, 'slips'>;

interface FailedCheck {
  point: Shot;
  mark: DesignPoint;
  setup: Setup;
  tolerance: number;
  verticalTolerance: number;
  previousAntennaHeight: number | null;
  /** Rejects with a `GridfixError` where the change cannot be computed, as when its model is missing. */
  recompute: (change: SetupOptions) => Promise<Shot>;
}

/** Metres. RTK cannot tell results apart that are nearer than this. */
const SAME_RESULT = 0.01;

function frameSlips({ point, setup }: FailedCheck): Slip[] {
  const now = point.receiverFrame;
  const national = countryOf(findGrid(setup.crs))?.frames.filter(({ modern }) => !modern) ?? [];
  return [...national, ITRF2020, ITRF2014]
    .filter(({ id }) => id !== now)
    .map(({ id: frame }) => ({
      kind: 'receiver-frame',
      change: { receiverFrame: frame },
      notice: notice('slip-receiver-frame', { frame, now }),
    }));
}

/** The frame is named too, because under `auto` it would follow the grid and nothing would change. */
function realisationSlips({ point, setup }: FailedCheck): Slip[] {
  const grid = findGrid(setup.crs);
  if (!countryOf(grid) || grid.frame.modern) return [];
  return allGrids()
    .filter(
      ({ frame, projection }) => frame !== grid.frame && isSameProjection(projection, grid.projection, 0),
    )
    .map(({ id: crs }) => ({
      kind: 'realisation',
      change: { crs, receiverFrame: point.receiverFrame },
      notice: notice('slip-realisation', { crs, now: grid.id }),
    }));
}

function geoidSlips({ point, setup }: FailedCheck): Slip[] {
  const geoids = (countryOf(findGrid(setup.crs))?.geoids ?? []).map(({ name, heights }) => ({
    geoid: name,
    heights: heights.toUpperCase(),
  }));
  if (setup.geoid === null) {
    return geoids.map(({ geoid, heights }) => ({
      kind: 'receiver-geoid',
      change: { geoid },
      notice: notice('slip-geoid-lacking', { geoid, heights }),
    }));
  }
  const name = point.heightSource ?? setup.geoid;
  const now = nationalGeoid({ name })?.heights.toUpperCase();
  const others = geoids
    .filter(({ heights }) => heights !== now)
    .map(({ geoid, heights }): Slip => ({
      kind: 'height-system',
      change: { geoid },
      notice: notice('slip-height-system', { geoid, heights, now: now ?? name }),
    }));
  return [
    ...others,
    { kind: 'receiver-geoid', change: { geoid: null }, notice: notice('slip-receiver-geoid', { now: name }) },
  ];
}

function antennaSlips({ point: { antennaHeight: now }, previousAntennaHeight: metres }: FailedCheck): Slip[] {
  const slips: Slip[] = [];
  if (metres && metres !== now) {
    const told = notice('slip-previous-antenna', { metres, now });
    slips.push({ kind: 'previous-antenna', change: { antennaHeight: metres }, notice: told });
  }
  if (now !== 0)
    slips.push({
      kind: 'no-antenna',
      change: { antennaHeight: 0 },
      notice: notice('slip-no-antenna', { now }),
    });
  return slips;
}

/** The miss that is left under a slip, if that is within both tolerances. */
async function fit(check: FailedCheck, { change }: Slip): Promise<Miss | undefined> {
  const { mark, tolerance, verticalTolerance } = check;
  let shot: Shot;
  try {
    shot = await check.recompute(change);
  } catch (error) {
    if (error instanceof GridfixError) return undefined;
    throw error;
  }
  const [east, north] = [shot.easting - mark.easting, shot.northing - mark.northing];
  const up = shot.height === null || mark.height === null ? null : shot.height - mark.height;
  // A slip that only loses the height does not explain a miss in it.
  const isUpRight =
    up === null ? mark.height === null || check.point.height === null : Math.abs(up) <= verticalTolerance;
  return Math.hypot(east, north) <= tolerance && isUpRight ? { east, north, up } : undefined;
}

const NO_MISS: Miss = { east: 0, north: 0, up: null };

const apart = (one: Miss, other: Miss): number =>
  Math.hypot(one.east - other.east, one.north - other.north, (one.up ?? 0) - (other.up ?? 0));

/** The causes that would make the check pass, the best fit first. Nothing is changed. */
export async function findCauses(check: FailedCheck): Promise<Cause[]> {
  const causes: Cause[] = [];
  for (const slip of [frameSlips, realisationSlips, geoidSlips, antennaSlips].flatMap((slipsOf) =>
    slipsOf(check),
  )) {
    const miss = await fit(check, slip);
    if (!miss) continue;
    const same = causes.find((cause) => apart(cause, miss) <= SAME_RESULT);
    if (same) same.slips.push(slip);
    else causes.push({ slips: [slip], ...miss });
  }
  return causes.sort((one, other) => apart(one, NO_MISS) - apart(other, NO_MISS));
}
