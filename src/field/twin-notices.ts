import { noticesOf } from '../notice';

interface TwinValues {
  /** The likeliest grid, then others with the same projection. */
  grids: string[];
  /** From the first of them; null where that cannot be computed. */
  metres: number | null;
}

export const PHRASES = {
  'twin-grid': ({ grids: [grid, ...others], metres }: TwinValues) =>
    `the PROJ string has the projection and ellipsoid of ${grid}${others.length > 0 ? ` (and of ${others.join(', ')})` : ''}, ` +
    `but not its datum. It is used as written${metres === null ? '' : `, here ${metres.toFixed(2)} m from ${grid}`}; ` +
    `to work in that grid, give ${grid} in place of the string`,
};

export const notice = noticesOf(PHRASES);
