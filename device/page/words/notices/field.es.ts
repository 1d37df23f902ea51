import type { PHRASES as SLIPS } from '../../../../src/field/check-notices';
import type { PHRASES as FIELD, StoredFacts } from '../../../../src/field/notices';
import type { Refusal } from '../../../../src/field/refusal';
import type { PHRASES as FIT } from '../../../../src/field/site-notices';
import type { PHRASES as JOB } from '../../../../src/formats/job/notices';
import type { Rewording } from '../../../../src/notice';
import { decimal, metres, signed } from './lengths';

const QUALITIES: Record<string, string> = {
  autonomous: 'autónoma',
  differential: 'diferencial',
  'rtk-float': 'RTK flotante',
  'rtk-fixed': 'RTK fija',
  estimated: 'estimada',
  manual: 'manual',
  simulated: 'simulada',
  unknown: 'de calidad desconocida',
};
const PARTS = {
  receiverFrame: 'marco del receptor',
  shift: 'transformación',
  epoch: 'época',
  velocity: 'velocidad',
  geoid: 'geoide',
  site: 'calibración',
};
const DISK: Record<string, string> = {
  ENOSPC: 'el disco está lleno; libere espacio',
  EDQUOT: 'el disco está lleno; libere espacio',
  EFBIG: 'llegó al tamaño máximo; empiece un trabajo nuevo',
  ESTALE: 'otro programa lo cambió o lo reemplazó; inicie gridfix de nuevo',
};
const UNDECIDED = 'la configuración no es la del trabajo; elija primero entre las dos';

const farAdvice = (swapped: boolean): string =>
  swapped ? 'el este y el norte parecen intercambiados' : 'revise los ejes y la cuadrícula';

function refused(refusal: Refusal): string {
  if ('limit' in refusal) {
    const { reason, value, limit } = refusal;
    if (reason === 'correction-age')
      return `las correcciones tienen ${value} s, más de ${limit} s; revise su enlace`;
    const axis = reason.endsWith('vertical') ? 'vertical' : 'horizontal';
    return reason.startsWith('sigma')
      ? `la sigma ${axis} es ${metres(value)}, más de ${metres(limit)}; espere una solución mejor`
      : `la dispersión ${axis} es ${metres(value)}, más de ${metres(limit)}; mantenga quieto el bastón`;
  }
  if (refusal.reason === 'quality') {
    return `la solución es ${QUALITIES[refusal.quality]}, no ${QUALITIES[refusal.needed]}; espere una mejor`;
  }
  if (refusal.reason === 'name-taken')
    return `ya hay un punto guardado como ${refusal.id}; sustitúyalo o use otro nombre`;
  if (refusal.reason === 'write-failed')
    return `no se pudo escribir el trabajo (${refusal.detail}); revise el disco`;
  return {
    'no-position': 'la posición no tiene coordenadas en esta cuadrícula; vea sus advertencias',
    'quality-changed': 'la calidad cambió durante el promedio; guarde de nuevo',
    'antenna-changed': 'la altura de la antena cambió durante el promedio; guarde de nuevo',
    'frame-changed': 'el marco del receptor cambió durante el promedio; guarde de nuevo',
    'setup-changed': 'la configuración cambió durante el promedio; guarde de nuevo',
    'antenna-unconfirmed': 'la altura de la antena no es la última del trabajo; indique la correcta',
    'no-setup': 'el trabajo aún no tiene configuración; hágala primero',
    'setup-unconfirmed': UNDECIDED,
    'no-target': 'no hay un punto conocido que replantear o comprobar; elija uno primero',
    'no-fix': 'no hay posición en vivo; espere al receptor',
    'no-job': 'no hay un trabajo donde guardar; abra uno',
    busy: 'ya se está guardando un punto; espere',
    cancelled: 'se canceló',
  }[refusal.reason];
}

function stored({ id, spread, antennaHeight, design, override }: StoredFacts): string {
  const facts = [
    `dispersión ${metres(spread)}`,
    `antena ${metres(antennaHeight)}`,
    design && `a ${metres(design.distance)} de ${design.id}`,
    override.length > 0 ? 'FORZADO' : design?.isWithin === false && 'FUERA DE TOLERANCIA',
    design?.cutBeyond &&
      override.length === 0 &&
      `${metres(Math.abs(design.cutBeyond))} MUY ${design.cutBeyond > 0 ? 'ALTO' : 'BAJO'}`,
  ];
  return `${id} guardado: ${facts.filter(Boolean).join(', ')}`;
}

export const fieldEs: Rewording<typeof FIELD & typeof SLIPS & typeof FIT & typeof JOB> = {
  'setup-needs-grid': () => 'elija la cuadrícula, por ejemplo crtm05 o tm35fin',
  'setup-geoid-not-name': () => 'indique el geoide por su nombre o por el nombre de su archivo',
  'setup-lacking': () => 'aún no hay configuración; elija la cuadrícula, el marco, las alturas y el bastón',
  'setup-conflict': ({ changes }) =>
    `esta configuración no es la del trabajo; cambia: ${changes.map(({ what, job, given }) => `${PARTS[what]} (${job ?? '–'} → ${given ?? '–'})`).join(', ')}. Nada queda en tolerancia ni se guarda hasta elegir una`,
  'setup-undecided': () => UNDECIDED,
  'setup-no-conflict': () => 'no hay dos configuraciones entre las que elegir',
  'setup-chosen': ({ choice }) =>
    choice === 'job'
      ? 'se conserva la configuración del trabajo'
      : 'la configuración nueva es ahora la del trabajo; los puntos ya guardados no cambian',
  'setup-grid-fixed': ({ own, crs }) =>
    `el trabajo tiene puntos en ${own} y no puede pasar a ${crs}; empiece un trabajo nuevo`,
  'site-other-frame': ({ name, frame }) =>
    `la calibración ${name} se midió con el receptor en ${frame}; use ese marco, o quite la calibración y calibre de nuevo`,
  'site-other-shift': ({ name }) =>
    `la calibración ${name} se midió con otros parámetros de transformación; use esos, o calibre de nuevo`,
  'site-other-geoid': ({ name, geoid }) =>
    `la calibración ${name} se midió con ${geoid ? `el geoide ${geoid}` : 'las alturas del receptor'}; use lo mismo, o quite la calibración y calibre de nuevo`,
  'antenna-set': ({ height }) => `la altura de la antena es ahora ${metres(height)}`,
  'antenna-in-doubt': ({ height, former }) =>
    `la altura de la antena es ${metres(height)}, pero la última del trabajo fue ${metres(former)}; indique la correcta`,

  'job-newer': ({ name, version, known }) =>
    `el trabajo ${name} tiene el formato ${version}, y este gridfix lee hasta el ${known}; actualice gridfix`,
  'job-foreign': ({ name }) => `${name} no es un trabajo de gridfix`,
  'job-empty': ({ name }) => `el trabajo ${name} está vacío; guarde puntos primero`,
  'job-damaged': ({ name, lines, hasMore }) =>
    `el trabajo ${name} está dañado en la línea ${lines.join(', ')}${hasMore ? ' y otras' : ''}; eso se omite y el resto se lee`,
  'job-torn': ({ name }) => `la última línea del trabajo ${name} está incompleta y se omite`,
  'job-tail-cut': ({ name, bytes, aside }) =>
    `la última línea del trabajo ${name} estaba incompleta; sus ${bytes} bytes ${aside ? `se apartaron en ${aside}` : 'se omiten'}`,
  'job-unwritable': ({ path, code }) =>
    `no se puede escribir el trabajo ${path}: ${DISK[code] ?? `revise el disco (${code})`}`,
  'job-not-plain': ({ path }) => `el trabajo ${path} no es un archivo normal`,
  'job-other-grid': ({ name, own, crs }) =>
    `el trabajo ${name} está en ${own}, no en ${crs}; use ${own} u otro trabajo`,
  'job-model-missing': ({ geoid, cause }, word) =>
    `no se puede usar la configuración del trabajo${geoid ? `, con el geoide ${geoid}` : ''}: ${cause ? word(cause) : 'su archivo no se puede leer; repóngalo'}, o cambie la configuración`,
  'job-model-lost': ({ model }) =>
    `el trabajo se midió con el modelo ${model}, que ahora falta; descárguelo o cambie la configuración`,
  'job-model-changed': ({ model }) =>
    `el modelo ${model} no es el archivo con que se midió el trabajo; repóngalo o cambie la configuración`,
  'job-model-gained': ({ model }) =>
    `el trabajo se midió sin el modelo ${model}, que ahora se usa, y las coordenadas cambian; compruebe un punto conocido`,
  'site-newer': ({ name, version, known }) =>
    `la calibración ${name} tiene el formato ${version}, y este gridfix lee hasta el ${known}; actualice gridfix`,
  'site-foreign': ({ name }) => `${name} no es un archivo de calibración completo de gridfix`,
  'site-other-grid': ({ name, own, crs }) =>
    `la calibración ${name} está en ${own}, no en ${crs}; calibre en ${crs}`,

  'design-far': ({ kilometres, swapped }) =>
    `el punto de diseño más cercano está a ${kilometres} km del receptor; ${farAdvice(swapped)}`,
  'design-strays': ({ kilometres, count, first, swapped }) =>
    `puntos de diseño a más de ${kilometres} km del receptor: ${count}, el primero «${first}»; ${farAdvice(swapped)}`,
  'design-all-staked': () => 'todos los puntos de diseño están replanteados',
  'design-name-taken': ({ id }) => `ya hay un punto de diseño ${id}; sustitúyalo o use otro nombre`,
  'import-outdated': () => 'esa vista previa ya no vale; elija el archivo de nuevo',
  'import-unread': () => 'ese archivo no se pudo leer, así que no hay nada que importar',
  'import-none': () => 'no hay tal importación que deshacer',
  'import-undone': ({ source }) => `se deshizo la importación de ${source}`,

  'point-stored': stored,
  'point-refused': refused,
  'point-not-stored': ({ cause }, word) => `NO se guardó: ${word(cause)}`,
  'point-text-too-long': ({ most }) => `el nombre y el código admiten hasta ${most} caracteres`,
  'point-note-too-long': ({ most }) => `una nota admite hasta ${most} caracteres`,
  'point-purpose-unknown': ({ purpose }) =>
    `el propósito «${purpose}» no existe; replantee, mida o compruebe`,
  'point-needs-name': () => 'el punto necesita un nombre',
  'point-unknown': ({ id }) => `no hay ningún punto ${id}; revise el nombre`,
  'point-lost': ({ id }) => `con esta configuración el punto ${id} no tiene coordenadas; revísela`,
  'points-recomputed': ({ count, moved, rise, warnings, isHeightLost }) =>
    `puntos recalculados: ${count}; se movieron hasta ${metres(moved)}, y ${metres(rise)} en altura` +
    (isHeightLost ? '; alguna altura es ahora desconocida' : '') +
    (warnings.length > 0 ? `; advertencias nuevas: ${warnings.join(', ')}` : ''),
  'points-mixed': ({ one, other }) =>
    `${one} y ${other} se calcularon con distinto marco, transformación, geoide o calibración, y quizá no concuerden; recalcule los puntos anteriores`,
  'offset-only-measures': () => 'un punto excéntrico es una medición; no sirve para replantear ni comprobar',
  'offset-no-meeting': ({ from, to, apart }) =>
    `las dos distancias no se cortan: entre ${from} y ${to} hay ${metres(apart)}; revise las distancias y los puntos`,
  'offset-weak': ({ id, angle }) =>
    `las dos distancias a ${id} se cortan a ${decimal(angle, 0)}°, y un error pequeño lo mueve mucho; busque un ángulo recto`,

  'check-due': ({ due }) =>
    `${{ start: 'el trabajo es nuevo', 'base-changed': 'la estación base cambió', 'setup-changed': 'la configuración cambió' }[due]}; compruebe un punto conocido`,
  'check-made': ({ mark, east, north, up, passed }) =>
    `la comprobación en ${mark} ${passed ? 'pasó' : 'FALLÓ'}: este ${signed(east)}, norte ${signed(north)}, altura ${up === null ? 'desconocida' : signed(up)}`,
  'check-cause': ({ slips }, word) => `esto lo explicaría: ${slips.map(word).join('; o ')}`,
  'check-unexplained': () =>
    'ningún error habitual lo explica; revise el mojón, sus coordenadas, la base y la solución',
  'check-no-such-cause': () => 'esa causa ya no se ofrece; compruebe de nuevo un punto conocido',
  'check-cause-applied': ({ slip }, word) =>
    `se cambió la configuración porque ${word(slip)}; compruebe el mojón de nuevo`,
  'check-mark-unknown': ({ id }) =>
    `una comprobación se hace en un punto conocido, y no hay punto de diseño ${id}`,
  'slip-receiver-frame': ({ frame, now }) => `las posiciones del receptor están en ${frame}, no en ${now}`,
  'slip-realisation': ({ crs, now }) => `las coordenadas del mojón están en ${crs}, no en ${now}`,
  'slip-height-system': ({ heights, now, geoid }) =>
    `la altura del mojón está en ${heights}, no en ${now}, y necesita el geoide ${geoid}`,
  'slip-geoid-lacking': ({ heights, geoid }) =>
    `las alturas vienen del geoide del receptor, pero la del mojón está en ${heights} y necesita el geoide ${geoid}`,
  'slip-receiver-geoid': ({ now }) => `la altura del mojón se basa en el geoide del receptor, no en ${now}`,
  'slip-previous-antenna': ({ metres: former, now }) =>
    `el bastón sigue midiendo ${metres(former)}, no ${metres(now)}`,
  'slip-no-antenna': ({ now }) =>
    `no hay que restar los ${metres(now)} del bastón: puede que el receptor ya lo haga`,

  'control-mixed': ({ what, one, other }) =>
    `los puntos de control difieren en ${{ frame: 'su marco', shift: 'su transformación', parameters: 'sus parámetros', geoid: 'su geoide' }[what]}: ${one.id} y ${other.id}; recalcule los puntos o excluya uno`,
  'fit-swapped': () =>
    'el este y el norte de los mojones parecen intercambiados; impórtelos de nuevo indicando las columnas',
  'fit-positions-disagree': () =>
    'las posiciones tienen un error grueso que no se puede aislar, o todas son malas; mida más puntos o excluya el dudoso',
  'fit-heights-disagree': () =>
    'las alturas tienen un error grueso que no se puede aislar, o todas son malas; mida más puntos, excluya el dudoso o no calibre las alturas',
  'fit-scale': ({ scale }) =>
    `la escala es ${decimal(scale, 4)}, que ninguna cuadrícula en metros tiene; revise los pares y las unidades`,
  'fit-blunder': ({ id, blunder }) =>
    `${id} tiene un error grueso en ${{ horizontal: 'posición', vertical: 'altura', both: 'posición y altura' }[blunder]}, que queda fuera del ajuste; revise el punto`,
  'fit-one-point': () => 'un solo punto da solo un desplazamiento, y nada lo comprueba',
  'fit-two-points': () => 'dos puntos siempre se ajustan, así que nada los comprueba; mida cuatro',
  'fit-one-height': () => 'una sola altura da el desnivel, y nada lo comprueba',
  'fit-far': () =>
    'los puntos conocidos quedan lejos o girados, lo que solo es correcto en una cuadrícula local; si no, revise la cuadrícula',
  'fit-overridden': ({ ids }) =>
    `guardados a la fuerza, y quizá no sirvan de control: ${ids.slice(0, 5).join(', ')}`,
  'fit-simulated': () => 'los puntos medidos son simulados, y también todo lo que pase por esta calibración',
  'fit-no-pairs': () => 'ningún mojón tiene medición; deje al menos un par',
  'fit-paired-twice': ({ id }) => `${id} está en dos pares; use cada mojón y cada medición una sola vez`,
  'fit-applied': ({ name }) => `la calibración ${name} está en uso`,

  'export-simulated': ({ count, total }) =>
    `${count} de ${total} puntos son simulados, y su código empieza por SIM`,
  'export-overridden': ({ count, total }) =>
    `${count} de ${total} puntos se guardaron a la fuerza; el informe los nombra`,
  'export-receiver-heights': ({ count, total }) =>
    `${count} de ${total} puntos tienen alturas del geoide del receptor, que puede errar 4 m`,
  'export-checks-left-out': ({ count }) =>
    `las comprobaciones están en el informe, no en este archivo: ${count}`,
};
