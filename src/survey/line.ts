import { GridfixError, requireInRange } from '../errors';
import { type DesignPoint, distanceBetween, type Place } from './design-point';
import { checkedInterval, checkedOffset, type LineTarget, nameWithOffset } from './target';

/** Metres. Stations closer than this are one, and a shorter line has no direction. */
const RESOLUTION = 0.001;

/** A straight line between two design points, on an even grade. All lengths are in the grid. */
export class Line {
  // What `locate` finds of a place. Beyond the ends, these are along the line's extension.
  station = NaN;
  offset = NaN;
  // And what it finds to go to, which is never beyond the ends.
  aimStation = NaN;
  easting = NaN;
  northing = NaN;
  height = NaN;

  private readonly length: number;
  private readonly east: number;
  private readonly north: number;
  private readonly startHeight: number;
  private readonly grade: number;
  private readonly interval: number;
  private readonly heldStation: number;
  readonly parallel: number;
  private name: string;
  private namedStation = NaN;

  constructor(
    readonly from: DesignPoint,
    readonly to: DesignPoint,
    { interval, station, offset }: Pick<LineTarget, 'interval' | 'station' | 'offset'> = {},
  ) {
    this.name = `${from.id}-${to.id}`;
    this.length = distanceBetween(from, to);
    if (this.length < RESOLUTION) {
      throw new GridfixError(
        'invalid-option',
        `the line ${this.name} has no length; name two separate points`,
      );
    }
    this.east = (to.easting - from.easting) / this.length;
    this.north = (to.northing - from.northing) / this.length;
    this.startHeight = from.height ?? NaN;
    this.grade = ((to.height ?? NaN) - this.startHeight) / this.length;
    this.interval = checkedInterval({ interval });
    this.parallel = checkedOffset({ offset });
    this.heldStation =
      station === undefined
        ? NaN
        : Math.min(requireInRange('the station', station, 0, Infinity), this.length);
  }

  locate(here: Place): void {
    const { from, length, interval } = this;
    const east = here.easting - from.easting;
    const north = here.northing - from.northing;
    this.station = east * this.east + north * this.north;
    this.offset = east * this.north - north * this.east;

    let aim = Math.min(Math.max(this.station, 0), length);
    if (this.heldStation >= 0) aim = this.heldStation;
    else if (interval > 0) {
      const before = Math.floor(aim / interval) * interval;
      const after = Math.min(before + interval, length);
      aim = aim - before <= after - aim ? before : after;
    }
    this.aimStation = aim;
    this.easting = from.easting + aim * this.east + this.parallel * this.north;
    this.northing = from.northing + aim * this.north - this.parallel * this.east;
    this.height = this.startHeight + aim * this.grade;
  }

  /** `A-B`, or `A-B+20` at a station. It is built only when the station changes. */
  get aimName(): string {
    if ((this.interval > 0 || this.heldStation >= 0) && this.aimStation !== this.namedStation) {
      this.namedStation = this.aimStation;
      this.name = this.stationName();
    }
    return this.name;
  }

  stationName(): string {
    return nameWithOffset(
      `${this.from.id}-${this.to.id}+${Number(this.aimStation.toFixed(3))}`,
      this.parallel,
    );
  }

  /** The station after or before the present one. The ends are stations too, and the last. */
  stationBeside(step: 1 | -1): number {
    const present = this.heldStation >= 0 ? this.heldStation : this.aimStation;
    if (Number.isNaN(present)) return 0;
    const count = (step > 0 ? Math.floor : Math.ceil)((present + step * RESOLUTION) / this.interval) + step;
    return Math.min(Math.max(count * this.interval, 0), this.length);
  }
}
