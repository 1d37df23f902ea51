import { defineWords } from './define';

export const antennaWords = defineWords({
  en: {
    antennaHint: 'From the mark up to the antenna’s phase centre.',
    otherAntenna: 'Another height',
    whichAntenna: 'Which is right?',
    unusualHeight: 'That is unusual for a pole. Is it in metres?',
  },
  es: {
    antennaHint: 'Desde el punto hasta el centro de fase de la antena.',
    otherAntenna: 'Otra altura',
    whichAntenna: '¿Cuál es la correcta?',
    unusualHeight: 'Es inusual para un bastón. ¿Está en metros?',
  },
  fi: {
    antennaHint: 'Pisteestä antennin vaihekeskipisteeseen.',
    otherAntenna: 'Muu korkeus',
    whichAntenna: 'Kumpi on oikein?',
    unusualHeight: 'Epätavallinen sauvan korkeus. Onko se metreinä?',
  },
});
