// Model-written translations.

import type { PHRASES, Which } from '../../../../../src/formats/findings/notices';
import { quote } from '../../../../../src/formats/wording';
import type { Rewording } from '../../../../../src/notice';
import { comma, SPANISH } from './terms';

const { column, count, list, ranges } = SPANISH;

const UNITS = {
  inch: 'pulgadas',
  foot: 'pies',
  millimetre: 'milímetros',
  centimetre: 'centímetros',
  metre: 'metros',
  kilometre: 'kilómetros',
  decimetre: 'decímetros',
  usSurveyFoot: 'pies topográficos de EE. UU.',
};
const UNREAD = {
  gsi: 'Leica GSI, que no se lee; exporte los puntos como CSV o LandXML desde el instrumento o su programa de oficina',
  geopackage:
    'un GeoPackage, que no se lee; guarde la capa como Shapefile o GeoJSON en su propia cuadrícula, con QGIS',
  kml: 'KML o KMZ, que no se lee; guárdelo como GeoJSON con QGIS o, para centímetros, pida coordenadas de cuadrícula',
  gpx: 'GPX, que no se lee; guarde sus puntos como GeoJSON con QGIS',
  xls: 'un libro antiguo de Excel (.xls) o uno con contraseña, que no se lee; guárdelo como .xlsx o CSV, sin contraseña',
  spreadsheet: 'un archivo .ods o .xlsb, que no se lee; guárdelo como .xlsx o CSV',
  'shapefile-part': 'una parte de un Shapefile; elija un zip con todas sus partes',
};

const feature = ({ id, number }: Which): string => (id === '' ? `elemento ${number}` : quote(id));
const change = ([before, after]: [string, string]): string => `${quote(before)} → ${quote(after)}`;

export const points: Rewording<typeof PHRASES> = {
  'points-too-large': ({ mebibytes }) => `supera ${mebibytes} MiB; divídalo`,
  'points-too-many': ({ limit }) => `tiene más de ${limit} puntos; divídalo`,
  'points-are-job': () => 'es un trabajo; ábralo como trabajo, o exporte primero sus puntos',
  'format-unread': ({ format }) => `es ${UNREAD[format]}`,
  'points-unknown-format': ({ format, known }) => `formato desconocido "${format}"; use ${known.join(', ')}`,
  'point-unplaced': ({ id }) => `el punto ${quote(id)} no tiene coordenadas que escribir`,
  'point-long-name': ({ id, limit }) => `punto ${quote(id)}: su nombre supera ${limit} caracteres`,
  'point-too-far': ({ id, number }) =>
    `punto ${id ? quote(id) : number}: está demasiado lejos de la cuadrícula; revise si los ejes están intercambiados o si es otra cuadrícula`,
  'points-far': ({ ids, first, isSwapped, fitting, axes }) =>
    `${count(ids.count, 'punto', 'puntos')} fuera del área de la cuadrícula (${list(ids, quote)}): ${isSwapped ? 'este y norte parecen intercambiados' : `revise los ejes y la cuadrícula${fitting.length > 0 ? `, que podría ser ${fitting.join(' o ')}` : ''}`}; ${quote(first.id)} tiene este ${first.easting.toFixed(0)} y norte ${first.northing.toFixed(0)} (${ranges(axes)})`,
  'points-unnamed': ({ count: points }) =>
    `${count(points, 'punto sin nombre, numerado', 'puntos sin nombre, numerados')} por su orden en el archivo`,
  'points-repeated': ({ ids }) => `los puntos duplicados se leyeron una vez: ${list(ids, quote)}`,
  'points-renamed': ({ changes }) =>
    `se renombraron puntos distintos con el mismo nombre: ${list(changes, change)}`,
  'heights-placeholder': ({ cases }) =>
    `las cotas imposibles se tomaron como desconocidas: ${list(cases, ({ id, height }) => `${quote(id)} (${comma(height)})`)}`,
  'heights-all-zero': () =>
    'todas las cotas son 0; si eso significa desconocida, el corte y el relleno serán erróneos',
  'shift-none': () => 'sin cambio de datum',
  'shift-taken': ({ method, accuracy, lacksModel }) =>
    `con cambio de datum (${method})${accuracy === null ? '' : `, con exactitud de ${comma(accuracy)} m`}${lacksModel ? ' (el modelo ykj tiene la triangulación oficial)' : ''}`,
  'declared-assumed': ({ system }) => `se supuso que ${system} es la cuadrícula en uso`,
  'declared-loose-datum': ({ datum, grid }) =>
    `tiene la proyección de ${grid}, pero indica el datum ${quote(datum)}; se leyó como ${grid}, sin cambio de datum, así que compruebe un punto conocido`,
  'declared-unknown': ({ system, grid }) => `está en otra cuadrícula, ${system}; guárdelo en ${grid}`,
  'declared-other-datum': ({ declared, grid, isGrid }) =>
    `está en ${declared}, con un datum distinto del de ${grid}; ${isGrid ? `trabaje en ${declared}, o ` : ''}conviértalo primero`,
  'declared-converted': ({ declared, grid }) =>
    `está en ${declared}, y se convirtió a ${grid} en el mismo datum`,
  'declared-wrong-code': ({ coded, title, grid }) =>
    `su código EPSG dice ${coded}, pero sus coordenadas y el nombre ${quote(title)} dicen ${grid}, que es lo que se usó; compruebe un punto conocido`,
  'points-need-grid': ({ frame }) =>
    `este formato tiene coordenadas de cuadrícula, pero ${frame} es un marco de referencia; conviértalo desde su cuadrícula`,
  'declared-other-name': ({ title, grid }) =>
    `menciona otra cuadrícula, ${quote(title)}, pero se leyó como ${grid}; revise la cuadrícula`,
  'heights-other-system': ({ declared, measured, geoid }) =>
    `sus cotas están en ${declared.toUpperCase()}, pero el geoide ${geoid} da ${measured.toUpperCase()}; se descartaron y no dan corte ni relleno. Use un geoide de su sistema, o conviértalas`,
  'heights-partly-other': ({ count: heights, declared, measured }) =>
    `${count(heights, 'cota descartada', 'cotas descartadas')} por estar en ${declared.toUpperCase()}, pues el geoide da ${measured.toUpperCase()}; ahí no hay corte ni relleno hasta convertirlas`,
  'heights-ellipsoidal': () =>
    'indica que sus alturas son elipsoidales; se descartaron y no dan corte ni relleno. Exporte cotas sobre el nivel del mar',
  'heights-unchecked': ({ declared, geoid }) =>
    `sus cotas están en ${quote(declared.toUpperCase())}, y no se sabe si el geoide ${geoid} da esas cotas; compruebe una cota conocida`,
  'heights-equal-ellipsoidal': ({ ids }) =>
    `las cotas iguales a la altura elipsoidal no son sobre el nivel del mar, y se descartaron: ${list(ids, quote)}`,
  'height-ellipsoidal': ({ column: label }) =>
    `${column(label)} es una altura elipsoidal y se omitió; elíjala como cota si es sobre el nivel del mar`,
  'height-not-taken': ({ column: label }) =>
    `ninguna columna se tomó como cota; si ${column(label)} u otra es la que se replantea, elíjala`,
  'height-assumed': ({ column: label }) => `${column(label)} se tomó como cota sobre el nivel del mar`,
  'comments-passed': ({ lines }) => `se omitieron comentarios entre los puntos, en las líneas ${list(lines)}`,
  'gt-misaligned': () => 'no respeta las columnas de GT, de 8, 8, 8, 8, 14, 14 y 14',
  'gt-renamed': ({ changes }) =>
    `GT admite 8 caracteres Latin-1; otros nombres pasaron a ser números y constan enteros en comentarios: ${list(changes, change)}`,
  'gt-recoded': ({ changes }) =>
    `GT admite 8 caracteres Latin-1; otros códigos se acortaron y constan enteros en comentarios: ${list(changes, change)}`,
  'json-damaged': () => 'su JSON está dañado o incompleto; guárdelo de nuevo',
  'geojson-expected': () => 'es JSON, pero no GeoJSON; guarde los puntos como GeoJSON o CSV',
  'geojson-no-epsg': ({ crs }) => `su sistema ${quote(crs)} no tiene código EPSG; guárdelo con uno`,
  'geojson-bad-position': (which) => `${feature(which)}: su posición no son dos números`,
  'features-passed': ({ kinds }) =>
    `se omitieron elementos sin punto ni línea: ${list(kinds, (kind) => kind ?? 'sin geometría')}`,
  'heights-doubtful': ({ features }) =>
    `las cotas que no son un número, o difieren de la tercera coordenada, se tomaron como desconocidas: ${list(features, feature)}`,
  'heights-unclear': ({ names }) =>
    `las cotas se tomaron como desconocidas, porque sus atributos difieren o no están en metros: ${list(names, quote)}; deje solo uno, en metros sobre el nivel del mar`,
  'geojson-not-degrees': ({ grid }) =>
    `no indica cuadrícula, pero sus coordenadas no son grados; se tomaron como ${grid}`,
  'height-third-coordinate': () =>
    'la tercera coordenada se tomó como cota sobre el nivel del mar, no sobre el elipsoide',
  'geojson-no-geometry': ({ ids, grid }) =>
    `los puntos demasiado lejos del área de ${grid} quedan sin geometría: ${list(ids, quote)}`,
  'xml-entities': () => 'define entidades XML, que nunca se expanden; guárdelo sin ellas',
  'xml-damaged': ({ line }) => `su XML está dañado o incompleto en la línea ${line}; guárdelo de nuevo`,
  'landxml-expected': () => 'es XML, pero no LandXML; guarde los puntos como LandXML, GeoJSON o CSV',
  'landxml-unknown-unit': ({ unit }) => `su unidad ${quote(unit)} es desconocida; guárdelo en metros`,
  'landxml-unread': ({ kinds }) =>
    `no se leyeron estos elementos: ${kinds.map(([tag, number]) => `${tag} (${number})`).join(', ')}`,
  'landxml-units': ({ plane, height }) =>
    `las coordenadas (${plane}) y las cotas (${height}) se convirtieron a metros`,
  'landxml-bad-point': ({ id, number, content }) =>
    `punto ${id ? quote(id) : number}: ${quote(content)} no es "norte este cota" con puntos decimales`,
  'xml-controls': ({ ids }) =>
    `se sustituyeron caracteres de control, que XML no admite: ${list(ids, quote)}`,
  'dxf-bad-code': ({ text }) => `${quote(text)} no es un código de grupo DXF; guárdelo de nuevo`,
  'dxf-bad-number': ({ text }) => `${quote(text)} no es un número con punto decimal; guárdelo de nuevo`,
  'dxf-cut-short': () => 'está incompleto, o no tiene sección ENTITIES; guárdelo de nuevo',
  'dxf-no-points': () =>
    'no tiene puntos, bloques, líneas, arcos, polilíneas ni 3DFACE; dibuje uno en cada lugar a replantear',
  'dxf-tilted': ({ type, after }) => `el ${type} tras el punto ${after} está inclinado, o le falta X o Y`,
  'dxf-unit-converted': ({ unit }) => `las coordenadas y cotas en ${UNITS[unit]} se convirtieron a metros`,
  'dxf-unit-ignored': ({ unit }) => `declara ${UNITS[unit]}, pero se leyó en metros`,
  'dxf-blocks-passed': ({ count: blocks }) =>
    `${count(blocks, 'bloque omitido', 'bloques omitidos')}; descomponga los que contengan puntos`,
  'dxf-names-beside': ({ count: names, layer }) =>
    `${count(names, 'nombre tomado', 'nombres tomados')} de los textos junto a los puntos${layer && `, en la capa ${quote(layer)}`}; compare con el dibujo`,
  'dxf-flat': ({ count: points }) =>
    `${count(points, 'punto con Z 0 queda', 'puntos con Z 0 quedan')} sin cota`,
  'dxf-height-differs': ({ ids }) =>
    `bloques cuyo atributo de cota difiere de su Z, que es la que se tomó: ${list(ids, quote)}; revise cuál es la correcta`,
  'dxf-others-passed': ({ count: others }) =>
    `${count(others, 'objeto omitido', 'objetos omitidos')}, como círculos, splines o sombreados`,
  'dxf-recoded': ({ changes }) =>
    `se cambiaron códigos que no sirven como nombre de capa: ${list(changes, change)}`,
  'dxf-no-height': ({ ids }) => `los programas CAD mostrarán en Z 0 los puntos sin cota: ${list(ids, quote)}`,
  'dxf-zero-height': ({ ids }) =>
    `una cota 0 en un DXF se vuelve a leer como desconocida: ${list(ids, quote)}`,
};
