// When a screen may turn green: the pole is within tolerance, and nothing about the numbers is in doubt.

import type { FixRecord } from '../records';
import type { FieldState } from './types';

type Warning = FixRecord['warnings'][number];

export type Judging = Pick<FieldState, 'verticalTolerance' | 'surface' | 'check' | 'checkDue'>;

export type Arrival =
  'within' | 'too-high' | 'too-low' | 'height-unknown' | 'check-failed' | 'geoid-in-doubt' | 'place-in-doubt';

/** Under these, a place that is within tolerance may still be decimetres or metres wrong. */
const OF_PLACE: Warning[] = ['local-datum', 'epoch-unknown', 'model-missing'];

/** The first warning that casts doubt. A check that has passed, with the present set-up and base, clears it. */
export function doubtOf(
  warnings: readonly Warning[],
  isHeightJudged: boolean,
  field: Judging | undefined,
): Warning | undefined {
  const passed = field?.check?.passed && !field.checkDue ? field.check : undefined;
  return warnings.find((code) =>
    code === 'receiver-geoid'
      ? isHeightJudged && typeof passed?.up !== 'number'
      : OF_PLACE.includes(code) && !passed,
  );
}

export const isHeightSure = (warnings: readonly Warning[], field: Judging | undefined): boolean =>
  field?.check?.passed !== false && !doubtOf(warnings, true, field);

/** Null until the pole is within the horizontal tolerance. */
export function arrivalAt({ stake, warnings }: FixRecord, field: Judging | undefined): Arrival | null {
  if (!stake?.withinTolerance) return null;
  if (stake.withinVerticalTolerance === false) return (stake.cut ?? 0) > 0 ? 'too-high' : 'too-low';
  const isJudged =
    typeof field?.verticalTolerance === 'number' && (stake.designHeight !== null || field.surface !== null);
  if (isJudged && stake.withinVerticalTolerance === null) return 'height-unknown';
  if (field?.check?.passed === false) return 'check-failed';
  const doubt = doubtOf(warnings, isJudged, field);
  return !doubt ? 'within' : doubt === 'receiver-geoid' ? 'geoid-in-doubt' : 'place-in-doubt';
}
