// The measured side of a calibration.

import type { PointRecord } from '../formats/job/records';
import { ownShiftText } from '../formats/job/shift';
import { isSimulated } from '../formats/job/verdict';
import type { SiteFile } from '../formats/site';
import { NoticeError } from '../notice';
import type { ControlPoint } from '../survey/calibration';
import type { DesignPoint } from '../survey/design-point';
import { PlaneMap } from '../survey/site';
import { type MixedControl, notice } from './notices';

type Ties = Pick<SiteFile, 'receiverFrame' | 'shift' | 'ownShift' | 'heightSource' | 'simulated'>;

/** As it would have been stored without a site, so that a new calibration replaces the old and is not added to it. */
export function withoutSite<Point extends PointRecord>(point: Point): Point {
  const { site } = point.setup;
  if (!site) return point;
  const bare = { ...point };
  PlaneMap.inverseOf(site).move(bare);
  if (bare.height !== null && site.heightOffset !== null) {
    bare.height -= site.heightOffset;
    bare.heightSource = bare.heightSource!.replace(/\+site$/, '');
  }
  return bare;
}

export function controlPlaceOf(
  { easting, northing, height }: DesignPoint,
  withHeight: boolean,
): ControlPoint['known'] {
  return { easting, northing, height: withHeight ? height : null };
}

/** How the control points were measured, which must be one way for all. */
export function tiesOf(points: PointRecord[]): Ties {
  const shared = (
    what: MixedControl['what'],
    valueOf: (point: PointRecord) => string | null,
  ): string | null => {
    const [first, ...rest] = points.filter((point) => valueOf(point) !== null);
    const other = rest.find((point) => valueOf(point) !== valueOf(first));
    if (!other) return first ? valueOf(first) : null;
    const [one, two] = [first, other].map((point) => ({ id: point.id, value: valueOf(point)! }));
    throw new NoticeError('mixed-control', notice('control-mixed', { what, one, other: two }));
  };
  return {
    receiverFrame: shared('frame', ({ receiverFrame }) => receiverFrame),
    shift: shared('shift', ({ shift }) => shift),
    ownShift: shared('parameters', ({ setup }) => ownShiftText(setup.datum)),
    heightSource: shared('geoid', ({ heightSource }) => heightSource),
    simulated: points.some(isSimulated),
  };
}

/** A file of points says nothing of that, but for the code that `export` gives a simulator's. */
export const tiesOfPlain = (points: DesignPoint[]): Ties => ({
  simulated: points.some(({ code }) => /^SIM\b/.test(code)),
});
