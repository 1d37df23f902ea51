// The page's copy of the design and the stored points, fetched again when the session's have changed.

import { useMemo } from 'preact/hooks';
import type { DesignPoint } from '../../../src/field/types';
import type { JobPoints, JobRow, PointColumns } from '../../../src/field/protocol';
import type { Host } from '../../../src/field/host';
import { useAnswer } from './answer';
import type { Live } from './live';

const NO_COLUMNS: PointColumns = { id: [], easting: [], northing: [], height: [], code: [] };
const NONE_STORED: JobPoints = { staked: [], faulty: [], points: [] };

/** How a design point is staked: within its tolerances, or not. */
export const [STAKED, FAULTY] = [1, 2];

export interface Points {
  design: PointColumns;
  find: (id: string) => DesignPoint | undefined;
  isStaked: (id: string) => boolean;
  /** For the design point of each index: 0, `STAKED` or `FAULTY`. */
  staked: Uint8Array;
  stakedCount: number;
  /** The deleted ones, and then the others, the oldest first. */
  stored: JobRow[];
}

/** The latest stake or measure of its name. */
export const isCurrentPoint = ({ status, purpose }: JobRow): boolean =>
  status === 'current' && purpose !== 'check';

export function pointAt(design: PointColumns, index: number): DesignPoint {
  const { id, easting, northing, height, code } = design;
  return {
    id: id[index],
    easting: easting[index],
    northing: northing[index],
    height: height[index],
    code: code[index],
  };
}

export const jobVersionOf = ({ heard }: Live): string | null =>
  heard && `${heard.run} ${heard.field.revision} ${heard.field.jobRevision}`;

export function usePoints(host: Host, live: Live): Points {
  const { heard } = live;
  const version = heard && `${heard.run} ${heard.field.revision}`;
  const design = useAnswer(host, 'design-points', {}, version).result ?? NO_COLUMNS;
  const stored = useAnswer(host, 'job-points', {}, jobVersionOf(live)).latest ?? NONE_STORED;
  const indices = useMemo(() => {
    const map = new Map<string, number>();
    design.id.forEach((id, index) => map.set(id, index));
    return map;
  }, [design]);
  return useMemo(() => {
    const staked = new Uint8Array(design.id.length);
    const known = stored.staked.flatMap((id) => indices.get(id) ?? []);
    for (const index of known) staked[index] = STAKED;
    for (const index of stored.faulty.flatMap((id) => indices.get(id) ?? [])) staked[index] = FAULTY;
    const find = (id: string): DesignPoint | undefined => {
      const index = indices.get(id);
      return index === undefined ? undefined : pointAt(design, index);
    };
    const isStaked = (id: string): boolean => staked[indices.get(id) ?? -1] > 0;
    return { design, find, isStaked, staked, stakedCount: known.length, stored: stored.points };
  }, [design, stored]);
}
