// Computes one element from its start, and sees whether it arrives at its stated end.
// Directions are taken from coordinates alone: writers count a stated direction in three different ways.

import { DEGREE } from '../../geodesy/angles';
import { distanceBetween, type Place } from '../design-point';
import type { Curve } from '../objects';
import { bearingBetween, endOf, fitted, MAX_TURN, sharpestTurnOf, sideBetween } from './curve';
import { type ElementFailure, MAX_MISS, type StatedArc, type StatedElement } from './stated';

type Shape = Omit<Curve, 'start' | 'bearing'>;
type Placed<Element> = Element & { start: Place; end: Place };

export interface CheckedElement {
  /** Of a failed element, a rough one between its ends. */
  curve: Curve;
  failure?: ElementFailure;
}

/** The cosine of an angle within a degree of a half turn. */
const REVERSED = -0.9998;

const signOf = ({ turn }: Pick<StatedArc, 'turn'>): number =>
  turn === 'right' ? 1 : turn === 'left' ? -1 : NaN;

/** Radians from the start to the end, the way that the arc turns. */
function angleOf(arc: Placed<StatedArc>, radius: number): number {
  const { start, end, centre, intersection } = arc;
  const turned = (degrees: number): number => ((((signOf(arc) * degrees) % 360) + 360) % 360) * DEGREE;
  if (centre) return turned(bearingBetween(centre, end) - bearingBetween(centre, start));
  if (intersection) return turned(bearingBetween(intersection, end) - bearingBetween(start, intersection));
  return 2 * Math.asin(Math.min(distanceBetween(start, end) / 2 / radius, 1));
}

/** Without a radius or a centre, the two tangents give it. */
function radiusOf(arc: Placed<StatedArc>): number {
  const { start, centre, intersection } = arc;
  if (arc.radius !== undefined) return Math.abs(arc.radius);
  if (centre) return distanceBetween(start, centre);
  return intersection
    ? distanceBetween(start, intersection) / Math.abs(Math.tan(angleOf(arc, NaN) / 2))
    : NaN;
}

/** With NaN in it where the element does not say enough. */
function shapeOf(element: Placed<StatedElement>): Shape {
  if (element.kind === 'line') {
    const length = element.length ?? distanceBetween(element.start, element.end);
    return { length, startCurvature: 0, endCurvature: 0 };
  }
  if (element.kind === 'arc') {
    const radius = radiusOf(element);
    const curvature = signOf(element) / radius;
    const length = element.length ?? radius * angleOf(element, radius);
    return { length, startCurvature: curvature, endCurvature: curvature };
  }
  // Some writers give a straight the radius 0.
  const curvatureOf = (radius = Infinity): number => (radius === 0 ? 0 : signOf(element) / Math.abs(radius));
  return {
    length: element.length ?? NaN,
    startCurvature: curvatureOf(element.startRadius),
    endCurvature: curvatureOf(element.endRadius),
  };
}

/** The bearings that the element may start on, the most direct evidence first. */
function bearingsOf(element: Placed<StatedElement>, shape: Shape, bearingBefore?: number): number[] {
  const { start, end } = element;
  const byChord = (): number => fitted({ ...shape, start, bearing: 0 }, start, end).bearing;
  if (element.kind === 'line') return [bearingBetween(start, end)];
  if (element.kind === 'arc' && element.centre) {
    return [bearingBetween(start, element.centre) - 90 * signOf(element)];
  }
  const bearings = element.intersection ? [bearingBetween(start, element.intersection)] : [];
  if (bearingBefore !== undefined) bearings.push(bearingBefore);
  // An arc may start at an angle to the element before it, as in a parcel. A spiral never does.
  const isFree = element.kind === 'arc' ? !element.intersection : bearings.length === 0;
  return isFree ? [byChord(), ...bearings] : bearings;
}

/** @param bearingBefore Where the element before is sound, its bearing at its end. */
function checkElement(element: Placed<StatedElement>, bearingBefore?: number): CheckedElement {
  const { start, end } = element;
  const chord = sideBetween(start, end);
  if (chord.length <= MAX_MISS && (element.length ?? 0) <= MAX_MISS) {
    return { curve: { ...chord, bearing: bearingBefore ?? chord.bearing } };
  }
  const shape = shapeOf(element);
  if (!(shape.length >= 0 && sharpestTurnOf(shape) <= MAX_TURN)) {
    return { curve: chord, failure: { reason: 'incomplete' } };
  }
  const rough = (): Curve => {
    const curve = fitted({ ...shape, start, bearing: 0 }, start, end);
    return curve.length > 0 && curve.length < 4 * chord.length ? curve : chord;
  };
  if (element.kind === 'spiral' && (element.type ?? 'clothoid').toLowerCase() !== 'clothoid') {
    return { curve: rough(), failure: { reason: 'unknown-spiral', type: element.type! } };
  }
  let least = Infinity;
  for (const bearing of bearingsOf(element, shape, bearingBefore)) {
    const curve = { ...shape, start: chord.start, bearing };
    const miss = distanceBetween(endOf(curve).end, end);
    // An arc with no length meets its end whichever way it is said to turn, the wrong way by going right round.
    const isRoundabout = element.length === undefined && sharpestTurnOf(shape) > Math.PI;
    if (miss <= MAX_MISS && isRoundabout && Math.cos((bearing - (bearingBefore ?? NaN)) * DEGREE) < REVERSED)
      return { curve: chord, failure: { reason: 'turns-back' } };
    if (miss <= MAX_MISS) return { curve };
    if (miss < least) least = miss;
  }
  return {
    curve: rough(),
    failure: least < Infinity ? { reason: 'misses-end', metres: least } : { reason: 'incomplete' },
  };
}

export interface MeasuredElement extends Partial<CheckedElement> {
  /** As stated, or else as computed. */
  length: number;
  /** By the coordinates alone, up to the next one's start. */
  reach: number;
}

/** One result for each element. One without a start or an end spans the gap between its neighbours, if it has both. */
export function checkElements(elements: readonly StatedElement[]): MeasuredElement[] {
  let bearingBefore: number | undefined;
  return elements.map((element, index) => {
    const next = elements.at(index + 1)?.start;
    const { start = elements[index - 1]?.end, end = next } = element;
    // An arc's PI and radius put the ends of its neighbours to the test, if those leave room for it.
    const hasRoom = start && end && distanceBetween(start, end) > MAX_MISS;
    const isByTangents = hasRoom && element.kind === 'arc' && element.intersection && element.radius;
    const isWhole = isByTangents || (element.start !== undefined && element.end !== undefined);
    const checked: Partial<CheckedElement> =
      start && end && isWhole
        ? checkElement({ ...element, start, end }, bearingBefore)
        : { curve: start && end && sideBetween(start, end), failure: { reason: 'incomplete' } };
    const gap = end && next ? distanceBetween(end, next) : 0;
    if (gap > MAX_MISS) checked.failure ??= { reason: 'misses-next', metres: gap };
    bearingBefore = checked.failure ? undefined : endOf(checked.curve!).bearing;
    const stated = element.length !== undefined && element.length >= 0 ? element.length : undefined;
    const computed = checked.curve?.length ?? 0;
    const spanned =
      checked.failure && start && end && element.kind === 'arc'
        ? shapeOf({ ...element, start, end, length: undefined }).length
        : computed;
    return { ...checked, length: stated ?? computed, reach: spanned + gap };
  });
}
