import type { FixRecord } from '../../../src/records';

const MAX_PLACES = 2000;
const LEAST_STEP_METRES = 0.3;

export interface Place {
  easting: number;
  northing: number;
}

export function placeOf(fix: FixRecord | null): Place | null {
  return fix && fix.easting !== null && fix.northing !== null
    ? { easting: fix.easting, northing: fix.northing }
    : null;
}

/** The latest part of the way walked since the page was opened. */
export class Track {
  /** Null marks a gap. */
  readonly places: (Place | null)[] = [];
  private grid = '';

  add(fix: FixRecord | null): void {
    const { places } = this;
    if (fix && `${fix.crs} ${fix.site}` !== this.grid) {
      this.grid = `${fix.crs} ${fix.site}`;
      places.length = 0;
    }
    const [place, last] = [placeOf(fix), places[places.length - 1]];
    if (!place && !last) return;
    if (
      place &&
      last &&
      Math.hypot(place.easting - last.easting, place.northing - last.northing) < LEAST_STEP_METRES
    )
      return;
    if (places.push(place) > MAX_PLACES) places.shift();
  }
}
