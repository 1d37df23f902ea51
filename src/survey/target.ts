/** What the guidance leads to. Points are named by their ids. */
export type Target = NearestTarget | PointTarget | LineTarget;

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
}
