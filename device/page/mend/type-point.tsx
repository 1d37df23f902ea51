import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ViewProps } from '../frame/view';
import { Form, NumberField, Question, TextField, useNumber } from '../parts/form';
import { Screen } from '../parts/screen';
import { distanceFrom } from '../picking/search';
import { mendWords } from '../words/mend';
import { useSpeech } from '../words/speech';

const COORDINATES: [number, number] = [-100_000_000, 100_000_000];
/** Metres. A slip in any but the last three digits of a coordinate puts a point farther than this. */
const FARTHEST_USUAL = 1000;

/** A design point from a paper plan or a mark's card. */
export function TypePointView({ live, points, act, tell, back }: ViewProps): JSX.Element {
  const say = useSpeech(mendWords);
  const [id, setId] = useState('');
  const [code, setCode] = useState('');
  const [asking, setAsking] = useState(false);
  const east = useNumber(null, { range: COORDINATES });
  const north = useNumber(null, { range: COORDINATES });
  const height = useNumber(null, { range: [-1000, 10_000], optional: true });

  const [name, easting, northing] = [id.trim(), east.value ?? NaN, north.value ?? NaN];
  const distance = distanceFrom(live.fix, { easting, northing });
  const isSwapped = distanceFrom(live.fix, { easting: northing, northing: easting }) < distance / 10;
  const add = async (replace: boolean): Promise<void> => {
    if (!replace && points.find(name)) return setAsking(true);
    const point = { id: name, easting, northing, height: height.value, code: code.trim(), replace };
    const done = await act('add-design-point', point);
    setAsking(false);
    if (!done) return;
    back();
    const isFar = distance > FARTHEST_USUAL;
    tell({
      title: say.pointAdded(name),
      tone: isFar ? 'caution' : 'good',
      text: say.fromHere(say.far(distance)),
    });
  };

  return (
    <Screen title={say.tools['type-point']} onBack={back}>
      <section class="wide">
        <Form
          valid={name !== '' && east.valid && north.valid && height.valid}
          submit={say.addPoint}
          onSubmit={() => add(false)}
        >
          <div class="pair whole">
            <TextField label={say.pointName} fault={name === '' && say.giveName} value={id} onInput={setId} />
            <TextField label={say.code} value={code} onInput={setCode} />
          </div>
          <NumberField label={say.easting} entry={east} />
          <NumberField label={say.northing} entry={north} />
          <NumberField label={say.height} entry={height} placeholder={say.optional} />
          {!Number.isNaN(distance) && (
            <p class={distance > FARTHEST_USUAL ? 'note caution' : 'note'}>
              {say.fromHere(say.far(distance))} {isSwapped && say.swappedAxes}
            </p>
          )}
        </Form>
      </section>
      {asking && (
        <Question
          title={say.nameInUse}
          text={say.replaceDesign(name)}
          yes={say.replace}
          onYes={() => add(true)}
          onClose={() => setAsking(false)}
        />
      )}
    </Screen>
  );
}
