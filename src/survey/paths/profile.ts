import type { ProfileSpan } from '../objects';
import { MAX_MISS } from './stated';

/** Heights along a profile. Allocates nothing. */
export class Profile {
  /** In: an internal station. */
  station = NaN;
  /** Out: NaN where the profile has none. */
  height = NaN;
  private readonly spans: Required<ProfileSpan>[];

  constructor(spans: readonly ProfileSpan[]) {
    this.spans = spans.map(({ from, to, station, height, grade, gradeChange = 0, radius = 0 }) => {
      return { from, to, station, height, grade, gradeChange, radius };
    });
  }

  findHeight(): void {
    const { spans, station } = this;
    let low = 0;
    let high = spans.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (spans[middle].to < station) low = middle + 1;
      else high = middle;
    }
    // A profile's stations are rounded, so it reaches a little past its ends.
    const isAhead = low < spans.length && station >= spans[low].from - MAX_MISS;
    const isBehind = low > 0 && station <= spans[low - 1].to + MAX_MISS;
    this.height = NaN;
    if (!isAhead && !isBehind) return;
    const span = spans[isAhead ? low : low - 1];
    const { grade, radius } = span;
    const run = station - span.station;
    this.height = span.height + run * (grade + (span.gradeChange * run) / 2);
    if (radius === 0) return;
    // On a circle the slope's sine grows evenly with the run, and the rise is the radius times the fall of its cosine.
    const cosine = 1 / Math.sqrt(1 + grade * grade);
    const sine = grade * cosine + run / radius;
    this.height = span.height + radius * (cosine - Math.sqrt(1 - sine * sine));
  }
}
