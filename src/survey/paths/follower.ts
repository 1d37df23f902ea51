import { GridfixError, requireInRange } from '../../errors';
import { orNull } from '../../fix';
import type { Along, Place } from '../design-point';
import type { Alignment, Polyline } from '../objects';
import { checkedInterval, checkedOffset, nameWithOffset, type PathTarget } from '../target';
import { CentreLine } from './centre-line';
import { isUsable, pathOf } from './path';
import { Profile } from './profile';
import { internalStations, ownStation, RESOLUTION, type Zone, zonesOf } from './stationing';
import { Stops } from './stops';

/** Guidance along a polyline or an alignment. */
export class Follower {
  // What `locate` finds of a place, in the path's own stationing. NaN beside a failed element.
  station = NaN;
  offset = NaN;
  // And what it finds to go to. NaN if there is nothing.
  easting = NaN;
  northing = NaN;
  height = NaN;

  private readonly line: CentreLine;
  private readonly profile: Profile;
  private readonly zones: Zone[];
  private readonly stops: Stops;
  private readonly hasStops: boolean;
  private readonly parallel: number;
  // Internal stations.
  private readonly start: number;
  private aim = NaN;
  private held = NaN;
  private named = NaN;
  private name: string;

  constructor(
    readonly object: Polyline | Alignment,
    readonly target: PathTarget,
  ) {
    const path = pathOf(object);
    if (!isUsable(path)) {
      throw new GridfixError('invalid-option', `"${object.name}" has no valid element to follow`);
    }
    const interval = checkedInterval(target);
    this.name = object.name;
    this.parallel = checkedOffset(target);
    this.start = path.elements[0].station;
    this.line = new CentreLine(path.elements);
    this.profile = new Profile(path.profile);
    this.zones = zonesOf(path.equations, this.start);
    this.hasStops = target.corners === true || interval > 0;
    this.stops = new Stops(
      path,
      this.zones,
      target.corners ? NaN : interval,
      this.parallel,
      this.line.isClosed,
    );
  }

  /** Holds the guidance at the target's station, or lets it follow. Returns the target with both measures of it. */
  hold({ station, along, ...target }: PathTarget): PathTarget {
    if (station === undefined && along === undefined) {
      this.held = NaN;
      return target;
    }
    const candidates =
      along === undefined
        ? internalStations(this.zones, requireInRange('the station', station!, -1e9, 1e9))
        : [this.start + requireInRange('the distance along', along, -RESOLUTION, 1e9)];
    const from = Number.isNaN(this.aim) ? this.start : this.aim;
    const held = candidates
      .sort((one, other) => Math.abs(one - from) - Math.abs(other - from))
      .find((candidate) => {
        this.line.wanted = candidate;
        return this.line.visit();
      });
    if (held === undefined) {
      const place = along === undefined ? `station ${station}` : `place ${along} m from its start`;
      throw new GridfixError('unknown-station', `"${this.object.name}" has no valid ${place}`);
    }
    this.held = held;
    return { ...target, station: this.ownAt(held), along: held - this.start };
  }

  /** Allocates nothing. */
  locate(here: Place): void {
    const { line, stops, profile, zones } = this;
    line.locate(here);
    let low = 0;
    let high = zones.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (zones[middle].end <= line.station) low = middle + 1;
      else high = middle;
    }
    const zone = zones[low];
    this.station = zone.ahead + zone.direction * (line.station - zone.station);
    this.offset = line.offset;
    this.easting = this.northing = this.height = NaN;

    let place = line.visited;
    if (!Number.isNaN(this.held)) this.aim = this.held;
    else if (Number.isNaN(line.station)) return;
    else if (this.hasStops) {
      stops.station = line.station;
      stops.find();
      this.aim = stops.after;
      if (line.station - stops.before <= stops.after - line.station) this.aim = stops.before;
    } else {
      this.aim = line.foot.station;
      place = line.foot;
    }
    const isAtStation = place === line.visited;
    line.wanted = this.aim;
    if (isAtStation) line.visit();
    this.easting = place.easting + this.parallel * place.north;
    this.northing = place.northing - this.parallel * place.east;
    profile.station = line.station;
    if (isAtStation) {
      profile.station = this.aim;
      if (this.isAimAtJoint() && !Number.isNaN(stops.joint.easting)) {
        this.easting = stops.joint.easting;
        this.northing = stops.joint.northing;
      }
    }
    profile.findHeight();
    this.height = profile.height;
  }

  /** The object's name, or that of the stop. It is built only when the stop changes. */
  get aimName(): string {
    if (!this.hasStops && Number.isNaN(this.held)) return this.object.name;
    if (this.aim !== this.named) {
      this.named = this.aim;
      this.name = this.stationName();
    }
    return this.name;
  }

  /** `M3+120`, `M3+120R3.5` on a parallel, `Lot:3` at a corner, and `M3+120~2` where a station comes again. */
  stationName(): string {
    const { object, aim, stops, line } = this;
    if (this.isAimAtJoint() && stops.joint.corner > 0) {
      const isRound = line.isClosed && stops.joint === stops.joints.at(-1);
      return nameWithOffset(`${object.name}:${isRound ? 1 : stops.joint.corner}`, this.parallel);
    }
    const own = this.ownAt(aim);
    const earlier = internalStations(this.zones, own).filter((station) => station < aim - 2 * RESOLUTION);
    const station = Number(own.toFixed(3));
    const again = earlier.length > 0 ? `~${earlier.length + 1}` : '';
    return nameWithOffset(`${object.name}${station < 0 ? '' : '+'}${station}${again}`, this.parallel);
  }

  /** Of the last `locate`. */
  describe(): Along {
    const { kind, name } = this.object;
    const [station, offset] = [orNull(this.station), orNull(this.offset)];
    return { kind, name, station, offset, aimStation: this.ownAt(this.aim), aimOffset: this.parallel };
  }

  /** How far along the stop after or before the present one is. The first and the last stay. */
  stopBeside(step: 1 | -1): number {
    const { stops } = this;
    const present = Number.isNaN(this.held) ? this.aim : this.held;
    if (Number.isNaN(present)) return stops.joints[0].station - this.start;
    stops.station = present + (step * RESOLUTION) / 2;
    stops.find();
    return (step > 0 ? stops.after : stops.before) - this.start;
  }

  /** At an equation, the station ahead. */
  private ownAt(internal: number): number {
    return Number(ownStation(this.zones, internal + 1e-7).toFixed(6));
  }

  private isAimAtJoint(): boolean {
    const { stops } = this;
    stops.station = this.aim + RESOLUTION / 2;
    stops.find();
    return Math.abs(stops.joint.station - this.aim) < RESOLUTION;
  }
}
