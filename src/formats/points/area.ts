import { allGrids, findGrid, normalId } from '../../crs/catalogue';
import { describeEnd } from '../../crs/ends';
import type { Notice } from '../../notice';
import type { DesignPoint } from '../../survey/design-point';
import { type Axes, axesOf, isInside } from '../table/axes';
import { brief, some } from '../wording';
import { notice } from './notices';

/** Where the grid's coordinates lie. Those of `utm`, whose zone the first fix chooses, lie alike in every zone. */
export function axesFor(crs: string): Axes {
  if (normalId(crs) !== 'utm') return axesOf(describeEnd(findGrid(crs)));
  const [north, south] = [axesFor('utm1n'), axesFor('utm1s')];
  return { ...north, id: 'utm', north: [north.north[0], south.north[1]] };
}

export function warnOfFarPoints(points: readonly DesignPoint[], axes: Axes): Notice[] {
  const far = points.filter(({ easting, northing }) => !isInside(axes, easting, northing));
  if (far.length === 0) return [];
  const [{ id, easting, northing }] = far;
  const fitting = allGrids().filter((grid) => isInside(axesFor(grid.id), easting, northing));
  return [
    notice('points-far', {
      ids: some(far.map((point) => point.id)),
      first: { id: brief(id), easting, northing },
      isSwapped: isInside(axes, northing, easting),
      fitting: some(fitting.map((grid) => grid.id)).first,
      axes,
    }),
  ];
}
