import type { Fix, FixStep } from '../fix';
import type { Design } from './design';
import type { DesignPoint, Place, StakedDesign } from './design-point';
import type { GateLimits } from './gate';
import type { DesignObject } from './objects';
import type { GateFailure } from './refusal';
import type { SurfaceChoice, Target } from './target';

export interface StakeoutOptions {
  points?: readonly DesignPoint[];
  objects?: readonly DesignObject[];
  /** Gives the design height under the pole, in place of the target's. */
  surface?: SurfaceChoice | null;
  /** By default the nearest unstaked point. */
  target?: Target | null;
  /** Horizontal, in the grid's metres. */
  tolerance?: number;
  /** Metres of cut or fill. Without it, height gets no verdict. */
  verticalTolerance?: number | null;
  gate?: GateLimits;
}

/**
 * Gives each fix its `stake`. That is null with neither a target nor a surface, without a position in the grid,
 * and beside an element that failed its check.
 */
export interface Stakeout extends FixStep {
  readonly points: readonly DesignPoint[];
  readonly stakedIds: ReadonlySet<string>;
  readonly objects: readonly DesignObject[];
  readonly target: Target | null;
  readonly surface: Required<SurfaceChoice> | null;
  readonly tolerance: number;
  readonly verticalTolerance: number | null;
  /** A point takes the place of a known one with its id, and is unstaked again if it has moved. */
  addPoints(points: readonly DesignPoint[]): { added: number; replaced: number };
  /** Takes these points and marks in place of all others. A target that has gone gives way to the nearest. */
  replacePoints(points: readonly DesignPoint[], stakedIds?: Iterable<string>): void;
  /** @internal The same for a large design that was built in steps. */
  replaceDesign(design: Design): void;
  /** Takes these marks in place of all others. An id that is no design point's is passed over. */
  setStaked(ids: Iterable<string>): void;
  /** Takes these in place of all others. A target or a surface that has gone is given up. */
  setObjects(objects: readonly DesignObject[]): void;
  setSurface(surface: SurfaceChoice | null): void;
  findPoint(id: string): DesignPoint | undefined;
  markStaked(id: string): void;
  /** Null turns the guidance off. */
  setTarget(target: Target | null): void;
  setTolerance(metres: number): void;
  setVerticalTolerance(metres: number | null): void;
  setGate(limits: GateLimits): void;
  /** While true, no fix is within either tolerance: for a set-up that is in doubt. */
  withholdVerdicts(isWithheld: boolean): void;
  /** On a line with an interval or corners, the next station; otherwise the next unstaked point in the list. */
  next(): void;
  previous(): void;
  /** On a line with an interval or corners, follows the nearest station; otherwise the nearest unstaked point. */
  nearest(): void;
  /** Why the fix fails the quality gate; null if it passes. */
  check(fix: Fix): GateFailure | null;
  /** What the guidance leads to from a place, or would if the target were the point with this id. */
  designAt(place: Place & { height?: number | null }, id?: string): StakedDesign | null;
}
