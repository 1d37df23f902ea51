// From a set-up to the steps that give a fix its coordinates.

import { lookUpFrame } from '../crs/catalogue';
import { createLocator, type LocatorOptions } from '../crs/locator';
import type { FixStep } from '../fix';
import { ownShiftText } from '../formats/job/shift';
import { geoidAreaFor, readGeoid, readModels } from '../formats/models/load';
import type { ModelSource } from '../formats/models/source';
import type { SiteFile } from '../formats/site';
import type { Geoid } from '../geodesy/models';
import { type Notice, NoticeError } from '../notice';
import { createSite } from '../survey/site';
import { notice } from './notices';
import type { Georeference } from './setup';
import { pointSetupOf } from './stored-setup';

/** A georeference with its models read. */
export interface Loaded {
  /** For a pipeline. */
  readonly options: LocatorOptions & { epoch?: number; site?: FixStep };
  /** The same work for a fix that does not come through the pipeline. */
  readonly steps: readonly FixStep[];
}

/** Says before the first fix what would otherwise show only as `site-mismatch`, or not at all. */
function siteMisfit(site: SiteFile, reference: Georeference, geoidName = 'receiver'): Notice | undefined {
  const { name, receiverFrame, ownShift, heightSource } = site;
  const declared = lookUpFrame(reference.receiverFrame)?.id;
  if (receiverFrame && declared && declared !== receiverFrame) {
    return notice('site-other-frame', { name, frame: receiverFrame });
  }
  const given = ownShiftText(pointSetupOf(reference).datum);
  if (typeof ownShift === 'string' && ownShift !== given) {
    return notice('site-other-shift', { name, measured: ownShift, given });
  }
  if (site.heightOffset === null || !heightSource || heightSource === geoidName) return undefined;
  return notice('site-other-geoid', { name, geoid: heightSource === 'receiver' ? null : heightSource });
}

/** Loads georeferences. It reads each geoid once, so make a new one where the files may have changed. */
export function createLoader(source: ModelSource): (reference: Georeference) => Promise<Loaded> {
  const geoids = new Map<string, Geoid>();

  async function geoidFor(name: string, ends: { from: string; to: string }): Promise<Geoid> {
    const area = geoidAreaFor(ends);
    const key = JSON.stringify([name, area]);
    if (!geoids.has(key)) geoids.set(key, await readGeoid(name, source, area));
    return geoids.get(key)!;
  }

  return async (reference) => {
    const { crs, receiverFrame } = reference;
    const ends = { from: receiverFrame, to: crs };
    const shift = reference.shift ?? undefined;
    const geoid = reference.geoid === null ? undefined : await geoidFor(reference.geoid, ends);
    const models = await readModels({ ...ends, shift, geoid }, source);
    const route = { crs, receiverFrame, shift, velocity: reference.velocity ?? undefined, geoid, models };
    const locator = createLocator(route);
    const misfit = reference.site && siteMisfit(reference.site, reference, geoid?.name);
    if (misfit) throw new NoticeError('site-mismatch', misfit);
    const site = reference.site ? createSite(reference.site) : undefined;
    return {
      options: { ...route, epoch: reference.epoch ?? undefined, site },
      steps: site ? [locator, site] : [locator],
    };
  };
}
