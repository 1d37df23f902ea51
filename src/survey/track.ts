import type { Fix } from '../fix';
import { SECONDS_PER_DAY } from '../nmea/calendar';
import type { Quality } from '../records';

/** A second at 100 Hz, as a power of two. */
const KEPT = 128;
/** Seconds of track that the direction is taken from, or else the last step. */
const WINDOW = 1.001;
/** Seconds between two fixes after which the way between them is unknown. */
const GAP = 2.5;
// Metres of track. 1 cm of noise at each end of the shorter turns it by 4°.
const FIXED_BASELINE = 0.2;
const OTHER_BASELINE = 0.5;
/** Metres a second, by the receiver's own speed, below which a wandering position is no walk. */
const STANDING = 0.1;

/** The direction of travel in the grid, from the positions themselves: NMEA's course is often held or absent. */
export class Track {
  /** A unit vector; NaN while standing still. */
  east = NaN;
  north = NaN;
  private readonly eastings = new Float64Array(KEPT);
  private readonly northings = new Float64Array(KEPT);
  /** Seconds since the fix before. */
  private readonly steps = new Float64Array(KEPT);
  private count = 0;
  private newest = 0;
  private timeOfDay = NaN;
  private quality: Quality = 'unknown';

  add(fix: Fix): void {
    const elapsed = fix.timeOfDay - this.timeOfDay;
    const step = elapsed < 0 ? elapsed + SECONDS_PER_DAY : elapsed;
    // A change of quality makes the position jump.
    const continues = step > 0 && step <= GAP && fix.quality === this.quality;
    this.count = continues ? Math.min(this.count + 1, KEPT) : 1;
    this.newest = (this.newest + 1) % KEPT;
    this.eastings[this.newest] = fix.easting;
    this.northings[this.newest] = fix.northing;
    this.steps[this.newest] = step;
    this.timeOfDay = fix.timeOfDay;
    this.quality = fix.quality;
    this.findDirection(fix);
  }

  private findDirection(fix: Fix): void {
    this.east = this.north = NaN;
    const isFixed = fix.quality === 'rtk-fixed';
    if (!isFixed && fix.speed < STANDING) return;
    let age = this.steps[this.newest];
    for (let back = 1; back < this.count && (back === 1 || age <= WINDOW); back++) {
      const index = (this.newest + KEPT - back) % KEPT;
      const east = fix.easting - this.eastings[index];
      const north = fix.northing - this.northings[index];
      const length = Math.sqrt(east * east + north * north);
      if (length >= (isFixed ? FIXED_BASELINE : OTHER_BASELINE)) {
        this.east = east / length;
        this.north = north / length;
        return;
      }
      age += this.steps[index];
    }
  }
}
