import { defineWords } from './define';

export const checkWords = defineWords({
  en: {
    check: 'Check',
    checkPassed: 'Check passed',
    due: {
      start: 'Check on a known mark',
      'base-changed': 'New base: check on a mark',
      'setup-changed': 'New set-up: check on a mark',
    },
    dueBecause: {
      start: 'The set-up has not been checked yet.',
      'base-changed': 'The base has changed.',
      'setup-changed': 'The set-up has changed.',
    },
    checkHint: 'Hold the pole on a mark whose coordinates you know.',
    noMarks: 'Import or type in the coordinates of a known mark.',
    knownMark: 'Known mark',
    missEast: 'East',
    missNorth: 'North',
    missUp: 'Up',
    missHint: (level: string, up: string) =>
      `Measured − known, in metres. Limits: ${level} horizontal, ${up} in height.`,
    heightUnchecked: 'The height was not checked: the mark or the shot has none.',
    noCause:
      'No common mistake explains this. Is it the right mark? Check its coordinates, the pole and the base.',
    thisFits: 'This would explain it. The error would then be',
    theseFit: 'Any of these would explain it; choose the one that is true. The error would then be',
    applyCause: 'Use this',
    setupChanged: 'Set-up changed',
    checkAgain: 'Check again, on another mark if you have one.',
    earlierPoints:
      'Points that were stored before may have the same error. Recompute them in the set-up, or correct their pole in the list.',
    goOnAnyway: 'Continue anyway',
    failedWithoutMiss: 'A check passes only without an override, and with a height where the mark has one.',
  },
  es: {
    check: 'Verificar',
    checkPassed: 'Verificación correcta',
    due: {
      start: 'Verifique en un punto conocido',
      'base-changed': 'Base nueva: verifique',
      'setup-changed': 'Ajustes nuevos: verifique',
    },
    dueBecause: {
      start: 'Los ajustes aún no se han verificado.',
      'base-changed': 'La base cambió.',
      'setup-changed': 'Los ajustes cambiaron.',
    },
    checkHint: 'Ponga el bastón en un punto de coordenadas conocidas.',
    noMarks: 'Importe o digite las coordenadas de un punto conocido.',
    knownMark: 'Punto conocido',
    missEast: 'Este',
    missNorth: 'Norte',
    missUp: 'Arriba',
    missHint: (level, up) => `Medido − conocido, en metros. Límites: ${level} horizontal, ${up} vertical.`,
    heightUnchecked: 'No se verificó la elevación: el punto o la medición no la tiene.',
    noCause:
      'Ningún error habitual lo explica. ¿Es el punto correcto? Revise sus coordenadas, el bastón y la base.',
    thisFits: 'Esto lo explicaría, y quedaría',
    theseFit: 'Cualquiera de estas lo explicaría; elija la verdadera. Quedaría',
    applyCause: 'Usar esto',
    setupChanged: 'Ajustes cambiados',
    checkAgain: 'Verifique de nuevo, en otro punto si lo tiene.',
    earlierPoints:
      'Los puntos ya guardados pueden tener el mismo error. Recalcúlelos en los ajustes, o corrija su bastón en la lista.',
    goOnAnyway: 'Continuar de todos modos',
    failedWithoutMiss: 'La verificación solo es válida sin forzar, y con elevación si el punto la tiene.',
  },
  fi: {
    check: 'Tarkista',
    checkPassed: 'Tarkistus hyväksytty',
    due: {
      start: 'Tarkista tunnetulla pisteellä',
      'base-changed': 'Uusi tukiasema: tarkista',
      'setup-changed': 'Uudet asetukset: tarkista',
    },
    dueBecause: {
      start: 'Asetuksia ei ole vielä tarkistettu.',
      'base-changed': 'Tukiasema on vaihtunut.',
      'setup-changed': 'Asetukset ovat muuttuneet.',
    },
    checkHint: 'Pidä sauvaa pisteellä, jonka koordinaatit tiedät.',
    noMarks: 'Tuo tai syötä tunnetun pisteen koordinaatit.',
    knownMark: 'Tunnettu piste',
    missEast: 'Itä',
    missNorth: 'Pohjoinen',
    missUp: 'Korkeus',
    missHint: (level, up) => `Mitattu − tunnettu, metreinä. Rajat: ${level} tasossa, ${up} korkeudessa.`,
    heightUnchecked: 'Korkeutta ei tarkistettu: pisteellä tai mittauksella ei ole sitä.',
    noCause:
      'Mikään tavallinen virhe ei selitä eroa. Onko piste oikea? Tarkista sen koordinaatit, sauva ja tukiasema.',
    thisFits: 'Tämä selittäisi eron, ja jäljelle jäisi',
    theseFit: 'Mikä tahansa näistä selittäisi eron; valitse se, joka pitää paikkansa. Jäljelle jäisi',
    applyCause: 'Ota käyttöön',
    setupChanged: 'Asetuksia muutettu',
    checkAgain: 'Tarkista uudelleen, mieluiten toisella pisteellä.',
    earlierPoints:
      'Aiemmin tallennetuissa pisteissä voi olla sama virhe. Laske ne uudelleen asetuksissa tai korjaa niiden sauva luettelossa.',
    goOnAnyway: 'Jatka siitä huolimatta',
    failedWithoutMiss:
      'Tarkistus hyväksytään vain ilman ohitusta, ja korkeus tarvitaan, jos pisteellä on se.',
  },
});
