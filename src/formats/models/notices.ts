import { type Notice, NoticeError, noticesOf, type Word } from '../../notice';
import type { ModelPlace } from './source';

type Published = ModelPlace & { name: string; file: string };

export const PHRASES = {
  'model-not-found': ({ name, file }: Published) => `the model ${name} (${file}) is missing; download it`,
  'model-unusable': ({ name, file, path, cause }: Published & { cause: Notice }, word: Word) =>
    `cannot use ${path ?? file} as the model ${name}: ${word(cause)}; delete it and download it again`,
  'geoid-unusable': ({ path, cause }: { path: string; cause: Notice }, word: Word) =>
    `cannot use ${path} as the geoid: ${word(cause)}; give a complete GeoTIFF, GTX or ISG file of geoid heights, as PROJ uses`,
  'geoid-unknown': ({ name, known }: { name: string; known: string[] }) =>
    `unknown geoid "${name}"; use ${known.join(', ')}, or the path of a GeoTIFF, GTX or ISG file`,

  // Why a file is no model.
  'model-damaged': () => 'it is damaged',
  'model-cut-short': () => 'it is cut short',
  'model-too-short': ({ bytes }: { bytes: number }) => `it has only ${bytes} bytes`,
  'model-not-raster': () => 'it is neither a GeoTIFF nor a complete GTX file',
  'raster-not-degrees': () => 'it is not a grid of latitudes and longitudes in degrees',
  'raster-too-large': ({ columns, rows }: { columns: number; rows: number }) =>
    `it has ${columns} × ${rows} nodes, over 67 million (gdal_translate -projwin cuts out a part)`,
  'raster-not-geoid': ({ value }: { value: number }) =>
    `it holds the value ${value.toFixed(1)}, which cannot be a geoid height in metres`,
  'raster-empty': () => "it holds no value that is a geoid's height in metres",
  'tiff-expected': () => 'it is not a GeoTIFF',
  'tiff-subgrids': () => 'it has several subgrids or a mask (gdal_translate can take one grid out)',
  'tiff-not-degrees': () => 'it is not laid out in degrees of latitude and of longitude from Greenwich',
  'tiff-pixel-unknown': () => 'it does not say whether a pixel is a point or an area',
  'tiff-rotated': () => 'its grid is rotated',
  'tiff-unplaced': () => 'it does not say where its nodes are',
  'tiff-big-endian': () => 'it is big-endian with a predictor (gdal_translate makes a copy that can be read)',
  'tiff-sparse': () => 'it is sparse (gdal_translate makes a copy that can be read)',
  'tiff-other-type': ({ type, wanted }: { type: string; wanted: string }) =>
    `its type is ${type}, not ${wanted}`,
  'tiff-other-bands': ({ bands, wanted }: { bands: (string | null)[]; wanted: string }) =>
    `its bands are ${bands.map((band) => band ?? 'unnamed').join(', ')}, and none is ${wanted}`,
  'tiff-other-unit': ({ unit }: { unit: string }) => `its unit is ${unit}`,
  'isg-other-kind': ({ key, value }: { key: string; value: string }) => `its ${key} is "${value}"`,
  'isg-header-lacks': ({ key }: { key: string }) => `its ISG header has no readable "${key}"`,
  'isg-bounds': ({ name }: { name: string }) => `its "${name}" bounds, step and count do not agree`,
  'isg-not-number': ({ text }: { text: string }) => `"${text}" in it is not a number`,
  'isg-count': ({ count, stated }: { count: number; stated: number }) =>
    `it has ${count} values, and its header says ${stated}`,
  'triangulation-not-json': () => 'its JSON is damaged or cut short',
  'triangulation-expected': () => 'it is not a triangulation file',
  'triangulation-no-table': ({ table }: { table: string }) => `it has no ${table}`,
  'triangulation-no-column': ({ table, column }: { table: string; column: string }) =>
    `its ${table} have no ${column}`,
  'triangulation-bad-row': ({ table, row }: { table: string; row: number }) =>
    `row ${row} of its ${table} is damaged`,
};

export const notice = noticesOf(PHRASES);

/** What a parser throws. The loader adds the file's name and the way out. */
export function refuseModel(cause: Notice): never {
  throw new NoticeError('invalid-model', cause);
}
