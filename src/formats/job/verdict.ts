// How a stored point stands to its design.

import { distanceBetween, type StakedDesign } from '../../survey/design-point';
import type { Measurement } from '../../survey/measurement';
import type { StoredPoint } from './records';

export const isWithinTolerance = (point: Measurement, design: StakedDesign): boolean =>
  point.override.length === 0 && distanceBetween(point, design) <= design.tolerance;

export const isSimulated = ({ quality, warnings }: Pick<Measurement, 'quality' | 'warnings'>): boolean =>
  quality === 'simulated' || warnings.includes('simulated');

/** Warns of `receiver-geoid` where the point and its design give a cut or fill that rests on it. */
export function withGeoidMark<Point extends StoredPoint>(point: Point): Point {
  const isAtRisk = point.heightSource === 'receiver' && typeof point.design?.height === 'number';
  return isAtRisk ? { ...point, warnings: [...point.warnings, 'receiver-geoid'] } : point;
}

/** The latest point of each id. */
export const latestById = <Point extends { id: string }>(points: readonly Point[]): Map<string, Point> =>
  new Map(points.map((point) => [point.id, point]));
