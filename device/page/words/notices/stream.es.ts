// Model-written.

import { listRejects, type PHRASES } from '../../../../src/link/stream/notices';
import type { Rewording } from '../../../../src/notice';

const metres = (value: number, decimals: number): string => `${value.toFixed(decimals).replace('.', ',')} m`;

export const streamEs: Rewording<typeof PHRASES> = {
  'warning-frame-assumed': ({ frame }) =>
    `NMEA no indica su marco, así que esta posición se toma como ${frame}; declare el marco del receptor`,
  'warning-epoch-unknown': () =>
    'el receptor no ha dado la fecha, así que no se corrige el movimiento de placas, hasta 1 m; active RMC o ZDA, o indique la época',
  'warning-model-missing': () =>
    'falta un modelo, así que se usa una transformación menos exacta; obtenga el modelo',
  'warning-outside-area': ({ crs }) => `la posición está fuera del área de ${crs}; revise la proyección`,
  'warning-outside-model': () =>
    'la posición está fuera de un modelo, así que se desconoce lo que depende de él',
  'warning-local-datum': () =>
    'el receptor usa un datum local; configúrelo en WGS 84, o declare ese datum como marco del receptor',
  'warning-receiver-geoid': () =>
    'el corte y el relleno usan el geoide del receptor, que puede errar en 4 m; elija un geoide, o una calibración con alturas',
  'warning-simulated': () => 'estas posiciones son simuladas; no las use como datos de un levantamiento',
  'warning-site-mismatch': ({ site }) =>
    `la calibración ${site} no se midió con este marco, transformación o geoide, así que se desconoce lo que depende de ella; ` +
    'use los ajustes que indica su archivo, o calibre de nuevo',
  'warning-outside-site': ({ site }) =>
    `la posición está lejos de los puntos de control de la calibración ${site}; calibre con puntos que la rodeen`,
  'warning-few-decimals': () =>
    'el receptor da menos de seis decimales de minuto, así que sus posiciones RTK avanzan en pasos de 2 cm o más; ' +
    'active su NMEA de alta precisión',
  'warning-no-separation': () =>
    'el receptor no da la ondulación del geoide ni la altura elipsoidal, así que no se puede aplicar el geoide y no hay altura; ' +
    'active GGA con su ondulación',

  'stream-frame-changed': ({ from, to, metres: jump }) =>
    `el marco cambió de ${from} a ${to}, así que las coordenadas saltan ${metres(jump, 2)}`,
  'stream-base-changed': ({ from, to }) =>
    `la estación base cambió de ${from} a ${to}; las coordenadas pueden haberse desplazado: compruebe en un punto conocido`,
  'stream-other-receiver': ({ followed, ignored, metres: apart }) =>
    `llegan datos de dos receptores${apart === null ? '' : `, separados ${metres(apart, 1)}`}: ` +
    (followed === ignored
      ? `ambos usan el identificador ${followed}; se sigue al mejor y se ignora el otro`
      : `se sigue a ${followed} y se ignora ${ignored}`),
  'stream-receiver-switched': ({ followed, ignored }) =>
    `las posiciones vienen ahora del otro receptor, ${followed} en lugar de ${ignored}; compruebe qué antena está en el bastón`,
  'stream-zero-separation': () =>
    'la ondulación del geoide es siempre 0, así que la altura del receptor puede ser sobre el elipsoide y no sobre el mar; ' +
    'compruébela en un punto conocido',
  'stream-week-rollover': () =>
    'la fecha del receptor está atrasada 1024 semanas, como ocurre con un firmware antiguo; indique el año como época',

  'stream-reject-counts': (counts) =>
    listRejects(counts, {
      badChecksum: 'con suma de control errónea',
      missingChecksum: 'sin suma de control',
      truncated: 'sin terminar',
      tooLong: 'de más de 1024 bytes',
      malformed: 'con un campo mal formado',
    }),
  'stream-rejects': ({ counts, sample }, word) =>
    `sentencias rechazadas: ${word(counts)}; por ejemplo ${word(sample)}`,
  'stream-fault-checksum': ({ sentence, expected }) =>
    `${sentence}, cuya suma de control debería ser ${expected}`,
  'stream-fault-no-checksum': ({ sentence }) => `${sentence}, que no tiene suma de control`,
  'stream-fault-cut': ({ sentence }) => `${sentence}, que se corta ahí`,
  'stream-fault-long': ({ sentence }) => `${sentence}, que es demasiado larga`,
  'stream-fault-field': ({ sentence, field, text }) =>
    `${sentence}, cuyo campo ${field} ${text === '' ? 'está vacío' : `no puede ser «${text}»`}`,

  'stream-empty': () => 'no hay datos',
  'stream-lacks-checksums': ({ counts, sample }, word) =>
    `se rechazaron sentencias (${word(counts)}), por ejemplo ${word(sample)}; active las sumas de control en el receptor`,
  'stream-never-fixed': () =>
    'el receptor no tuvo posición en ninguna época; coloque su antena a cielo abierto',
  'stream-all-rejected': ({ counts, sample }, word) =>
    `se rechazaron sentencias (${word(counts)}), por ejemplo ${word(sample)}; revise el cable y la velocidad en baudios`,
  'stream-all-malformed': ({ counts, sample }, word) =>
    `se rechazaron sentencias (${word(counts)}), por ejemplo ${word(sample)}; ` +
    'el receptor las escribe así: revise sus ajustes de NMEA, o active otra sentencia de posición',
  'stream-lacks-positions': () => 'ninguna sentencia da una posición; active GGA en el receptor',
  'stream-not-nmea': () =>
    'los datos no son NMEA; configure el receptor para enviar NMEA y revise la velocidad en baudios',
};
