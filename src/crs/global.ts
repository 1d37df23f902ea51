import { GRS80 } from '../geodesy/ellipsoid';
import type { HelmertParameters } from '../geodesy/helmert';
import type { Frame, Grid, Link, Notes } from './types';

export const ITRF2020: Frame = { id: 'itrf2020', epsg: [9990, 4326], ellipsoid: GRS80 };
export const ITRF2014: Frame = { id: 'itrf2014', epsg: [9000], ellipsoid: GRS80 };

export const ITRF2020_TO_2014: HelmertParameters = {
  translation: [-0.0014, -0.0009, 0.0014],
  scale: -0.00042,
  rates: { translation: [0, -0.0001, 0.0002] },
  referenceEpoch: 2015,
};

export const ITRF_LINK: Link = {
  id: 'itrf',
  from: ITRF2020,
  to: ITRF2014,
  method: 'helmert',
  accuracy: 0.003,
  helmerts: [ITRF2020_TO_2014],
};

/** The zone's area takes in the usual half degree of overlap. */
export function utmGrid(zone: number, isSouth: boolean, frame: Frame): Grid {
  const centralMeridian = 6 * zone - 183;
  return {
    id: `utm${zone}${isSouth ? 's' : 'n'}`,
    frame,
    area: {
      south: isSouth ? -80.5 : -0.5,
      north: isSouth ? 0.5 : 84.5,
      west: centralMeridian - 3.5,
      east: centralMeridian + 3.5,
    },
    projection: {
      centralMeridian,
      originLatitude: 0,
      scale: 0.9996,
      falseEasting: 500_000,
      falseNorthing: isSouth ? 10_000_000 : 0,
    },
  };
}

/** Stands in for `utm` until a point has chosen the zone: every zone has the same route. */
export const anyUtmZone = (frame = ITRF2020): Grid => ({ ...utmGrid(1, false, frame), id: 'utm' });

/** By the plain six-degree rule, as EPSG has it: without the military grid's exceptions for Norway. */
export function utmIdAt(latitude: number, longitude: number): string {
  return `utm${Math.min(Math.floor(longitude / 6) + 31, 60)}${latitude < 0 ? 's' : 'n'}`;
}

export const GLOBAL_NOTES: Notes = {
  country: null,
  names: {
    itrf2020: 'ITRF2020 at the epoch of observation; also called wgs84',
    itrf2014: 'ITRF2014 at the epoch of observation',
  },
  links: {
    itrf: { description: 'Helmert with rates, from 2015.0', source: 'IERS, ITRF2020' },
    towgs84: {
      description: 'Helmert, position vector; any modern frame counts as WGS 84',
      source: 'the PROJ string’s +towgs84',
    },
    own: { description: 'Your own parameters', source: 'the shift option' },
  },
};
