// Model-written translations.

import type { PHRASES } from '../../../../../src/formats/models/notices';
import type { Rewording } from '../../../../../src/notice';
import { comma } from './terms';

export const models: Rewording<typeof PHRASES> = {
  'model-not-found': ({ name, file }) => `falta el modelo ${name} (${file}); descárguelo`,
  'model-unusable': ({ name, file, path, cause }, word) =>
    `no se puede usar ${path ?? file} como el modelo ${name}: ${word(cause)}; bórrelo y descárguelo de nuevo`,
  'geoid-unusable': ({ path, cause }, word) =>
    `no se puede usar ${path} como geoide: ${word(cause)}; use un archivo GeoTIFF, GTX o ISG completo de ondulaciones del geoide`,
  'geoid-unknown': ({ name, known }) =>
    `geoide desconocido "${name}"; use ${known.join(', ')}, o un archivo GeoTIFF, GTX o ISG`,
  'model-damaged': () => 'está dañado',
  'model-cut-short': () => 'está incompleto',
  'model-too-short': ({ bytes }) => `solo tiene ${bytes} bytes`,
  'model-not-raster': () => 'no es un GeoTIFF, un ISG ni un GTX completo',
  'raster-not-degrees': () => 'no es una malla de latitudes y longitudes en grados',
  'raster-too-large': ({ columns, rows }) =>
    `tiene ${columns} × ${rows} nodos, más de 67 millones; recorte una parte`,
  'raster-not-geoid': ({ value }) =>
    `contiene el valor ${comma(value.toFixed(1))}, que no es una ondulación del geoide en metros`,
  'raster-empty': () => 'no contiene ninguna ondulación del geoide en metros',
  'tiff-expected': () => 'no es un GeoTIFF',
  'tiff-subgrids': () => 'tiene varias submallas o una máscara (gdal_translate puede extraer una)',
  'tiff-not-degrees': () => 'no está en grados de latitud y de longitud desde Greenwich',
  'tiff-pixel-unknown': () => 'no indica si un píxel es un punto o un área',
  'tiff-rotated': () => 'su malla está girada',
  'tiff-unplaced': () => 'no indica dónde están sus nodos',
  'tiff-big-endian': () => 'es big-endian con predictor (una copia con gdal_translate no lo es)',
  'tiff-sparse': () => 'le faltan bloques (una copia con gdal_translate los tiene)',
  'tiff-other-type': ({ type, wanted }) => `su tipo es ${type}, no ${wanted}`,
  'tiff-other-bands': ({ bands, wanted }) =>
    `sus bandas son ${bands.map((band) => band ?? 'sin nombre').join(', ')}, y ninguna es ${wanted}`,
  'tiff-other-unit': ({ unit }) => `su unidad es ${unit}`,
  'isg-other-kind': ({ key, value }) => `su ${key} es "${value}"`,
  'isg-header-lacks': ({ key }) => `su encabezado ISG no tiene un "${key}" legible`,
  'isg-bounds': ({ name }) => `los límites, el paso y el número de nodos de "${name}" no concuerdan`,
  'isg-not-number': ({ text }) => `"${text}" no es un número`,
  'isg-count': ({ count, stated }) => `tiene ${count} valores, y su encabezado dice ${stated}`,
  'triangulation-not-json': () => 'no es un JSON completo',
  'triangulation-expected': () => 'no es un archivo de triangulación',
  'triangulation-no-table': ({ table }) => `le falta la tabla ${table}`,
  'triangulation-no-column': ({ table, column: name }) => `a su tabla ${table} le falta ${name}`,
  'triangulation-bad-row': ({ table, row }) => `la fila ${row} de su tabla ${table} está dañada`,
};
