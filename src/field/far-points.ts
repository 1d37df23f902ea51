import type { Notice } from '../notice';
import { type DesignPoint, distanceBetween, type Place } from '../survey/design-point';
import { notice } from './notices';

/** Metres. A receiver this far from every design point is on another site, or the points are wrong. */
const FAR = 10_000;
/** Metres. A single point this far from the receiver is taken for a mistake. */
const STRAY = 100_000;
const RECHECK = 1000;

/** How far the nearest point is, and whether it would be far nearer with easting and northing swapped. */
export function nearestOf(points: readonly Place[], here: Place): { distance: number; swapped: boolean } {
  const nearest = (place: Place): number =>
    points.reduce((least, point) => Math.min(least, distanceBetween(point, place)), Infinity);
  const distance = nearest(here);
  return {
    distance,
    swapped: nearest({ easting: here.northing, northing: here.easting }) < Math.min(distance / 10, STRAY),
  };
}

/** Watches for design points that cannot be meant for where the receiver is. */
export class FarPoints {
  far: ReturnType<typeof nearestOf> | null = null;
  private checkedPoints: readonly DesignPoint[] = [];
  private readonly checkedAt: Place = { easting: NaN, northing: NaN };

  constructor(private readonly tell: (notice: Notice) => void) {}

  /** The points have changed, and may be gone. */
  forget(): void {
    this.far = null;
    this.checkedPoints = [];
  }

  /** Returns whether `far` has changed. It allocates only for new points, and once a kilometre. */
  update(points: readonly DesignPoint[], here: Place): boolean {
    if (points.length === 0 || Number.isNaN(here.easting + here.northing)) return false;
    const { checkedAt } = this;
    const moved = (here.easting - checkedAt.easting) ** 2 + (here.northing - checkedAt.northing) ** 2;
    const areNew = points !== this.checkedPoints;
    if (!areNew && moved < RECHECK * RECHECK) return false;
    this.checkedPoints = points;
    checkedAt.easting = here.easting;
    checkedAt.northing = here.northing;
    const before = this.far;
    this.check(areNew);
    return this.far !== before;
  }

  private check(areNew: boolean): void {
    const { checkedPoints: points, checkedAt: here } = this;
    const { distance, swapped } = nearestOf(points, here);
    const isNews = areNew || this.far === null;
    this.far = distance > FAR ? { distance, swapped } : null;
    if (this.far && isNews) {
      this.tell(notice('design-far', { kilometres: Math.round(distance / 1000), swapped }));
    } else if (areNew) {
      const strays = points.filter((point) => distanceBetween(point, here) > STRAY);
      if (strays.length === 0) return;
      const [{ id: first }] = strays;
      this.tell(notice('design-strays', { kilometres: STRAY / 1000, count: strays.length, first, swapped }));
    }
  }
}
