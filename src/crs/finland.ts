import type { Area } from '../geodesy/area';
import { GRS80, INTERNATIONAL_1924 } from '../geodesy/ellipsoid';
import type { HelmertParameters } from '../geodesy/helmert';
import { ITRF2014, ITRF2020, ITRF2020_TO_2014 } from './global';
import type { Country, Frame, Grid, Link, Notes } from './types';

/** Onshore and offshore, as EPSG:3067 has it. */
const COUNTRY: Area = { south: 58.84, north: 70.1, west: 19.08, east: 31.59 };

const EUREF_FIN: Frame = { id: 'euref-fin', epsg: [10690, 4258], ellipsoid: GRS80, area: COUNTRY };
const KKJ: Frame = {
  id: 'kkj',
  epsg: [4123],
  ellipsoid: INTERNATIONAL_1924,
  area: COUNTRY,
  modern: EUREF_FIN,
};

/** Grids are in use beyond their nominal zones, since a municipality keeps to one: `reach` is in degrees. */
function zone(
  frame: Frame,
  centralMeridian: number,
  reach: number,
  millions: number,
  scale = 1,
): Omit<Grid, 'id'> {
  const west = Math.max(COUNTRY.west, centralMeridian - reach);
  const east = Math.min(COUNTRY.east, centralMeridian + reach);
  const falseEasting = millions * 1e6 + 5e5;
  return {
    frame,
    area: { ...COUNTRY, west, east },
    projection: { centralMeridian, originLatitude: 0, scale, falseEasting, falseNorthing: 0 },
  };
}

const named = (id: string, epsg: number[], grid: Omit<Grid, 'id'>): Grid => ({ id, epsg, ...grid });

const TM35FIN = /* @__PURE__ */ named(
  'tm35fin',
  [3067, 5048, 3047, 25835],
  /* @__PURE__ */ zone(EUREF_FIN, 27, 8, 0, 0.9996),
);
const YKJ = /* @__PURE__ */ named('ykj', [2393], /* @__PURE__ */ zone(KKJ, 27, 8, 3));

export const finlandGrids = (): Grid[] => [
  TM35FIN,
  ...Array.from({ length: 13 }, (_, n) =>
    named(`gk${19 + n}`, [3873 + n], zone(EUREF_FIN, 19 + n, 2, 19 + n)),
  ),
  YKJ,
  ...[3386, 2391, 2392, 2393, 2394, 3387].map((epsg, n) =>
    named(`kkj${n}`, [epsg], zone(KKJ, 18 + 3 * n, n === 3 ? 8 : 2.5, n)),
  ),
  // The GK zones again, without the zone's number in front of the easting.
  ...Array.from({ length: 13 }, (_, n) =>
    named(`gk${19 + n}-short`, [3126 + n], zone(EUREF_FIN, 19 + n, 2, 0)),
  ),
];

/** NKG2020 from ITRF2014: the Eurasian plate's rotation since 1989, then ETRF2014 to EUREF-FIN at 2000.0. */
const NKG2020: HelmertParameters[] = [
  {
    convention: 'position-vector',
    rates: { rotation: [0.000085, 0.000531, -0.00077] },
    referenceEpoch: 1989,
  },
  {
    convention: 'position-vector',
    translation: [0.15651, -0.10993, -0.10935],
    rotation: [-0.00312861, -0.00378935, 0.00403512],
    scale: 0.00529,
  },
];

// NKG2020 takes the velocity off in two parts, to 2000.0 before its last Helmert and to 1997.0 after it.
// Taking both off at once differs by 0.01 µm.
const nkgLink = (from: Frame, helmerts: HelmertParameters[]): Link => ({
  id: 'nkg2020',
  from,
  to: EUREF_FIN,
  method: 'helmert',
  accuracy: 0.004,
  accuracyWithoutModel: 0.3,
  helmerts,
  drift: { since: 1997 },
});

export const finland = (): Country => ({
  frames: [EUREF_FIN, KKJ],
  undatedFrame: EUREF_FIN,
  links: [
    nkgLink(ITRF2020, [ITRF2020_TO_2014, ...NKG2020]),
    nkgLink(ITRF2014, NKG2020),
    {
      id: 'ykj-triangles',
      from: KKJ,
      to: EUREF_FIN,
      method: 'triangulation',
      accuracy: 0.03,
      isChoice: true,
      grids: [YKJ, TM35FIN],
      model: 'ykj',
    },
    {
      id: 'kkj-helmert',
      from: KKJ,
      to: EUREF_FIN,
      method: 'helmert',
      accuracy: 1,
      isChoice: true,
      helmerts: [
        {
          convention: 'coordinate-frame',
          translation: [-96.0617, -82.4278, -121.7535],
          rotation: [-4.80107, -0.34543, 1.37646],
          scale: 1.4964,
        },
      ],
    },
  ],
  geoids: [
    { name: 'fin2023n2000', frame: EUREF_FIN, heights: 'n2000' },
    { name: 'fin2005n00', frame: EUREF_FIN, heights: 'n2000' },
    { name: 'fin2000', frame: EUREF_FIN, heights: 'n60' },
  ],
  levelling: { from: 'n60', to: 'n2000', grid: YKJ, model: 'n60n2000' },
});

export const FINLAND_NOTES: Notes = {
  country: 'Finland',
  // A numbered zone takes the name of its family, followed by its number.
  names: {
    'euref-fin': 'EUREF-FIN, Finland’s ETRS89',
    kkj: 'KKJ',
    tm35fin: 'ETRS-TM35FIN',
    gk: 'ETRS-GK',
    '-short': ' without the zone in its eastings',
    ykj: 'YKJ, which is KKJ zone 3 over the whole country',
  },
  links: {
    nkg2020: {
      description:
        'The plate’s rotation since 1989, a Helmert, and land uplift since 1997 from the velocity model',
      source: 'NKG2020, Nordic Geodetic Commission',
    },
    'ykj-triangles': {
      description: 'Linear within each official triangle, between YKJ and ETRS-TM35FIN',
      source: 'National Land Survey of Finland, fi_nls_ykj_etrs35fin.json',
    },
    'kkj-helmert': {
      description: 'Helmert, coordinate frame; misses the triangulation by a median 0.74 m, at most 2.5 m',
      source: 'EPSG:10098, to one more decimal; it states 0.5 m',
    },
  },
};
