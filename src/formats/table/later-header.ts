// A file may hold a second table under a header of its own, whose columns need not be those of the first.

import { heightSystemsIn, systemNamedIn } from '../system-names';
import { holdsCoordinate, namedPairs } from './header';
import { type Layout, measuredColumns } from './layout';
import { foreignUnitOf, meaningOf } from './names';
import type { Sample } from './position-columns';

/** "P5,N,E" and "End,x,y" are bad rows. */
export const isHeader = ({ axes }: Sample, cells: string[]): boolean =>
  !/^\S*\d$/.test(cells[0]) &&
  !holdsCoordinate(axes, cells) &&
  namedPairs(axes, cells).some(({ isOriented }) => isOriented || cells.length > 3);

/** Whether the rows under these titles can be read as those before them. */
export function fitsLayout({ axes, titles }: Sample, layout: Layout, later: string[]): boolean {
  const positions = namedPairs(axes, later).flatMap(({ first, second }) => [first.start, second.start]);
  const saidBy = (title = ''): string =>
    [foreignUnitOf(title), systemNamedIn(title)?.name, ...heightSystemsIn(title)].join();
  return measuredColumns(layout).every((index) => {
    const title = later[index] ?? '';
    if (title === titles[index]) return true;
    if (index === layout.east.start || index === layout.north.start)
      return positions.includes(index) && saidBy(title) === saidBy(titles[index]);
    const role = index === layout.height ? 'height' : 'ellipsoidalHeight';
    return title === '' || (meaningOf(title)?.role === role && saidBy(title) === saidBy(titles[index]));
  });
}
