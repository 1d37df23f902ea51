// What a design holds besides points. All is plain data, in the grid's metres.

import type { Place } from './design-point';

export type DesignObject = Polyline | Alignment | Surface;

export interface NamedObject {
  name: string;
  code: string;
}

export interface Corner extends Place {
  height: number | null;
  /** Makes the side to the next corner an arc: the tangent of a quarter of its angle, positive anticlockwise. */
  bulge?: number;
  /** The side to the next corner failed its check, and gives no guidance. */
  failed?: boolean;
}

/** A closed one ends with its first corner again. */
export interface Polyline extends NamedObject {
  kind: 'polyline';
  corners: Corner[];
  /** What the name is unique in, if it is only a number or a layer: a surface or a file. */
  group?: string;
}

/** A stretch whose curvature changes evenly: a line, an arc or a clothoid. */
export interface Curve {
  start: Place;
  /** At the start, in degrees clockwise from grid north. */
  bearing: number;
  length: number;
  /** One over the radius, positive in a turn to the right. */
  startCurvature: number;
  endCurvature: number;
}

export interface AlignmentElement extends Curve {
  /** At its start, with no equation applied. */
  station: number;
  /** Grid metres in a metre of station: 1, unless the design was made in another grid. */
  scale: number;
  /** It failed its check. Its shape is then only rough, and it gives no guidance. */
  failed?: boolean;
  /** It is a later part of one element of the design, so its start is no place to stake. */
  continues?: boolean;
}

export interface StationEquation {
  /** Where it is, with no equation applied. */
  station: number;
  /** The station that the place is given. */
  ahead: number;
  /** Stations count down from here. */
  decreasing?: boolean;
}

/** A stretch of profile: a grade, a parabola or a circle. Its stations have no equation applied. */
export interface ProfileSpan {
  from: number;
  to: number;
  /** The station at which `height` and `grade` hold. */
  station: number;
  height: number;
  grade: number;
  /** Of a parabola, for each metre. */
  gradeChange?: number;
  /** Of a circle, positive in a sag. */
  radius?: number;
}

/** As `checkAlignment` makes it. */
export interface Alignment extends NamedObject {
  kind: 'alignment';
  elements: AlignmentElement[];
  equations: StationEquation[];
  /** In order. Where no span is, there is no height. */
  profile: ProfileSpan[];
}

/** A triangulated surface. */
export interface Surface extends NamedObject {
  kind: 'surface';
  /** The easting, northing and height of each vertex in turn. */
  vertices: Float64Array;
  /** Three vertex numbers, counted from 0, for each visible face. */
  faces: Uint32Array;
}
