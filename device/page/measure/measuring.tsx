import type { JSX } from 'preact';
import { useKept } from '../frame/kept';
import type { ViewProps } from '../frame/view';
import { Choice } from '../parts/controls';
import { nameHere, StoreButton } from '../store/store-button';
import { measureWords } from '../words/measure';
import { useSpeech } from '../words/speech';
import { useNaming } from './naming';

/**
 * Stores under a name, a code and a purpose of the user's own. The purpose that is marked is the one that is sent.
 * To measure stays chosen from point to point; to stake is chosen for one point only.
 */
export function Measuring(view: ViewProps): JSX.Element {
  const { host, live, points, open } = view;
  const say = useSpeech(measureWords);
  const { typed, fields } = useNaming(view);
  const field = live.heard?.field;
  const [measuring, setMeasuring] = useKept(host, 'measuring', false);
  const [stakingAt, setStakingAt] = useKept<number | undefined>(host, 'staking at', undefined);

  const here = nameHere(live);
  const isLikelyStake =
    typed.id === undefined ? here !== undefined : typed.id === here || !!points.find(typed.id.normalize());
  const isStake = !measuring && (isLikelyStake || (field !== undefined && stakingAt === field.storedCount));
  const purpose = isStake ? 'stake' : 'measure';
  const targetName = isStake ? live.stake?.target : undefined;
  const choose = (chosen: keyof typeof say.purposes): void => {
    if (chosen === 'check') return open('check');
    setMeasuring(chosen === 'measure');
    setStakingAt(chosen === 'stake' ? field?.storedCount : undefined);
  };

  return (
    <div class="naming stack">
      <Choice label={say.purpose} options={say.purposes} chosen={purpose} choose={choose} />
      {fields(targetName ?? field?.nextName ?? '')}
      <StoreButton
        live={live}
        name={typed.id ?? targetName}
        onClick={() => view.store({ ...typed, purpose })}
      />
      <button onClick={() => open('corner')}>{say.tools.corner}</button>
    </div>
  );
}
