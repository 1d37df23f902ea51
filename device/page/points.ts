// The page's copy of the design and the stored points, fetched again when the server's have changed.

import { useEffect, useMemo, useState } from 'preact/hooks';
import type { DesignPoint } from '../../src/field/types';
import type { PointColumns, StoredList, StoredSummary } from '../../src/field/protocol';
import { getPoints, getStored } from './api';
import type { Live } from './live';

const RETRY_MS = 1000;
const NO_COLUMNS: PointColumns = { id: [], easting: [], northing: [], height: [], code: [] };
const NONE_STORED: StoredList = { staked: [], points: [] };

export interface Points {
  design: PointColumns;
  find: (id: string) => DesignPoint | undefined;
  isStaked: (id: string) => boolean;
  /** 1 where the design point of that index is staked. */
  staked: Uint8Array;
  stakedCount: number;
  stored: StoredSummary[];
}

/** What `load` gives for the present `version`. An older version's is not shown meanwhile unless `keep` says so. */
function useFetched<Value>(load: () => Promise<Value>, version: string | null, keep: boolean): Value | null {
  const [fetched, setFetched] = useState<{ version: string; value: Value } | null>(null);
  useEffect(() => {
    if (version === null) return;
    let wanted = true;
    const attempt = (): void => {
      load().then(
        (value) => wanted && setFetched({ version, value }),
        () => setTimeout(() => wanted && attempt(), RETRY_MS),
      );
    };
    attempt();
    return () => void (wanted = false);
  }, [version]);
  return fetched && (keep || fetched.version === version) ? fetched.value : null;
}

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

export function usePoints({ heard }: Live): Points {
  const version = heard && `${heard.run} ${heard.field.revision}`;
  const design = useFetched(getPoints, version, false) ?? NO_COLUMNS;
  const stored = useFetched(getStored, heard && `${version} ${heard.field.storedCount}`, true) ?? NONE_STORED;
  const indices = useMemo(() => {
    const map = new Map<string, number>();
    design.id.forEach((id, index) => map.set(id, index));
    return map;
  }, [design]);
  return useMemo(() => {
    const staked = new Uint8Array(design.id.length);
    const known = stored.staked.flatMap((id) => indices.get(id) ?? []);
    for (const index of known) staked[index] = 1;
    const find = (id: string): DesignPoint | undefined => {
      const index = indices.get(id);
      return index === undefined ? undefined : pointAt(design, index);
    };
    const isStaked = (id: string): boolean => staked[indices.get(id) ?? -1] === 1;
    return { design, find, isStaked, staked, stakedCount: known.length, stored: stored.points };
  }, [design, stored]);
}
