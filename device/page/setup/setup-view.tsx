// The set-up in force, and what must be settled before there is one.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FieldState, Setup } from '../../../src/field/types';
import { useAnswer } from '../frame/answer';
import type { ViewProps } from '../frame/view';
import { RecomputeButton } from '../mend/recompute';
import { Facts } from '../parts/controls';
import { useBusy } from '../parts/form';
import { Screen } from '../parts/screen';
import { setupWords } from '../words/setup';
import { useSpeech } from '../words/speech';
import { GetModel, missingModel, useSetupChange, useTwin } from './change';
import { GateSheet, Tolerances } from './limits';
import { datumFacts, gridName } from './names';
import { Questions } from './questions';

function Conflict({
  act,
  conflict,
}: ViewProps & { conflict: NonNullable<FieldState['conflict']> }): JSX.Element {
  const say = useSpeech(setupWords);
  const [busy, run] = useBusy();
  return (
    <Screen title={say.twoSetups} tone="bad">
      <p class="note wide">{say.twoSetupsHint}</p>
      {(['job', 'given'] as const).map((choice) => (
        <section key={choice}>
          <h3>{say.sides[choice]}</h3>
          <Facts rows={conflict.differences.map((name) => datumFacts(conflict[choice], say)[name])} />
          <button disabled={busy} onClick={() => run(() => act('choose-setup', { choice }))}>
            {say.chooseSide[choice]}
          </button>
        </section>
      ))}
    </Screen>
  );
}

interface MissingProps extends ViewProps {
  missing: NonNullable<FieldState['missing']>;
  onChange: () => void;
}

function Missing({ missing, onChange, ...view }: MissingProps): JSX.Element {
  const say = useSpeech(setupWords);
  const { change, refusal } = useSetupChange(view);
  const model = missingModel(missing.notice);
  return (
    <Screen title={say.setupUnusable} tone="bad">
      <section class="wide">
        {refusal ?? (
          <>
            <p class="note caution">{say.notice(missing.notice)}</p>
            {model && <GetModel slots={view.slots} name={model} onGot={() => change({})} />}
          </>
        )}
        <button onClick={() => void change({})}>{say.tryAgain}</button>
        <button onClick={onChange}>{say.changeSetup}</button>
      </section>
    </Screen>
  );
}

/** For a route that has fallen back on a less exact one. */
function MissingModels(view: ViewProps): JSX.Element {
  const say = useSpeech(setupWords);
  const { change, refusal } = useSetupChange(view);
  const names = useAnswer(view.host, 'route-models', {}, view.jobVersion).result ?? [];
  return (
    <>
      <p class="note caution">{say.modelsMissing(names.join(', '))}</p>
      {names.map((name) => (
        <GetModel key={name} slots={view.slots} name={name} onGot={() => change({})} />
      ))}
      {!view.slots.getModel && <button onClick={() => void change({})}>{say.tryAgain}</button>}
      {refusal}
    </>
  );
}

function InForce({
  setup,
  onChange,
  ...view
}: ViewProps & { setup: Setup; onChange: () => void }): JSX.Element {
  const say = useSpeech(setupWords);
  const [askingGate, setAskingGate] = useState(false);
  const { epoch, velocity, shift, ...always } = datumFacts(setup, say);
  const rows: [string, string][] = [
    [say.grid, gridName(setup.crs)],
    ...Object.values(always),
    ...(setup.shift === null ? [] : [shift]),
    ...(setup.epoch === null ? [] : [epoch]),
    ...(setup.velocity === null ? [] : [velocity]),
    [say.antennaHeight, say.metres(setup.antennaHeight)],
  ];
  const { quality, sigmaHorizontal, sigmaVertical } = setup.gate;
  const disabled = !view.live.linked;
  const twin = useTwin(view, setup.crs);
  return (
    <Screen title={say.setup} onBack={view.back}>
      <section>
        <Facts rows={rows} />
        {twin && <p class="note caution">{twin}</p>}
        <button class="primary" disabled={disabled} onClick={onChange}>
          {say.changeSetup}
        </button>
      </section>
      <section>
        {view.live.fix?.warnings.includes('model-missing') && <MissingModels {...view} />}
        <Tolerances {...view} />
        <button class="two-lines" disabled={disabled} onClick={() => setAskingGate(true)}>
          <small>{say.gate}</small>{' '}
          <b>
            {say.quality[quality]} · ±{say.number(sigmaHorizontal)}/{say.number(sigmaVertical)}
          </b>
        </button>
        <RecomputeButton {...view} />
      </section>
      {askingGate && <GateSheet {...view} setup={setup} onClose={() => setAskingGate(false)} />}
    </Screen>
  );
}

/** Nothing can be staked or stored until the user has been to the set-up. */
export const awaitsSetup = (field: FieldState | undefined): boolean =>
  field !== undefined && (field.setup === null || field.conflict !== null);

export function SetupView(view: ViewProps): JSX.Element {
  const [changing, setChanging] = useState(false);
  const field = view.live.heard?.field;
  const onChange = (): void => setChanging(true);
  if (!field) return <main />;
  if (field.conflict) return <Conflict {...view} conflict={field.conflict} />;
  if (!changing && field.setup) return <InForce {...view} setup={field.setup} onChange={onChange} />;
  if (!changing && field.missing) return <Missing {...view} missing={field.missing} onChange={onChange} />;
  return <Questions {...view} onClose={() => setChanging(false)} />;
}
