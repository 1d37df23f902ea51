// How a stored point stands to its design.

import { distanceBetween, type StakedDesign } from '../../src/survey/design-point';
import type { Measurement } from '../../src/survey/measurement';

export const isWithinTolerance = (point: Measurement, design: StakedDesign): boolean =>
  point.override.length === 0 && distanceBetween(point, design) <= design.tolerance;

export const isSimulated = ({ quality, warnings }: Measurement): boolean =>
  quality === 'simulated' || warnings.includes('simulated');

/** The latest point of each id. */
export const latestById = <Point extends { id: string }>(points: readonly Point[]): Map<string, Point> =>
  new Map(points.map((point) => [point.id, point]));
