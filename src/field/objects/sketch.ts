// The lines, outlines and stations of a design, for one window of a plan. Its size is bounded whatever the design's is.

import { distanceBetween, type Place } from '../../survey/design-point';
import type { Alignment, Curve, DesignObject, Polyline } from '../../survey/objects';
import { endOf, sharpestTurnOf, split } from '../../survey/paths/curve';
import { endStationOf, pathOf } from '../../survey/paths/path';
import { zonesOf } from '../../survey/paths/stationing';
import { outlineOf } from '../../survey/surfaces/outline';
import { inListOrder } from './summary';

/** A square about a place. */
export interface SketchWindow extends Place {
  /** Metres from the centre to each side. */
  reach: number;
  metresPerPixel: number;
}

export interface Stroke {
  kind: DesignObject['kind'];
  name: string;
  /** It failed its check. */
  failed: boolean;
  /** Eastings and northings in turn. */
  places: number[];
}

export interface StationMark extends Place {
  station: number;
  /** Of the line, in degrees. */
  bearing: number;
}

export interface Sketch {
  strokes: Stroke[];
  stations: StationMark[];
  /** False where there was more than could be drawn. */
  isWhole: boolean;
}

export interface Extent {
  west: number;
  south: number;
  east: number;
  north: number;
}

const MAX_PLACES = 30_000;
const MAX_STATIONS = 300;
const STATION_PIXELS = 90;
const INTERVALS = [5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000];
/** Metres by which a drawn curve may cut its corner. */
const SAGITTA = 0.005;
const MAX_CHORDS = 200;

interface Trace extends Extent {
  failed: boolean;
  places: Float64Array;
}

function traceOf(places: Place[], failed: boolean): Trace {
  const trace = { west: Infinity, south: Infinity, east: -Infinity, north: -Infinity };
  const numbers = new Float64Array(2 * places.length);
  for (const [index, { easting, northing }] of places.entries()) {
    numbers[2 * index] = easting;
    numbers[2 * index + 1] = northing;
    trace.west = Math.min(trace.west, easting);
    trace.east = Math.max(trace.east, easting);
    trace.south = Math.min(trace.south, northing);
    trace.north = Math.max(trace.north, northing);
  }
  return { ...trace, failed, places: numbers };
}

function tracesOfPath(object: Polyline | Alignment): Trace[] {
  if (object.kind === 'polyline' && !object.corners.some(({ bulge, failed }) => bulge || failed)) {
    return [traceOf(object.corners, false)];
  }
  const runs: { failed: boolean; places: Place[] }[] = [];
  for (const { failed = false, ...curve } of pathOf(object).elements) {
    if (runs.at(-1)?.failed !== failed) runs.push({ failed, places: [curve.start] });
    const chords = Math.sqrt((curve.length * sharpestTurnOf(curve)) / 8 / SAGITTA);
    for (const part of split(curve, curve.length / Math.min(chords, MAX_CHORDS)))
      runs.at(-1)!.places.push(endOf(part).end);
  }
  return runs.map(({ places, failed }) => traceOf(places, failed));
}

const traces = new WeakMap<DesignObject, Trace[]>();

function tracesOf(object: DesignObject): Trace[] {
  if (!traces.has(object)) {
    traces.set(
      object,
      object.kind === 'surface'
        ? outlineOf(object).map((ring) => traceOf(ring, false))
        : tracesOfPath(object),
    );
  }
  return traces.get(object)!;
}

/** Null without any object. */
export function extentOf(objects: readonly DesignObject[]): Extent | null {
  const corners = objects.flatMap(tracesOf).flatMap(({ west, south, east, north }) => [
    { easting: west, northing: south },
    { easting: east, northing: north },
  ]);
  const { west, south, east, north } = traceOf(corners, false);
  return corners.length > 0 ? { west, south, east, north } : null;
}

const isApart = (
  { easting, northing, reach }: SketchWindow,
  west: number,
  south: number,
  east: number,
  north: number,
): boolean =>
  west > easting + reach || east < easting - reach || south > northing + reach || north < northing - reach;

/** The runs of a trace that may be in sight, without the places that are within two pixels of the one before. */
function runsIn(window: SketchWindow, { places, west, south, east, north }: Trace): number[][] {
  const least = 2 * window.metresPerPixel;
  if (isApart(window, west, south, east, north) || Math.max(east - west, north - south) < least) return [];
  const rounded = (at: number): number => Math.round(places[at] * 1000) / 1000;
  const runs: number[][] = [];
  let run: number[] | undefined;
  for (let from = 0, to = 2; to < places.length; to += 2) {
    const [x, y, nextX, nextY] = [places[from], places[from + 1], places[to], places[to + 1]];
    if (Math.abs(nextX - x) + Math.abs(nextY - y) < least && to < places.length - 2) continue;
    if (isApart(window, Math.min(x, nextX), Math.min(y, nextY), Math.max(x, nextX), Math.max(y, nextY)))
      run = undefined;
    else {
      if (!run) runs.push((run = [rounded(from), rounded(from + 1)]));
      run.push(rounded(to), rounded(to + 1));
    }
    from = to;
  }
  return runs;
}

function upTo(curve: Curve, length: number): Curve {
  const { startCurvature, endCurvature } = curve;
  return {
    ...curve,
    length,
    endCurvature: startCurvature + ((endCurvature - startCurvature) * length) / curve.length,
  };
}

function* stationsIn(
  window: SketchWindow,
  object: Polyline | Alignment,
  interval: number,
): Generator<StationMark> {
  const { elements, equations } = pathOf(object);
  const zones = zonesOf(equations, elements.at(0)?.station ?? 0);
  for (const element of elements) {
    // No place on an element is farther from its start than the way along it.
    const skipped = Math.max(distanceBetween(element.start, window) - 1.5 * window.reach, 0);
    if (element.failed || skipped > element.length) continue;
    for (const { station, end, ahead, direction } of zones) {
      const zero = station - direction * ahead;
      const first = Math.ceil(
        (Math.max(element.station + skipped / element.scale, station) - zero) / interval - 1e-9,
      );
      const last = Math.min(
        (Math.min(endStationOf(element), end) - zero) / interval,
        first + 10 * MAX_STATIONS,
      );
      for (let count = first; count < last; count++) {
        const along = (zero + count * interval - element.station) * element.scale;
        const { end: place, bearing } = endOf(upTo(element, along));
        const { easting, northing } = place;
        if (!isApart(window, easting, northing, easting, northing)) {
          yield { ...place, bearing, station: direction * count * interval + 0 };
        }
      }
    }
  }
}

/** @param followed The name of a line. It is drawn whatever else is left out, and has stations as an alignment has. */
export function sketchOf(objects: readonly DesignObject[], window: SketchWindow, followed?: string): Sketch {
  const sketch: Sketch = { strokes: [], stations: [], isWhole: true };
  const isFollowed = ({ kind, name }: DesignObject): boolean => kind !== 'surface' && name === followed;
  const interval = INTERVALS.find((metres) => metres >= STATION_PIXELS * window.metresPerPixel);
  let room = 2 * MAX_PLACES;
  for (const object of inListOrder(objects).sort((one, other) => +isFollowed(other) - +isFollowed(one))) {
    const { kind, name } = object;
    const before = sketch.strokes.length;
    for (const trace of tracesOf(object)) {
      for (const places of runsIn(window, trace)) {
        sketch.strokes.push({ kind, name, failed: trace.failed, places: places.slice(0, room) });
        room -= places.length;
        if (room <= 0) return { ...sketch, isWhole: false };
      }
    }
    if (!interval || sketch.strokes.length === before || kind === 'surface') continue;
    for (const mark of kind === 'alignment' || isFollowed(object)
      ? stationsIn(window, object, interval)
      : []) {
      if (sketch.stations.length === MAX_STATIONS) break;
      sketch.stations.push(mark);
    }
  }
  return sketch;
}
