import type { PHRASES } from '../../../../src/field/twin-notices';
import type { Rewording } from '../../../../src/notice';
import { decimal } from './lengths';

export const twinEs: Rewording<typeof PHRASES> = {
  'twin-grid': ({ grids: [grid, ...others], metres }) =>
    `la cadena PROJ tiene la proyección y el elipsoide de ${grid}${others.length > 0 ? ` (y de ${others.join(', ')})` : ''}, ` +
    `pero no su datum. Se calcula tal como está${metres === null ? '' : `, aquí a ${decimal(metres, 2)} m de ${grid}`}; ` +
    `para trabajar en esa proyección, indique ${grid} en lugar de la cadena`,
};
