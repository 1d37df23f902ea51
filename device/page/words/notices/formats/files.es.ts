// Model-written translations.

import type { PHRASES } from '../../../../../src/formats/file-notices';
import { quote } from '../../../../../src/formats/wording';
import type { Rewording } from '../../../../../src/notice';
import { SPANISH } from './terms';

const { count, list } = SPANISH;

export const files: Rewording<typeof PHRASES> = {
  'in-file': ({ name, inner }, word) => `${name}: ${word(inner)}`,
  'in-file-line': ({ name, line, inner }, word) => `${name}, línea ${line}: ${word(inner)}`,
  'at-line': ({ line, inner }, word) => `línea ${line}: ${word(inner)}`,
  'table-unclear': ({ name, inner }, word) => `${name}: ${word(inner)}`,
  'columns-invalid': ({ inner }, word) => `las columnas: ${word(inner)}`,
  'points-none': ({ causes }, word) =>
    `no tiene puntos${causes.count > 0 ? `; ${list(causes, word, '; ')}` : ''}`,
  'points-left-out': ({ causes, total }, word) =>
    `puntos omitidos, ${causes.count} de ${total}: ${list(causes, word, '; ')}`,
  'points-slipped': ({ ids, inner }, word) =>
    `${count(ids.count, 'punto', 'puntos')} fuera del área de la cuadrícula (${list(ids, quote)}): ${word(inner)}`,
  'wgs84-taken': ({ frame, grid, shift }, word) =>
    `la longitud y la latitud se tomaron en ${frame} y se convirtieron a ${grid}, ${word(shift)}; el WGS 84 verdadero puede distar 1 m, así que para centímetros use coordenadas de cuadrícula`,
  'wgs84-written': ({ frame, shift }, word) => `la longitud y la latitud están en ${frame}, ${word(shift)}`,
  'encoding-unknown': ({ encoding }) =>
    `codificación desconocida "${encoding}"; use utf-8, windows-1252 o cp850, por ejemplo`,
  'file-is-archive': ({ name }) => `${name} es un libro de cálculo o un archivo comprimido, no texto`,
  'file-is-compressed': ({ name }) => `${name} está comprimido; descomprímalo primero`,
  'file-is-pdf': ({ name }) => `${name} es un PDF; copie su tabla a un archivo de texto`,
  'file-is-dwg': ({ name }) => `${name} es un DWG o un DXF binario; guárdelo como DXF ASCII`,
  'file-is-binary': ({ name }) => `${name} no es texto; guárdelo como CSV`,
};
