// A stored point's coordinates worked out again, from what the receiver gave and with other options.

import { normalId } from '../crs/catalogue';
import { createLocator } from '../crs/locator';
import { GridfixError } from '../errors';
import { Fix, type FixStep, orNull } from '../fix';
import { createSite } from '../survey/site';
import { resolveDatumOptions } from '../../device/cli/options/datum';
import type { JobPoint, Setup } from '../formats/job/format';
import type { SiteFile } from '../formats/site';
import { withGeoidMark } from './as-staked';
import { datumSetup, requireSiteFits, SHIFT_OPTIONS } from './setup';

/** What is left out stays as each point was stored with it; `false` takes it away. */
export interface Correction extends Omit<Setup['datum'], 'geoid'> {
  antennaHeight?: number;
  geoid?: string | false;
  site?: SiteFile | false;
  dataDir?: string;
}

function correctedSetup({ datum, site }: Setup, correction: Correction): Setup {
  const given = datumSetup({ ...correction, geoid: correction.geoid || undefined });
  const kept = { ...datum };
  if (SHIFT_OPTIONS.some((name) => name in given)) for (const name of SHIFT_OPTIONS) delete kept[name];
  if (correction.geoid === false) delete kept.geoid;
  return { datum: { ...kept, ...given }, site: (correction.site ?? site) || null };
}

async function stepsFor({ datum, site }: Setup, crs: string, dataDir?: string): Promise<FixStep[]> {
  const { receiverFrame = 'auto' } = datum;
  const route = await resolveDatumOptions({ ...datum, dataDir }, { from: receiverFrame, to: crs });
  if (site) requireSiteFits(site, datum, route.geoid?.name);
  return [createLocator({ ...route, crs, receiverFrame }), ...(site ? [createSite(site)] : [])];
}

function recomputed(point: JobPoint, setup: Setup, antennaHeight: number, steps: FixStep[]): JobPoint {
  const fix = Object.assign(new Fix(), {
    quality: point.quality,
    latitude: point.latitude,
    longitude: point.longitude,
    receiverEllipsoidalHeight: point.receiverEllipsoidalHeight ?? NaN,
    receiverAltitude: point.receiverAltitude ?? NaN,
    epoch: setup.datum.epoch ?? point.epoch ?? NaN,
    antennaHeight,
  });
  for (const step of steps) step.apply(fix);
  if (Number.isNaN(fix.easting + fix.northing)) {
    throw new GridfixError(
      'no-position',
      `with these options the point ${point.id} has no coordinates (${fix.warnings.join(', ')}); check them`,
    );
  }
  // These two came from the receiver's sentences, which are not read again.
  const isFrameDeclared = normalId(setup.datum.receiverFrame ?? 'auto') !== 'auto';
  const kept = point.warnings.filter(
    (code) => code === 'simulated' || (code === 'local-datum' && !isFrameDeclared),
  );
  const { easting, northing, heightSource, site, receiverFrame, shift } = fix;
  return withGeoidMark({
    ...point,
    ...{ easting, northing, heightSource, site, receiverFrame, shift, antennaHeight, setup },
    height: orNull(fix.height),
    ellipsoidalHeight: orNull(fix.ellipsoidalHeight),
    epoch: orNull(fix.epoch),
    shiftAccuracy: orNull(fix.shiftAccuracy),
    warnings: [...new Set([...fix.warnings, ...kept])],
    recomputed: true,
  });
}

/** The models of each setup are read once. */
export function createRecomputer(
  crs: string,
  correction: Correction,
): (point: JobPoint) => Promise<JobPoint> {
  const known = new Map<string, FixStep[]>();
  return async (point) => {
    const setup = correctedSetup(point.setup, correction);
    const key = JSON.stringify(setup);
    const steps = known.get(key) ?? (await stepsFor(setup, crs, correction.dataDir));
    known.set(key, steps);
    return recomputed(point, setup, correction.antennaHeight ?? point.antennaHeight, steps);
  };
}
