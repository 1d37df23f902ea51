// The verdict on a stored stake, for the report and for the page's list and plan.

import type { JobPoint } from '../formats/job/records';
import { isWithinTolerance, isWithinVerticalTolerance } from '../formats/job/verdict';

type Verdict =
  'within' | 'within-plan' | 'unjudged' | 'plan' | 'height' | 'both' | 'height-unknown' | 'overridden';

/** Height is part of it wherever a vertical tolerance was set. */
export function verdictOf(point: JobPoint): Verdict {
  const design = point.design!;
  if (point.override.length > 0) return 'overridden';
  const isLevel = isWithinVerticalTolerance(point);
  if (!design.surface?.isAlone && !isWithinTolerance(point, design))
    return isLevel === false ? 'both' : 'plan';
  if (isLevel !== null) return isLevel ? 'within' : 'height';
  if (design.verticalTolerance !== undefined && design.height !== null) return 'height-unknown';
  return design.surface?.isAlone
    ? 'unjudged'
    : design.verticalTolerance === undefined
      ? 'within'
      : 'within-plan';
}

export const isFault = (verdict: Verdict): boolean =>
  !['within', 'within-plan', 'unjudged'].includes(verdict);
