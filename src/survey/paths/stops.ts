// The places to stake along a path: the ends of its elements, its equations, and the even stations between them.

import { mitreOf } from './mitre';
import { endStationOf, type Path } from './path';
import { RESOLUTION, type Zone } from './stationing';

/** An end of an element, or an equation. */
class Joint {
  /** Internal. */
  station = NaN;
  /** Of the corner of the parallel; NaN where that is simply abeam. */
  easting = NaN;
  northing = NaN;
  /** Its number in a polyline, else 0. */
  corner = 0;
  /** Whether the way to the next joint can be staked. */
  leadsOn = false;
  /** The one that starts here or runs through. */
  zone: Zone;

  constructor(station: number, zone: Zone) {
    this.station = station;
    this.zone = zone;
  }
}

/** Only those at a sound element, in order. */
function jointsOf({ elements, corners }: Path, zones: Zone[], offset: number, isClosed: boolean): Joint[] {
  const joints: Joint[] = [];
  let zone = 0;
  function add(station: number, leadsOn: boolean, details: Partial<Joint> = {}): void {
    while (zones[zone].end <= station + RESOLUTION) zone++;
    if (station - (joints.at(-1)?.station ?? -Infinity) < RESOLUTION) joints.pop();
    joints.push(Object.assign(new Joint(station, zones[zone]), { leadsOn }, details));
  }
  function cornerAt(index: number): Partial<Joint> {
    const [before, after] = [index - 1, index].map((at) =>
      isClosed ? elements.at(at % elements.length) : elements[at],
    );
    const isBent = offset !== 0 && before && after && !before.failed && !after.failed;
    return { corner: corners?.[index] ?? 0, ...(isBent && mitreOf(before, after, offset)) };
  }
  for (const [index, element] of elements.entries()) {
    if (element.failed) continue;
    const end = endStationOf(element);
    if (!element.continues) add(element.station, true, cornerAt(index));
    while (zones[zone].end < end - RESOLUTION) add(zones[zone].end, true);
    if (elements.at(index + 1)?.failed ?? index + 1 === elements.length) add(end, false, cornerAt(index + 1));
  }
  return joints;
}

/** Finds the stops on both sides of a station. Numbers go in and out through fields, so nothing is allocated. */
export class Stops {
  /** In: an internal station. */
  station = NaN;
  /** Out: the last stop at or before it, and the first after it. Beyond an end, both are that end. */
  before = NaN;
  after = NaN;
  /** Out: the last joint at or before it, or else the first. */
  joint: Joint;
  readonly joints: Joint[];

  /** @param interval NaN for the joints alone. */
  constructor(
    path: Path,
    zones: Zone[],
    private readonly interval: number,
    offset: number,
    isClosed: boolean,
  ) {
    this.joints = jointsOf(path, zones, offset, isClosed);
    this.joint = this.joints[0];
  }

  find(): void {
    const { joints, station, interval } = this;
    let low = 0;
    let high = joints.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (joints[middle].station <= station) low = middle;
      else high = middle - 1;
    }
    const joint = (this.joint = joints[low]);
    this.before = this.after = joint.station;
    if (station < joint.station || low === joints.length - 1) return;
    const next = (this.after = joints[low + 1].station);
    if (!joint.leadsOn || !(interval > 0)) return;
    const { zone } = joint;
    const zero = zone.station - zone.direction * zone.ahead;
    // An even station within a millimetre of a joint is that joint.
    const inside = Math.min(Math.max(station, joint.station + RESOLUTION), next - RESOLUTION);
    const count = Math.floor((inside - zero) / interval + 1e-9);
    const even = zero + count * interval;
    const nextEven = zero + (count + 1) * interval;
    if (even > joint.station + RESOLUTION) this.before = even;
    if (nextEven < next - RESOLUTION) this.after = nextEven;
  }
}
