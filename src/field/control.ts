// The measured side of a calibration.

import { GridfixError } from '../errors';
import type { DesignPoint } from '../survey/design-point';
import { PlaneMap } from '../survey/site';
import type { JobPoint } from '../formats/job/format';
import type { SiteFile } from '../formats/site';
import { isSimulated } from './as-staked';
import { ownShiftOf } from './setup';

type Ties = Pick<SiteFile, 'receiverFrame' | 'shift' | 'ownShift' | 'heightSource' | 'simulated'>;

/** As it would have been stored without a site, so that a new calibration replaces the old and is not added to it. */
export function withoutSite(point: JobPoint): JobPoint {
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

/** How the control points were measured, which must be one way for all. */
export function tiesOf(points: JobPoint[]): Ties {
  const shared = (what: string, valueOf: (point: JobPoint) => string | null): string | null => {
    const [first, ...rest] = points.filter((point) => valueOf(point) !== null);
    const other = rest.find((point) => valueOf(point) !== valueOf(first));
    if (!other) return first ? valueOf(first) : null;
    const [one, two] = [first, other].map((point) => `${point.id} has ${valueOf(point) || 'none'}`);
    throw new GridfixError(
      'mixed-control',
      `the control points differ in their ${what}: ${one}, and ${two}; correct the job with "gridfix export --format job", or --exclude one`,
    );
  };
  return {
    receiverFrame: shared('frame', ({ receiverFrame }) => receiverFrame),
    shift: shared('shift', ({ shift }) => shift),
    ownShift: shared('own parameters', ({ setup }) => ownShiftOf(setup.datum)),
    heightSource: shared('geoid', ({ heightSource }) => heightSource),
    simulated: points.some(isSimulated),
  };
}

/** A file of points says nothing of that, but for the code that `export` gives a simulator's. */
export const tiesOfPlain = (points: DesignPoint[]): Ties => ({
  simulated: points.some(({ code }) => /^SIM\b/.test(code)),
});
