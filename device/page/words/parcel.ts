import { defineWords } from './define';

export const parcelWords = defineWords({
  en: {
    cornersHint: 'Tap the corners in their order around the parcel. They may be stored or imported points.',
    pickCorners: 'Choose corners',
    clear: 'Clear',
    gridArea: 'Area on the grid',
    ellipsoidArea: 'Area on the ellipsoid',
    groundArea: 'Area on the ground',
    perimeter: 'Perimeter',
    side: 'Side',
    gridAzimuth: 'Grid bearing',
    gridLength: 'Grid (m)',
    trueAzimuth: 'True azimuth',
    groundLength: 'Ground (m)',
  },
  es: {
    cornersHint:
      'Toque los vértices en orden alrededor de la parcela. Pueden ser puntos guardados o importados.',
    pickCorners: 'Elegir vértices',
    clear: 'Borrar',
    gridArea: 'Área en cuadrícula',
    ellipsoidArea: 'Área en el elipsoide',
    groundArea: 'Área en el terreno',
    perimeter: 'Perímetro',
    side: 'Lado',
    gridAzimuth: 'Acimut plano',
    gridLength: 'Cuadrícula (m)',
    trueAzimuth: 'Acimut geodésico',
    groundLength: 'Terreno (m)',
  },
  fi: {
    cornersHint:
      'Valitse kulmat järjestyksessä alueen ympäri. Ne voivat olla tallennettuja tai tuotuja pisteitä.',
    pickCorners: 'Valitse kulmat',
    clear: 'Tyhjennä',
    gridArea: 'Ala karttatasolla',
    ellipsoidArea: 'Ala ellipsoidilla',
    groundArea: 'Ala maastossa',
    perimeter: 'Piiri',
    side: 'Sivu',
    gridAzimuth: 'Suuntakulma',
    gridLength: 'Tasolla (m)',
    trueAzimuth: 'Atsimuutti',
    groundLength: 'Maastossa (m)',
  },
});
