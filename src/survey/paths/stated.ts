// An alignment as a designer's file states it, before any check. Metres; stations have no equation applied.

import type { Place } from '../design-point';

export interface StatedEnds {
  name?: string;
  station?: number;
  length?: number;
  start?: Place;
  end?: Place;
}

export interface StatedBend extends StatedEnds {
  turn?: 'left' | 'right';
  /** Where the tangents of the two ends meet: the PI. */
  intersection?: Place;
}

export interface StatedLine extends StatedEnds {
  kind: 'line';
}

export interface StatedArc extends StatedBend {
  kind: 'arc';
  radius?: number;
  centre?: Place;
}

export interface StatedSpiral extends StatedBend {
  kind: 'spiral';
  /** Only `clothoid`, the default, is computed. */
  type?: string;
  /** Infinity at a straight. */
  startRadius?: number;
  endRadius?: number;
}

export type StatedElement = StatedLine | StatedArc | StatedSpiral;

export interface StatedEquation {
  /** Where it is. Without it, `back` tells. */
  station?: number;
  /** The station that the place has when coming from behind. */
  back?: number;
  ahead: number;
  decreasing?: boolean;
}

/** Where two grades meet, and the vertical curve between them. */
export interface StatedGradeBreak {
  station: number;
  height: number;
  curve?:
    | { kind: 'circle'; radius: number; length?: number }
    | { kind: 'parabola'; lengthIn: number; lengthOut: number };
}

export interface StatedAlignment {
  name: string;
  code?: string;
  /** 0 by default. */
  startStation?: number;
  length?: number;
  elements: StatedElement[];
  equations?: StatedEquation[];
  profile?: StatedGradeBreak[];
}

/** Why an element gives no guidance. `metres` is the size of a miss. */
export type ElementFailure =
  | { reason: 'misses-end' | 'misses-next'; metres: number }
  | { reason: 'unknown-spiral'; type: string }
  | { reason: 'incomplete' | 'turns-back' };

/** What a check found. Its stations are the alignment's own, with the equations applied. */
export type AlignmentFault =
  | (ElementFailure & {
      /** Its name, or else its number from 1. */
      element: string;
      station: number;
    })
  /** These five fail nothing. */
  | { reason: 'total-length'; stated: number; computed: number }
  | { reason: 'station-differs'; station: number; stated: number }
  | { reason: 'curves-overlap'; station: number; metres: number }
  /** From here on, stations rest on the length of an element that failed, and nothing confirms it. */
  | { reason: 'stations-unchecked'; station: number }
  /** The profile only fits with the equations applied to its stations, and was read so. */
  | { reason: 'profile-own-stations' }
  /** The profile contradicts itself here, and gives no height. */
  | { reason: 'no-height'; station: number; to: number };

/** Metres by which a design may contradict itself. */
export const MAX_MISS = 0.005;
