// The verdict at the target. Green is for a stake of which nothing is in doubt.

import type { JSX } from 'preact';
import type { Live } from '../frame/live';
import { Icon } from '../parts/controls';
import { useSpeech } from '../words/speech';
import { stakeWords } from '../words/stake';

type Arrival = 'within' | 'too-high' | 'too-low' | 'height-unknown' | 'check-failed';

/** Null until the pole is within the horizontal tolerance. */
export function arrivalOf({ stake, heard }: Live): Arrival | null {
  if (!stake?.withinTolerance || !heard) return null;
  const { verticalTolerance, check } = heard.field;
  if (stake.withinVerticalTolerance === false) return (stake.cut ?? 0) > 0 ? 'too-high' : 'too-low';
  const isJudged =
    verticalTolerance !== null && (stake.designHeight !== null || heard.field.surface !== null);
  if (isJudged && stake.withinVerticalTolerance === null) return 'height-unknown';
  return check?.passed === false ? 'check-failed' : 'within';
}

export function ArrivalBar({ arrival }: { arrival: Arrival }): JSX.Element {
  const say = useSpeech(stakeWords);
  return (
    <p class={arrival === 'within' ? 'arrived' : 'arrived doubtful'}>
      <Icon name={arrival === 'within' ? 'check' : 'warning'} />
      {arrival === 'within' ? say.withinTolerance : say.arrivals[arrival]}
    </p>
  );
}
