import { GridfixError, requireInRange } from '../errors';
import { isInside, isNear } from '../geodesy/area';
import {
  asDirection,
  bearingBetween,
  type Chord,
  createChordSolver,
  type PlanePoint,
} from '../geodesy/line-chord';
import { fromSlope, groundFactor, type Heights, toSlope } from '../geodesy/line-slope';
import type { Geoid } from '../geodesy/models';
import type { Position } from '../geodesy/position';
import { OUTSIDE_AREA, OUTSIDE_MODEL, type Warning, warningCodes } from '../warnings';
import { findGrid } from './catalogue';
import { createConversion, reverseGeoid } from './conversion';
import { Passage } from './passage';
import { geoidFrame } from './heights';
import { projectionOf } from './projection';
import type { Grid } from './types';
import { checkOptionNames, type OptionNames } from '../option-names';
import { routeOptionNames } from './route';

export interface LinePoint extends PlanePoint {
  /** Of the mark. With a geoid it is above sea level; without one it is taken as above the ellipsoid. */
  readonly height?: number | null;
}

/** Above the two marks, in metres; 0 by default. They bear on the slope distance alone. */
export interface LineSetup {
  readonly instrumentHeight?: number;
  readonly targetHeight?: number;
}

const DIRECTIONS = ['azimuth', 'gridBearing'] as const;
const DISTANCES = ['slopeDistance', 'groundDistance', 'ellipsoidDistance', 'gridDistance'] as const;
export type Distance = (typeof DISTANCES)[number];

/** One of the directions, one of the distances, and the far mark's height. */
export interface LineObservation
  extends LineSetup, Partial<Pick<Line, Distance | (typeof DIRECTIONS)[number]>> {
  readonly toHeight?: number | null;
}

/** In metres and degrees; unknown is NaN. gridBearing = azimuth − convergence − arcToChord. */
export interface Line {
  crs: string;
  toEasting: number;
  toNorthing: number;
  gridDistance: number;
  /** Along the geodesic. */
  ellipsoidDistance: number;
  /** Horizontal, at the marks' mean height. */
  groundDistance: number;
  /** Straight from the instrument to the target. Unknown over 100 km. */
  slopeDistance: number;
  gridBearing: number;
  azimuth: number;
  convergence: number;
  arcToChord: number;
  /** This and the next two are at the far end, looking back. */
  backAzimuth: number;
  backConvergence: number;
  backArcToChord: number;
  /** Grid over ellipsoid distance. */
  lineScale: number;
  /** Grid over ground distance. */
  combinedScale: number;
  warnings: Warning[];
}

export interface LineReducer {
  /** The line between two known points, as for setting out. */
  between(from: LinePoint, to: LinePoint, setup?: LineSetup): Line;
  /** The line that a direction and a distance give, with its far end. */
  polar(from: LinePoint, observation: LineObservation): Line;
}

const LONGEST = 2_000_000;
const LONGEST_SLOPE = 100_000;
/** Each round shrinks the far end's error by length × scale gradient: 0.0002 at 15 km, 0.1 at the longest. */
const ROUNDS = 12;

const SETUP_OPTIONS: OptionNames<LineSetup> = { instrumentHeight: true, targetHeight: true };
const OBSERVATION_OPTIONS: OptionNames<LineObservation> = {
  instrumentHeight: true,
  targetHeight: true,
  toHeight: true,
  azimuth: true,
  gridBearing: true,
  slopeDistance: true,
  groundDistance: true,
  ellipsoidDistance: true,
  gridDistance: true,
};

const refuse = (message: string): GridfixError => new GridfixError('invalid-option', message);

const heightOf = (height: number | null | undefined): number =>
  Number.isNaN(height ?? NaN) ? NaN : requireInRange('a height', height!, -12_000, 20_000);

function raised([start, end]: Heights, { instrumentHeight = 0, targetHeight = 0 }: LineSetup): Heights {
  return [
    start + requireInRange('the instrument height', instrumentHeight, -1000, 1000),
    end + requireInRange('the target height', targetHeight, -1000, 1000),
  ];
}

function soleKey<Key extends keyof LineObservation>(observation: LineObservation, keys: readonly Key[]): Key {
  const given = keys.filter((key) => observation[key] !== undefined);
  if (given.length !== 1) throw refuse(`a line takes exactly one of ${keys.join(', ')}`);
  return given[0];
}

/** The geoid's height above the grid's ellipsoid; NaN outside the model. */
function createUndulation(grid: Grid, geoid: Geoid | undefined): (position: Position) => number {
  if (!geoid) return () => 0;
  if (grid.frame.modern) {
    throw refuse(
      `the network of ${grid.id} was reduced to sea level, as its heights are; leave the geoid out`,
    );
  }
  // A UTM zone has no frame of its own, and is in whichever the geoid is.
  const source = grid.id.startsWith('utm') ? geoidFrame(grid, grid, geoid) : grid.frame;
  const { apply } = createConversion(source, source, { geoid }, false, reverseGeoid);
  return ({ latitude, longitude }) => {
    const passage = Object.assign(new Passage(), { latitude, longitude, seaHeight: 0 });
    apply(passage);
    return passage.ellipsoidalHeight;
  };
}

/** The grid distance that a distance of any kind comes to, on a line near the right one. */
function toGrid(
  kind: Distance,
  distance: number,
  { scale, radius }: Chord,
  marks: Heights,
  setup: LineSetup,
): number {
  if (kind === 'gridDistance') return distance;
  if (kind === 'ellipsoidDistance') return distance * scale;
  if (marks.some(Number.isNaN)) {
    throw refuse(
      'a ground or slope distance needs the heights of both marks, within the geoid if there is one',
    );
  }
  if (kind === 'groundDistance') return (distance / groundFactor(marks, radius)) * scale;
  const sight = raised(marks, setup);
  const rise = Math.abs(sight[1] - sight[0]);
  if (distance >= rise) return fromSlope(distance, sight, radius) * scale;
  throw refuse(
    `a slope distance of ${distance} m cannot span ${rise.toFixed(3)} m of height; check the heights`,
  );
}

/** @param crs A grid's id, `epsg:<code>`, a UTM zone such as `utm35n`, or a PROJ string. */
export function createLineReducer(crs: string, options: { geoid?: Geoid } = {}): LineReducer {
  checkOptionNames(options, { geoid: routeOptionNames().geoid });
  const grid = findGrid(crs);
  const { locate, solve } = createChordSolver(grid.frame.ellipsoid, projectionOf(grid));
  const undulation = createUndulation(grid, options.geoid);

  function requireNear(position: Position): Position {
    const { easting, northing, latitude } = position;
    const isPoint = Number.isFinite(easting) && Number.isFinite(northing) && Number.isFinite(latitude);
    if (isPoint && isNear(grid.area, position)) return position;
    const message = `E ${easting}, N ${northing} is far outside ${grid.id}; check the grid, and give the easting first`;
    throw new GridfixError('outside-area', message);
  }

  const marksOf = ({ start, end }: Chord, given: Heights): Heights => [
    given[0] + undulation(start),
    given[1] + undulation(end),
  ];

  function describe(chord: Chord, given: Heights, setup: LineSetup): Line {
    const { start, end, length, scale, radius } = chord;
    const marks = marksOf(chord, given);
    const ellipsoidDistance = length / scale;
    const slopeDistance = toSlope(ellipsoidDistance, raised(marks, setup), radius);
    const ifDirected = (angle: number): number => (length > 0 ? angle : NaN);
    const isOutside = !(isInside(grid.area, start) && isInside(grid.area, end));
    const lacksGeoid = marks.some((mark, index) => Number.isNaN(mark) && !Number.isNaN(given[index]));
    return {
      crs: grid.id,
      toEasting: end.easting,
      toNorthing: end.northing,
      gridDistance: length,
      ellipsoidDistance,
      groundDistance: ellipsoidDistance * groundFactor(marks, radius),
      slopeDistance: ellipsoidDistance <= LONGEST_SLOPE ? slopeDistance : NaN,
      gridBearing: ifDirected(chord.bearing),
      azimuth: ifDirected(chord.azimuth),
      convergence: start.convergence,
      arcToChord: ifDirected(chord.arcToChord),
      backAzimuth: ifDirected(chord.backAzimuth),
      backConvergence: end.convergence,
      backArcToChord: ifDirected(chord.backArcToChord),
      lineScale: scale,
      combinedScale: scale / groundFactor(marks, radius),
      warnings: warningCodes((isOutside ? OUTSIDE_AREA : 0) | (lacksGeoid ? OUTSIDE_MODEL : 0)),
    };
  }

  function between(from: LinePoint, to: LinePoint, setup: LineSetup = {}): Line {
    checkOptionNames(setup, SETUP_OPTIONS);
    const [start, end] = [from, to].map((point) => requireNear(locate(point)));
    const length = Math.hypot(end.easting - start.easting, end.northing - start.northing);
    if (length > LONGEST) throw refuse('the points are over 2,000 km apart; check them');
    const chord = { ...solve(start, bearingBetween(start, end), length), end };
    return describe(chord, [heightOf(from.height), heightOf(to.height)], setup);
  }

  function polar(from: LinePoint, observation: LineObservation): Line {
    checkOptionNames(observation, OBSERVATION_OPTIONS);
    const [heading, kind] = [soleKey(observation, DIRECTIONS), soleKey(observation, DISTANCES)];
    const direction = requireInRange(heading, observation[heading]!, -360, 360);
    const distance = requireInRange(
      kind,
      observation[kind]!,
      0,
      kind === 'slopeDistance' ? LONGEST_SLOPE : LONGEST,
    );
    const given: Heights = [heightOf(from.height), heightOf(observation.toHeight)];
    const start = requireNear(locate(from));
    let chord = solve(start, 0, 0);
    for (let round = 0; round < ROUNDS; round++) {
      const bearing = heading === 'azimuth' ? direction - start.convergence - chord.arcToChord : direction;
      chord = solve(
        start,
        asDirection(bearing),
        toGrid(kind, distance, chord, marksOf(chord, given), observation),
      );
      requireNear(chord.end);
    }
    return describe(chord, given, observation);
  }

  return { between, polar };
}
