import type { Area } from '../geodesy/area';
import { type Cubic, similarity } from '../geodesy/cubic';
import { CLARKE_1866, GRS80, WGS84 } from '../geodesy/ellipsoid';
import { ITRF2014 } from './global';
import type { Country, Frame, Grid, Link, Notes } from './types';

// "The manual" is the CR05 manual of the Instituto Geográfico Nacional, 2007.

/** With Isla del Coco, which lies on another plate and outside the old network. */
const COUNTRY: Area = { south: 5.3, north: 11.3, west: -87.3, east: -82.4 };
const MAINLAND: Area = { south: 7.9, north: 11.3, west: -86.1, east: -82.4 };

const CR05: Frame = { id: 'cr05', epsg: [5365], ellipsoid: WGS84, area: COUNTRY };
const SIRGAS: Frame = { id: 'cr-sirgas', epsg: [8907], ellipsoid: GRS80, area: COUNTRY };
const SIRGAS_2019: Frame = { id: 'cr-sirgas-2019', ellipsoid: GRS80, area: COUNTRY };
const OCOTEPEQUE: Frame = {
  id: 'ocotepeque',
  epsg: [5451],
  ellipsoid: CLARKE_1866,
  area: MAINLAND,
  modern: CR05,
};

function crtm(id: string, epsg: number[], frame: Frame, scale: number): Grid {
  const projection = { centralMeridian: -84, originLatitude: 0, scale, falseEasting: 5e5, falseNorthing: 0 };
  return { id, epsg, frame, area: frame.area ?? COUNTRY, projection };
}

/** CRTM90 and CRTM98 each stand on an early realisation of WGS 84, known only through their grid. */
function earlyCrtm(id: string): Grid {
  return crtm(id, [], { id, ellipsoid: WGS84, area: MAINLAND, modern: CR05 }, 0.9996);
}

function lambert(latitude: number, centralMeridian: number, falseNorthing: number): Grid['projection'] {
  return {
    centralMeridian,
    originLatitude: latitude,
    parallels: [latitude, latitude],
    scale: 0.99995696,
    falseEasting: 5e5,
    falseNorthing,
  };
}

const CRTM05 = /* @__PURE__ */ crtm('crtm05', [5367], CR05, 0.9999);
const CRTM90 = /* @__PURE__ */ earlyCrtm('crtm90');
const CRTM98 = /* @__PURE__ */ earlyCrtm('crtm98');
const NORTE: Grid = {
  id: 'lambert-norte',
  epsg: [5456],
  frame: OCOTEPEQUE,
  area: { south: 9.5, north: 11.3, west: -86.1, east: -82.4 },
  projection: /* @__PURE__ */ lambert(10 + 28 / 60, -84 - 20 / 60, 271820.522),
};
const SUR: Grid = {
  id: 'lambert-sur',
  epsg: [5457],
  frame: OCOTEPEQUE,
  area: { south: 7.9, north: 10, west: -85.8, east: -82.4 },
  projection: /* @__PURE__ */ lambert(9, -83 - 40 / 60, 327987.436),
};

export const costaRicaGrids = (): Grid[] => [
  CRTM05,
  crtm('crtm05-sirgas', [8908], SIRGAS, 0.9999),
  crtm('crtm05-sirgas-2019', [], SIRGAS_2019, 0.9999),
  NORTE,
  SUR,
  CRTM90,
  CRTM98,
];

// The manual, 2.2. The two directions are separate fits, and close only to 17 cm at a zone's corners.
const NORTE_TO_CRTM90: Cubic = {
  origin: [271820.52, 500000],
  northing: [1156874.11, 99964.18, -105.22, -0.01, -8.97, 0, -4.15, 0.03, 12.37, 0],
  easting: [463736.66, 105.19, 99964.19, 4.49, 0, -4.49, 0, -12.39, 0.03, 4.12],
};
const CRTM90_TO_NORTE: Cubic = {
  origin: [1156874.11, 463736.66],
  northing: [271820.52, 100035.73, 105.26, -0.03, 8.97, 0.02, 4.13, 0, -12.38, 0],
  easting: [500000, -105.25, 100035.72, -4.48, -0.06, 4.49, 0, 12.37, 0, -4.13],
};
// Sur's come from a public transcription, github.com/davr59/crtm05, not checked against the printed manual.
const SUR_TO_CRTM90: Cubic = {
  origin: [327987.44, 500000],
  northing: [994727.07, 99964.19, 91.33, 0, 9.12, 0, -4.12, -0.03, 12.37, 0.01],
  easting: [536853.82, -91.32, 99964.21, -4.56, 0, 4.56, 0, -12.36, -0.03, 4.12],
};
const CRTM90_TO_SUR: Cubic = {
  origin: [994727.07, 536853.82],
  northing: [327987.44, 100035.74, -91.39, -0.01, -9.13, 0, 4.12, -0.02, -12.38, 0],
  easting: [500000, 91.38, 100035.72, 4.57, -0.04, -4.57, 0, 12.39, 0, -4.13],
};

function planeLink(from: Grid, to: Grid, forward: Cubic[], reverse: Cubic[]): Link {
  const ends = { from: from.frame, to: to.frame, grids: [from, to] as const, forward, reverse };
  return from.frame === OCOTEPEQUE
    ? { id: from.id, method: 'polynomial', accuracy: 5, area: MAINLAND, isChoice: true, ...ends }
    : { id: 'similarity', method: 'polynomial', accuracy: NaN, ...ends };
}

/** Lambert ↔ CRTM90 ↔ CRTM98 ↔ CRTM05, with a link from each Lambert zone to each of the three. */
function planeLinks(): Link[] {
  const to98 = similarity(-7.75237044, -3.525688428, 1.00000086635, -0.00000000018);
  const from98 = similarity(7.75237044, 3.525688428, 0.99999913361, 0.00000000018);
  const to05 = similarity(-0.179913184, -149.644487588, 1.00030018487, -0.00000034731);
  const from05 = similarity(0.179913184, 149.644487588, 0.99969990521, 0.00000034731);
  const zoneLinks = (zone: Grid, to90: Cubic, from90: Cubic): Link[] => [
    planeLink(zone, CRTM90, [to90], [from90]),
    planeLink(zone, CRTM98, [to90, to98], [from98, from90]),
    planeLink(zone, CRTM05, [to90, to98, to05], [from05, from98, from90]),
  ];
  return [
    planeLink(CRTM90, CRTM98, [to98], [from98]),
    planeLink(CRTM98, CRTM05, [to05], [from05]),
    ...zoneLinks(NORTE, NORTE_TO_CRTM90, CRTM90_TO_NORTE),
    ...zoneLinks(SUR, SUR_TO_CRTM90, CRTM90_TO_SUR),
  ];
}

const SECONDS_PER_RADIAN = 206264.80624709636;

export const costaRica = (): Country => ({
  frames: [CR05, SIRGAS, SIRGAS_2019, OCOTEPEQUE],
  undatedFrame: SIRGAS_2019,
  links: [
    {
      id: 'cr-velocity',
      from: ITRF2014,
      to: SIRGAS_2019,
      method: 'helmert',
      accuracy: 0.1,
      area: MAINLAND,
      helmerts: [],
      drift: { since: 2019.24, velocity: { east: 16, north: 21 } },
    },
    {
      id: 'epsg:11044',
      from: SIRGAS_2019,
      to: SIRGAS,
      method: 'helmert',
      accuracy: 0.04,
      helmerts: [
        {
          convention: 'position-vector',
          translation: [-0.0533, 0.0136, -0.0707],
          rotation: [0.0122, -0.0284, -0.0037],
          scale: 0.0209,
          pivot: [629134.9009, -6249130.4704, 1101655.6817],
        },
      ],
    },
    {
      id: 'epsg:9751',
      from: CR05,
      to: SIRGAS,
      method: 'helmert',
      accuracy: 0.5,
      helmerts: [
        {
          convention: 'coordinate-frame',
          translation: [-0.16959, 0.35312, 0.51846],
          rotation: [-0.03385, 0.16325, -0.03446],
          scale: 0.03693,
        },
      ],
    },
    ...planeLinks(),
    {
      id: 'table-12',
      from: CR05,
      to: OCOTEPEQUE,
      method: 'helmert',
      accuracy: 5,
      area: MAINLAND,
      isChoice: true,
      // The table prints the rotations in radians, and the scale as a ratio though it says ppm.
      helmerts: [
        {
          convention: 'position-vector',
          translation: [-213.116, -9.358, 74.946],
          rotation: [
            -1.14e-5 * SECONDS_PER_RADIAN,
            2.98e-7 * SECONDS_PER_RADIAN,
            -3.1e-5 * SECONDS_PER_RADIAN,
          ],
          scale: 5.22,
          pivot: [617749.7118, -6250547.7336, 1102063.6099],
        },
      ],
    },
    {
      id: 'table-11',
      from: OCOTEPEQUE,
      to: CR05,
      method: 'molodensky',
      accuracy: 8,
      area: MAINLAND,
      isChoice: true,
      parameters: { translation: [213.11, 9.37, -74.95] },
    },
  ],
});

export const COSTA_RICA_NOTES: Notes = {
  country: 'Costa Rica',
  names: {
    cr05: 'CR05',
    'cr-sirgas': 'CR-SIRGAS at 2014.59',
    'cr-sirgas-2019': 'CR-SIRGAS at 2019.24',
    ocotepeque: 'Ocotepeque 1935',
    crtm05: 'CRTM05 on CR05',
    'crtm05-sirgas': 'CRTM05 on CR-SIRGAS at 2014.59',
    'crtm05-sirgas-2019': 'CRTM05 on CR-SIRGAS at 2019.24',
    'lambert-norte': 'Lambert Costa Rica Norte',
    'lambert-sur': 'Lambert Costa Rica Sur',
    crtm90: 'CRTM90',
    crtm98: 'CRTM98',
  },
  links: {
    'cr-velocity': {
      description: 'The ground’s motion since 2019.24, without earthquakes',
      source:
        'by default a round mean of the SIRGAS stations AACR, NYCO and NEIL, not valid on Isla del Coco',
    },
    'epsg:11044': { description: 'Helmert about a pivot, position vector', source: 'EPSG:11044' },
    'epsg:9751': { description: 'Helmert, coordinate frame', source: 'EPSG:9751' },
    similarity: { description: 'Plane similarity; no accuracy is published', source: 'CR05 manual, 2.2' },
    'lambert-norte': {
      description:
        'Cubic to CRTM90, then plane similarities; no accuracy is published, so table 12’s is given',
      source: 'CR05 manual, 2.2',
    },
    'lambert-sur': {
      description:
        'Cubic to CRTM90, then plane similarities; no accuracy is published, so table 12’s is given',
      source: 'CR05 manual, 2.2, as transcribed at github.com/davr59/crtm05',
    },
    'table-12': {
      description: 'Helmert about a pivot, position vector',
      source: 'CR05 manual, table 12 (EPSG:6889 differs from it by up to 2.5 m)',
    },
    'table-11': { description: 'Standard Molodensky', source: 'CR05 manual, table 11' },
  },
};
