import { lookUpFrame } from '../crs/catalogue';
import type { PointRecord, PointSetup } from '../formats/job/records';
import { PUBLISHED_MODELS, publishedModel } from '../formats/models/catalogue';
import type { SiteFile } from '../formats/site';
import type { Notice } from '../notice';
import { fileNameOf } from './job-store';
import { notice } from './notices';
import type { Georeference } from './setup';
import { georeferenceOf, pointSetupOf } from './stored-setup';

/** The parts of a set-up that move every point within one grid. */
export type Difference = 'receiverFrame' | 'shift' | 'epoch' | 'velocity' | 'geoid' | 'site';

/** One geoid may go by its name, and by its file in any folder. */
function geoidNameOf(geoid: string): string {
  const file = fileNameOf(geoid);
  return (publishedModel(geoid) ?? PUBLISHED_MODELS.find((model) => model.file === file))?.name ?? file;
}

/** A site that is saved under another name is the same site. */
const numbersOf = ({ from, to, rotation, scale, heightOffset }: SiteFile): (number | null)[] => [
  ...[from.easting, from.northing, to.easting, to.northing],
  ...[rotation, scale, heightOffset],
];

const NOTHING = { receiverFrame: 'auto', epoch: null, velocity: null, geoid: null, site: null };

/** Of each part, what decides the coordinates. */
const ESSENCES: Record<Difference, (reference: Georeference) => unknown> = {
  receiverFrame: ({ receiverFrame }) => lookUpFrame(receiverFrame)?.id,
  shift: ({ shift }) => ({ ...pointSetupOf({ ...NOTHING, shift }).datum, shiftAccuracy: undefined }),
  epoch: ({ epoch }) => epoch,
  velocity: ({ velocity }) => velocity && [velocity.east, velocity.north],
  geoid: ({ geoid }) => geoid && geoidNameOf(geoid),
  site: ({ site }) => site && numbersOf(site),
};

export function differencesBetween(one: Georeference, other: Georeference): Difference[] {
  const differs = (name: Difference): boolean =>
    one[name] !== other[name] &&
    JSON.stringify(ESSENCES[name](one)) !== JSON.stringify(ESSENCES[name](other));
  return (Object.keys(ESSENCES) as Difference[]).filter(differs);
}

export function georeferencePart({
  crs,
  receiverFrame,
  shift,
  epoch,
  velocity,
  geoid,
  site,
}: Georeference): Georeference {
  return { crs, receiverFrame, shift, epoch, velocity, geoid, site };
}

/** A name or numbers, in no language; null for none, or the default. */
export function shortValueOf(reference: Georeference, what: Difference): string | null {
  const { receiverFrame, shift, epoch, velocity, geoid, site } = reference;
  const { helmert, molodensky } = pointSetupOf(reference).datum;
  return {
    receiverFrame,
    shift:
      shift === null || typeof shift === 'string'
        ? shift
        : `${shift.method} ${String(helmert ?? molodensky)}`,
    epoch: epoch === null ? null : String(epoch),
    velocity: velocity && `${velocity.east},${velocity.north}`,
    geoid: geoid && geoidNameOf(geoid),
    site: site && site.name,
  }[what];
}

/** Points that went through different frames, shifts, geoids or sites do not fit each other. One notice, or none. */
export function mixedSetupNotices(points: readonly PointRecord[]): Notice[] {
  const [first] = points;
  const seen = new Set<PointSetup>();
  // What `auto` chose is in the point, and is the same as if it had been named.
  const wayOf = ({ setup, crs, receiverFrame }: PointRecord): Georeference => ({
    ...georeferenceOf(setup, crs),
    receiverFrame,
  });
  const other = points.find((point) => {
    if (seen.has(point.setup)) return false;
    seen.add(point.setup);
    return differencesBetween(wayOf(first), wayOf(point)).length > 0;
  });
  return other ? [notice('points-mixed', { one: first.id, other: other.id })] : [];
}
