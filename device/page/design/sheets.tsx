// How to follow a line, and how to use a surface.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { PathSummary, SurfaceSummary } from '../../../src/field/objects/summary';
import { isPathTarget } from '../../../src/survey/target';
import type { ViewProps } from '../frame/view';
import { Choice, Sheet } from '../parts/controls';
import { Form, NumberField, useNumber } from '../parts/form';
import { designWords } from '../words/design';
import { useSpeech } from '../words/speech';
import { describeObject } from './object-row';
import { parseStation } from './stations';

const USUAL_INTERVAL = 20;
/** Metres. More is likely to be centimetres or millimetres. */
const THICKEST_USUAL = 3;

interface SheetProps<Summary> extends Pick<ViewProps, 'live' | 'act' | 'open'> {
  object: Summary;
  onClose: () => void;
}

export function FollowSheet({ object, live, act, open, onClose }: SheetProps<PathSummary>): JSX.Element {
  const say = useSpeech(designWords);
  const { kind, name } = object;
  const target = live.heard?.field.target ?? null;
  const present = isPathTarget(target) && target.name === name ? target : undefined;
  const [stops, setStops] = useState<keyof typeof say.stops>(
    present?.corners ? 'corners' : present?.interval ? 'stations' : 'anywhere',
  );
  // A side and a size, because many number pads have no minus.
  const [side, setSide] = useState<'left' | 'right'>((present?.offset ?? 0) < 0 ? 'left' : 'right');
  const offset = useNumber(Math.abs(present?.offset ?? 0) || null, { range: [0, 1000], optional: true });
  const interval = useNumber(present?.interval ?? USUAL_INTERVAL, { range: [0.01, 10_000] });
  const station = useNumber(null, { range: [-1e7, 1e7], optional: true, parse: parseStation });
  const follow = async (): Promise<void> => {
    const stations = stops === 'stations' && {
      interval: interval.value!,
      station: station.value ?? undefined,
    };
    const parallel = (side === 'left' ? -1 : 1) * (offset.value ?? 0) || undefined;
    const chosen = { kind, name, offset: parallel, corners: stops === 'corners' || undefined, ...stations };
    if (await act('target', { target: chosen })) open('stake');
  };
  return (
    <Sheet title={name} onClose={onClose}>
      <Form
        valid={offset.valid && (stops !== 'stations' || (interval.valid && station.valid))}
        submit={say.follow}
        onSubmit={follow}
        onCancel={onClose}
      >
        <p class="note">{describeObject(object, say)}</p>
        <Choice label={say.goTo} options={say.stops} chosen={stops} choose={setStops} />
        {stops === 'stations' && (
          <div class="pair">
            <NumberField label={say.every} entry={interval} />
            <NumberField label={say.startAt} unit="" placeholder={say.theNearest} entry={station} />
          </div>
        )}
        <div class="offset">
          <NumberField label={say.offset} placeholder="0" entry={offset} />
          <Choice label={say.side} options={say.sideNames} chosen={side} choose={setSide} />
        </div>
        {present && (
          <button type="button" onClick={() => void act('target', { target: null }).then(onClose)}>
            {say.stopFollowing}
          </button>
        )}
      </Form>
    </Sheet>
  );
}

export function SurfaceSheet({ object, live, act, open, onClose }: SheetProps<SurfaceSummary>): JSX.Element {
  const say = useSpeech(designWords);
  const { name } = object;
  const chosen = live.heard?.field.surface;
  const present = chosen?.name === name ? chosen : undefined;
  const thickness = useNumber(present?.thickness || null, { range: [-100, 100], optional: true });
  const use = async (): Promise<void> => {
    if (await act('surface', { surface: { name, thickness: thickness.value ?? 0 } })) open('stake');
  };
  return (
    <Sheet title={name} onClose={onClose}>
      <Form valid={thickness.valid} submit={say.useSurface} onSubmit={use} onCancel={onClose}>
        <p class="note">{describeObject(object, say)}</p>
        <NumberField
          label={say.thickness}
          placeholder="0"
          entry={thickness}
          doubt={Math.abs(thickness.value ?? 0) > THICKEST_USUAL && say.thickLayer}
        />
        <p class="note">{say.thicknessHint}</p>
        {present && (
          <button type="button" onClick={() => void act('surface', { surface: null }).then(onClose)}>
            {say.stopSurface}
          </button>
        )}
      </Form>
    </Sheet>
  );
}
