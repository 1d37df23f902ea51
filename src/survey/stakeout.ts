import { GridfixError, requireInRange } from '../errors';
import { type Fix, orNull, type Stake } from '../fix';
import { RECEIVER_GEOID } from '../warnings';
import { TOLERANCE } from './defaults';
import { Design } from './design';
import type { DesignPoint, Place, StakedDesign } from './design-point';
import { Gate, GATE_OPTIONS, type GateLimits } from './gate';
import { Line } from './line';
import { ObjectList } from './object-list';
import type { DesignObject } from './objects';
import { Follower } from './paths/follower';
import type { GateFailure } from './refusal';
import type { Stakeout, StakeoutOptions } from './stakeout-types';
import { SurfaceHeights } from './surfaces/heights';
import { isPathTarget, type LineTarget, type PathTarget, type SurfaceChoice, type Target } from './target';
import { Track } from './track';
import { checkOptionNames, type OptionNames } from '../option-names';

export type { Stakeout, StakeoutOptions };

const KINDS = ['nearest', 'point', 'line', 'polyline', 'alignment'];

const TARGET_OPTIONS: OptionNames<Target> = {
  kind: true,
  id: true,
  from: true,
  to: true,
  interval: true,
  station: true,
  name: true,
  corners: true,
  offset: true,
  along: true,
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
  surface: Required<SurfaceChoice> | null = null;
  tolerance = NaN;
  /** NaN for none. */
  private verticalLimit = NaN;
  private isWithheld = false;
  private design = new Design();
  private gate: Gate;
  private readonly track = new Track();
  private readonly stake = new Guidance();
  private list = new ObjectList([]);
  private heights: SurfaceHeights | null = null;
  private line: Line | null = null;
  private follower: Follower | null = null;
  /** Of the point that is led to, or -1. */
  private index = -1;

  constructor(options: StakeoutOptions) {
    const { points = [], target = { kind: 'nearest' }, tolerance, verticalTolerance, gate } = options;
    this.gate = new Gate(gate);
    this.design.add(points);
    this.setObjects(options.objects ?? []);
    this.setSurface(options.surface ?? null);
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

  get objects(): readonly DesignObject[] {
    return this.list.objects;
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
    this.replaceDesign(design);
  }

  replaceDesign(design: Design): void {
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

  setObjects(objects: readonly DesignObject[]): void {
    this.list = new ObjectList(objects, this.list);
    this.renewTarget(null);
    const { surface } = this;
    const isKept = objects.some(({ kind, name }) => kind === 'surface' && name === surface?.name);
    this.setSurface(isKept ? surface : null);
  }

  setSurface(choice: SurfaceChoice | null): void {
    checkOptionNames(choice, { name: true, thickness: true }, 'surface.');
    const thickness = requireInRange('the thickness', choice?.thickness ?? 0, -100, 100);
    this.heights = choice && new SurfaceHeights(this.list.surface(choice.name));
    this.surface = choice && { name: choice.name, thickness };
  }

  setTarget(target: Target | null): void {
    const { design } = this;
    checkOptionNames(target, TARGET_OPTIONS, 'target.');
    if (target !== null && !KINDS.includes(target?.kind)) {
      throw new GridfixError(
        'invalid-option',
        `a target is null, or of one of the kinds ${KINDS.join(', ')}`,
      );
    }
    const named = (id: string): DesignPoint => design.points[design.indexOf(id)];
    const line = target?.kind === 'line' ? new Line(named(target.from), named(target.to), target) : null;
    const follower = isPathTarget(target) ? this.followerFor(target) : null;
    if (follower) target = follower.hold({ ...(target as PathTarget), kind: follower.object.kind });
    this.index = target?.kind === 'point' ? design.indexOf(target.id) : -1;
    this.line = line;
    this.follower = follower;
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
    const target = this.targetWithStops();
    if (!target) return this.setTarget({ kind: 'nearest' });
    this.setTarget({ ...target, station: undefined, ...(isPathTarget(target) && { along: undefined }) });
  }

  check(fix: Fix): GateFailure | null {
    return this.gate.failure(fix);
  }

  designAt(place: Place & { height?: number | null }, id?: string): StakedDesign | null {
    const { tolerance, verticalTolerance, heights, surface } = this;
    if (Number.isNaN(place.easting + place.northing)) return null;
    const aim = id === undefined ? this.aimFrom(place) : this.findPoint(id);
    if (!aim && (!surface || this.follower || id !== undefined)) return null;
    const { easting, northing } = place;
    const design: StakedDesign = {
      ...(aim ?? { id: surface!.name, easting, northing, height: null, code: '' }),
      tolerance,
      ...(verticalTolerance !== null && { verticalTolerance }),
    };
    if (heights && surface) {
      heights.locate(place);
      design.height = orNull(heights.height - surface.thickness);
      design.surface = { ...surface, isAlone: !aim };
    }
    if (design.along ?? design.surface) design.cut = orNull((place.height ?? NaN) - (design.height ?? NaN));
    return design;
  }

  apply(fix: Fix): void {
    const { stake, track, heights, surface } = this;
    fix.stake = null;
    track.add(fix);
    if (Number.isNaN(fix.easting + fix.northing)) return;
    this.locate(fix);
    if (this.line) this.aimAtLine(fix, this.line);
    else if (this.follower) {
      if (Number.isNaN(this.follower.easting)) return;
      this.aimAtLine(fix, this.follower);
    } else if (this.index >= 0) this.aimAtPoint(fix, this.design.points[this.index]);
    else if (surface) {
      stake.target = surface.name;
      stake.deltaEast = stake.deltaNorth = stake.station = stake.offset = NaN;
    } else return;
    if (heights && surface) {
      heights.locate(fix);
      stake.designHeight = heights.height - surface.thickness;
    }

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
    else if (this.follower) this.follower.locate(here);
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

  private aimAtLine(fix: Fix, line: Line | Follower): void {
    const { stake } = this;
    stake.target = line.aimName;
    stake.deltaEast = line.easting - fix.easting;
    stake.deltaNorth = line.northing - fix.northing;
    stake.designHeight = line.height;
    stake.station = line.station;
    stake.offset = line.offset;
  }

  /** The one in use is kept where it can be: it knows the present branch. */
  private followerFor(target: PathTarget): Follower {
    const { follower } = this;
    const object = this.list.path(target.name);
    const isSame = (['interval', 'offset', 'corners'] as const).every(
      (key) => follower?.target[key] === target[key],
    );
    return follower?.object === object && isSame ? follower : new Follower(object, { ...target });
  }

  private aimFrom(place: Place): Omit<StakedDesign, 'tolerance'> | undefined {
    const { line, follower } = this;
    this.locate(place);
    const guide = line ?? follower;
    if (!guide) return this.design.points[this.index];
    const { easting, northing } = guide;
    if (Number.isNaN(easting)) return undefined;
    const aim = { id: guide.stationName(), easting, northing, height: orNull(guide.height) };
    if (!line) return { ...aim, code: follower!.object.code ?? '', along: follower!.describe() };
    const { from, to, aimStation: station, parallel: offset } = line;
    return { ...aim, code: from.code, line: { from, to, station, ...(offset !== 0 && { offset }) } };
  }

  /** The target, if it has stations to step through. */
  private targetWithStops(): LineTarget | PathTarget | undefined {
    const { target } = this;
    if (isPathTarget(target) && target.corners) return target;
    return target && 'interval' in target && target.interval !== undefined ? target : undefined;
  }

  private step(step: 1 | -1): void {
    const target = this.targetWithStops();
    if (target?.kind === 'line')
      return this.setTarget({ ...target, station: this.line!.stationBeside(step) });
    if (target) return this.setTarget({ ...target, along: this.follower!.stopBeside(step) });
    const point = this.design.unstakedBeside(this.index, step);
    if (point) this.setTarget({ kind: 'point', id: point.id });
  }
}

/** Guidance to points, lines, alignments and surfaces, for a pipeline's `stakeout`. Once warm it allocates nothing for a fix. */
export function createStakeout(options: StakeoutOptions = {}): Stakeout {
  checkOptionNames(options, {
    points: true,
    objects: true,
    surface: true,
    verticalTolerance: true,
    target: true,
    tolerance: true,
    gate: GATE_OPTIONS,
  } satisfies OptionNames<StakeoutOptions>);
  return new Guide(options);
}
