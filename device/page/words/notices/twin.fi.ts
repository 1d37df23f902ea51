import type { PHRASES } from '../../../../src/field/twin-notices';
import type { Rewording } from '../../../../src/notice';
import { decimal } from './lengths';

export const twinFi: Rewording<typeof PHRASES> = {
  'twin-grid': ({ grids: [grid, ...others], metres }) =>
    `PROJ-merkkijonossa on sama projektio ja ellipsoidi kuin koordinaatistossa ${grid}${others.length > 0 ? ` (sekä ${others.join(', ')})` : ''}, ` +
    `mutta ei sen datumia. Laskenta tehdään merkkijonon mukaan${metres === null ? '' : `, ja ero on tässä ${decimal(metres, 2)} m`}; ` +
    `jos tarkoitat tätä koordinaatistoa, anna merkkijonon tilalle ${grid}`,
};
