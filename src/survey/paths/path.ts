// A polyline is followed as an alignment is: its sides are the elements, and its corners' heights the profile.

import { distanceBetween } from '../design-point';
import type { Alignment, AlignmentElement, Polyline, ProfileSpan } from '../objects';
import { sideBetween } from './curve';

export interface Path extends Pick<Alignment, 'elements' | 'equations' | 'profile'> {
  /** Of a polyline: the number, from 1, of the corner at each element's start, and then of the last. */
  corners?: number[];
}

/** Metres. A shorter side has no direction. */
const SHORTEST = 1e-4;

export function pathOf(object: Polyline | Alignment): Path {
  if (object.kind === 'alignment') return object;
  const elements: AlignmentElement[] = [];
  const profile: ProfileSpan[] = [];
  const corners: number[] = [];
  let station = 0;
  for (const [index, from] of object.corners.slice(0, -1).entries()) {
    const to = object.corners[index + 1];
    if (distanceBetween(from, to) < SHORTEST) continue;
    const side = sideBetween(from, to, from.bulge);
    elements.push({ ...side, station, scale: 1, failed: from.failed });
    corners.splice(elements.length - 1, 1, index + 1, index + 2);
    if (from.height !== null && to.height !== null) {
      const grade = (to.height - from.height) / side.length;
      profile.push({ from: station, to: station + side.length, station, height: from.height, grade });
    }
    station += side.length;
  }
  return { elements, equations: [], profile, corners };
}

/** The internal station at which an element ends. */
export const endStationOf = ({ station, length, scale }: AlignmentElement): number =>
  station + length / scale;

/** Whether any of it can be followed. */
export const isUsable = ({ elements }: Path): boolean => elements.some(({ failed }) => !failed);
