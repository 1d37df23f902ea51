// From a set-up to the steps that give a fix its coordinates.

import { lookUpFrame } from '../crs/catalogue';
import { createLocator, type LocatorOptions } from '../crs/locator';
import type { FixStep } from '../fix';
import { ownShiftText } from '../formats/job/shift';
import { PUBLISHED_MODELS } from '../formats/models/catalogue';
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
  /** Of each model's file, by its use: `geoid`, `ykj` or `velocity`. */
  readonly fingerprints: Record<string, string>;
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

/** Bytes that are looked at, evenly spread. It tells one model from another, and is no guard against forgery. */
const SAMPLED_BYTES = 2 ** 18;

/** The length and the FNV-1a hash. */
function fingerprintOf(bytes: Uint8Array): string {
  // An odd step meets every byte of a four-byte number.
  const step = Math.floor(bytes.length / SAMPLED_BYTES) | 1;
  let hash = 0x811c9dc5;
  for (let at = 0; at < bytes.length; at += step) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return `${bytes.length}-${(hash >>> 0).toString(16)}`;
}

/** The same source, which notes the fingerprint of all that it gives. */
const noting = (source: ModelSource, fingerprints: Record<string, string>): ModelSource => ({
  locate: source.locate?.bind(source),
  inflate: source.inflate?.bind(source),
  async read(file, origin) {
    const bytes = await source.read(file, origin);
    const use =
      (origin === 'published' && PUBLISHED_MODELS.find((model) => model.file === file)?.use) || 'geoid';
    if (bytes) fingerprints[use] = fingerprintOf(bytes);
    return bytes;
  },
});

/** Loads georeferences. It reads each geoid once, so make a new one where the files may have changed. */
export function createLoader(source: ModelSource): (reference: Georeference) => Promise<Loaded> {
  const geoids = new Map<string, { geoid: Geoid; noted: Record<string, string> }>();

  async function geoidFor(
    name: string,
    ends: { from: string; to: string },
    fingerprints: Record<string, string>,
  ): Promise<Geoid> {
    const area = geoidAreaFor(ends);
    const key = JSON.stringify([name, area]);
    const noted = {};
    const known = geoids.get(key) ?? { geoid: await readGeoid(name, noting(source, noted), area), noted };
    geoids.set(key, known);
    Object.assign(fingerprints, known.noted);
    return known.geoid;
  }

  return async (reference) => {
    const { crs, receiverFrame } = reference;
    const ends = { from: receiverFrame, to: crs };
    const shift = reference.shift ?? undefined;
    const fingerprints = {};
    const geoid = reference.geoid === null ? undefined : await geoidFor(reference.geoid, ends, fingerprints);
    const models = await readModels({ ...ends, shift, geoid }, noting(source, fingerprints));
    const route = { crs, receiverFrame, shift, velocity: reference.velocity ?? undefined, geoid, models };
    const locator = createLocator(route);
    const misfit = reference.site && siteMisfit(reference.site, reference, geoid?.name);
    if (misfit) throw new NoticeError('site-mismatch', misfit);
    const site = reference.site ? createSite(reference.site) : undefined;
    return {
      options: { ...route, epoch: reference.epoch ?? undefined, site },
      steps: site ? [locator, site] : [locator],
      fingerprints,
    };
  };
}
