/** A place in the grid, in metres. */
export interface Place {
  easting: number;
  northing: number;
}

/** A point to be staked, in the grid's metres. */
export interface DesignPoint {
  id: string;
  easting: number;
  northing: number;
  /** Above sea level; null where the design gives none. */
  height: number | null;
  code: string;
}

/** The design that a measured point was staked to. */
export interface StakedDesign extends DesignPoint {
  /** The horizontal tolerance that was set. */
  tolerance: number;
  /** Present if one was set. */
  verticalTolerance?: number;
  /** On a line: its ends, and this design's station. */
  line?: { from: DesignPoint; to: DesignPoint; station: number; offset?: number };
  along?: Along;
  /** With `along` or `surface`: the point's height minus the design's. */
  cut?: number | null;
  /** `height` is then this surface's under the point, less the thickness. */
  surface?: {
    name: string;
    thickness: number;
    /** There was no target, so the design's place is the point's own, and only the height has a verdict. */
    isAlone: boolean;
  };
}

/** How a point stands to a polyline or an alignment, in that one's own stationing. */
export interface Along {
  kind: 'polyline' | 'alignment';
  name: string;
  /** Of the measured point. Null beside an element that failed its check. */
  station: number | null;
  offset: number | null;
  /** Of the place that was guided to. */
  aimStation: number;
  aimOffset: number;
}

export const distanceBetween = (one: Place, other: Place): number =>
  Math.hypot(one.easting - other.easting, one.northing - other.northing);

/** To a millimetre, so that a design which is saved again in another format has not moved. */
export function isSamePlace(one: DesignPoint, other: DesignPoint): boolean {
  const isSameHeight =
    one.height === null || other.height === null
      ? one.height === other.height
      : Math.abs(one.height - other.height) < 0.001;
  return isSameHeight && distanceBetween(one, other) < 0.001;
}
