// The latitude, longitude and height that a receiver must give for gridfix to show a place in the grid.

import { createLocator, type LocatorOptions } from '../../crs/locator';
import { createProjector } from '../../crs/projector';
import { Fix } from '../../fix';
import type { Quality } from '../../records';
import { PlaneMap, type Site } from '../../survey/site';
import type { Spot } from './walk';

export interface AimOptions extends LocatorOptions {
  antennaHeight?: number;
  site?: Site;
}

/** The fix is reused. Its latitude is NaN for a place that the route does not reach. */
export type Aim = (spot: Spot, quality: Quality, epoch: number) => Fix;

/** Of the made-up receiver's geoid above the ellipsoid, in metres: about that of both countries. */
const SEPARATION = 15;
/** Each round leaves under a thousandth of the miss, which begins at a datum's 300 m or less. */
const ROUNDS = 4;

/**
 * Solves the way from the receiver to the grid backwards by iteration. The reverse route would not do:
 * Costa Rica's published polynomials miss their own inverses by 11 cm.
 */
export function createAim(options: AimOptions): Aim {
  const { crs, site, antennaHeight = 0 } = options;
  const projector = createProjector(crs);
  const locator = createLocator(options);
  const offSite = site && PlaneMap.inverseOf(site);
  const fix = new Fix();
  fix.antennaHeight = antennaHeight;

  return (spot, quality, epoch) => {
    const place = { easting: spot.easting, northing: spot.northing };
    offSite?.move(place);
    const height = spot.height - (site?.heightOffset ?? 0);
    const wanted = projector.inverse(place.easting, place.northing);
    fix.quality = quality;
    fix.epoch = epoch;
    fix.latitude = wanted.latitude;
    fix.longitude = wanted.longitude;
    fix.receiverAltitude = height + antennaHeight;
    for (let round = 0; round < ROUNDS; round++) {
      fix.receiverEllipsoidalHeight = fix.receiverAltitude + SEPARATION;
      locator.apply(fix);
      const shown = projector.inverse(fix.easting, fix.northing);
      fix.latitude += wanted.latitude - shown.latitude;
      fix.longitude += wanted.longitude - shown.longitude;
      // Beyond a geoid's edge there is no height to aim at.
      fix.receiverAltitude += height - fix.height || 0;
    }
    fix.receiverEllipsoidalHeight = fix.receiverAltitude + SEPARATION;
    fix.convergence -= site?.rotation ?? 0;
    return fix;
  };
}
