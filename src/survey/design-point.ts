/** A point to be staked, in the grid's metres. */
export interface DesignPoint {
  id: string;
  easting: number;
  northing: number;
  /** Above sea level; null where the design gives none. */
  height: number | null;
  code: string;
}
