import { defineWords } from './define';

export const pointsWords = defineWords({
  en: {
    overriddenShort: 'overridden',
    filters: { all: 'All', unstaked: 'To stake', stored: 'Stored' },
    noMatches: 'No points here',
    stop: 'Stop',
    lineStart: 'Tap the start of the line',
    lineEnd: 'Tap the end of the line',
    interval: 'Station interval',
    intervalHint: 'Leave it empty to be led to the nearest place on the line.',
    design: 'Design',
    done: 'Done',
    shortStatuses: {
      replaced: 'replaced',
      deleted: 'deleted',
    },
  },
  es: {
    overriddenShort: 'forzado',
    filters: { all: 'Todos', unstaked: 'Pendientes', stored: 'Guardados' },
    noMatches: 'No hay puntos aquí',
    stop: 'Parar',
    lineStart: 'Toque el inicio de la línea',
    lineEnd: 'Toque el final de la línea',
    interval: 'Intervalo de estaciones',
    intervalHint: 'Déjelo vacío para ir al lugar más cercano de la línea.',
    design: 'Diseño',
    done: 'Listo',
    shortStatuses: {
      replaced: 'reemplazado',
      deleted: 'eliminado',
    },
  },
  fi: {
    overriddenShort: 'ohitettu',
    filters: { all: 'Kaikki', unstaked: 'Merkitsemättä', stored: 'Tallennetut' },
    noMatches: 'Ei pisteitä',
    stop: 'Lopeta',
    lineStart: 'Valitse linjan alkupiste',
    lineEnd: 'Valitse linjan loppupiste',
    interval: 'Paaluväli',
    intervalHint: 'Jätä tyhjäksi, niin opastus vie linjan lähimpään kohtaan.',
    design: 'Suunnitelma',
    done: 'Valmis',
    shortStatuses: {
      replaced: 'korvattu',
      deleted: 'poistettu',
    },
  },
});
