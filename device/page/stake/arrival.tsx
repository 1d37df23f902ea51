// The verdict at the target. Green is for a stake of which nothing is in doubt.

import type { JSX } from 'preact';
import type { Live } from '../frame/live';
import { Icon } from '../parts/controls';
import { useSpeech } from '../words/speech';
import { stakeWords } from '../words/stake';
import { doubtOf } from '../frame/doubt';

type Arrival =
  'within' | 'too-high' | 'too-low' | 'height-unknown' | 'check-failed' | 'geoid-in-doubt' | 'place-in-doubt';

/** Null until the pole is within the horizontal tolerance. */
export function arrivalOf(live: Live): Arrival | null {
  const { fix, stake, heard } = live;
  if (!fix || !stake?.withinTolerance || !heard) return null;
  const { verticalTolerance, check } = heard.field;
  if (stake.withinVerticalTolerance === false) return (stake.cut ?? 0) > 0 ? 'too-high' : 'too-low';
  const isJudged =
    verticalTolerance !== null && (stake.designHeight !== null || heard.field.surface !== null);
  if (isJudged && stake.withinVerticalTolerance === null) return 'height-unknown';
  if (check?.passed === false) return 'check-failed';
  const doubt = doubtOf(fix.warnings, isJudged, live);
  return !doubt ? 'within' : doubt === 'receiver-geoid' ? 'geoid-in-doubt' : 'place-in-doubt';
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
