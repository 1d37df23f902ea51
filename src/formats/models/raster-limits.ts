import type { Area } from '../../geodesy/area';
import type { Raster } from '../../geodesy/models';
import { notice, refuseModel } from './notices';

/** A larger raster is read only around the area of work: that spares EGM2008 seconds and 150 MB. */
const MOST_READ_WHOLE = 2 ** 21;
/** In degrees: more than the 1,000 km outside its area at which a grid stops giving coordinates. */
const MARGIN = 10;
/** Holds EGM2008 at 2.5′, which has 37 million nodes. */
const MOST_NODES = 2 ** 26;
/** In metres. The real geoid lies from −107 to 86. */
const HIGHEST_GEOID = 150;
/** Files without a nodata tag mark their gaps with numbers such as 999, 9999 and −32768. */
const LEAST_GAP_MARK = 999;

export type Net = Omit<Raster, 'planes'>;

/** A part of a file's net, and the indices there of its north-western node. */
export interface Window {
  readonly net: Net;
  readonly left: number;
  readonly top: number;
}

function checkNet({ west, north, longitudeStep, latitudeStep, columns, rows }: Net): void {
  const south = north - (rows - 1) * latitudeStep;
  const fits =
    north <= 90.001 && south >= -90.001 && Math.abs(west) <= 361 && (columns - 2) * longitudeStep <= 361;
  if (!(fits && columns > 1 && rows > 1 && longitudeStep > 0 && latitudeStep > 0)) {
    refuseModel(notice('raster-not-degrees'));
  }
}

/** The first index and the count of the nodes that cover a range of indices, or of all if it misses them. */
function cover(from: number, to: number, count: number): [number, number] {
  const [first, last] = [Math.max(Math.floor(from), 0), Math.min(Math.ceil(to), count - 1)];
  return last > first ? [first, last - first + 1] : [0, count];
}

function cutAround(area: Area, whole: Net): Window {
  const { west, north, longitudeStep, latitudeStep } = whole;
  const rowAt = (latitude: number): number => (north - latitude) / latitudeStep;
  const [top, rows] = cover(rowAt(area.north + MARGIN), rowAt(area.south - MARGIN), whole.rows);
  const farthest = Math.min(Math.max(area.north, -area.south) + MARGIN, 89);
  const margin = MARGIN / Math.cos((farthest * Math.PI) / 180);
  const start = (((area.west - margin - west) % 360) + 360) % 360;
  const end = start + area.east - area.west + 2 * margin;
  const crossesWestEdge = end > 360 - longitudeStep;
  const [left, columns] = crossesWestEdge
    ? [0, whole.columns]
    : cover(start / longitudeStep, end / longitudeStep, whole.columns);
  const corner = { west: west + left * longitudeStep, north: north - top * latitudeStep };
  return { net: { ...whole, ...corner, columns, rows }, left, top };
}

/** The nodes to read. Throws unless they lie on the Earth in degrees, and are few enough to be held. */
export function chooseWindow(whole: Net, area: Area | undefined): Window {
  checkNet(whole);
  const isLarge = whole.columns * whole.rows > MOST_READ_WHOLE;
  const window = area && isLarge ? cutAround(area, whole) : { net: whole, left: 0, top: 0 };
  const { columns, rows } = window.net;
  if (columns * rows <= MOST_NODES) return window;
  return refuseModel(notice('raster-too-large', { columns, rows }));
}

/** Turns a geoid's untagged gaps into NaN, and throws if the rest cannot be a geoid's heights. */
export function screenGeoid(plane: Float32Array): void {
  let hasData = false;
  for (let index = 0; index < plane.length; index++) {
    const size = Math.abs(plane[index]);
    if (size <= HIGHEST_GEOID) hasData = true;
    else if (size >= LEAST_GAP_MARK) plane[index] = NaN;
    else if (size > HIGHEST_GEOID) {
      refuseModel(notice('raster-not-geoid', { value: plane[index] }));
    }
  }
  if (!hasData) refuseModel(notice('raster-empty'));
}
