import { GridfixError, requireInRange } from '../errors';
import { type Fix, type FixStep, orNull, type Stake } from '../fix';
import { RECEIVER_GEOID } from '../warnings';
import { TOLERANCE } from './defaults';
import { Design } from './design';
import type { DesignPoint, Place, StakedDesign } from './design-point';
import { Gate, GATE_OPTIONS, type GateLimits } from './gate';
import { Line } from './line';
import type { GateFailure } from './refusal';
import type { Target } from './target';
import { Track } from './track';
import { checkOptionNames, type OptionNames } from '../option-names';

export interface StakeoutOptions {
  points?: readonly DesignPoint[];
  /** By default the nearest unstaked point. */
  target?: Target | null;
  /** Horizontal, in the grid's metres. */
  tolerance?: number;
  /** Metres of cut or fill. Without it, height gets no verdict. */
  verticalTolerance?: number | null;
  gate?: GateLimits;
}

/** Gives each fix its `stake`, or null without a target or a position in the grid. */
export interface Stakeout extends FixStep {
  readonly points: readonly DesignPoint[];
  readonly stakedIds: ReadonlySet<string>;
  readonly target: Target | null;
  readonly tolerance: number;
  readonly verticalTolerance: number | null;
  /** A point takes the place of a known one with its id, and is unstaked again if it has moved. */
  addPoints(points: readonly DesignPoint[]): { added: number; replaced: number };
  /** Takes these points and marks in place of all others. A target that has gone gives way to the nearest. */
  replacePoints(points: readonly DesignPoint[], stakedIds?: Iterable<string>): void;
  /** Takes these marks in place of all others. An id that is no design point's is passed over. */
  setStaked(ids: Iterable<string>): void;
  findPoint(id: string): DesignPoint | undefined;
  markStaked(id: string): void;
  /** Null turns the guidance off. */
  setTarget(target: Target | null): void;
  setTolerance(metres: number): void;
  setVerticalTolerance(metres: number | null): void;
  setGate(limits: GateLimits): void;
  /** While true, no fix is within either tolerance: for a set-up that is in doubt. */
  withholdVerdicts(isWithheld: boolean): void;
  /** On a line with an interval, the next station; otherwise the next unstaked point in the list. */
  next(): void;
  previous(): void;
  /** On a line with an interval, follows the nearest station; otherwise the nearest unstaked point. */
  nearest(): void;
  /** Why the fix fails the quality gate; null if it passes. */
  check(fix: Fix): GateFailure | null;
  /** What the guidance leads to from a place. */
  designAt(place: Place): StakedDesign | null;
}

const TARGET_OPTIONS: OptionNames<Target> = {
  kind: true,
  id: true,
  from: true,
  to: true,
  interval: true,
  station: true,
};

class Guidance implements Stake {
  target = '';
  deltaEast = NaN;
  deltaNorth = NaN;
  distance = NaN;
  groundDistance = NaN;
  bearing = NaN;
  cut = NaN;
  withinTolerance = false;
  forward = NaN;
  right = NaN;
  station = NaN;
  offset = NaN;
  designHeight = NaN;
  withinVerticalTolerance: boolean | null = null;
}

class Guide implements Stakeout {
  target: Target | null = null;
  tolerance = NaN;
  /** NaN for none. */
  private verticalLimit = NaN;
  private isWithheld = false;
  private design = new Design();
  private gate: Gate;
  private readonly track = new Track();
  private readonly stake = new Guidance();
  private line: Line | null = null;
  /** Of the point that is led to, or -1. */
  private index = -1;

  constructor(options: StakeoutOptions) {
    const { points = [], target = { kind: 'nearest' }, tolerance, verticalTolerance, gate } = options;
    this.gate = new Gate(gate);
    this.design.add(points);
    this.setTarget(target);
    this.setTolerance(tolerance ?? TOLERANCE);
    this.setVerticalTolerance(verticalTolerance ?? null);
  }

  get verticalTolerance(): number | null {
    return orNull(this.verticalLimit);
  }

  get points(): readonly DesignPoint[] {
    return this.design.points;
  }

  get stakedIds(): ReadonlySet<string> {
    return this.design.stakedIds;
  }

  addPoints(points: readonly DesignPoint[]): { added: number; replaced: number } {
    const counts = this.design.add(points);
    this.renewTarget(null);
    return counts;
  }

  replacePoints(points: readonly DesignPoint[], stakedIds: Iterable<string> = []): void {
    const design = new Design();
    design.add(points);
    design.setStaked(stakedIds);
    this.design = design;
    this.renewTarget({ kind: 'nearest' });
  }

  setStaked(ids: Iterable<string>): void {
    this.design.setStaked(ids);
  }

  findPoint(id: string): DesignPoint | undefined {
    return this.design.find(id);
  }

  markStaked(id: string): void {
    this.design.markStaked(id);
  }

  setTarget(target: Target | null): void {
    const { design } = this;
    checkOptionNames(target, TARGET_OPTIONS, 'target.');
    if (target !== null && !['nearest', 'point', 'line'].includes(target?.kind)) {
      throw new GridfixError('invalid-option', 'a target is null, or of the kind nearest, point or line');
    }
    const named = (id: string): DesignPoint => design.points[design.indexOf(id)];
    const line = target?.kind === 'line' ? new Line(named(target.from), named(target.to), target) : null;
    this.index = target?.kind === 'point' ? design.indexOf(target.id) : -1;
    this.line = line;
    this.target = target && { ...target };
  }

  setTolerance(metres: number): void {
    this.tolerance = requireInRange('the tolerance', metres, 0.001, 1000);
  }

  setVerticalTolerance(metres: number | null): void {
    this.verticalLimit =
      metres === null ? NaN : requireInRange('the vertical tolerance', metres, 0.001, 1000);
  }

  setGate(limits: GateLimits): void {
    this.gate = new Gate(limits);
  }

  withholdVerdicts(isWithheld: boolean): void {
    this.isWithheld = isWithheld;
  }

  next(): void {
    this.step(1);
  }

  previous(): void {
    this.step(-1);
  }

  nearest(): void {
    const { target } = this;
    const hasStations = target?.kind === 'line' && target.interval !== undefined;
    this.setTarget(hasStations ? { ...target, station: undefined } : { kind: 'nearest' });
  }

  check(fix: Fix): GateFailure | null {
    return this.gate.failure(fix);
  }

  designAt(place: Place): StakedDesign | null {
    const { line, tolerance, verticalTolerance } = this;
    const tolerances = verticalTolerance === null ? { tolerance } : { tolerance, verticalTolerance };
    if (Number.isNaN(place.easting + place.northing)) return null;
    this.locate(place);
    if (!line) return this.index < 0 ? null : { ...this.design.points[this.index], ...tolerances };
    const { from, to, easting, northing, aimStation: station } = line;
    const id = line.stationName();
    return {
      id,
      easting,
      northing,
      height: orNull(line.height),
      code: from.code,
      ...tolerances,
      line: { from, to, station },
    };
  }

  apply(fix: Fix): void {
    const { stake, track } = this;
    fix.stake = null;
    track.add(fix);
    if (Number.isNaN(fix.easting + fix.northing)) return;
    this.locate(fix);
    if (this.line) this.aimAtLine(fix, this.line);
    else if (this.index >= 0) this.aimAtPoint(fix, this.design.points[this.index]);
    else return;

    const { deltaEast, deltaNorth } = stake;
    // Math.hypot allocates.
    stake.distance = Math.sqrt(deltaEast * deltaEast + deltaNorth * deltaNorth);
    stake.groundDistance = stake.distance / fix.combinedScale;
    const degrees = (Math.atan2(deltaEast, deltaNorth) * 180) / Math.PI;
    // Not a conditional expression: V8 boxes the result of one with a branch that has never run.
    stake.bearing = Math.abs(degrees);
    if (degrees < -1e-9) stake.bearing = degrees + 360;
    if (stake.distance === 0) stake.bearing = NaN;
    stake.forward = deltaEast * track.east + deltaNorth * track.north;
    stake.right = deltaEast * track.north - deltaNorth * track.east;
    stake.cut = fix.height - stake.designHeight;
    const isTrusted = !this.isWithheld && this.gate.reasonAgainst(fix) === null;
    stake.withinTolerance = isTrusted && stake.distance <= this.tolerance;
    stake.withinVerticalTolerance = Number.isNaN(stake.cut + this.verticalLimit)
      ? null
      : isTrusted && Math.abs(stake.cut) <= this.verticalLimit;
    if (fix.heightSource === 'receiver' && !Number.isNaN(stake.cut)) fix.warningBits |= RECEIVER_GEOID;
    fix.stake = stake;
  }

  /** After a change of the design: a target may have gone, and a line's ends may have moved onto each other. */
  private renewTarget(otherwise: Target | null): void {
    try {
      this.setTarget(this.target);
    } catch (error) {
      if (!(error instanceof GridfixError)) throw error;
      this.setTarget(otherwise);
    }
  }

  private locate(here: Place): void {
    if (this.line) this.line.locate(here);
    else if (this.target?.kind === 'nearest') this.index = this.design.nearestUnstaked(here);
  }

  private aimAtPoint(fix: Fix, point: DesignPoint): void {
    const { stake } = this;
    stake.target = point.id;
    stake.deltaEast = point.easting - fix.easting;
    stake.deltaNorth = point.northing - fix.northing;
    stake.designHeight = stake.station = stake.offset = NaN;
    if (point.height !== null) stake.designHeight = point.height;
  }

  private aimAtLine(fix: Fix, line: Line): void {
    const { stake } = this;
    stake.target = line.aimName;
    stake.deltaEast = line.easting - fix.easting;
    stake.deltaNorth = line.northing - fix.northing;
    stake.designHeight = line.height;
    stake.station = line.station;
    stake.offset = line.offset;
  }

  private step(step: 1 | -1): void {
    const { target, line } = this;
    if (line && target?.kind === 'line' && target.interval !== undefined) {
      return this.setTarget({ ...target, station: line.stationBeside(step) });
    }
    const point = this.design.unstakedBeside(this.index, step);
    if (point) this.setTarget({ kind: 'point', id: point.id });
  }
}

/** Guidance to points and lines, for a pipeline's `stakeout`. Once warm it allocates nothing for a fix. */
export function createStakeout(options: StakeoutOptions = {}): Stakeout {
  checkOptionNames(options, {
    points: true,
    target: true,
    tolerance: true,
    gate: GATE_OPTIONS,
  } satisfies OptionNames<StakeoutOptions>);
  return new Guide(options);
}
