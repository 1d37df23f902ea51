// The state of the receiver and the links.

import { defineWords } from './define';

/** The codes are English words already. */
const AS_CODED: Record<string, string> = {};

export const statusWords = defineWords({
  en: {
    trouble: {
      connecting: 'Connecting',
      'no-server': 'No link to gridfix',
      'wrong-token': 'Scan the QR code again',
      'too-many-pages': 'Too many pages open',
      disconnected: 'No receiver',
      stale: 'Receiver is silent',
      'no-fix': 'No fix',
      waiting: 'Waiting for a fix',
    },
    quality: {
      autonomous: 'Autonomous',
      differential: 'Differential',
      'rtk-float': 'RTK float',
      'rtk-fixed': 'RTK fixed',
      estimated: 'Estimated',
      manual: 'Manual',
      simulated: 'Simulated',
      unknown: 'Unknown quality',
    },
    simulated: 'SIMULATED, not a survey',
    replay: 'REPLAY, not live',
    /** The links name their states in English. */
    linkStates: AS_CODED,
  },
  es: {
    trouble: {
      connecting: 'Conectando',
      'no-server': 'Sin enlace con gridfix',
      'wrong-token': 'Escanee de nuevo el QR',
      'too-many-pages': 'Demasiadas páginas abiertas',
      disconnected: 'Sin receptor',
      stale: 'Receptor sin datos',
      'no-fix': 'Sin solución',
      waiting: 'Esperando posición',
    },
    quality: {
      autonomous: 'Autónomo',
      differential: 'Diferencial',
      'rtk-float': 'RTK flotante',
      'rtk-fixed': 'RTK fijo',
      estimated: 'Estimado',
      manual: 'Manual',
      simulated: 'Simulado',
      unknown: 'Calidad desconocida',
    },
    simulated: 'SIMULADO, no es una medición',
    replay: 'GRABACIÓN, no es en vivo',
    linkStates: {
      connecting: 'conectando',
      connected: 'conectado',
      waiting: 'en espera',
      streaming: 'recibiendo',
      silent: 'sin datos',
      slow: 'lento',
      down: 'sin conexión',
      refused: 'rechazado',
      'login refused': 'acceso denegado',
      'no mountpoint': 'sin punto de montaje',
    },
  },
  fi: {
    trouble: {
      connecting: 'Yhdistetään',
      'no-server': 'Ei yhteyttä gridfixiin',
      'wrong-token': 'Lue QR-koodi uudelleen',
      'too-many-pages': 'Liian monta sivua auki',
      disconnected: 'Ei vastaanotinta',
      stale: 'Vastaanotin ei vastaa',
      'no-fix': 'Ei ratkaisua',
      waiting: 'Odotetaan sijaintia',
    },
    quality: {
      autonomous: 'Autonominen',
      differential: 'DGNSS',
      'rtk-float': 'RTK kelluva',
      'rtk-fixed': 'RTK kiinteä',
      estimated: 'Arvioitu',
      manual: 'Käsin syötetty',
      simulated: 'Simuloitu',
      unknown: 'Laatu tuntematon',
    },
    simulated: 'SIMULOITU, ei mittaus',
    replay: 'TALLENNE, ei reaaliaikainen',
    linkStates: {
      connecting: 'yhdistää',
      connected: 'yhdistetty',
      waiting: 'odottaa',
      streaming: 'vastaanottaa',
      silent: 'ei dataa',
      slow: 'hidas',
      down: 'poikki',
      refused: 'evätty',
      'login refused': 'kirjautuminen evätty',
      'no mountpoint': 'ei liitospistettä',
    },
  },
});
