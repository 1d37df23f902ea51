// A corner that the pole cannot stand on, taken by an offset.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useKept } from '../frame/kept';
import { isCurrentPoint } from '../frame/points';
import type { ViewProps } from '../frame/view';
import { Choice } from '../parts/controls';
import { Form, NumberField, Select, useNumber } from '../parts/form';
import { parseDegrees } from '../words/numbers';
import { Screen } from '../parts/screen';
import { PointButton } from '../picking/picker';
import { measureWords } from '../words/measure';
import { useSpeech } from '../words/speech';
import { useNaming } from './naming';

const DISTANCES: [number, number] = [0.001, 1000];

function ByBearing(view: ViewProps): JSX.Element {
  const say = useSpeech(measureWords);
  const { typed, fields } = useNaming(view);
  const bearing = useNumber(null, { range: [0, 360], parse: parseDegrees });
  const distance = useNumber(null, { range: DISTANCES });
  const rise = useNumber(null, { range: [-1000, 1000], optional: true });
  const store = (): void => {
    const offset = { bearing: bearing.value!, distance: distance.value!, rise: rise.value ?? undefined };
    view.store({ ...typed, purpose: 'measure', offset });
  };
  return (
    <Form valid={bearing.valid && distance.valid && rise.valid} submit={say.storeCorner} onSubmit={store}>
      <p class="note whole">{say.bearingHint}</p>
      <div class="pair">
        <NumberField label={say.gridBearing} unit="°" entry={bearing} />
        <NumberField label={say.distance} entry={distance} />
      </div>
      <NumberField label={say.rise} entry={rise} placeholder={say.riseHint} />
      {fields(view.live.heard?.field.nextName ?? '')}
    </Form>
  );
}

function ByDistances(view: ViewProps): JSX.Element {
  const say = useSpeech(measureWords);
  const { typed, fields } = useNaming(view);
  // The two points were most likely stored just now, for this.
  const [ids, setIds] = useState<(string | undefined)[]>(() =>
    view.points.stored
      .filter(isCurrentPoint)
      .slice(-2)
      .map(({ id }) => id),
  );
  const distances = [useNumber(null, { range: DISTANCES }), useNumber(null, { range: DISTANCES })];
  const [side, setSide] = useState<'left' | 'right' | ''>('');
  const [first, second] = ids;
  const store = (): void => {
    const [one, other] = distances.map(({ value }, end) => ({ id: ids[end]!, distance: value! }));
    view.store({ ...typed, from: [one, other], side: side || 'left' });
  };
  return (
    <Form
      valid={!!first && !!second && side !== '' && distances.every(({ valid }) => valid)}
      submit={say.storeCorner}
      onSubmit={store}
    >
      {[say.firstPoint, say.secondPoint].map((label, end) => (
        <div key={label} class="pair">
          <PointButton
            {...view}
            label={label}
            sources={['stored']}
            name={ids[end]}
            onPick={({ id }) => setIds(end === 0 ? [id, second] : [first, id])}
          />
          <NumberField label={`${say.distance} ${end + 1}`} entry={distances[end]} />
        </div>
      ))}
      <Select
        label={say.whichSide(first ?? '1', second ?? '2')}
        options={[
          ['', say.choose],
          ['left', say.onTheLeft],
          ['right', say.onTheRight],
        ]}
        fault={!first || !second ? say.needsTwoPoints : side === '' && say.chooseOne}
        value={side}
        onChange={setSide}
      />
      {fields(view.live.heard?.field.nextName ?? '')}
    </Form>
  );
}

export function CornerView(view: ViewProps): JSX.Element {
  const say = useSpeech(measureWords);
  const [method, setMethod] = useKept<keyof typeof say.methods>(view.host, 'corner method', 'bearing');
  // A new form for each point, so that one corner's offset is never used for the next.
  const key = view.points.stored.length;
  return (
    <Screen title={say.tools.corner} onBack={view.back}>
      <section class="wide">
        <Choice label={say.tools.corner} options={say.methods} chosen={method} choose={setMethod} />
        {method === 'bearing' ? <ByBearing key={key} {...view} /> : <ByDistances key={key} {...view} />}
      </section>
    </Screen>
  );
}
