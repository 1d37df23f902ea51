import { type DesignPoint, isSamePlace } from '../survey/design-point';
import type { Stakeout } from '../survey/stakeout';
import type { DesignRecord, JobRecord, PointRecord } from '../formats/job/records';
import { latestById } from '../formats/job/verdict';
import type { StoredPoint } from './types';

export const pointsOf = (records: readonly JobRecord[]): PointRecord[] =>
  records.filter((record) => record.type === 'point');

/** What `--points` gave last. */
export const lastOptionOf = (records: readonly JobRecord[]): DesignRecord | undefined =>
  records.filter((record) => record.type === 'design').findLast(({ origin }) => origin === 'option');

/** The design as it stands. A point that was taken out of the `--points` file is gone from it. */
export function designOf(records: readonly JobRecord[]): DesignPoint[] {
  const lastOption = lastOptionOf(records);
  const points = records.flatMap((record) =>
    record.type === 'design' && (record.origin === 'import' || record === lastOption) ? record.points : [],
  );
  return [...latestById(points).values()];
}

/**
 * The job's last antenna height, if a run with the option `given` may have lost it; else null.
 * An option that differs from a point's is meant to. It says nothing of a height that was set in the field.
 */
export function lostAntennaHeight(records: readonly JobRecord[], given: number | undefined): number | null {
  const withHeight = records.filter((record) => record.type !== 'design');
  const last = withHeight.at(-1)?.antennaHeight;
  if (last === undefined || last === (given ?? 0)) return null;
  const wasSet = withHeight.findLast(({ type }) => type === 'antenna')?.antennaHeight === last;
  return given === undefined || wasSet ? last : null;
}

/** A design point that has moved since it was staked is not staked. */
export function markStaked(stakeout: Stakeout, stored: readonly StoredPoint[]): void {
  for (const { design } of stored) {
    const present = design && stakeout.findPoint(design.id);
    if (present && isSamePlace(present, design)) stakeout.markStaked(design.id);
  }
}
