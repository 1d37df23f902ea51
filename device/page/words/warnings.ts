// What is doubtful about a fix or the design.

import { defineWords } from './define';

export const warningsWords = defineWords({
  en: {
    /** A short name, then what it means and the way out. */
    warnings: {
      'frame-assumed': [
        'Frame assumed',
        'The receiver does not name its frame. Say in the set-up where the corrections come from.',
      ],
      'epoch-unknown': [
        'No date',
        'Plate motion of up to 1 m is not corrected. Turn on RMC or ZDA in the receiver.',
      ],
      'model-missing': ['Model missing', 'A less exact route is taken. The set-up names the missing model.'],
      'outside-area': [
        'Outside the grid',
        'The position is outside the area of this grid. Check the grid in the set-up.',
      ],
      'outside-model': ['Outside the model', 'Values that need the model are unknown here.'],
      'local-datum': ['Local datum', 'The receiver is set to a local datum. Set it to WGS 84.'],
      'receiver-geoid': [
        'Receiver’s geoid',
        'Cut and fill use the receiver’s own geoid, which can be 4 m off. Choose a geoid in the set-up, or calibrate.',
      ],
      simulated: ['Simulated', 'These positions are made up. Do not use them as survey data.'],
      'site-mismatch': [
        'Site does not apply',
        'The site was measured with another frame, shift or geoid. Go back to that set-up, or calibrate again.',
      ],
      'outside-site': [
        'Outside the site',
        'The position is far outside the control points. Calibrate on points around it.',
      ],
      'base-changed': [
        'Base changed',
        'Corrections now come from another base station. Check on a known mark.',
      ],
      'few-decimals': [
        'Few decimals',
        'RTK positions move in steps of 2 cm or more. Turn on high-precision NMEA in the receiver.',
      ],
      'no-separation': [
        'No geoid separation',
        'The receiver gives no ellipsoidal height, so the geoid cannot be applied. Turn on GGA with its separation.',
      ],
    },
    farPoints: (distance: string) => `Points are ${distance} away: another grid?`,
    swappedPoints: 'Points are far away: E and N swapped?',
  },
  es: {
    warnings: {
      'frame-assumed': [
        'Marco supuesto',
        'El receptor no indica su marco. Indique en los ajustes de dónde vienen las correcciones.',
      ],
      'epoch-unknown': [
        'Sin fecha',
        'No se corrige el movimiento de placas, hasta 1 m. Active RMC o ZDA en el receptor.',
      ],
      'model-missing': [
        'Falta un modelo',
        'Se usa una transformación menos exacta. Los ajustes indican qué modelo falta.',
      ],
      'outside-area': [
        'Fuera de zona',
        'La posición está fuera del área de esta proyección. Revísela en los ajustes.',
      ],
      'outside-model': ['Fuera del modelo', 'Lo que depende del modelo se desconoce aquí.'],
      'local-datum': ['Datum local', 'El receptor usa un datum local. Configúrelo en WGS 84.'],
      'receiver-geoid': [
        'Geoide del receptor',
        'El corte y el relleno dependen del geoide del receptor, que puede errar en 4 m. Elija un geoide en los ajustes, o calibre.',
      ],
      simulated: ['Simulado', 'Estas posiciones son ficticias. No son una medición.'],
      'site-mismatch': [
        'Calibración no válida',
        'La calibración se midió con otro marco, transformación o geoide. Vuelva a esos ajustes o calibre de nuevo.',
      ],
      'outside-site': [
        'Fuera de la calibración',
        'La posición está lejos de los puntos de control. Calibre con puntos que la rodeen.',
      ],
      'base-changed': [
        'Cambió la base',
        'Las correcciones vienen ahora de otra estación base. Verifique en un punto conocido.',
      ],
      'few-decimals': [
        'Pocos decimales',
        'Las posiciones RTK avanzan en pasos de 2 cm o más. Active el NMEA de alta precisión en el receptor.',
      ],
      'no-separation': [
        'Sin ondulación',
        'El receptor no da la altura elipsoidal, así que no se puede aplicar el geoide. Active GGA con su ondulación.',
      ],
    },
    farPoints: (distance) => `Puntos a ${distance}: ¿otra proyección?`,
    swappedPoints: 'Puntos lejanos: ¿E y N invertidos?',
  },
  fi: {
    warnings: {
      'frame-assumed': [
        'Kehys oletettu',
        'Vastaanotin ei kerro vertauskehystään. Kerro asetuksissa, mistä korjaukset tulevat.',
      ],
      'epoch-unknown': [
        'Ei päiväystä',
        'Laattaliike jää korjaamatta, enintään 1 m. Kytke vastaanottimesta RMC tai ZDA päälle.',
      ],
      'model-missing': [
        'Malli puuttuu',
        'Käytössä on epätarkempi muunnos. Puuttuva malli näkyy asetuksissa.',
      ],
      'outside-area': [
        'Alueen ulkopuolella',
        'Sijainti on koordinaatiston alueen ulkopuolella. Tarkista koordinaatisto asetuksista.',
      ],
      'outside-model': ['Mallin ulkopuolella', 'Malliin perustuvia arvoja ei tunneta täällä.'],
      'local-datum': [
        'Paikallinen datumi',
        'Vastaanotin käyttää paikallista datumia. Valitse siihen WGS 84.',
      ],
      'receiver-geoid': [
        'Laitteen geoidi',
        'Leikkaus ja täyttö perustuvat vastaanottimen omaan geoidiin, jonka virhe voi olla 4 m. Valitse asetuksista geoidimalli tai kalibroi.',
      ],
      simulated: ['Simuloitu', 'Sijainnit ovat keksittyjä. Ne eivät ole mittaustuloksia.'],
      'site-mismatch': [
        'Kalibrointi ei päde',
        'Kalibrointi on mitattu eri kehyksellä, muunnoksella tai geoidilla. Palaa niihin asetuksiin tai kalibroi uudelleen.',
      ],
      'outside-site': [
        'Kalibroinnin ulkopuolella',
        'Sijainti on kaukana kiintopisteistä. Kalibroi pisteillä, jotka ympäröivät sen.',
      ],
      'base-changed': [
        'Tukiasema vaihtui',
        'Korjaukset tulevat nyt toiselta tukiasemalta. Tarkista tunnetulla pisteellä.',
      ],
      'few-decimals': [
        'Vähän desimaaleja',
        'RTK-sijainti muuttuu vähintään 2 cm:n askelin. Kytke vastaanottimen tarkka NMEA päälle.',
      ],
      'no-separation': [
        'Ei geoidikorkeutta',
        'Vastaanotin ei anna ellipsoidikorkeutta, joten geoidia ei voi käyttää. Kytke päälle GGA ja sen geoidikorkeus.',
      ],
    },
    farPoints: (distance) => `Pisteisiin ${distance}: eri koordinaatisto?`,
    swappedPoints: 'Pisteet kaukana: N ja E ristissä?',
  },
});
