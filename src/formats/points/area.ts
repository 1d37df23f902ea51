import { allGrids } from '../../crs/systems';
import type { Notice } from '../../notice';
import type { DesignPoint } from '../../survey/design-point';
import { fileNotice } from '../file-notices';
import { type Axes, axesFor, isInside } from '../table/axes';
import { findSlip } from '../table/slips';
import { brief, some } from '../wording';
import { notice } from '../findings/notices';

export function warnOfFarPoints(points: readonly DesignPoint[], axes: Axes): Notice[] {
  const far = points.filter(({ easting, northing }) => !isInside(axes, easting, northing));
  if (far.length === 0) return [];
  const [{ id, easting, northing }] = far;
  const fitting = allGrids().filter((grid) => isInside(axesFor(grid.id), easting, northing));
  const slip = findSlip(
    axes,
    far.map((point) => [point.easting, point.northing]),
  );
  const ids = some(far.map((point) => point.id));
  if (slip) return [fileNotice('points-slipped', { ids, inner: slip })];
  return [
    notice('points-far', {
      ids,
      first: { id: brief(id), easting, northing },
      isSwapped: isInside(axes, northing, easting),
      fitting: some(fitting.map((grid) => grid.id)).first,
      axes,
    }),
  ];
}
