// The verdict at the target. Green is for a stake of which nothing is in doubt.

import type { JSX } from 'preact';
import { type Arrival, arrivalAt } from '../../../src/field/stake-doubt';
import type { Live } from '../frame/live';
import { Icon } from '../parts/controls';
import { useSpeech } from '../words/speech';
import { stakeWords } from '../words/stake';

export const arrivalOf = ({ fix, heard }: Live): Arrival | null =>
  fix && heard && arrivalAt(fix, heard.field);

export function ArrivalBar({ arrival }: { arrival: Arrival }): JSX.Element {
  const say = useSpeech(stakeWords);
  return (
    <p class={arrival === 'within' ? 'arrived' : 'arrived doubtful'}>
      <Icon name={arrival === 'within' ? 'check' : 'warning'} />
      {arrival === 'within' ? say.withinTolerance : say.arrivals[arrival]}
    </p>
  );
}
