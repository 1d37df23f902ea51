import { allGrids, findGrid, normalId } from '../../crs/catalogue';
import { describeEnd } from '../../crs/ends';
import type { DesignPoint } from '../../survey/design-point';
import { type Axes, axesOf, describeRanges, isInside } from '../table/axes';
import { quote } from '../table/measures';
import { counted, someOf } from './format';

/** Where the grid's coordinates lie. Those of `utm`, whose zone the first fix chooses, lie alike in every zone. */
export function axesFor(crs: string): Axes {
  if (normalId(crs) !== 'utm') return axesOf(describeEnd(findGrid(crs)));
  const [north, south] = [axesFor('utm1n'), axesFor('utm1s')];
  return { ...north, id: 'utm', north: [north.north[0], south.north[1]] };
}

function adviceFor({ easting, northing }: DesignPoint, axes: Axes): string {
  if (isInside(axes, northing, easting)) return 'easting and northing look swapped';
  const fitting = allGrids()
    .filter(({ id }) => isInside(axesFor(id), easting, northing))
    .map(({ id }) => id);
  const others = fitting.length > 0 ? `, such as ${fitting.slice(0, 3).join(' or ')}` : '';
  return `check for swapped axes or another grid${others}`;
}

export function warnOfFarPoints(points: readonly DesignPoint[], axes: Axes): string[] {
  const far = points.filter(({ easting, northing }) => !isInside(axes, easting, northing));
  if (far.length === 0) return [];
  const [first] = far;
  const names = someOf(far.map(({ id }) => quote(id)));
  return [
    `${counted(far.length, 'point')} outside the grid's area (${names}): ${adviceFor(first, axes)}; ` +
      `${quote(first.id)} has easting ${first.easting.toFixed(0)} and northing ${first.northing.toFixed(0)}, ` +
      `but ${describeRanges(axes)}`,
  ];
}
