import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Setup } from '../../../src/field/types';
import { MAX_EPOCHS, MEASURED_QUALITIES } from '../../../src/survey/defaults';
import type { ViewProps } from '../frame/view';
import { Sheet } from '../parts/controls';
import { Form, NumberField, Select, useNumber } from '../parts/form';
import { LengthSheet } from '../parts/length-sheet';
import { setupWords } from '../words/setup';
import { useSpeech } from '../words/speech';

const LENGTHS: [number, number] = [0.001, 1000];
/** Typed in centimetres by mistake, a tolerance would pass every stake. */
const LOOSEST_USUAL_TOLERANCE = 0.5;

export function Tolerances({ live, act }: ViewProps): JSX.Element {
  const say = useSpeech(setupWords);
  const [asking, ask] = useState<'horizontal' | 'vertical'>();
  const { tolerance = null, verticalTolerance = null, setup } = live.heard?.field ?? {};
  const disabled = !live.linked || !setup;
  const common = {
    range: LENGTHS,
    doubt: (metres: number) => metres > LOOSEST_USUAL_TOLERANCE && say.looseTolerance,
    onClose: () => ask(undefined),
  };
  return (
    <div class="buttons tolerances">
      <button class="two-lines" disabled={disabled} onClick={() => ask('horizontal')}>
        <small>{say.tolerance}</small> <b>{say.metres(tolerance)}</b>
      </button>
      <button class="two-lines" disabled={disabled} onClick={() => ask('vertical')}>
        <small>{say.verticalTolerance}</small>{' '}
        <b>{verticalTolerance === null ? say.none : say.metres(verticalTolerance)}</b>
      </button>
      {asking === 'horizontal' && (
        <LengthSheet
          {...common}
          title={say.tolerance}
          hint={say.toleranceHint}
          value={tolerance}
          onDone={(metres) => void act('tolerance', { metres })}
        />
      )}
      {asking === 'vertical' && (
        <LengthSheet
          {...common}
          optional
          title={say.verticalTolerance}
          hint={say.verticalToleranceHint}
          value={verticalTolerance}
          onDone={(metres) => void act('change-setup', { verticalTolerance: metres || null })}
        />
      )}
    </div>
  );
}

/** What a fix must meet to be stored. */
export function GateSheet({
  act,
  setup,
  onClose,
}: ViewProps & { setup: Setup; onClose: () => void }): JSX.Element {
  const say = useSpeech(setupWords);
  const [quality, setQuality] = useState(setup.gate.quality);
  const range: [number, number] = [0, 10_000];
  const entries = {
    'sigma-horizontal': useNumber(setup.gate.sigmaHorizontal, { range }),
    'sigma-vertical': useNumber(setup.gate.sigmaVertical, { range }),
    'correction-age': useNumber(setup.gate.correctionAge, { range }),
    'spread-horizontal': useNumber(setup.maxSpread.horizontal, { range }),
    'spread-vertical': useNumber(setup.maxSpread.vertical, { range }),
  };
  const epochs = useNumber(setup.epochs, { range: [1, MAX_EPOCHS], whole: true });
  const names = Object.keys(entries) as (keyof typeof entries)[];
  const submit = async (): Promise<void> => {
    const [sigmaHorizontal, sigmaVertical, correctionAge, horizontal, vertical] = names.map(
      (name) => entries[name].value!,
    );
    const gate = { quality, sigmaHorizontal, sigmaVertical, correctionAge };
    if (await act('change-setup', { gate, maxSpread: { horizontal, vertical }, epochs: epochs.value! }))
      onClose();
  };
  return (
    <Sheet title={say.gate} onClose={onClose}>
      <Form
        valid={epochs.valid && names.every((name) => entries[name].valid)}
        submit={say.ok}
        onSubmit={submit}
        onCancel={onClose}
      >
        <Select
          label={say.leastQuality}
          options={MEASURED_QUALITIES.map((name) => [name, say.quality[name]])}
          value={quality}
          onChange={setQuality}
        />
        <NumberField label={say.epochs} unit="" entry={epochs} />
        {names.map((name) => (
          <NumberField
            key={name}
            label={say.limits[name]}
            unit={name === 'correction-age' ? 's' : 'm'}
            entry={entries[name]}
          />
        ))}
      </Form>
    </Sheet>
  );
}
