import type { Place } from './design-point';

/** Metres that the pole may move before all points are looked at again. */
const ROAM = 5;

/**
 * Finds the nearest of many places, exactly. Within ROAM of where all were last looked at, the triangle
 * inequality leaves only those that were at most 2 ROAM farther than the nearest: a shortlist.
 */
export class NearestFinder {
  private readonly eastings: Float64Array;
  private readonly northings: Float64Array;
  private readonly shortlist: Uint32Array;
  private listed = 0;
  private listedEasting = NaN;
  private listedNorthing = NaN;

  constructor(places: readonly Place[]) {
    this.eastings = new Float64Array(places.map(({ easting }) => easting));
    this.northings = new Float64Array(places.map(({ northing }) => northing));
    this.shortlist = new Uint32Array(places.length);
  }

  remove(index: number): void {
    this.eastings[index] = NaN;
    this.listedEasting = NaN;
  }

  /** The index of the nearest, the first among equals; -1 if none is left. */
  find(here: Place): number {
    const { eastings, northings, shortlist } = this;
    const { easting, northing } = here;
    const roamed = (easting - this.listedEasting) ** 2 + (northing - this.listedNorthing) ** 2;
    const isListed = roamed <= ROAM * ROAM;
    const count = isListed ? this.listed : eastings.length;
    let nearest = -1;
    let least = Infinity;
    for (let at = 0; at < count; at++) {
      const index = isListed ? shortlist[at] : at;
      const squared = (eastings[index] - easting) ** 2 + (northings[index] - northing) ** 2;
      if (squared < least) {
        least = squared;
        nearest = index;
      }
    }
    if (isListed) return nearest;

    // In the same function, because one that ran so seldom would stay unoptimised, and allocate.
    const reach = (Math.sqrt(least) + 2 * ROAM) ** 2;
    let listed = 0;
    for (let index = 0; index < count; index++) {
      const squared = (eastings[index] - easting) ** 2 + (northings[index] - northing) ** 2;
      if (squared <= reach) shortlist[listed++] = index;
    }
    this.listed = listed;
    this.listedEasting = easting;
    this.listedNorthing = northing;
    return nearest;
  }
}
