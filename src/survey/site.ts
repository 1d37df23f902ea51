import { GridfixError } from '../errors';
import type { Fix, FixStep } from '../fix';
import { FRAME_ASSUMED, OUTSIDE_SITE, SIMULATED, SITE_MISMATCH } from '../warnings';
import type { Place } from './design-point';
import { checkOptionNames, type OptionNames } from '../option-names';

/** A plane similarity and a height offset, from measured coordinates to those of the control points. */
export interface Similarity {
  /** The control points' centre as measured. */
  from: Place;
  /** The same as known. */
  to: Place;
  /** Degrees clockwise: what is added to every bearing. */
  rotation: number;
  scale: number;
  /** Metres added to every height; null leaves heights uncalibrated. */
  heightOffset: number | null;
  /** Metres from the centre beyond which a fix is warned of as `outside-site`. */
  reach: number;
}

/** A calibration, and how its points were measured. What is left out or null is not checked. */
export interface Site extends Similarity {
  name: string;
  crs?: string | null;
  receiverFrame?: string | null;
  shift?: string | null;
  heightSource?: string | null;
  /** It was made from a simulator's points. */
  simulated?: boolean;
}

const SITE_OPTIONS: OptionNames<Site> = {
  name: true,
  from: true,
  to: true,
  rotation: true,
  scale: true,
  heightOffset: true,
  reach: true,
  crs: true,
  receiverFrame: true,
  shift: true,
  heightSource: true,
  simulated: true,
};

/** Moves places by a similarity, in place. */
export class PlaneMap {
  private readonly from: Place;
  private readonly to: Place;
  private readonly cos: number;
  private readonly sin: number;

  constructor({ from, to, rotation, scale }: Pick<Similarity, 'from' | 'to' | 'rotation' | 'scale'>) {
    this.from = { ...from };
    this.to = { ...to };
    this.cos = scale * Math.cos((rotation * Math.PI) / 180);
    this.sin = scale * Math.sin((rotation * Math.PI) / 180);
  }

  static inverseOf({ from, to, rotation, scale }: Similarity): PlaneMap {
    return new PlaneMap({ from: to, to: from, rotation: -rotation, scale: 1 / scale });
  }

  move(place: Place): void {
    const east = place.easting - this.from.easting;
    const north = place.northing - this.from.northing;
    place.easting = this.to.easting + this.cos * east + this.sin * north;
    place.northing = this.to.northing - this.sin * east + this.cos * north;
  }
}

export function isSite(value: unknown): value is Site {
  const { name, from, to, rotation, scale, heightOffset, reach, ...ties } = (value ?? {}) as Site;
  const numbers = [from?.easting, from?.northing, to?.easting, to?.northing, rotation, scale, reach];
  const texts = [ties.crs, ties.receiverFrame, ties.shift, ties.heightSource];
  return (
    typeof name === 'string' &&
    numbers.every(Number.isFinite) &&
    scale > 0 &&
    (heightOffset === null || Number.isFinite(heightOffset)) &&
    texts.every((text) => typeof (text ?? '') === 'string')
  );
}

class SiteStep implements FixStep {
  private readonly map: PlaneMap;
  private source: string | null = null;
  private calibratedSource = '';

  constructor(private readonly site: Site) {
    this.map = new PlaneMap(site);
  }

  apply(fix: Fix): void {
    const { site } = this;
    fix.site = site.name;
    if (site.simulated) fix.warningBits |= SIMULATED;
    if (!this.fits(fix)) {
      fix.easting = fix.northing = fix.convergence = fix.scale = fix.combinedScale = NaN;
      return this.dropHeight(fix);
    }
    this.map.move(fix);
    // A bearing is the azimuth less the convergence, so what is added to the one comes off the other.
    fix.convergence -= site.rotation;
    fix.scale *= site.scale;
    fix.combinedScale *= site.scale;
    const squared = (fix.easting - site.to.easting) ** 2 + (fix.northing - site.to.northing) ** 2;
    if (squared > site.reach * site.reach) fix.warningBits |= OUTSIDE_SITE;

    if (site.heightOffset === null || fix.heightSource === null) return;
    if (site.heightSource && site.heightSource !== fix.heightSource) return this.dropHeight(fix);
    if (fix.heightSource !== this.source) {
      this.source = fix.heightSource;
      this.calibratedSource = `${fix.heightSource}+site`;
    }
    fix.height += site.heightOffset;
    fix.heightSource = this.calibratedSource;
  }

  /** The calibration took up the errors of one route to the grid, and would add them to any other. */
  private fits(fix: Fix): boolean {
    const { crs, receiverFrame, shift } = this.site;
    if (crs && crs !== fix.crs) return false;
    // A rover that loses its corrections is taken to be in another frame, and is then good to a metre anyway.
    const isRtk = fix.quality === 'rtk-fixed' || fix.quality === 'rtk-float';
    if (!isRtk && fix.warningBits & FRAME_ASSUMED) return true;
    return (!receiverFrame || receiverFrame === fix.receiverFrame) && (!shift || shift === fix.shift);
  }

  private dropHeight(fix: Fix): void {
    fix.height = NaN;
    fix.heightSource = null;
    fix.warningBits |= SITE_MISMATCH;
  }
}

/** A site calibration, for a pipeline's `site`. What was not measured as the site's points were becomes unknown. */
export function createSite(site: Site): FixStep {
  checkOptionNames(site, SITE_OPTIONS);
  if (isSite(site)) return new SiteStep({ ...site });
  throw new GridfixError('invalid-option', 'a site is a name and the similarity that calibrate() gives');
}
