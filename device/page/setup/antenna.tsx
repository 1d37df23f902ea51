// The antenna height: setting it, and not losing it in a restart, which would put every height off by the difference.

import type { JSX } from 'preact';
import { Sheet } from '../parts/controls';
import { useSpeech } from '../words/speech';
import { isUnusualPole, POLE_RANGE } from '../parts/pole';
import { antennaWords } from '../words/antenna';
import { LengthSheet } from '../parts/length-sheet';
import type { ViewProps } from '../frame/view';

export function AntennaSheet({ live, act, onClose }: ViewProps & { onClose: () => void }): JSX.Element {
  const say = useSpeech(antennaWords);
  return (
    <LengthSheet
      title={say.antennaHeight}
      hint={say.antennaHint}
      value={live.heard?.field.antennaHeight ?? 0}
      range={POLE_RANGE}
      doubt={(metres) => isUnusualPole(metres) && say.unusualHeight}
      onDone={(metres) => void act('antenna-height', { metres })}
      onClose={onClose}
    />
  );
}

/** It stands until the server has an answer: the back key leads to the typing of a height, and from there here. */
export function AntennaQuestion({
  live,
  act,
  onOther,
}: ViewProps & { onOther: () => void }): JSX.Element | null {
  const say = useSpeech(antennaWords);
  if (!live.linked || !live.heard) return null;
  const { antennaHeight: now, formerAntennaHeight: former } = live.heard.field;
  if (former === null) return null;
  return (
    <Sheet title={say.antennaHeight} tone="bad" onClose={onOther}>
      <p class="reason">
        {say.restartedWith(say.metres(now), say.metres(former))} {say.whichAntenna}
      </p>
      <div class="buttons">
        {[former, now].map((metres) => (
          <button key={metres} onClick={() => void act('antenna-height', { metres })}>
            {say.metres(metres)}
          </button>
        ))}
      </div>
      <button onClick={onOther}>{say.otherAntenna}</button>
    </Sheet>
  );
}
