import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Changes } from '../../../src/field/notices';
import type { Recomputed } from '../../../src/field/types';
import type { Message, ViewProps } from '../frame/view';
import { Question } from '../parts/form';
import { mendWords } from '../words/mend';
import { type Speech, useSpeech } from '../words/speech';

const warns = ({ warnings, isHeightLost }: Changes): boolean => isHeightLost || warnings.length > 0;

export function recomputedMessage(result: Recomputed, say: Speech<typeof mendWords>): Message {
  const { count, moved, rise } = result;
  // The summary repeats the counts, so it is shown only where it also warns.
  const notices = result.notices.filter(
    ({ code, values }) => code !== 'points-recomputed' || warns(values as Changes),
  );
  return {
    title: say.recomputed,
    tone: notices.length > 0 ? 'caution' : 'good',
    text: say.recomputedCounts(count, say.metres(moved), say.metres(Math.abs(rise))),
    details: notices.map(say.notice),
  };
}

/** Offered while there are points from before a change of frame, geoid or calibration. */
export function RecomputeButton({ live, act, tell }: ViewProps): JSX.Element | null {
  const say = useSpeech(mendWords);
  const [asking, setAsking] = useState(false);
  const count = live.heard?.field.outdatedCount ?? 0;
  const recompute = async (): Promise<void> => {
    const done = await act('recompute');
    setAsking(false);
    if (done) tell(recomputedMessage(done.result, say));
  };
  if (count === 0) return null;
  return (
    <>
      <button class="two-lines caution" disabled={!live.linked} onClick={() => setAsking(true)}>
        <b>{say.recomputePoints}</b> <small>{say.outdatedPoints(count)}</small>
      </button>
      {asking && (
        <Question
          title={say.recomputePoints}
          text={`${say.outdatedPoints(count)}. ${say.recomputeHint}`}
          yes={say.recompute}
          onYes={recompute}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
