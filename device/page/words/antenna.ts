import { defineWords } from './define';

export const antennaWords = defineWords({
  en: {
    antennaHint: 'From the mark up to the antenna’s phase centre.',
    otherAntenna: 'Another height',
    whichAntenna: 'Which is right?',
  },
  es: {
    antennaHint: 'Desde el punto hasta el centro de fase de la antena.',
    otherAntenna: 'Otra altura',
    whichAntenna: '¿Cuál es la correcta?',
  },
  fi: {
    antennaHint: 'Pisteestä antennin vaihekeskipisteeseen.',
    otherAntenna: 'Muu korkeus',
    whichAntenna: 'Kumpi on oikein?',
  },
});
