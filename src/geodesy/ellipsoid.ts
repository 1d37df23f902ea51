import { GridfixError } from '../errors';

export interface Ellipsoid {
  /** The semi-major axis, in metres. */
  readonly a: number;
  /** The flattening, (a − b) / a. */
  readonly f: number;
}

export const GRS80: Ellipsoid = { a: 6378137, f: 1 / 298.257222101 };
export const WGS84: Ellipsoid = { a: 6378137, f: 1 / 298.257223563 };
export const INTERNATIONAL_1924: Ellipsoid = { a: 6378388, f: 1 / 297 };
export const CLARKE_1866: Ellipsoid = { a: 6378206.4, f: 1 - 6356583.8 / 6378206.4 };

const BY_PROJ_NAME = {
  GRS80,
  WGS84,
  intl: INTERNATIONAL_1924,
  clrk66: CLARKE_1866,
  bessel: { a: 6377397.155, f: 1 / 299.1528128 },
  krass: { a: 6378245, f: 1 / 298.3 },
  airy: { a: 6377563.396, f: 1 / 299.3249646 },
};

/** As PROJ's `+ellps` spells them. */
export type EllipsoidName = keyof typeof BY_PROJ_NAME;

export function findEllipsoid(name: string): Ellipsoid {
  if (Object.hasOwn(BY_PROJ_NAME, name)) return BY_PROJ_NAME[name as EllipsoidName];
  throw new GridfixError(
    'unsupported-parameter',
    `+ellps=${name} is unknown; give its axes, or one of ${Object.keys(BY_PROJ_NAME).join(', ')}`,
  );
}

export const eccentricitySquared = ({ f }: Ellipsoid): number => f * (2 - f);
