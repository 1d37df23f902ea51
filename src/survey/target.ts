import { requireInRange } from '../errors';

/** What the guidance leads to. Points are named by their ids. */
export type Target = NearestTarget | PointTarget | LineTarget | PathTarget;

/** Whichever unstaked point is nearest at each fix. */
export interface NearestTarget {
  kind: 'nearest';
}

export interface PointTarget {
  kind: 'point';
  id: string;
}

export interface LineTarget {
  kind: 'line';
  from: string;
  to: string;
  /** Grid metres between stations. Without it the guidance leads to the nearest place on the line. */
  interval?: number;
  /** Holds the guidance at this station. Without it the guidance follows the nearest. */
  station?: number;
  /** Leads to the parallel this far to the right. */
  offset?: number;
}

export interface PathTarget {
  kind: 'polyline' | 'alignment';
  name: string;
  /** Leads to the even stations this far apart, and to the ends of the elements. */
  interval?: number;
  /** Leads to the corners, or the ends of the elements, alone. */
  corners?: boolean;
  /** Leads to the parallel this far to the right. */
  offset?: number;
  /** Holds the guidance at this station. Of two places that have it, the nearer is taken. */
  station?: number;
  /** Holds it this far from the start, which no equation makes ambiguous. It overrules `station`. */
  along?: number;
}

/** What to cut or fill against. */
export interface SurfaceChoice {
  name: string;
  /** Metres taken off the surface's height: the layers that are still to be laid. */
  thickness?: number;
}

export const isPathTarget = (target: Target | null): target is PathTarget =>
  target?.kind === 'polyline' || target?.kind === 'alignment';

/** NaN for none. */
export const checkedInterval = ({ interval }: Pick<LineTarget, 'interval'>): number =>
  interval === undefined ? NaN : requireInRange('the station interval', interval, 0.01, 100_000);

export const checkedOffset = ({ offset = 0 }: Pick<LineTarget, 'offset'>): number =>
  requireInRange('the offset', offset, -1000, 1000);

/** Stakes to the left and the right of one station must not share a name: the later would supersede the earlier. */
export const nameWithOffset = (name: string, offset: number): string =>
  offset === 0 ? name : `${name}${offset < 0 ? 'L' : 'R'}${Number(Math.abs(offset).toFixed(3))}`;
