// Model-written.

import type { ADVICE_PHRASES } from '../../../../src/link/inspect/notices';
import type { Rewording } from '../../../../src/notice';

const percent = (share: number): string => `${Math.round(100 * share)} %`;
const TURN_ON_NMEA = 'Active NMEA (GGA, RMC y GST) con la herramienta del fabricante.';
const SEND_LESS = 'baje la frecuencia de las posiciones, o desactive GSV y GSA.';

export const adviceEs: Rewording<typeof ADVICE_PHRASES> = {
  'advice-no-data': ({ isLive }) =>
    isLive
      ? 'No llegaron datos. Revise la alimentación y el cable del receptor, y que envíe NMEA por este puerto.'
      : 'El registro está vacío.',
  'advice-binary-only': ({ protocols }) =>
    protocols.length > 0
      ? `Los datos son solo binarios (${protocols.join(' y ')}). ${TURN_ON_NMEA}`
      : `Los datos son binarios y de protocolo desconocido, o la velocidad en baudios es incorrecta. ${TURN_ON_NMEA}`,
  'advice-not-nmea': ({ firstLine }) =>
    `Los datos son texto, pero no NMEA${firstLine ? ` («${firstLine}»)` : ''}. Revise que esta sea la salida NMEA del receptor.`,
  'advice-missing-checksum': ({ count }) =>
    `${count} sentencias no tienen suma de control y no se usan. Active las sumas de control en el receptor.`,
  'advice-no-position': ({ protocols }) =>
    `Ninguna sentencia válida da una posición${protocols.length > 0 ? `, y no se decodifica ${protocols.join(' ni ')}` : ''}. Active GGA, RMC y GST en el receptor.`,
  'advice-no-fix': () =>
    'El receptor no tiene posición. Revise la antena y su vista del cielo; un arranque en frío puede tardar minutos.',
  'advice-damaged': ({ share }) =>
    `El ${percent(share)} de las sentencias llega dañado. Revise el cable, que el enlace sea bastante rápido y que ningún otro programa lea el puerto.`,
  'advice-malformed': ({ count, sample }, word) =>
    `No se usan las sentencias con suma de control correcta y un campo mal formado: ${count}, como ${word(sample)}. No es el cable. Revise los ajustes NMEA y el firmware del receptor.`,
  'advice-two-receivers': ({ followed, ignored, metres }) =>
    `El flujo trae dos receptores${metres === null ? '' : `, a ${metres.toFixed(1).replace('.', ',')} m uno del otro`}. ` +
    (followed === ignored ? 'Se sigue el mejor. ' : `Se sigue ${followed} y se ignora ${ignored}. `) +
    'Revise cuál antena está en el bastón y quite el otro del flujo.',
  'advice-slow-link': ({ load }) =>
    load
      ? `El enlace es demasiado lento: los datos ocupan el ${percent(load.share)} de ${load.baud} baudios, y las posiciones llegan tarde o se pierden. Use ${load.baudNeeded ?? 'más de 921600'} baudios, ${SEND_LESS}`
      : `El enlace es demasiado lento: el receptor avisa de que su búfer de salida está lleno. Suba los baudios, ${SEND_LESS}`,
  'advice-few-decimals': ({ decimals, step }) =>
    `Faltan decimales para medir centímetros: ${decimals} decimales de minuto son pasos de ${String(step).replace('.', ',')} m. Active el NMEA de alta precisión del receptor.`,
  'advice-no-rtk': ({ isFloat }) =>
    isFloat
      ? 'El RTK es flotante y nunca fijo, así que espere decímetros. Busque un cielo más abierto o una base más cercana.'
      : 'Ninguna posición es RTK. Para centímetros hacen falta un receptor RTK y correcciones.',
  'advice-no-sigmas': ({ hasGst }) =>
    hasGst
      ? 'GST no trae valores para estas posiciones, así que no hay sigmas.'
      : 'Sin GST no hay sigmas. Active GST en el receptor.',
  'advice-no-height': () =>
    'Sin altura no hay escala combinada, ni corte o relleno. Active GGA en el receptor.',
  'advice-no-separation': () =>
    'Falta la ondulación del geoide, así que se desconoce la altura elipsoidal y no se puede aplicar un modelo de geoide. Active la salida del geoide en el receptor.',
  'advice-zero-separation': () =>
    'La ondulación del geoide es siempre 0, así que la altura del receptor puede ser sobre el elipsoide y no sobre el mar. Compruébela en un punto conocido y use un modelo de geoide.',
  'advice-no-date': () =>
    'Sin fecha no se puede considerar el movimiento de las placas. Active RMC o ZDA, o indique el año.',
  'advice-week-rollover': () =>
    'La fecha del receptor va 1024 semanas por detrás de la de este equipo. Actualice su firmware, o indique el año.',
  'advice-local-datum': () =>
    'DTM indica que las posiciones están en un datum local. Ponga el receptor en WGS 84, o indique su marco.',
};
