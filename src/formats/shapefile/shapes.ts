// The geometry of a Shapefile: its .shp, and its index .shx (ESRI Shapefile Technical Description, 1998).

/** As GeoJSON has it, so that both formats are read by the same rules. A position is X, Y and perhaps Z. */
export type Geometry =
  | { type: 'MultiPoint'; coordinates: number[][] }
  | { type: 'MultiLineString' | 'Polygon'; coordinates: number[][][] }
  | { type: 'MultiPatch' | undefined };

const HEADER_BYTES = 100;
const RECORD_HEADER_BYTES = 8;
/** A shape's type is one of these, plus 10 if it has Z, or 20 if it has only a measure. */
const [POINT, LINE, POLYGON, MULTIPOINT] = [1, 3, 5, 8];
const MULTIPATCH = 31;
/** The type and the bounding box. */
const BOX_END = 36;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function requireWhole(holds: boolean): void {
  if (!holds) throw new RangeError('a length or an offset does not fit the file');
}

function readShape(view: DataView): Geometry {
  const whole = (at: number): number => view.getUint32(at, true);
  const real = (at: number): number => view.getFloat64(at, true);
  const type = whole(0);
  if (type === 0) return { type: undefined };
  if (type === MULTIPATCH) return { type: 'MultiPatch' };
  const [kind, hasZ] = [type % 10, type > 10 && type < 20];
  requireWhole(type < 30 && [POINT, LINE, POLYGON, MULTIPOINT].includes(kind));
  if (kind === POINT) return { type: 'MultiPoint', coordinates: [(hasZ ? [4, 12, 20] : [4, 12]).map(real)] };

  const partCount = kind === MULTIPOINT ? 0 : whole(BOX_END);
  const starts = BOX_END + (kind === MULTIPOINT ? 4 : 8);
  const count = whole(starts - 4);
  const plan = starts + 4 * partCount;
  // The heights follow the plan coordinates and their own range.
  const heights = plan + 16 * count + 16;
  requireWhole(plan + 16 * count <= view.byteLength);
  const positions = Array.from({ length: count }, (_, n) =>
    [plan + 16 * n, plan + 16 * n + 8, ...(hasZ ? [heights + 8 * n] : [])].map(real),
  );
  if (kind === MULTIPOINT) return { type: 'MultiPoint', coordinates: positions };
  const coordinates = Array.from({ length: partCount }, (_, part) => {
    const [start, end] = [
      whole(starts + 4 * part),
      part + 1 < partCount ? whole(starts + 4 * part + 4) : count,
    ];
    requireWhole(start <= end && end <= count);
    return positions.slice(start, end);
  });
  return { type: kind === LINE ? 'MultiLineString' : 'Polygon', coordinates };
}

/** Where each record starts. An edited file has gaps and stale records, which only the index passes over. */
function* offsetsOf(shp: DataView, shx: DataView | undefined): Generator<number> {
  // Lengths and offsets are big-endian, in words of two bytes.
  const end = 2 * (shx ?? shp).getUint32(24);
  requireWhole(end >= HEADER_BYTES && end <= (shx ?? shp).byteLength);
  for (let at = HEADER_BYTES; at < end; at += RECORD_HEADER_BYTES + (shx ? 0 : 2 * shp.getUint32(at + 4))) {
    yield shx ? 2 * shx.getUint32(at) : at;
  }
}

/** One geometry for each row of the attributes. Damage throws a `RangeError`. */
export function* readShapes(shp: Uint8Array, shx: Uint8Array | undefined): Generator<Geometry> {
  const view = viewOf(shp);
  let total = 0;
  for (const offset of offsetsOf(view, shx && viewOf(shx))) {
    const [start, length] = [offset + RECORD_HEADER_BYTES, 2 * view.getUint32(offset + 4)];
    // An index that names one record over and over would make a small file endless.
    total += length;
    requireWhole(offset >= HEADER_BYTES && start + length <= shp.length && total <= shp.length);
    yield readShape(viewOf(shp.subarray(start, start + length)));
  }
}
