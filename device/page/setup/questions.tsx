// The set-up as four questions, and the presets that answer the first three.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { CHOICES, PRESETS } from '../../../src/field/presets';
import type { Setup, SetupOptions } from '../../../src/field/types';
import type { FixRecord } from '../../../src/records';
import type { ViewProps } from '../frame/view';
import { Form, NumberField, Select, TextField, useNumber } from '../parts/form';
import { Screen } from '../parts/screen';
import { setupWords } from '../words/setup';
import { useSpeech } from '../words/speech';
import { isUnusualPole, POLE_RANGE } from '../parts/pole';
import { useSetupChange, useTwin } from './change';
import { correctionsName, geoidName, gridName } from './names';

type Country = keyof typeof CHOICES | 'elsewhere';
type Answers = Pick<Setup, 'crs' | 'receiverFrame' | 'geoid'> & { country: Country; needsSite?: boolean };

const USUAL_POLES = [1.8, 2];
const ELSEWHERE = { grids: [], frames: ['itrf2020', 'itrf2014'], geoids: [] };
/** Values in the list of heights that no geoid's name can be. */
const [RECEIVERS, OTHER_FILE] = ['', '/'];

const choicesIn = (country: Country): (typeof CHOICES)['finland'] =>
  country === 'elsewhere' ? ELSEWHERE : CHOICES[country];

function answersOf({ crs = '', receiverFrame = 'auto', geoid = null }: SetupOptions): Answers {
  const countries = Object.keys(CHOICES) as (keyof typeof CHOICES)[];
  const country = countries.find((name) => CHOICES[name].grids.includes(crs)) ?? 'elsewhere';
  return { country, crs, receiverFrame, geoid };
}

const utmZoneAt = (fix: FixRecord | null): string =>
  fix ? `utm${(Math.floor((fix.longitude + 180) / 6) % 60) + 1}${fix.latitude < 0 ? 's' : 'n'}` : '';

function Presets({ live, choose }: ViewProps & { choose: (answers: Answers) => void }): JSX.Element {
  const say = useSpeech(setupWords);
  return (
    <section class="wide presets">
      {PRESETS.map(({ id, country, setup, needsSite }) => (
        <button key={id} class="two-lines" onClick={() => choose({ ...answersOf(setup), needsSite })}>
          <b>{say.countries[country]}</b> <small>{say.presets[id]}</small>
        </button>
      ))}
      <button class="two-lines" onClick={() => choose(answersOf({ crs: utmZoneAt(live.fix) }))}>
        <b>{say.countries.elsewhere}</b> <small>{say.elsewhereHint}</small>
      </button>
    </section>
  );
}

interface AnswersProps extends ViewProps {
  initial: Answers;
  onDone: () => void;
  onCancel: () => void;
}

function AnswersForm({ initial, onDone, onCancel, ...view }: AnswersProps): JSX.Element {
  const say = useSpeech(setupWords);
  const field = view.live.heard?.field;
  const present = field?.setup ?? field?.missing?.setup;
  const [answers, setAnswers] = useState(initial);
  const answer = (change: Partial<Answers>): void => setAnswers({ ...answers, ...change });
  const pole = useNumber(present?.antennaHeight ?? null, { range: POLE_RANGE });
  const { change, refusal } = useSetupChange(view);

  const { country, crs, receiverFrame, geoid } = answers;
  const twin = useTwin(view, crs);
  const { grids, frames, geoids } = choicesIn(country);
  const isListed = geoid === null || geoids.some((known) => known.geoid === geoid);
  const moveTo = (other: Country): void => {
    const preset = PRESETS.find((known) => known.country === other);
    setAnswers(answersOf(preset?.setup ?? { crs: utmZoneAt(view.live.fix) }));
  };
  const submit = async (): Promise<void> => {
    const typed = {
      crs: crs.trim(),
      receiverFrame,
      geoid: geoid && geoid.trim(),
      antennaHeight: pole.value!,
    };
    await change(typed, onDone);
  };

  return (
    <section class="wide">
      <Form
        valid={pole.valid && crs.trim() !== '' && geoid?.trim() !== ''}
        submit={present ? say.useSetup : say.start}
        onSubmit={submit}
        onCancel={onCancel}
      >
        {field?.canChangeGrid === false ? (
          <p class="note whole">{say.gridIsFixed(gridName(crs))}</p>
        ) : (
          <>
            <Select
              label={say.country}
              options={Object.entries(say.countries) as [Country, string][]}
              value={country}
              onChange={moveTo}
            />
            {country === 'elsewhere' ? (
              <TextField
                label={say.grid}
                placeholder={say.gridHint}
                fault={crs.trim() === '' && say.giveName}
                doubt={twin}
                value={crs}
                onInput={(text) => answer({ crs: text })}
              />
            ) : (
              <Select
                label={say.grid}
                options={grids.map((grid) => [grid, gridName(grid)])}
                value={crs}
                onChange={(grid) => answer({ crs: grid })}
              />
            )}
          </>
        )}
        <Select
          label={say.corrections}
          options={[...new Set([...frames, receiverFrame, 'auto'])].map((id) => [
            id,
            correctionsName(id, say),
          ])}
          value={receiverFrame}
          onChange={(frame) => answer({ receiverFrame: frame })}
        />
        <Select
          label={say.heights}
          options={[
            ...geoids.map((known): [string, string] => [known.geoid, geoidName(known.geoid, say)]),
            [RECEIVERS, say.receiversHeights],
            [OTHER_FILE, say.otherGeoid],
          ]}
          value={isListed ? (geoid ?? RECEIVERS) : OTHER_FILE}
          onChange={(value) =>
            answer({ geoid: value === RECEIVERS ? null : value === OTHER_FILE ? '' : value })
          }
        />
        {!isListed && (
          <TextField
            label={say.geoidFile}
            placeholder="egm96_15.gtx"
            fault={geoid.trim() === '' && say.giveName}
            value={geoid}
            onInput={(text) => answer({ geoid: text })}
          />
        )}
        <div class="with-buttons">
          <NumberField
            label={say.antennaHeight}
            entry={pole}
            doubt={pole.value !== null && isUnusualPole(pole.value) && say.unusualHeight}
          />
          {USUAL_POLES.map((metres) => (
            <button
              key={metres}
              type="button"
              aria-pressed={pole.value === metres}
              onClick={() => pole.setText(say.number(metres))}
            >
              {say.number(metres)}
            </button>
          ))}
        </div>
        {answers.needsSite && <p class="note caution whole">{say.needsSite}</p>}
        {refusal}
      </Form>
    </section>
  );
}

/** It starts at the presets where there is no set-up yet, and else at the answers in force. */
export function Questions({ onClose, ...view }: ViewProps & { onClose: () => void }): JSX.Element {
  const say = useSpeech(setupWords);
  const field = view.live.heard?.field;
  const present = field?.setup ?? field?.missing?.setup;
  const isGridFixed = field?.canChangeGrid === false && field.crs !== '';
  const known = present ?? (isGridFixed ? { crs: field.crs } : null);
  const [preset, setPreset] = useState<Answers | null>(null);
  const initial = known ? answersOf(known) : preset;
  if (!initial) {
    return (
      <Screen title={say.whereDoYouWork}>
        <Presets {...view} choose={setPreset} />
      </Screen>
    );
  }
  const back = known ? onClose : () => setPreset(null);
  return (
    <Screen title={say.setup} onBack={back}>
      <AnswersForm {...view} initial={initial} onDone={onClose} onCancel={back} />
    </Screen>
  );
}
