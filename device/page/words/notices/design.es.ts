import type { PHRASES as FIELD } from '../../../../src/field/objects/notices';
import type { PHRASES } from '../../../../src/formats/design/notices';
import type { Some } from '../../../../src/formats/wording';
import type { Rewording } from '../../../../src/notice';
import type { ElementFailure } from '../../../../src/survey/paths/stated';

const figure = (value: number, decimals = 3): string => value.toFixed(decimals).replace('.', ',');
const quote = (text: string): string => `«${text}»`;
const more = (shown: number, count: number): string => (count > shown ? ` y ${count - shown} más` : '');
const list = ({ first, count }: Some<string>): string =>
  first.map(quote).join(', ') + more(first.length, count);

const PLURALS = { line: 'ejes y líneas', surface: 'superficies' };
const NONE = { line: 'ningún eje ni línea', surface: 'ninguna superficie' };
const COUNTED = { faces: 'caras', vertices: 'nodos', corners: 'vértices', objects: 'objetos' };

function why(failure: ElementFailure): string {
  switch (failure.reason) {
    case 'misses-end':
      return `queda a ${figure(failure.metres)} m de su propio final`;
    case 'misses-next':
      return `queda a ${figure(failure.metres)} m del inicio del siguiente`;
    case 'unknown-spiral':
      return `es de tipo ${failure.type}, y solo se calculan clotoides`;
    case 'turns-back':
      return 'empieza hacia atrás, así que su sentido de giro debe de estar mal';
    case 'incomplete':
      return 'le falta el inicio, el final o una medida, y no se puede revisar';
  }
}

export const designEs: Rewording<typeof PHRASES & typeof FIELD> = {
  'design-element-failed': (fault) =>
    `${quote(fault.name)}: el elemento ${quote(fault.element)} en la estación ${figure(fault.station)} no da guía: ${why(fault)}`,
  'design-total-length': ({ name, stated, computed }) =>
    `${quote(name)}: su longitud declarada es ${figure(stated)} m, pero sus elementos suman ${figure(computed)} m`,
  'design-station-differs': ({ name, station, stated }) =>
    `${quote(name)}: el archivo da la estación ${figure(stated)} donde las longitudes dan ${figure(station)}, que es la que se usa`,
  'design-curves-overlap': ({ name, metres, station }) =>
    `${quote(name)}: las curvas verticales se traslapan ${figure(metres)} m en la estación ${figure(station)}, muy poco para cambiar una elevación`,
  'design-no-height': ({ name, station, to }) =>
    `${quote(name)}: no hay elevación de la estación ${figure(station)} a la ${figure(to)}: las curvas verticales se traslapan o contradicen las pendientes`,
  'design-stations-unchecked': ({ name, station }) =>
    `${quote(name)}: las estaciones y elevaciones después de la estación ${figure(station)} dependen de la longitud de un elemento con falla; compruebe ahí una estación conocida`,
  'design-profile-own-stations': ({ name }) =>
    `${quote(name)}: su perfil solo calza con las ecuaciones de estación aplicadas, y así se leyó; compruebe una elevación conocida después de una ecuación`,
  'design-more-faults': ({ count }) => `hay ${count} fallas más en sus líneas`,
  'design-several-profiles': ({ name, taken, count }) =>
    `${quote(name)} tiene ${count} perfiles; las elevaciones son de ${quote(taken)}`,
  'design-unusable': ({ names }) => `se omitió lo que no tiene ningún tramo válido: ${list(names)}`,
  'design-unplaced': ({ names }) =>
    `se omitió lo que tiene una coordenada ilegible o lejos de toda cuadrícula: ${list(names)}`,
  'design-renamed': ({ names }) => `se distinguieron los objetos con nombre repetido: ${list(names)}`,
  'design-far': ({ names, grid, isSwapped }) =>
    `fuera del área de ${grid}: ${list(names)}; ${isSwapped ? 'el este y el norte parecen invertidos' : 'revise si la cuadrícula es otra'}`,
  'design-faces-lost': ({ name, count }) =>
    `${quote(name)}: caras omitidas por un vértice ausente o ilegible: ${count}; ahí no hay elevación`,
  'design-area-differs': ({ name, stated, computed }) =>
    `${quote(name)}: su área declarada es ${figure(stated, 1)} m², pero sus caras visibles suman ${figure(computed, 1)} m²`,
  'design-surface-flat': ({ names }) =>
    `todas las elevaciones son 0 en ${list(names)}; si eso significa que se desconocen, el corte y el relleno saldrán mal`,
  'design-structures': ({ count }) =>
    `estructuras de la red de tuberías agregadas tras los demás puntos, a la elevación de la tapa: ${count}`,
  'design-ellipses': ({ count }) =>
    `líneas omitidas por tener arcos inclinados o estirados: ${count}; aplánelas o descompóngalas`,
  'design-too-many': ({ what, limit }) =>
    `tiene más de ${limit} ${COUNTED[what]}; divídalo o guarde solo lo que va a replantear`,
  'design-nothing': ({ causes }, word) =>
    `no tiene nada que replantear; ${causes.first.map(word).join('; ')}${more(causes.first.length, causes.count)}`,
  'inframodel-needs-date': () => 'Inframodel necesita la hora de escritura',
  'inframodel-renamed': ({ names }) =>
    'Inframodel admite pocos signos en un nombre, así que algunos cambiaron y están completos en «desc»: ' +
    names.first.map(([from, to]) => `${quote(from)} es ${quote(to)}`).join(', ') +
    more(names.first.length, names.count),

  'object-ambiguous': ({ source, wanted, names, count }) =>
    `${source ?? 'el trabajo'} tiene ${count} ${PLURALS[wanted]}: ${list({ first: names, count })}; elija por su nombre`,
  'object-unknown': ({ source, wanted, name }) =>
    `${source ?? 'el trabajo'} no tiene ${NONE[wanted]} con el nombre ${quote(name)}`,
  'object-none': ({ source, wanted }) =>
    `${source ?? 'el trabajo'} no tiene ${NONE[wanted]}; revise que sea el archivo correcto`,
  'objects-held': ({ source, names, count }) =>
    `${source} tiene líneas o superficies: ${list({ first: names, count })}`,
  'object-in-both': ({ name }) =>
    `los dos archivos tienen un objeto ${quote(name)}, y difieren; tome ambos de un solo archivo`,
  'object-from-job': ({ source }) => `no existe el archivo ${source}, así que se usa la copia del trabajo`,
  'guidance-unkept': () =>
    'no se pudo escribir el trabajo, así que no se reanudará con esta línea o superficie',
  'guidance-resumed': ({ names }) => `la guía sigue como quedó en el trabajo: ${names.map(quote).join(', ')}`,
  'line-name-taken': ({ name }) => `ya hay una línea llamada ${quote(name)}; escriba otro nombre`,
  'line-too-short': () => 'una línea necesita un nombre y dos o más puntos separados',
};
