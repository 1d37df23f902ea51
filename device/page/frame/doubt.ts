// The warnings under which a number that is within tolerance may still be decimetres or metres wrong.

import type { FixRecord } from '../../../src/records';
import type { Live } from '../frame/live';

type Warning = FixRecord['warnings'][number];

const OF_PLACE: Warning[] = ['local-datum', 'epoch-unknown', 'model-missing'];

/** The first of them. A check that has passed, with the present set-up and base, has shown that they do no harm. */
export function doubtOf(
  warnings: readonly Warning[],
  isHeightJudged: boolean,
  { heard }: Live,
): Warning | undefined {
  const { check, checkDue } = heard?.field ?? {};
  const passed = check?.passed && !checkDue ? check : undefined;
  return warnings.find((code) =>
    code === 'receiver-geoid'
      ? isHeightJudged && typeof passed?.up !== 'number'
      : OF_PLACE.includes(code) && !passed,
  );
}
