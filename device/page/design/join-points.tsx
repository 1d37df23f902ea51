import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ViewProps } from '../frame/view';
import { Choice, Sheet } from '../parts/controls';
import { Form, TextField } from '../parts/form';
import { type Picked, PointPicker } from '../picking/picker';
import { designWords } from '../words/design';
import { useSpeech } from '../words/speech';

interface JoinProps extends Pick<ViewProps, 'live' | 'points' | 'act'> {
  /** Gets the new line's name, if one was made. */
  onClose: (name?: string) => void;
}

/** A line through points that are picked in order. */
export function JoinPoints({ live, points, act, onClose }: JoinProps): JSX.Element {
  const say = useSpeech(designWords);
  const [corners, setCorners] = useState<Picked[]>([]);
  /** Null while the corners are being picked. */
  const [name, setName] = useState<string | null>(null);
  const [shape, setShape] = useState<keyof typeof say.shapes>('open');
  if (name === null) {
    const toggle = (point: Picked): void => {
      const others = corners.filter(({ id, of }) => id !== point.id || of !== point.of);
      setCorners(others.length < corners.length ? others : [...corners, point]);
    };
    const done = (): void =>
      corners.length < 2 ? onClose() : setName(`${corners[0].id}-${corners[corners.length - 1].id}`);
    return (
      <PointPicker
        {...{ live, points }}
        label={say.pickCorners}
        sources={['stored', 'design']}
        chosen={corners}
        onPick={toggle}
        onClose={done}
      />
    );
  }
  const add = async (): Promise<void> => {
    const request = {
      name: name.trim(),
      corners: corners.map(({ id, of }) => ({ id, of })),
      closed: shape === 'closed',
    };
    if (await act('add-polyline', request)) onClose(request.name);
  };
  return (
    <Sheet title={say.joinPoints} onClose={() => onClose()}>
      <Form valid={name.trim() !== ''} submit={say.ok} onSubmit={add} onCancel={() => onClose()}>
        <p class="note">{corners.map(({ id }) => id).join(' – ')}</p>
        <TextField
          label={say.pointName}
          value={name}
          onInput={setName}
          fault={name.trim() === '' && say.giveName}
        />
        {corners.length > 2 && (
          <Choice label={say.closed} options={say.shapes} chosen={shape} choose={setShape} />
        )}
      </Form>
    </Sheet>
  );
}
