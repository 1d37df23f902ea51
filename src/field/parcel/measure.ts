import { findGrid } from '../../crs/catalogue';
import { createLineReducer, type Line } from '../../crs/lines';
import { createProjector } from '../../crs/projector';
import { GridfixError } from '../../errors';
import { orNull } from '../../fix';
import { DEGREE } from '../../geodesy/angles';
import { eccentricitySquared } from '../../geodesy/ellipsoid';
import { bearingBetween } from '../../geodesy/line-chord';
import { type Notice, NoticeError } from '../../notice';
import { distanceBetween, type Place } from '../../survey/design-point';
import { PlaneMap, type Similarity } from '../../survey/site';
import { findCrossing, signedArea, TOUCH } from './boundary';
import { ellipsoidAreaOf } from './ellipsoid-area';
import { notice } from './notices';

export interface ParcelCorner extends Place {
  id: string;
  /** Above sea level. It stands in where there is no ellipsoidal height. */
  height?: number | null;
  ellipsoidalHeight?: number | null;
}

/** In metres and degrees. Unknown is null. */
export interface ParcelSide {
  from: string;
  to: string;
  /** In the grid. */
  length: number;
  /** Clockwise from grid north. */
  gridBearing: number;
  /** Clockwise from true north, at `from`. */
  azimuth: number | null;
  ellipsoidDistance: number | null;
  /** Level, at the height of the ground. */
  groundDistance: number | null;
}

/** In metres and square metres. Unknown is null. */
export interface Parcel {
  crs: string;
  /** From the coordinates as they stand. */
  gridArea: number;
  /** Inside the geodesics between the corners. */
  ellipsoidArea: number | null;
  /** Level, at the corners' mean height. */
  groundArea: number | null;
  /** In the grid. */
  perimeter: number;
  sides: ParcelSide[];
  notices: Notice[];
}

export interface ParcelOptions {
  crs: string;
  /** The calibration that the coordinates have gone through. */
  site?: Similarity | null;
}

/** The search for a crossing takes the square of this. */
const MOST_CORNERS = 2000;

const refuse = (cause: Notice): never => {
  throw new NoticeError('invalid-boundary', cause);
};

/** A boundary may end on its first corner, as in A,B,C,A. */
function checkedBoundary(given: readonly ParcelCorner[]): ParcelCorner[] {
  const isClosed = given.length > 1 && distanceBetween(given[0], given.at(-1)!) < TOUCH;
  const corners = given.slice(0, isClosed ? -1 : undefined).map((corner) => ({ ...corner }));
  const count = corners.length;
  if (count < 3 || count > MOST_CORNERS) refuse(notice('parcel-corner-count', { count, most: MOST_CORNERS }));
  const next = (index: number): ParcelCorner => corners[(index + 1) % count];
  corners.forEach((corner, index) => {
    const { id, easting, northing } = corner;
    if (!Number.isFinite(easting) || !Number.isFinite(northing))
      refuse(notice('parcel-corner-unknown', { id }));
    const isRepeated = corners.some(
      (other, at) => at < index && other.id === id && other.easting === easting,
    );
    if (isRepeated) refuse(notice('parcel-corner-twice', { id }));
    const isOnNext = distanceBetween(corner, next(index)) < TOUCH && next(index).id !== id;
    if (isOnNext) refuse(notice('parcel-same-place', { from: id, to: next(index).id }));
  });
  const [one, other] = findCrossing(corners)?.map((index) => `${corners[index].id}–${next(index).id}`) ?? [];
  return one ? refuse(notice('parcel-crosses', { one, other })) : corners;
}

const heightOf = ({ ellipsoidalHeight, height }: ParcelCorner): number | null =>
  ellipsoidalHeight ?? height ?? null;

const sumOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);

/** What needs the Earth's shape; undefined where the corners are too far from the grid to lie on it. */
function reduce(
  corners: ParcelCorner[],
  { crs, site }: ParcelOptions,
): { lines: Line[]; ellipsoidArea: number; groundArea: number } | undefined {
  const heights = corners.map(heightOf).filter((height) => height !== null);
  const meanHeight = sumOf(heights) / heights.length;
  const places = corners.map((corner) => ({ ...corner, height: heightOf(corner) ?? meanHeight }));
  // A site's coordinates are the grid's, moved, turned and scaled; the Earth is under the grid's own.
  if (site) for (const place of places) PlaneMap.inverseOf(site).move(place);
  const reducer = createLineReducer(crs);
  let lines: Line[];
  try {
    lines = places.map((place, index) => reducer.between(place, places[(index + 1) % places.length]));
  } catch (error) {
    if (error instanceof GridfixError && error.code === 'outside-area') return undefined;
    throw error;
  }
  const projector = createProjector(crs);
  const ellipsoidArea = ellipsoidAreaOf(
    places,
    lines,
    (place) => projector.inverse(place.easting, place.northing).scale,
  );
  // The Gaussian mean radius, b / W².
  const { ellipsoid } = projector;
  const sine = Math.sin(projector.inverse(places[0].easting, places[0].northing).latitude * DEGREE);
  const radius = (ellipsoid.a * (1 - ellipsoid.f)) / (1 - eccentricitySquared(ellipsoid) * sine * sine);
  return { lines, ellipsoidArea, groundArea: ellipsoidArea * (1 + meanHeight / radius) ** 2 };
}

function doubtsOf(corners: ParcelCorner[], crs: string, lines: Line[] | undefined): Notice[] {
  if (!lines) return [notice('parcel-outside-grid', { crs })];
  const isOutside = lines.some(({ warnings }) => warnings.includes('outside-area'));
  // An old network was reduced to sea level, so there such heights are the right ones.
  const hasSeaHeights =
    !findGrid(crs).frame.modern &&
    corners.some((corner) => typeof corner.ellipsoidalHeight !== 'number' && heightOf(corner) !== null);
  return [
    isOutside && notice('parcel-outside-area', { crs }),
    corners.every((corner) => heightOf(corner) === null) && notice('parcel-no-heights'),
    hasSeaHeights && notice('parcel-sea-heights'),
  ].filter((doubt) => doubt !== false);
}

/** The areas and sides of a parcel, from its corners in order. A boundary that crosses itself is refused. */
export function measureParcel(boundary: readonly ParcelCorner[], options: ParcelOptions): Parcel {
  const crs = findGrid(options.crs).id;
  const corners = checkedBoundary(boundary);
  const reduced = reduce(corners, { crs, site: options.site });
  const sides = corners.map((from, index): ParcelSide => {
    const to = corners[(index + 1) % corners.length];
    const line = reduced?.lines[index];
    return {
      from: from.id,
      to: to.id,
      length: distanceBetween(from, to),
      gridBearing: bearingBetween(from, to),
      azimuth: line?.azimuth ?? null,
      ellipsoidDistance: line?.ellipsoidDistance ?? null,
      groundDistance: orNull(line?.groundDistance ?? NaN),
    };
  });
  return {
    crs,
    gridArea: Math.abs(signedArea(corners)),
    ellipsoidArea: reduced?.ellipsoidArea ?? null,
    groundArea: orNull(reduced?.groundArea ?? NaN),
    perimeter: sumOf(sides.map(({ length }) => length)),
    sides,
    notices: doubtsOf(corners, crs, reduced?.lines),
  };
}
