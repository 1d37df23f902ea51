// Geodetic models as plain data. Reading them from files is the job of src/formats/models.

/** Values at the nodes of a regular net of latitudes and longitudes, in degrees. */
export interface Raster {
  /** The first node itself, not the corner of a pixel around it. */
  readonly west: number;
  readonly north: number;
  /** Both positive. */
  readonly longitudeStep: number;
  readonly latitudeStep: number;
  readonly columns: number;
  readonly rows: number;
  /** Each row by row from the north, and west to east within a row. NaN where there is no data. */
  readonly planes: readonly Float32Array[];
}

/** Laid out as in PROJ's triangulation files, so that a parsed Finnish file is one as it stands. */
export interface Triangulation {
  /** Source easting and northing, then either target easting and northing, or source and target height. */
  readonly vertices: readonly (readonly number[])[];
  /** Three indices into `vertices` each. */
  readonly triangles: readonly (readonly number[])[];
}

export interface Geoid {
  /**
   * Becomes `heightSource`. A name that contains a national geoid's, such as `fin2023n2000`,
   * also tells which frame and height system it belongs to.
   */
  readonly name: string;
  /** One plane: the geoid's height above the ellipsoid, in metres. */
  readonly raster: Raster;
}

export interface Models {
  /** NKG_RF17vel: three planes, east, north and up, in millimetres a year. */
  readonly velocity?: Raster;
  /** From YKJ to ETRS-TM35FIN. */
  readonly ykj?: Triangulation;
  /** From N60 to N2000 heights, located in YKJ. */
  readonly n60n2000?: Triangulation;
}
