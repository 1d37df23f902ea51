import type { Alignment, AlignmentElement, StationEquation } from '../objects';
import { checkElements, type MeasuredElement } from './check-element';
import { checkProfile } from './check-profile';
import { type AlignmentFault, MAX_MISS, type StatedAlignment, type StatedGradeBreak } from './stated';
import { internalStations, ownStation, RESOLUTION, type Zone, zonesOf } from './stationing';

/** Metres by which two stations of one place may differ, since each may be rounded to a centimetre. */
const ROUNDING = 0.011;

const agree = (one: number, other: number): boolean => Math.abs(one - other) <= ROUNDING;

function equationsOf(stated: StatedAlignment, start: number, faults: AlignmentFault[]): StationEquation[] {
  const equations: StationEquation[] = [];
  const given = [...(stated.equations ?? [])];
  if (given.every(({ station }) => Number.isFinite(station)))
    given.sort((one, other) => one.station! - other.station!);
  let zone = zonesOf([], start)[0];
  for (const { back = NaN, ahead, decreasing, ...rest } of given) {
    const byBack = zone.station + zone.direction * (back - zone.ahead);
    let station = Number.isFinite(rest.station) ? rest.station! : byBack;
    // Some writers count the internal station from 0, whatever the alignment starts at.
    if (!agree(station, byBack) && agree(station + start, byBack)) station += start;
    const own = zone.ahead + zone.direction * (station - zone.station);
    // A railway's kilometre post is written as an equation that changes nothing, with a distance as its back station.
    if (Math.abs(ahead - own) < RESOLUTION && (decreasing ? -1 : 1) === zone.direction) continue;
    const isUsable = Number.isFinite(station + ahead) && station > zone.station - RESOLUTION;
    if (!isUsable || Math.abs(back - own) > ROUNDING) {
      faults.push({
        reason: 'station-differs',
        station: isUsable ? own : zone.ahead,
        stated: isUsable ? back : ahead,
      });
    }
    if (!isUsable) continue;
    equations.push(decreasing ? { station, ahead, decreasing } : { station, ahead });
    zone = { station, end: Infinity, ahead, direction: decreasing ? -1 : 1 };
  }
  return equations;
}

/** A length may be mistyped, or an element left out. The total then tells that the coordinates are right. */
function mendLength(checked: MeasuredElement[], total = NaN): void {
  const missing = checked.reduce((rest, { length }) => rest - length, total);
  if (agree(missing, 0)) return;
  const fitting = checked.filter(({ failure, length, reach }) => failure && agree(reach - length, missing));
  if (fitting.length === 1) fitting[0].length += missing;
}

/** The elements with their stations, and the internal station of the end. */
function layOut(
  stated: StatedAlignment,
  zones: Zone[],
  start: number,
  faults: AlignmentFault[],
): [AlignmentElement[], number] {
  const elements: AlignmentElement[] = [];
  let station = start;
  let isAfterFailure = false;
  let lastShift = 0;
  /** The first station that rests on a doubtful length, since the last one that the file gave. */
  let unchecked: number | undefined;
  const checked = checkElements(stated.elements);
  mendLength(checked, stated.length);
  for (const [index, { curve, failure, length, reach }] of checked.entries()) {
    const { name, station: given } = stated.elements[index];
    if (given !== undefined && Number.isFinite(given)) {
      // An element's own station keeps rounded lengths from adding up, and bridges a length that is wrong.
      const readings = [given, ...internalStations(zones, given)];
      const [nearest] = readings.sort((one, other) => Math.abs(one - station) - Math.abs(other - station));
      const isBridge =
        (isAfterFailure || !curve) && lastShift === 0 && nearest > (elements.at(-1)?.station ?? -Infinity);
      if (agree(nearest, station) || isBridge) [station, unchecked] = [nearest, undefined];
      else if (!agree(given - station, lastShift)) {
        faults.push({ reason: 'station-differs', station: ownStation(zones, station), stated: given });
        lastShift = given - station;
      }
    }
    if (failure)
      faults.push({ ...failure, element: name || String(index + 1), station: ownStation(zones, station) });
    if (curve && curve.length > 0) {
      const scale = failure && length > 0 ? curve.length / length : 1;
      elements.push({ ...curve, station, scale, ...(failure && { failed: true }) });
    }
    isAfterFailure = failure !== undefined;
    station += length;
    const isGuessed = stated.elements[index].kind !== 'line' && !(stated.elements[index].length! >= 0);
    if (failure && index < checked.length - 1 && (isGuessed || !agree(reach, length))) unchecked ??= station;
  }
  if (unchecked !== undefined && !agree(stated.length ?? NaN, station - start))
    faults.push({ reason: 'stations-unchecked', station: ownStation(zones, unchecked) });
  return [elements, station];
}

/**
 * A profile is in internal stations. It is in own stations if it ends at the alignment's own last station instead,
 * or if only those keep it in order and on the alignment.
 */
function withInternalStations(
  points: StatedGradeBreak[],
  zones: Zone[],
  end: number,
  faults: AlignmentFault[],
): StatedGradeBreak[] {
  const last = points.at(-1)?.station ?? NaN;
  if (agree(last, end)) return points;
  let reached = -Infinity;
  const converted = points.map((point) => {
    reached = internalStations(zones, point.station).find((station) => station >= reached) ?? NaN;
    return { ...point, station: reached };
  });
  if (agree(last, ownStation(zones, end))) return converted;
  const fits = (breaks: StatedGradeBreak[]): boolean =>
    breaks.every(
      ({ station }, index) =>
        station >= (breaks[index - 1]?.station ?? zones[0].station - ROUNDING) && station <= end + ROUNDING,
    );
  if (fits(points) || !fits(converted)) return points;
  faults.push({ reason: 'profile-own-stations' });
  return converted;
}

/**
 * Computes an alignment and checks it against itself. An element that misses its own end or the next one's start
 * by over 5 mm, or is a spiral other than a clothoid, fails and gives no guidance. The rest stays usable.
 */
export function checkAlignment(stated: StatedAlignment): { alignment: Alignment; faults: AlignmentFault[] } {
  const faults: AlignmentFault[] = [];
  const start = [stated.startStation, stated.elements[0]?.station].find(Number.isFinite) ?? 0;
  const equations = equationsOf(stated, start, faults);
  const zones = zonesOf(equations, start);
  const [elements, end] = layOut(stated, zones, start, faults);
  if (stated.length !== undefined && Math.abs(stated.length - (end - start)) > MAX_MISS) {
    faults.push({ reason: 'total-length', stated: stated.length, computed: end - start });
  }

  const { spans, overlaps, gaps } = checkProfile(
    withInternalStations(stated.profile ?? [], zones, end, faults),
  );
  const own = (station: number): number => ownStation(zones, Math.min(Math.max(station, start), end));
  for (const { station, metres } of overlaps)
    faults.push({ reason: 'curves-overlap', station: own(station), metres });
  for (const { from, to } of gaps) {
    if (from < end && to > start) faults.push({ reason: 'no-height', station: own(from), to: own(to) });
  }
  const { name, code = '' } = stated;
  return { alignment: { kind: 'alignment', name, code, elements, equations, profile: spans }, faults };
}
