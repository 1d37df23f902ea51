// PROJ's Geodetic TIFF Grids (proj.org/specifications/geodetictiffgrids.html), with one grid a file.

import type { GeoTIFF, GeoTIFFImage, Pool } from 'geotiff';
import type { Area } from '../../geodesy/area';
import type { Raster } from '../../geodesy/models';
import { fromLatin1 } from '../text/bytes';
import { notice, refuseModel } from './notices';
import { chooseWindow, type Net } from './raster-limits';
import type { ModelSource } from './source';

/** What a file's metadata must say, where it says anything. */
export interface GridKind {
  readonly type: string;
  readonly bands: readonly string[];
  readonly unit: RegExp;
}

export const GEOID_GRID: GridKind = {
  type: 'VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL',
  bands: ['geoid_undulation'],
  unit: /^(m|met(re|er)s?)$/i,
};

export const VELOCITY_GRID: GridKind = {
  type: 'VELOCITY',
  bands: ['east_velocity', 'north_velocity', 'up_velocity'],
  unit: /^millimetres per year$/,
};

type Metadata = Partial<Record<string, string>>;

const MOST_BLOCK_BYTES = 2 ** 28;
const MOST_OVERVIEWS = 32;
const IS_OVERVIEW = 1;
const DEFLATE = 8;
const GEOGRAPHIC = 2;
const PIXEL_IS_AREA = 1;
const PIXEL_IS_POINT = 2;
const DEGREE_CODES = [9102, 9122];
/** EPSG's block of systems that count longitude from Paris, Rome and the like. */
const NOT_FROM_GREENWICH = /^4(8\d\d|90[1-4])$/;

export const isTiff = (bytes: Uint8Array): boolean =>
  /^(II[*+]\0|MM\0[*+])/.test(fromLatin1(bytes.subarray(0, 4)));

const metadataOf = async (image: GeoTIFFImage, band: number | null): Promise<Metadata> =>
  ((await image.getGDALMetadata(band)) ?? {}) as Metadata;

/** The first image, provided that all others are only coarser copies of it. */
async function soleImage(tiff: GeoTIFF): Promise<GeoTIFFImage> {
  const first = await tiff.getImage(0);
  for (let index = 1, image = first; image.fileDirectory.nextIFDByteOffset !== 0; index++) {
    image = await tiff.getImage(index);
    const role = Number((await image.fileDirectory.loadValue('NewSubfileType')) ?? 0);
    if (role !== IS_OVERVIEW || index > MOST_OVERVIEWS) {
      refuseModel(notice('tiff-subgrids'));
    }
  }
  return first;
}

/** Where the first pixel's centre is, and the steps from it. Rows that run northwards give a negative step. */
async function readNet(image: GeoTIFFImage): Promise<Net> {
  const keys = image.getGeoKeys() ?? {};
  const unit = (keys.GeogAngularUnitsGeoKey as number | undefined) ?? DEGREE_CODES[0];
  if (
    keys.GTModelTypeGeoKey !== GEOGRAPHIC ||
    !DEGREE_CODES.includes(unit) ||
    keys.GeogPrimeMeridianLongGeoKey ||
    NOT_FROM_GREENWICH.test(String(keys.GeographicTypeGeoKey))
  ) {
    refuseModel(notice('tiff-not-degrees'));
  }
  if (keys.GTRasterTypeGeoKey !== PIXEL_IS_AREA && keys.GTRasterTypeGeoKey !== PIXEL_IS_POINT) {
    refuseModel(notice('tiff-pixel-unknown'));
  }
  const [a, b, , x, c, d, , y] = await readPlacement(image);
  if (b !== 0 || c !== 0) refuseModel(notice('tiff-rotated'));
  const half = keys.GTRasterTypeGeoKey === PIXEL_IS_AREA ? 0.5 : 0;
  const size = { columns: image.getWidth(), rows: image.getHeight() };
  return { west: x + half * a, north: y + half * d, longitudeStep: a, latitudeStep: -d, ...size };
}

/** The first two rows of the matrix from pixel to longitude and latitude. */
async function readPlacement({ fileDirectory }: GeoTIFFImage): Promise<number[]> {
  const matrix = await fileDirectory.loadValue('ModelTransformation');
  if (matrix) return Array.from(matrix);
  const steps = await fileDirectory.loadValue('ModelPixelScale');
  const tie = await fileDirectory.loadValue('ModelTiepoint');
  if (!steps || tie?.length !== 6) refuseModel(notice('tiff-unplaced'));
  return [steps[0], 0, 0, tie[3] - tie[0] * steps[0], 0, -steps[1], 0, tie[4] + tie[1] * steps[1]];
}

/** The decoder would give plausible numbers for these: zeros for a missing block, sums in the wrong byte order. */
async function checkBlocks(image: GeoTIFFImage, fileBytes: number): Promise<void> {
  const { fileDirectory, isTiled, littleEndian } = image;
  if (!littleEndian && Number(await fileDirectory.loadValue('Predictor')) > 1) {
    refuseModel(notice('tiff-big-endian'));
  }
  const offsets = await fileDirectory.loadValue(isTiled ? 'TileOffsets' : 'StripOffsets');
  const lengths = await fileDirectory.loadValue(isTiled ? 'TileByteCounts' : 'StripByteCounts');
  Array.from(lengths ?? [], Number).forEach((length, index) => {
    if (length === 0) refuseModel(notice('tiff-sparse'));
    if (!(Number(offsets?.[index]) + length <= fileBytes)) refuseModel(notice('model-cut-short'));
  });
}

/** The index of each band that the kind needs: by name, or by order if none is named. */
async function findBands(image: GeoTIFFImage, kind: GridKind): Promise<number[]> {
  const { TYPE = kind.type } = await metadataOf(image, null);
  if (TYPE !== kind.type) refuseModel(notice('tiff-other-type', { type: TYPE, wanted: kind.type }));
  const names: (string | undefined)[] = [];
  for (let band = 0; band < image.getSamplesPerPixel(); band++) {
    names.push((await metadataOf(image, band)).DESCRIPTION);
  }
  const isUnnamed = names.length === kind.bands.length && !names.some(Boolean);
  return kind.bands.map((name, order) => {
    if (isUnnamed || names.includes(name)) return isUnnamed ? order : names.indexOf(name);
    return refuseModel(
      notice('tiff-other-bands', { bands: names.map((other) => other ?? null), wanted: name }),
    );
  });
}

/** The host's own zlib, in the place of a pool of decoders. */
async function hostInflater({ fileDirectory }: GeoTIFFImage, source: ModelSource): Promise<Pool | undefined> {
  if (!source.inflate || fileDirectory.getValue('Compression') !== DEFLATE) return undefined;
  const { BaseDecoder } = await import('geotiff');
  class Inflater extends BaseDecoder {
    override async decodeBlock(block: ArrayBuffer): Promise<ArrayBuffer> {
      return new Uint8Array(await source.inflate!(new Uint8Array(block), MOST_BLOCK_BYTES)).buffer;
    }
  }
  const pool: Pick<Pool, 'bindParameters'> = { bindParameters: (_, parameters) => new Inflater(parameters) };
  return pool as Pool;
}

async function readPlane(
  image: GeoTIFFImage,
  band: number,
  kind: GridKind,
  part: { window: number[]; pool?: Pool },
): Promise<Float32Array> {
  const { UNITTYPE, SCALE = 1, OFFSET = 0 } = await metadataOf(image, band);
  if (UNITTYPE && !kind.unit.test(UNITTYPE)) refuseModel(notice('tiff-other-unit', { unit: UNITTYPE }));
  const [scale, offset] = [Number(SCALE), Number(OFFSET)];
  const tag = parseFloat((await image.fileDirectory.loadValue('GDAL_NODATA')) ?? '');
  const [stored] = await image.readRasters({ samples: [band], ...part });
  // Tag and cells need not have been rounded alike.
  const noData = Math.fround(tag);
  const plane = stored instanceof Float32Array ? stored : new Float32Array(stored.length);
  for (let index = 0; index < plane.length; index++) {
    plane[index] = Math.fround(stored[index]) === noData ? NaN : offset + scale * stored[index];
  }
  return plane;
}

function flipRows(plane: Float32Array, columns: number): void {
  plane.reverse();
  for (let start = 0; start < plane.length; start += columns)
    plane.subarray(start, start + columns).reverse();
}

async function openGrid(bytes: Uint8Array, kind: GridKind): Promise<[GeoTIFFImage, number[], Net]> {
  const { fromArrayBuffer } = await import('geotiff');
  const isWholeBuffer = bytes.length === bytes.buffer.byteLength;
  const tiff = await fromArrayBuffer((isWholeBuffer ? bytes : new Uint8Array(bytes)).buffer as ArrayBuffer);
  const image = await soleImage(tiff);
  await checkBlocks(image, bytes.length);
  return [image, await findBands(image, kind), await readNet(image)];
}

export async function parseGeoTiff(
  bytes: Uint8Array,
  kind: GridKind,
  source: ModelSource,
  area?: Area,
): Promise<Raster> {
  if (!isTiff(bytes)) refuseModel(notice('tiff-expected'));
  const [image, bands, stored] = await openGrid(bytes, kind);
  const { north, latitudeStep, rows } = stored;
  const runsNorth = latitudeStep < 0;
  const upright = runsNorth
    ? { ...stored, north: north - (rows - 1) * latitudeStep, latitudeStep: -latitudeStep }
    : stored;
  const { net, left, top } = chooseWindow(upright, area);
  const firstRow = runsNorth ? rows - top - net.rows : top;
  const window = [left, firstRow, left + net.columns, firstRow + net.rows];
  const pool = await hostInflater(image, source);
  const planes = await Promise.all(bands.map((band) => readPlane(image, band, kind, { window, pool })));
  if (runsNorth) for (const plane of planes) flipRows(plane, net.columns);
  return { ...net, planes };
}
