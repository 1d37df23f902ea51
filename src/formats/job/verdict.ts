// How a stored point stands to its design.

import { type Along, distanceBetween, type StakedDesign } from '../../survey/design-point';
import type { Measurement } from '../../survey/measurement';
import type { JobPoint, StoredPoint } from './records';
import { Line } from '../../survey/line';

export const isWithinTolerance = (point: Measurement, design: StakedDesign): boolean =>
  point.override.length === 0 && distanceBetween(point, design) <= design.tolerance;

/** The design, unless it is a surface alone, which gives a height but no place. */
export const placedDesignOf = ({ design }: Pick<StoredPoint, 'design'>): StakedDesign | null =>
  design?.surface?.isAlone ? null : design;

export const isSimulated = ({ quality, warnings }: Pick<Measurement, 'quality' | 'warnings'>): boolean =>
  quality === 'simulated' || warnings.includes('simulated');

/** Null where no vertical tolerance was set, or either height is unknown. */
export function isWithinVerticalTolerance({
  height,
  design,
  override,
}: Pick<StoredPoint, 'height' | 'design' | 'override'>): boolean | null {
  if (design?.verticalTolerance === undefined || design.height === null || height === null) return null;
  return override.length === 0 && Math.abs(height - design.height) <= design.verticalTolerance;
}

/** How a stake stands to its line, polyline or alignment. */
export function onLine(
  point: Pick<StoredPoint, 'design' | 'easting' | 'northing'>,
): Omit<Along, 'kind'> | undefined {
  if (!point.design?.line) return point.design?.along;
  const { from, to, station: aimStation, offset: aimOffset = 0 } = point.design.line;
  const line = new Line(from, to);
  line.locate(point);
  return { name: `${from.id}-${to.id}`, station: line.station, offset: line.offset, aimStation, aimOffset };
}

/** A shot on a known mark. The differences are measured minus known, in metres. */
export interface Check {
  key: string;
  mark: string;
  time: string | null;
  east: number;
  north: number;
  up: number | null;
  distance: number;
  tolerance: number;
  verticalTolerance: number;
  /** Never by override, and never without a height where the mark has one. */
  passed: boolean;
}

export function checkOf(point: JobPoint): Check {
  const mark = point.design!;
  return {
    key: point.key,
    mark: mark.id,
    time: point.time,
    east: point.easting - mark.easting,
    north: point.northing - mark.northing,
    up: point.height === null || mark.height === null ? null : point.height - mark.height,
    distance: distanceBetween(point, mark),
    tolerance: mark.tolerance,
    verticalTolerance: mark.verticalTolerance ?? mark.tolerance,
    passed:
      isWithinTolerance(point, mark) && (mark.height === null || isWithinVerticalTolerance(point) === true),
  };
}

/** Warns of `receiver-geoid` just where the point and its design give a cut or fill that rests on it. */
export function withGeoidMark<Point extends Pick<StoredPoint, 'heightSource' | 'design' | 'warnings'>>(
  point: Point,
): Point {
  const isAtRisk = point.heightSource === 'receiver' && typeof point.design?.height === 'number';
  const others = point.warnings.filter((code) => code !== 'receiver-geoid');
  return { ...point, warnings: isAtRisk ? [...others, 'receiver-geoid'] : others };
}

/** The latest point of each id. */
export const latestById = <Point extends { id: string }>(points: readonly Point[]): Map<string, Point> =>
  new Map(points.map((point) => [point.id, point]));

/** What a job has measured: the latest stake or measure of each id. A check is evidence, and no point of the survey. */
export const currentPoints = <Point extends StoredPoint>(points: readonly Point[]): Point[] => [
  ...latestById(points.filter(({ purpose }) => purpose !== 'check')).values(),
];
