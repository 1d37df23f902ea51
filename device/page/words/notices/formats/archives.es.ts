// Model-written translations.

import type { PHRASES } from '../../../../../src/formats/archive/notices';
import { quote } from '../../../../../src/formats/wording';
import type { Rewording } from '../../../../../src/notice';
import { SPANISH } from './terms';

const { list } = SPANISH;

export const archives: Rewording<typeof PHRASES> = {
  'zip-damaged': () => 'el archivo zip está dañado o incompleto; cópielo de nuevo',
  'zip-locked': () => 'el archivo zip tiene contraseña; guárdelo sin ella',
  'zip-method': () =>
    'el archivo zip usa una compresión poco común; descomprímalo o comprímalo como zip normal',
  'zip-too-large': ({ mebibytes }) => `descomprimido supera ${mebibytes} MiB; divídalo`,
  'zip-no-points': ({ names }) =>
    `el archivo zip no contiene un Shapefile${names.count > 0 ? `, sino ${list(names, quote)}` : ''}; descomprímalo y elija el archivo de puntos`,
  'zip-others': ({ names }) => `no se leyeron otros archivos del zip: ${list(names, quote)}`,
  'workbook-damaged': () => 'el libro está dañado; guárdelo de nuevo, o guarde la hoja como CSV',
  'workbook-empty': () => 'el libro no tiene ninguna hoja visible con datos',
  'sheet-too-large': ({ sheet, mebibytes }) =>
    `la hoja ${quote(sheet)} tiene más de ${mebibytes} MiB de texto, o una celda más allá de la última fila o columna; divídala`,
  'sheets-passed': ({ sheet, names }) =>
    `se leyó la hoja ${quote(sheet)}, y no ${list(names, quote)}; para leer otra, póngala primera en el libro`,
  'shapefile-damaged': ({ part }) => `su archivo .${part} está dañado o incompleto; guárdelo de nuevo`,
  'shapefile-mismatch': ({ shapes, rows }) =>
    `tiene ${shapes} geometrías, pero su archivo .dbf tiene ${rows} filas; guarde de nuevo todas sus partes`,
  'shapefile-mixed-heights': ({ systems }) =>
    `sus capas tienen cotas en sistemas distintos, ${systems.join(' y ').toUpperCase()}; importe una capa a la vez`,
  'shapefile-flat': ({ count }) =>
    `las formas son planas y las alturas están en el atributo «height», porque hay puntos sin altura: ${count}`,
  'shapefile-text-cut': ({ count, bytes }) =>
    `puntos cuyo nombre o código se cortó a los ${bytes} bytes de un Shapefile: ${count}`,
  'shapefile-no-dbf': () =>
    'falta su archivo .dbf, así que no hay nombres ni códigos; importe un zip con todas sus partes',
  'shapefile-no-prj': ({ grid }) =>
    `no tiene un archivo .prj que indique su cuadrícula, y se leyó como ${grid}`,
};
