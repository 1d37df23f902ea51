import { defineWords } from './define';

export const planWords = defineWords({
  en: {
    stakeOut: 'Stake out',
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    showAll: 'Show all points',
    followMe: 'Follow my position',
  },
  es: {
    stakeOut: 'Replantear',
    zoomIn: 'Acercar',
    zoomOut: 'Alejar',
    showAll: 'Ver todos los puntos',
    followMe: 'Seguir mi posición',
  },
  fi: {
    stakeOut: 'Merkitse',
    zoomIn: 'Lähennä',
    zoomOut: 'Loitonna',
    showAll: 'Näytä kaikki pisteet',
    followMe: 'Seuraa sijaintia',
  },
});
