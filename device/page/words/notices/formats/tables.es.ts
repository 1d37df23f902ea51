// Model-written translations.

import type { PHRASES } from '../../../../../src/formats/table/notices';
import { quote } from '../../../../../src/formats/wording';
import type { Rewording } from '../../../../../src/notice';
import { comma, SPANISH } from './terms';

const { column, count, measure, ranges } = SPANISH;

export const tables: Rewording<typeof PHRASES> = {
  'table-form': ({ encoding, header }) =>
    `leído como ${encoding}, ${header === null ? 'sin encabezado' : `con encabezado en la línea ${header}`}`,
  'table-sheet': ({ sheet }) => `se leyó la hoja ${quote(sheet)}`,
  'columns-chosen': ({ taken }) =>
    `había varias columnas posibles; se eligió ${taken.map(([role, labels]) => `${labels.map(column).join(' y ')} para ${{ position: 'la posición', id: 'el nombre', height: 'la cota' }[role]}`).join(', ')}`,
  'table-json-lines': () => 'leído como líneas JSON',
  'table-columns': ({ taken, isByValues }) =>
    `se tomó ${taken.map(([role, label]) => `${column(label)} como ${measure(role)}`).join(', ')}${taken.length > 2 ? '' : ', sin cota'}${isByValues ? ' (ejes deducidos de sus valores)' : ''}`,
  'table-late-encoding': ({ encoding }) => `las líneas que no son UTF-8 se leyeron como ${encoding}`,
  'title-other-grid': ({ named, grid }) =>
    `menciona ${named}, pero se leyó como ${grid}; revise la cuadrícula`,
  'column-other-grid': ({ column: label, named, grid }) =>
    `${column(label)} está en ${named}, una cuadrícula distinta de ${grid}; conviértala primero, o corrija el título`,
  'column-equals-ellipsoidal': ({ column: label, count: rows, line }) =>
    `${column(label)} es igual a la altura elipsoidal en ${count(rows, 'fila', 'filas')}, desde la línea ${line}; ahí no es una cota sobre el mar y se descartó; expórtela con un geoide`,
  'heights-several-systems': ({ systems }) =>
    `menciona varios sistemas de alturas (${systems.join(', ').toUpperCase()}); revise en cuál está cada cota`,
  'slip-degrees': ({ grid, example }) =>
    `sus coordenadas, como ${example.map(comma).join(' y ')}, son grados de latitud y longitud, pero ${grid} es una cuadrícula en metros; conviértalas primero`,
  'slip-no-zone': ({ grid, zone, twin }) =>
    `a sus coordenadas este les falta el número de zona ${zone} que ${grid} lleva delante, o están en otra cuadrícula como tm35fin; si son de la zona ${zone}, súmeles ${zone} 000 000${twin ? `, o trabaje en ${twin}` : ''}`,
  'slip-has-zone': ({ grid, twin }) =>
    `sus coordenadas este llevan el número de zona, que ${grid} omite; trabaje en ${twin}, o conviértalas`,
  'table-empty': ({ name }) => `${name} está vacío`,
  'table-is-document': ({ name }) => `${name} es un documento JSON o XML; guarde sus puntos como CSV`,
  'table-has-angles': ({ grid }) =>
    `tiene latitud y longitud, pero ${grid} es una cuadrícula; conviértalo primero`,
  'table-has-metres': () =>
    'tiene este y norte, pero se esperan latitud y longitud; conviértalo desde su cuadrícula',
  'table-no-position': ({ example, axes }) =>
    `ningún par de columnas ${example ? `de una fila como "${example}" ` : ''}contiene una posición (${ranges(axes)}); revise la cuadrícula y el separador, o elija las columnas`,
  'table-axes-unclear': ({ one, other, isMixed, axes }) =>
    `no se sabe si ${column(one)} o ${column(other)} es ${measure(axes.names.east)}: ${isMixed ? 'unas filas encajan en un orden y otras en el otro' : 'los valores encajan en ambos órdenes'}; elija las columnas`,
  'table-two-positions': ({ one, other }) =>
    `no se sabe si la posición está en las columnas ${one.join(' y ')} o en ${other.join(' y ')}; elija las columnas`,
  'table-two-heights': ({ one, other, role }) =>
    `tanto ${column(one)} como ${column(other)} podrían ser la ${measure(role)}; elija la columna`,
  'table-foreign-unit': ({ column: label, unit }) =>
    `${column(label)} está en ${unit}; use metros, o elija la columna si ya está en metros`,
  'columns-role-twice': () => 'dos columnas tienen la misma función',
  'columns-given-twice': () => 'una función se indica dos veces',
  'columns-no-position': ({ east, north }) =>
    `indique las columnas en orden, con ${measure(east)} y ${measure(north)}`,
  'columns-bad-pair': ({ pair, roles }) =>
    `"${pair}" no es función=columna; las funciones son ${roles.join(', ')}`,
  'columns-one-axis': ({ east, north }) =>
    `elija una columna para ${measure(east)} y otra para ${measure(north)}`,
  'columns-no-such': ({ number }) => `no existe la columna ${number}`,
  'columns-by-title': ({ count: found, title }) =>
    `hay ${found} columnas llamadas "${title}"; indique el número de la columna`,
  'columns-two-roles': () => 'una columna tiene dos funciones',
  'row-too-long': ({ limit }) => `tiene más de ${limit} caracteres`,
  'row-too-wide': ({ limit }) => `tiene más de ${limit} celdas`,
  'row-open-quote': () => 'unas comillas no se cierran; ciérrelas o quítelas',
  'row-not-object': () => 'no es un objeto JSON',
  'row-late-key': ({ key }) =>
    `las primeras líneas no tienen la clave "${key}"; añádala también a la primera`,
  'row-split-number': () =>
    'una coma puede ser parte de un número; use puntos decimales, o separe con punto y coma',
  'row-extra-cells': ({ cells, columns, hasHeader }) =>
    `tiene ${cells} celdas, pero la tabla tiene ${columns} columnas; ${hasHeader ? 'ponga entre comillas la celda que contiene el separador' : 'añada un encabezado'}`,
  'row-other-table': ({ header }) =>
    `el encabezado de la línea ${header} tiene otras columnas que la primera tabla; guarde cada tabla en su propio archivo`,
  'row-other-grid': ({ title, named, grid }) => `su columna ${title} dice ${named}, no ${grid}`,
  'row-swapped': ({ axes, better }) =>
    `${measure(axes.names.east)} y ${measure(axes.names.north)} parecen intercambiados${better ? '; si es así en todas las filas, intercambie las dos columnas' : ''}`,
  'row-beyond-pole': ({ latitude }) => `la latitud ${comma(latitude)} está más allá del polo`,
  'row-not-west': ({ longitude }) =>
    `la longitud ${comma(longitude)} está al este de Greenwich; escríbala con signo menos o con O`,
  'cell-missing': ({ axis }) => `falta el valor de ${measure(axis)}`,
  'cell-not-number': ({ measure: name, cell }) => `${measure(name)}: ${quote(cell)} no es un número`,
  'cell-ambiguous': ({ measure: name, cell, readings }) =>
    `${measure(name)}: ${quote(cell)} puede ser ${readings.map(comma).join(' o ')}; escríbalo sin separador de miles y con cuatro decimales`,
  'cell-not-height': ({ cell }) => `${quote(cell)} no es una cota en metros; deje vacía una cota desconocida`,
  'cell-rounded': ({ axis, cell }) =>
    `${measure(axis)}: ${quote(cell)} perdió sus últimas cifras; guárdelo de nuevo como número normal`,
  'cell-too-small': ({ axis, cell, grid }) =>
    `${measure(axis)}: ${quote(cell)} es demasiado pequeño para ${grid}, en metros`,
  'cell-not-angle': ({ axis, cell }) =>
    `la ${measure(axis)} ${quote(cell)} no es un ángulo como 9,93 o 9°55'48"N`,
  'cell-packed-angle': ({ axis, cell }) =>
    `la ${measure(axis)} ${quote(cell)} puede llevar minutos y segundos juntos, según su título; sepárelos con espacios`,
};
